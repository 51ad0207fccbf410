import type { Name } from '../records/name.ts';
import type { Algorithm } from './algorithms.ts';

/** A private key in memory or in a token. The secret lives in a closure, so it cannot be printed. */
export interface Signer {
  /** For an RSA key, the one to assume where no DNSKEY says which. */
  algorithm: number;
  /** Derived from the private key, in the form of a DNSKEY's. */
  publicKey: Buffer;
  sign(algorithm: Algorithm, data: Buffer): Promise<Buffer>;
}

/** The use of a TSIG key (RFC 8945), without its secret. */
export interface TsigKey {
  name: Name;
  /** As node:crypto names it. */
  hash: string;
  mac(data: Buffer): Buffer;
}
