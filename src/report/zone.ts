import { toIso } from '../base/time.ts';
import { worstFirst } from '../checks/finding.ts';
import type { Judgement } from '../checks/judge.ts';
import { isFor, keysWithoutDs, strayDs } from '../checks/parent/ds.ts';
import type { Finding, KeyChange } from '../checks/verdict.ts';
import { deriveDsSet } from '../crypto/digests.ts';
import { keyBits } from '../crypto/public-key.ts';
import { asRRset, type Dnskey, entryKeys, formatDnskey, hasKey, tagsOf, without } from '../records/dnskey.ts';
import { type Ds, formatDs } from '../records/ds.ts';
import { EVENTS, hasDates, type ZoneKey } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import type { Roles } from '../timeline/roles.ts';
import type { KeySchedule, LiveKey, ZoneReport } from './model.ts';

export interface ZoneFacts extends Judgement {
  zone: Name;
  /** Undefined where it is not known. */
  parentDs: Ds[] | undefined;
  verified: Dnskey[];
  cds: Ds[];
  given: readonly ZoneKey[];
  changes: KeyChange[];
  files: string[];
}

export interface DsChoice {
  digests: readonly number[];
  includeZsks: boolean;
}

function lines(records: readonly Ds[]): string[] {
  return records.map((ds) => formatDs(ds));
}

function scheduleOf({ dnskey: { keyTag, flags }, timing }: ZoneKey): KeySchedule {
  const dates = EVENTS.flatMap((event): [string, string][] =>
    timing[event] === undefined ? [] : [[event, toIso(timing[event])]],
  );
  return { keyTag, flags, dates: Object.fromEntries(dates) };
}

function ksksFirst({ keys }: Roles): Dnskey[] {
  return asRRset(keys).sort((a, b) => (b.flags & 1) - (a.flags & 1) || a.keyTag - b.keyTag);
}

function keyIn({ signers, dataSigners }: Roles, key: Dnskey, parentDs: readonly Ds[] = []): LiveKey {
  return {
    keyTag: key.keyTag,
    algorithm: key.algorithm,
    flags: key.flags,
    signs: hasKey(signers, key),
    ...(dataSigners && { signsData: hasKey(dataSigners, key) }),
    parentDs: lines(parentDs.filter((ds) => isFor(ds, key))),
  };
}

export function zoneReport(facts: ZoneFacts, { digests, includeZsks }: DsChoice): ZoneReport {
  const { roles, seen, parentDs, intent } = facts;
  const keys = ksksFirst(roles);
  return {
    zone: facts.zone,
    status: facts.status,
    liveStatus: facts.liveStatus,
    keys: keys.map((key) => ({
      ...keyIn(roles, key, parentDs),
      ...(hasKey(intent.outgoing, key) && { outgoing: true }),
      bits: keyBits(key),
      ...key.place,
    })),
    ...(seen && { liveKeys: ksksFirst(seen).map((key) => keyIn(seen, key, parentDs)) }),
    ds: lines(deriveDsSet(entryKeys(keys, roles.signers, includeZsks), digests)),
    parentDs: lines(parentDs ?? []),
    findings: worstFirst(facts.findings),
    dnskey: keys.map(formatDnskey),
    cds: lines(facts.cds),
    missingDs: parentDs
      ? lines(
          deriveDsSet(without(keysWithoutDs(parentDs, roles), [...intent.outgoing, ...(intent.early ?? [])]), digests),
        )
      : [],
    // Where the keys were not seen, no DS is known to be an orphan.
    orphanDs: facts.status === 'indeterminate' && keys.length === 0 ? [] : lines(strayDs(parentDs ?? [], keys, intent)),
    keyTags: tagsOf(facts.verified),
    files: facts.files,
    changes: facts.changes,
    schedule: facts.given.filter(({ timing }) => hasDates(timing)).map(scheduleOf),
  };
}

/** A zone whose input is at fault, so that nothing was judged. */
export function unjudgedZone(zone: Name, findings: readonly Finding[]): ZoneReport {
  const status = 'indeterminate';
  return {
    zone,
    status,
    liveStatus: 'unchecked',
    keys: [],
    ds: [],
    parentDs: [],
    findings: worstFirst(findings),
    dnskey: [],
    cds: [],
    missingDs: [],
    orphanDs: [],
    keyTags: [],
    files: [],
    changes: [],
    schedule: [],
  };
}
