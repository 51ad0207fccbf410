import { createPrivateKey, createPublicKey, type KeyObject, sign } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { algorithmName } from '../records/types.ts';
import { type Algorithm, algorithmOf, ALGORITHMS, type Curve, describeAlgorithm, RSASHA256 } from './algorithms.ts';
import { der, derContents, derInteger, padZeros, TAG, trimZeros } from './der.ts';
import { GOST_FIELD, unwrapGostKey } from './gost-key.ts';
import { loadGost } from './load-gost.ts';
import { dsaIdentifier, dsaPublicKey, rsaPublicKey } from './public-key.ts';
import { onThread } from './threads.ts';

/** A private key in memory or in a token. The secret lives in a closure, so it cannot be printed. */
export interface Signer {
  /** For an RSA key, the one to assume where no DNSKEY says which. */
  algorithm: number;
  /** Derived from the private key, in the form of a DNSKEY's. */
  publicKey: Buffer;
  sign(algorithm: Algorithm, data: Buffer): Promise<Buffer>;
}

/** The numbers of a private key, under the names that BIND's files give them. */
export type KeyFields = ReadonlyMap<string, Buffer>;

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

function rsaSigner(number: number, fields: KeyFields): Signer {
  const parts = Object.entries(RSA_FIELDS).map(([short, name]): [string, string] => [
    short,
    field(fields, name).toString('base64url'),
  ]);
  const key = createPrivateKey({ format: 'jwk', key: { kty: 'RSA', ...Object.fromEntries(parts) } });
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
  const curves = await import('./curves.ts');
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
    async sign(_, data) {
      const signed = await onThread(() => ['sign', curve.name, secret.toString('latin1'), data.toString('latin1')]);
      return typeof signed === 'string'
        ? Buffer.from(signed, 'latin1')
        : Buffer.from(curves.sign(curve.name, secret, data));
    },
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

export async function signerFromFields(number: number, fields: KeyFields): Promise<Signer> {
  const algorithm = algorithmOf(number);
  if (!algorithm)
    throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
  try {
    if (algorithm.family === 'rsa') return rsaSigner(number, fields);
    if (algorithm.family === 'gost') return gostSigner(number, fields);
    return algorithm.family === 'dsa'
      ? dsaSigner(number, fields)
      : await curveSigner(algorithm, algorithm.curve, fields);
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
