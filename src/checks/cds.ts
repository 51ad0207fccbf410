import { type Time, toIso } from '../base/time.ts';
import { deriveDs, SHA256, usableDs } from '../crypto/digests.ts';
import type { ApexView, SignedSet } from '../dns/observation.ts';
import { leadingKeys, vouchersOf } from '../dns/validation/verifier.ts';
import { syncedAt } from '../keys/timing.ts';
import { deriveDsSet } from '../keyset/keyset.ts';
import { type Dnskey, namedKeys } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { sameRdata } from '../records/types.ts';
import type { History } from '../timeline/history.ts';
import type { Roles } from '../timeline/roles.ts';
import { isFor, orphanDs } from './ds.ts';
import type { Tolerances } from './failures.ts';
import { finding, isError } from './finding.ts';
import type { Finding } from './verdict.ts';

/** RFC 8078 §4. */
function asksForDeletion({ algorithm }: Ds | Dnskey): boolean {
  return algorithm === 0;
}

/** What would come of the parent publishing `wanted`. */
function judgeRequest(wanted: readonly Ds[], roles: Roles, type: string): Finding[] {
  if (usableDs(wanted).length > 0 && leadingKeys(wanted, roles).length === 0) {
    const message = `The ${type} set is for ${namedKeys(wanted)}, and leads to no key that signs the key set. A parent that applied it would break the zone.`;
    return [finding('cds-would-break', message, { about: wanted[0] })];
  }
  return orphanDs(wanted, roles.signers).map((ds) =>
    finding('cds-idle-key', `The ${type} set names key ${ds.keyTag}, which does not sign the key set.`, { about: ds }),
  );
}

/** The CDS set that the sync dates give: now, and from each later date on which it would ask for a break. */
export function judgePlannedCds(history: History, { horizon, digests }: Tolerances): Finding[] {
  const { now, given } = history.sources;
  const at = (time: Time): Finding[] =>
    judgeRequest(deriveDsSet(syncedAt(given.keys, time), digests), history.at(time), 'planned CDS');
  const later = [...new Set(given.keys.flatMap(({ timing }) => Object.values(timing)))].flatMap((time): Finding[] => {
    const fault = time > now && !at(time - 1).some(isError) && at(time).find(isError);
    const severity = time - now <= horizon ? 'error' : 'warning';
    return fault ? [{ ...fault, message: `From ${toIso(time)}: ${fault.message}`, severity, at: toIso(time) }] : [];
  });
  return [...at(now), ...later];
}

function* judgeSet(
  type: string,
  set: SignedSet<Ds | Dnskey>,
  roles: Roles,
  parentDs: readonly Ds[],
  now: Time,
): Generator<Finding> {
  const wanted = set.records
    .filter((record) => !asksForDeletion(record))
    .map((record) => ('digest' in record ? record : deriveDs(record, SHA256)));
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
  if (roles.signers.length > 0) yield* judgeRequest(wanted, roles, type);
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
export function judgeCds(view: ApexView, roles: Roles, parentDs: readonly Ds[] | undefined, now: Time): Finding[] {
  const [cds, cdnskey] = [view.cds?.records ?? [], view.cdnskey?.records ?? []];
  if (!view.dnskey || !view.cds || !view.cdnskey || cds.length + cdnskey.length === 0) return [];
  const findings = [
    ...(cds.length > 0 ? judgeSet('CDS', view.cds, roles, parentDs ?? [], now) : []),
    ...(cdnskey.length > 0 ? judgeSet('CDNSKEY', view.cdnskey, roles, parentDs ?? [], now) : []),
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
        `The CDS set (${namedKeys(cds)}) does not match the CDNSKEY set (${namedKeys(cdnskey)}).`,
      ),
    );
  }
  const all = [...cds, ...cdnskey];
  if (parentDs && !all.some(asksForDeletion) && !isApplied(cds, cdnskey, parentDs, roles.keys)) {
    findings.push(
      finding(
        'cds-pending',
        `The zone asks for a DS for ${namedKeys(all)}, and the parent has ${parentDs.length > 0 ? `one for ${namedKeys(parentDs)}` : 'none yet'}.`,
      ),
    );
  }
  return findings;
}
