// DNS messages are read here, not by a general library, because signatures cover exact bytes: RDATA must survive
// untouched, labels may hold any octet, and one malformed record must not hide the rest.
import { asFault, KeysetError, orFault } from '../base/error.ts';
import { toDnskey } from './dnskey.ts';
import { toDs } from './ds.ts';
import { type Name, nameToWire, readName } from './name.ts';
import { nsecTypes, toNsec3 } from './nsec.ts';
import { type Rrsig, SIGNER_OFFSET, toRrsig } from './rrsig.ts';
import { byType, CLASS_IN, type ResourceRecord, TYPE, typeNumber } from './types.ts';

export const RCODE = { NOERROR: 0, FORMERR: 1, SERVFAIL: 2, NXDOMAIN: 3, NOTIMP: 4, REFUSED: 5 } as const;
export const FLAG = { QR: 0x8000, OPCODE: 0x7800, AA: 0x0400, TC: 0x0200, RD: 0x0100, CD: 0x0010 } as const;
/** Each opcode is shifted to where it stands in the flags. */
export const OPCODE = { QUERY: 0, NOTIFY: 4 << 11, UPDATE: 5 << 11 } as const;
export const HEADER_LENGTH = 12;
// EDNS with the DO bit, and a buffer of 1232 octets, which no path needs to fragment.
const OPT_RECORD = Buffer.from([0, 0, TYPE.OPT, 0x04, 0xd0, 0, 0, 0x80, 0, 0, 0]);

export interface Question {
  name: Name;
  type: number;
}

export interface WireRecord extends ResourceRecord {
  ttl: number;
  /** Why its RDATA cannot be read. The record stays in its set, since the signature covers it. */
  malformed: string | undefined;
}

export interface Message {
  authoritative: boolean;
  truncated: boolean;
  rcode: number;
  answer: WireRecord[];
  authority: WireRecord[];
  additional: WireRecord[];
  /** The seconds from the start of the run until this reply came. */
  delay?: number;
}

/** One RRset with the signatures that claim to cover it. */
export interface RRset {
  records: WireRecord[];
  rrsigs: Rrsig[];
}

export function rcodeName(rcode: number): string {
  return Object.entries(RCODE).find(([, number]) => number === rcode)?.[0] ?? `RCODE ${rcode}`;
}

/** A query with id 0. One for a resolver sets CD, so that a broken zone's records still arrive. */
export function encodeQuery({ name, type }: Question, recursive: boolean): Buffer {
  const flags = recursive ? FLAG.RD | FLAG.CD : 0;
  const header = Buffer.from([0, 0, flags >> 8, flags & 0xff, 0, 1, 0, 0, 0, 0, 0, 1]);
  return Buffer.concat([header, nameToWire(name), Buffer.from([type >> 8, type & 0xff, 0, CLASS_IN]), OPT_RECORD]);
}

/** RFC 5452 §9.1: a reply carries the query's id and question. Only a refusal or a truncation may leave the question out. */
export function isReplyTo(query: Buffer, reply: Buffer): boolean {
  if (reply.length < HEADER_LENGTH || reply.readUInt16BE(0) !== query.readUInt16BE(0)) return false;
  const flags = reply.readUInt16BE(2);
  const opcode = query.readUInt16BE(2) & FLAG.OPCODE;
  if (!(flags & FLAG.QR) || (flags & FLAG.OPCODE) !== opcode) return false;
  const rcode = flags & 0xf;
  const questions = reply.readUInt16BE(4);
  // RFC 2136 §3.8: the reply to an update may leave out every section.
  if (questions === 0 && opcode === OPCODE.UPDATE) return true;
  if (questions === 0) return (flags & FLAG.TC) !== 0 || (rcode !== RCODE.NOERROR && rcode !== RCODE.NXDOMAIN);
  const end = opcode === OPCODE.QUERY ? query.length - OPT_RECORD.length : readName(query, HEADER_LENGTH).end + 4;
  for (let index = HEADER_LENGTH; index < end; index++) {
    const octet = reply[index] ?? -1;
    const inName = index < end - 4;
    if ((inName && octet >= 0x41 && octet <= 0x5a ? octet | 0x20 : octet) !== query[index]) return false;
  }
  return questions === 1;
}

/** Whether a name is whole before `end`, uncompressed and in lower case, as signers' names nearly always are. */
function isCanonicalName(bytes: Buffer, start: number, end: number): boolean {
  for (let offset = start, label = start; offset < Math.min(end, start + 255); offset++) {
    const octet = bytes[offset] ?? 0;
    if (offset === label && octet === 0) return true;
    if (offset === label ? octet > 63 : octet >= 0x41 && octet <= 0x5a) return false;
    if (offset === label) label += octet + 1;
  }
  return false;
}

/** RFC 4034 §6.2 and RFC 6840 §5.1: for each type whose names are signed in lower case, the octets before them and their count. */
const NAMES_IN = byType({
  'NS MD MF CNAME MB MG MR PTR NXT DNAME': { skipped: 0, names: 1 },
  'SOA MINFO RP': { skipped: 0, names: 2 },
  'MX AFSDB RT KX': { skipped: 2, names: 1 },
  PX: { skipped: 2, names: 2 },
  SRV: { skipped: 6, names: 1 },
  NAPTR: { skipped: 4, names: 1 },
  'SIG RRSIG': { skipped: SIGNER_OFFSET, names: 1 },
});
const NAPTR = typeNumber('NAPTR');

/** The RDATA as it is signed: with its names uncompressed and in lower case. */
export function canonicalRdata(bytes: Buffer, type: number, start: number, end: number): Buffer {
  const layout = NAMES_IN.get(type);
  if (!layout) return bytes.subarray(start, end);
  const { skipped, names } = layout;
  let offset = start + skipped;
  for (let texts = type === NAPTR ? 3 : 0; texts > 0; texts--) offset += 1 + (bytes[offset] ?? 0);
  if (names === 1 && isCanonicalName(bytes, offset, end)) return bytes.subarray(start, end);
  const parts = [bytes.subarray(start, offset)];
  for (let count = 0; count < names; count++) {
    const { name, end: next } = readName(bytes, offset);
    parts.push(nameToWire(name));
    offset = next;
  }
  if (offset > end) throw new KeysetError('The record is cut short.');
  return Buffer.concat([...parts, bytes.subarray(offset, end)]);
}

export function checkRdata(record: ResourceRecord): void {
  const { type, rdata } = record;
  if (type === TYPE.DNSKEY || type === TYPE.CDNSKEY) toDnskey(record);
  else if (type === TYPE.DS || type === TYPE.CDS) toDs(record);
  else if (type === TYPE.NSEC) nsecTypes(record);
  else if (type === TYPE.NSEC3) toNsec3(record);
  else if ((type === TYPE.A && rdata.length !== 4) || (type === TYPE.AAAA && rdata.length !== 16)) {
    throw new KeysetError('The address has the wrong length.');
  }
}

/** `fixed` is the offset of the type, class, TTL and length that follow the owner. */
function readRecord(bytes: Buffer, owner: Name, fixed: number, end: number): WireRecord {
  const type = bytes.readUInt16BE(fixed);
  // RFC 2181 §8: a TTL with its top bit set counts as zero.
  const ttl = Math.max(0, bytes.readInt32BE(fixed + 4));
  try {
    const record = { owner, type, ttl, rdata: canonicalRdata(bytes, type, fixed + 10, end), malformed: undefined };
    checkRdata(record);
    return record;
  } catch (error) {
    return { owner, type, ttl, rdata: bytes.subarray(fixed + 10, end), malformed: asFault(error).reason };
  }
}

/** Throws only where the framing is broken. A truncated message is no answer, so its records are not read. */
export function decodeMessage(bytes: Buffer): Message {
  if (bytes.length < HEADER_LENGTH) throw new KeysetError('The DNS message is cut short.');
  const flags = bytes.readUInt16BE(2);
  const truncated = (flags & FLAG.TC) !== 0;
  const message: Message = {
    authoritative: (flags & FLAG.AA) !== 0,
    truncated,
    rcode: flags & 0xf,
    answer: [],
    authority: [],
    additional: [],
  };
  if (truncated) return message;
  let offset = HEADER_LENGTH;
  let asked: Name | undefined;
  for (let count = bytes.readUInt16BE(4); count > 0; count--) {
    const { name, end: next } = readName(bytes, offset);
    asked ??= name;
    offset = next + 4;
  }
  for (const [index, section] of [message.answer, message.authority, message.additional].entries()) {
    for (let count = bytes.readUInt16BE(6 + 2 * index); count > 0; count--) {
      // Most owners are a pointer to the question.
      const { name: owner, end: fixed } =
        asked !== undefined && bytes[offset] === 0xc0 && bytes[offset + 1] === HEADER_LENGTH
          ? { name: asked, end: offset + 2 }
          : readName(bytes, offset);
      offset = fixed + 10 > bytes.length ? Infinity : fixed + 10 + bytes.readUInt16BE(fixed + 8);
      if (offset > bytes.length) throw new KeysetError('The DNS message is cut short.');
      if (bytes.readUInt16BE(fixed) === TYPE.OPT) message.rcode |= bytes.readUInt8(fixed + 4) << 4;
      else if (bytes.readUInt16BE(fixed + 2) === CLASS_IN) section.push(readRecord(bytes, owner, fixed, offset));
    }
  }
  return message;
}

export function isWellFormed(record: WireRecord): boolean {
  return record.malformed === undefined;
}

export function rrsetOf(section: readonly WireRecord[], owner: Name, type: number): RRset {
  const covers = (record: WireRecord): boolean =>
    record.type === TYPE.RRSIG && isWellFormed(record) && record.rdata.readUInt16BE(0) === type;
  const owned = section.filter((record) => record.owner === owner);
  return { records: owned.filter((record) => record.type === type), rrsigs: owned.filter(covers).map(toRrsig) };
}

export interface Reply {
  bytes: Buffer;
  message: Message;
}

export function decodeReply(bytes: Buffer): Reply | undefined {
  const message = orFault(() => decodeMessage(bytes));
  return message instanceof KeysetError ? undefined : { bytes, message };
}

/** Notes on a reply and its records how many seconds after the start of the run it came. */
export function withDelay(reply: Reply, delay: number): Reply {
  if (delay === 0) return reply;
  for (const part of [reply.message, ...reply.message.answer, ...reply.message.authority]) part.delay = delay;
  return reply;
}
