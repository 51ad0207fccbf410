import { KeysetError } from '../base/error.ts';
import { formatHead, type ResourceRecord } from './types.ts';

/** A DS or CDS record (RFC 4034 §5). */
export interface Ds extends ResourceRecord {
  keyTag: number;
  algorithm: number;
  digestType: number;
  digest: Buffer;
}

export function toDs({ owner, type, ttl, rdata, place }: ResourceRecord): Ds {
  if (rdata.length < 5) throw new KeysetError('The DS record is cut short.');
  return {
    owner,
    type,
    ttl,
    rdata,
    place,
    keyTag: rdata.readUInt16BE(0),
    algorithm: rdata.readUInt8(2),
    digestType: rdata.readUInt8(3),
    digest: rdata.subarray(4),
  };
}

export function dsRdata(keyTag: number, algorithm: number, digestType: number, digest: Uint8Array): Buffer {
  return Buffer.concat([Buffer.from([keyTag >> 8, keyTag & 0xff, algorithm, digestType]), digest]);
}

/** The line has no TTL unless one is given, since the parent chooses that of a DS. */
export function formatDs(ds: Ds, ttl?: number): string {
  return `${formatHead({ ...ds, ttl })} ${ds.keyTag} ${ds.algorithm} ${ds.digestType} ${ds.digest.toString('hex').toUpperCase()}`;
}
