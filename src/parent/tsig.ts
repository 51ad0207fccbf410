// RFC 8945: signing a request, and checking its reply.
import { timingSafeEqual } from 'node:crypto';
import { KeysetError, orFault } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import type { TsigKey } from '../crypto/signer.ts';
import { HEADER_LENGTH } from '../records/message.ts';
import { type Name, nameToWire, readName } from '../records/name.ts';
import { CLASS, encodeMessage, NO_DATA, type Outgoing } from './encode.ts';

const TSIG = 250;
/** The seconds by which the clocks may differ, as §10 recommends. */
const FUDGE = 300;
const ARCOUNT_OFFSET = 10;
const ERRORS: Record<number, string> = { 16: 'BADSIG', 17: 'BADKEY', 18: 'BADTIME', 22: 'BADTRUNC' };

interface Variables {
  name: Name;
  algorithm: Name;
  time: Time;
  fudge: number;
  error: number;
  other: Buffer;
}

interface Tsig extends Variables {
  mac: Buffer;
  originalId: number;
  /** Where the record starts in its message. */
  start: number;
}

function uint(value: number, octets: number): Buffer {
  const bytes = Buffer.alloc(octets);
  bytes.writeUIntBE(value, 0, octets);
  return bytes;
}

function sized(bytes: Buffer): Buffer {
  return Buffer.concat([uint(bytes.length, 2), bytes]);
}

function algorithmOf({ hash }: TsigKey): Name {
  return `hmac-${hash}.`;
}

/** §4.3.3: the variables follow the message. */
function macOf(key: TsigKey, message: Buffer[], { name, algorithm, time, fudge, error, other }: Variables): Buffer {
  const record = [nameToWire(name), uint(CLASS.ANY, 2), uint(0, 4)];
  const fields = [nameToWire(algorithm), uint(time, 6), uint(fudge, 2), uint(error, 2), sized(other)];
  return key.mac(Buffer.concat([...message, ...record, ...fields]));
}

export function signMessage(message: Outgoing, key: TsigKey, time: Time): { bytes: Buffer; mac: Buffer } {
  const { name } = key;
  const algorithm = algorithmOf(key);
  const mac = macOf(key, [encodeMessage(message)], { name, algorithm, time, fudge: FUDGE, error: 0, other: NO_DATA });
  const head = [nameToWire(algorithm), uint(time, 6), uint(FUDGE, 2)];
  const rdata = Buffer.concat([...head, sized(mac), uint(message.id, 2), uint(0, 2), sized(NO_DATA)]);
  const additional = [{ owner: name, type: TSIG, class: CLASS.ANY, ttl: 0, rdata }];
  return { bytes: encodeMessage({ ...message, additional }), mac };
}

/** §5.4: it must be the last record. Throws where the message is cut short. */
function readTsig(bytes: Buffer): Tsig | undefined {
  let offset = HEADER_LENGTH;
  const take = (octets: number): Buffer => {
    if (offset + octets > bytes.length) throw new KeysetError('The DNS message is cut short.');
    return bytes.subarray(offset, (offset += octets));
  };
  const number = (octets: number): number => take(octets).readUIntBE(0, octets);
  const takeName = (): Name => {
    const { name, end: next } = readName(bytes, offset);
    offset = next;
    return name;
  };
  const countAt = (at: number): number => bytes.readUInt16BE(at);
  if (countAt(ARCOUNT_OFFSET) === 0) return undefined;
  for (let index = 0; index < countAt(4) + countAt(6) + countAt(8) + countAt(ARCOUNT_OFFSET) - 1; index++) {
    takeName();
    take(4);
    if (index < countAt(4)) continue;
    take(4);
    take(number(2));
  }
  const start = offset;
  const name = takeName();
  const type = number(2);
  if (type !== TSIG) return undefined;
  take(8);
  const algorithm = takeName();
  const time = number(6);
  const fudge = number(2);
  const mac = take(number(2));
  const originalId = number(2);
  const error = number(2);
  const other = take(number(2));
  return { start, name, algorithm, time, fudge, mac, originalId, error, other };
}

export interface Checked {
  signature: 'valid' | 'missing' | 'wrong' | 'untimely';
  /** What the server has against the request's signature, such as BADKEY. Such a reply is mostly unsigned (§5.3.2). */
  error?: string | undefined;
}

/** §4.3.1: a reply's MAC covers the request's, so it cannot be taken from another exchange. */
export function checkReply(bytes: Buffer, key: TsigKey, requestMac: Buffer, now: Time): Checked {
  const tsig = orFault(() => readTsig(bytes));
  if (tsig instanceof KeysetError) return { signature: 'wrong' };
  if (!tsig) return { signature: 'missing' };
  const error = tsig.error === 0 ? undefined : (ERRORS[tsig.error] ?? `TSIG error ${tsig.error}`);
  const unsigned = Buffer.from(bytes.subarray(0, tsig.start));
  unsigned.writeUInt16BE(tsig.originalId, 0);
  unsigned.writeUInt16BE(bytes.readUInt16BE(ARCOUNT_OFFSET) - 1, ARCOUNT_OFFSET);
  const mac = macOf(key, [sized(requestMac), unsigned], tsig);
  const sameKey = tsig.name === key.name && tsig.algorithm === algorithmOf(key);
  if (!sameKey || mac.length !== tsig.mac.length || !timingSafeEqual(mac, tsig.mac))
    return { signature: 'wrong', error };
  return { signature: Math.abs(now - tsig.time) > tsig.fudge ? 'untimely' : 'valid', error };
}
