// What every server shows. A wait starts here, and never from a date in a file.
import type { Time } from '../../base/time.ts';
import { isUsableFor } from '../../crypto/digests.ts';
import { type ApexView, dataSetsOf, type Observation } from '../../dns/observation.ts';
import { vouchersOf } from '../../dns/validation/verifier.ts';
import type { RolloverNote } from '../../records/rollover-note.ts';
import { among, type Dnskey, hasKey } from '../../records/dnskey.ts';
import type { Name } from '../../records/name.ts';
import { validityOf } from '../../records/rrsig.ts';
import { rolesOfView } from '../../timeline/roles.ts';
import type { Server } from '../../transport/exchange.ts';

/** The servers that do not show something. Silence holds a step back, but only an answer takes one back. */
export interface Behind {
  servers: Server[];
  contradicts: boolean;
}

function behind<T extends { servers: Server[] }>(
  views: readonly T[],
  silent: readonly Server[],
  shows: (view: T) => boolean | undefined,
): Behind {
  const lacking = views.filter((view) => !shows(view));
  const servers = [...lacking.flatMap((view) => view.servers), ...silent];
  return { servers, contradicts: lacking.some((view) => shows(view) === false) };
}

export class SeenOnServers {
  constructor(
    private readonly zone: Name,
    private readonly observation: Pick<Observation, 'parents' | 'views' | 'troubles'>,
    private readonly now: Time,
    private readonly maxZoneTtl: number | undefined,
  ) {}

  private silent(ofZone: boolean): Server[] {
    return this.observation.troubles.filter(({ zone }) => (zone === this.zone) === ofZone).map(({ server }) => server);
  }

  private ofZone(shows: (view: ApexView) => boolean): Behind {
    const { views } = this.observation;
    const found = behind(views, this.silent(true), (view) => view.dnskey && view.soa && shows(view));
    const unheard = views.length + found.servers.length === 0;
    return unheard ? { servers: [{ name: this.zone, address: '' }], contradicts: false } : found;
  }

  published(key: Dnskey): Behind {
    return this.ofZone(({ dnskey }) => hasKey(dnskey?.records ?? [], key));
  }

  gone(key: Dnskey): Behind {
    return this.ofZone(({ dnskey }) => !among(dnskey?.records ?? [], key));
  }

  /** The SOA is signed anew with every change, so it shows first. The other records get the time for re-signing. */
  switched(successor: Dnskey, olds: readonly Dnskey[]): Behind {
    return this.ofZone((view) => {
      const { dataSigners = [] } = rolesOfView(view, this.now);
      return hasKey(dataSigners, successor) && !olds.some((key) => hasKey(dataSigners, key));
    });
  }

  /** The key signs the key set, and its algorithm signs all the data that was seen. */
  signing(key: Dnskey, signsData: boolean): Behind {
    return this.ofZone((view) => {
      const { signers, dataSigners = [] } = rolesOfView(view, this.now);
      const covered = dataSetsOf(view).every((set) =>
        vouchersOf(set, this.now).some(({ algorithm }) => algorithm === key.algorithm),
      );
      return hasKey(signers, key) && covered && (!signsData || hasKey(dataSigners, key));
    });
  }

  /** The CDS and CDNSKEY sets name the successor, and none of `olds`. With `orNone`, a zone that has neither will do. */
  announced(successor: Dnskey, olds: readonly Dnskey[], orNone: boolean): Behind {
    return this.ofZone(({ cds, cdnskey }) => {
      const dsSet = cds?.records ?? [];
      const keys = cdnskey?.records ?? [];
      if (dsSet.length + keys.length === 0) return orNone;
      const inCds = (key: Dnskey): boolean => dsSet.some((ds) => isUsableFor(ds, key));
      const lingers = olds.some((key) => inCds(key) || hasKey(keys, key));
      return (!dsSet[0] || inCds(successor)) && (!keys[0] || hasKey(keys, successor)) && !lingers;
    });
  }

  atParent(wanted: readonly Dnskey[], unwanted: readonly Dnskey[]): Behind & { begun: boolean } {
    const shows = ({ ds, stop }: Observation['parents'][number]): boolean | undefined => {
      const has = (key: Dnskey): boolean => ds.some((one) => isUsableFor(one, key));
      return stop ? undefined : wanted.every(has) && !unwanted.some(has);
    };
    const { parents } = this.observation;
    return { ...behind(parents, this.silent(false), shows), begun: parents.some(shows) };
  }

  /** `note` with the TTLs of this moment. */
  noted(note: RolloverNote | undefined, seen = note?.seen): RolloverNote {
    const { parents, views } = this.observation;
    const longest = (part: keyof RolloverNote['ttls'], sets: readonly { ttl: number }[]): number =>
      Math.max(note?.ttls[part] ?? 0, ...sets.map(({ ttl }) => ttl));
    const ttls = {
      ds: longest(
        'ds',
        parents.filter(({ ds }) => ds.length > 0),
      ),
      keySet: longest(
        'keySet',
        views.flatMap(({ dnskey }) => dnskey ?? []),
      ),
      data: longest('data', [...views.flatMap(dataSetsOf), { ttl: this.maxZoneTtl ?? 0 }]),
    };
    return { ttls, seen };
  }

  /** A signer may keep a signature until it expires. */
  get signatureLifetime(): number {
    const signatures = this.observation.views.flatMap(dataSetsOf).flatMap((set) => set.signatures);
    return Math.max(
      0,
      ...signatures.map(({ rrsig }) => validityOf(rrsig, this.now)).map(({ from, until }) => until - from),
    );
  }
}
