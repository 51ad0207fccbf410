import { type KeyObject, verify } from 'node:crypto';
import { type Time, toIso } from '../base/time.ts';
import { type Dnskey, isZoneKey } from '../records/dnskey.ts';
import { labelsOf } from '../records/name.ts';
import { type Rrsig, signedData, validityOf } from '../records/rrsig.ts';
import { algorithmName, type ResourceRecord } from '../records/types.ts';
import { algorithmOf, curveOf, describeAlgorithm, ECCGOST } from './algorithms.ts';
import { der, derInteger, TAG } from './der.ts';
import { loadGost } from './load-gost.ts';
import { keyObjectOf, noteProven, type PublicKey } from './public-key.ts';
import { onThread } from './threads.ts';

/** What cryptography says of one RRSIG. Time is judged apart, by `stateAt`. */
export type Signature =
  | { rrsig: Rrsig; result: 'valid'; key: Dnskey }
  | { rrsig: Rrsig; result: 'invalid' | 'no-key' | 'unsupported'; key?: undefined };

export type SignatureState = Signature['result'] | 'expired' | 'premature';

export function stateAt({ rrsig, result }: Signature, now: Time): SignatureState {
  return result === 'valid' ? timeliness(rrsig, now) : result;
}

/** A signature in a reply is judged at the time of that reply. */
export function timeliness(rrsig: Rrsig, now: Time): 'valid' | 'expired' | 'premature' {
  const { from, until } = validityOf(rrsig, now);
  const time = now + (rrsig.delay ?? 0);
  return time > until ? 'expired' : time < from ? 'premature' : 'valid';
}

function labelsIn({ owner }: Rrsig): number {
  return labelsOf(owner).length - (owner.startsWith('*.') ? 1 : 0);
}

function whyInvalid(rrsig: Rrsig): string {
  const { length } = rrsig.signature;
  const size = curveOf(rrsig.algorithm)?.size;
  if (size !== undefined && length !== 2 * size)
    return `: it has ${length} octets, and ${algorithmName(rrsig.algorithm)} takes ${2 * size}`;
  if (rrsig.labels === labelsIn(rrsig)) return '';
  return `: it counts ${rrsig.labels} labels, and its owner has ${labelsIn(rrsig)}`;
}

/** Says why a signature does not hold, in words that follow "The signature by key N". */
export function whyNotValid(signature: Signature, now: Time): string | undefined {
  const { rrsig } = signature;
  const state = stateAt(signature, now);
  if (state === 'expired') return `expired at ${toIso(validityOf(rrsig, now).until)}`;
  if (state === 'premature') return `is not valid before ${toIso(validityOf(rrsig, now).from)}`;
  if (state === 'no-key') return 'matches no zone key in the key set';
  if (state === 'unsupported') return `uses ${describeAlgorithm(rrsig.algorithm)}, which is unsupported`;
  return state === 'valid' ? undefined : `does not verify${whyInvalid(rrsig)}`;
}

/** The keys whose signatures hold at `now`. */
export function signersAt(signatures: readonly Signature[], now: Time): Dnskey[] {
  return signatures.filter((signature) => stateAt(signature, now) === 'valid').flatMap(({ key }) => key ?? []);
}

/** The keys that may have made a signature (RFC 4035 §5.3.1). Tags collide, so there can be several. */
export function candidateKeys(rrsig: Rrsig, keys: readonly Dnskey[]): Dnskey[] {
  return keys.filter(
    (key) =>
      key.keyTag === rrsig.keyTag && key.algorithm === rrsig.algorithm && key.owner === rrsig.signer && isZoneKey(key),
  );
}

/** The arguments of Node's `verify`. */
type VerifyArguments = [hash: string | null, data: Buffer, key: KeyObject, signature: Buffer];

function verifyArguments(data: Buffer, written: Buffer, key: PublicKey): VerifyArguments | undefined {
  const algorithm = algorithmOf(key.algorithm);
  const keyObject = keyObjectOf(key);
  if (!algorithm || !keyObject) return undefined;
  // RFC 2536 §3: a DSA signature starts with the key's size parameter.
  const halves = algorithm.family === 'dsa' ? written.subarray(1) : written;
  const size = algorithm.family === 'dsa' ? 20 : algorithm.family === 'ecdsa' ? algorithm.curve.size : undefined;
  if (size === undefined) return [algorithm.hash, data, keyObject, written];
  if (halves.length !== 2 * size) return undefined;
  // Node could take r and s as they are, but would convert the key on the main thread to learn their size.
  const signature = der(TAG.SEQUENCE, derInteger(halves.subarray(0, size)), derInteger(halves.subarray(size)));
  return [algorithm.hash, data, keyObject, signature];
}

function dataOf(rrsig: Rrsig, rrset: readonly ResourceRecord[]): Buffer | undefined {
  // A set that came from a wildcard is given here under the wildcard's name.
  return rrsig.labels === labelsIn(rrsig) ? signedData(rrsig, rrset) : undefined;
}

/** Verifies a signature that has the form of an RRSIG's, over any bytes. */
export function verifyBytes(key: PublicKey, data: Buffer, signature: Buffer): boolean {
  if (key.algorithm === ECCGOST) return loadGost().verify(key.publicKey, data, signature);
  const args = verifyArguments(data, signature, key);
  try {
    return args !== undefined && verify(...args);
  } catch {
    return false;
  }
}

function failure(rrsig: Rrsig, candidates: readonly Dnskey[]): Signature {
  if (candidates.length === 0) return { rrsig, result: 'no-key' };
  return { rrsig, result: algorithmOf(rrsig.algorithm) ? 'invalid' : 'unsupported' };
}

export function verifyRrsig(rrsig: Rrsig, rrset: readonly ResourceRecord[], keys: readonly Dnskey[]): Signature {
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates.length > 0 ? dataOf(rrsig, rrset) : undefined;
  const key = data && candidates.find((candidate) => verifyBytes(candidate, data, rrsig.signature));
  return key ? { rrsig, result: 'valid', key } : failure(rrsig, candidates);
}

function verifyInPool(key: Dnskey, data: Buffer, signature: Buffer): Promise<boolean> {
  const args = verifyArguments(data, signature, key);
  if (!args) return Promise.resolve(false);
  const verified = new Promise<boolean>((resolve) => verify(...args, (error, result) => resolve(!error && result)));
  return verified.catch(() => false);
}

/** Where each key verifies only a few signatures, its import is a large part of the work, and goes along. */
async function verifyOnThread(key: Dnskey, data: Buffer, signature: Buffer): Promise<boolean> {
  const holds = await onThread(key, data, signature);
  if (holds) noteProven(key);
  return holds ?? verifyInPool(key, data, signature);
}

/** As `verifyRrsig`, on Node's thread pool. */
export async function verifyRrsigAsync(
  rrsig: Rrsig,
  rrset: readonly ResourceRecord[],
  keys: readonly Dnskey[],
  verifies = verifyInPool,
): Promise<Signature> {
  if (rrsig.algorithm === ECCGOST) return verifyRrsig(rrsig, rrset, keys);
  const candidates = candidateKeys(rrsig, keys);
  const data = candidates.length > 0 ? dataOf(rrsig, rrset) : undefined;
  for (const key of candidates)
    if (data && (await verifies(key, data, rrsig.signature))) return { rrsig, result: 'valid', key };
  return failure(rrsig, candidates);
}

/** Verifies a signature that a server gave, against its `candidateKeys`. Validators treat ECCGOST as unsupported (RFC 9906). */
export async function verifyServed(rrsig: Rrsig, rrset: ResourceRecord[], candidates: Dnskey[]): Promise<Signature> {
  if (rrsig.algorithm === ECCGOST && candidates.length > 0) return { rrsig, result: 'unsupported' };
  return verifyRrsigAsync(rrsig, rrset, candidates, verifyOnThread);
}
