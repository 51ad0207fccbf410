import { createHash } from 'node:crypto';
import { endianness } from 'node:os';
import pkcs11js, { type Handle } from 'pkcs11js';
import { KeysetError } from '../base/error.ts';
import { type Algorithm, algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { der, TAG, toBigInt } from '../crypto/der.ts';

// A PKCS#11 3.0 number, which pkcs11js does not name.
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
