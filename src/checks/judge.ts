import type { Time } from '../base/time.ts';
import { usableDs } from '../crypto/digests.ts';
import type { Observation } from '../dns/observation.ts';
import type { Dnskey } from '../records/dnskey.ts';
import { syncedAt } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import { sameRecords } from '../records/types.ts';
import { History } from '../timeline/history.ts';
import { mergeRoles, type Revision, type Roles, rolesOfView } from '../timeline/roles.ts';
import { judgeGiven, judgeRemoval } from './changes/given.ts';
import { type Needs, needsOf } from './files/completeness.ts';
import { asWarning, isError, worstOf } from './finding.ts';
import { judgeLive } from './live/live.ts';
import { judgeEach, judgeServers, stopFinding } from './live/servers.ts';
import type { Intent, Verdict } from './parent/ds.ts';
import { intentOfCds, intentOfKeys, type RunningRollover } from './parent/intent.ts';
import type { Finding, Status } from './verdict.ts';

export interface Evidence {
  zone: Name;
  /** Other zones of the run. */
  siblings: readonly Name[];
  now: Time;
  horizon: number;
  margin: number;
  maxZoneTtl: number | undefined;
  digests: readonly number[];
  observation: Observation;
  /** The served EdDSA keys that are no point of their curve. Given ones are refused when they are read. */
  offCurve: readonly Dnskey[];
  /** Undefined where the zone's own keys are judged. */
  given: Revision | undefined;
  base: Revision | undefined;
  /** The given keys are a change that has yet to be merged. Only such a change may pass on a broken zone, so that the repair can merge. */
  underReview: boolean;
  /** The planner's moves, and its waits other than for a rollover that is not due yet. They explain what would else be faults or advice. */
  rollovers?: readonly RunningRollover[] | undefined;
}

export interface Judgement extends Verdict {
  liveStatus: Status;
  /** Of the given keys, or else the live ones. */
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
    findings: stop ? [stopFinding(stop)] : [],
  }));
  // Where the parent proves the zone unsigned, its own servers cannot make it anything else.
  const unsigned =
    chain?.status === 'insecure' || (parents.length > 0 && parents.every(({ ds }) => usableDs(ds).length === 0));
  const counted = stops.filter((stop) => stop !== apex || !unsigned);
  const statuses = [...counted.map(({ status }) => status), parents.length > 0 ? unbelieved.status : 'secure'];
  return { status: worstOf(statuses), findings: [...stops.map(stopFinding), ...unbelieved.findings] };
}

/** Beside given keys, the live zone's remarks on DS records would only repeat or contradict theirs. */
function liveOnly(live: readonly Finding[], given: readonly Finding[]): Finding[] {
  const repeats = (one: Finding): boolean =>
    given.some(({ code, keyTag }) => code === one.code && (keyTag === one.keyTag || code === 'ds-absent'));
  return live.filter((one) => !repeats(one) && (isError(one) || !one.code.startsWith('ds-')));
}

/** The whole verdict on one zone. */
export function judge(evidence: Evidence): Judgement {
  const { zone, siblings, now, digests, observation, given, base } = evidence;
  const { chain, parents, views } = observation;
  const served = mergeRoles(views.map((view) => rolesOfView(view, now)));
  const seen = views.some(({ dnskey }) => dnskey) ? served : undefined;
  const history = given && new History({ ...evidence, given });
  const removesAll =
    base !== undefined && (given?.keys ?? []).every(({ timing }) => (timing.Delete ?? Infinity) <= now);
  const asServed = intentOfCds(observation, served, now, evidence.rollovers ?? []);
  const intent = history ? intentOfKeys(history, asServed) : asServed;
  const context = {
    zone,
    siblings,
    digests,
    intent: { ...intent, others: served },
    parent: observation.parent,
    given: false,
    offCurve: evidence.offCurve,
    known: history?.keys ?? served.keys,
  };
  const stops = judgeStops(observation);
  const servers = judgeServers(observation);
  const own = judgeLive(observation, context, now);
  const liveStatus = worstOf([stops.status, own.status === 'secure' && servers.some(isError) ? 'bogus' : own.status]);
  // Under a broken or unsigned ancestor, the zone's own faults change nothing.
  const unrooted = chain !== undefined || (parents.length > 0 && parents.every(({ stop }) => stop));
  const live = [
    ...servers,
    ...(unrooted ? own.findings.filter(({ code }) => code !== 'dnskey-absent').map(asWarning) : own.findings),
  ];
  if (!history)
    return { status: liveStatus, liveStatus, findings: [...stops.findings, ...live], roles: served, seen, intent };

  const verdict = (removesAll ? judgeRemoval : judgeGiven)(
    history,
    evidence,
    { ...context, intent, given: true },
    liveStatus,
  );
  const status = worstOf([verdict.status, stops.status]);
  // A broken live zone must not block the change that mends it, and a zone without a DS may give up its keys.
  const faulty = liveStatus === 'bogus' || !sameRecords(syncedAt(base?.keys ?? [], now), syncedAt(given.keys, now));
  const leaves = removesAll && status === 'insecure';
  const mends = evidence.underReview && base !== undefined && status === 'secure' && !removesAll && faulty;
  const findings = [
    ...stops.findings.map((one) => (leaves ? asWarning(one) : one)),
    ...verdict.findings,
    ...liveOnly(live, verdict.findings).map((one) => (mends || leaves ? asWarning(one) : one)),
  ];
  const needs = needsOf(
    history,
    stops.findings.some(({ code }) => code === 'unreachable'),
  );
  return { status, liveStatus, findings, roles: history.at(now), seen, intent, needs, planned: verdict.findings };
}
