// The flags that keygen and keyfromlabel share, and the values that they stand for.
import { KeysetError } from '../base/error.ts';
import { parseInteger, quoted } from '../base/text.ts';
import { clock, type Time } from '../base/time.ts';
import { type Arguments, DRY_RUN, flag, HELP } from '../config/flags.ts';
import { algorithmOf, algorithmWarnings, HMAC_ALGORITHMS, isTsig, nsec3Algorithm } from '../crypto/algorithms.ts';
import { filesOf, type KeyPair } from '../custody/key-pair.ts';
import type { TokenSettings } from '../custody/token/tokens.ts';
import { type Dnskey, PROTOCOL, REVOKE, SEP, ZONE_KEY } from '../records/dnskey.ts';
import type { Timing } from '../records/key-dates.ts';
import { type KeyTemplate, pairName } from '../records/key-file.ts';
import { parseZoneName, spellName } from '../records/name.ts';
import { algorithmNumber, TYPE } from '../records/types.ts';
import { printLines, warn } from '../system/terminal.ts';
import { followLink, wouldChange, writeFiles } from '../system/write.ts';
import {
  applyDates,
  linkSuccessor,
  parseDates,
  parseInterval,
  parseKeyTtl,
  succeeding,
  timingFlags,
  withInterval,
} from './dates.ts';

/** RFC 2535 §3.1.2. */
const NO_KEY = 0xc000;
const USES: Record<string, number> = { AUTHCONF: 0, NOCONF: 0x4000, NOAUTH: 0x8000, NOAUTHCONF: NO_KEY };
const OWNERS: Record<string, number> = { ZONE: ZONE_KEY, HOST: 0x0200, ENTITY: 0x0200, USER: 0 };
const CLASSES = { IN: 'IN', CH: 'CH', CHAOS: 'CH', HS: 'HS', HESIOD: 'HS' };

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
  DRY_RUN,
  HELP,
];

export function holdsNoKey(flags: number): boolean {
  return (flags & NO_KEY) === NO_KEY;
}

export function parseAlgorithm(args: Arguments): number | undefined {
  const text = args.last('-a');
  if (text === undefined) return undefined;
  if (/^RSA$/i.test(text)) throw new KeysetError('RSA is the old name of RSAMD5, which is retired. Use RSASHA256.');
  const number =
    [...HMAC_ALGORITHMS].find(([, { name }]) => name === text.toUpperCase().replace('-', '_'))?.[0] ??
    algorithmNumber(text);
  if (number === undefined || !(algorithmOf(number) ?? isTsig(number)))
    throw new KeysetError(`${quoted(text)} is not an algorithm that keys can be made for. See --help.`);
  if (!args.has('-3')) return number;
  const alias = nsec3Algorithm(number);
  if (alias === undefined)
    throw new KeysetError(`${quoted(text)} cannot be used with NSEC3. Leave out -3, or choose another algorithm.`);
  return alias;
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
  if (holdsNoKey(flags) && strength > 0)
    throw new KeysetError('A NOAUTHCONF record holds no key, so it has no strength. Leave out -s.');
  return { type: TYPE.KEY, protocol, flags };
}

function timingOf(args: Arguments, flags: number, predecessor: KeyPair | undefined, now: Time): Timing {
  const given = parseDates(args, now);
  const interval = parseInterval(args);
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

export function templateOf(args: Arguments, algorithm: number | undefined, predecessor?: KeyPair): KeyTemplate {
  const spell = (name: string): string => (name.includes('://') ? parseZoneName(name) : spellName(name));
  const owner = predecessor?.spelling ?? spell(args.operand('name'));
  const { type, flags, protocol } = predecessor
    ? { ...predecessor.key, flags: predecessor.key.flags | marksOf(args) }
    : recordOf(args, algorithm);
  const recordClass = predecessor?.recordClass ?? choose(CLASSES, args.last('-c') ?? 'IN', 'a class');
  const ttl = parseKeyTtl(args.last('-L') ?? 'none');
  const timing = timingOf(args, flags, predecessor, clock());
  const folder = args.last('-K') ?? '.';
  return { folder, owner, type, flags, protocol, recordClass, ttl, timing, legacy: args.has('-C') };
}

export function tokenOf(args: Arguments): TokenSettings {
  const engine = args.last('-E');
  return { module: engine === 'pkcs11' ? undefined : engine, softhsmToken: args.last('--softhsm-token') };
}

/** Overwrites nothing but the predecessor's files: each of the two .private files gets the other key's tag. */
export function writeNewKey(pair: KeyPair, predecessor: KeyPair | undefined, args: Arguments): number {
  if (predecessor) linkSuccessor(predecessor, pair);
  const replacing = predecessor?.half ? filesOf(predecessor).map(followLink) : [];
  algorithmWarnings(pair.key.algorithm).forEach(warn);
  if (args.has('--dry-run')) return printLines(wouldChange([...filesOf(pair), ...replacing].map(({ path }) => path)));
  writeFiles(filesOf(pair), { exclusive: true, replacing });
  return printLines([pairName(pair.key)]);
}
