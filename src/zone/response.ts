// The response to a key signing request: which sections it has, and their signatures.
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { textLines } from '../base/text.ts';
import { DAY, formatDuration, type Time } from '../base/time.ts';
import type { Signer } from '../crypto/signer.ts';
import { signersAt, verifyRrsig } from '../crypto/verify.ts';
import { among, type Dnskey, isSep, ttlOf } from '../records/dnskey.ts';
import { hasSigner, publishedAt, syncedAt, type ZoneKey } from '../records/key-dates.ts';
import { validityOf } from '../records/rrsig.ts';
import {
  closingLine,
  formatSections,
  type Section,
  type SectionFile,
  sectionsFrom,
  setsOf,
} from '../records/sections.ts';
import { canonicalOrder, sameRecords } from '../records/types.ts';
import { readSections } from '../repo/section-reader.ts';
import { readBytes } from '../system/files.ts';
import { signRRset } from './keyset.ts';
import { existingText, type Output, type SigningPolicy, syncRecords } from './regenerate.ts';

export interface ResponsePolicy extends SigningPolicy {
  digests: readonly number[];
  /** How long past its last section a request of BIND's is covered. */
  ksrCover: number;
}

/** A section as it should be. It has signatures where those of the previous response will do. */
export interface Draft extends Section {
  ksks: ZoneKey[];
}

/** Gives the fault of a file that is there and cannot be read. */
export function previousResponse(path: string): SectionFile | KeysetError | undefined {
  const text = existingText(path);
  try {
    return text === undefined ? undefined : readSections({ file: path, lines: textLines(text, path) });
  } catch (error) {
    if (error instanceof KeysetError) return error;
    throw error;
  }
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

function sameSets(a: Section, b: Section): boolean {
  const parts = ['keys', 'cds', 'cdnskey'] as const;
  return ttlOf(a.keys) === ttlOf(b.keys) && parts.every((part) => sameRecords(a[part], b[part]));
}

function dnskeysOf({ ksks }: Draft): Dnskey[] {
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
  { now, validity, refresh, digests }: ResponsePolicy,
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
    return !sameSets(before, after) || !sameRecords(dnskeysOf(before), dnskeysOf(after));
  };
  const dates = keys.flatMap(({ timing }) => Object.values(timing)).filter((date) => date > start && changes(date));
  const events = [...requested.map(({ time }) => time), ...dates, end].filter((time) => time <= end);
  const reuse = (wanted: Draft, old: Section | undefined): Draft | undefined =>
    old &&
    sameSets(old, wanted) &&
    wanted.ksks[0] &&
    sameRecords(signersOf(old), dnskeysOf(wanted)) &&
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
    const expiry = last.rrsigs.length > 0 ? expiryOf(last) : last.time + validity;
    const time = Math.min(expiry - spare, ...events.filter((event) => event > after));
    drafts.push(
      reuse(
        draft(time),
        previous.find((old) => old.time === time),
      ) ?? draft(time),
    );
  }
  return drafts;
}

/** Every KSK of the draft must have its signer. */
export async function signDraft(draft: Draft, validity: number, signerOf: (key: Dnskey) => Signer): Promise<Section> {
  if (draft.rrsigs.length > 0) return draft;
  const keys = draft.ksks.filter(hasSigner).map(({ dnskey }) => ({ dnskey, signer: signerOf(dnskey) }));
  const rrsigs = await Promise.all(setsOf(draft).map(({ records }) => signRRset(records, keys, draft.time, validity)));
  return { ...draft, rrsigs: rrsigs.flat() };
}

/** named gives up a last section after signatures-validity-dnskey, 14 days by default, so it is repeated near its end. */
function withClosing(signed: readonly Section[], dialect: SectionFile['dialect']): Section[] {
  const last = signed.at(-1);
  const outlasts = last && dialect === 'bind' && expiryOf(last) - last.time > 14 * DAY;
  return outlasts ? [...signed, { ...last, time: expiryOf(last) - 7 * DAY }] : [...signed];
}

/** The past stays as it was. What ended before the request starts is dropped, but only when the file changes anyway. */
export function responseOutput(
  path: string,
  request: SectionFile,
  previous: readonly Section[],
  signed: readonly Section[],
  now: Time,
): Output {
  const past = previous.filter((old) => old.time < Math.min(signed[0]?.time ?? 0, now + 1) && signersOf(old)[0]);
  const sections = [...past, ...withClosing(signed, request.dialect)];
  // Byte for byte, since the servers refuse what an editor makes of it.
  const bytes = existingText(path) === undefined ? undefined : readBytes(path).toString('latin1');
  const old = bytes?.replace(/^;; SignedKeyResponse 1\.0 generated at .*\n$/m, '');
  const kept = sectionsFrom(sections, Math.min(now, request.sections[0].time));
  return {
    path,
    text: formatSections(kept, request.dialect) + closingLine(now),
    current: old === formatSections(sections, request.dialect),
  };
}
