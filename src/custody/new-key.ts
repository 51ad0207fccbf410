// Makes a key, in memory or in a token, and the pair of files for it. It writes neither.
import {
  createDiffieHellman,
  type ED25519KeyPairOptions,
  generateKeyPairSync,
  generatePrimeSync,
  getDiffieHellman,
  randomBytes,
} from 'node:crypto';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import {
  type Algorithm,
  algorithmOf,
  DH,
  keyAlgorithmName,
  type KeyParameters,
  keySize,
} from '../crypto/algorithms.ts';
import { bitLength, fromBigInt, toBigInt, trimZeros } from '../crypto/der.ts';
import { loadGost } from '../crypto/load-gost.ts';
import { type PublicKey, rsaParts } from '../crypto/public-key.ts';
import type { Signer } from '../crypto/signer.ts';
import { dnskeyRdata, PROTOCOL, toDnskey } from '../records/dnskey.ts';
import { type KeyTemplate, pairName, tagsOfKey } from '../records/key-file.ts';
import { TYPE } from '../records/types.ts';
import { type KeyPair, PrivateHalf } from './key-pair.ts';
import { FORMAT_FIELD } from './private-file.ts';
import { fieldsOfPem, GROUP, importDsa, type KeyFields, openKey, SECRET, wrapGostKey } from './private-key.ts';
import type { InToken } from './token/tokens.ts';

const MOST_TRIES = 1000;

export interface NewKey extends Pick<Generated, 'signer' | 'discard'> {
  pair: KeyPair & { half: PrivateHalf };
}

interface Generated {
  /** For the .private file, in its order. */
  fields: KeyFields;
  /** For the KEY or DNSKEY record. */
  publicKey: Buffer;
  /** DH and HMAC keys have none. */
  signer?: Signer | undefined;
  /** Destroys a key in a token whose files are not going to be written. */
  discard?: (() => Promise<unknown>) | undefined;
}

/** RFC 2539 Appendix A, and the third group that BIND adds, by size. */
const WELL_KNOWN_GROUPS = new Map([
  [768, { index: 1, name: 'modp1' }],
  [1024, { index: 2, name: 'modp2' }],
  [1536, { index: 3, name: 'modp5' }],
]);

/** OpenSSL 3 makes DSA parameters of no size below 1024 bits, so they are put together from its primes (FIPS 186-4 A.2.1, B.1.1). */
function dsaFields(bits: number): KeyFields {
  const q = generatePrimeSync(160, { bigint: true });
  const p = generatePrimeSync(bits, { bigint: true, add: 2n * q, rem: 1n });
  const power = createDiffieHellman(fromBigInt(p), 2);
  power.setPrivateKey(fromBigInt((p - 1n) / q));
  const g = trimZeros(power.generateKeys());
  if (bitLength(fromBigInt(p)) !== bits || toBigInt(g) === 1n) return dsaFields(bits);
  const x = (toBigInt(randomBytes(28)) % (q - 1n)) + 1n;
  const fields = new Map([
    [GROUP.p, fromBigInt(p)],
    [GROUP.q, fromBigInt(q)],
    [GROUP.g, g],
    [SECRET.x, fromBigInt(x)],
  ]);
  return fields.set(GROUP.y, importDsa(fields).y);
}

/** Not as a KeyObject: Node 20 can deadlock if it collects the generating job while that object is being exported. */
function generatePem(algorithm: Exclude<Algorithm, { family: 'dsa' | 'gost' }>, bits: number): string {
  const pem: ED25519KeyPairOptions<'pem', 'pem'> = {
    publicKeyEncoding: { type: 'spki', format: 'pem' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  };
  if (algorithm.family === 'rsa') return generateKeyPairSync('rsa', { ...pem, modulusLength: bits }).privateKey;
  const { name } = algorithm.curve;
  if (algorithm.family === 'ecdsa') return generateKeyPairSync('ec', { ...pem, namedCurve: name }).privateKey;
  return (name === 'Ed448' ? generateKeyPairSync('ed448', pem) : generateKeyPairSync('ed25519', pem)).privateKey;
}

function newFields(algorithm: Algorithm, bits: number): KeyFields {
  if (algorithm.family === 'dsa') return dsaFields(bits);
  if (algorithm.family === 'gost') return new Map([[SECRET.gost, wrapGostKey(loadGost().randomScalar())]]);
  return fieldsOfPem(generatePem(algorithm, bits)).fields;
}

/** RFC 2539 §2. */
function generateDhKey(bits: number, generator: number | undefined): Generated {
  const known = generator === undefined ? WELL_KNOWN_GROUPS.get(bits) : undefined;
  const group = known ? getDiffieHellman(known.name) : createDiffieHellman(bits, generator ?? 2);
  const y = trimZeros(group.generateKeys());
  const p = group.getPrime();
  const g = group.getGenerator();
  const parts = known ? [Buffer.from([known.index]), Buffer.alloc(0), y] : [p, g, y];
  return {
    fields: new Map([
      [GROUP.p, p],
      [GROUP.dhG, g],
      [SECRET.x, group.getPrivateKey()],
      [GROUP.y, y],
    ]),
    publicKey: Buffer.concat(parts.flatMap((part) => [Buffer.from([part.length >> 8, part.length & 0xff]), part])),
  };
}

/** The secret stands in both files. `Bits` is the length to which a MAC is cut, and 0 for not at all. */
function generateHmacKey(bits: number, macBits: number): Generated {
  const secret = randomBytes(Math.ceil(bits / 8));
  const cut = Buffer.from([macBits >> 8, macBits & 0xff]);
  return { fields: new Map<string, Buffer>().set(SECRET.hmac, secret).set('Bits', cut), publicKey: secret };
}

async function generateInMemory(parameters: KeyParameters, bits: number): Promise<Generated> {
  const { algorithm, dhGenerator, macBits = 0 } = parameters;
  const signing = algorithmOf(algorithm);
  if (!signing) return algorithm === DH ? generateDhKey(bits, dhGenerator) : generateHmacKey(bits, macBits);
  const fields = newFields(signing, bits);
  const { signer } = await openKey(algorithm, fields);
  return { fields, signer, publicKey: signer.publicKey };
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

async function generateInToken(inToken: InToken, algorithm: number, bits: number): Promise<Generated> {
  const { destroy, ...signer } = await inToken.generate(algorithm, bits);
  const { publicKey } = signer;
  return { fields: labelFields({ algorithm, publicKey }, inToken.label), publicKey, signer, discard: destroy };
}

/** Makes keys until one has tags that no other key of the name has, revoked or not. They are then added to `taken`. */
export async function makeKey(
  template: KeyTemplate,
  parameters: KeyParameters,
  taken: Set<number>,
  inToken?: InToken,
): Promise<NewKey> {
  const { algorithm } = parameters;
  const bits = keySize(algorithm, parameters.bits);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const making = inToken ? generateInToken(inToken, algorithm, bits) : generateInMemory(parameters, bits);
    const { fields, publicKey, signer, discard } = await making;
    const pair = pairOf(template, { algorithm, publicKey }, fields);
    const tags = tagsOfKey(pair.key);
    if (!tags.some((tag) => taken.has(tag))) {
      for (const tag of tags) taken.add(tag);
      return { pair, signer, discard };
    }
    await discard?.();
  }
  throw new KeysetError('No key with a free tag was found. Move old key files out of the folder.');
}
