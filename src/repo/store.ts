import { join, resolve } from 'node:path';
import { at, formatPlace, isolate, KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { cached, groupBy, lastOf, uniqueBy } from '../base/lists.ts';
import { decodeLines, quoted } from '../base/text.ts';
import { checkEdwardsKeys, keyPairId, type PublicKey } from '../crypto/public-key.ts';
import { isRevoked, makeDnskey, sameKey, SEP, ZONE_KEY } from '../records/dnskey.ts';
import { binaryFault, RAW_ZONE } from '../records/formats.ts';
import { datesDiffer, datesOfPair, hasDates, type Timing } from '../records/key-dates.ts';
import { besideKey, ENCRYPTED_SUFFIX } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import { rolloverNoteIn } from '../records/rollover-note.ts';
import { keysIn, type SectionFile } from '../records/sections.ts';
import { sameRecords } from '../records/types.ts';
import { readUnlocked, type Tree } from '../system/tree.ts';
import { isNamedSigned, isStateFile, kindOfName, zoneOfName } from '../zone/file-names.ts';
import type { KeyStore, PrivateFileFacts, StoredFile, StoredKey, StoredZone } from '../zone/files.ts';
import { findFiles, type FoundFile, keyFilesIn } from './find-files.ts';
import { includeFrom, openText, readKeys } from './read.ts';
import { addSections, kindOfFile, readSectionFile } from './section-store.ts';
import { COPY_AGAIN, parseStateFile, saysHidden } from './state-file.ts';

export interface StoreOptions {
  prefix: string;
  /** The one zone that was asked for, if there is exactly one. */
  zone: Name | undefined;
  workspace: string | undefined;
  /** Take the bare public keys, without dates or private halves. */
  undated?: boolean | undefined;
  /** From custody, which alone reads a .private file. */
  describePrivateFile: (tree: Tree, file: string) => PrivateFileFacts;
}

function beside(keyFile: string, extension: string): string {
  return keyFile.replace(/\.key$/i, extension);
}

/** Adds what the .private and .private.age files beside a .key file say. */
function withPrivateFiles(tree: Tree, key: StoredKey, { describePrivateFile }: StoreOptions): StoredKey {
  if (!/\.key$/i.test(key.dnskey.place?.file ?? '')) return key;
  const encrypted = tree.kind(besideKey(key.dnskey, ENCRYPTED_SUFFIX)) === 'file';
  const file = besideKey(key.dnskey, '.private');
  const kind = tree.kind(file);
  if (kind !== 'file') return { ...key, encrypted, privateFile: kind && 'locked' };
  const { holds, timing } = describePrivateFile(tree, file);
  const otherDates = datesDiffer(key.timing, timing) ? "the .key file's comments" : undefined;
  return { ...key, encrypted, privateFile: holds, timing: datesOfPair(key.timing, timing), otherDates };
}

function stateLines(tree: Tree, file: string): string[] {
  const bytes = readUnlocked(tree, file);
  if (bytes) return [...decodeLines([bytes], file)];
  throw new KeysetError(
    'The file is encrypted, or may not be read, and only it says what its key does. It holds no secret, so make it readable.',
    { file },
  );
}

function withStateFile(tree: Tree, key: StoredKey): StoredKey {
  const keyFile = key.dnskey.place?.file ?? '';
  const file = beside(keyFile, '.state');
  if (file === keyFile || tree.kind(file) !== 'file') return key;
  const read = parseStateFile(stateLines(tree, file), file, key.dnskey);
  return read ? { ...key, ...read, planned: key.timing, otherDates: undefined } : key;
}

/** A .state file is read with its .key file, so one that is left alone stands for a key that would be missed. */
function refuseLoneState(tree: Tree, file: string, owners: Set<Name>): void {
  if (tree.kind(file.replace(/state$/, 'key')) === 'file') return;
  const zone = zoneOfName(file);
  if (zone !== undefined) owners.add(zone);
  if (!saysHidden(stateLines(tree, file), file))
    throw new KeysetError(`The key is in use by this state, and its .key file is missing. ${COPY_AGAIN}`, { file });
}

/** BIND's inline signing writes its .signed files so. */
function isRawZone(tree: Tree, path: string): boolean {
  const [first] = tree.read(path);
  return binaryFault(first) === RAW_ZONE;
}

/** `alone` says that the user named this file, and no other. */
type FileOptions = StoreOptions & { alone: boolean };

async function readFile(tree: Tree, file: FoundFile, options: FileOptions, owners: Set<Name>): Promise<StoredFile[]> {
  const { path, named } = file;
  if (path.endsWith('.age'))
    throw new KeysetError('This is an encrypted file, where public keys belong. Give the .key file.', { file: path });
  const byName = kindOfName(path, options.prefix);
  const suggested = options.alone && options.zone !== undefined ? options.zone : zoneOfName(path, options.prefix);
  if (suggested !== undefined && byName !== undefined) owners.add(suggested);
  const comments: string[] = [];
  const zones = readKeys(openText(tree, path), {
    // "zone.db" suggests nothing, but among other files "db.example.com" says more than the zone that was asked for.
    zone: suggested !== undefined && /\..+\./.test(suggested) ? suggested : (options.zone ?? suggested),
    include: includeFrom(tree, options.workspace),
    onZone: (zone) => owners.add(zone),
    onComment: path.endsWith('.key') ? (comment) => comments.push(comment) : undefined,
  });
  // A KEY record (TSIG or SIG(0)) is no zone key, but a key file with no record at all has lost one.
  const lost =
    zones.length === 0 &&
    (byName !== 'zone' || isNamedSigned(path)) &&
    ![...openText(tree, path).lines].some((line) => /^[^;]*\sKEY\s/i.test(line));
  if (zones.length === 0 && (named || lost))
    throw new KeysetError('The file has no DNSKEY record. Give a K*.key file, a keyset or a zone file with its keys.', {
      file: path,
    });
  await checkEdwardsKeys(zones.flatMap(({ keys }) => keys));
  return zones.map((records) => ({
    ...records,
    path,
    kind: records.wholeZone ? 'zone' : records.rrsigs.length > 0 || byName === 'keyset' ? 'keyset' : 'key',
    stored: records.keys.map((dnskey) => {
      if (options.undated) return { dnskey, timing: {} };
      const note = at({ file: path }, () => rolloverNoteIn(comments));
      const key = { dnskey, timing: records.dates.get(dnskey) ?? {}, note };
      return withStateFile(tree, withPrivateFiles(tree, key, options));
    }),
  }));
}

function holdsSections(tree: Tree, path: string, prefix: string): boolean {
  const kind = kindOfName(path, prefix);
  return kind === 'sections' || (kind !== 'key' && !path.endsWith('.age') && kindOfFile(tree, path) !== undefined);
}

function bareKeys({ zone, path, sections }: SectionFile): StoredFile {
  const keys = keysIn(sections);
  const stored = keys.map((dnskey) => ({ dnskey, timing: {} }));
  return { zone, path, keys, stored, kind: 'key', rrsigs: [], dates: new Map(), wholeZone: false };
}

/** `dnssec-revoke` leaves a key's old files beside its new ones, and a zone file may repeat a key file's record. */
function mergeKeys(keys: readonly StoredKey[]): StoredKey[] {
  const merged: StoredKey[] = [];
  for (const key of keys) {
    const index = merged.findIndex((other) => sameKey(other.dnskey, key.dnskey));
    const earlier = merged[index];
    if (!earlier) merged.push(key);
    else if (isRevoked(earlier.dnskey) !== isRevoked(key.dnskey)) merged[index] = isRevoked(key.dnskey) ? key : earlier;
    else if (!earlier.states !== !key.states) merged[index] = key.states ? key : earlier;
    else if (!hasDates(earlier.timing) && (hasDates(key.timing) || key.privateFile || key.encrypted))
      merged[index] = key;
    else if (datesDiffer(earlier.timing, key.timing)) {
      const other = earlier.dnskey.place ? formatPlace(earlier.dnskey.place) : 'another file';
      throw new KeysetError(
        `Key ${key.dnskey.keyTag} is also in ${other}, with other dates. Keep one of the two.`,
        key.dnskey.place,
      );
    }
  }
  if (merged.length <= LIMITS.keysPerZone) return merged;
  throw new KeysetError(`The zone has more keys than the limit of ${LIMITS.keysPerZone}.`, lastOf(merged).dnskey.place);
}

/** Key files and unsigned zone files are what a signer reads; signed zones, then keysets, stand in where there are none. */
function chooseSources(files: readonly StoredFile[]): StoredZone {
  const inputs = files.filter(({ kind, rrsigs }) => kind !== 'keyset' && rrsigs.length === 0);
  const keysets = files.filter(({ kind }) => kind === 'keyset');
  const signedZones = files.filter(({ kind, rrsigs }) => kind === 'zone' && rrsigs.length > 0);
  const sources = [inputs, signedZones, keysets].find(({ length }) => length > 0) ?? [];
  const [first] = sources;
  const rival = sources === inputs ? undefined : sources.find(({ keys }) => !sameRecords(keys, first?.keys ?? []));
  if (rival)
    throw new KeysetError(
      `This file and ${first?.path ?? ''} hold different key sets for ${rival.zone} Give only one of them.`,
      rival.keys[0]?.place,
    );
  return {
    keys: mergeKeys(sources.flatMap(({ stored }) => stored)),
    signedSources: sources.filter(({ rrsigs }) => rrsigs.length > 0),
    copies: [keysets, signedZones].filter((group) => group !== sources).flat(),
    zoneFiles: files.filter((file) => file.signedZone === true || signedZones.includes(file)),
  };
}

/** Reads the public keys and their dates. Private keys are noted, and not yet used. */
export async function loadKeyStore(tree: Tree, patterns: readonly string[], options: StoreOptions): Promise<KeyStore> {
  const store: KeyStore = { zones: new Map(), problems: [], unmatched: [] };
  const found = new Map<string, FoundFile[]>();
  const choice = keyFilesIn(tree, options.prefix);
  for (const pattern of patterns)
    await isolate(store.problems, [], async () => found.set(pattern, await findFiles(tree, pattern, choice)));
  const all = uniqueBy([...found.values()].flat(), ({ path }) => resolve(path));
  store.paths = new Set(all.map(({ path }) => path));
  tree.prefetch?.(all.flatMap(({ path }) => [path, beside(path, '.private'), beside(path, '.state')]));

  const byZone = new Map<Name, StoredFile[]>();
  const keyless = new Set<string>();
  const sectionFiles: SectionFile[] = [];
  for (const file of all) {
    const owners = new Set<Name>();
    await isolate(store.problems, owners, async () => {
      if (isStateFile(file.path)) {
        keyless.add(file.path);
        if (!options.undated) refuseLoneState(tree, file.path, owners);
        return;
      }
      if (!file.named && kindOfName(file.path, options.prefix) !== 'key' && isRawZone(tree, file.path)) {
        (store.raw ??= []).push(file.path);
        keyless.add(file.path);
        return;
      }
      if (holdsSections(tree, file.path, options.prefix)) {
        const one = await readSectionFile(tree, file.path, owners);
        if (options.undated) cached(byZone, one.zone, () => []).push(bareKeys(one));
        else sectionFiles.push(one);
        return;
      }
      const read = await readFile(tree, file, { ...options, alone: all.length === 1 && file.named }, owners);
      for (const one of read) cached(byZone, one.zone, () => []).push(one);
      for (const { zone, unnamed } of read) if (unnamed) (store.unnamed ??= []).push({ ...file, zone, unnamed });
      if (read.length === 0) keyless.add(file.path);
    });
  }
  for (const [zone, files] of byZone)
    await isolate(store.problems, [zone], () => store.zones.set(zone, chooseSources(files)));
  for (const file of sectionFiles) await isolate(store.problems, [file.zone], () => addSections(store, file));
  // A shell's K* names the .state files beside their keys.
  const isBesideKey = (pattern: string): boolean =>
    isStateFile(pattern) && all.some(({ path }) => path !== join(pattern) && beside(path, '.state') === join(pattern));
  for (const [pattern, files] of found)
    if (files.every(({ path }) => keyless.has(path)) && !isBesideKey(pattern)) store.unmatched.push(pattern);
  return store;
}

export function unmatchedError(pattern: string): KeysetError {
  return new KeysetError(
    `${quoted(pattern)} matches no file with a DNSKEY record. Check the path. A folder gives its K*.key, keyset-* and zone files, requests and responses; add /** for its subfolders.`,
    { file: 'keys' },
  );
}

/** With no public keys at all, each key that an input gave stands for a KSK of the zone. */
export function zoneOfGivenKeys(zone: Name, given: readonly (PublicKey & { timing: Timing })[]): StoredZone {
  const keys = uniqueBy(given, keyPairId).map(({ algorithm, publicKey, timing }) => ({
    dnskey: makeDnskey(zone, ZONE_KEY | SEP, algorithm, publicKey),
    timing,
  }));
  return { keys, signedSources: [], copies: [] };
}

/** Gives a key that has no dates those that came with its private half. Returns the given keys that fit no DNSKEY. */
export function addGivenDates<T extends PublicKey & { timing: Timing }>(store: KeyStore, given: readonly T[]): T[] {
  if (given.length === 0) return [];
  const keys = [...store.zones.values()].flatMap((zone) => zone.keys);
  const byPair = groupBy(keys, ({ dnskey }) => keyPairId(dnskey));
  for (const one of given) {
    for (const key of byPair.get(keyPairId(one)) ?? []) {
      if (key.states) continue;
      if (!hasDates(key.timing)) key.timing = one.timing;
      else if (datesDiffer(one.timing, key.timing)) key.otherDates = 'the secret';
    }
  }
  // A file that could not be read may have held the DNSKEY.
  return store.problems.length > 0 ? [] : given.filter((one) => !byPair.has(keyPairId(one)));
}
