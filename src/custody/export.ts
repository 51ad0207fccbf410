// From a folder of keys, as a repository keeps them, to the pairs of files that `dnssec-signzone -S` takes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { groupBy } from '../base/lists.ts';
import { quoted } from '../base/text.ts';
import type { Time } from '../base/time.ts';
import { keyPairId } from '../crypto/public-key.ts';
import type { KeyFields } from '../crypto/signer.ts';
import { ENCRYPTED_SUFFIX } from './age.ts';
import { keyAlgorithmName } from '../crypto/key-algorithms.ts';
import { FORMAT_FIELD, parsePrivateFile, type PrivateFile } from './private-file.ts';
import { identitiesIn, parseSecret } from './secret.ts';
import { datesForBind, datesToPublish, hasDates, stateOf, type Timing, type ZoneKey } from '../records/key-dates.ts';
import { type OpenedKey, openEncrypted, openPrivate, refuseOtherKey } from './encrypted.ts';
import { isExported, refuseForeign, refuseTarget, type TargetChanges, updateTarget } from './export-target.ts';
import { kindOfName, KEYSET_PREFIX, zoneOfName } from '../zone/file-names.ts';
import { type KeyPair, pairName, privateLinesOf, readKeyPair, setPrivateField } from './key-pair.ts';
import { isolate, type Problem } from '../base/problems.ts';
import { rolloverNoteIn } from '../records/rollover-note.ts';
import { fitsNothing } from './signers.ts';
import { type Dnskey, hasKey, isSep } from '../records/dnskey.ts';
import type { Name } from '../records/name.ts';
import { TYPE } from '../records/types.ts';
import { readBytes, readText } from '../system/files.ts';
import { workingTree } from '../system/tree.ts';
import { datesFrom, rolesAt } from '../timeline/roles.ts';

const SECRET = 'private-keys';

export interface ExportSettings {
  from: string;
  to: string;
  /** None stands for every zone of `from`. */
  zones: readonly Name[];
  privateKeys: string | undefined;
  now: Time;
}

export interface UnopenedKey {
  pair: KeyPair;
  encrypted: boolean;
  /** The target has its private half from an earlier run. */
  kept: boolean;
  /** By the dates, it signs the zone's data now or later. */
  signsData: boolean;
  /** BIND would sign the key set with another KSK alone, and so not stop, though the DS may be for this one. */
  passedOver: boolean;
}

export interface Exported extends TargetChanges {
  unopened: UnopenedKey[];
  /** The given keys that fit no file. A rollover removes a key's files, and that must not stop the signer. */
  unused: KeysetError[];
  /** The target's files of these zones were left as they are. */
  problems: Problem[];
}

interface Secrets {
  identities: string[];
  keys: (OpenedKey & Pick<PrivateFile, 'timing' | 'place'>)[];
}

async function readSecrets(secret: string | undefined): Promise<Secrets> {
  if (secret === undefined) return { identities: [], keys: [] };
  const keys = parseSecret(secret, SECRET).map(async (file) => {
    const opened = await openPrivate(file);
    if (!opened) throw new KeysetError('This .private file holds no key. Put it beside its .key file.', file.place);
    return { ...opened, timing: file.timing, place: file.place };
  });
  return { keys: await Promise.all(keys), identities: identitiesIn(secret, SECRET) };
}

async function readSource(from: string, problems: Problem[]): Promise<KeyPair[]> {
  const names = [...workingTree().list(from).keys()].filter((name) => kindOfName(name, KEYSET_PREFIX) === 'key');
  const pairs: KeyPair[] = [];
  for (const name of names.sort())
    await isolate(problems, [zoneOfName(name) ?? []].flat(), () => pairs.push(readKeyPair(name, from)));
  // A KEY record (TSIG or SIG(0)) is no zone key.
  return pairs.filter(({ key }) => key.type === TYPE.DNSKEY);
}

/** The lines of a pair's own .private file, where that has the key or its label. */
async function usableLines({ path, key, privateLines }: KeyPair): Promise<string[] | undefined> {
  if (!privateLines) return undefined;
  const file = `${path}.private`;
  const parsed = parsePrivateFile(readText(file), { file, line: 1 });
  const opened = await openPrivate(parsed);
  if (opened) refuseOtherKey(opened, key, file);
  return opened || parsed.label !== undefined ? privateLines : undefined;
}

function linesOf({ algorithm }: Dnskey, fields: KeyFields): string[] {
  return privateLinesOf(algorithm, keyAlgorithmName(algorithm), fields, false);
}

/** The pair with its private half, from wherever that is. It has no `privateLines` if it cannot be opened. */
async function opened(pair: KeyPair, { identities, keys }: Secrets): Promise<KeyPair> {
  if (existsSync(`${pair.path}.state`)) {
    throw new KeysetError(
      "BIND's dnssec-policy keeps this key, and its states outrank the dates. Leave its zone out.",
      {
        file: `${pair.path}.state`,
      },
    );
  }
  if (pair.datesDiffer) {
    throw new KeysetError(
      'Its .key file has other dates, and those may be the ones that were checked. Make them agree, or move this file out of the folder and give it in DNSSEC_PRIVATE_KEYS.',
      { file: `${pair.path}.private` },
    );
  }
  const given = keys.find(({ signer }) => keyPairId(signer) === keyPairId(pair.key));
  const timing: Timing = hasDates(pair.timing) ? pair.timing : (given?.timing ?? {});
  const own = await usableLines(pair);
  if (own) return { ...pair, timing, privateLines: own };
  const path = pair.path + ENCRYPTED_SUFFIX;
  const file = { path, read: () => readBytes(path) };
  const key = given ?? (existsSync(path) ? await openEncrypted(file, pair.key, identities) : undefined);
  return { ...pair, timing, privateLines: key && linesOf(pair.key, key.fields) };
}

function zoneKeyOf({ key, timing }: KeyPair): ZoneKey {
  return { dnskey: key, timing };
}

function dataSignersFrom(pairs: readonly KeyPair[], now: Time): Dnskey[] {
  const keys = pairs.map(zoneKeyOf);
  const unseen = { keys: [], signers: [], dataSigners: undefined, unlisted: [], otherSigners: [] };
  // A rollover's new ZSK gets its start only once it is served, and must not be served if it cannot sign.
  const successors = pairs.filter(
    ({ key, timing, notes }) =>
      rolloverNoteIn(notes) && !isSep(key) && (timing.Activate ?? timing.Delete) === undefined,
  );
  const dated = datesFrom(keys, now).flatMap((time) => {
    const { dataSigners, signers } = rolesAt({ keys }, time, now, unseen);
    return dataSigners ?? signers;
  });
  return [...dated, ...successors.map(({ key }) => key)];
}

function signsBeside(pair: KeyPair, others: readonly KeyPair[], now: Time): boolean {
  const signsAt = (one: KeyPair, time: Time): boolean => isSep(one.key) && stateOf(zoneKeyOf(one), time).active;
  return datesFrom([pair, ...others].map(zoneKeyOf), now).some(
    (time) => signsAt(pair, time) && others.some((other) => signsAt(other, time)),
  );
}

/** A run that lacks a secret must not take a working key from the signer. */
async function earlierLines(path: string, key: Dnskey): Promise<string[] | undefined> {
  const earlier = isExported(path) ? readKeyPair(path, undefined) : undefined;
  return earlier?.key.rdata.equals(key.rdata) ? usableLines(earlier) : undefined;
}

/** As `dnssec-importkey` writes a key that is kept elsewhere. BIND would sign with one that it has to revoke itself. */
function publicOnly(pair: KeyPair, { to, now }: ExportSettings): KeyPair {
  const { dnskey: key } = stateOf({ dnskey: pair.key, timing: pair.timing }, now);
  const privateLines = [...linesOf(key, new Map()), 'External:'];
  return { ...pair, key, path: join(to, pairName(key)), timing: datesToPublish(pair.timing), privateLines };
}

async function exportZone(
  source: readonly KeyPair[],
  secrets: Secrets,
  settings: ExportSettings,
): Promise<{ pairs: KeyPair[]; unopened: UnopenedKey[] }> {
  const all = await Promise.all(source.map((pair) => opened(pair, secrets)));
  const dataSigners = dataSignersFrom(all, settings.now);
  const pathOf = ({ key }: KeyPair): string => join(settings.to, pairName(key));
  const lines = await Promise.all(all.map(async (pair) => pair.privateLines ?? earlierLines(pathOf(pair), pair.key)));
  const usable = all.filter((_, index) => lines[index]);
  const pairs: KeyPair[] = [];
  const unopened: UnopenedKey[] = [];
  for (const [index, pair] of all.entries()) {
    const path = pathOf(pair);
    const privateLines = lines[index];
    const made = privateLines
      ? { ...pair, path, privateLines, timing: datesForBind(pair.timing) }
      : publicOnly(pair, settings);
    setPrivateField(made, FORMAT_FIELD, 'v1.3');
    refuseForeign(made.path);
    if (pairs.some((other) => other.path === made.path)) {
      throw new KeysetError(`Another file has a key of this name, algorithm and tag. Keep one of the two.`, {
        file: `${pair.path}.key`,
      });
    }
    pairs.push(made);
    if (pair.privateLines) continue;
    const encrypted = existsSync(pair.path + ENCRYPTED_SUFFIX);
    const kept = privateLines !== undefined;
    const passedOver = !kept && signsBeside(pair, usable, settings.now);
    unopened.push({ pair, encrypted, kept, signsData: hasKey(dataSigners, pair.key), passedOver });
  }
  return { pairs, unopened };
}

/** Throws only for a fault that concerns every zone, and then writes nothing. */
export async function exportKeys(settings: ExportSettings): Promise<Exported> {
  const { from, to } = settings;
  refuseTarget(from, to);
  const secrets = await readSecrets(settings.privateKeys);
  const unread: Problem[] = [];
  const source = await readSource(from, unread);
  const ownerless = unread.find(({ zones }) => zones.length === 0);
  if (ownerless) throw ownerless.error;
  const strays = secrets.keys.filter(({ signer }) => !source.some(({ key }) => keyPairId(key) === keyPairId(signer)));
  const unused = unread.length === 0 ? strays.map(({ signer, place }) => fitsNothing(signer, place)) : [];

  const byZone = groupBy(source, ({ key }) => key.owner);
  const present = new Set([...byZone.keys(), ...unread.flatMap(({ zones }) => zones)]);
  const missing = settings.zones.find((zone) => !present.has(zone));
  if (missing !== undefined || present.size === 0)
    throw new KeysetError(
      `${quoted(from)} has no K${missing ?? ''}*.key file of a zone key. Check --keys and the zones.`,
    );
  const wanted = new Set(settings.zones.length > 0 ? settings.zones : present);
  const problems = unread.filter(({ zones }) => zones.some((zone) => wanted.has(zone)));
  const ready: Map<Name, KeyPair[]> = new Map<Name, KeyPair[]>();
  const unopened: UnopenedKey[] = [];
  for (const zone of wanted) {
    if (unread.some(({ zones }) => zones.includes(zone))) continue;
    await isolate(problems, [zone], async () => {
      const result = await exportZone(byZone.get(zone) ?? [], secrets, settings);
      ready.set(zone, result.pairs);
      unopened.push(...result.unopened);
    });
  }
  return { ...updateTarget(to, ready), unopened, unused, problems };
}
