// The algorithms that keys can have, which are those that sign and those of TSIG, and their sizes.
import { KeysetError } from '../base/error.ts';
import { RSAMD5 } from '../records/dnskey.ts';
import { algorithmName } from '../records/types.ts';

export type CurveName = 'P-256' | 'P-384' | 'Ed25519' | 'Ed448';

export interface Curve {
  name: CurveName;
  /** Octets in a private key, and in each half of a signature. */
  size: number;
  publicKeySize: number;
  /** The DER of its object identifier. */
  oid: string;
}

interface Common {
  number: number;
  /** What RFC 9904, 9905 and 9906 say of signing with it. */
  use: 'recommended' | 'allowed' | 'discouraged' | 'forbidden';
  /** Whether today's resolvers validate it. A zone that only has the others counts as unsigned. */
  validates: boolean;
}

export type Algorithm = Common &
  (
    | { family: 'rsa'; hash: string; minBits: number }
    | { family: 'dsa'; hash: string }
    | { family: 'gost'; hash: null }
    | { family: 'ecdsa'; hash: string; curve: Curve }
    | { family: 'eddsa'; hash: null; curve: Curve }
  );

export const DH = 2;
export const RSASHA256 = 8;
export const ECCGOST = 12;
export const ECDSAP256SHA256 = 13;
/** RFC 5933 §5: the octets in a public key, and in a signature. */
export const GOST_SIZE = 64;
/** RFC 3110 §2 allows no larger modulus. */
export const MAX_RSA_BITS = 4096;

const P256: Curve = { name: 'P-256', size: 32, publicKeySize: 64, oid: '06082a8648ce3d030107' };
const P384: Curve = { name: 'P-384', size: 48, publicKeySize: 96, oid: '06052b81040022' };
const ED25519: Curve = { name: 'Ed25519', size: 32, publicKeySize: 32, oid: '06032b6570' };
const ED448: Curve = { name: 'Ed448', size: 57, publicKeySize: 57, oid: '06032b6571' };

export const ALGORITHMS: readonly Algorithm[] = [
  { number: 1, family: 'rsa', hash: 'md5', minBits: 512, use: 'forbidden', validates: false },
  { number: 3, family: 'dsa', hash: 'sha1', use: 'forbidden', validates: false },
  { number: 5, family: 'rsa', hash: 'sha1', minBits: 512, use: 'forbidden', validates: true },
  { number: 6, family: 'dsa', hash: 'sha1', use: 'forbidden', validates: false },
  { number: 7, family: 'rsa', hash: 'sha1', minBits: 512, use: 'forbidden', validates: true },
  { number: 8, family: 'rsa', hash: 'sha256', minBits: 512, use: 'recommended', validates: true },
  { number: 10, family: 'rsa', hash: 'sha512', minBits: 1024, use: 'discouraged', validates: true },
  { number: 12, family: 'gost', hash: null, use: 'forbidden', validates: false },
  { number: 13, family: 'ecdsa', hash: 'sha256', curve: P256, use: 'recommended', validates: true },
  { number: 14, family: 'ecdsa', hash: 'sha384', curve: P384, use: 'allowed', validates: true },
  { number: 15, family: 'eddsa', hash: null, curve: ED25519, use: 'recommended', validates: true },
  { number: 16, family: 'eddsa', hash: null, curve: ED448, use: 'allowed', validates: true },
];

export function algorithmOf(number: number): Algorithm | undefined {
  return ALGORITHMS.find((algorithm) => algorithm.number === number);
}

export function validates(number: number): boolean {
  return algorithmOf(number)?.validates ?? false;
}

export function curveOf(number: number): Curve | undefined {
  const algorithm = algorithmOf(number);
  return algorithm && 'curve' in algorithm ? algorithm.curve : undefined;
}

/** "algorithm 13 (ECDSAP256SHA256)". */
export function describeAlgorithm(number: number): string {
  const name = algorithmName(number);
  return name.startsWith('algorithm') ? name : `algorithm ${number} (${name})`;
}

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
const NSEC3_ALIASES: Record<number, number> = { 3: 6, 5: 7 };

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
  return algorithm === RSAMD5 || isTsig(algorithm) ? undefined : (NSEC3_ALIASES[algorithm] ?? algorithm);
}

export function keyAlgorithmName(algorithm: number): string {
  return HMAC_ALGORITHMS.get(algorithm)?.name ?? algorithmName(algorithm);
}

function sizesOf(algorithm: number): { least: number; usual?: number; most: number } {
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  if (hmac) return { least: 1, usual: hmac.bits, most: 512 };
  if (algorithm === DH) return { least: 512, most: 4096 };
  if (algorithmOf(algorithm)?.family === 'dsa') return { least: 512, usual: 1024, most: 1024 };
  return { least: algorithm === RSAMD5 ? 512 : 1024, usual: 2048, most: MAX_RSA_BITS };
}

/** The size to make: the one asked for, or the usual one. It is 0 where the curve decides. */
export function keySize(algorithm: number, asked: number | undefined): number {
  const family = algorithmOf(algorithm)?.family;
  if (family === 'ecdsa' || family === 'eddsa' || family === 'gost') return 0;
  const { least, usual, most } = sizesOf(algorithm);
  const bits = asked ?? usual ?? 0;
  if (bits >= least && bits <= most && (family !== 'dsa' || bits % 64 === 0)) return bits;
  const steps = family === 'dsa' ? ', in steps of 64' : '';
  throw new KeysetError(`For this algorithm, -b must be from ${least} to ${most}${steps}.`);
}

export function algorithmWarnings(algorithm: number): string[] {
  const name = keyAlgorithmName(algorithm);
  const rfcs = `RFC 9904, RFC ${algorithm === ECCGOST ? 9906 : 9905}`;
  if (algorithmOf(algorithm)?.use === 'forbidden')
    return [`${name} is deprecated, and must no longer be used for signing (${rfcs}). Prefer ECDSAP256SHA256.`];
  if (name === 'HMAC_MD5')
    return ['HMAC-MD5 is deprecated, and must no longer be used (RFC 8945 §6). Prefer HMAC-SHA256.'];
  return algorithm === DH ? ['DH keys are deprecated: current name servers no longer use them for TKEY.'] : [];
}
