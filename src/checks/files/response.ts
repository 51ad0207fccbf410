// Whether a response's signatures hold from each section to the next, and whether the zone serves it.
import { counted, groupBy, lastOf, listed } from '../../base/lists.ts';
import { formatDuration, type Time, toIso } from '../../base/time.ts';
import { dsMatches } from '../../crypto/digests.ts';
import { signersAt, verifyRrsig, whyNotValid } from '../../crypto/verify.ts';
import type { ApexView } from '../../dns/observation.ts';
import { among, type Dnskey, formatDnskey, hasKey, isSep, namedKeys } from '../../records/dnskey.ts';
import { dnskeysOf, publishedAt, type ZoneKey } from '../../records/key-dates.ts';
import { validityOf } from '../../records/rrsig.ts';
import {
  describeSection,
  keysIn,
  type Section,
  type SectionFile,
  sectionsFrom,
  setsOf,
} from '../../records/sections.ts';
import { sameRecords, TYPE, typeName } from '../../records/types.ts';
import { datesOf } from '../../timeline/roles.ts';
import { type Draft, expiryOf } from '../../zone/response.ts';
import { nextZskAt } from '../changes/sections.ts';
import type { Evidence } from '../context.ts';
import { type Details, finding } from '../finding.ts';
import { namedServers } from '../live/servers.ts';
import type { Finding } from '../verdict.ts';
import { signersOf } from './keyset-files.ts';

const AGAIN = 'Answer the request again, and import the response.';

/** The moment at which a response is judged, with what the servers show then and the operator's two allowances. */
export interface Moment extends Pick<Evidence, 'now' | 'horizon' | 'margin'> {
  views: readonly ApexView[];
}

type Sections = Pick<SectionFile, 'dialect'> & { sections: readonly Section[] };

/** From `time` on, the response is of no use. */
function breaksAt(time: Time, why: string, now: Time, details: Details): Finding {
  if (time <= now) return finding('keyset-invalid', `Since ${toIso(time)}, ${why}.`, details);
  return finding('future-break', `The zone breaks at ${toIso(time)}, when ${why}.`, { ...details, at: time });
}

/**
 * A response ends with its signatures, or sooner where the server moves on to a ZSK that it lacks. `sections` give the ZSKs.
 * Every response ends, so this break is a warning while it is far off, or where a new request reaches further.
 */
export function runsOut({ dialect, sections }: Sections, expiry: Time, moment: Moment, isRenewed = false): Finding[] {
  const { now, horizon } = moment;
  const last = lastOf(sections);
  const remedy = isRenewed
    ? 'Have the new request answered, and import that.'
    : 'Make a new request on the name server, have it answered, and import the response.';
  // Knot's last section is the end of its request, and BIND's is only its last change.
  const known = dialect === 'knot' ? last.time : 0;
  const paced = nextZskAt(sections);
  const time = Math.min(expiry, Math.max(known, paced ?? Infinity));
  const why = time < expiry ? 'the server is due to bring a ZSK that the response lacks' : 'the response has run out';
  const isNear = time - now <= horizon;
  const details = { place: last.place, remedy };
  const end = breaksAt(time, why, now, { ...details, severity: isNear && !isRenewed ? 'error' : 'warning' });
  if (isNear || paced !== undefined || dialect === 'bind' || known - now > horizon) return [end];
  const message = `The request ends at ${toIso(known)}. From then on, the server may bring a ZSK that the response lacks.`;
  return [end, finding('skr-ending', message, details)];
}

/** The servers read less than we do. */
export function judgeSpelling({ resaved: place, dialect }: SectionFile): Finding[] {
  const message = `The response has ${dialect === 'knot' ? '' : 'comments, '}CRLF line ends or another encoding, which the server's import may refuse.`;
  const remedy = 'Use the file as it was written.';
  return place ? [finding('keyset-invalid', message, { place, remedy, severity: 'warning' })] : [];
}

/** What is wrong with a section's signatures whatever the time. */
function* verifySection(section: Section): Generator<Finding> {
  const { keys, place } = section;
  const invalid = (fault: string): Finding =>
    finding('keyset-invalid', `In ${describeSection(section)}, ${fault}.`, { place, remedy: AGAIN });
  for (const { records, rrsigs } of setsOf(section)) {
    const type = typeName(records[0]?.type ?? 0);
    const signatures = rrsigs.map((rrsig) => verifyRrsig(rrsig, records, keys));
    for (const signature of signatures) {
      const why = whyNotValid(signature, validityOf(signature.rrsig, section.time).from);
      if (why) yield invalid(`the signature by key ${signature.rrsig.keyTag} over the ${type} set ${why}`);
    }
    if (!signatures.some(({ key }) => !key || isSep(key))) yield invalid(`no KSK signs the ${type} set`);
  }
  if (keys.every(isSep)) yield invalid('there is no ZSK');
}

/** What is wrong with a section that is in force or still to come. `next` is when the one after it starts. */
function* judgeComing(section: Section, next: Time, now: Time): Generator<Finding> {
  const { time, keys, cds, cdnskey, rrsigs, place } = section;
  const name = describeSection(section);
  yield* verifySection(section);
  const inCds = (key: Dnskey): boolean => cds.some((ds) => dsMatches(ds, key));
  if (cds.length > 0 ? !keys.some(inCds) : cdnskey.length > 0 && !keys.some((key) => hasKey(cdnskey, key))) {
    const deletes = [...cds, ...cdnskey].every(({ algorithm }) => algorithm === 0);
    const message = `In ${name}, the zone asks its parent ${deletes ? 'to delete the DS set' : 'for a DS of no key that it has'}.`;
    yield finding(deletes ? 'cds-delete' : 'cds-would-break', message, { place });
  }
  const breaks = (at: Time, why: string): Finding =>
    breaksAt(at, `the signatures of ${name} ${why}`, now, { place, remedy: AGAIN });
  const from = Math.max(...rrsigs.map((rrsig) => validityOf(rrsig, time).from));
  const until = expiryOf(section);
  if (from > Math.max(time, now)) yield breaks(time, `are not valid until ${toIso(from)}`);
  if (until + 1 < next) yield breaks(until, `have expired, and the next starts only at ${toIso(next)}`);
}

/** The keys whose signatures over the key set hold now, or when the response starts. */
export function signersInForce(sections: readonly Section[], now: Time): Dnskey[] {
  const [{ keys, rrsigs, time }] = sectionsFrom(sections, now) as [Section];
  const ofKeySet = rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY);
  const signatures = ofKeySet.map((rrsig) => verifyRrsig(rrsig, keys, keys));
  return signersAt(signatures, Math.max(now, time));
}

/** Knot's import verifies the past sections too. Whether the last runs out is judged apart. */
export function judgeSections(all: readonly Section[], now: Time): Finding[] {
  const ahead = sectionsFrom(all, now);
  const coming = ahead.flatMap((section, index) => [...judgeComing(section, ahead[index + 1]?.time ?? -Infinity, now)]);
  const past = all.slice(0, -ahead.length).flatMap((section) => [...verifySection(section)]);
  // A key that signs wrongly spoils every section alike.
  return [...groupBy([...coming, ...past], ({ code }) => code).values()].flatMap((alike) => alike.slice(0, 3));
}

/** A server gets `margin` to move on from the section before. */
export function judgeServed(sections: readonly Section[], { views, now, margin }: Moment): Finding[] {
  const [due] = sectionsFrom(sections, now);
  if (!due) return [];
  if (due.time > now) {
    const message = `No section of the response is in force until ${toIso(due.time)}.`;
    const remedy = 'Import it then, and not before: BIND keeps only the response that it imported last.';
    return [finding('skr-not-served', message, { place: due.place, remedy })];
  }
  const recent = sectionsFrom(sections, now - margin).filter(({ time }) => time <= now);
  const behind = views.filter(({ dnskey }) => {
    const served = dnskey?.signatures.map(({ rrsig }) => rrsig);
    return !recent.some((section) => !served || sameRecords(served, setsOf(section)[0]?.rrsigs ?? []));
  });
  const message = `The key set on ${namedServers(behind)} is not that of ${describeSection(due)}, which is due.`;
  return behind.length > 0 ? [finding('skr-not-served', message, { place: due.place })] : [];
}

/** A warning, since the response follows once the change to the keys is merged. Only the first difference is given. */
export function judgeCurrency(sections: readonly Section[], keys: readonly ZoneKey[], now: Time): Finding[] {
  const expiry = expiryOf(lastOf(sections));
  const later = [...sections.map(({ time }) => time), ...datesOf(keys)].filter((time) => time > now && time < expiry);
  for (const time of [now, ...later.sort((a, b) => a - b)]) {
    const [section] = sectionsFrom(sections, time) as [Section];
    const ksks = publishedAt(keys, Math.max(time, section.time)).filter(({ dnskey }) => isSep(dnskey));
    const compare = (verb: string, held: Dnskey[], wanted: Dnskey[]): string | undefined =>
      sameRecords(wanted, held)
        ? undefined
        : `Of the KSKs, ${describeSection(section)} ${verb} ${namedKeys(held)}, but at ${toIso(time)} the key files say ${namedKeys(wanted)}.`;
    const message =
      compare('has', section.keys.filter(isSep), dnskeysOf(ksks)) ??
      compare('is signed by', signersOf(section).filter(isSep), dnskeysOf(ksks.filter(({ signs }) => signs)));
    const { place } = section;
    if (message) return [finding('keyset-stale', message, { place, remedy: AGAIN, severity: 'warning' })];
  }
  return [];
}

/** A request proves nothing about who made it, so a person sees what the KSK would vouch for. */
export function summarize(file: SectionFile, sections: (Section | Draft)[], expiry: Time, moment: Moment): Finding {
  const { views, now } = moment;
  const served = views.flatMap(({ dnskey }) => dnskey?.records ?? []);
  const fresh = keysIn(sections).filter((key) => !isSep(key) && !among(served, key));
  const from = (key: Dnskey): string =>
    `${key.keyTag} from ${toIso(sections.find(({ keys }) => among(keys, key))?.time ?? now)}`;
  const zsks = `${counted(fresh.length, views.length > 0 ? 'new ZSK' : 'ZSK')}: ${listed(fresh.map(from), Infinity)}`;
  const ksks = sections.flatMap((one) => ('ksks' in one ? dnskeysOf(one.ksks) : signersOf(one).filter(isSep)));
  const message = [
    `The ${file.kind} brings ${fresh.length > 0 ? zsks : 'no new ZSK'}.`,
    `It commits ${namedKeys(ksks)} until ${toIso(expiry)}, ${formatDuration(Math.max(0, expiry - now))} ahead.`,
    ...(views.length > 0 ? [] : ['The live zone was not seen, so the ZSK in use was not checked.']),
  ];
  const check = ['Check on the name server that these are its keys:', ...fresh.map(formatDnskey)];
  const remedy = fresh.length > 0 ? check.join('\n') : undefined;
  return finding('ksr-summary', message.join(' '), { place: file.sections[0].place, remedy });
}
