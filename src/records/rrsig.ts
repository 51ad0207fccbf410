import { KeysetError } from '../base/error.ts';
import { fromSerial, type Time, toTimestamp } from '../base/time.ts';
import type { Dnskey } from './dnskey.ts';
import { type Name, nameToWire, readName } from './name.ts';
import { canonicalOrder, CLASS_IN, formatHead, type ResourceRecord, typeName } from './types.ts';

export const SIGNER_OFFSET = 18;

/** RFC 4034 §3.1, without the signature. `expiration` and `inception` are serial numbers. */
interface RrsigFields {
  typeCovered: number;
  algorithm: number;
  labels: number;
  originalTtl: number;
  expiration: number;
  inception: number;
  keyTag: number;
  signer: Name;
}

export interface Rrsig extends ResourceRecord, RrsigFields {
  signature: Buffer;
}

export function toRrsig({ owner, type, ttl, rdata, place, delay }: ResourceRecord): Rrsig {
  if (rdata.length <= SIGNER_OFFSET) throw new KeysetError('The RRSIG record is cut short.');
  const signer = readName(rdata.subarray(SIGNER_OFFSET));
  return {
    owner,
    type,
    ttl,
    rdata,
    place,
    delay,
    typeCovered: rdata.readUInt16BE(0),
    algorithm: rdata.readUInt8(2),
    labels: rdata.readUInt8(3),
    originalTtl: rdata.readUInt32BE(4),
    expiration: rdata.readUInt32BE(8),
    inception: rdata.readUInt32BE(12),
    keyTag: rdata.readUInt16BE(16),
    signer: signer.name,
    signature: rdata.subarray(SIGNER_OFFSET + signer.end),
  };
}

/** The RDATA up to the signature. */
export function rrsigPreamble(fields: RrsigFields): Buffer {
  const fixed = Buffer.allocUnsafe(SIGNER_OFFSET);
  fixed.writeUInt16BE(fields.typeCovered, 0);
  fixed.writeUInt8(fields.algorithm, 2);
  fixed.writeUInt8(fields.labels, 3);
  fixed.writeUInt32BE(fields.originalTtl, 4);
  fixed.writeUInt32BE(fields.expiration >>> 0, 8);
  fixed.writeUInt32BE(fields.inception >>> 0, 12);
  fixed.writeUInt16BE(fields.keyTag, 16);
  return Buffer.concat([fixed, nameToWire(fields.signer)]);
}

/** RFC 4034 §3.1.8.1: the bytes that a signature covers. */
export function signedData(fields: RrsigFields, rrset: readonly ResourceRecord[]): Buffer {
  const parts = [rrsigPreamble(fields)];
  for (const { owner, type, rdata } of canonicalOrder(rrset)) {
    const fixed = Buffer.allocUnsafe(10);
    fixed.writeUInt16BE(type, 0);
    fixed.writeUInt16BE(CLASS_IN, 2);
    fixed.writeUInt32BE(fields.originalTtl, 4);
    fixed.writeUInt16BE(rdata.length, 8);
    parts.push(nameToWire(owner), fixed, rdata);
  }
  return Buffer.concat(parts);
}

export function validityOf(rrsig: Rrsig, now: Time): { from: Time; until: Time } {
  return { from: fromSerial(rrsig.inception, now), until: fromSerial(rrsig.expiration, now) };
}

export function formatRrsig(rrsig: Rrsig): string {
  const { algorithm, labels, originalTtl, keyTag, signer } = rrsig;
  const covered = `${typeName(rrsig.typeCovered)} ${algorithm} ${labels} ${originalTtl}`;
  const validity = `${toTimestamp(rrsig.expiration)} ${toTimestamp(rrsig.inception)}`;
  return `${formatHead(rrsig)} ${covered} ${validity} ${keyTag} ${signer} ${rrsig.signature.toString('base64')}`;
}

export interface ZoneData {
  /** Each group of keys that signs some set. A signer that is part of the way through a rollover leaves several. */
  signerGroups: Dnskey[][];
  longestTtl: number;
}

/** A zone's DNSKEY set and the signatures over it. */
export interface KeysetRecords {
  keys: Dnskey[];
  rrsigs: Rrsig[];
}
