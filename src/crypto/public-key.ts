import { createPublicKey, type JsonWebKey, type KeyObject } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { type Dnskey, isPlaceholder } from '../records/dnskey.ts';
import { algorithmName, canonicalOrder } from '../records/types.ts';
import { type Algorithm, algorithmOf, curveOf, DH, ECCGOST, GOST_SIZE, MAX_RSA_BITS } from './algorithms.ts';
import { bitLength, der, derInteger, padZeros, TAG, trimZeros } from './der.ts';

/** BIND reads no longer RSA exponent. This allows for 2^32 + 1, which some TLDs use. */
const MAX_EXPONENT_BITS = 35;

export type PublicKey = Pick<Dnskey, 'algorithm' | 'publicKey'>;

type DsaPublic = Record<'p' | 'q' | 'g' | 'y', Buffer>;

/** Where an RSA key has its exponent (RFC 3110 §2). In a key that is cut short, `end` lies beyond the key's own. */
function exponentSpan(publicKey: Buffer): { start: number; end: number } {
  const [first = 0, high = 0, low = 0] = publicKey;
  return first === 0 ? { start: 3, end: 3 + high * 256 + low } : { start: 1, end: 1 + first };
}

export function rsaParts(publicKey: Buffer): { exponent: Buffer; modulus: Buffer } {
  const { start, end } = exponentSpan(publicKey);
  return { exponent: trimZeros(publicKey.subarray(start, end)), modulus: trimZeros(publicKey.subarray(end)) };
}

export function rsaPublicKey(exponent: Buffer, modulus: Buffer): Buffer {
  const { length } = trimZeros(exponent);
  const prefix = Buffer.from(length < 256 ? [length] : [0, length >> 8, length & 0xff]);
  return Buffer.concat([prefix, trimZeros(exponent), trimZeros(modulus)]);
}

/** A DSA key as a DNSKEY record holds it (RFC 2536 §2). */
export function dsaPublicKey({ p, q, g, y }: DsaPublic): Buffer {
  const size = Math.max(64, Math.ceil(trimZeros(p).length / 8) * 8);
  const padded = [p, g, y].map((part) => padZeros(part, size));
  return Buffer.concat([Buffer.from([(size - 64) / 8]), padZeros(q, 20), ...padded]);
}

function dsaSize(publicKey: Buffer): number {
  return 64 + 8 * (publicKey[0] ?? 0);
}

/** The AlgorithmIdentifier of a DSA key (RFC 3279 §2.3.2). */
export function dsaIdentifier({ p, q, g }: Omit<DsaPublic, 'y'>): Buffer {
  return der(TAG.SEQUENCE, Buffer.from('06072a8648ce380401', 'hex'), der(TAG.SEQUENCE, ...[p, q, g].map(derInteger)));
}

/** The size of a key as BIND counts it. */
export function keyBits({ algorithm, publicKey }: PublicKey): number {
  const family = algorithmOf(algorithm)?.family;
  if (family === 'rsa') return bitLength(rsaParts(publicKey).modulus);
  return 8 * (family === 'dsa' ? dsaSize(publicKey) : (curveOf(algorithm)?.size ?? publicKey.length));
}

/** Names a key pair, whichever of its family's algorithms it is used with. */
export function keyPairId({ algorithm, publicKey }: PublicKey): string {
  if (algorithmOf(algorithm)?.family !== 'rsa') return publicKey.toString('base64');
  const { exponent, modulus } = rsaParts(publicKey);
  return rsaPublicKey(exponent, modulus).toString('base64');
}

/** What is wrong with a key's size, if anything. Keys of unknown algorithms pass. */
export function sizeFault({ algorithm: number, publicKey }: PublicKey): string | undefined {
  const algorithm = algorithmOf(number);
  if (!algorithm) return undefined;
  if (algorithm.family === 'rsa') {
    const { exponent, modulus } = rsaParts(publicKey);
    const bits = bitLength(modulus);
    if (bitLength(exponent) < 2) return 'its RSA exponent is below 3';
    if (bits >= algorithm.minBits && bits <= MAX_RSA_BITS) return undefined;
    return `it has ${bits} bits, and ${algorithmName(number)} takes ${algorithm.minBits} to ${MAX_RSA_BITS}`;
  }
  const otherLength = algorithm.family === 'dsa' ? 21 + 3 * dsaSize(publicKey) : GOST_SIZE;
  const length = curveOf(number)?.publicKeySize ?? otherLength;
  if (publicKey.length === length) return undefined;
  return `it has ${publicKey.length} octets, and ${algorithmName(number)} takes ${length}`;
}

function jwkOf(algorithm: Algorithm, publicKey: Buffer): JsonWebKey {
  const text = (bytes: Buffer, start?: number, end?: number): string => bytes.toString('base64url', start, end);
  if (!('curve' in algorithm)) {
    const { exponent, modulus } = rsaParts(publicKey);
    return { kty: 'RSA', n: text(modulus), e: text(exponent) };
  }
  const { name: crv, size } = algorithm.curve;
  if (algorithm.family === 'eddsa') return { kty: 'OKP', crv, x: text(publicKey) };
  return { kty: 'EC', crv, x: text(publicKey, 0, size), y: text(publicKey, size) };
}

/** JWK has no form for a DSA key. */
function dsaSpki(publicKey: Buffer): Buffer {
  const size = dsaSize(publicKey);
  const part = (index: number): Buffer => publicKey.subarray(21 + index * size, 21 + (index + 1) * size);
  const identifier = dsaIdentifier({ q: publicKey.subarray(1, 21), p: part(0), g: part(1) });
  return der(TAG.SEQUENCE, identifier, der(TAG.BIT_STRING, Buffer.alloc(1), derInteger(part(2))));
}

function importKey(key: PublicKey): KeyObject | undefined {
  const algorithm = algorithmOf(key.algorithm);
  if (!algorithm || algorithm.family === 'gost' || sizeFault(key)) return undefined;
  try {
    if (algorithm.family === 'dsa')
      return createPublicKey({ format: 'der', type: 'spki', key: dsaSpki(key.publicKey) });
    return createPublicKey({ format: 'jwk', key: jwkOf(algorithm, key.publicKey) });
  } catch {
    return undefined;
  }
}

// An import costs as much as a verification.
const imported = new WeakMap<Buffer, KeyObject | undefined>();

/** The key as OpenSSL holds it, or undefined for one that is malformed or of an algorithm that OpenSSL lacks. */
export function keyObjectOf(key: PublicKey): KeyObject | undefined {
  if (!imported.has(key.publicKey)) imported.set(key.publicKey, importKey(key));
  return imported.get(key.publicKey);
}

const proven = new WeakSet<Buffer>();

/** Notes that another thread has verified a signature with the key, which therefore needs no import here to show it sound. */
export function noteProven({ publicKey }: PublicKey): void {
  proven.add(publicKey);
}

function malformedKey(key: Dnskey, fault: string): KeysetError {
  return new KeysetError(`The public key is malformed: ${fault}. Copy it again, and check the algorithm.`, key.place);
}

export const OFF_CURVE = 'it is not a point on its curve';

/** RFC 2539 §2: a prime or the number of a well-known one, a generator and a value, each after its length. */
function isDiffieHellman(publicKey: Buffer): boolean {
  let end = 0;
  for (let field = 0; field < 3; field++) end += 2 + (end + 2 <= publicKey.length ? publicKey.readUInt16BE(end) : 0);
  if (end > publicKey.length) return false;
  const length = publicKey.readUInt16BE(0);
  return length >= 16 || ([1, 2].includes(length) && [1, 2, 3].includes(publicKey.readUIntBE(2, length)));
}

/** Why BIND 9.18 cannot read a key. It does read some that verify nothing, and passes over unknown algorithms. */
export function importFault(key: Dnskey): string | undefined {
  const { publicKey } = key;
  const algorithm = algorithmOf(key.algorithm);
  if (key.algorithm === DH) return isDiffieHellman(publicKey) ? undefined : 'it is no Diffie-Hellman key';
  if (!algorithm?.validates || isPlaceholder(key)) return undefined;
  if (algorithm.family === 'ecdsa')
    return proven.has(publicKey) || keyObjectOf(key) ? undefined : (sizeFault(key) ?? OFF_CURVE);
  if (algorithm.family === 'eddsa')
    return publicKey.length < algorithm.curve.publicKeySize ? sizeFault(key) : undefined;
  if (exponentSpan(publicKey).end > publicKey.length) return 'it ends before its RSA exponent does';
  const bits = bitLength(rsaParts(publicKey).exponent);
  if (bits <= MAX_EXPONENT_BITS) return undefined;
  return `its RSA exponent has ${bits} bits, and BIND takes ${MAX_EXPONENT_BITS}`;
}

/** BIND looks for the key of a signature over data in canonical order, and gives up at one that it cannot read. */
export function keysBindFinds(keys: readonly Dnskey[]): Dnskey[] {
  const sorted = canonicalOrder(keys);
  const end = sorted.findIndex(importFault);
  return end < 0 ? sorted : sorted.slice(0, end);
}

export function checkPublicKey(key: Dnskey): void {
  // A GOST key's point is checked with each signature, so that to read one loads no library.
  const importable = key.algorithm !== ECCGOST && algorithmOf(key.algorithm);
  const fault = sizeFault(key) ?? (importable && !keyObjectOf(key) ? OFF_CURVE : undefined);
  if (fault) throw malformedKey(key, fault);
}

/** The EdDSA keys that are no point of their curve. OpenSSL takes any octets, so the curve package is loaded for them. */
export async function offCurveKeys(keys: readonly Dnskey[]): Promise<Dnskey[]> {
  const edwards = keys.filter(({ algorithm }) => algorithmOf(algorithm)?.family === 'eddsa');
  if (edwards.length === 0) return [];
  const { isEdwardsPoint } = await import('./curves.ts');
  return edwards.filter(({ algorithm, publicKey }) => !isEdwardsPoint(curveOf(algorithm)?.name, publicKey));
}

/** EdDSA keys are checked apart from `checkPublicKey`, since that takes a package which is loaded on demand. */
export async function checkEdwardsKeys(keys: readonly Dnskey[]): Promise<void> {
  const [key] = await offCurveKeys(keys);
  if (key) throw malformedKey(key, OFF_CURVE);
}
