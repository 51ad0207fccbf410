// How long a rollover takes at least, by the formulas of RFC 7583, where every delay of propagation is 0.
import type { Method } from './scenarios.ts';

export type Terms = Record<'TTLkey' | 'TTLds' | 'TTLsig' | 'Dsgn', number>;

/** From the new key's publication to the old key's removal, or to the first DS. */
export function leastTime(method: Method, { TTLkey, TTLds, TTLsig, Dsgn }: Terms) {
  return {
    // §3.2.1: Ipub = Dprp + TTLkey, and Iret = Dsgn + Dprp + TTLsig.
    zsk: TTLkey + Dsgn + TTLsig,
    // §3.3.1: IpubC = DprpC + TTLkey, and Iret = DprpP + TTLds.
    ksk: TTLkey + TTLds,
    // §3.3.1 beside §3.2.2, where Iret = Dsgn + Dprp + max(TTLkey, TTLsig).
    csk: Math.max(TTLkey + TTLds, Dsgn + Math.max(TTLkey, TTLsig)),
    // The RFC has no formula for these two. By RFC 6781 §4.1.4, the DS waits for the signatures as well as for the key.
    algorithm: Math.max(TTLkey, TTLsig) + TTLds,
    first: Math.max(TTLkey, TTLsig),
  }[method];
}
