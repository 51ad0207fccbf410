// What a run gets to see of a simulated world: key files, and the answers of four servers.
import { cached } from '../../src/base/lists.ts';
import { deriveDs } from '../../src/crypto/digests.ts';
import type { Signature } from '../../src/crypto/verify.ts';
import type { ApexView, Observation } from '../../src/dns/observation.ts';
import type { Dnskey } from '../../src/records/dnskey.ts';
import type { Ds } from '../../src/records/ds.ts';
import type { ZoneKey } from '../../src/records/key-dates.ts';
import { rolloverNoteIn, withRolloverNote } from '../../src/records/rollover-note.ts';
import { type ResourceRecord, TYPE } from '../../src/records/types.ts';
import type { RRset } from './caches.ts';
import { dnskeyOf } from './evidence.ts';
import { isKsk } from './simulation.ts';
import { DAY, type Files, type KeyFile, type Setup, type World, type Zone } from './world.ts';

export const ZONE = 'example.test.';
export const signatureLifetime = ({ resigning, refresh }: Setup) => (resigning || 3 * DAY) + refresh;

const [dnskeys, dsRecords] = [new Map<string, Dnskey>(), new Map<string, Ds>()];
export const keyNamed = (name: string) => cached(dnskeys, name, () => dnskeyOf(name));
const dsFor = (name: string) => cached(dsRecords, name, () => deriveDs(keyNamed(name), 2));
export const nameOf = ({ publicKey }: Dnskey) => [...dnskeys].find(([, key]) => key.publicKey.equals(publicKey))![0];

export function withNames(text: string) {
  return text.replace(/\b\d{3,5}\b/g, (tag) => [...dnskeys].find(([, key]) => key.keyTag === Number(tag))?.[0] ?? tag);
}

export function keysIn(files: Files): ZoneKey[] {
  return Object.entries(files).map(([name, { dates, ttl, notes }]) => ({
    dnskey: { ...keyNamed(name), ttl },
    timing: dates,
    note: rolloverNoteIn(notes),
  }));
}

export function fileFor({ timing, note }: Pick<ZoneKey, 'timing' | 'note'>, ttl: number): KeyFile {
  return { dates: timing, ttl, notes: withRolloverNote([], note) };
}

function viewOf({ keySet, cds, data }: Zone, { now, setup }: World): Omit<ApexView, 'servers'> {
  const lifetime = signatureLifetime(setup);
  const record = (type: number, ttl: number) => ({ owner: ZONE, type, ttl, rdata: Buffer.alloc(22) });
  const signed = <T extends ResourceRecord>(type: number, records: T[], set: RRset & { replacedAt?: number }) => {
    const [ttl, expiration] = [set.ttl, set.replacedAt ? set.replacedAt + setup.refresh : now + lifetime];
    const signatures = (records[0] ? set.signers : []).map(keyNamed).map((key): Signature => ({
      result: 'valid',
      key,
      rrsig: {
        ...record(TYPE.RRSIG, ttl),
        typeCovered: type,
        algorithm: key.algorithm,
        labels: 2,
        originalTtl: ttl,
        inception: expiration - lifetime,
        expiration,
        keyTag: key.keyTag,
        signer: ZONE,
        signature: key.rdata,
      },
    }));
    return {
      records: records.map((one) => ({ ...one, type, ttl })),
      ttl: records[0] ? ttl : 0,
      limit: undefined,
      signatures,
    };
  };
  const byKsks = { ...keySet, signers: keySet.signers.filter(isKsk) };
  return {
    dnskey: signed(TYPE.DNSKEY, keySet.keys.map(keyNamed), keySet),
    soa: signed(TYPE.SOA, [record(TYPE.SOA, 0)], data.soa),
    ns: signed(TYPE.NS, [record(TYPE.NS, 0)], data.ns),
    cds: signed(TYPE.CDS, cds.map(dsFor), byKsks),
    cdnskey: signed(TYPE.CDNSKEY, cds.map(keyNamed), byKsks),
  };
}

/** Servers that give the same answers share a view. */
function grouped<T>([first, second]: T[], zone: string, heard = true) {
  const [one, two] = [1, 2].map((index) => ({ name: `ns${index}.${zone}`, address: `127.0.0.${index}` }));
  if (first === second || !heard) return [{ shown: first, servers: heard ? [one, two] : [one] }];
  return [
    { shown: first, servers: [one] },
    { shown: second, servers: [two] },
  ];
}

export function observe(world: World): Observation {
  const secondary = { name: `ns2.${ZONE}`, address: '127.0.0.2' };
  return {
    parent: 'test.',
    chain: undefined,
    apex: undefined,
    parents: grouped(world.parents, 'test.').map(({ shown: { keys, ttl }, servers }) => ({
      servers,
      ds: keys.map(dsFor),
      ttl: keys[0] ? ttl : 0,
    })),
    views: grouped(world.servers, ZONE, !world.silent).map(({ shown, servers }) => ({
      servers,
      ...viewOf(shown, world),
    })),
    troubles: world.silent ? [{ zone: ZONE, server: secondary, kind: 'timeout', detail: 'no answer' }] : [],
  };
}
