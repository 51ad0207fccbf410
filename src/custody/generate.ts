import {
  createDiffieHellman,
  createPrivateKey,
  type ED25519KeyPairOptions,
  generateKeyPairSync,
  generatePrimeSync,
  getDiffieHellman,
  randomBytes,
} from 'node:crypto';
import { type Algorithm, algorithmOf, DH, type KeyParameters } from '../crypto/algorithms.ts';
import { bitLength, fromBigInt, toBigInt, trimZeros } from '../crypto/der.ts';
import { loadGost } from '../crypto/load-gost.ts';
import type { Signer } from '../crypto/signer.ts';
import { GOST_FIELD, wrapGostKey } from './gost-key.ts';
import { DSA_FIELDS, fieldsOfKey, importDsa, type KeyFields, openKey } from './private-key.ts';

interface Generated {
  /** For the .private file, in its order. */
  fields: KeyFields;
  /** For the KEY or DNSKEY record. */
  publicKey: Buffer;
  signer?: Signer;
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
    [DSA_FIELDS.p, fromBigInt(p)],
    [DSA_FIELDS.q, fromBigInt(q)],
    [DSA_FIELDS.g, g],
    [DSA_FIELDS.x, fromBigInt(x)],
  ]);
  return fields.set(DSA_FIELDS.y, importDsa(fields).y);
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
  if (algorithm.family === 'gost') return new Map([[GOST_FIELD, wrapGostKey(loadGost().randomScalar())]]);
  return fieldsOfKey(createPrivateKey(generatePem(algorithm, bits))).fields;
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
      [DSA_FIELDS.p, p],
      ['Generator(g)', g],
      [DSA_FIELDS.x, group.getPrivateKey()],
      [DSA_FIELDS.y, y],
    ]),
    publicKey: Buffer.concat(parts.flatMap((part) => [Buffer.from([part.length >> 8, part.length & 0xff]), part])),
  };
}

/** The secret stands in both files. `Bits` is the length to which a MAC is cut, and 0 for not at all. */
function generateHmacKey(bits: number, macBits: number): Generated {
  const secret = randomBytes(Math.ceil(bits / 8));
  return {
    fields: new Map([
      ['Key', secret],
      ['Bits', Buffer.from([macBits >> 8, macBits & 0xff])],
    ]),
    publicKey: secret,
  };
}

export async function generateInMemory(parameters: KeyParameters & { bits: number }): Promise<Generated> {
  const { algorithm, bits, dhGenerator, macBits = 0 } = parameters;
  const signing = algorithmOf(algorithm);
  if (!signing) return algorithm === DH ? generateDhKey(bits, dhGenerator) : generateHmacKey(bits, macBits);
  const { fields, signer } = await openKey(algorithm, newFields(signing, bits));
  return { fields, signer, publicKey: signer.publicKey };
}
