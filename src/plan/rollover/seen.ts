// What every server shows. A wait starts here, and never from a date in a file.
import type { Time } from '../../base/time.ts';
import { isUsableFor } from '../../crypto/digests.ts';
import { type ApexView, dataSetsOf, type Observation, type ParentView } from '../../dns/observation.ts';
import { vouchersOf } from '../../dns/validation/verifier.ts';
import { among, type Dnskey, hasKey } from '../../records/dnskey.ts';
import type { ZoneKey } from '../../records/key-dates.ts';
import type { Name } from '../../records/name.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import { validityOf } from '../../records/rrsig.ts';
import { rolesOfView } from '../../timeline/roles.ts';
import type { Server } from '../../transport/exchange.ts';

/** A zone's keys at one moment, and what its servers show then. */
export interface ZoneNow {
  zone: Name;
  now: Time;
  keys: readonly ZoneKey[];
  observation: Pick<Observation, 'parents' | 'views' | 'troubles'>;
  maxZoneTtl: number | undefined;
  /** Set where the server keeps the ZSKs and asks for their signing: their algorithm. */
  requested?: number | undefined;
}

/** How far something has spread. Silence holds a step back, but only an answer takes one back. */
export interface Spread {
  everywhere: boolean;
  /** Some server shows it. */
  somewhere: boolean;
  /** Some server answers, and does not show it. */
  contradicted: boolean;
  /** The servers that do not show it, or are silent. */
  lacking: Server[];
}

/** Undefined where a server's answer cannot tell. */
type Shows<View> = (view: View) => boolean | undefined;

function spreadOf<T extends ApexView | ParentView>(views: T[], silent: Server[], shows: Shows<T>): Spread {
  const lacking = [...views.flatMap((view) => (shows(view) ? [] : view.servers)), ...silent];
  const contradicted = views.some((view) => shows(view) === false);
  return { everywhere: lacking.length === 0, somewhere: views.some(shows), contradicted, lacking };
}

export class SeenOnServers {
  constructor(private readonly state: ZoneNow) {}

  private silent(ofZone: boolean): Server[] {
    const { zone, observation } = this.state;
    return observation.troubles.filter((one) => (one.zone === zone) === ofZone).map(({ server }) => server);
  }

  private ofZone(shows: (view: ApexView) => boolean): Spread {
    const { views } = this.state.observation;
    const silent = this.silent(true);
    // A zone with no known server at all is not everywhere up to date.
    if (views.length + silent.length === 0) silent.push({ name: this.state.zone, address: '' });
    return spreadOf(views, silent, (view) => view.dnskey && view.soa && shows(view));
  }

  published(key: Dnskey): Spread {
    return this.ofZone(({ dnskey }) => hasKey(dnskey?.records ?? [], key));
  }

  gone(key: Dnskey): Spread {
    return this.ofZone(({ dnskey }) => !among(dnskey?.records ?? [], key));
  }

  /** The SOA is signed anew with every change, so it shows first. The other records get the time for re-signing. */
  switched(successor: Dnskey, olds: readonly Dnskey[]): Spread {
    return this.ofZone((view) => {
      const { dataSigners = [] } = rolesOfView(view, this.state.now);
      return hasKey(dataSigners, successor) && !olds.some((key) => hasKey(dataSigners, key));
    });
  }

  /** The key signs the key set, and its algorithm signs all the data that was seen. */
  signing(key: Dnskey, signsData: boolean): Spread {
    return this.ofZone((view) => {
      const { signers, dataSigners = [] } = rolesOfView(view, this.state.now);
      const covered = dataSetsOf(view).every((set) =>
        vouchersOf(set, this.state.now).some(({ algorithm }) => algorithm === key.algorithm),
      );
      return hasKey(signers, key) && covered && (!signsData || hasKey(dataSigners, key));
    });
  }

  /** The CDS and CDNSKEY sets name the successor, and none of `olds`. With `orNone`, a zone that has neither will do. */
  announced(successor: Dnskey, olds: readonly Dnskey[], orNone: boolean): Spread {
    return this.ofZone(({ cds, cdnskey }) => {
      const dsSet = cds?.records ?? [];
      const keys = cdnskey?.records ?? [];
      if (dsSet.length + keys.length === 0) return orNone;
      const inCds = (key: Dnskey): boolean => dsSet.some((ds) => isUsableFor(ds, key));
      const lingers = olds.some((key) => inCds(key) || hasKey(keys, key));
      return (dsSet.length === 0 || inCds(successor)) && (keys.length === 0 || hasKey(keys, successor)) && !lingers;
    });
  }

  atParent(wanted: readonly Dnskey[], unwanted: readonly Dnskey[]): Spread {
    const shows: Shows<ParentView> = ({ ds, stop }) => {
      const has = (key: Dnskey): boolean => ds.some((one) => isUsableFor(one, key));
      return stop ? undefined : wanted.every(has) && !unwanted.some(has);
    };
    return spreadOf(this.state.observation.parents, this.silent(false), shows);
  }

  /** `note` with the TTLs of this moment, where those are longer. It no longer calls any step safe. */
  noted(note: RolloverNote | undefined, seen = note?.seen): RolloverNote {
    const { observation, maxZoneTtl = 0 } = this.state;
    const { parents, views } = observation;
    const ttls = {
      ds: Math.max(note?.ttls.ds ?? 0, ...parents.map(({ ds, ttl }) => (ds.length > 0 ? ttl : 0))),
      keySet: Math.max(note?.ttls.keySet ?? 0, ...views.map(({ dnskey }) => dnskey?.ttl ?? 0)),
      data: Math.max(note?.ttls.data ?? 0, maxZoneTtl, ...views.flatMap(dataSetsOf).map(({ ttl }) => ttl)),
    };
    return { ttls, seen };
  }

  /** A signer may keep a signature until it expires. */
  get signatureLifetime(): number {
    const signatures = this.state.observation.views.flatMap(dataSetsOf).flatMap((set) => set.signatures);
    const validities = signatures.map(({ rrsig }) => validityOf(rrsig, this.state.now));
    return Math.max(0, ...validities.map(({ from, until }) => until - from));
  }
}
