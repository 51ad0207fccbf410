// The response to a key signing request: which sections it has, and their signatures.
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { lastOf } from '../base/lists.ts';
import { asLines } from '../base/text.ts';
import { DAY, formatDuration, type Time, toIso, toTimestamp } from '../base/time.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import { among, type Dnskey, isSep, ttlOf } from '../records/dnskey.ts';
import { publishedAt, syncedAt, type ZoneKey } from '../records/key-dates.ts';
import { formatRrsig, validityOf } from '../records/rrsig.ts';
import { type Section, type SectionFile, sectionsFrom, setsOf } from '../records/sections.ts';
import { canonicalOrder, sameRecords } from '../records/types.ts';
import {
  type Content,
  formatSet,
  type OutputFile,
  type SigningPolicy,
  syncRecords,
  type WantedFile,
} from './outputs.ts';

/** A section as it should be. It has signatures where those of the previous response will do. */
export interface Draft extends Section {
  ksks: ZoneKey[];
}

/** The keys that sign every set of a section at its start. None, unless every signature holds. */
function signersOf(section: Section): Dnskey[] {
  const sets = setsOf(section).map(({ records, rrsigs }) =>
    signersAt(
      rrsigs.map((rrsig) => verifyRrsig(rrsig, records, section.keys)),
      section.time,
    ),
  );
  const [first = []] = sets;
  return sets.flat().length === section.rrsigs.length && sets.every((keys) => sameRecords(keys, first)) ? first : [];
}

export function expiryOf({ rrsigs, time }: Section): Time {
  return Math.min(...rrsigs.map((rrsig) => validityOf(rrsig, time).until));
}

/** When the last section starts. Knot's request ends with a section, and BIND's gives no end. */
export function endOf({ dialect, sections }: SectionFile, ksrCover: number): Time {
  return (sections.at(-1)?.time ?? 0) + (dialect === 'bind' ? ksrCover : 0);
}

/** The ZSKs over time. Until the request starts they are those that `keys` vouched for, since an import replaces the whole response. */
export function requestedSections(
  request: SectionFile,
  previous: readonly Section[],
  keys: readonly ZoneKey[],
): Section[] {
  const own = keys.map(({ dnskey }) => dnskey);
  const carried = previous
    .filter((one) => one.time < request.sections[0].time && signersOf(one).some((key) => among(own, key)))
    .map((one) => ({ ...one, keys: one.keys.filter((key) => !isSep(key) && !among(own, key)) }))
    .filter((one, index, all) => one.keys.length > 0 && !sameRecords(one.keys, all[index - 1]?.keys ?? []));
  return [...carried, ...request.sections];
}

/** The key set has the request's TTL, since the server times its ZSKs by that. */
function draftAt(
  time: Time,
  requested: readonly Section[],
  keys: readonly ZoneKey[],
  digests: readonly number[],
): Draft {
  const { keys: zsks = [], place } = sectionsFrom(requested, time)[0] ?? {};
  const all = requested.flatMap((section) => section.keys);
  const ttl = ttlOf(zsks);
  const states = publishedAt(keys, time).filter(({ dnskey }) => isSep(dnskey) || !among(all, dnskey));
  return {
    time,
    place,
    keys: canonicalOrder([...zsks, ...states.map(({ dnskey }) => dnskey)]).map((key) => ({ ...key, ttl })),
    ...syncRecords(syncedAt(keys, time), digests, ttl),
    rrsigs: [],
    ksks: states.filter(({ signs, dnskey }) => signs && isSep(dnskey)),
  };
}

export function sameSets(a: Section, b: Section): boolean {
  const parts = ['keys', 'cds', 'cdnskey'] as const;
  return ttlOf(a.keys) === ttlOf(b.keys) && parts.every((part) => sameRecords(a[part], b[part]));
}

function ksksOf({ ksks }: Draft): Dnskey[] {
  return ksks.map(({ dnskey }) => dnskey);
}

/**
 * The sections from the one in force on: one for each of the request's, one wherever the keys' dates change a set, and one
 * before the signatures run low. A section that is over is never signed.
 */
export function draftResponse(
  requested: readonly Section[],
  end: Time,
  keys: readonly ZoneKey[],
  previous: readonly Section[],
  { now, validity, refresh, digests }: SigningPolicy & { now: Time },
): [Draft, ...Draft[]] {
  const spare = Math.max(refresh, ...requested.map((section) => ttlOf(section.keys)));
  const start = requested[0]?.time ?? now;
  if (spare >= validity || (end - Math.max(now, start)) / (validity - spare) > LIMITS.sections) {
    throw new KeysetError(
      `A section must end ${formatDuration(spare)} before its signatures, which is ${spare > refresh ? "the request's DNSKEY TTL" : 'refresh'}. Lower that, or make validity well longer.`,
      spare > refresh ? requested.find((section) => ttlOf(section.keys) === spare)?.place : { file: 'validity' },
    );
  }
  const draft = (time: Time): Draft => draftAt(time, requested, keys, digests);
  const changes = (time: Time): boolean => {
    const before = draft(time - 1);
    const after = draft(time);
    return !sameSets(before, after) || !sameRecords(ksksOf(before), ksksOf(after));
  };
  const dates = keys.flatMap(({ timing }) => Object.values(timing)).filter((date) => date > start && changes(date));
  const events = [...requested.map(({ time }) => time), ...dates, end].filter((time) => time <= end);
  const reuse = (wanted: Draft, old: Section | undefined): Draft | undefined =>
    old &&
    sameSets(old, wanted) &&
    wanted.ksks.length > 0 &&
    sameRecords(signersOf(old), ksksOf(wanted)) &&
    expiryOf(old) - spare > wanted.time
      ? { ...old, place: wanted.place, ksks: wanted.ksks }
      : undefined;

  const from = Math.min(Math.max(now, start), end);
  const inForce = previous.findLast(({ time }) => time <= from);
  const since = Math.max(...events.filter((time) => time <= from));
  const first = inForce ? from : from - ((from - since) % (validity - spare));
  const drafts: [Draft, ...Draft[]] = [reuse(draft(from), inForce) ?? draft(first)];
  for (let last = drafts.at(-1); last; last = drafts.at(-1)) {
    const after = Math.max(last.time, from);
    if (after >= end) break;
    const time = Math.min(expiryOfDraft(last, validity) - spare, ...events.filter((event) => event > after));
    drafts.push(
      reuse(
        draft(time),
        previous.find((old) => old.time === time),
      ) ?? draft(time),
    );
  }
  return drafts;
}

/** When a draft's signatures expire, be they kept or still to be made. */
export function expiryOfDraft(draft: Section, validity: number): Time {
  return draft.rrsigs.length > 0 ? expiryOf(draft) : draft.time + validity;
}

/** A section as it is written. BIND takes no other comment than its header, and no record of several lines. */
interface Written {
  time: Time;
  body: Content;
}

function written(section: Section | Draft, validity: number): Written {
  const toSign = section.rrsigs.length === 0 && 'ksks' in section;
  const body = setsOf(section).flatMap(({ records, rrsigs }) => [
    formatSet(records),
    toSign ? { records, signers: ksksOf(section), from: section.time, validity } : asLines(rrsigs.map(formatRrsig)),
  ]);
  return { time: section.time, body };
}

/** The past stays as it was. What ended before the request starts is dropped, but only when the file changes anyway. */
export function responseFile(
  file: OutputFile,
  request: SectionFile,
  previous: readonly Section[],
  drafts: readonly [Draft, ...Draft[]],
  { now, validity }: Record<'now' | 'validity', number>,
): WantedFile {
  const past = previous.filter((old) => old.time < Math.min(drafts[0].time, now + 1) && signersOf(old).length > 0);
  const sections = [...past, ...drafts].map((section) => written(section, validity));
  const last = lastOf(sections);
  const expiry = expiryOfDraft(lastOf(drafts), validity);
  // named gives up a last section after signatures-validity-dnskey, 14 days by default, so it is repeated near its end.
  if (request.dialect === 'bind' && expiry - last.time > 14 * DAY) sections.push({ ...last, time: expiry - 7 * DAY });

  const stampOf = (time: Time): string | Time => (request.dialect === 'bind' ? toTimestamp(time) : time);
  const contentOf = (some: readonly Written[]): Content =>
    some.flatMap(({ time, body }) => [`;; SignedKeyResponse 1.0 ${stampOf(time)} (${toIso(time)})\n`, ...body]);
  // Byte for byte, since the servers refuse what an editor makes of it.
  const old = file.bytes?.toString('latin1').replace(/^;; SignedKeyResponse 1\.0 generated at .*\n$/m, '');
  const whole = contentOf(sections);
  const kept = sectionsFrom(sections, Math.min(now, request.sections[0].time));
  return {
    file,
    content: [...contentOf(kept), `;; SignedKeyResponse 1.0 generated at ${toIso(now)} by dnssec-keyset\n`],
    isCurrent: whole.every((part) => typeof part === 'string') && old === whole.join(''),
  };
}
