import { KeysetError, type Place } from '../base/error.ts';
import { asLines } from '../base/text.ts';
import { DAY, HOUR, type Time } from '../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import type { Signer } from '../crypto/signer.ts';
import { signersAt, verifyRrsig, whyNotValid } from '../crypto/verify.ts';
import { type Dnskey, formatDnskey, isSep, namedKeys, ttlOf } from '../records/dnskey.ts';
import { labelsOf } from '../records/name.ts';
import { formatRrsig, type KeysetRecords, type Rrsig, rrsigPreamble, signedData, toRrsig } from '../records/rrsig.ts';
import { canonicalOrder, type ResourceRecord, TYPE } from '../records/types.ts';
export const DEFAULT_VALIDITY = 30 * DAY;
/** For validators whose clocks are behind. */
const BACKDATING = HOUR;

export interface SigningKey {
  dnskey: Dnskey;
  signer: Signer;
}

export interface KeysetFault {
  reason: string;
  keyTag?: number;
  place?: Place | undefined;
}

export interface Verification {
  /** The keys whose signatures hold. */
  signers: Dnskey[];
  faults: KeysetFault[];
}

async function signOnce(
  rrset: readonly ResourceRecord[],
  { dnskey, signer }: SigningKey,
  now: Time,
  validity: number,
): Promise<Rrsig> {
  const algorithm = algorithmOf(dnskey.algorithm);
  if (!algorithm)
    throw new KeysetError(
      `Key ${dnskey.keyTag} is of ${describeAlgorithm(dnskey.algorithm)}, which is unsupported for signing.`,
      dnskey.place,
    );
  const fields = {
    typeCovered: rrset[0]?.type ?? TYPE.DNSKEY,
    algorithm: dnskey.algorithm,
    labels: labelsOf(dnskey.owner).length,
    originalTtl: ttlOf(rrset),
    expiration: now + validity,
    inception: now - BACKDATING,
    keyTag: dnskey.keyTag,
    signer: dnskey.owner,
  };
  const rdata = Buffer.concat([rrsigPreamble(fields), await signer.sign(algorithm, signedData(fields, rrset))]);
  return toRrsig({ owner: dnskey.owner, type: TYPE.RRSIG, ttl: fields.originalTtl, rdata, place: dnskey.place });
}

export async function signRRset(
  rrset: readonly ResourceRecord[],
  keys: readonly SigningKey[],
  now: Time,
  validity: number,
): Promise<Rrsig[]> {
  return canonicalOrder(await Promise.all(keys.map((key) => signOnce(rrset, key, now, validity))));
}

export function lacksKsk(keys: readonly Dnskey[], signers: readonly Dnskey[]): KeysetFault[] {
  const seps = keys.filter(isSep);
  if (seps.length === 0 || signers.some(isSep)) return [];
  return [{ reason: `No key with the SEP flag (${namedKeys(seps)}) signs the keyset.`, place: seps[0]?.place }];
}

/**
 * The rules of Net::DNS::SEC::Keyset: every signature holds, and where there are SEP keys one of them signs. With
 * `keyTag`, only that key's signatures count.
 */
export function verifyKeyset({ keys, rrsigs }: KeysetRecords, now: Time, keyTag?: number): Verification {
  const place = keys[0]?.place;
  const refused = (reason: string): Verification => ({ signers: [], faults: [{ reason, place }] });
  const chosen = rrsigs.filter((rrsig) => (keyTag ?? rrsig.keyTag) === rrsig.keyTag);
  if (keys.length === 0) return refused('The keyset has no DNSKEY record.');
  if (new Set([...keys, ...rrsigs].map(({ owner }) => owner)).size > 1)
    return refused('The keyset holds records of several zones.');
  if (chosen.length === 0)
    return refused(`The keyset has no signature${keyTag === undefined ? '' : ` by key ${keyTag}`}.`);

  const signatures = chosen.map((rrsig) => verifyRrsig(rrsig, keys, keys));
  const faults = signatures.flatMap((signature): KeysetFault[] => {
    const why = whyNotValid(signature, now);
    const { keyTag: tag, place: where } = signature.rrsig;
    return why === undefined ? [] : [{ reason: `The signature by key ${tag} ${why}.`, keyTag: tag, place: where }];
  });
  const signers = canonicalOrder(signersAt(signatures, now));
  if (keyTag === undefined && faults.length === 0) faults.push(...lacksKsk(keys, signers));
  return { signers, faults };
}

export function formatKeyset({ keys, rrsigs }: KeysetRecords): string {
  return asLines([...keys.map(formatDnskey), ...rrsigs.map(formatRrsig)]);
}
