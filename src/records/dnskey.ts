import { KeysetError } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { HOUR } from '../base/time.ts';
import type { Name } from './name.ts';
import { canonicalOrder, formatHead, type ResourceRecord, sameRdata, TYPE } from './types.ts';

export const ZONE_KEY = 0x0100;
export const REVOKE = 0x0080;
export const SEP = 0x0001;
export const PROTOCOL = 3;
export const RSAMD5 = 1;

/** A DNSKEY, CDNSKEY or KEY record (RFC 4034 §2). */
export interface Dnskey extends ResourceRecord {
  flags: number;
  protocol: number;
  algorithm: number;
  publicKey: Buffer;
  keyTag: number;
}

/** The key tag, by RFC 4034 Appendix B. */
function keyTagOf(rdata: Buffer): number {
  if (rdata[3] === RSAMD5) return rdata.readUInt16BE(rdata.length - 3);
  let sum = 0;
  for (let index = 0; index < rdata.length; index++) sum += (rdata[index] ?? 0) << (index & 1 ? 0 : 8);
  return (sum + (sum >>> 16)) & 0xffff;
}

export function toDnskey({ owner, type, ttl, rdata, place }: ResourceRecord): Dnskey {
  if (rdata.length < 4) throw new KeysetError('The key record is cut short.');
  return {
    owner,
    type,
    ttl,
    rdata,
    place,
    flags: rdata.readUInt16BE(0),
    protocol: rdata.readUInt8(2),
    algorithm: rdata.readUInt8(3),
    publicKey: rdata.subarray(4),
    keyTag: keyTagOf(rdata),
  };
}

export function dnskeyRdata(flags: number, protocol: number, algorithm: number, publicKey: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from([flags >> 8, flags & 0xff, protocol, algorithm]), publicKey]);
}

export function makeDnskey(owner: Name, flags: number, algorithm: number, publicKey: Uint8Array): Dnskey {
  const rdata = dnskeyRdata(flags, PROTOCOL, algorithm, publicKey);
  return toDnskey({ owner, type: TYPE.DNSKEY, ttl: undefined, rdata });
}

/** A plan is judged before its keys are made, so this stands in for one. Its tag is negative, as no real key's is. */
export function placeholderKey(owner: Name, flags: number, algorithm: number, index: number): Dnskey {
  return { ...makeDnskey(owner, flags, algorithm, Buffer.from(`placeholder ${index}`)), keyTag: -1 - index };
}

export function isPlaceholder({ keyTag = 0 }: { keyTag?: number | undefined }): boolean {
  return keyTag < 0;
}

export function withFlags(key: Dnskey, flags: number): Dnskey {
  if (flags === key.flags) return key;
  return toDnskey({ ...key, rdata: dnskeyRdata(flags, key.protocol, key.algorithm, key.publicKey) });
}

export function isSep(key: Pick<Dnskey, 'flags'>): boolean {
  return (key.flags & SEP) !== 0;
}

export function isRevoked(key: Dnskey): boolean {
  return (key.flags & REVOKE) !== 0;
}

/** Only a zone key may verify a signature (RFC 4034 §2.1.1 and §2.1.2). */
export function isZoneKey(key: Dnskey): boolean {
  return (key.flags & ZONE_KEY) !== 0 && key.protocol === PROTOCOL;
}

/** Whether two records are the same key, revoked or not. Tags collide, so they are never an identity. */
export function sameKey(a: Dnskey, b: Dnskey): boolean {
  return (a.flags | REVOKE) === (b.flags | REVOKE) && a.algorithm === b.algorithm && a.publicKey.equals(b.publicKey);
}

export function hasKey(keys: readonly Dnskey[], key: Dnskey): boolean {
  return keys.some((other) => sameRdata(other, key));
}

/** Whether `key` is one of `keys`, revoked or not. `hasKey` tells a key from its revoked form. */
export function among(keys: readonly Dnskey[], key: Dnskey): boolean {
  return keys.some((other) => sameKey(other, key));
}

export function without(keys: readonly Dnskey[] | undefined, others: readonly Dnskey[] | undefined): Dnskey[] {
  return (keys ?? []).filter((key) => !hasKey(others ?? [], key));
}

/** A key, or a record that names one. */
interface Tagged {
  keyTag: number;
  algorithm?: number;
  type?: number;
}

/** RFC 8078 §4: a CDS or CDNSKEY record of algorithm 0. Some parents copy it into the DS set. */
export function asksForDeletion({ algorithm, type }: Tagged): boolean {
  return algorithm === 0 && type !== TYPE.DNSKEY;
}

/** "key 1", "KSKs 1 and 2", "the new key" or "no key". The delete record has a tag, but names no key. */
export function namedKeys(records: readonly Tagged[], noun = 'key'): string {
  const tags = [...new Set(records.flatMap((one) => (asksForDeletion(one) ? [] : one.keyTag)))].sort((a, b) => a - b);
  const known = tags.filter((keyTag) => !isPlaceholder({ keyTag }));
  const unmade = tags.length - known.length;
  const parts = [
    records.some(asksForDeletion) && 'the delete record',
    known.length > 0 && `${noun}${known.length > 1 ? 's' : ''} ${listed(known)}`,
    unmade > 0 && `the new ${noun}${unmade > 1 ? 's' : ''}`,
  ];
  return parts.filter(Boolean).join(' and ') || 'no key';
}

export function formatDnskey(key: Dnskey): string {
  return `${formatHead(key)} ${key.flags} ${key.protocol} ${key.algorithm} ${key.publicKey.toString('base64')}`;
}

const DEFAULT_TTL = HOUR;

/** RFC 2181 §5.2: a set has one TTL, and where its records disagree the lowest counts. */
export function ttlOf(records: readonly ResourceRecord[]): number {
  const ttls = records.flatMap(({ ttl }) => ttl ?? []);
  return ttls.length > 0 ? Math.min(...ttls) : DEFAULT_TTL;
}

/** The keys as one RRset: in canonical order, with one TTL. */
export function asRRset(keys: readonly Dnskey[]): Dnskey[] {
  const ttl = ttlOf(keys);
  return canonicalOrder(keys).map((key) => ({ ...key, ttl }));
}

export function tagsOf(keys: readonly Dnskey[]): number[] {
  return keys.map(({ keyTag }) => keyTag).sort((a, b) => a - b);
}

/** The keys that should have a DS: the SEP keys or, in a zone that marks none, those that sign the key set. */
export function entryKeys(keys: readonly Dnskey[], signers: readonly Dnskey[], includeZsks = false): Dnskey[] {
  const usable = keys.filter((key) => isZoneKey(key) && !isRevoked(key));
  if (includeZsks) return usable;
  return keys.some(isSep) ? usable.filter(isSep) : usable.filter((key) => hasKey(signers, key));
}
