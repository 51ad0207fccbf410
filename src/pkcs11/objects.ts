import { createHash } from 'node:crypto';
import { endianness } from 'node:os';
import pkcs11js, { type Handle, type Template } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { type Algorithm, algorithmOf, ALGORITHMS, type Curve, describeAlgorithm } from '../crypto/algorithms.ts';
import { der, TAG, toBigInt } from '../crypto/der.ts';

// PKCS#11 3.0 numbers, which pkcs11js does not name.
const CKM_EC_EDWARDS_KEY_PAIR_GEN = 0x1055;
const CKM_EDDSA = 0x1057;
// RFC 8017 §9.2: the object identifiers in a DigestInfo.
const HASH_OIDS: Record<string, string> = {
  md5: '06082a864886f70d0205',
  sha1: '06052b0e03021a',
  sha256: '0609608648016503040201',
  sha512: '0609608648016503040203',
};

export interface KeyObject {
  handle: Handle;
  label: string;
  /** In hex. */
  id: string;
}

/** A CK_ULONG is in the machine's byte order. */
export function toNumber(bytes: Buffer): bigint {
  return toBigInt(endianness() === 'LE' ? Buffer.from(bytes).reverse() : bytes);
}

/** PKCS#11 pads its fixed fields with spaces. Some modules end them, and labels too, with NUL. */
export function withoutNul(text: string): string {
  return text.split('\0', 1)[0] ?? '';
}

/** Edwards parameters come as an object identifier or as a name. */
export function curveOfParameters(parameters: Buffer): { algorithm: number; curve: Curve } | undefined {
  const name = parameters.subarray(2).toString().replace('edwards', 'Ed');
  for (const algorithm of ALGORITHMS) {
    if ('curve' in algorithm && (algorithm.curve.oid === parameters.toString('hex') || algorithm.curve.name === name)) {
      return { algorithm: algorithm.number, curve: algorithm.curve };
    }
  }
  return undefined;
}

/** CKA_EC_POINT is DER-wrapped on some tokens and raw on others, and a raw key can look like DER: only length tells. */
export function pointToPublicKey(point: Buffer, { publicKeySize }: Curve): Buffer {
  if (point.length < publicKeySize || point.length > publicKeySize + 3) {
    throw new KeysetError("The token's public key has a length that does not fit its curve.");
  }
  return point.subarray(-publicKeySize);
}

export function knownAlgorithm(number: number): Algorithm {
  const algorithm = algorithmOf(number);
  if (!algorithm) throw new KeysetError(`A token cannot be used with ${describeAlgorithm(number)}.`);
  return algorithm;
}

/** Hashing happens here, because every token has the raw mechanisms and few have all the combined ones. */
export function signingInput(algorithm: Algorithm, data: Buffer): { mechanism: number; input: Buffer } {
  if (algorithm.family === 'eddsa') return { mechanism: CKM_EDDSA, input: data };
  if (algorithm.family === 'gost') throw new KeysetError('GOST keys cannot be used in a token.');
  const digest = createHash(algorithm.hash).update(data).digest();
  if (algorithm.family !== 'rsa') return { mechanism: pkcs11js.CKM_ECDSA, input: digest };
  const identifier = der(TAG.SEQUENCE, Buffer.from(`${HASH_OIDS[algorithm.hash] ?? ''}0500`, 'hex'));
  return { mechanism: pkcs11js.CKM_RSA_PKCS, input: der(TAG.SEQUENCE, identifier, der(TAG.OCTET_STRING, digest)) };
}

/** A pair whose private half only signs and can never leave the token. With `open`, the public half needs no login. */
export function pairTemplates(
  algorithm: Algorithm,
  bits: number,
  label: string,
  id: Buffer,
  open: boolean,
): [{ mechanism: number }, Template, Template] {
  if (algorithm.family === 'dsa' || algorithm.family === 'gost')
    throw new KeysetError(
      `${algorithm.family.toUpperCase()} keys cannot be made in a token. Choose another algorithm.`,
    );
  const template = (...pairs: [number, boolean | number | Buffer][]): Template => [
    { type: pkcs11js.CKA_TOKEN, value: true },
    { type: pkcs11js.CKA_LABEL, value: Buffer.from(label) },
    { type: pkcs11js.CKA_ID, value: id },
    ...pairs.map(([type, value]) => ({ type, value })),
  ];
  const shape: [number, boolean | number | Buffer][] =
    algorithm.family === 'rsa'
      ? [
          [pkcs11js.CKA_MODULUS_BITS, bits],
          [pkcs11js.CKA_PUBLIC_EXPONENT, Buffer.from([1, 0, 1])],
        ]
      : [[pkcs11js.CKA_EC_PARAMS, Buffer.from(algorithm.curve.oid, 'hex')]];
  if (open) shape.push([pkcs11js.CKA_PRIVATE, false]);
  const mechanisms = {
    rsa: pkcs11js.CKM_RSA_PKCS_KEY_PAIR_GEN,
    ecdsa: pkcs11js.CKM_EC_KEY_PAIR_GEN,
    eddsa: CKM_EC_EDWARDS_KEY_PAIR_GEN,
  };
  return [
    { mechanism: mechanisms[algorithm.family] },
    template([pkcs11js.CKA_VERIFY, true], ...shape),
    template(
      [pkcs11js.CKA_PRIVATE, true],
      [pkcs11js.CKA_SIGN, true],
      [pkcs11js.CKA_SENSITIVE, true],
      [pkcs11js.CKA_EXTRACTABLE, false],
      [pkcs11js.CKA_DECRYPT, false],
      [pkcs11js.CKA_UNWRAP, false],
    ),
  ];
}
