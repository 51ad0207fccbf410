// Makes a key and writes its pair of files. Nothing is overwritten, and nothing is printed.
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { generateDhKey, generateHmacKey, generateSigningKey, type NewKey } from '../crypto/generate.ts';
import { sizeFault } from '../crypto/public-key.ts';
import type { KeyFields } from '../crypto/signer.ts';
import { algorithmWarnings, DH, isTsig, keyAlgorithmName, keySize } from '../crypto/key-algorithms.ts';
import type { Timing } from '../records/key-dates.ts';
import { labelFields, labelWarnings } from './token/label.ts';
import { Tokens, type TokenSettings } from './token/tokens.ts';
import { parseUri, type Pkcs11Uri } from './token/uri.ts';
import { type Dnskey, dnskeyRdata, PROTOCOL, toDnskey } from '../records/dnskey.ts';
import { TYPE } from '../records/types.ts';
import { writeFiles } from '../system/write.ts';
import {
  filesOf,
  type KeyPair,
  pairName,
  pairsIn,
  privateLinesOf,
  setPrivateField,
  tagsInUse,
  tagsOfKey,
} from './key-pair.ts';

const MOST_TRIES = 1000;
/** RFC 2535 §3.1.2. */
export const NO_KEY = 0xc000;

/** All of a new key but its numbers. What is left out is as for a DNSKEY of class IN. */
export interface KeyTemplate {
  folder: string;
  /** An absolute name. The files keep its letters' case. */
  owner: string;
  flags: number;
  ttl: number | undefined;
  timing: Timing;
  /** The key that this one succeeds. Each .private file gets the other's tag. */
  predecessor?: KeyPair | undefined;
  type?: number;
  protocol?: number;
  recordClass?: string;
  /** Write format 1.2. */
  legacy?: boolean;
}

export interface KeyParameters {
  algorithm: number;
  /** Undefined for the algorithm's usual size. */
  bits?: number | undefined;
  dhGenerator?: number | undefined;
  /** For HMAC: the length to which MACs are cut. */
  macBits?: number | undefined;
}

/** A key's place in a token. Without `module`, the URI's is used. */
export interface TokenLocation extends TokenSettings {
  /** An RFC 7512 URI, or a plain label. */
  uri: string;
}

export interface WrittenKey {
  pair: KeyPair;
  warnings: string[];
}

export function holdsNoKey(flags: number): boolean {
  return (flags & NO_KEY) === NO_KEY;
}

function keyOf(template: KeyTemplate, algorithm: number, publicKey: Buffer): Dnskey {
  const { owner, flags, ttl, type = TYPE.DNSKEY, protocol = PROTOCOL } = template;
  return toDnskey({ owner: owner.toLowerCase(), type, ttl, rdata: dnskeyRdata(flags, protocol, algorithm, publicKey) });
}

export function pairOf(template: KeyTemplate, key: Dnskey, fields: KeyFields): KeyPair & { privateLines: string[] } {
  const { folder, owner, timing, recordClass = 'IN', legacy = false } = template;
  const name = keyAlgorithmName(key.algorithm)
    .replace(/^RSAMD5$/, 'RSA')
    .replace('ECCGOST', 'ECC-GOST');
  const privateLines = privateLinesOf(key.algorithm, name, fields, legacy);
  return {
    path: join(folder, pairName(key)),
    key,
    spelling: owner,
    recordClass,
    timing,
    notes: [],
    privateLines,
  };
}

function writePair(template: KeyTemplate, key: Dnskey, fields: KeyFields): WrittenKey {
  const { predecessor } = template;
  const pair = pairOf(template, key, fields);
  if (predecessor) {
    setPrivateField(pair, 'Predecessor', predecessor.key.keyTag);
    setPrivateField(predecessor, 'Successor', key.keyTag);
  }
  writeFiles(filesOf(pair), { exclusive: true, replacing: predecessor?.privateLines ? filesOf(predecessor) : [] });
  return { pair, warnings: algorithmWarnings(key.algorithm) };
}

function writeLabelledPair(template: KeyTemplate, key: Dnskey, label: string, uri: Pkcs11Uri): WrittenKey {
  const { pair, warnings } = writePair(template, key, labelFields(key, label, uri));
  return { pair, warnings: [...labelWarnings(uri), ...warnings] };
}

async function withTokens<T>(
  settings: TokenSettings,
  uri: Pkcs11Uri,
  work: (tokens: Tokens) => Promise<T>,
): Promise<T> {
  const tokens = new Tokens({ ...settings, module: settings.module ?? uri.modulePath });
  try {
    return await work(tokens);
  } finally {
    await tokens.close();
  }
}

export function tagsTaken({ folder, owner }: KeyTemplate): Set<number> {
  return tagsInUse(folder, owner.toLowerCase());
}

function collides(key: Dnskey, taken: ReadonlySet<number>): boolean {
  return tagsOfKey(key).some((tag) => taken.has(tag));
}

/** Makes keys until one has tags that no other key of the name has, revoked or not. They are then added to `taken`. */
export async function freshKey<T extends { publicKey: Buffer }>(
  template: KeyTemplate,
  algorithm: number,
  taken: Set<number>,
  make: () => T | Promise<T>,
  discard?: (made: T) => Promise<unknown>,
): Promise<[Dnskey, T]> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = await make();
    const key = keyOf(template, algorithm, made.publicKey);
    if (!collides(key, taken)) {
      for (const tag of tagsOfKey(key)) taken.add(tag);
      return [key, made];
    }
    await discard?.(made);
  }
  throw new KeysetError('No key with a free tag was found. Move old key files out of the folder.');
}

function generatorOf({
  algorithm,
  bits: asked,
  dhGenerator,
  macBits = 0,
}: KeyParameters): () => NewKey | Promise<NewKey> {
  const bits = keySize(algorithm, asked);
  const signing = algorithmOf(algorithm);
  if (signing) return () => generateSigningKey(signing, bits);
  return algorithm === DH ? () => generateDhKey(bits, dhGenerator) : () => generateHmacKey(bits, macBits);
}

/** Makes a key whose private half is in its .private file. */
export async function generateInFile(template: KeyTemplate, parameters: KeyParameters): Promise<WrittenKey> {
  const generate = generatorOf(parameters);
  if (template.predecessor?.privateLines?.some((line) => /^\s*Label:/i.test(line))) {
    throw new KeysetError(
      'The predecessor is in a token, and its successor would be in a file. Name the new key with --pkcs11-uri.',
    );
  }
  const [key, { fields }] = await freshKey(template, parameters.algorithm, tagsTaken(template), generate);
  return writePair(template, key, fields);
}

/** Makes a key inside a token. One that gets no files is destroyed, since nothing would lead to it. */
export async function generateInToken(
  template: KeyTemplate,
  { algorithm, bits: asked }: KeyParameters,
  token: TokenLocation,
): Promise<WrittenKey> {
  const bits = keySize(algorithm, asked);
  if (isTsig(algorithm)) throw new KeysetError('DH and HMAC keys cannot be made in a token.');
  const uri = parseUri(token.uri);
  return withTokens(token, uri, async (tokens) => {
    const [key, made] = await freshKey(
      template,
      algorithm,
      tagsTaken(template),
      () => tokens.generate(uri, algorithm, bits),
      ({ destroy }) => destroy(),
    );
    try {
      return writeLabelledPair(template, key, token.uri, uri);
    } catch (error) {
      await made.destroy();
      throw error;
    }
  });
}

/** A token does not say which hash an RSA key is for. */
function algorithmInToken(found: number, algorithm = found): number {
  if (algorithm === found || [algorithm, found].every((number) => algorithmOf(number)?.family === 'rsa'))
    return algorithm;
  throw new KeysetError(
    `The key in the token is for ${describeAlgorithm(found)}, not ${describeAlgorithm(algorithm)}. Leave out -a, or name another key.`,
  );
}

/** Writes the files for a key that a token already holds. Without `algorithm`, the key decides. */
export async function adoptFromToken(
  template: KeyTemplate,
  token: TokenLocation,
  { algorithm, allowCollision = false }: { algorithm?: number | undefined; allowCollision?: boolean } = {},
): Promise<WrittenKey> {
  const uri = parseUri(token.uri);
  if (holdsNoKey(template.flags))
    throw new KeysetError('A NOAUTHCONF record holds no key, so it cannot stand for one in a token.');
  const taken = tagsTaken(template);
  const [found] = await withTokens(token, uri, (tokens) => tokens.find(uri));
  const key = keyOf(template, algorithmInToken(found.algorithm, algorithm), found.publicKey);
  const fault = sizeFault(key);
  if (fault !== undefined) throw new KeysetError(`The key in the token cannot be used: ${fault}.`);
  if (pairsIn(template.folder, template.owner.toLowerCase()).includes(pairName(key)))
    throw new KeysetError(`${pairName(key)} already exists. Change its dates with settime.`);
  if (!allowCollision && collides(key, taken)) {
    throw new KeysetError(
      `The tag ${key.keyTag} collides with another key's, or would once either is revoked. Use another key, or -y if neither will be revoked.`,
    );
  }
  return writeLabelledPair(template, key, token.uri, uri);
}

/** For a KEY record whose flags say that it holds no key. */
export function writeNullKey(template: KeyTemplate, algorithm: number): WrittenKey {
  return writePair(template, keyOf(template, algorithm, Buffer.alloc(0)), new Map());
}
