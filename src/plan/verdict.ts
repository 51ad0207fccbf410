// The verdict on the given keys, or else on the live ones, and what the change does to them.
import type { Time } from '../base/time.ts';
import { changesOf } from '../checks/changes/change.ts';
import { ownKeys, withRequested, withTakeovers } from '../checks/changes/sections.ts';
import type { Code } from '../checks/codes.ts';
import type { Evidence } from '../checks/context.ts';
import { signersOf } from '../checks/files/keyset-files.ts';
import { judge, type Judgement } from '../checks/judge.ts';
import type { Finding, KeyChange, Status } from '../checks/verdict.ts';
import { publishable } from '../crypto/digests.ts';
import type { Observation } from '../dns/observation.ts';
import type { Ds } from '../records/ds.ts';
import { canonicalOrder, sameRecords } from '../records/types.ts';
import { type Revision, withData } from '../timeline/roles.ts';
import type { StoredZone } from '../zone/files.ts';
import type { Copy, ZoneFacts, ZoneFiles } from './facts.ts';
import type { Permits } from './permits.ts';

/** All that a plan is made from. */
export interface Situation {
  facts: ZoneFacts;
  permits: Permits;
  now: Time;
  /** The rollovers that the planner drives. It says what is due for their keys, so the checks do not. */
  rollovers?: Evidence['rollovers'];
  /** An earlier change of the zone waits in the job's pull request, and is still right. */
  isWaiting?: boolean;
}

export interface ZoneVerdict extends Judgement {
  /** Undefined where no server of the parent could be believed. */
  parentDs: Ds[] | undefined;
  changes: KeyChange[];
}

function revisionOf({ keys, signedSources }: StoredZone, signing: Partial<Revision>): Revision {
  return { keys, dataSigners: signedSources[0]?.dataSigners, ...signing };
}

function revisionOfBase(base: StoredZone, { views }: Observation, now: Time): Revision {
  const [source] = base.signedSources;
  const file = base.response ?? base.request;
  if (!file) return revisionOf(base, { signers: source && signersOf(source) });
  return { keys: withTakeovers(withRequested(ownKeys(base, views, now), file.sections), views, now) };
}

function believedDs({ parents }: Observation): Ds[] | undefined {
  const believed = parents.filter(({ stop }) => !stop);
  return believed.length > 0 ? canonicalOrder(believed.flatMap(({ ds }) => ds)) : undefined;
}

function revisionOfCopy({ file, data }: Copy): Revision {
  return withData({ keys: file.stored, signers: signersOf(file) }, [data]);
}

/** A signed zone is what gets deployed, whatever the key files beside it say. So the way to it is judged too. */
function judgeWayToCopies(evidence: Evidence, { given, base }: ZoneFiles['copies'], own: Judgement): Finding[] {
  const isSaid = (code: Code): boolean => own.findings.some((one) => one.code === code);
  return given.flatMap((copy) => {
    const revision = revisionOfCopy(copy);
    const old = base.find(({ file }) => file.path === copy.file.path) ?? base[0];
    // Where it follows the key files, their dates tell the waits better.
    const follows =
      sameRecords(copy.file.keys, own.roles.keys) &&
      sameRecords(revision.dataSigners ?? [], own.roles.dataSigners ?? []);
    const asked: Code[] = follows ? ['unsafe-change'] : ['unsafe-change', 'change-needs-wait'];
    const { planned = [] } = judge({ ...evidence, given: revision, base: old ? revisionOfCopy(old) : evidence.base });
    return planned.filter(({ code }) => asked.includes(code) && !isSaid(code));
  });
}

/** `signing` is what signing adds to the given files: the keys that sign, or a request's sections. */
export function judgeZone({ facts, permits, now, rollovers }: Situation, signing: Partial<Revision> = {}): ZoneVerdict {
  const { keys, base, live, zoneFiles, policy } = facts;
  const changes = base && keys ? changesOf(base.keys, keys.keys, now) : [];
  const isChanged = changes.length > 0 || facts.filesChanged === true;
  const evidence: Evidence = {
    zone: facts.zone,
    siblings: facts.siblings,
    now,
    horizon: policy.horizon,
    margin: policy.margin,
    maxZoneTtl: policy.maxZoneTtl,
    digests: publishable(policy.digests),
    observation: live,
    offCurve: facts.offCurve,
    given: keys && withData(revisionOf(keys, signing), zoneFiles?.given),
    base: base && withData(revisionOfBase(base, live, now), zoneFiles?.base),
    rollovers,
    underReview: permits.underReview === 'yes' || (permits.underReview === 'if changed' && isChanged),
  };
  const judgement = judge(evidence);
  const ofFiles = zoneFiles ? [...zoneFiles.findings, ...judgeWayToCopies(evidence, zoneFiles.copies, judgement)] : [];
  return {
    ...judgement,
    status: statusWith(judgement.status, zoneFiles?.broken),
    findings: [...judgement.findings, ...ofFiles],
    parentDs: believedDs(live),
    changes,
  };
}

/** Without a DS, resolvers get through whatever a file holds. */
export function statusWith(status: Status, broken = false): Status {
  return broken && status !== 'insecure' ? 'bogus' : status;
}

/** Adds findings that are about the given keys, and so count against a step that brings them. */
export function withFaults(verdict: ZoneVerdict, faults: readonly Finding[]): ZoneVerdict {
  return { ...withFindings(verdict, faults), planned: [...(verdict.planned ?? []), ...faults] };
}

export function withFindings(verdict: ZoneVerdict, findings: readonly Finding[]): ZoneVerdict {
  return { ...verdict, findings: [...verdict.findings, ...findings] };
}
