// Says which public key a token's private key has: by what the token shows or, failing that, by a test signature.
import { randomBytes } from 'node:crypto';
import { groupBy, listed, uniqueBy } from '../base/lists.ts';
import { algorithmOf } from '../crypto/algorithms.ts';
import { keyPairId, type PublicKey } from '../crypto/public-key.ts';
import { verifyBytes } from '../crypto/verify.ts';
import { makeDnskey, ZONE_KEY } from '../records/dnskey.ts';
import { tokenError } from './module.ts';
import { formatUri, type KeyQuery, namesKey } from './query.ts';

/** A private key in a token. `handle` is good for as long as the worker runs. */
export interface TokenKey extends PublicKey {
  handle: number;
}

/** A private key that a URI fits. */
export interface Candidate {
  handle: number;
  name: string;
  signs: boolean;
  /** Undefined for a kind of key that DNSSEC does not use. */
  algorithm: number | undefined;
  /** Where the token leaves no doubt. */
  publicKey: Buffer | undefined;
  /** Otherwise, the public keys that share a label or an id with it. */
  maybe: PublicKey[];
}

type Sign = (handle: number, algorithm: number, data: Buffer) => Promise<Buffer>;

/** A token does not say which hash an RSA key is for. */
export function isSameKind(one: number, other: number): boolean {
  return one === other || [one, other].every((algorithm) => algorithmOf(algorithm)?.family === 'rsa');
}

function shown({ handle, algorithm, publicKey }: Candidate): TokenKey[] {
  return algorithm !== undefined && publicKey ? [{ handle, algorithm, publicKey }] : [];
}

/** The data are random, so the signature is good for nothing else. */
async function tested(candidate: Candidate, known: readonly PublicKey[], sign: Sign): Promise<TokenKey[]> {
  const { handle, algorithm, maybe } = candidate;
  if (algorithm === undefined) return [];
  const alike = [...known, ...maybe].filter((key) => isSameKind(key.algorithm, algorithm));
  for (const [number, keys] of groupBy(alike, (key) => key.algorithm)) {
    const data = randomBytes(32);
    const signature = await sign(handle, number, data);
    const key = keys.find(({ publicKey }) =>
      verifyBytes(makeDnskey('.', ZONE_KEY, number, publicKey), data, signature),
    );
    if (key) return [{ handle, algorithm, publicKey: key.publicKey }];
  }
  return [];
}

function unpaired({ name, algorithm }: Candidate, known: readonly PublicKey[]): string {
  if (algorithm === undefined)
    return `The key ${name} is of a kind that DNSSEC does not use in a token. Use RSA, P-256, P-384, Ed25519 or Ed448.`;
  return known.length > 0
    ? `The token shows no public key for ${name}, and its test signature fits no DNSKEY that was given. Add its .key file, or name another key.`
    : `The token shows no public key for ${name}. Give its DNSKEY in keys, or store its public half under the same label and id.`;
}

/** The one key that `query` fits or, where a label or id is shared, those whose public keys are among `known`. */
export async function pairKeys(
  query: KeyQuery,
  candidates: readonly Candidate[],
  known: readonly PublicKey[],
  sign: Sign,
): Promise<TokenKey[]> {
  const [only, other] = candidates;
  if (only && !other) {
    const [key] = only.publicKey ? shown(only) : await tested(only, known, sign);
    if (key) return [key];
    throw tokenError(unpaired(only, known));
  }
  // A URI that names no key is not leave to sign with all that the token holds.
  const wanted = new Set(namesKey(query) ? known.map(keyPairId) : []);
  const keys: TokenKey[] = [];
  const take = (found: TokenKey[]): number => keys.push(...found.filter((key) => wanted.delete(keyPairId(key))));
  take(candidates.flatMap(shown));
  const distinct = uniqueBy(known, (key) => `${key.algorithm} ${keyPairId(key)}`);
  for (const candidate of candidates)
    if (wanted.size > 0 && !candidate.publicKey && candidate.signs) take(await tested(candidate, distinct, sign));
  if (keys.length > 0) return keys;
  const fits = `${formatUri({ query })} fits ${candidates.length} keys: ${listed(candidates.map(({ name }) => name).sort(), 20)}.`;
  const remedy =
    wanted.size > 0
      ? 'None belongs to a DNSKEY that was given. Add its .key file, or name another key.'
      : 'Add object or id to choose one.';
  throw tokenError(`${fits} ${remedy}`);
}
