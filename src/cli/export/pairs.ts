// From a folder of keys, as a repository keeps them, to the pairs of files that `dnssec-signzone -S` takes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isolate, KeysetError, type Problem } from '../../base/error.ts';
import { groupBy } from '../../base/lists.ts';
import { quoted } from '../../base/text.ts';
import type { Time } from '../../base/time.ts';
import { keyPairId } from '../../crypto/public-key.ts';
import { canSign, type KeyPair, PrivateHalf, readKeyPair } from '../../custody/key-pair.ts';
import { fitsNothing, type GivenKey, type Keyring } from '../../custody/keyring.ts';
import { type Dnskey, hasKey, isSep } from '../../records/dnskey.ts';
import { datesForBind, datesToPublish, hasDates, stateOf, type ZoneKey } from '../../records/key-dates.ts';
import { ENCRYPTED_SUFFIX, pairName } from '../../records/key-file.ts';
import type { Name } from '../../records/name.ts';
import { rolloverNoteIn } from '../../records/rollover-note.ts';
import { TYPE } from '../../records/types.ts';
import { workingTree } from '../../system/tree.ts';
import { datesFrom, rolesAt } from '../../timeline/roles.ts';
import { KEYSET_PREFIX, kindOfName, zoneOfName } from '../../zone/file-names.ts';
import { changesFor, isExported, refuseForeign, refuseTarget, type TargetChanges } from './target.ts';

export interface ExportSettings {
  from: string;
  to: string;
  /** None stands for every zone of `from`. */
  zones: readonly Name[];
  keyring: Keyring;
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

async function readSource(from: string, problems: Problem[]): Promise<KeyPair[]> {
  const names = [...workingTree().list(from).keys()].filter((name) => kindOfName(name, KEYSET_PREFIX) === 'key');
  const pairs: KeyPair[] = [];
  for (const name of names.sort())
    await isolate(problems, [zoneOfName(name) ?? []].flat(), () => pairs.push(readKeyPair(name, from)));
  // A KEY record (TSIG or SIG(0)) is no zone key.
  return pairs.filter(({ key }) => key.type === TYPE.DNSKEY);
}

/** The pair with its private half, from wherever that is. It has no `half` if it cannot be opened. */
async function opened(pair: KeyPair, keyring: Keyring, givenKeys: readonly GivenKey[]): Promise<KeyPair> {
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
  const given = givenKeys.find((one) => keyPairId(one) === keyPairId(pair.key));
  const timing = hasDates(pair.timing) ? pair.timing : (given?.timing ?? {});
  if (await canSign(pair)) return { ...pair, timing };
  const file = pair.path + ENCRYPTED_SUFFIX;
  if (!given && existsSync(file)) await keyring.openEncrypted(workingTree(), file, pair.key);
  return { ...pair, timing, half: keyring.clearHalfOf(pair.key) };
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
async function earlierHalf(path: string, key: Dnskey): Promise<PrivateHalf | undefined> {
  const earlier = isExported(path) ? readKeyPair(path) : undefined;
  return earlier?.key.rdata.equals(key.rdata) && (await canSign(earlier)) ? earlier.half : undefined;
}

/** As `dnssec-importkey` writes a key that is kept elsewhere. BIND would sign with one that it has to revoke itself. */
function publicOnly(pair: KeyPair, { to, now }: ExportSettings): KeyPair {
  const { dnskey: key } = stateOf({ dnskey: pair.key, timing: pair.timing }, now);
  const half = PrivateHalf.external(key.algorithm);
  return { ...pair, key, path: join(to, pairName(key)), timing: datesToPublish(pair.timing), half };
}

async function exportZone(
  source: readonly KeyPair[],
  given: readonly GivenKey[],
  settings: ExportSettings,
): Promise<{ pairs: KeyPair[]; unopened: UnopenedKey[] }> {
  const all = await Promise.all(source.map((pair) => opened(pair, settings.keyring, given)));
  const dataSigners = dataSignersFrom(all, settings.now);
  const pathOf = ({ key }: KeyPair): string => join(settings.to, pairName(key));
  const halves = await Promise.all(all.map(async (pair) => pair.half ?? earlierHalf(pathOf(pair), pair.key)));
  const usable = all.filter((_, index) => halves[index]);
  const pairs: KeyPair[] = [];
  const unopened: UnopenedKey[] = [];
  for (const [index, pair] of all.entries()) {
    const path = pathOf(pair);
    const half = halves[index];
    const made = half
      ? { ...pair, path, half: half.upgraded(), timing: datesForBind(pair.timing) }
      : publicOnly(pair, settings);
    refuseForeign(made.path);
    if (pairs.some((other) => other.path === made.path)) {
      throw new KeysetError(`Another file has a key of this name, algorithm and tag. Keep one of the two.`, {
        file: `${pair.path}.key`,
      });
    }
    pairs.push(made);
    if (pair.half) continue;
    const encrypted = existsSync(pair.path + ENCRYPTED_SUFFIX);
    const kept = half !== undefined;
    const passedOver = !kept && signsBeside(pair, usable, settings.now);
    unopened.push({ pair, encrypted, kept, signsData: hasKey(dataSigners, pair.key), passedOver });
  }
  return { pairs, unopened };
}

/** It changes nothing, and throws only for a fault that concerns every zone. */
export async function planExport(settings: ExportSettings): Promise<Exported> {
  const { from, to } = settings;
  refuseTarget(from, to);
  const given = await settings.keyring.openGiven([]);
  const unread: Problem[] = [];
  const source = await readSource(from, unread);
  const ownerless = unread.find(({ zones }) => zones.length === 0);
  if (ownerless) throw ownerless.error;
  const strays = given.filter((one) => !source.some(({ key }) => keyPairId(key) === keyPairId(one)));
  const unused = unread.length === 0 ? strays.map((one) => fitsNothing(one, one.place)) : [];

  const byZone = groupBy(source, ({ key }) => key.owner);
  const present = new Set([...byZone.keys(), ...unread.flatMap(({ zones }) => zones)]);
  const missing = settings.zones.find((zone) => !present.has(zone));
  if (missing !== undefined || present.size === 0)
    throw new KeysetError(
      `${quoted(from)} has no K${missing ?? ''}*.key file of a zone key. Check --keys and the zones.`,
    );
  const wanted = new Set(settings.zones.length > 0 ? settings.zones : present);
  const problems = unread.filter(({ zones }) => zones.some((zone) => wanted.has(zone)));
  const ready = new Map<Name, KeyPair[]>();
  const unopened: UnopenedKey[] = [];
  for (const zone of wanted) {
    if (unread.some(({ zones }) => zones.includes(zone))) continue;
    await isolate(problems, [zone], async () => {
      const result = await exportZone(byZone.get(zone) ?? [], given, settings);
      ready.set(zone, result.pairs);
      unopened.push(...result.unopened);
    });
  }
  return { ...changesFor(to, ready), unopened, unused, problems };
}
