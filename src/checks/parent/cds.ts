// The CDS and CDNSKEY sets, as a server has them and as the sync dates plan them.
import { type Time, toIso } from '../../base/time.ts';
import { deriveDs, deriveDsSet, SHA256, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import { type ApexView, believedIn, type SignedSet } from '../../dns/observation.ts';
import { leadingKeys, vouchersOf } from '../../dns/validation/verifier.ts';
import { asksForDeletion, type Dnskey, namedKeys, without } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { syncedAt } from '../../records/key-dates.ts';
import { sameRdata, sameRecords } from '../../records/types.ts';
import { failuresAddedBy } from '../../timeline/earliest.ts';
import { type Roles, rolesOfView } from '../../timeline/roles.ts';
import type { Evidence, GivenContext } from '../context.ts';
import { finding, isError } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { isFor, orphanDs } from './ds.ts';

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
  return orphanDs(wanted, [...roles.signers, ...elsewhere]).map((ds) => {
    const message = `The ${type} set names ${namedApart([ds], roles.signers)}, which does not sign the key set.`;
    return finding('cds-idle-key', message, { about: ds });
  });
}

/** RFC 7344 §4.1: a parent may apply the set at once, so it is a step like any other. */
function judgeHaste(time: Time, { margin, intent, given, history }: GivenContext): Finding[] {
  const wanted = syncedAt(given.keys, time);
  const present = history.dsSets.flatMap(({ keys }) => keys);
  const DSPublish = without(wanted, present);
  // Another signer's DS is for that signer's CDS records to keep.
  const DSRemoved = without(present, [...wanted, ...intent.others.signers]);
  if (wanted.length === 0 || !history.isParentChecked || DSPublish.length + DSRemoved.length === 0) return [];
  const addedAt = failuresAddedBy(history, { DSPublish, DSRemoved }, 0);
  const last = addedAt(time).find(({ grade, stale }) => grade === 'certain' && stale && stale !== 'ds');
  if (!last) return [];
  const held = last.stale === 'data' ? 'older data' : 'the older key set';
  const message = `The planned CDS set is for ${namedApart(wanted, present)}, and comes too early. If the parent applied it at once, resolvers that hold ${held} would fail.`;
  const remedy = `Move the sync dates that ask for it to ${toIso(last.until + margin)}, or later if the keys are deployed later.`;
  return [finding('cds-would-break', message, { about: DSPublish[0] ?? wanted[0], remedy })];
}

/** The CDS set that the sync dates give: now, and from each later date on which it would ask for a break. */
export function judgePlannedCds(context: GivenContext): Finding[] {
  const { now, horizon, digests, intent, history } = context;
  const { keys } = context.given;
  const judgeSetAt = (time: Time): Finding[] =>
    judgeRequest(deriveDsSet(syncedAt(keys, time), digests), history.at(time), intent.others.signers, 'planned CDS');
  const judgeStepAt = (time: Time): Finding[] => {
    const found = judgeSetAt(time);
    const isNew = time === now || !sameRecords(syncedAt(keys, time - 1), syncedAt(keys, time));
    return isNew && !found.some(isError) ? [...found, ...judgeHaste(time, context)] : found;
  };
  const later = [...new Set(keys.flatMap(({ timing }) => Object.values(timing)))].flatMap((time): Finding[] => {
    const fault = time > now && !judgeSetAt(time - 1).some(isError) && judgeStepAt(time).find(isError);
    const severity = time - now <= horizon ? 'error' : 'warning';
    return fault ? [{ ...fault, message: `From ${toIso(time)}: ${fault.message}`, severity, at: toIso(time) }] : [];
  });
  return [...judgeStepAt(now), ...later];
}

/** Whether a parent would take the set as a request for a DS set. */
function* judgeForm(type: string, set: SignedSet<Ds | Dnskey>, parentDs: readonly Ds[], now: Time): Generator<Finding> {
  const wanted = wantedBy(set.records);
  if (wanted.length === 0) yield finding('cds-delete', `The ${type} set asks the parent to delete the DS set.`);
  else if (wanted.length < set.records.length)
    yield finding('cds-delete-mixed', `The ${type} set asks for deletion, and also names ${namedKeys(wanted)}.`);
  const signers = vouchersOf(set, now);
  const unsigned = (why: string): Finding =>
    finding('cds-unsigned', `The ${type} set ${why}, so the parent will not act on it.`);
  if (signers.length === 0) yield unsigned('has no valid signature');
  else if (usableDs(parentDs).length > 0 && leadingKeys(parentDs, { signers }).length === 0)
    yield unsigned('is signed by no key that has a DS');
}

/** Whether each record of either list has its counterpart in the other. */
function pairUp<A, B>(some: readonly A[], others: readonly B[], isPair: (one: A, other: B) => boolean): boolean {
  const hasAll = some.every((one) => others.some((other) => isPair(one, other)));
  return hasAll && others.every((other) => some.some((one) => isPair(one, other)));
}

function standsFor(ds: Ds, key: Dnskey): boolean {
  return asksForDeletion(ds) ? asksForDeletion(key) : isFor(ds, key);
}

/** A parent may choose its own digest type, so the sets are compared key by key. */
function isApplied(cds: readonly Ds[], cdnskey: readonly Dnskey[], parentDs: readonly Ds[], { keys }: Roles): boolean {
  if (cds.length === 0) return pairUp(parentDs, cdnskey, standsFor);
  const known = [...keys, ...cdnskey];
  return pairUp(cds, parentDs, (a, b) => sameRdata(a, b) || known.some((key) => isFor(a, key) && isFor(b, key)));
}

/** `parentDs` is undefined where the parent's DS set is not known. */
export function* judgeCds(view: ApexView, now: Time, elsewhere: Dnskey[], parentDs?: Ds[]): Generator<Finding> {
  if (!view.dnskey || !view.cds || !view.cdnskey) return;
  const cds = view.cds.records;
  const cdnskey = view.cdnskey.records;
  const all = [...cds, ...cdnskey];
  if (all.length === 0) return;
  const roles = rolesOfView(view, now);
  for (const [type, set] of Object.entries({ CDS: view.cds, CDNSKEY: view.cdnskey })) {
    if (set.records.length === 0) continue;
    yield* judgeForm(type, set, parentDs ?? [], now);
    // Where the key set has no valid signature at all, that is the fault.
    if (roles.signers.length > 0) yield* judgeRequest(wantedBy(set.records), roles, elsewhere, type);
  }
  if (cdnskey.length === 0) yield finding('cds-one-type', 'The zone has CDS records, but no CDNSKEY.');
  else if (cds.length === 0) yield finding('cds-one-type', 'The zone has CDNSKEY records, but no CDS.');
  else if (!pairUp(cds, cdnskey, standsFor)) {
    const message = `The CDS set (${namedApart(cds, cdnskey)}) does not match the CDNSKEY set (${namedApart(cdnskey, cds)}).`;
    yield finding('cds-cdnskey-mismatch', message);
  }
  if (!parentDs || all.some(asksForDeletion) || isApplied(cds, cdnskey, parentDs, roles)) return;
  const has = parentDs.length > 0 ? `one for ${namedApart(parentDs, all)}` : 'none yet';
  yield finding('cds-pending', `The zone asks for a DS for ${namedApart(all, parentDs)}, and the parent has ${has}.`);
}

/** The DS set that every server asks for, in a way that a parent would act on (RFC 9975 §3). Else empty. */
export function requestedDs({ observation, now }: Evidence): Ds[] {
  const parentDs = believedIn(observation).flatMap(({ ds }) => ds);
  const requests = observation.views.flatMap((view) => {
    if (!view.dnskey || !view.cds || !view.cdnskey) return [];
    const wanted = wantedBy(view.cds.records.length > 0 ? view.cds.records : view.cdnskey.records);
    const sound = [...judgeCds(view, now, [], parentDs)].every((one) => one.severity === 'notice');
    return [sound ? wanted : []];
  });
  const [first = []] = requests;
  return requests.every((wanted) => sameRecords(wanted, first)) ? first : [];
}
