// What a request must be before a KSK signs it, and what signing it would commit to.
import { KeysetError } from '../../base/error.ts';
import { counted, listed } from '../../base/lists.ts';
import { formatDuration, type Time, toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { ApexView } from '../../dns/observation.ts';
import {
  among,
  type Dnskey,
  formatDnskey,
  hasKey,
  isSep,
  namedKeys,
  PROTOCOL,
  ZONE_KEY,
} from '../../records/dnskey.ts';
import { hasSigner, type ZoneKey } from '../../records/key-dates.ts';
import { describeSection, keysIn, type Section, type SectionFile } from '../../records/sections.ts';
import { canonicalOrder } from '../../records/types.ts';
import type { Draft } from '../../zone/response.ts';
import { comebacks } from '../changes/sections.ts';
import { finding } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { judgeDamaged } from './key-files.ts';
import { signersOf } from './keyset-files.ts';

function refused(section: Section, fault: string, key?: Dnskey, remedy?: string): Finding {
  const about = { keyTag: key?.keyTag, place: section.place };
  return finding('ksr-refused', `In ${describeSection(section)}, ${fault}.`, { about, remedy });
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

/** The request by itself, with each key's fault once. */
function judgeRequestKeys({ sections }: SectionFile, ksks: readonly Dnskey[]): Finding[] {
  const faults = sections.flatMap((section, index) =>
    section.keys.flatMap((key) => {
      const fault = among(sections[index - 1]?.keys ?? [], key) ? undefined : faultOfKey(key, ksks);
      return fault ? refused(section, `key ${key.keyTag} ${fault}`, key) : [];
    }),
  );
  return [...faults, ...judgeComebacks(sections)];
}

/** RFC 4035 §2.2: each algorithm signs both the key set and the data. Only the first such fault is given. */
function judgeDrafts(drafts: readonly Draft[]): Finding[] {
  const remedy =
    "Give the KSKs dates that fit the request's, so that each algorithm has a KSK and a ZSK in every section.";
  const faults = drafts.flatMap((draft) => {
    const ksks = draft.ksks.map(({ dnskey }) => dnskey);
    const zsks = draft.keys.filter((key) => !isSep(key));
    const alone = (some: Dnskey[], others: Dnskey[]): Dnskey | undefined =>
      some.find(({ algorithm }) => !others.some((key) => key.algorithm === algorithm));
    const zsk = alone(zsks, ksks);
    const ksk = alone(ksks, zsks);
    if (!ksks[0])
      return refused(
        draft,
        'no KSK signs by its dates',
        undefined,
        'Give the KSKs as keys, and keep one active for as long as the request lasts.',
      );
    if (zsk)
      return refused(
        draft,
        `ZSK ${zsk.keyTag} is of ${describeAlgorithm(zsk.algorithm)}, which no active KSK has`,
        zsk,
        remedy,
      );
    return ksk
      ? refused(draft, `KSK ${ksk.keyTag} is of ${describeAlgorithm(ksk.algorithm)}, which no ZSK has`, ksk, remedy)
      : [];
  });
  return faults.slice(0, 1);
}

function judgeReach(last: Section, expiry: Time, now: Time, limit: number): Finding[] {
  if (expiry - now <= limit) return [];
  const fault = `the signatures would last until ${toIso(expiry)}. That is ${formatDuration(expiry - now)} ahead, and ksr-limit is ${formatDuration(limit)}`;
  return [
    refused(last, fault, undefined, 'Make a shorter request, or raise ksr-limit. A signature cannot be taken back.'),
  ];
}

/** With or without a DS: the server that signs the zone would not leave its own ZSK out. */
function judgeInUse(first: Section, inUse: readonly Dnskey[][]): Finding[] {
  const unmet = inUse.filter((signers) => !signers.some((key) => hasKey(first.keys, key)));
  const lacking = canonicalOrder(unmet.flat()).filter((key) => !isSep(key));
  const remedy = 'Make the request again on the server that signs the zone, starting now.';
  const fault = `the key set lacks ${namedApart(lacking, first.keys)}, which ${lacking.length > 1 ? 'sign' : 'signs'} the live zone`;
  return lacking[0] ? [refused(first, fault, lacking[0], remedy)] : [];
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
    ...judgeRequestKeys(request, keys.map(({ dnskey }) => dnskey).filter(isSep)),
    ...judgeDrafts(drafts),
    ...judgeInUse(drafts[0], inUse),
    ...judgeReach(last, expiry, now, limit),
  ];
}

export function judgeSigners(drafts: readonly Draft[]): Finding[] {
  const damaged = judgeDamaged(drafts.flatMap(({ rrsigs, ksks }) => (rrsigs.length > 0 ? [] : ksks)));
  const absent = drafts.flatMap((draft) =>
    draft.rrsigs[0] ? [] : draft.ksks.filter((key) => !hasSigner(key)).map(({ dnskey }) => ({ draft, dnskey })),
  );
  if (!absent[0]) return damaged.slice(0, 1);
  const message = `The request cannot be answered: no private key is at hand for ${namedKeys(absent.map(({ dnskey }) => dnskey))}, first needed in ${describeSection(absent[0].draft)}.`;
  return [finding('keyset-unsigned', message, { about: absent[0].dnskey })];
}

/** The old response is the only record of the ZSKs until a later request starts, and an import replaces it. */
export function judgePrevious(old: SectionFile | KeysetError | undefined, first: Draft, now: Time): Finding[] {
  const unread = old instanceof KeysetError;
  const about = { place: unread ? old.place : old?.sections[0].place };
  if (old && first.time > now && (unread || old.sections[0].time <= now)) {
    const message = `The request starts at ${toIso(first.time)}, and the response until then is damaged or not signed by these KSKs.`;
    return [
      finding('ksr-refused', message, { about, remedy: 'Restore that file, or make a request that starts now.' }),
    ];
  }
  const details = { about, remedy: 'Find out what changed the file.', severity: 'warning' } as const;
  return unread ? [finding('keyset-invalid', `The old response cannot be read. ${old.reason}`, details)] : [];
}

/** Apart from the reasons, so that ignoring those cannot make a missing response look like a pass. */
export function withheldResponse({ sections }: SectionFile, unknown: boolean): Finding {
  const about = { place: sections[0].place };
  if (!unknown) return finding('skr-withheld', 'No response is written, since it would not be safe.', { about });
  const remedy = 'Run again. If the server answers only once it has a response, give parent-ds for this one run.';
  const message = 'No response is written, since the request could not be checked against the DNS.';
  return finding('skr-withheld', message, { about, remedy, severity: 'warning' });
}

/** A request proves nothing about who made it, so a person sees what the KSK would vouch for. */
export function summarize(
  { kind, sections: [first] }: SectionFile,
  sections: readonly (Section | Draft)[],
  expiry: Time,
  views: readonly ApexView[],
  now: Time,
): Finding {
  const served = views.flatMap(({ dnskey }) => dnskey?.records ?? []);
  const fresh = keysIn(sections).filter((key) => !isSep(key) && !among(served, key));
  const from = (key: Dnskey): string =>
    `${key.keyTag} from ${toIso(sections.find(({ keys }) => among(keys, key))?.time ?? now)}`;
  const zsks = views[0] ? counted(fresh.length, 'new ZSK') : counted(fresh.length, 'ZSK');
  const ksks = canonicalOrder(
    sections.flatMap((one) => ('ksks' in one ? one.ksks.map(({ dnskey }) => dnskey) : signersOf(one).filter(isSep))),
  );
  const message = [
    `The ${kind} brings ${fresh[0] ? `${zsks}: ${listed(fresh.map(from), Infinity)}` : 'no new ZSK'}.`,
    `It commits ${namedKeys(ksks)} until ${toIso(expiry)}, ${formatDuration(Math.max(0, expiry - now))} ahead.`,
    ...(views[0] ? [] : ['The live zone was not seen, so the ZSK in use was not checked.']),
  ];
  const check = ['Check on the name server that these are its keys:', ...fresh.map(formatDnskey)];
  return finding('ksr-summary', message.join(' '), {
    about: { place: first.place },
    remedy: fresh[0] ? check.join('\n') : undefined,
  });
}
