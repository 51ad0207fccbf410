// Whether a signed keyset could be put into service beside the data that the zone serves.
import { namedApart } from '../../crypto/naming.ts';
import { dataSetsOf } from '../../dns/observation.ts';
import { canVouch, vouchersOf } from '../../dns/validation/verifier.ts';
import { among, type Dnskey, formatDnskey, hasKey, isSep, isZoneKey } from '../../records/dnskey.ts';
import { canonicalOrder } from '../../records/types.ts';
import type { History } from '../../timeline/history.ts';
import { finding, type Subject } from '../finding.ts';
import type { Finding } from '../verdict.ts';

/** What the live zone asks of any keyset. */
export interface Needs {
  /** For each RRset on each server, the keys that sign it. One of them is enough. */
  signers: Dnskey[][];
  /** The served keys that are not among the given ones. */
  absent: Dnskey[];
  /** Nobody validates the zone's one signer today, so a keyset with ZSKs of its own may replace it. */
  replaceable: boolean;
  /** The servers were to be asked, and none was heard. */
  unheard: boolean;
}

export function needsOf({ views, live, isUnsigned, sources }: History, unreachable: boolean): Needs {
  // A server that resolvers refuse counts only where all are such, as when the keyset has expired.
  const sets = (views.length > 0 ? views : sources.observation.views).flatMap(dataSetsOf);
  const signers = sets.map((set) => {
    // An expired signature does not stand in for a current one, but by itself it still shows who signs.
    const current = vouchersOf(set, sources.now);
    return current.length > 0 ? current : set.signatures.flatMap(({ key }) => key ?? []).filter(canVouch);
  });
  const given = sources.given.keys.map(({ dnskey }) => dnskey);
  return {
    signers: signers.filter(({ length }) => length > 0),
    absent: live.keys.filter((key) => !among(given, key)),
    replaceable: (isUnsigned || views.length === 0) && live.otherSigners.flat().length === 0,
    unheard: unreachable && sets.length === 0,
  };
}

/** RFC 4035 §2.1 and RFC 8901 §3: a key set holds a key for every signer's data. */
export function judgeCompleteness(keys: readonly Dnskey[], needs: Needs, about?: Subject): Finding[] {
  if (needs.replaceable && !keys.every(isSep)) return [];
  const lacking = canonicalOrder(needs.signers.filter((some) => !some.some((key) => hasKey(keys, key))).flat());
  if (lacking.length === 0) return [];
  const message = `The keyset lacks ${namedApart(lacking, keys)}, which ${lacking.length > 1 ? 'sign' : 'signs'} the live zone. Put into service, it would make the zone bogus.`;
  // The signer's other ZSKs are about to sign, or signed what caches still hold.
  const records = needs.absent.filter((key) => hasKey(lacking, key) || (!isSep(key) && isZoneKey(key)));
  const remedy = lacking.some((key) => hasKey(records, key))
    ? [
        'Check these records against your signer, commit them with the other keys, and build again:',
        ...records.map(formatDnskey),
      ]
    : ['Keep the key published, by its dates too, until another has signed the whole zone. Then build again.'];
  return [
    finding('keyset-incomplete', message, {
      about: { keyTag: lacking[0]?.keyTag, place: about?.place },
      remedy: remedy.join('\n'),
    }),
  ];
}

/** For a keyset with other keys than the last one. Without this, one failed query would let through what every other run refuses. */
export function judgeUnheard(keys: readonly Dnskey[], { unheard }: Needs): Finding[] {
  if (!unheard || !keys.every(isSep)) return [];
  const message = 'The keyset has no ZSK, and it cannot be seen whether one signs the live zone, so it is not written.';
  const remedy = 'Run again once the servers answer, or set check-parent to false.';
  return [finding('keyset-incomplete', message, { about: keys[0], severity: 'warning', remedy })];
}
