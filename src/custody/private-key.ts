// A private key's numbers, and signing with them. They never leave the main thread.
import { createPrivateKey, createPublicKey, privateDecrypt, publicEncrypt, randomBytes, sign } from 'node:crypto';
import { KeysetError, type Place } from '../base/error.ts';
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
import { ifPossible } from '../system/files.ts';

/** The numbers of a private key, under the names that BIND's files give them. */
export type KeyFields = ReadonlyMap<string, Buffer>;

export interface OpenedKey {
  signer: Signer;
  /** A key in a token has none. */
  fields?: KeyFields;
  /** Its private numbers do not fit its public ones, so no signature by it would verify. */
  damaged?: boolean | undefined;
}

/** What the numbers of one family of algorithms give. */
interface Imported {
  publicKey: Buffer;
  sign: (algorithm: Algorithm, data: Buffer) => Buffer;
  damaged?: boolean;
}

/** RSA's fields, by their names in a JSON Web Key. */
const RSA_PUBLIC = { n: 'Modulus', e: 'PublicExponent' };
const RSA_SECRET = {
  d: 'PrivateExponent',
  p: 'Prime1',
  q: 'Prime2',
  dp: 'Exponent1',
  dq: 'Exponent2',
  qi: 'Coefficient',
};
const RSA_FIELDS = Object.entries({ ...RSA_PUBLIC, ...RSA_SECRET });
/** The fields of DSA and Diffie-Hellman keys. */
export const GROUP = { p: 'Prime(p)', q: 'Subprime(q)', g: 'Base(g)', dhG: 'Generator(g)', y: 'Public_value(y)' };
export const SECRET = { curve: 'PrivateKey', x: 'Private_value(x)', gost: 'GostAsn1', hmac: 'Key' };
export const PUBLIC_FIELDS = [RSA_PUBLIC, GROUP].flatMap(Object.values<string>);
export const SECRET_FIELDS = [RSA_SECRET, SECRET].flatMap(Object.values<string>);

const GOST_SIZE = 32;
/** GOST R 34.10-2001, with CryptoPro's curve A and its hash parameters. */
const GOST_IDENTIFIER = der(
  TAG.SEQUENCE,
  Buffer.from('06062a8503020213301206072a85030202230106072a850302021e01', 'hex'),
);

function field(fields: KeyFields, name: string): Buffer {
  const value = fields.get(name);
  if (!value) throw new KeysetError(`The private key has no ${name} field. Copy the whole .private file.`);
  return value;
}

function pkcs8(identifier: Buffer, key: Buffer): Buffer {
  return der(TAG.SEQUENCE, derInteger(Buffer.alloc(1)), identifier, der(TAG.OCTET_STRING, key));
}

function derPart(bytes: Buffer, index: number): Buffer {
  return derContents(bytes)[index] ?? Buffer.alloc(0);
}

function importRsa(fields: KeyFields): Imported {
  const jwk = Object.fromEntries(RSA_FIELDS.map(([short, name]) => [short, field(fields, name).toString('base64url')]));
  const key = createPrivateKey({ format: 'jwk', key: { kty: 'RSA', ...jwk } });
  // Only an RSA key's public half is not derived from its private one. Decrypting tests the two without making a signature.
  const probe = randomBytes(16);
  return {
    publicKey: rsaPublicKey(field(fields, RSA_PUBLIC.e), field(fields, RSA_PUBLIC.n)),
    sign: ({ hash }, data) => sign(hash, data, key),
    damaged: !ifPossible(() => privateDecrypt(key, publicEncrypt(key, probe)).equals(probe)),
  };
}

/** OpenSSL derives the public value `y` on import. */
export function importDsa(fields: KeyFields): Imported & { y: Buffer } {
  const group = { p: field(fields, GROUP.p), q: field(fields, GROUP.q), g: field(fields, GROUP.g) };
  const encoded = pkcs8(dsaIdentifier(group), derInteger(field(fields, SECRET.x)));
  const key = createPrivateKey({ format: 'der', type: 'pkcs8', key: encoded });
  const bits = derPart(derPart(createPublicKey(key).export({ format: 'der', type: 'spki' }), 0), 1);
  const y = trimZeros(derPart(bits.subarray(1), 0));
  const publicKey = dsaPublicKey({ ...group, y });
  // RFC 2536 §3: the signature starts with the key's size parameter.
  const size = publicKey.subarray(0, 1);
  const options = { key, dsaEncoding: 'ieee-p1363' } as const;
  return { y, publicKey, sign: ({ hash }, data) => Buffer.concat([size, sign(hash, data, options)]) };
}

async function importCurve({ family, number }: Algorithm, curve: Curve, fields: KeyFields): Promise<Imported> {
  const curves = await import('../crypto/curves.ts');
  const stored = field(fields, SECRET.curve);
  // BIND and ldns write an ECDSA scalar without its leading zeros.
  const secret = family === 'ecdsa' ? padZeros(stored, curve.size) : stored;
  if (secret.length !== curve.size)
    throw new KeysetError(
      `The private key has ${stored.length} octets, and ${algorithmName(number)} takes ${curve.size}. Copy it again, whole.`,
    );
  return {
    publicKey: Buffer.from(curves.publicKeyOf(curve.name, secret)),
    sign: (_, data) => Buffer.from(curves.sign(curve.name, secret, data)),
  };
}

/** A .private file holds a GOST key as PKCS #8 (RFC 5933 §2.2). `secret` is big-endian. */
export function wrapGostKey(secret: Buffer): Buffer {
  return pkcs8(GOST_IDENTIFIER, der(TAG.OCTET_STRING, Buffer.from(secret).reverse()));
}

/** OpenSSL's engine has written the number in three ways: little-endian in an OCTET STRING, as an INTEGER, and bare. */
function unwrapGostKey(stored: Buffer): Buffer {
  const [, , key] = derContents(derPart(stored, 0));
  if (key && pkcs8(GOST_IDENTIFIER, key).equals(stored)) {
    const inner = key.subarray(2);
    if (key.length === GOST_SIZE) return Buffer.from(key).reverse();
    if (key.equals(der(TAG.INTEGER, inner))) return inner;
    if (key.equals(der(TAG.OCTET_STRING, inner)) && inner.length === GOST_SIZE) return Buffer.from(inner).reverse();
  }
  throw new KeysetError(
    `The ${SECRET.gost} field is not a GOST R 34.10-2001 key on CryptoPro's curve A, which ECCGOST takes. Copy it again, whole.`,
  );
}

function importGost(fields: KeyFields): Imported {
  const gost = loadGost();
  // BIND could be built to write the bare number instead.
  const bare = fields.has(SECRET.gost) ? undefined : fields.get(SECRET.curve);
  const secret = padZeros(bare ?? unwrapGostKey(field(fields, SECRET.gost)), GOST_SIZE);
  return { publicKey: gost.publicKeyOf(secret), sign: (_, data) => gost.sign(secret, data) };
}

export async function openKey(number: number, fields: KeyFields, place?: Place): Promise<OpenedKey> {
  try {
    const algorithm = algorithmOf(number);
    if (!algorithm)
      throw new KeysetError(`The private key is of ${describeAlgorithm(number)}, which is unsupported for signing.`);
    const { publicKey, sign, damaged } =
      'curve' in algorithm
        ? await importCurve(algorithm, algorithm.curve, fields)
        : { rsa: importRsa, dsa: importDsa, gost: importGost }[algorithm.family](fields);
    const signer: Signer = { algorithm: number, publicKey, sign: (...input) => Promise.resolve(sign(...input)) };
    return { signer, fields, damaged };
  } catch (error) {
    if (error instanceof KeysetError) throw new KeysetError(error.reason, place);
    // A library's message may quote the key.
    throw new KeysetError(`The private key is not a valid ${algorithmName(number)} key. Copy it again, whole.`, place);
  }
}

/** The algorithm and the numbers of a key in PEM. */
export function fieldsOfPem(pem: string): { algorithm: number; fields: KeyFields } {
  const jwk = createPrivateKey(pem).export({ format: 'jwk' });
  const part = (name: string): Buffer => Buffer.from(jwk[name] as string, 'base64url');
  if (jwk.kty === 'RSA')
    return { algorithm: RSASHA256, fields: new Map(RSA_FIELDS.map(([short, name]) => [name, part(short)])) };
  const algorithm = ALGORITHMS.find((row) => 'curve' in row && row.curve.name === jwk.crv);
  if (!algorithm) throw new KeysetError('The key is of a kind that DNSSEC does not use.');
  return { algorithm: algorithm.number, fields: new Map([[SECRET.curve, part('d')]]) };
}

export function refuseOtherKey(signer: Signer, key: Dnskey, file: string): void {
  if (keyPairId(signer) === keyPairId(key)) return;
  throw new KeysetError(
    `The file holds another key than key ${key.keyTag} of its .key file. Restore the two files that belong together.`,
    { file },
  );
}
