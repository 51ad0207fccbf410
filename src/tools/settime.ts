import { existsSync } from 'node:fs';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { clock, type Time, toCtime } from '../base/time.ts';
import { type Arguments, DRY_RUN, flag, HELP } from '../config/flags.ts';
import { keyBits } from '../crypto/public-key.ts';
import { filesOf, type KeyPair } from '../custody/key-pair.ts';
import { type Dnskey, isRevoked } from '../records/dnskey.ts';
import { type KeyEvent, stateOf } from '../records/key-dates.ts';
import { printError, printLines, warn } from '../system/terminal.ts';
import { followLink, wouldChange, writeFiles } from '../system/write.ts';
import {
  applyDates,
  DATE_FORMS,
  type DateEdits,
  DATES,
  linkSuccessor,
  parseDates,
  parseInterval,
  parseKeyTtl,
  predecessorOf,
  readNamedKey,
  succeeding,
  timingFlags,
  withInterval,
} from './dates.ts';

export const USAGE = {
  synopsis: 'settime [options] KEY',
  about: `Sets or prints a key's dates, in both of its files, or in the .key file where that is all there is.\n${DATE_FORMS}`,
  flags: [
    flag('-p', 'WHICH', 'Print dates: all, or any of C, P, A, R, I, D, Psync, Dsync, Pds and Dds.'),
    flag('-u', '', 'Print them as Unix times.'),
    flag('-f', '', 'Upgrade a key of the old format 1.2.'),
    flag('-E', 'MODULE', 'Accepted. Dates need no token.'),
    ...timingFlags(true),
    DRY_RUN,
    HELP,
  ],
  example: 'settime -I +30d -D +37d Kexample.com.+013+02371',
};

/** -p takes the letters of a date's flag: Psync for -P sync. */
const PRINTED = new Map<string, { event: KeyEvent; label: string }>([
  ['C', { event: 'Created', label: 'Created' }],
  ...DATES.map((date) => [date.name.replace(/[- ]/g, ''), date] as const),
]);

function dateLines({ timing }: KeyPair, args: Arguments): string[] {
  const lettersIn = (text: string): string[] =>
    /^all$/i.test(text) ? [...PRINTED.keys()] : (text.match(/[PD](sync|ds)|\S/g) ?? []);
  const wanted = args.all('-p').flatMap(lettersIn);
  const unknown = wanted.find((letters) => !PRINTED.has(letters));
  if (unknown !== undefined) throw new KeysetError(`${quoted(unknown)} is not a date that -p can print. See --help.`);
  const show = (time: Time | undefined): string =>
    time === undefined ? 'UNSET' : args.has('-u') ? String(time) : toCtime(time);
  const printed = [...PRINTED].filter(([letters]) => wanted.includes(letters));
  return printed.map(([, { event, label }]) => `${label}: ${show(timing[event])}`);
}

function checkSuccession(predecessor: Dnskey, key: Dnskey): void {
  const traits = (one: Dnskey): [string, unknown][] =>
    Object.entries({ name: one.owner, algorithm: one.algorithm, size: keyBits(one), flags: one.flags });
  const expected = new Map(traits(predecessor));
  const differing = traits(key).find(([trait, value]) => value !== expected.get(trait))?.[0];
  if (differing !== undefined)
    throw new KeysetError(`The key and its predecessor differ in ${differing}. Set the dates with -P and -A.`);
  if (predecessor.rdata.equals(key.rdata)) throw new KeysetError('A key cannot succeed itself.');
}

function editsOf(args: Arguments, pair: KeyPair, predecessor: KeyPair | undefined, now: Time): DateEdits {
  const given = parseDates(args, now);
  const interval = parseInterval(args);
  if (predecessor) checkSuccession(predecessor.key, pair.key);
  const edits = predecessor
    ? succeeding(predecessor, given, interval, interval === 0 ? 0 : now)
    : withInterval(given, interval, now);
  if (!args.has('-f')) return edits;
  const alone = Object.keys(edits).length === 0;
  return { ...(pair.half?.isLegacy && { Created: now }), ...(alone && { Publish: now, Activate: now }), ...edits };
}

export function main(args: Arguments): number {
  const pair = readNamedKey(args.operand('key'), args);
  const predecessor = predecessorOf(args);
  if (pair.half?.isLegacy && !args.has('-f'))
    throw new KeysetError('The key is in the old format 1.2, which has no dates. Add -f to upgrade it.', {
      file: `${pair.path}.private`,
    });
  const now = clock();
  const edits = editsOf(args, pair, predecessor, now);
  const isPublished = (): boolean => stateOf({ dnskey: pair.key, timing: pair.timing }, now).published;
  const wasPublished = isPublished();
  const ttl = args.last('-L');
  pair.half = pair.half?.upgraded();
  if (ttl !== undefined) pair.key.ttl = parseKeyTtl(ttl);
  if ('Revoke' in edits && isRevoked(pair.key)) warn('The key is already revoked, and no date changes that.');
  pair.timing = applyDates(pair.timing, edits, pair.key);
  if (wasPublished && !isPublished() && !('Delete' in edits))
    warn('With these dates the key is no longer published. If it is in use, add -P now -A now.');
  if (predecessor) linkSuccessor(predecessor, pair);
  const printed = dateLines(pair, args);
  const changed = Object.keys(edits).length > 0 || ttl !== undefined;
  const files = changed ? [pair, ...(predecessor?.half ? [predecessor] : [])].flatMap(filesOf) : [];
  const targets = files.map(followLink);
  const isDry = args.has('--dry-run');
  if (!isDry) writeFiles(targets);
  const told = isDry ? wouldChange(targets.map(({ path }) => path)) : files.map(({ path }) => path);
  if (changed && existsSync(`${pair.path}.state`))
    warn("The key has a .state file, which was not changed. BIND's dnssec-policy goes by that file.");
  if (typeof edits.DSPublish === 'number' && pair.half)
    printError(
      'note: as in BIND, -P ds is kept in the .private file alone. For checks that have only the .key file, set it where that file is alone.',
    );
  if (!changed && printed.length === 0) printError('note: nothing was changed. Add -p all to print the dates.');
  return printLines([...printed, ...told]);
}
