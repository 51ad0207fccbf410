// The verdict on one zone: the chain above it, what its servers show, and what the given keys would make of it.
import { usableDs } from '../crypto/digests.ts';
import type { Observation } from '../dns/observation.ts';
import { hasPassed, syncedAt } from '../records/key-dates.ts';
import { sameRecords } from '../records/types.ts';
import { History } from '../timeline/history.ts';
import { mergeRoles, type Roles, rolesOfView } from '../timeline/roles.ts';
import { judgeGiven, judgeRemoval } from './changes/given.ts';
import type { Evidence, Intent } from './context.ts';
import { type Needs, needsOf } from './files/keyset-files.ts';
import { asFinding, type Verdict, warningsIf, worstOf } from './finding.ts';
import { judgeLive } from './live/live.ts';
import { judgeEach } from './live/servers.ts';
import { intentOfCds, intentOfKeys } from './parent/intent.ts';
import type { Finding, Status } from './verdict.ts';

export interface Judgement extends Verdict {
  liveStatus: Status;
  /** The roles of the given keys, or else of the live ones. */
  roles: Roles;
  /** What the zone's servers show. Undefined where none gave its key set. */
  seen: Roles | undefined;
  intent: Intent;
  /** What the live zone asks of a keyset of the given keys. */
  needs?: Needs | undefined;
  /** The findings that are about the given keys, and not about the zone as it is served. */
  planned?: Finding[];
}

/** What holds whichever keys are judged: the chain above the zone, and whether its servers were heard. */
function judgeStops({ chain, apex, parents }: Observation): Verdict {
  const stops = [chain, apex].filter((stop) => stop !== undefined);
  const unbelieved = judgeEach(parents, ({ stop }) => ({
    status: stop?.status ?? 'secure',
    findings: stop ? [asFinding(stop)] : [],
  }));
  // Where the parent proves the zone unsigned, its own servers cannot make it anything else.
  const unsigned =
    chain?.status === 'insecure' || (parents.length > 0 && parents.every(({ ds }) => usableDs(ds).length === 0));
  const counted = stops.filter((stop) => stop !== apex || !unsigned);
  const statuses = [...counted.map(({ status }) => status), parents.length > 0 ? unbelieved.status : 'secure'];
  return { status: worstOf(statuses), findings: [...stops.map(asFinding), ...unbelieved.findings] };
}

/** A zone that is bogus, or has a harmful CDS set, must not block the change that repairs it. */
function isRepair({ underReview, given, base, now }: Evidence, liveStatus: Status): boolean {
  if (!underReview || !given || !base) return false;
  return liveStatus === 'bogus' || !sameRecords(syncedAt(base.keys, now), syncedAt(given.keys, now));
}

/** The live zone and the given keys often share a fault, and the finding about the given keys has the file's line. */
function isSameFault(a: Finding, b: Finding): boolean {
  return a.code === b.code && (a.keyTag === b.keyTag || a.code === 'ds-absent');
}

export function judge(evidence: Evidence): Judgement {
  const { now, observation, given, base } = evidence;
  const served = mergeRoles(observation.views.map((view) => rolesOfView(view, now)));
  const seen = observation.views.some(({ dnskey }) => dnskey) ? served : undefined;
  const history = given && new History({ ...evidence, given });
  const liveIntent = intentOfCds(evidence, served);
  const intent = history ? intentOfKeys(history, liveIntent) : liveIntent;
  const context = { ...evidence, intent, known: history?.keys ?? served.keys };

  const stops = judgeStops(observation);
  const live = judgeLive({ ...context, intent: { ...intent, others: served } });
  const liveStatus = worstOf([stops.status, live.status]);
  const common = { liveStatus, seen, intent };
  if (!history)
    return { ...common, status: liveStatus, findings: [...stops.findings, ...live.findings], roles: served };

  const removesAll = base !== undefined && given.keys.every((key) => hasPassed(key, 'Delete', now));
  const ofGiven = { ...context, given, history };
  const planned = removesAll ? judgeRemoval(ofGiven, liveStatus) : judgeGiven(ofGiven);
  const status = worstOf([planned.status, stops.status]);
  // A zone without a DS may give up its keys, whatever else is wrong with it.
  const leaves = removesAll && status === 'insecure';
  const repairs = !removesAll && status === 'secure' && isRepair(evidence, liveStatus);
  const liveOnly = live.findings.filter((one) => !planned.findings.some((other) => isSameFault(one, other)));
  const ofLive = warningsIf(leaves || repairs, liveOnly);
  const findings = [...warningsIf(leaves, stops.findings), ...planned.findings, ...ofLive];
  const isUnreachable = stops.findings.some(({ code }) => code === 'unreachable');
  const needs = needsOf(history, isUnreachable);
  return { ...common, status, findings, roles: history.at(now), needs, planned: planned.findings };
}
