// A private key's numbers, and signing with them. They never leave the main thread.
import {
  createPrivateKey,
  createPublicKey,
  type KeyObject,
  privateDecrypt,
  publicEncrypt,
  randomBytes,
  sign,
} from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import {
  type Algorithm,
  algorithmOf,
  ALGORITHMS,
  type Curve,
  describeAlgorithm,
  RSASHA256,
} from '../crypto/algorithms.ts';
import { der, derContents, derInteger, padZeros, TAG, trimZeros } from '../crypto/der.ts';
import { loadGost } from '../crypto/load-gost.ts';
import { dsaIdentifier, dsaPublicKey, keyPairId, rsaPublicKey } from '../crypto/public-key.ts';
import type { Signer } from '../crypto/signer.ts';
import type { Dnskey } from '../records/dnskey.ts';
import { algorithmName } from '../records/types.ts';
import { GOST_FIELD, unwrapGostKey } from './gost-key.ts';

/** The numbers of a private key, under the names that BIND's files give them. */
export type KeyFields = ReadonlyMap<string, Buffer>;

export interface OpenedKey {
  signer: Signer;
  fields: KeyFields;
  /** Its private numbers do not fit its public ones, so no signature by it would verify. */
  damaged: boolean;
}

const RSA_FIELDS = {
  n: 'Modulus',
  e: 'PublicExponent',
  d: 'PrivateExponent',
  p: 'Prime1',
  q: 'Prime2',
  dp: 'Exponent1',
  dq: 'Exponent2',
  qi: 'Coefficient',
};
export const DSA_FIELDS = {
  p: 'Prime(p)',
  q: 'Subprime(q)',
  g: 'Base(g)',
  x: 'Private_value(x)',
  y: 'Public_value(y)',
};
export const CURVE_FIELD = 'PrivateKey';

function field(fields: KeyFields, name: string): Buffer {
  const value = fields.get(name);
  if (!value) throw new KeysetError(`The private key has no ${name} field. Copy the whole .private file.`);
  return value;
}

function importRsa(fields: KeyFields): KeyObject {
  const parts = Object.entries(RSA_FIELDS).map(([short, name]): [string, string] => [
    short,
    field(fields, name).toString('base64url'),
  ]);
  return createPrivateKey({ format: 'jwk', key: { kty: 'RSA', ...Object.fromEntries(parts) } });
}

/** Only an RSA key's public half is not derived from its private one. Decrypting tests the two without making a signature. */
function isDamagedRsa(key: KeyObject): boolean {
  const probe = randomBytes(16);
  try {
    return !privateDecrypt(key, publicEncrypt(key, probe)).equals(probe);
  } catch {
    return true;
  }
}

function rsaSigner(number: number, fields: KeyFields, key: KeyObject): Signer {
  return {
    algorithm: number,
    publicKey: rsaPublicKey(field(fields, RSA_FIELDS.e), field(fields, RSA_FIELDS.n)),
    sign: (algorithm, data) => Promise.resolve(sign(algorithm.hash, data, key)),
  };
}

/** OpenSSL derives the public value on import. */
export function importDsa(fields: KeyFields): { key: KeyObject; y: Buffer } {
  const identifier = dsaIdentifier({
    p: field(fields, DSA_FIELDS.p),
    q: field(fields, DSA_FIELDS.q),
    g: field(fields, DSA_FIELDS.g),
  });
  const secret = der(TAG.OCTET_STRING, derInteger(field(fields, DSA_FIELDS.x)));
  const key = createPrivateKey({
    format: 'der',
    type: 'pkcs8',
    key: der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), identifier, secret),
  });
  const inner = (bytes: Buffer, index: number): Buffer => derContents(bytes)[index] ?? Buffer.alloc(0);
  const bits = inner(inner(createPublicKey(key).export({ format: 'der', type: 'spki' }), 0), 1);
  return { key, y: trimZeros(inner(bits.subarray(1), 0)) };
}

function dsaSigner(number: number, fields: KeyFields): Signer {
  const { key, y } = importDsa(fields);
  const publicKey = dsaPublicKey({
    p: field(fields, DSA_FIELDS.p),
    q: field(fields, DSA_FIELDS.q),
    g: field(fields, DSA_FIELDS.g),
    y,
  });
  return {
    algorithm: number,
    publicKey,
    // RFC 2536 §3: the signature starts with the key's size parameter.
    sign: (algorithm, data) =>
      Promise.resolve(
        Buffer.concat([publicKey.subarray(0, 1), sign(algorithm.hash, data, { key, dsaEncoding: 'ieee-p1363' })]),
      ),
  };
}

async function curveSigner(algorithm: Algorithm, curve: Curve, fields: KeyFields): Promise<Signer> {
  const curves = await import('../crypto/curves.ts');
  const stored = field(fields, CURVE_FIELD);
  // BIND and ldns write an ECDSA scalar without its leading zeros.
  const secret = algorithm.family === 'ecdsa' ? padZeros(stored, curve.size) : stored;
  if (secret.length !== curve.size) {
    throw new KeysetError(
      `The private key has ${stored.length} octets, and ${algorithmName(algorithm.number)} takes ${curve.size}. Copy it again, whole.`,
    );
  }
  return {
    algorithm: algorithm.number,
    publicKey: Buffer.from(curves.publicKeyOf(curve.name, secret)),
    sign: (_, data) => Promise.resolve(Buffer.from(curves.sign(curve.name, secret, data))),
  };
}

function gostSigner(number: number, fields: KeyFields): Signer {
  const gost = loadGost();
  // BIND could be built to write the bare number instead.
  const bare = fields.has(GOST_FIELD) ? undefined : fields.get(CURVE_FIELD);
  const secret = padZeros(bare ?? unwrapGostKey(field(fields, GOST_FIELD)), 32);
  return {
    algorithm: number,
    publicKey: gost.publicKeyOf(secret),
    sign: (_, data) => Promise.resolve(gost.sign(secret, data)),
  };
}

export async function openKey(number: number, fields: KeyFields): Promise<OpenedKey> {
  const algorithm = algorithmOf(number);
  if (!algorithm)
    throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
  try {
    if (algorithm.family === 'rsa') {
      const key = importRsa(fields);
      return { signer: rsaSigner(number, fields, key), fields, damaged: isDamagedRsa(key) };
    }
    if (algorithm.family === 'gost') return { signer: gostSigner(number, fields), fields, damaged: false };
    if (algorithm.family === 'dsa') return { signer: dsaSigner(number, fields), fields, damaged: false };
    return { signer: await curveSigner(algorithm, algorithm.curve, fields), fields, damaged: false };
  } catch (error) {
    // A library's message may quote the key.
    throw error instanceof KeysetError
      ? error
      : new KeysetError(`The private key is not a valid ${algorithmName(number)} key. Copy it again, whole.`);
  }
}

/** The algorithm and the numbers of a key that OpenSSL made or read. */
export function fieldsOfKey(key: KeyObject): { algorithm: number; fields: KeyFields } {
  const jwk = key.export({ format: 'jwk' });
  const part = (name: string): Buffer => Buffer.from(jwk[name] as string, 'base64url');
  if (jwk.kty === 'RSA')
    return {
      algorithm: RSASHA256,
      fields: new Map(Object.entries(RSA_FIELDS).map(([short, name]) => [name, part(short)])),
    };
  const algorithm = ALGORITHMS.find((row) => 'curve' in row && row.curve.name === jwk.crv);
  if (!algorithm) throw new KeysetError('The key is of a kind that DNSSEC does not use.');
  return { algorithm: algorithm.number, fields: new Map([[CURVE_FIELD, part('d')]]) };
}

export function refuseOtherKey(signer: Signer, key: Dnskey, file: string): void {
  if (keyPairId(signer) === keyPairId(key)) return;
  throw new KeysetError(
    `The file holds another key than key ${key.keyTag} of its .key file. Restore the two files that belong together.`,
    { file },
  );
}
