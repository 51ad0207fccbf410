import { KeysetError, type Place } from '../base/error.ts';
import { sameItems } from '../base/lists.ts';
import type { Name } from './name.ts';

export const TYPE = {
  A: 1,
  NS: 2,
  CNAME: 5,
  SOA: 6,
  MX: 15,
  TXT: 16,
  KEY: 25,
  AAAA: 28,
  DNAME: 39,
  OPT: 41,
  DS: 43,
  RRSIG: 46,
  NSEC: 47,
  DNSKEY: 48,
  NSEC3: 50,
  NSEC3PARAM: 51,
  CDS: 59,
  CDNSKEY: 60,
} as const;

export const CLASS_IN = 1;

/** A record of class IN. `rdata` is in canonical form (RFC 4034 §6.2): the very bytes that signatures cover. */
export interface ResourceRecord {
  owner: Name;
  type: number;
  /** Key files may leave the TTL out. */
  ttl: number | undefined;
  rdata: Buffer;
  place?: Place | undefined;
  /** For a record in a reply: the seconds from the start of the run until it came. */
  delay?: number | undefined;
}

// The rest of IANA's "Resource Record (RR) TYPEs" that a zone can hold.
// prettier-ignore
const OTHER_TYPES = {
  MD: 3, MF: 4, MB: 7, MG: 8, MR: 9, NULL: 10, WKS: 11, PTR: 12, HINFO: 13, MINFO: 14, RP: 17, AFSDB: 18, X25: 19,
  ISDN: 20, RT: 21, NSAP: 22, 'NSAP-PTR': 23, SIG: 24, PX: 26, GPOS: 27, LOC: 29, NXT: 30, EID: 31, NIMLOC: 32, SRV: 33,
  ATMA: 34, NAPTR: 35, KX: 36, CERT: 37, A6: 38, SINK: 40, APL: 42, SSHFP: 44, IPSECKEY: 45, DHCID: 49, TLSA: 52,
  SMIMEA: 53, HIP: 55, NINFO: 56, RKEY: 57, TALINK: 58, OPENPGPKEY: 61, CSYNC: 62, ZONEMD: 63, SVCB: 64, HTTPS: 65,
  DSYNC: 66, SPF: 99, NID: 104, L32: 105, L64: 106, LP: 107, EUI48: 108, EUI64: 109, URI: 256, CAA: 257, AVC: 258,
  DOA: 259, AMTRELAY: 260, RESINFO: 261, WALLET: 262, TA: 32768, DLV: 32769,
};

/** RFC 9824 §2: in a type map, it says that the name does not exist. */
export const NXNAME = 128;

const NUMBERS = new Map<string, number>(Object.entries({ ...TYPE, ...OTHER_TYPES }));
const NAMES = new Map([...NUMBERS].map(([name, number]) => [number, name]));

export function typeName(type: number): string {
  return NAMES.get(type) ?? `TYPE${type}`;
}

/** Knows the types above and RFC 3597's TYPEnnn. */
export function typeNumber(text: string): number | undefined {
  const known = NUMBERS.get(text);
  if (known !== undefined) return known;
  const name = text.toUpperCase();
  return NUMBERS.get(name) ?? (/^TYPE\d+$/.test(name) ? Number(name.slice(4)) : undefined);
}

/** Turns a table whose keys are lists of types, such as "MX KX", into a map from each type's number. */
export function byType<T>(table: Record<string, T>): Map<number | undefined, T> {
  return new Map(
    Object.entries(table).flatMap(([names, row]) => names.split(' ').map((name) => [typeNumber(name), row])),
  );
}

/** The types that a KSK signs, and that a keyset made elsewhere may bring into an unsigned zone. */
export function isKeySetType(type: number | undefined): boolean {
  return type === TYPE.DNSKEY || type === TYPE.CDS || type === TYPE.CDNSKEY;
}

/** Records mostly differ in their first octets, and then this is far quicker than a call to Buffer.compare. */
function compareRdata({ rdata: a }: { rdata: Buffer }, { rdata: b }: { rdata: Buffer }): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) if (a[index] !== b[index]) return (a[index] ?? 0) - (b[index] ?? 0);
  return a.length - b.length;
}

export function sameRdata(a: { rdata: Buffer }, b: { rdata: Buffer }): boolean {
  return compareRdata(a, b) === 0;
}

export function rdataId({ rdata }: { rdata: Buffer }): string {
  return rdata.toString('latin1');
}

/** RFC 4034 §6.3: sorted by RDATA alone, without repeats. */
export function canonicalOrder<T extends { rdata: Buffer }>(records: readonly T[]): T[] {
  if (records.length < 2) return [...records];
  const sorted = records.toSorted(compareRdata);
  return sorted.filter((record, index) => index === 0 || !sameRdata(record, sorted[index - 1] ?? record));
}

export function sameRecords(a: readonly { rdata: Buffer }[], b: readonly { rdata: Buffer }[]): boolean {
  return sameItems(canonicalOrder(a), canonicalOrder(b), sameRdata);
}

/** Adds a record unless the set has it. Beyond `limit` records, it throws an error that starts with `fault`. */
export function addOnce<T extends { rdata: Buffer }>(records: T[], record: T, limit: number, fault: string): void {
  if (records.some((other) => sameRdata(other, record))) return;
  if (records.length >= limit) throw new KeysetError(`${fault} than the limit of ${limit}.`);
  records.push(record);
}

/** The start of a record's line. */
export function formatHead({ owner, ttl, type }: ResourceRecord): string {
  return `${owner} ${ttl === undefined ? '' : `${ttl} `}IN ${typeName(type)}`;
}

/** IANA's "DNS Security Algorithm Numbers". After the usual name come the other spellings that BIND and ldns read. */
const ALGORITHM_NAMES: Record<number, string[]> = {
  1: ['RSAMD5', 'RSA'],
  2: ['DH'],
  3: ['DSA'],
  5: ['RSASHA1'],
  6: ['NSEC3DSA', 'DSANSEC3SHA1'],
  7: ['NSEC3RSASHA1', 'RSASHA1NSEC3SHA1'],
  8: ['RSASHA256'],
  10: ['RSASHA512'],
  12: ['ECCGOST'],
  13: ['ECDSAP256SHA256', 'ECDSA256'],
  14: ['ECDSAP384SHA384', 'ECDSA384'],
  15: ['ED25519'],
  16: ['ED448'],
  17: ['SM2SM3'],
  23: ['ECCGOST12'],
  253: ['PRIVATEDNS'],
  254: ['PRIVATEOID'],
};
const DIGEST_NAMES: Record<number, string[]> = { 1: ['SHA-1'], 2: ['SHA-256'], 3: ['GOST'], 4: ['SHA-384'] };

export type NumberReader = (text: string) => number | undefined;

/** Gives a function that reads a number of one octet, or one of `names` once `normalise` has spelled it as they are. */
function numberReader(names: Record<number, string[]>, normalise: (name: string) => string): NumberReader {
  const numbers = new Map(Object.entries(names).flatMap(([number, all]) => all.map((name) => [name, Number(number)])));
  return (text) => {
    if (/^\d{1,3}$/.test(text)) return Number(text) < 256 ? Number(text) : undefined;
    return numbers.get(normalise(text.toUpperCase()));
  };
}

export const algorithmNumber = numberReader(ALGORITHM_NAMES, (name) => name.replace(/[-_]/g, ''));
export const digestNumber = numberReader(DIGEST_NAMES, (name) => name.replace(/^SHA[-_]?/, 'SHA-'));

export function algorithmName(algorithm: number): string {
  return ALGORITHM_NAMES[algorithm]?.at(0) ?? `algorithm ${algorithm}`;
}

export function digestName(digestType: number): string {
  return DIGEST_NAMES[digestType]?.at(0) ?? `digest type ${digestType}`;
}
