// What the judge gets to see of a simulated zone: its key files and the DNS at one moment.
import { createHash } from 'node:crypto';
import { cached } from '../../src/base/lists.ts';
import { judge } from '../../src/checks/judge.ts';
import type { Finding } from '../../src/checks/verdict.ts';
import { publicKeyOf } from '../../src/crypto/curves.ts';
import { deriveDsSet } from '../../src/crypto/digests.ts';
import type { Signature } from '../../src/crypto/verify.ts';
import type { Observation } from '../../src/dns/observation.ts';
import { type Dnskey, makeDnskey, REVOKE, withFlags } from '../../src/records/dnskey.ts';
import { type ResourceRecord, TYPE } from '../../src/records/types.ts';
import { algorithmOf, isKsk, type Keys, servedAt, type Story } from './simulation.ts';

const ZONE = 'example.test.';
const HOUR = 3600;
const EPOCH = Date.UTC(2030, 0) / 1000;
const timeOf = (hour: number) => EPOCH + hour * HOUR;
export const hourOf = (iso: string) => (Date.parse(iso) / 1000 - EPOCH) / HOUR;

const points = new Map<string, Buffer>();

export function dnskeyOf(name: string): Dnskey {
  const algorithm = algorithmOf(name);
  // Real points, since a key that resolvers cannot read is a fault of its own.
  const publicKey = cached(points, name, () =>
    Buffer.from(publicKeyOf(algorithm === 13 ? 'P-256' : 'Ed25519', createHash('sha256').update(name).digest())),
  );
  return makeDnskey(ZONE, isKsk(name) ? 257 : 256, algorithm, publicKey);
}

export const revokedOf = (name: string) => withFlags(dnskeyOf(name), dnskeyOf(name).flags | REVOKE);

/** Where the judge is told less than the story, or is run in another way. */
export interface Telling {
  /** The dates that each key's files leave out. */
  hidden?: Record<string, string[]>;
  /** The TTLs at the apex, which may be below the zone's longest. */
  apex?: { soa: number; ns: number };
  withoutMaxZoneTtl?: boolean;
  margin?: number;
}

function observe(story: Story, { apex = { soa: story.ttls.data, ns: story.ttls.data } }: Telling): Observation {
  const { now, ttls } = story;
  const live = servedAt({ ...story, change: undefined }, now);
  const record = (type: number, ttl: number) => ({ owner: ZONE, type, ttl: ttl * HOUR, rdata: Buffer.alloc(22) });
  const signed = <T extends ResourceRecord>(type: number, ttl: number, records: T[], signers: Dnskey[]) => ({
    records: records.map((one) => ({ ...one, ttl: ttl * HOUR })),
    ttl: ttl * HOUR,
    limit: undefined,
    signatures: signers.map((key): Signature => ({
      result: 'valid',
      key,
      rrsig: {
        ...record(TYPE.RRSIG, ttl),
        typeCovered: type,
        algorithm: key.algorithm,
        labels: 2,
        originalTtl: ttl * HOUR,
        inception: timeOf(now - 1),
        expiration: timeOf(now + 30 * 24),
        keyTag: key.keyTag,
        signer: ZONE,
        signature: Buffer.alloc(64),
      },
    })),
  });
  const data = (type: number, ttl: number) => signed(type, ttl, [record(type, ttl)], live.dataSigners.map(dnskeyOf));
  const withRevoked = (names: string[]) => [...names.map(dnskeyOf), ...live.revoked.map(revokedOf)];
  const servers = [{ name: `ns.${ZONE}`, address: '127.0.0.1' }];
  return {
    parent: 'test.',
    chain: undefined,
    apex: undefined,
    parents: [{ servers, ds: deriveDsSet(live.ds.map(dnskeyOf), [2]), ttl: ttls.ds * HOUR }],
    views: [
      {
        servers,
        dnskey: signed(TYPE.DNSKEY, ttls.dnskey, withRevoked(live.published), withRevoked(live.keySigners)),
        soa: data(TYPE.SOA, apex.soa),
        ns: data(TYPE.NS, apex.ns),
        cds: signed(TYPE.CDS, 0, [], []),
        cdnskey: signed(TYPE.CDNSKEY, 0, [], []),
      },
    ],
    troubles: [],
  };
}

function revision(keys: Keys, ttl: number, { hidden }: Telling) {
  return {
    keys: Object.entries(keys).map(([name, dates]) => ({
      dnskey: { ...dnskeyOf(name), ttl: ttl * HOUR },
      timing: Object.fromEntries(
        Object.entries(dates)
          .filter(([event]) => !hidden?.[name]?.includes(event))
          .map(([event, hour]) => [event, timeOf(hour)]),
      ),
    })),
    signers: undefined,
    dataSigners: undefined,
  };
}

export function findingsOn(story: Story, telling: Telling = {}): Finding[] {
  const { now, keys, ttls, change } = story;
  const files = revision(keys, ttls.dnskey, telling);
  return judge({
    zone: ZONE,
    siblings: [],
    now: timeOf(now),
    horizon: 365 * 24 * HOUR,
    margin: (telling.margin ?? 0) * HOUR,
    maxZoneTtl: telling.withoutMaxZoneTtl ? undefined : ttls.data * HOUR,
    digests: [2],
    observation: observe(story, telling),
    offCurve: [],
    given: change ? revision(change.keys, change.dnskeyTtl, telling) : files,
    base: change && files,
    underReview: change !== undefined,
  }).findings;
}
