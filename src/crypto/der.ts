// The little DER that it takes to hand DSA keys, signatures and PKCS #1 digests to OpenSSL and to tokens.

export const TAG = { INTEGER: 0x02, BIT_STRING: 0x03, OCTET_STRING: 0x04, SEQUENCE: 0x30 } as const;

export function trimZeros(integer: Buffer): Buffer {
  const start = integer.findIndex((octet) => octet !== 0);
  return integer.subarray(start < 0 ? integer.length : start);
}

export function padZeros(integer: Buffer, size: number): Buffer {
  const trimmed = trimZeros(integer);
  return Buffer.concat([Buffer.alloc(Math.max(0, size - trimmed.length)), trimmed]);
}

export function toBigInt(integer: Buffer): bigint {
  return BigInt(`0x0${integer.toString('hex')}`);
}

export function fromBigInt(integer: bigint): Buffer {
  const hex = integer.toString(16);
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex');
}

export function bitLength(integer: Buffer): number {
  const trimmed = trimZeros(integer);
  return trimmed.length === 0 ? 0 : trimmed.length * 8 - (Math.clz32(trimmed.readUInt8(0)) - 24);
}

export function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  if (body.length < 0x80) return Buffer.concat([Buffer.from([tag, body.length]), body]);
  // A longer length has octets of its own, after their count.
  const length = fromBigInt(BigInt(body.length));
  return Buffer.concat([Buffer.from([tag, 0x80 | length.length]), length, body]);
}

export function derInteger(integer: Buffer): Buffer {
  const trimmed = trimZeros(integer);
  return der(TAG.INTEGER, Buffer.alloc((trimmed[0] ?? 0x80) >= 0x80 ? 1 : 0), trimmed);
}

/** The contents of each element in a run of DER. Only for what OpenSSL itself wrote. */
export function derContents(bytes: Buffer): Buffer[] {
  const contents: Buffer[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const first = bytes.readUInt8(offset + 1);
    const extra = first < 0x80 ? 0 : first & 0x7f;
    const start = offset + 2 + extra;
    offset = start + (extra ? bytes.readUIntBE(offset + 2, extra) : first);
    contents.push(bytes.subarray(start, offset));
  }
  return contents;
}
