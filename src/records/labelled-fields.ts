// Keys and DS records as registries, consoles and APIs give them: fields under names that differ from one to the next.
import { at, KeysetError, type Place } from '../base/error.ts';
import { fromBase64, parseInteger } from '../base/text.ts';
import { makeDnskey, PROTOCOL, SEP, ZONE_KEY } from './dnskey.ts';
import { type Name, parseZoneName, ROOT } from './name.ts';
import { algorithmNumber, digestNumber, type NumberReader, TYPE, typeName, typeNumber } from './types.ts';
import type { Entry } from './zone-lexer.ts';

/** The labels of each field, in lower case and with nothing but their letters. */
const LABELS = {
  zone: 'domain domainname ldhname zone zonename owner fqdn',
  keyTag: 'keytag tag dskeytag',
  algorithm:
    'algorithm alg algo keyalgo algorithmtype algorithmnumber keyalgorithm dnskeyalgorithm dsalgorithm securityalgorithmtype ' +
    'signingalgorithm signingalgorithmtype signingalgorithmmnemonic',
  digestType: 'digesttype dsdigesttype digestalgorithm digestalgorithmtype digestalgorithmmnemonic hashtype keydgstt',
  digest: 'digest digestvalue dsdigest keydigest keydgst',
  flags: 'flags flag keyflags keydataflags',
  protocol: 'protocol keydataprotocol',
  publicKey: 'publickey pubkey keydatapubkey',
  // A key's role, a digest's type or a record's type: the value tells which.
  type: 'type keytype rrtype rrsettype recordtype role',
  DS: 'ds dsrecord dsrecords dsdata dsrdata dnssecdsdata',
  DNSKEY: 'dnskey dnskeyrecord kskdnskey zskdnskey cskdnskey',
  CDS: 'cds cdsrecord',
  CDNSKEY: 'cdnskey cdnskeyrecord',
  record: 'record records data rdata rrdatas value content rrsetvalues trustanchor',
  state:
    'status state active isactive published enabled keystatus keystate dnssecstatus dnssecstate dsstatus dsstate ' +
    'dsrecordstatus recordstatus registrystatus publicationstatus dnssecenabled',
  // The state of all the keys of the file.
  service: 'servesignature',
  signed: 'dnssec delegationsigned',
};

export type Meaning = keyof typeof LABELS | 'unknown';

export interface Field {
  meaning: Meaning;
  value: string;
  place: Place;
}

/** What a text holds, as the entries that a zone file would have. */
export interface Translation {
  entries: Entry[];
  /** The zones that it says have no DS. Undefined stands for the zone that it is about, but does not name. */
  unsigned: (Name | undefined)[];
}

const MEANINGS = new Map(
  Object.entries(LABELS).flatMap(([meaning, labels]) => labels.split(' ').map((label) => [label, meaning as Meaning])),
);
const RECORD_TYPES = ['DS', 'DNSKEY', 'CDS', 'CDNSKEY'];
const WHOLE_RECORD = /^(?:(\S+) +)??((?:(?:\d+|IN) +){0,2})(C?DS|C?DNSKEY) +(\d.*)$/i;
/** A state is refused unless it is known to be good. In whois and RDAP, the domain's own states stand beside the DS. */
const IN_USE =
  /^(true|yes|on|ok|1)\b|activ|enabled|publish|sign(ed|ing)|success|valid|live|current|pending|connect|regist|delegat|prohibited|period|lock|paid/i;
const NOT_IN_USE = /\b(in|un|de|not)[ _-]?(activ|publish|sign|valid|success)|disabl|delet(?!e ?prohibited)|remov|hold/i;
const UNSIGNED = /^(unsigned|no|not|false|inactive|disabled|off)\b/i;
const ROLES: [RegExp, number][] = [
  [/^([kc]sk|key.?signing)/i, ZONE_KEY | SEP],
  [/^(zsk|zone.?signing)/i, ZONE_KEY],
];

const FAULTS = {
  inactive:
    'This marks a key or a DS as not in use, or is a state that is not known. Leave that record out, or remove this line if it is in use.',
  pending:
    'The DS is marked as pending, so the parent may not have it. Give what the parent has, as dig, whois or RDAP show it.',
  contradiction:
    "The file says both that a zone is signed and that it is not. Give the registry's part alone, for one zone.",
  unread:
    'This looks like a digest or a key, under a label that is not known. Label it "Digest" or "Public key", write it as a record, or remove it.',
  loneTag: 'The key tag has no digest or public key beside it. Copy all the fields.',
  ownerless: 'The file is about several zones, and this record names none. Add a field "domain".',
};

export function meaningOf(label: string): Meaning {
  return MEANINGS.get(label.toLowerCase().replace(/\(.*\)|[^a-z]/g, '')) ?? 'unknown';
}

export function isWholeRecord(text: string): boolean {
  return WHOLE_RECORD.test(text.replace(/\s+/g, ' '));
}

/** The type that a `type` field names, if it is that of a record. */
export function recordTypeOf({ meaning, value }: Field): string | undefined {
  const numbered = [TYPE.DS, TYPE.DNSKEY, TYPE.CDS, TYPE.CDNSKEY, TYPE.RRSIG].find((type) => String(type) === value);
  const type = meaning === 'type' ? (numbered ?? typeNumber(value)) : undefined;
  return type === undefined ? undefined : typeName(type);
}

/** Consoles write "13", "13 - ECDSA Curve P-256", "ECDSAP256SHA256 (13)" or "RSA/SHA-256". */
function numberIn(value: string, named: NumberReader): number | undefined {
  const digits = /^(\d+)(?![\w.]|[ ,']\d)/.exec(value) ?? /\((\d+)\)$/.exec(value);
  return digits ? Number(digits[1]) : named(value.replace(/[\s/]/g, ''));
}

/** The fields of one key, one DS, or both. Where two mean the same, the first is the nearer. */
class Group {
  constructor(private readonly fields: readonly Field[]) {}

  all(...meanings: Meaning[]): Field[] {
    return this.fields.filter(({ meaning }) => meanings.includes(meaning));
  }

  zone(): Name | undefined {
    const [field] = this.all('zone');
    return field && at(field.place, () => parseZoneName(field.value.replace(/\s+\(.*/, '')));
  }

  private number(meaning: Meaning, named: NumberReader = () => undefined): number | undefined {
    const [first] = this.all(meaning);
    if (!first) return undefined;
    const numbers = new Set(this.all(meaning).flatMap(({ value }) => numberIn(value, named) ?? []));
    if (numbers.size === 1) return [...numbers][0];
    const what = meaning.replace(/[A-Z]/, (letter) => ` ${letter.toLowerCase()}`);
    const fault = numbers.size > 1 ? 'is given twice, with different values' : 'is no number, and no known name';
    throw new KeysetError(`The ${what} ${fault}. Give its number, once.`, first.place);
  }

  /** What `read` makes of the first `type` field that it understands. */
  private typed<T>(read: (value: string) => T | undefined): T | undefined {
    return this.all('type').flatMap(({ value }) => read(value) ?? [])[0];
  }

  private needed(value: number | undefined, what: string): number {
    if (value !== undefined) return value;
    throw new KeysetError(`The ${what} is missing, or has a label that is not known. Add a field "${what}".`);
  }

  private algorithm(): number {
    return this.needed(this.number('algorithm', algorithmNumber), 'algorithm');
  }

  dsWords(digest: string): string[] {
    const type = this.number('digestType', digestNumber) ?? this.typed(digestNumber);
    const numbers = [this.needed(this.number('keyTag'), 'key tag'), this.algorithm(), this.needed(type, 'digest type')];
    return [...numbers.map(String), digest];
  }

  /** A key tag beside the key shows whether it was copied whole, and stands in for flags that are not given. */
  keyWords(publicKey: string): string[] {
    const roleOf = (value: string): number | undefined => ROLES.find(([pattern]) => pattern.test(value))?.[1];
    const algorithm = this.algorithm();
    const tag = this.number('keyTag');
    const bytes = fromBase64(publicKey, 'The public key');
    const fits = (flags: number): boolean => makeDnskey(ROOT, flags, algorithm, bytes).keyTag === tag;
    const stated = this.number('flags', roleOf) ?? this.typed(roleOf);
    const flags = String(this.needed(stated ?? ROLES.map(([, one]) => one).find(fits), 'flags'));
    if (tag !== undefined && !fits(parseInteger(flags, 65535, 'The flags field')))
      throw new KeysetError(`The key, its flags and its algorithm do not give key tag ${tag}. Copy them again.`);
    return [flags, String(this.number('protocol') ?? PROTOCOL), String(algorithm), publicKey];
  }
}

/** A record that some fields give. */
interface Found {
  owner: Name | undefined;
  /** The words of its line in a zone file, from the TTL on. */
  words: string[];
  place: Place;
}

/** The record that a field holds or, as a digest or a public key, completes. `stated` is the type that its group names. */
function recordOf({ meaning, value, place }: Field, group: Group, stated: string | undefined): Found | undefined {
  const text = value.replace(/\s+/g, ' ').replace(/ ?;.*|[()"]/g, '');
  const from = (...words: string[]): Found => ({ owner: group.zone(), words: words.filter(Boolean), place });
  const prefix = stated?.startsWith('C') ? 'C' : '';
  if (meaning === 'digest') return from(`${prefix}DS`, ...group.dsWords(text.replace(/[ :]/g, '')));
  if (meaning === 'publicKey') return from(`${prefix}DNSKEY`, ...group.keyWords(text.replaceAll(' ', '')));
  const [, owner, head = '', type, rdata = ''] = WHOLE_RECORD.exec(text) ?? [];
  if (type !== undefined) {
    const record = from(...head.split(' '), type.toUpperCase(), ...rdata.split(' '));
    return owner === undefined || owner === '@' ? record : { ...record, owner: parseZoneName(owner) };
  }
  const words = text.split(/[ ,]+/);
  if (meaning !== 'record') return /^(no|none|false)$/i.test(text) ? undefined : from(meaning, ...words);
  if (stated !== undefined) return from(stated, ...words);
  if (/^\d+ \d+ \d [0-9a-f ]{40,}$/i.test(text)) return from('DS', ...words);
  return /^\d+ 3 \d+ \S{40}/.test(text) ? from('DNSKEY', ...words) : undefined;
}

function recordsOf(group: Group): Found[] {
  const [stated] = group.all('type').flatMap((field) => recordTypeOf(field) ?? []);
  if (stated !== undefined && !RECORD_TYPES.includes(stated)) return [];
  const fields = group.all('DS', 'DNSKEY', 'CDS', 'CDNSKEY', 'record', 'digest', 'publicKey');
  return fields.flatMap((field) => at(field.place, () => recordOf(field, group, stated)) ?? []);
}

/** Providers differ on whether an inactive key is served, and none says since when, so such a record is refused. */
function refuseInactive(states: readonly Field[], found: readonly Found[], wanted: number | undefined): void {
  if (!found.some(({ words }) => wanted !== TYPE.DS || words.includes('DS'))) return;
  for (const { value, place } of states) {
    if (NOT_IN_USE.test(value) || !IN_USE.test(value)) throw new KeysetError(FAULTS.inactive, place);
    if (wanted === TYPE.DS && /^pending$/i.test(value)) throw new KeysetError(FAULTS.pending, place);
  }
}

/** What a field says of whether a zone has a DS. */
interface Claim {
  zone: Name | undefined;
  signed: boolean;
  place: Place;
}

function unsignedIn(claims: readonly Claim[]): Translation['unsigned'] {
  const unsigned = new Set(claims.flatMap(({ zone, signed }) => (signed ? [] : [zone])));
  const isDenied = (zone: Name | undefined): boolean =>
    zone === undefined ? unsigned.size > 0 : unsigned.has(zone) || unsigned.has(undefined);
  const contrary = claims.find(({ zone, signed }) => signed && isDenied(zone));
  if (contrary) throw new KeysetError(FAULTS.contradiction, contrary.place);
  return [...unsigned];
}

function isDigestOrKey(word: string): boolean {
  if (/^[0-9a-f]{40,}$/i.test(word)) return true;
  return /^[A-Za-z0-9+/]{43,}={0,2}$/.test(word) && !word.startsWith('/') && /[A-Z]/.test(word) && /\d/.test(word);
}

/** Prose and unknown fields are passed over, so one that holds a digest or a key must not be among them. */
function refuseUnread(fields: readonly Field[], found: readonly Found[]): void {
  const read = found.map(({ words }) => words.join('').toLowerCase()).join(' ');
  const isUnread = (word: string): boolean => isDigestOrKey(word) && !read.includes(word.toLowerCase());
  const unknown = fields.filter(({ meaning }) => meaning === 'unknown' || meaning === 'record');
  const unread = unknown.find(({ value }) => value.split(/[\s,;:"'()]+/).some(isUnread));
  if (unread) throw new KeysetError(FAULTS.unread, unread.place);
}

/** Turns groups of fields into records. `wanted` is the type that the caller is after. */
export function translateFields(groups: readonly Field[][], wanted: number | undefined): Translation {
  const found: Found[] = [];
  const claims: Claim[] = [];
  const toBeRead: Field[] = [];
  const looseTags: Field[] = [];
  for (const fields of groups) {
    const group = new Group(fields);
    const records = recordsOf(group);
    const unfinished = group.all('signed').filter(({ value }) => /^(pending|fail)/i.test(value));
    refuseInactive([...group.all('state'), ...unfinished], records, wanted);
    found.push(...records);
    for (const { value, place } of group.all('signed'))
      claims.push({ zone: group.zone(), signed: !UNSIGNED.test(value), place });
    // A record of another type, such as a signature, has a key tag and base64 that are of no concern here.
    if (fields.some((field) => !RECORD_TYPES.includes(recordTypeOf(field) ?? 'DS'))) continue;
    for (const field of fields) toBeRead.push(field);
    if (records.length === 0) looseTags.push(...group.all('keyTag'));
  }
  refuseInactive(new Group(groups.flat()).all('service'), found, wanted);
  for (const { owner, words, place } of found)
    if (wanted === TYPE.DS && words.includes('DS')) claims.push({ zone: owner, signed: true, place });
  const unsigned = unsignedIn(claims);
  refuseUnread(toBeRead, found);
  const numbers = new Set(found.flatMap(({ words }) => words));
  const loneTag = looseTags.find(({ value }) => !numbers.has(value));
  if (loneTag) throw new KeysetError(FAULTS.loneTag, loneTag.place);
  // A record that names no zone belongs to the one that the others name, and not to the zone that was asked for.
  const owners = [...new Set(found.flatMap(({ owner }) => owner ?? []))];
  const ownerless = found.find(({ owner }) => owner === undefined);
  if (ownerless && owners.length > 1) throw new KeysetError(FAULTS.ownerless, ownerless.place);
  const entries = found.map(({ owner = owners[0] ?? '@', words, place }) => ({
    words: [owner, ...words],
    line: place.line ?? 1,
    indented: false,
  }));
  return { entries, unsigned };
}
