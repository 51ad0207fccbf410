// Makes keys whose private half never lies in the clear: it is encrypted to age recipients, or stays in a token.
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { KeysetError } from '../base/error.ts';
import { cached } from '../base/lists.ts';
import { asLines } from '../base/text.ts';
import { type Algorithm, algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { generateSigningKey } from '../crypto/generate.ts';
import { keySize } from '../crypto/key-algorithms.ts';
import { type KeyFields, type Signer, signerFromFields } from '../crypto/signer.ts';
import { verifyBytes } from '../crypto/verify.ts';
import { type Dnskey, SEP } from '../records/dnskey.ts';
import type { FileContent } from '../system/write.ts';
import { encrypt, ENCRYPTED_SUFFIX } from './age.ts';
import { filesOf, type KeyPair, PRIVATE_MODE } from './key-pair.ts';
import { freshKey, type KeyParameters, type KeyTemplate, pairOf, tagsTaken } from './new-key.ts';
import { labelFields } from './token/label.ts';
import type { Tokens } from './token/tokens.ts';
import { formatUri, type Pkcs11Uri } from './token/uri.ts';

export interface VaultSettings {
  encryptTo: readonly string[];
  uris: readonly Pkcs11Uri[];
  softhsmToken: string | undefined;
}

export interface MadeKey {
  /** It has no `privateLines`: all its dates are in the .key file, and `filesOf` gives only that. */
  pair: KeyPair;
  signer: Signer;
  /** The private half first, so that a kill between the two never leaves a .key file without it. */
  files: FileContent[];
  /** Destroys a key in a token whose files are not going to be written. */
  discard: () => Promise<unknown>;
}

/** A new key where it is kept. */
interface Kept extends Pick<MadeKey, 'signer' | 'discard'> {
  key: Dnskey;
  fields: KeyFields;
  privateFile: (path: string, text: string) => Promise<FileContent>;
}

/** The URI names a token, and no key in it. */
export function isTokenOnly({ query }: Pkcs11Uri): boolean {
  return query.object === undefined && query.id === undefined;
}

/** Some tokens take short labels only, so a long name is cut. The random part keeps the label unique. */
function newLabel({ owner, flags }: KeyTemplate): string {
  const name = owner.toLowerCase().replace(/[^a-z0-9.-]/g, '_');
  return `${name.slice(0, 18).replace(/\.$/, '') || 'root'}-${flags & SEP ? 'ksk' : 'zsk'}-${randomBytes(8).toString('hex')}`;
}

async function testSignature({ key, signer }: Kept, algorithm: Algorithm): Promise<void> {
  const data = randomBytes(32);
  if (verifyBytes(key, data, await signer.sign(algorithm, data))) return;
  throw new KeysetError(
    `A test signature by the new key of ${key.owner} does not verify, so the key was not kept. Try another algorithm, or check the token.`,
    undefined,
    'verify',
  );
}

export class Vault {
  /** By folder and owner. The keys made so far may have no files yet. */
  private readonly tags = new Map<string, Set<number>>();

  constructor(
    private readonly settings: VaultSettings,
    private readonly tokens: Tokens,
  ) {}

  /** Writes no file. */
  async make(template: KeyTemplate & { notes: string[] }, parameters: KeyParameters): Promise<MadeKey> {
    const algorithm = algorithmOf(parameters.algorithm);
    if (!algorithm || algorithm.family === 'gost')
      throw new KeysetError(`No signing key can be made for ${describeAlgorithm(parameters.algorithm)}. Use 13.`);
    const bits = keySize(algorithm.number, parameters.bits);
    const taken = cached(this.tags, `${template.folder}\0${template.owner.toLowerCase()}`, () => new Set<number>());
    if (existsSync(template.folder)) for (const tag of tagsTaken(template)) taken.add(tag);
    const kept = await (this.settings.encryptTo.length > 0
      ? this.encrypted(template, algorithm, bits, taken)
      : this.inToken(template, algorithm, bits, taken));
    try {
      await testSignature(kept, algorithm);
      const { privateLines, ...open } = pairOf(template, kept.key, kept.fields);
      const notes = template.notes.flatMap((note) => note.split(/[\r\n]+/)).map((line) => line.replace(/^(?!;)/, '; '));
      const pair = { ...open, notes, privateLines: undefined };
      const files = [await kept.privateFile(pair.path, asLines(privateLines)), ...filesOf(pair)];
      return { pair, signer: kept.signer, files, discard: kept.discard };
    } catch (error) {
      await kept.discard();
      throw error;
    }
  }

  private async encrypted(
    template: KeyTemplate,
    algorithm: Algorithm,
    bits: number,
    taken: Set<number>,
  ): Promise<Kept> {
    const [key, { fields }] = await freshKey(template, algorithm.number, taken, () =>
      generateSigningKey(algorithm, bits),
    );
    return {
      key,
      fields,
      signer: await signerFromFields(algorithm.number, fields),
      discard: () => Promise.resolve(),
      privateFile: async (path, text) => ({
        path: path + ENCRYPTED_SUFFIX,
        text: await encrypt(text, this.settings.encryptTo),
      }),
    };
  }

  private tokenUri(): Pkcs11Uri {
    const [uri] = this.settings.uris;
    if (!uri) {
      throw new KeysetError(
        'A new key is needed, and its private half has no safe place. Set encrypt-to to an age recipient, or pkcs11-uri to a token.',
      );
    }
    if (this.settings.softhsmToken !== undefined) {
      throw new KeysetError(
        'A new key would be lost, since the run works on a temporary copy of this token. Set encrypt-to, or leave softhsm-token out and name a lasting token with SOFTHSM2_CONF.',
        { file: 'softhsm-token' },
        'token',
      );
    }
    return uri;
  }

  private async inToken(template: KeyTemplate, algorithm: Algorithm, bits: number, taken: Set<number>): Promise<Kept> {
    const uri = this.tokenUri();
    const query = { ...uri.query, object: newLabel(template) };
    delete query.id;
    const [key, { destroy, ...signer }] = await freshKey(
      template,
      algorithm.number,
      taken,
      () => this.tokens.generate({ ...uri, query }, algorithm.number, bits),
      (made) => made.destroy(),
    );
    return {
      key,
      fields: labelFields(key, formatUri({ query }), { query }),
      signer,
      discard: destroy,
      privateFile: (path, text) => Promise.resolve({ path: `${path}.private`, text, mode: PRIVATE_MODE }),
    };
  }
}
