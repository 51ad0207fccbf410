// Whether a response's signatures hold from each section to the next, and whether the zone serves it.
import { type Time, toIso } from '../base/time.ts';
import { dsMatches } from '../crypto/digests.ts';
import { signersAt, verifyRrsig, whyNotValid } from '../crypto/verify.ts';
import type { ApexView } from '../dns/observation.ts';
import { publishedAt, type ZoneKey } from '../keys/timing.ts';
import { expiryOf } from '../keyset/response.ts';
import { describeSection, type Section, sectionsFrom, setsOf } from '../keyset/sections.ts';
import { type Dnskey, hasKey, isSep, namedKeys } from '../records/dnskey.ts';
import { validityOf } from '../records/rrsig.ts';
import { sameRecords, TYPE, typeName } from '../records/types.ts';
import { asWarning, finding } from './finding.ts';
import { namedServers } from './servers.ts';
import type { Finding } from './verdict.ts';

const AGAIN = 'Answer the request again, and import the response.';

function breaksAt(time: Time, why: string, { place }: Section, remedy: string, now: Time): Finding {
  if (time <= now) return finding('keyset-invalid', `Since ${toIso(time)}, ${why}.`, { about: { place }, remedy });
  return finding('future-break', `The zone breaks at ${toIso(time)}, when ${why}.`, {
    about: { place },
    remedy,
    at: time,
  });
}

/** Every response ends, so only this break is a warning while it is far off. */
export function runsOut(time: Time, last: Section, { now, horizon }: Record<'now' | 'horizon', number>): Finding {
  const remedy = 'Make a new request on the name server, have it answered, and import the response.';
  const end = breaksAt(time, 'the response has run out', last, remedy, now);
  return time - now > horizon ? asWarning(end) : end;
}

/** What is wrong with a section whatever the time. */
function verifySection(section: Section): Finding[] {
  const { keys, cds, cdnskey, place } = section;
  const faults: string[] = [];
  for (const { records, rrsigs } of setsOf(section)) {
    const [type = 0, signatures] = [records[0]?.type, rrsigs.map((rrsig) => verifyRrsig(rrsig, records, keys))];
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
    const [{ time, rrsigs }, next] = [section, sections[index + 1]?.time ?? -Infinity];
    const [from, until] = [Math.max(...rrsigs.map((rrsig) => validityOf(rrsig, time).from)), expiryOf(section)];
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
  const stale = sectionsFrom(sections, now).flatMap((section) => {
    const wanted = publishedAt(keys, Math.max(now, section.time))
      .map(({ dnskey }) => dnskey)
      .filter(isSep);
    const held = section.keys.filter(isSep);
    if (sameRecords(wanted, held)) return [];
    const message = `As KSKs, ${describeSection(section)} has ${namedKeys(held)}, but the key files publish ${namedKeys(wanted)}.`;
    return finding('keyset-stale', message, { about: { place: section.place }, remedy: AGAIN, severity: 'warning' });
  });
  return stale.slice(0, 1);
}
