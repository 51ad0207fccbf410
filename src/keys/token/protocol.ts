import type { KeyQuery } from './uri.ts';

/** A private key in a token. `handle` is good for as long as the worker runs. */
export interface TokenKey {
  handle: number;
  algorithm: number;
  publicKey: Buffer;
}

/** What the worker process can be asked. */
export interface Operations {
  open(module: string): boolean;
  find(query: KeyQuery, pin: string | undefined): TokenKey;
  generate(query: KeyQuery, pin: string | undefined, algorithm: number, bits: number): TokenKey;
  destroy(handle: number): boolean;
  sign(handle: number, algorithm: number, data: Buffer): Buffer;
  close(): boolean;
}

export interface Request {
  operation: keyof Operations;
  args: unknown[];
}

export type Reply = { result: unknown } | { error: string };
