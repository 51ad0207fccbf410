// The algorithms that keys can be made for, which are those that sign and those of TSIG, and their sizes.
import { KeysetError } from '../base/error.ts';
import { algorithmOf, ECCGOST, MAX_RSA_BITS } from './algorithms.ts';
import { RSAMD5 } from '../records/dnskey.ts';
import { algorithmName } from '../records/types.ts';

export const DH = 2;
/** BIND's numbers for TSIG keys, whose .key file holds the secret too. */
export const HMAC_ALGORITHMS: ReadonlyMap<number, { name: string; bits: number }> = new Map([
  [157, { name: 'HMAC_MD5', bits: 128 }],
  [161, { name: 'HMAC_SHA1', bits: 160 }],
  [162, { name: 'HMAC_SHA224', bits: 224 }],
  [163, { name: 'HMAC_SHA256', bits: 256 }],
  [164, { name: 'HMAC_SHA384', bits: 384 }],
  [165, { name: 'HMAC_SHA512', bits: 512 }],
]);
/** RFC 5155 §2. */
const NSEC3_ALIASES = new Map([
  [3, 6],
  [5, 7],
]);

export interface KeyParameters {
  algorithm: number;
  /** Undefined for the algorithm's usual size. */
  bits?: number | undefined;
  dhGenerator?: number | undefined;
  /** For HMAC: the length to which MACs are cut. */
  macBits?: number | undefined;
}

export function isTsig(algorithm: number | undefined): boolean {
  return algorithm === DH || HMAC_ALGORITHMS.has(algorithm ?? 0);
}

/** The number that an algorithm has in a zone with NSEC3. Undefined where it cannot be used there. */
export function nsec3Algorithm(algorithm: number): number | undefined {
  return algorithm === RSAMD5 || isTsig(algorithm) ? undefined : (NSEC3_ALIASES.get(algorithm) ?? algorithm);
}

export function keyAlgorithmName(algorithm: number): string {
  return HMAC_ALGORITHMS.get(algorithm)?.name ?? algorithmName(algorithm);
}

/** The size to make: the one asked for, or the usual one. It is 0 where the curve decides. */
export function keySize(algorithm: number, asked: number | undefined): number {
  const family = algorithmOf(algorithm)?.family;
  if (family === 'ecdsa' || family === 'eddsa' || family === 'gost') return 0;
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  const [least, usual, most] = hmac
    ? [1, hmac.bits, 512]
    : family === 'dsa'
      ? [512, 1024, 1024]
      : algorithm === DH
        ? [512, undefined, 4096]
        : [algorithm === RSAMD5 ? 512 : 1024, 2048, MAX_RSA_BITS];
  const bits = asked ?? usual ?? 0;
  if (bits < least || bits > most || (family === 'dsa' && bits % 64 !== 0)) {
    throw new KeysetError(
      `For this algorithm, -b must be from ${least} to ${most}${family === 'dsa' ? ', in steps of 64' : ''}.`,
    );
  }
  return bits;
}

export function algorithmWarnings(algorithm: number): string[] {
  const name = keyAlgorithmName(algorithm);
  if (algorithmOf(algorithm)?.use === 'forbidden')
    return [
      `${name} is deprecated, and must no longer be used for signing (RFC 9904, RFC ${algorithm === ECCGOST ? 9906 : 9905}). Prefer ECDSAP256SHA256.`,
    ];
  if (name === 'HMAC_MD5')
    return ['HMAC-MD5 is deprecated, and must no longer be used (RFC 8945 §6). Prefer HMAC-SHA256.'];
  return algorithm === DH ? ['DH keys are deprecated: current name servers no longer use them for TKEY.'] : [];
}
