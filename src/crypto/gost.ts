// ECCGOST (RFC 5933), loaded on first use. node-gost-crypto hashes, signs and verifies. It checks neither points nor
// ranges, so @noble/curves does that. Secrets are big-endian here, as with the other curves.
import { randomBytes } from 'node:crypto';
import { weierstrass } from '@noble/curves/abstract/weierstrass.js';
import GostDigest from 'node-gost-crypto/lib/gostDigest.js';
import GostSign from 'node-gost-crypto/lib/gostSign.js';
import { toBigInt } from './der.ts';

const SIZE = 32;
/** RFC 4357 §11.4: id-GostR3410-2001-CryptoPro-A-ParamSet. */
const Point = weierstrass({
  p: 2n ** 256n - 617n,
  a: 2n ** 256n - 620n,
  b: 166n,
  n: 0xffffffffffffffffffffffffffffffff6c611070995ad10045841b09b761b893n,
  h: 1n,
  Gx: 1n,
  Gy: 0x8d91e471e0989cda27df505a453f2b7635294f2ddf23e3b122acc99c9e9f1e14n,
});
/** With `CP`, a signature is s and then r, each big-endian, as in RFC 5933 §3. */
const SCHEME = { version: 2001, namedCurve: 'S-256-A', procreator: 'CP' };

/** The library misreads a view into a larger buffer, which most of Node's buffers are. */
function own(bytes: Buffer): ArrayBuffer {
  return Uint8Array.from(bytes).buffer;
}

function reversed(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes).reverse();
}

function isScalar(bytes: Buffer): boolean {
  return Point.Fn.isValidNot0(toBigInt(bytes));
}

function isPoint(publicKey: Buffer): boolean {
  const x = publicKey.subarray(0, SIZE);
  const y = publicKey.subarray(SIZE);
  try {
    return !Point.fromBytes(Buffer.concat([Buffer.from([4]), reversed(x), reversed(y)])).is0();
  } catch {
    return false;
  }
}

/** GOST R 34.11-94 with CryptoPro's parameters. */
export function digest(data: Buffer): Buffer {
  return Buffer.from(new GostDigest({ name: 'GOST R 34.11', version: 1994, sBox: 'D-A' }).digest(own(data)));
}

export function randomScalar(): Buffer {
  const bytes = randomBytes(SIZE);
  return isScalar(bytes) ? bytes : randomScalar();
}

/** RFC 5933 §2: x and then y, each little-endian. It throws for a secret that is out of range. */
export function publicKeyOf(secret: Buffer): Buffer {
  const point = Point.BASE.multiply(toBigInt(secret)).toBytes(false);
  return Buffer.concat([reversed(point.subarray(1, 1 + SIZE)), reversed(point.subarray(1 + SIZE))]);
}

export function sign(secret: Buffer, data: Buffer): Buffer {
  // `ukm` is the nonce. Left to itself, the library takes Math.random where there is no global `crypto`.
  const scheme = new GostSign({ ...SCHEME, ukm: own(reversed(randomScalar())) });
  return Buffer.from(scheme.sign(own(reversed(secret)), own(digest(data))));
}

export function verify(publicKey: Buffer, data: Buffer, signature: Buffer): boolean {
  if (signature.length !== 2 * SIZE || !isPoint(publicKey)) return false;
  if (!isScalar(signature.subarray(0, SIZE)) || !isScalar(signature.subarray(SIZE))) return false;
  try {
    return new GostSign(SCHEME).verify(own(publicKey), own(signature), own(digest(data)));
  } catch {
    // A signature can be chosen to lead to the point at infinity, which has no x to compare.
    return false;
  }
}
