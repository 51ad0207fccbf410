// Makes a key, in memory or in a token, and the pair of files for it. It writes neither.
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { algorithmOf, keyAlgorithmName, type KeyParameters, keySize } from '../crypto/algorithms.ts';
import { type PublicKey, rsaParts } from '../crypto/public-key.ts';
import type { Signer } from '../crypto/signer.ts';
import { dnskeyRdata, PROTOCOL, toDnskey } from '../records/dnskey.ts';
import type { Timing } from '../records/key-dates.ts';
import { pairName, tagsOfKey } from '../records/key-file.ts';
import { TYPE } from '../records/types.ts';
import { generateInMemory } from './generate.ts';
import { type KeyPair, PrivateHalf } from './key-pair.ts';
import { FORMAT_FIELD } from './private-file.ts';
import type { KeyFields } from './private-key.ts';
import type { Tokens } from './token/tokens.ts';

const MOST_TRIES = 1000;

/** All of a new key but its numbers. What is left out is as for a DNSKEY of class IN. */
export interface KeyTemplate {
  folder: string;
  /** An absolute name. The files keep its letters' case. */
  owner: string;
  flags: number;
  ttl: number | undefined;
  timing: Timing;
  type?: number;
  protocol?: number;
  recordClass?: string;
  /** Write format 1.2. */
  legacy?: boolean;
}

/** A key's place in a token. It shows no PIN. */
export interface InToken {
  /** What the .private file calls the key. */
  label: string;
  generate: (algorithm: number, bits: number) => ReturnType<Tokens['generate']>;
}

export interface NewKey {
  pair: KeyPair & { half: PrivateHalf };
  /** DH and HMAC keys have none. */
  signer?: Signer | undefined;
  /** Destroys a key in a token whose files are not going to be written. */
  discard: () => Promise<unknown>;
}

/** The fields of a .private file whose key stays in a token. BIND ends each text with a NUL. */
export function labelFields({ algorithm, publicKey }: PublicKey, label: string): KeyFields {
  const fields = new Map<string, Buffer>();
  if (algorithmOf(algorithm)?.family === 'rsa') {
    const { modulus, exponent } = rsaParts(publicKey);
    fields.set('Modulus', modulus).set('PublicExponent', exponent);
  }
  return fields.set('Engine', Buffer.from('pkcs11\0')).set('Label', Buffer.from(`${label}\0`));
}

export function pairOf(template: KeyTemplate, { algorithm, publicKey }: PublicKey, fields: KeyFields): NewKey['pair'] {
  const { folder, owner, flags, ttl, timing, type = TYPE.DNSKEY, protocol = PROTOCOL, recordClass = 'IN' } = template;
  const rdata = dnskeyRdata(flags, protocol, algorithm, publicKey);
  const key = toDnskey({ owner: owner.toLowerCase(), type, ttl, rdata });
  // BIND's .private files have their own names for these two.
  const name = keyAlgorithmName(algorithm)
    .replace(/^RSAMD5$/, 'RSA')
    .replace('ECCGOST', 'ECC-GOST');
  const half = PrivateHalf.of(algorithm, fields, name).with(FORMAT_FIELD, template.legacy ? 'v1.2' : 'v1.3');
  return { path: join(folder, pairName(key)), key, spelling: owner, recordClass, timing, notes: [], half };
}

async function generate(template: KeyTemplate, parameters: KeyParameters, inToken?: InToken): Promise<NewKey> {
  const { algorithm } = parameters;
  const bits = keySize(algorithm, parameters.bits);
  if (inToken) {
    const { destroy, ...signer } = await inToken.generate(algorithm, bits);
    const key = { algorithm, publicKey: signer.publicKey };
    return { pair: pairOf(template, key, labelFields(key, inToken.label)), signer, discard: destroy };
  }
  const { publicKey, fields, signer } = await generateInMemory({ ...parameters, bits });
  return { pair: pairOf(template, { algorithm, publicKey }, fields), signer, discard: () => Promise.resolve() };
}

/** Makes keys until one has tags that no other key of the name has, revoked or not. They are then added to `taken`. */
export async function makeKey(
  template: KeyTemplate,
  parameters: KeyParameters,
  taken: Set<number>,
  inToken?: InToken,
): Promise<NewKey> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = await generate(template, parameters, inToken);
    const tags = tagsOfKey(made.pair.key);
    if (!tags.some((tag) => taken.has(tag))) {
      for (const tag of tags) taken.add(tag);
      return made;
    }
    await made.discard();
  }
  throw new KeysetError('No key with a free tag was found. Move old key files out of the folder.');
}
