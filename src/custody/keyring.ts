// The private keys of one run: it opens them, hands out their Signers, and makes new ones. It writes no file.
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { asFault, faultIn, isolate, KeysetError, type Place } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { decodeText } from '../base/text.ts';
import { algorithmOf, describeAlgorithm, type KeyParameters } from '../crypto/algorithms.ts';
import { fitsNothing } from '../crypto/naming.ts';
import { keyPairId, type PublicKey } from '../crypto/public-key.ts';
import type { Signer } from '../crypto/signer.ts';
import { verifyBytes } from '../crypto/verify.ts';
import { formatUri, namesKey, newLabel } from '../pkcs11/query.ts';
import type { Dnskey } from '../records/dnskey.ts';
import { hasDates, type Timing } from '../records/key-dates.ts';
import { besideKey, ENCRYPTED_SUFFIX, formatKeyFile, type KeyTemplate } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import { type RolloverNote, withRolloverNote } from '../records/rollover-note.ts';
import { refuseIgnoredHalf, tagsInUse } from '../system/key-folder.ts';
import { readSmall, refuseEscape, type Tree } from '../system/tree.ts';
import type { FileContent } from '../system/write.ts';
import type { KeyStore, StoredKey } from '../zone/files.ts';
import { decrypt, encrypt } from './age.ts';
import { PRIVATE_MODE, PrivateHalf } from './key-pair.ts';
import { makeKey, type NewKey } from './new-key.ts';
import { parsePrivateFile } from './private-file.ts';
import { type OpenedKey, refuseOtherKey } from './private-key.ts';
import { identitiesIn, parseSecret } from './secret.ts';
import { type InToken, Tokens, type TokenSettings } from './token/tokens.ts';
import { parseUri, type Pkcs11Uri } from './token/uri.ts';

/** `workspace` is set in the Action, where the files under it are a pull request's: they supply no PIN, and lead nowhere outside. */
export interface KeyringOptions extends Pick<TokenSettings, 'workspace' | 'onSecret' | 'dist'> {
  /** The run must sign, so a token that a .private file names is asked even where no PIN is known. */
  mustSign?: boolean;
  /** The run rolls keys, so a URI that names no key only says where new keys are made. */
  rolls?: boolean;
  /** For export, which needs a key's numbers. */
  usesNoToken?: boolean;
}

/** All that the inputs say of private keys. */
interface Settings extends KeyringOptions, TokenSettings {
  privateKeys: string | undefined;
  uris: readonly Pkcs11Uri[];
  recipients: readonly string[];
}

/** The public half of a key that an input gave, with the dates that came with it. */
export interface GivenKey extends PublicKey {
  timing: Timing;
  place: Place;
}

export interface MadeKey extends Pick<NewKey, 'discard'> {
  /** Its place is the .key file that is still to be written. */
  dnskey: Dnskey;
  /** The private half first, so that a kill between the two never leaves a .key file without it. */
  files: FileContent[];
}

export class Keyring {
  readonly #settings: Settings;
  readonly #tokens: Tokens;
  #parsedIdentities: string[] | undefined;
  /** By `keyPairId`: the halves pair by the public key, never by name, tag or order. */
  readonly #held = new Map<string, OpenedKey>();
  /** By folder and owner. The keys made so far may have no files yet. */
  readonly #tags = new Map<string, Set<number>>();
  readonly #folderFaults = new Map<string, KeysetError | undefined>();

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#tokens = new Tokens(settings);
  }

  get #identities(): string[] {
    return (this.#parsedIdentities ??= identitiesIn(this.#settings.privateKeys, 'private-keys'));
  }

  get #keyUris(): Pkcs11Uri[] {
    return this.#settings.uris.filter(({ query }) => !this.#settings.rolls || namesKey(query));
  }

  /** Whether private-keys holds an age identity. It throws for one that is mistyped. */
  get hasIdentities(): boolean {
    return this.#identities.length > 0;
  }

  /** Whether pkcs11-uri names a key to sign with. */
  get hasKeyUris(): boolean {
    return this.#keyUris.length > 0;
  }

  #hold(key: OpenedKey): Signer {
    return cached(this.#held, keyPairId(key.signer), () => key).signer;
  }

  /** Opens the keys of private-keys and pkcs11-uri. `known` tells a token's keys apart where the token does not. */
  async openGiven(known: readonly Dnskey[]): Promise<GivenKey[]> {
    const given: GivenKey[] = [];
    const take = (key: OpenedKey, timing: Timing, place: Place): void => {
      this.#hold(key);
      given.push({ algorithm: key.signer.algorithm, publicKey: key.signer.publicKey, timing, place });
    };
    const takeFromToken = async (uri: Pkcs11Uri, timing: Timing, place: Place): Promise<void> => {
      const signers = await this.#tokens.find(uri, known);
      if (signers.length > 1 && hasDates(timing))
        throw new KeysetError(
          `The label fits ${signers.length} of the DNSKEYs, so it is not clear whose dates these are. Add id to the label, or put the file beside its .key file.`,
          place,
        );
      for (const signer of signers) take({ signer }, timing, place);
    };
    const { privateKeys, usesNoToken } = this.#settings;
    const files = privateKeys === undefined ? [] : parseSecret(privateKeys, 'private-keys');
    for (const { open, label, timing, place } of files) {
      if (open) take(await open(), timing, place);
      else if (usesNoToken)
        throw new KeysetError('This .private file holds no key. Put it beside its .key file.', place);
      else if (label === undefined)
        throw new KeysetError('This .private file holds no key: it was made for a key that is kept elsewhere.', place);
      else await takeFromToken(parseUri(label, place), timing, place);
    }
    for (const [index, uri] of this.#keyUris.entries())
      await takeFromToken(uri, {}, { file: 'pkcs11-uri', line: index + 1 });
    return given;
  }

  /** Opens the key in a .private file, or those that it names in a token. Gives their public halves. */
  async openPrivateFile(tree: Tree, file: string, known: readonly Dnskey[]): Promise<PublicKey[]> {
    const { open, label, place } = parsePrivateFile(decodeText(readSmall(tree, file)), { file, line: 1 });
    if (label === undefined) return open ? [this.#hold(await open())] : [];
    const hasPin = this.#settings.pin !== undefined;
    const written = parseUri(label, place);
    const uri = this.#settings.workspace === undefined && !hasPin ? written : { query: written.query };
    if (!hasPin && !('pinValue' in uri) && !('pinSource' in uri) && !this.#settings.mustSign) return [];
    try {
      return (await this.#tokens.find(uri, known)).map((signer) => this.#hold({ signer }));
    } catch (error) {
      throw error instanceof KeysetError ? new KeysetError(error.message, place, error.code) : error;
    }
  }

  /**
   * Opens a .private.age file, and gives false where it is for none of the identities. Dates inside it are not used, since
   * they could not be changed without a secret.
   */
  async openEncrypted(tree: Tree, file: string, dnskey: Dnskey): Promise<boolean> {
    const text = this.hasIdentities ? await decrypt(readSmall(tree, file), this.#identities, file) : undefined;
    if (text === undefined) return false;
    const [only, another] = parseSecret(text, file);
    if (!only?.open || another)
      throw new KeysetError("The file must hold exactly one private key. Encrypt the key's .private file.", { file });
    const opened = await only.open();
    refuseOtherKey(opened.signer, dnskey, file);
    this.#hold(opened);
    return true;
  }

  async #openBeside(key: StoredKey, tree: Tree, pairs: ReadonlySet<string>): Promise<void> {
    const { dnskey, privateFile, encrypted } = key;
    if (!algorithmOf(dnskey.algorithm)) return;
    if (encrypted && this.hasIdentities) {
      const opens = await this.openEncrypted(tree, besideKey(dnskey, ENCRYPTED_SUFFIX), dnskey);
      if (!opens) key.half = 'shut';
    }
    const needsToken = privateFile === 'label' && !this.#held.has(keyPairId(dnskey));
    if (privateFile !== 'key' && !needsToken) return;
    const file = besideKey(dnskey, '.private');
    const stray = (await this.openPrivateFile(tree, file, [dnskey])).find((one) => !pairs.has(keyPairId(one)));
    if (stray) throw fitsNothing(stray, { file, line: 1 });
  }

  /**
   * Opens the files beside the .key files of `zones`, and sets `half` of every key in the store, which was read from `tree`.
   * A fault in a file joins the store's problems. Keys that were opened before, by any call, count too.
   */
  async open(store: KeyStore, tree: Tree, zones: readonly Name[]): Promise<void> {
    const keys = [...store.zones.values()].flatMap((zone) => zone.keys);
    const pairs = new Set(keys.map(({ dnskey }) => keyPairId(dnskey)));
    const opening = zones.flatMap((zone) =>
      (store.zones.get(zone)?.keys ?? []).map((key) =>
        isolate(store.problems, [zone], () => this.#openBeside(key, tree, pairs)),
      ),
    );
    await Promise.all(opening);
    for (const key of keys) {
      const held = this.#held.get(keyPairId(key.dnskey));
      if (held) key.half = held.damaged ? 'damaged' : 'opens';
    }
  }

  holds(dnskey: Dnskey): boolean {
    return this.#held.has(keyPairId(dnskey));
  }

  /** For a key that was opened or made here. That of a damaged key gives signatures that do not verify. */
  signerOf(dnskey: Dnskey): Signer {
    const held = this.#held.get(keyPairId(dnskey));
    if (!held) throw new KeysetError(`The private half of key ${dnskey.keyTag} is not at hand.`, dnskey.place);
    return held.signer;
  }

  /** Signs random bytes, which are good for nothing else, and throws unless the signature verifies. */
  async test(dnskey: Dnskey): Promise<void> {
    const algorithm = algorithmOf(dnskey.algorithm);
    const data = randomBytes(32);
    if (algorithm && verifyBytes(dnskey, data, await this.signerOf(dnskey).sign(algorithm, data))) return;
    throw new KeysetError(`A test signature by key ${dnskey.keyTag} does not verify.`, dnskey.place, 'verify');
  }

  /** Why `make` would refuse this key. It may log in to a token, and makes nothing there. */
  async whyNoKey(template: KeyTemplate, algorithm: number): Promise<KeysetError | undefined> {
    const tryToken = this.#placeInToken(template)?.checkNew;
    return this.#faultOf(template.folder) ?? tryToken?.(algorithm).then(() => undefined, asFault);
  }

  #faultOf(folder: string): KeysetError | undefined {
    return cached(this.#folderFaults, folder, () => faultIn(() => this.#refuseFolder(folder)));
  }

  #refuseFolder(folder: string): void {
    const { recipients, uris, softhsmToken, workspace } = this.#settings;
    const encrypts = recipients.length > 0;
    refuseEscape(folder, workspace);
    if (!encrypts && uris.length === 0)
      throw new KeysetError(
        'A new key is needed, and its private half has no safe place. Set encrypt-to to an age recipient, or pkcs11-uri to a token.',
      );
    if (!encrypts && softhsmToken !== undefined)
      throw new KeysetError(
        'A new key would be lost, since the run works on a temporary copy of this token. Set encrypt-to, or leave softhsm-token out and name a lasting token with SOFTHSM2_CONF.',
        { file: 'softhsm-token' },
        'token',
      );
    refuseIgnoredHalf(join(folder, 'Kexample.+013+00000'), encrypts ? ENCRYPTED_SUFFIX : '.private');
  }

  /** Undefined where new keys are encrypted. */
  #placeInToken(template: KeyTemplate): InToken | undefined {
    const [uri] = this.#settings.uris;
    if (!uri || this.#settings.recipients.length > 0) return undefined;
    const query = { ...uri.query, object: newLabel(template) };
    delete query.id;
    return this.#tokens.placeOf({ ...uri, query }, formatUri({ query }));
  }

  /** Makes a rollover's key, whose private half never lies in the clear: it is encrypted, or stays in a token. */
  async make(template: KeyTemplate & { note?: RolloverNote }, parameters: KeyParameters): Promise<MadeKey> {
    const { folder, owner, note } = template;
    const algorithm = algorithmOf(parameters.algorithm);
    if (!algorithm || algorithm.family === 'gost')
      throw new KeysetError(`No signing key can be made for ${describeAlgorithm(parameters.algorithm)}. Use 13.`);
    const fault = this.#faultOf(folder);
    if (fault) throw fault;
    const taken = cached(this.#tags, `${folder}\0${owner.toLowerCase()}`, () => new Set<number>());
    if (existsSync(folder)) for (const tag of tagsInUse(folder, owner)) taken.add(tag);
    const inToken = this.#placeInToken(template);
    const { pair, signer, discard } = await makeKey(template, parameters, taken, inToken);
    try {
      if (!signer) throw new Error('a new key without a signer');
      this.#hold({ signer });
      await this.test(pair.key);
      // A rule of git's may go by the zone's name, which the check of the folder does not know.
      const suffix = inToken ? '.private' : ENCRYPTED_SUFFIX;
      refuseIgnoredHalf(pair.path, suffix);
      // All the dates are in the .key file, where they can be changed without a secret.
      const text = pair.half.text({});
      const half = inToken ? { text, mode: PRIVATE_MODE } : { text: await encrypt(text, this.#settings.recipients) };
      const record = formatKeyFile({ ...pair, notes: withRolloverNote([], note) }, { alone: true });
      const keyFile = { path: `${pair.path}.key`, text: record };
      const dnskey = { ...pair.key, place: { file: keyFile.path } };
      return { dnskey, files: [{ path: pair.path + suffix, ...half }, keyFile], discard };
    } catch (error) {
      await discard?.();
      throw error;
    }
  }

  /** For export: the text of a .private file for a key whose numbers are at hand. */
  clearHalfOf(dnskey: Dnskey): PrivateHalf | undefined {
    const fields = this.#held.get(keyPairId(dnskey))?.fields;
    return fields && PrivateHalf.of(dnskey.algorithm, fields);
  }

  close(): Promise<void> {
    return this.#tokens.close();
  }
}
