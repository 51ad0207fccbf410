// What keygen and keyfromlabel share: all of a new key but its numbers.
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { parseInteger, quoted } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import { algorithmOf, ECCGOST } from '../crypto/algorithms.ts';
import { rsaParts } from '../crypto/public-key.ts';
import type { KeyFields } from '../crypto/signer.ts';
import type { Timing } from '../keys/timing.ts';
import type { TokenSettings } from '../keys/token/tokens.ts';
import { formatUri, type Pkcs11Uri } from '../keys/token/uri.ts';
import {
  filesOf,
  HMAC_ALGORITHMS,
  type KeyPair,
  pairName,
  privateLinesOf,
  setPrivateField,
} from '../keyset/key-pair.ts';
import { type Dnskey, dnskeyRdata, PROTOCOL, REVOKE, RSAMD5, SEP, toDnskey, ZONE_KEY } from '../records/dnskey.ts';
import { parseZoneName, spellName } from '../records/name.ts';
import { algorithmName, algorithmNumber, TYPE } from '../records/types.ts';
import { writeFiles } from '../system/write.ts';
import { applyDates, parseDates, parseInterval, parseKeyTtl, succeeding, timingFlags, withInterval } from './dates.ts';
import { type Arguments, flag, HELP } from './flags.ts';
import { printLines, warn } from './terminal.ts';

export const DH = 2;
/** RFC 2535 §3.1.2. */
export const NO_KEY = 0xc000;
const USES: Record<string, number> = { AUTHCONF: 0, NOCONF: 0x4000, NOAUTH: 0x8000, NOAUTHCONF: NO_KEY };
const OWNERS: Record<string, number> = { ZONE: ZONE_KEY, HOST: 0x0200, ENTITY: 0x0200, USER: 0 };
const NSEC3_ALIASES = new Map([
  [3, 6],
  [5, 7],
]);

export const NEW_KEY_FLAGS = [
  flag('-3', '', 'Use the NSEC3 alias of RSASHA1 or DSA. Later algorithms need none.'),
  flag('-f', 'FLAG', 'Set the flag KSK or REVOKE.'),
  flag('-n', 'TYPE', 'The kind of owner: ZONE or OTHER, and for a KEY record ZONE, HOST, ENTITY or USER.'),
  flag('-c', 'CLASS', 'The class of the record. Default: IN.'),
  flag('-T', 'TYPE', 'The type of the record: DNSKEY or KEY.'),
  flag('-k', '', 'The same as -T KEY.'),
  flag('-t', 'USE', 'For a KEY record: AUTHCONF, NOAUTHCONF, NOAUTH or NOCONF.'),
  flag('-p', 'NUMBER', 'For a KEY record: the protocol. Default: 3.'),
  flag('-s', 'NUMBER', 'For a KEY record: the strength, from 0 to 15.'),
  flag('-C', '', 'Write the old format 1.2, without dates.'),
  flag('-G', '', 'Neither publish nor activate the key.'),
  flag('-E, --pkcs11-module', 'MODULE', 'The PKCS#11 provider library, or pkcs11 for SoftHSMv2.'),
  ...timingFlags(false),
  HELP,
];

/** A key that is still to get its algorithm's numbers. */
export interface Template extends Pick<KeyPair, 'spelling' | 'recordClass' | 'timing'> {
  folder: string;
  record: Pick<Dnskey, 'owner' | 'type' | 'ttl' | 'flags' | 'protocol'>;
  legacy: boolean;
  predecessor: KeyPair | undefined;
}

export function isTsig(algorithm: number | undefined): boolean {
  return algorithm === DH || HMAC_ALGORITHMS.has(algorithm ?? 0);
}

export function parseAlgorithm(args: Arguments): number | undefined {
  const text = args.last('-a');
  if (text === undefined) return undefined;
  if (/^RSA$/i.test(text)) throw new KeysetError('RSA is the old name of RSAMD5, which is retired. Use RSASHA256.');
  const number =
    [...HMAC_ALGORITHMS].find(([, { name }]) => name === text.toUpperCase().replace('-', '_'))?.[0] ??
    algorithmNumber(text);
  if (number === ECCGOST)
    throw new KeysetError('ECCGOST keys are not made: RFC 9906 retires the algorithm. Use ECDSAP256SHA256.');
  if (number === undefined || !(algorithmOf(number) ?? isTsig(number)))
    throw new KeysetError(`${quoted(text)} is not an algorithm that keys can be made for. See --help.`);
  if (!args.has('-3')) return number;
  if (number === RSAMD5 || isTsig(number))
    throw new KeysetError(`${quoted(text)} cannot be used with NSEC3. Leave out -3, or choose another algorithm.`);
  return NSEC3_ALIASES.get(number) ?? number;
}

function choose<T>(choices: Record<string, T>, text: string, what: string): T {
  const value = Object.entries(choices).find(([name]) => name === text.toUpperCase())?.[1];
  if (value === undefined)
    throw new KeysetError(`${quoted(text)} is not ${what}. Use ${Object.keys(choices).join(', ')}.`);
  return value;
}

/** The flags that -f sets. BIND reads only their first letters. */
function marksOf(args: Arguments): number {
  const mark = (text: string): number =>
    choose({ KSK: SEP, REVOKE }, text.replace(/^k.*/i, 'KSK').replace(/^r.*/i, 'REVOKE'), 'a flag');
  return args.all('-f').reduce((flags, text) => flags | mark(text), 0);
}

function recordOf(args: Arguments, algorithm: number | undefined): Pick<Dnskey, 'type' | 'flags' | 'protocol'> {
  const chosen = choose({ DNSKEY: TYPE.DNSKEY, KEY: TYPE.KEY }, args.last('-T') ?? 'DNSKEY', 'a record type');
  const protocol = parseInteger(args.last('-p') ?? String(PROTOCOL), 255, 'The protocol (-p)');
  const strength = parseInteger(args.last('-s') ?? '0', 15, 'The strength (-s)');
  const marks = marksOf(args);
  if (chosen === TYPE.DNSKEY && !args.has('-k') && !isTsig(algorithm)) {
    if (protocol !== PROTOCOL) throw new KeysetError(`A DNSKEY has protocol ${PROTOCOL}. Leave out -p, or add -T KEY.`);
    const owner = choose({ ZONE: ZONE_KEY, OTHER: 0 }, args.last('-n') ?? 'ZONE', 'a kind of owner for a DNSKEY');
    return { type: TYPE.DNSKEY, protocol, flags: owner && owner | marks };
  }
  const kind = args.last('-n') ?? (HMAC_ALGORITHMS.has(algorithm ?? 0) ? 'HOST' : undefined);
  if (kind === undefined) throw new KeysetError('A KEY record needs -n, with ZONE, HOST, ENTITY or USER.');
  const owner = choose(OWNERS, kind, 'a kind of owner for a KEY');
  if (owner === ZONE_KEY && isTsig(algorithm))
    throw new KeysetError('A DH or HMAC key cannot be a zone key. Use -n HOST or -n USER.');
  const flags = owner | strength | choose(USES, args.last('-t') ?? 'AUTHCONF', 'a use');
  if ((flags & NO_KEY) === NO_KEY && strength > 0)
    throw new KeysetError('A NOAUTHCONF record holds no key, so it has no strength. Leave out -s.');
  return { type: TYPE.KEY, protocol, flags };
}

function timingOf(args: Arguments, flags: number, predecessor: KeyPair | undefined, now: Time): Timing {
  const [given, interval] = [parseDates(args, now), parseInterval(args)];
  if (predecessor && (args.has('-G') || args.has('-C')))
    throw new KeysetError('-S sets dates, so it cannot be used with -G or -C.');
  const unscheduled = interval > 0 && typeof given.Publish !== 'number' && typeof given.Activate !== 'number';
  const edits = predecessor
    ? succeeding(predecessor, given, interval, now)
    : withInterval(unscheduled ? { ...given, Publish: now } : given, interval, now);
  if (args.has('-C')) {
    if (Object.keys(edits).length > 0 || args.has('-G'))
      throw new KeysetError('-C writes no dates, so it cannot be used with -P, -A, -R, -I, -D, -i or -G.');
    return {};
  }
  if (args.has('-G') && typeof (edits.Publish ?? edits.Activate) === 'number')
    throw new KeysetError('-G cannot be used with -P, -A or -i.');
  const defaults = args.has('-G') ? {} : { Publish: edits.Activate ?? now, Activate: now };
  return applyDates({ Created: now, ...defaults }, edits, { flags });
}

export function templateOf(
  args: Arguments,
  algorithm: number | undefined,
  predecessor: KeyPair | undefined,
  now: Time,
): Template {
  const spell = (name: string): string => (name.includes('://') ? parseZoneName(name) : spellName(name));
  const spelling = predecessor?.spelling ?? spell(args.operand('name'));
  const record = predecessor
    ? { ...predecessor.key, flags: predecessor.key.flags | marksOf(args) }
    : recordOf(args, algorithm);
  const recordClass =
    predecessor?.recordClass ??
    choose({ IN: 'IN', CH: 'CH', CHAOS: 'CH', HS: 'HS', HESIOD: 'HS' }, args.last('-c') ?? 'IN', 'a class');
  return {
    folder: args.last('-K') ?? '.',
    spelling,
    recordClass,
    record: { ...record, owner: spelling.toLowerCase(), ttl: parseKeyTtl(args.last('-L') ?? 'none') },
    timing: timingOf(args, record.flags, predecessor, now),
    legacy: args.has('-C'),
    predecessor,
  };
}

export function keyOf(
  { record: { owner, type, ttl, flags, protocol } }: Template,
  algorithm: number,
  publicKey: Buffer,
): Dnskey {
  return toDnskey({ owner, type, ttl, rdata: dnskeyRdata(flags, protocol, algorithm, publicKey) });
}

export function tokenSettingsOf(args: Arguments, uri: Pkcs11Uri): TokenSettings {
  const engine = args.last('-E');
  return {
    module: engine === undefined || engine === 'pkcs11' ? uri.modulePath : engine,
    pin: process.env.PKCS11_PIN || undefined,
  };
}

/** The fields of a .private file whose key stays in a token. BIND ends each text with a NUL. */
export function labelFields({ algorithm, publicKey }: Dnskey, label: string, uri: Pkcs11Uri): KeyFields {
  if (uri.pinValue !== undefined)
    warn(
      'The pin-value is dropped, so that the PIN is not written to disk. To sign, give it as PKCS11_PIN or pkcs11-pin.',
    );
  const stored = uri.pinValue === undefined && uri.modulePath === undefined ? label : formatUri(uri);
  const rsa = algorithmOf(algorithm)?.family === 'rsa' ? rsaParts(publicKey) : undefined;
  const numbers: [string, Buffer][] = rsa
    ? [
        ['Modulus', rsa.modulus],
        ['PublicExponent', rsa.exponent],
      ]
    : [];
  return new Map([...numbers, ['Engine', Buffer.from('pkcs11\0')], ['Label', Buffer.from(`${stored}\0`)]]);
}

/** Writes both files and prints their name. It never overwrites. */
export function writeNewKey(template: Template, key: Dnskey, fields: KeyFields): number {
  const { folder, predecessor, legacy } = template;
  const name = HMAC_ALGORITHMS.get(key.algorithm)?.name ?? algorithmName(key.algorithm);
  const privateLines = privateLinesOf(key.algorithm, name.replace(/^RSAMD5$/, 'RSA'), fields, legacy);
  const pair = { ...template, path: join(folder, pairName(key)), key, notes: [], privateLines };
  if (predecessor) {
    setPrivateField(pair, 'Predecessor', predecessor.key.keyTag);
    setPrivateField(predecessor, 'Successor', key.keyTag);
  }
  writeFiles(filesOf(pair), { exclusive: true, replacing: predecessor?.privateLines ? filesOf(predecessor) : [] });
  if (algorithmOf(key.algorithm)?.standing === 'forbidden')
    warn(`${name} is deprecated, and must no longer be used for signing (RFC 9904, RFC 9905). Prefer ECDSAP256SHA256.`);
  if (name === 'HMAC_MD5')
    warn('HMAC-MD5 is deprecated, and must no longer be used (RFC 8945 §6). Prefer HMAC-SHA256.');
  if (key.algorithm === DH) warn('DH keys are deprecated: current name servers no longer use them for TKEY.');
  return printLines([pairName(key)]);
}
