// What a request must be before a KSK signs it, and what signing it would commit to.
import { KeysetError } from '../../base/error.ts';
import { formatDuration, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { among, type Dnskey, hasKey, isSep, namedKeys, PROTOCOL, ZONE_KEY } from '../../records/dnskey.ts';
import { dnskeysOf, hasSigner, type ZoneKey } from '../../records/key-dates.ts';
import { describeSection, type Section, type SectionFile } from '../../records/sections.ts';
import { canonicalOrder } from '../../records/types.ts';
import type { Draft } from '../../zone/response.ts';
import { comebacks } from '../changes/sections.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { judgeDamaged } from './key-files.ts';

function refused(section: Section, fault: string, key?: Dnskey, remedy?: string): Finding {
  const message = `In ${describeSection(section)}, ${fault}.`;
  return finding('ksr-refused', message, { keyTag: key?.keyTag, place: section.place, remedy });
}

function faultOfKey(key: Dnskey, ksks: readonly Dnskey[]): string | undefined {
  if (isSep(key)) return 'has the SEP flag. A request may bring only ZSKs';
  if (key.flags !== ZONE_KEY || key.protocol !== PROTOCOL)
    return `has flags ${key.flags} and protocol ${key.protocol}, where a ZSK has 256 and 3`;
  return ksks.some(({ publicKey }) => publicKey.equals(key.publicKey)) ? "is a KSK's public key" : undefined;
}

export function judgeComebacks(sections: readonly Section[]): Finding[] {
  return comebacks(sections).map(({ key, section }) =>
    refused(section, `key ${key.keyTag} comes back to a role that it had left, which cannot be judged`, key),
  );
}

/** Each key's fault is given once, in the section that brings the key. */
function judgeRequestKeys({ sections }: SectionFile, ksks: readonly Dnskey[]): Finding[] {
  return sections.flatMap((section, index) =>
    section.keys.flatMap((key) => {
      const fault = among(sections[index - 1]?.keys ?? [], key) ? undefined : faultOfKey(key, ksks);
      return fault ? refused(section, `key ${key.keyTag} ${fault}`, key) : [];
    }),
  );
}

/** RFC 4035 §2.2: each algorithm signs both the key set and the data. */
function judgeDraft(draft: Draft): Finding[] {
  const ksks = dnskeysOf(draft.ksks);
  const zsks = draft.keys.filter((key) => !isSep(key));
  const giveKsks = 'Give the KSKs as keys, and keep one active for as long as the request lasts.';
  if (ksks.length === 0) return [refused(draft, 'no KSK signs by its dates', undefined, giveKsks)];
  const alone = (some: Dnskey[], others: Dnskey[]): Dnskey | undefined =>
    some.find(({ algorithm }) => !others.some((key) => key.algorithm === algorithm));
  const key = alone(zsks, ksks) ?? alone(ksks, zsks);
  if (!key) return [];
  const is = `${key.keyTag} is of ${describeAlgorithm(key.algorithm)}`;
  const fault = isSep(key) ? `KSK ${is}, which no ZSK has` : `ZSK ${is}, which no active KSK has`;
  const fit =
    "Give the KSKs dates that fit the request's, so that each algorithm has a KSK and a ZSK in every section.";
  return [refused(draft, fault, key, fit)];
}

function judgeReach(last: Section, expiry: Time, now: Time, limit: number): Finding[] {
  if (expiry - now <= limit) return [];
  const fault = `the signatures would last until ${toIso(expiry)}. That is ${formatDuration(expiry - now)} ahead, and ksr-limit is ${formatDuration(limit)}`;
  const remedy = 'Make a shorter request, or raise ksr-limit. A signature cannot be taken back.';
  return [refused(last, fault, undefined, remedy)];
}

/** With or without a DS: the server that signs the zone would not leave its own ZSK out. */
function judgeInUse(first: Section, inUse: readonly Dnskey[][]): Finding[] {
  const unmet = inUse.filter((signers) => !signers.some((key) => hasKey(first.keys, key)));
  const lacking = canonicalOrder(unmet.flat()).filter((key) => !isSep(key));
  const remedy = 'Make the request again on the server that signs the zone, starting now.';
  const fault = `the key set lacks ${namedApart(lacking, first.keys)}, which ${lacking.length > 1 ? 'sign' : 'signs'} the live zone`;
  return lacking.length > 0 ? [refused(first, fault, lacking[0], remedy)] : [];
}

interface Drafted {
  request: SectionFile;
  drafts: readonly [Draft, ...Draft[]];
  /** The repository's. */
  keys: readonly ZoneKey[];
  /** When the last signatures would expire. */
  expiry: Time;
  /** For each RRset that was seen, the keys that sign it. */
  inUse: readonly Dnskey[][];
}

/** The reasons to refuse, other than those of time, which the model finds. */
export function judgeRequest({ request, drafts, keys, expiry, inUse }: Drafted, now: Time, limit: number): Finding[] {
  const last = request.sections.at(-1) ?? drafts[0];
  if (expiry <= now)
    return [refused(last, `the request ends, and its signatures would have expired at ${toIso(expiry)}`)];
  return [
    ...judgeRequestKeys(request, dnskeysOf(keys).filter(isSep)),
    ...judgeComebacks(request.sections),
    ...drafts.flatMap(judgeDraft).slice(0, 1),
    ...judgeInUse(drafts[0], inUse),
    ...judgeReach(last, expiry, now, limit),
  ];
}

export function judgeSigners(drafts: readonly Draft[]): Finding[] {
  const unsigned = drafts.filter(({ rrsigs }) => rrsigs.length === 0);
  const ksks = unsigned.flatMap((draft) => draft.ksks);
  const first = unsigned.find((draft) => !draft.ksks.every(hasSigner));
  if (!first) return judgeDamaged(ksks).slice(0, 1);
  const absent = dnskeysOf(ksks.filter((key) => !hasSigner(key)));
  const message = `The request cannot be answered: no private key is at hand for ${namedKeys(absent)}, first needed in ${describeSection(first)}.`;
  return [finding('keyset-unsigned', message, { about: absent[0] })];
}

/** The old response is the only record of the ZSKs until a later request starts, and an import replaces it. */
export function judgePrevious(old: SectionFile | KeysetError | undefined, first: Draft, now: Time): Finding[] {
  const unread = old instanceof KeysetError;
  const place = unread ? old.place : old?.sections[0].place;
  if (old && first.time > now && (unread || old.sections[0].time <= now)) {
    const message = `The request starts at ${toIso(first.time)}, and the response until then is damaged or not signed by these KSKs.`;
    const remedy = 'Restore that file, or make a request that starts now.';
    return [finding('ksr-refused', message, { place, remedy })];
  }
  const details = { place, remedy: 'Find out what changed the file.', severity: 'warning' } as const;
  return unread ? [finding('keyset-invalid', `The old response cannot be read. ${old.reason}`, details)] : [];
}

/** Apart from the reasons, so that ignoring those cannot make a missing response look like a pass. */
export function withheldResponse({ sections: [{ place }] }: SectionFile, unknown: boolean): Finding {
  if (!unknown) return finding('skr-withheld', 'No response is written, since it would not be safe.', { place });
  const remedy = 'Run again. If the server answers only once it has a response, give parent-ds for this one run.';
  const message = 'No response is written, since the request could not be checked against the DNS.';
  return finding('skr-withheld', message, { place, remedy, severity: 'warning' });
}
