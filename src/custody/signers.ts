import { at, KeysetError, type Place } from '../base/error.ts';
import { groupBy, uniqueBy } from '../base/lists.ts';
import { isolate } from '../base/problems.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { keyPairId } from '../crypto/public-key.ts';
import type { Signer } from '../crypto/signer.ts';
import { type Dnskey, makeDnskey, SEP, ZONE_KEY } from '../records/dnskey.ts';
import { datesDiffer, hasDates, type Timing } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { KeyStore, StoredKey, StoredZone } from '../zone/files.ts';
import { openEncrypted } from './encrypted.ts';
import type { PrivateFile } from './private-file.ts';
import { parseSecret } from './secret.ts';
import type { Tokens } from './token/tokens.ts';
import { parseUri, type Pkcs11Uri } from './token/uri.ts';

/** A private key that an input gave, with where it stood. */
export interface GivenKey {
  signer: Signer;
  timing: Timing;
  place: Place;
}

export interface LabelPolicy {
  /** In the Action, a repository file may not supply a PIN. */
  trustFiles: boolean;
  hasPin: boolean;
  /** The run must sign, so a token is asked even where no PIN is known. */
  required: boolean;
  /** Without it, a given key that fits no DNSKEY is an error. */
  onUnused?: ((error: KeysetError) => unknown) | undefined;
}

/** `known` are the DNSKEYs that the keys may be for. They tell a token's keys apart where it does not. */
export async function loadGivenKeys(
  secret: string | undefined,
  uris: readonly Pkcs11Uri[],
  tokens: Tokens,
  known: readonly Dnskey[],
): Promise<GivenKey[]> {
  const keys: GivenKey[] = [];
  const inToken = async (uri: Pkcs11Uri, timing: Timing, place: Place): Promise<void> => {
    const signers = await tokens.find(uri, known);
    if (signers.length > 1 && hasDates(timing))
      throw new KeysetError(
        `The label fits ${signers.length} of the DNSKEYs, so it is not clear whose dates these are. Add id to the label, or put the file beside its .key file.`,
        place,
      );
    keys.push(...signers.map((signer) => ({ signer, timing, place })));
  };
  for (const { signer, label, timing, place } of secret === undefined ? [] : parseSecret(secret, 'private-keys')) {
    if (signer) keys.push({ signer: await signer(), timing, place });
    else if (label !== undefined)
      await inToken(
        at(place, () => parseUri(label)),
        timing,
        place,
      );
    else throw new KeysetError('This .private file holds no key: it was made for a key that is kept elsewhere.', place);
  }
  for (const [index, uri] of uris.entries()) await inToken(uri, {}, { file: 'pkcs11-uri', line: index + 1 });
  return keys;
}

/** With no public keys at all, each private key stands for a KSK of the zone. */
export function zoneOfGivenKeys(zone: Name, given: readonly GivenKey[]): StoredZone {
  const keys = uniqueBy(given, ({ signer }) => keyPairId(signer)).map(({ signer, timing }) => ({
    dnskey: makeDnskey(zone, ZONE_KEY | SEP, signer.algorithm, signer.publicKey),
    timing,
    signer,
  }));
  return { keys, signedSources: [], copies: [] };
}

export async function signersOf(
  { signer, label, place }: PrivateFile,
  tokens: Tokens,
  policy: LabelPolicy,
  known: readonly Dnskey[],
): Promise<Signer[]> {
  if (label === undefined) return signer ? [await signer()] : [];
  const written = at(place, () => parseUri(label));
  const uri = policy.trustFiles && !policy.hasPin ? written : { query: written.query };
  const pinKnown = policy.hasPin || 'pinValue' in uri || 'pinSource' in uri;
  try {
    return pinKnown || policy.required ? await tokens.find(uri, known) : [];
  } catch (error) {
    throw error instanceof KeysetError ? new KeysetError(error.message, place, error.code) : error;
  }
}

export function fitsNothing(signer: Signer, place: Place): KeysetError {
  const tag = (flags: number): number => makeDnskey('.', flags, signer.algorithm, signer.publicKey).keyTag;
  const key = `${describeAlgorithm(signer.algorithm)}, tag ${tag(ZONE_KEY | SEP)} as a KSK or ${tag(ZONE_KEY)} as a ZSK`;
  return new KeysetError(
    `The private key (${key}) fits no DNSKEY in keys. Add its .key file, or remove the private key.`,
    place,
  );
}

/** Gives each DNSKEY its private half. They pair by the public key, never by name, tag or order. */
export async function attachSigners(
  store: KeyStore,
  zones: readonly Name[],
  given: readonly GivenKey[],
  tokens: Tokens,
  policy: LabelPolicy,
  identities: readonly string[] = [],
): Promise<void> {
  const byPair = groupBy(
    [...store.zones.values()].flatMap(({ keys }) => keys),
    ({ dnskey }) => keyPairId(dnskey),
  );
  // A file that could not be read may have held the DNSKEY.
  const complete = store.problems.length === 0;
  for (const { signer, timing, place } of given) {
    const keys: StoredKey[] = byPair.get(keyPairId(signer)) ?? [];
    if (keys.length === 0 && complete) {
      if (!policy.onUnused) throw fitsNothing(signer, place);
      policy.onUnused(fitsNothing(signer, place));
    }
    for (const key of keys) {
      key.signer = signer;
      if (key.states) continue;
      if (!hasDates(key.timing)) key.timing = timing;
      else if (datesDiffer(timing, key.timing)) key.otherDates = 'the secret';
    }
  }
  const attach = async (key: StoredKey): Promise<void> => {
    const { privateFile, dnskey } = key;
    if (!privateFile || !algorithmOf(dnskey.algorithm) || (key.signer && privateFile.label !== undefined)) return;
    for (const signer of await signersOf(privateFile, tokens, policy, [dnskey])) {
      const keys = byPair.get(keyPairId(signer));
      if (!keys) throw fitsNothing(signer, privateFile.place);
      for (const fitting of keys) fitting.signer ??= signer;
    }
  };
  const open = async (key: StoredKey): Promise<void> => {
    if (!key.encryptedFile || identities.length === 0 || !algorithmOf(key.dnskey.algorithm)) return;
    const opened = await openEncrypted(key.encryptedFile, key.dnskey, identities);
    if (!opened) key.unopened = true;
    else for (const fitting of byPair.get(keyPairId(opened.signer)) ?? []) fitting.signer ??= opened.signer;
  };
  await Promise.all(
    zones.flatMap((zone) =>
      (store.zones.get(zone)?.keys ?? []).map((key) =>
        isolate(store.problems, [zone], () => open(key).then(() => attach(key))),
      ),
    ),
  );
}
