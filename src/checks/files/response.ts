// Whether a response's signatures hold from each section to the next, and whether the zone serves it.
import { lastOf } from '../../base/lists.ts';
import { type Time, toIso } from '../../base/time.ts';
import { dsMatches } from '../../crypto/digests.ts';
import { signersAt, verifyRrsig, whyNotValid } from '../../crypto/verify.ts';
import type { ApexView } from '../../dns/observation.ts';
import { type Dnskey, hasKey, isSep, namedKeys } from '../../records/dnskey.ts';
import { publishedAt, type ZoneKey } from '../../records/key-dates.ts';
import { validityOf } from '../../records/rrsig.ts';
import { describeSection, type Section, type SectionFile, sectionsFrom, setsOf } from '../../records/sections.ts';
import { sameRecords, TYPE, typeName } from '../../records/types.ts';
import { datesOf } from '../../timeline/roles.ts';
import { nextZskAt } from '../changes/sections.ts';
import { expiryOf } from '../../zone/response.ts';
import { asWarning, finding } from '../finding.ts';
import { namedServers } from '../live/servers.ts';
import type { Finding } from '../verdict.ts';
import { signersOf } from './keyset-files.ts';

const AGAIN = 'Answer the request again, and import the response.';

function breaksAt(time: Time, why: string, { place }: Section, remedy: string, now: Time): Finding {
  if (time <= now) return finding('keyset-invalid', `Since ${toIso(time)}, ${why}.`, { about: { place }, remedy });
  return finding('future-break', `The zone breaks at ${toIso(time)}, when ${why}.`, {
    about: { place },
    remedy,
    at: time,
  });
}

/**
 * A response ends with its signatures, or sooner where the server moves on to a ZSK that it lacks. `sections` give the ZSKs.
 * Every response ends, so this break is a warning while it is far off, or where a new request reaches further.
 */
export function runsOut(
  { dialect, sections }: Pick<SectionFile, 'dialect'> & { sections: readonly Section[] },
  expiry: Time,
  now: Time,
  horizon: number,
  isRenewed = false,
): Finding[] {
  const last = lastOf(sections);
  const remedy = isRenewed
    ? 'Have the new request answered, and import that.'
    : 'Make a new request on the name server, have it answered, and import the response.';
  // Knot's last section is the end of its request, and BIND's is only its last change.
  const known = dialect === 'knot' ? last.time : 0;
  const paced = nextZskAt(sections);
  const time = Math.min(expiry, Math.max(known, paced ?? Infinity));
  const why = time < expiry ? 'the server is due to bring a ZSK that the response lacks' : 'the response has run out';
  const end = breaksAt(time, why, last, remedy, now);
  if (time - now <= horizon) return [isRenewed ? asWarning(end) : end];
  if (paced !== undefined || dialect === 'bind' || known - now > horizon) return [asWarning(end)];
  const message = `The request ends at ${toIso(known)}. From then on, the server may bring a ZSK that the response lacks.`;
  return [asWarning(end), finding('skr-ending', message, { about: { place: last.place }, remedy })];
}

/** The servers read less than we do. */
export function judgeSpelling({ resaved, dialect }: SectionFile): Finding[] {
  const refused =
    dialect === 'knot' ? 'CRLF line ends or another encoding' : 'comments, CRLF line ends or another encoding';
  const message = `The response has ${refused}, which the server's import may refuse.`;
  const details = {
    about: { place: resaved },
    remedy: 'Use the file as it was written.',
    severity: 'warning',
  } as const;
  return resaved ? [finding('keyset-invalid', message, details)] : [];
}

/** What is wrong with a section whatever the time. */
function verifySection(section: Section): Finding[] {
  const { keys, cds, cdnskey, place } = section;
  const faults: string[] = [];
  for (const { records, rrsigs } of setsOf(section)) {
    const type = records[0]?.type ?? 0;
    const signatures = rrsigs.map((rrsig) => verifyRrsig(rrsig, records, keys));
    for (const signature of signatures) {
      const why = whyNotValid(signature, validityOf(signature.rrsig, section.time).from);
      if (why) faults.push(`the signature by key ${signature.rrsig.keyTag} over the ${typeName(type)} set ${why}`);
    }
    if (!signatures.some(({ key }) => !key || isSep(key))) faults.push(`no KSK signs the ${typeName(type)} set`);
  }
  if (keys.every(isSep)) faults.push('there is no ZSK');
  const findings = faults.map((fault) =>
    finding('keyset-invalid', `In ${describeSection(section)}, ${fault}.`, { about: { place }, remedy: AGAIN }),
  );
  const astray =
    (cds[0] && !cds.some((ds) => keys.some((key) => dsMatches(ds, key)))) ??
    (cdnskey[0] && !cdnskey.some((key) => hasKey(keys, key)));
  const deletes = [...cds, ...cdnskey].every(({ algorithm }) => algorithm === 0);
  const message = `In ${describeSection(section)}, the zone asks its parent ${deletes ? 'to delete the DS set' : 'for a DS of no key that it has'}.`;
  return astray
    ? [...findings, finding(deletes ? 'cds-delete' : 'cds-would-break', message, { about: { place } })]
    : findings;
}

/** The keys whose signatures over the key set hold now, or when the response starts. */
export function signersInForce(sections: readonly Section[], now: Time): Dnskey[] {
  return sectionsFrom(sections, now)
    .slice(0, 1)
    .flatMap(({ keys, rrsigs, time }) => {
      const signatures = rrsigs.filter(({ typeCovered }) => typeCovered === TYPE.DNSKEY);
      return signersAt(
        signatures.map((rrsig) => verifyRrsig(rrsig, keys, keys)),
        Math.max(now, time),
      );
    });
}

/** Knot's import verifies the past sections too. Whether the last runs out is judged apart. */
export function judgeSections(all: readonly Section[], now: Time): Finding[] {
  const ahead = sectionsFrom(all, now);
  const past = all
    .slice(0, -ahead.length)
    .flatMap(verifySection)
    .filter(({ code }) => code === 'keyset-invalid');
  const coming = ahead.flatMap((section, index, sections) => {
    const { time, rrsigs } = section;
    const next = sections[index + 1]?.time ?? -Infinity;
    const from = Math.max(...rrsigs.map((rrsig) => validityOf(rrsig, time).from));
    const until = expiryOf(section);
    const name = describeSection(section);
    return [
      ...verifySection(section),
      ...(from > Math.max(time, now)
        ? [breaksAt(time, `the signatures of ${name} are not valid until ${toIso(from)}`, section, AGAIN, now)]
        : []),
      ...(until + 1 < next
        ? [
            breaksAt(
              until,
              `the signatures of ${name} have expired, and the next starts only at ${toIso(next)}`,
              section,
              AGAIN,
              now,
            ),
          ]
        : []),
    ];
  });
  const findings = [...coming, ...past];
  // A key that signs wrongly spoils every section alike.
  return findings.filter(({ code }, index) => findings.slice(0, index).filter((one) => one.code === code).length < 3);
}

/** A server gets `margin` to move on from the section before. */
export function judgeServed(
  sections: readonly Section[],
  views: readonly ApexView[],
  now: Time,
  margin: number,
): Finding[] {
  const [due] = sectionsFrom(sections, now);
  if (!due) return [];
  const about = { place: due.place };
  if (due.time > now) {
    const remedy = 'Import it then, and not before: BIND keeps only the response that it imported last.';
    return [
      finding('skr-not-served', `No section of the response is in force until ${toIso(due.time)}.`, { about, remedy }),
    ];
  }
  const serves = ({ dnskey }: ApexView, section: Section): boolean =>
    !dnskey ||
    sameRecords(
      dnskey.signatures.map(({ rrsig }) => rrsig),
      setsOf(section)[0]?.rrsigs ?? [],
    );
  const recent = sectionsFrom(sections, now - margin).filter(({ time }) => time <= now);
  const behind = views.filter((view) => !recent.some((section) => serves(view, section)));
  return behind[0]
    ? [
        finding(
          'skr-not-served',
          `The key set on ${namedServers(behind)} is not that of ${describeSection(due)}, which is due.`,
          { about },
        ),
      ]
    : [];
}

/** A warning, since the response follows once the change to the keys is merged. */
export function judgeCurrency(sections: readonly Section[], keys: readonly ZoneKey[], now: Time): Finding[] {
  const expiry = expiryOf(sections.at(-1) as Section);
  const later = [...sections.map(({ time }) => time), ...datesOf(keys)].filter((time) => time > now && time < expiry);
  const stale = [now, ...later.sort((a, b) => a - b)].flatMap((time) => {
    const [section] = sectionsFrom(sections, time) as [Section];
    const states = publishedAt(keys, Math.max(time, section.time)).filter(({ dnskey }) => isSep(dnskey));
    const roles = [
      ['has', section.keys, states.map(({ dnskey }) => dnskey)],
      ['is signed by', signersOf(section), states.flatMap(({ dnskey, signs }) => (signs ? dnskey : []))],
    ] as const;
    return roles.flatMap(([verb, all, wanted]) => {
      const held = all.filter(isSep);
      if (sameRecords(wanted, held)) return [];
      const message = `Of the KSKs, ${describeSection(section)} ${verb} ${namedKeys(held)}, but at ${toIso(time)} the key files say ${namedKeys(wanted)}.`;
      return finding('keyset-stale', message, { about: { place: section.place }, remedy: AGAIN, severity: 'warning' });
    });
  });
  return stale.slice(0, 1);
}
