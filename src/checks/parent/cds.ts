import { type Time, toIso } from '../../base/time.ts';
import { deriveDs, deriveDsSet, SHA256, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { ApexView, Observation, SignedSet } from '../../dns/observation.ts';
import { leadingKeys, vouchersOf } from '../../dns/validation/verifier.ts';
import { asksForDeletion, type Dnskey, namedKeys, without } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { syncedAt } from '../../records/key-dates.ts';
import { sameRdata, sameRecords } from '../../records/types.ts';
import { failuresAddedBy } from '../../timeline/earliest.ts';
import type { History } from '../../timeline/history.ts';
import { type Roles, rolesOfView } from '../../timeline/roles.ts';
import type { Tolerances } from '../changes/failures.ts';
import { finding, isError } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { type Intent, isFor, orphanDs } from './ds.ts';

function wantedBy(records: readonly (Ds | Dnskey)[]): Ds[] {
  return records
    .filter((record) => !asksForDeletion(record))
    .map((record) => ('digest' in record ? record : deriveDs(record, SHA256)));
}

/** What would come of the parent publishing `wanted`. `elsewhere` sign the key set on other servers. */
function judgeRequest(wanted: readonly Ds[], roles: Roles, elsewhere: readonly Dnskey[], type: string): Finding[] {
  if (usableDs(wanted).length > 0 && leadingKeys(wanted, roles).length === 0) {
    const message = `The ${type} set is for ${namedApart(wanted, roles.signers)}, and leads to no key that signs the key set. A parent that applied it would break the zone.`;
    return [finding('cds-would-break', message, { about: wanted[0] })];
  }
  return orphanDs(wanted, [...roles.signers, ...elsewhere]).map((ds) =>
    finding(
      'cds-idle-key',
      `The ${type} set names ${namedApart([ds], roles.signers)}, which does not sign the key set.`,
      { about: ds },
    ),
  );
}

/** RFC 7344 §4.1: a parent may apply the set at once, so it is a step like any other. */
function judgeHaste(history: History, time: Time, margin: number, elsewhere: readonly Dnskey[]): Finding[] {
  const wanted = syncedAt(history.sources.given.keys, time);
  const present = history.dsSets.flatMap(({ keys }) => keys);
  // Another signer's DS is for that signer's CDS records to keep.
  const step = { DSPublish: without(wanted, present), DSRemoved: without(present, [...wanted, ...elsewhere]) };
  if (!wanted[0] || !history.dsSets[0] || !(step.DSPublish[0] ?? step.DSRemoved[0])) return [];
  const addedAt = failuresAddedBy(history, step, 0);
  const last = addedAt(time).find(({ grade, stale }) => grade === 'certain' && stale && stale !== 'ds');
  if (!last) return [];
  const held = last.stale === 'data' ? 'older data' : 'the older key set';
  const message = `The planned CDS set is for ${namedApart(wanted, present)}, and comes too early. If the parent applied it at once, resolvers that hold ${held} would fail.`;
  const remedy = `Move the sync dates that ask for it to ${toIso(last.until + margin)}, or later if the keys are deployed later.`;
  return [finding('cds-would-break', message, { about: step.DSPublish[0] ?? wanted[0], remedy })];
}

/** The CDS set that the sync dates give: now, and from each later date on which it would ask for a break. */
export function judgePlannedCds(
  history: History,
  { horizon, margin, digests }: Tolerances,
  { others }: Intent,
): Finding[] {
  const { now, given } = history.sources;
  const at = (time: Time): Finding[] =>
    judgeRequest(deriveDsSet(syncedAt(given.keys, time), digests), history.at(time), others.signers, 'planned CDS');
  const isAsked = (time: Time): boolean => !sameRecords(syncedAt(given.keys, time - 1), syncedAt(given.keys, time));
  const from = (time: Time): Finding[] => {
    const found = at(time);
    return found.some(isError) || (time > now && !isAsked(time))
      ? found
      : [...found, ...judgeHaste(history, time, margin, others.signers)];
  };
  const later = [...new Set(given.keys.flatMap(({ timing }) => Object.values(timing)))].flatMap((time): Finding[] => {
    const fault = time > now && !at(time - 1).some(isError) && from(time).find(isError);
    const severity = time - now <= horizon ? 'error' : 'warning';
    return fault ? [{ ...fault, message: `From ${toIso(time)}: ${fault.message}`, severity, at: toIso(time) }] : [];
  });
  return [...from(now), ...later];
}

function* judgeSet(
  type: string,
  set: SignedSet<Ds | Dnskey>,
  roles: Roles,
  elsewhere: readonly Dnskey[],
  parentDs: readonly Ds[],
  now: Time,
): Generator<Finding> {
  const wanted = wantedBy(set.records);
  if (wanted.length === 0) yield finding('cds-delete', `The ${type} set asks the parent to delete the DS set.`);
  else if (wanted.length < set.records.length)
    yield finding('cds-delete-mixed', `The ${type} set asks for deletion, and also names ${namedKeys(wanted)}.`);
  const signers = vouchersOf(set, now);
  if (signers.length === 0)
    yield finding('cds-unsigned', `The ${type} set has no valid signature, so the parent will not act on it.`);
  else if (usableDs(parentDs).length > 0 && leadingKeys(parentDs, { signers }).length === 0) {
    yield finding(
      'cds-unsigned',
      `The ${type} set is signed by no key that has a DS, so the parent will not act on it.`,
    );
  }
  // Where the key set has no valid signature at all, that is the fault.
  if (roles.signers.length > 0) yield* judgeRequest(wanted, roles, elsewhere, type);
}

function agree(cds: readonly Ds[], cdnskey: readonly Dnskey[]): boolean {
  const pairs = (ds: Ds, key: Dnskey): boolean => (asksForDeletion(ds) ? asksForDeletion(key) : isFor(ds, key));
  return (
    cds.every((ds) => cdnskey.some((key) => pairs(ds, key))) && cdnskey.every((key) => cds.some((ds) => pairs(ds, key)))
  );
}

/** A parent may choose its own digest type, so the sets are compared key by key. */
function isApplied(
  cds: readonly Ds[],
  cdnskey: readonly Dnskey[],
  parentDs: readonly Ds[],
  keys: readonly Dnskey[],
): boolean {
  if (cds.length === 0) return agree(parentDs, cdnskey);
  const same = (a: Ds, b: Ds): boolean =>
    sameRdata(a, b) || [...keys, ...cdnskey].some((key) => isFor(a, key) && isFor(b, key));
  return cds.every((a) => parentDs.some((b) => same(a, b))) && parentDs.every((a) => cds.some((b) => same(a, b)));
}

/** `parentDs` is undefined where the parent's DS set is not known. */
export function judgeCds(
  view: ApexView,
  roles: Roles,
  elsewhere: readonly Dnskey[],
  parentDs: readonly Ds[] | undefined,
  now: Time,
): Finding[] {
  const cds = view.cds?.records ?? [];
  const cdnskey = view.cdnskey?.records ?? [];
  if (!view.dnskey || !view.cds || !view.cdnskey || cds.length + cdnskey.length === 0) return [];
  const findings = [
    ...(cds.length > 0 ? judgeSet('CDS', view.cds, roles, elsewhere, parentDs ?? [], now) : []),
    ...(cdnskey.length > 0 ? judgeSet('CDNSKEY', view.cdnskey, roles, elsewhere, parentDs ?? [], now) : []),
  ];
  if (cds.length === 0 || cdnskey.length === 0) {
    findings.push(
      finding(
        'cds-one-type',
        cds.length > 0 ? 'The zone has CDS records, but no CDNSKEY.' : 'The zone has CDNSKEY records, but no CDS.',
      ),
    );
  } else if (!agree(cds, cdnskey)) {
    findings.push(
      finding(
        'cds-cdnskey-mismatch',
        `The CDS set (${namedApart(cds, cdnskey)}) does not match the CDNSKEY set (${namedApart(cdnskey, cds)}).`,
      ),
    );
  }
  const all = [...cds, ...cdnskey];
  if (parentDs && !all.some(asksForDeletion) && !isApplied(cds, cdnskey, parentDs, roles.keys)) {
    findings.push(
      finding(
        'cds-pending',
        `The zone asks for a DS for ${namedApart(all, parentDs)}, and the parent has ${parentDs.length > 0 ? `one for ${namedApart(parentDs, all)}` : 'none yet'}.`,
      ),
    );
  }
  return findings;
}

/** The DS set that every server asks for, in a way that a parent would act on (RFC 9975 §3). Else empty. */
export function requestedDs({ views, parents }: Observation, now: Time): Ds[] {
  const parentDs = parents.flatMap(({ ds, stop }) => (stop ? [] : ds));
  const requests = views.flatMap((view) => {
    if (!view.dnskey || !view.cds || !view.cdnskey) return [];
    const wanted = wantedBy(view.cds.records.length > 0 ? view.cds.records : view.cdnskey.records);
    const sound = judgeCds(view, rolesOfView(view, now), [], parentDs, now).every((one) => one.severity === 'notice');
    return [sound ? wanted : []];
  });
  const [first = []] = requests;
  return requests.every((wanted) => sameRecords(wanted, first)) ? first : [];
}
