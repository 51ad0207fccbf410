// From a folder of keys, as a repository keeps them, to the pairs of files that `dnssec-signzone -S` takes.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import type { Time } from '../../base/time.ts';
import { keyPairId } from '../../crypto/public-key.ts';
import { canSign, type KeyPair, PrivateHalf, readKeyPair } from '../../custody/key-pair.ts';
import type { GivenKey, Keyring } from '../../custody/keyring.ts';
import { type Dnskey, hasKey, isSep } from '../../records/dnskey.ts';
import { datesForBind, datesToPublish, hasDates, stateOf, type ZoneKey } from '../../records/key-dates.ts';
import { ENCRYPTED_SUFFIX, pairName } from '../../records/key-file.ts';
import { rolloverNoteIn } from '../../records/rollover-note.ts';
import { workingTree } from '../../system/tree.ts';
import { datesFrom, rolesAt } from '../../timeline/roles.ts';
import { isExported, refuseForeign } from './target.ts';

export interface Export {
  to: string;
  keyring: Keyring;
  given: readonly GivenKey[];
  now: Time;
}

/** What to say of a key whose private half was not opened. */
export interface Unopened {
  message: string;
  /** The signer cannot do without it. */
  isNeeded: boolean;
}

const MUST_SIGN_DATA = "It must sign the zone's data:";
/** BIND would sign the key set with another KSK alone, and so not stop. */
const MUST_SIGN_KEYS = 'It must sign the key set, since the DS may be for it alone:';

/** With `kept`, the target has its private half from an earlier run. */
function describe({ path, key }: KeyPair, kept: boolean, need: string | undefined): Unopened {
  const encrypted = existsSync(path + ENCRYPTED_SUFFIX);
  const cause = encrypted
    ? 'No identity that was given opens its .private.age file'
    : 'Its private half is not at hand';
  const outcome = kept
    ? 'The private half of an earlier export was kept, with the new dates.'
    : 'BIND will publish it, and cannot sign with it.';
  const remedy = `${need ?? 'If it is to sign here,'} give ${encrypted ? 'its identity' : 'it'} in DNSSEC_PRIVATE_KEYS.`;
  const message = `${path}.key: Key ${key.keyTag} of ${key.owner} was not opened. ${cause}. ${outcome} ${remedy}`;
  return { message, isNeeded: need !== undefined };
}

/** The pair with its private half, from wherever that is. It has no `half` if it cannot be opened. */
async function opened(pair: KeyPair, { keyring, given: givenKeys }: Export): Promise<KeyPair> {
  const fault = (extension: string, reason: string): Error => new KeysetError(reason, { file: pair.path + extension });
  if (existsSync(`${pair.path}.state`))
    throw fault('.state', "BIND's dnssec-policy keeps this key, and its states outrank the dates. Leave its zone out.");
  if (pair.datesDiffer)
    throw fault(
      '.private',
      'Its .key file has other dates, and those may be the ones that were checked. Make them agree, or move this file out of the folder and give it in DNSSEC_PRIVATE_KEYS.',
    );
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
function publicOnly(pair: KeyPair, { to, now }: Export): KeyPair {
  const { dnskey: key } = stateOf(zoneKeyOf(pair), now);
  const half = PrivateHalf.external(key.algorithm);
  return { ...pair, key, path: join(to, pairName(key)), timing: datesToPublish(pair.timing), half };
}

/** The pairs that the signer's folder is to hold for one zone. It changes nothing. */
export async function exportZone(source: KeyPair[], job: Export): Promise<{ pairs: KeyPair[]; unopened: Unopened[] }> {
  const all = await Promise.all(source.map((pair) => opened(pair, job)));
  const dataSigners = dataSignersFrom(all, job.now);
  const pathOf = ({ key }: KeyPair): string => join(job.to, pairName(key));
  const halves = await Promise.all(all.map(async (pair) => pair.half ?? earlierHalf(pathOf(pair), pair.key)));
  const usable = all.filter((_, index) => halves[index]);
  const pairs: KeyPair[] = [];
  const unopened: Unopened[] = [];
  for (const [index, pair] of all.entries()) {
    const half = halves[index];
    const made = half
      ? { ...pair, path: pathOf(pair), half: half.upgraded(), timing: datesForBind(pair.timing) }
      : publicOnly(pair, job);
    refuseForeign(made.path);
    const place = { file: `${pair.path}.key` };
    if (pairs.some((other) => other.path === made.path))
      throw new KeysetError('Another file has a key of this name, algorithm and tag. Keep one of the two.', place);
    pairs.push(made);
    if (pair.half) continue;
    const forKeys = !half && signsBeside(pair, usable, job.now) ? MUST_SIGN_KEYS : undefined;
    unopened.push(describe(pair, half !== undefined, hasKey(dataSigners, pair.key) ? MUST_SIGN_DATA : forKeys));
  }
  return { pairs, unopened };
}
