import type { PublicKey } from '../crypto/public-key.ts';
import type { KeyQuery } from './query.ts';

/** A private key in a token. `handle` is good for as long as the worker runs. */
export interface TokenKey extends PublicKey {
  handle: number;
}

export interface Clues {
  /** Undefined for a kind of key that DNSSEC does not use. */
  algorithm: number | undefined;
  /** Where the token leaves no doubt. */
  publicKey: Buffer | undefined;
  /** Otherwise, the public keys that share a label or an id with it. */
  maybe: PublicKey[];
}

/** A private key that a URI fits. */
export interface Candidate extends Clues {
  handle: number;
  name: string;
  signs: boolean;
}

/** What the worker process can be asked. */
export interface Operations {
  open(module: string): void;
  find(query: KeyQuery, pin: string | undefined): Candidate[];
  /** Fails as `generate` would before it makes anything. */
  check(query: KeyQuery, pin: string | undefined, algorithm: number): void;
  generate(query: KeyQuery, pin: string | undefined, algorithm: number, bits: number): TokenKey;
  destroy(handle: number): void;
  sign(handle: number, algorithm: number, data: Buffer): Buffer;
  close(): void;
}

export interface Request {
  operation: keyof Operations;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };
