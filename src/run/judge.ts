// Step 4: the verdict on the given keys, or else on the live ones, and what the change does to them.
import type { Time } from '../base/time.ts';
import { changesOf } from '../checks/changes/change.ts';
import { signersOf } from '../checks/files/keyset-files.ts';
import { type Evidence, judge, type Judgement } from '../checks/judge.ts';
import type { Finding, KeyChange } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { offCurveKeys } from '../crypto/edwards.ts';
import type { Observation } from '../dns/observation.ts';
import type { Ds } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import { canonicalOrder, sameRecords } from '../records/types.ts';
import { type Revision, withData } from '../timeline/roles.ts';
import { ownKeys, withRequested, withTakeovers } from '../checks/changes/sections.ts';
import type { StoredZone } from '../zone/files.ts';
import type { ZoneKeys } from './load.ts';
import { type Copy, statusWith, type ZoneFiles } from './zone-files.ts';

/** How many other zones' names are tried on a DS that may have been made for one of them. */
const SIBLINGS = 64;

export interface JudgeSettings extends Pick<Options, 'horizon' | 'margin' | 'maxZoneTtl' | 'digests'> {
  now: Time;
  /** Every zone of the run. */
  zones: readonly Name[];
}

export interface ZoneVerdict extends Judgement {
  /** Undefined where no server of the parent could be believed. */
  parentDs: Ds[] | undefined;
  changes: KeyChange[];
}

function revisionOf({ keys, signedSources }: StoredZone, plan: Partial<Revision>): Revision {
  return { keys, dataSigners: signedSources[0]?.dataSigners, ...plan };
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
  return given.flatMap((copy) => {
    const revision = revisionOfCopy(copy);
    const old = base.find(({ file }) => file.path === copy.file.path) ?? base[0];
    const { planned = [] } = judge({ ...evidence, given: revision, base: old ? revisionOfCopy(old) : evidence.base });
    // Where it follows the key files, their dates tell the waits better.
    const follows =
      sameRecords(copy.file.keys, own.roles.keys) &&
      sameRecords(revision.dataSigners ?? [], own.roles.dataSigners ?? []);
    return planned
      .filter(({ code }) => code === 'unsafe-change' || (code === 'change-needs-wait' && !follows))
      .filter(({ code }) => !own.findings.some((one) => one.code === code));
  });
}

/** `plan` is what signing adds to the given files: the keys whose signatures verified, or a request's sections. */
export async function judgeZone(
  zone: Name,
  { given, base, rollovers }: ZoneKeys,
  plan: Partial<Revision>,
  observation: Observation,
  { now, zones, horizon, margin, maxZoneTtl, digests }: JudgeSettings,
  files?: ZoneFiles,
): Promise<ZoneVerdict> {
  const evidence = {
    zone,
    siblings: zones.slice(0, SIBLINGS),
    now,
    horizon,
    margin,
    maxZoneTtl,
    digests,
    observation,
    underReview: base !== undefined,
    rollovers,
    offCurve: await offCurveKeys(observation.views.flatMap(({ dnskey }) => dnskey?.records ?? [])),
    given: given && withData(revisionOf(given, plan), files?.given),
    base: base && withData(revisionOfBase(base, observation, now), files?.base),
  };
  const judgement = judge(evidence);
  const ofFiles = files ? [...files.findings, ...judgeWayToCopies(evidence, files.copies, judgement)] : [];
  return {
    ...judgement,
    status: statusWith(judgement.status, files?.broken),
    findings: [...judgement.findings, ...ofFiles],
    parentDs: believedDs(observation),
    changes: base && given ? changesOf(base.keys, given.keys, now) : [],
  };
}
