import { algorithmName } from '../records/types.ts';

/** What RFC 9904, 9905 and 9906 say of signing with an algorithm. */
type SigningUse = 'recommended' | 'allowed' | 'discouraged' | 'forbidden';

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
  use: SigningUse;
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
