// Only this file uses @noble/curves, and it is loaded on first use. It signs deterministically (RFC 6979, RFC 8032), so
// the same inputs give the same file; node:crypto then verifies each signature as a second implementation.
import { createECDH } from 'node:crypto';
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { p256, p384 } from '@noble/curves/nist.js';
import type { CurveName } from './algorithms.ts';

const CURVES = { 'P-256': p256, 'P-384': p384, Ed25519: ed25519, Ed448: ed448 };
/** From this many on, a larger table for the usual curve pays. */
const MANY_SIGNATURES = 200;
let signatures = 0;

/** In the form of a DNSKEY: RFC 6605 §4 leaves out the octet that marks an uncompressed point. */
export function publicKeyOf(curve: CurveName, secret: Uint8Array): Uint8Array {
  if (curve === 'Ed25519' || curve === 'Ed448') return CURVES[curve].getPublicKey(secret);
  // OpenSSL is many times faster at this, which shows with thousands of keys.
  const pair = createECDH(curve === 'P-256' ? 'prime256v1' : 'secp384r1');
  pair.setPrivateKey(secret);
  return pair.getPublicKey().subarray(1);
}

export function sign(curve: CurveName, secret: Uint8Array, data: Uint8Array): Uint8Array {
  if (curve === 'P-256' && ++signatures === MANY_SIGNATURES) p256.Point.BASE.precompute(8, false);
  return CURVES[curve].sign(data, secret);
}

/** OpenSSL takes any octets as an Edwards key. */
export function isEdwardsPoint(curve: CurveName | undefined, publicKey: Uint8Array): boolean {
  try {
    return !(curve === 'Ed448' ? ed448 : ed25519).Point.fromBytes(publicKey).isSmallOrder();
  } catch {
    return false;
  }
}
