import { base32hexnopad } from '@scure/base';
import { KeysetError } from '../base/error.ts';
import { readName } from './name.ts';
import type { ResourceRecord } from './types.ts';

/** The fields of an NSEC3 record (RFC 5155 §3.2). */
export interface Nsec3 {
  hashAlgorithm: number;
  flags: number;
  iterations: number;
  salt: Buffer;
  nextHash: Buffer;
  types: Set<number>;
}

/** Reads the types of an NSEC or NSEC3 record (RFC 4034 §4.1.2). */
function readTypeBitmap(bytes: Buffer): Set<number> {
  const types = new Set<number>();
  for (let offset = 0; offset < bytes.length;) {
    const window = bytes[offset] ?? 0;
    const length = bytes[offset + 1] ?? 0;
    if (length < 1 || length > 32 || offset + 2 + length > bytes.length)
      throw new KeysetError('A type bitmap is malformed.');
    for (let bit = 0; bit < length * 8; bit++) {
      if ((bytes[offset + 2 + (bit >> 3)] ?? 0) & (0x80 >> (bit & 7))) types.add(window * 256 + bit);
    }
    offset += 2 + length;
  }
  return types;
}

export function typeBitmap(types: readonly number[]): Buffer {
  const octets: number[] = [];
  let start = 0;
  for (const type of types.toSorted((a, b) => a - b)) {
    if (octets[start] !== type >> 8) start = octets.push(type >> 8, 0) - 2;
    const at = start + 2 + ((type & 0xff) >> 3);
    while (octets.length <= at) octets.push(0);
    octets[at] = (octets[at] ?? 0) | (0x80 >> (type & 7));
    octets[start + 1] = at - start - 1;
  }
  return Buffer.from(octets);
}

export function nsecTypes({ rdata }: ResourceRecord): Set<number> {
  return readTypeBitmap(rdata.subarray(readName(rdata).end));
}

export function toNsec3({ rdata }: ResourceRecord): Nsec3 {
  const hashAt = 6 + (rdata[4] ?? 0);
  const typesAt = hashAt + (rdata[hashAt - 1] ?? 0);
  if (typesAt > rdata.length) throw new KeysetError('The NSEC3 record is cut short.');
  return {
    hashAlgorithm: rdata.readUInt8(0),
    flags: rdata.readUInt8(1),
    iterations: rdata.readUInt16BE(2),
    salt: rdata.subarray(5, hashAt - 1),
    nextHash: rdata.subarray(hashAt, typesAt),
    types: readTypeBitmap(rdata.subarray(typesAt)),
  };
}

/** RFC 4648 §7, in lower case. It sorts as the bytes do. */
export function toBase32Hex(bytes: Buffer): string {
  return base32hexnopad.encode(bytes).toLowerCase();
}

export function fromBase32Hex(text: string): Buffer {
  try {
    return Buffer.from(base32hexnopad.decode(text.replace(/[a-v]+/g, (letters) => letters.toUpperCase())));
  } catch {
    throw new KeysetError('The next hash is not valid base32hex. Copy it again, whole.');
  }
}
