// The given keys under the parent's DS: now, on the way from what resolvers hold, and at every later date.
import { toIso } from '../../base/time.ts';
import { describeAlgorithm } from '../../crypto/algorithms.ts';
import { namedApart } from '../../crypto/naming.ts';
import { believedIn } from '../../dns/observation.ts';
import { type Dnskey, hasKey, isRevoked, isSep, sameKey, without } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { earliest } from '../../timeline/earliest.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { GivenContext, Intent } from '../context.ts';
import { finding, isError, type Verdict, warningsIf, worstOf } from '../finding.ts';
import { judgeEach } from '../live/servers.ts';
import { judgeKeys, oneKeyPerAlgorithm } from '../live/signatures.ts';
import { judgePlannedCds } from '../parent/cds.ts';
import { judgeDs, remarkOnDs, statusUnder } from '../parent/ds-findings.ts';
import { isFor } from '../parent/ds.ts';
import type { Finding, Status } from '../verdict.ts';
import { judgeNotes } from './change.ts';
import { judgeFailures } from './failures.ts';
import { type RolloverStage, stagesByDates } from './rollover.ts';
import { judgeStates, stagesByStates } from './states.ts';

/** Whether, by the dates, anything signs the key set and the data. */
function judgeCoverage({ keys, signers, dataSigners }: Roles, { given, history, intent }: GivenContext): Finding[] {
  const ksks = keys.filter((key) => isSep(key) && !isRevoked(key));
  const about = ksks[0] ?? given.keys[0]?.dnskey;
  const noSigner = (message: string): Finding[] =>
    intent.isFirstSigning ? [] : [finding('no-signing-key', message, { about })];
  if (keys.length === 0) return noSigner('By their dates, none of the keys is published.');
  // The signatures of a signed keyset or a signed zone have been verified already.
  const unsigned = `By the dates, no ${ksks.length > 0 ? 'KSK' : 'key'} signs the key set.`;
  if (!given.signers && !signers.some((key) => ksks.length === 0 || isSep(key))) return noSigner(unsigned);
  if (dataSigners?.length !== 0 || given.dataSigners?.length === 0) return [];
  const zsk = given.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  const severity = history.live.dataSigners?.length ? 'error' : 'warning';
  return [finding('no-active-zsk', "By the dates, no ZSK signs the zone's data.", { about: zsk ?? about, severity })];
}

/** RFC 4035 §2.2, for keys whose roles come from their files. */
function judgeGivenAlgorithms({ keys, signers, dataSigners = [] }: Roles): Finding[] {
  return oneKeyPerAlgorithm(keys).flatMap(({ algorithm, place }) => {
    const unsigned = Object.entries({ 'the key set': signers, 'the data': dataSigners }).flatMap(([what, some]) =>
      some.length > 0 && !some.some((key) => key.algorithm === algorithm) ? what : [],
    );
    const message = `The key set would have ${describeAlgorithm(algorithm)}, which would not sign ${unsigned.join(' or ')}.`;
    return unsigned.length > 0 ? finding('algorithm-unsigned', message, { place }) : [];
  });
}

function compareWithLive(keys: readonly Dnskey[], live: readonly Dnskey[], { others }: Intent): Finding[] {
  const counts = (key: Dnskey): boolean => (isSep(key) ? !hasKey(others.keys, key) : !keys.every(isSep));
  const unserved = without(keys, live);
  const unlisted = without(live, keys).filter(counts);
  const parts = [
    ...(unserved.length > 0 ? [`does not serve ${namedApart(unserved, live)}`] : []),
    ...(unlisted.length > 0 ? [`serves ${namedApart(unlisted, keys)}, which the given keys do not publish`] : []),
  ];
  return parts.length > 0 ? [finding('keys-differ', `The zone ${parts.join(', and ')}.`, { about: unserved[0] })] : [];
}

/** Why a DS whose key is gone may not go yet. */
function whyKeep(ds: Ds, { now, margin, history }: GivenContext): string | undefined {
  const DSRemoved = history.keys.filter((key) => isFor(ds, key));
  if (DSRemoved.some((key) => hasKey(history.live.signers, key)))
    return 'Keep it for now: its key still signs the live zone.';
  const time = DSRemoved.length > 0 ? earliest(history, { DSRemoved }, margin)?.time : now;
  if (time === now) return undefined;
  return `Keep it ${time ? `until ${toIso(time)}` : 'for now'}: resolvers may hold a key set that needs it.`;
}

/** Judges the keys under each DS set that is believed. `failures` and `stages` say what may be done about a DS. */
function judgeUnderParent(context: GivenContext, isSafe: boolean, stages: RolloverStage[]): Verdict {
  const advice = {
    whyKeep: (ds: Ds) => (isSafe ? whyKeep(ds, context) : 'Keep it until the change is safe.'),
    whenToAdd: (key: Dnskey) => stages.find(({ about }) => sameKey(about, key))?.remedy,
  };
  const roles = context.history.at(context.now);
  return judgeEach(believedIn(context.observation), (dsSet) => ({
    status: statusUnder(dsSet, roles),
    findings: [...judgeDs(dsSet, roles, context), ...remarkOnDs(dsSet.ds, roles, context, advice)],
  }));
}

/** The zone leaves the repository. It is then as its servers show it, unless a DS still leads to these keys. */
export function judgeRemoval(context: GivenContext, liveStatus: Status): Verdict {
  const { now, history, observation } = context;
  const failures = judgeFailures(context);
  const isSafe = failures.every(({ code }) => code !== 'unsafe-change');
  const { status, findings } = judgeUnderParent(context, isSafe, []);
  if (history.at(now, context.base).signers.some((key) => history.hasDs(key)))
    return { status: 'bogus', findings: isSafe ? findings : failures };
  if (observation.views.length > 0) return { status: liveStatus, findings: failures };
  // A zone that gives up its keys is meant to have no DS.
  return { status, findings: [...warningsIf(status === 'insecure', findings), ...failures] };
}

export function judgeGiven(context: GivenContext): Verdict {
  const { now, observation, intent, history } = context;
  const roles = history.at(now);
  const parentDs = observation.parents.flatMap(({ ds }) => ds);
  const coverage = judgeCoverage(roles, context);
  const keys = [...judgeKeys(roles, [roles.dataSigners ?? roles.signers], parentDs, context)];
  const isUnusable = keys.some(isError) || coverage.some((one) => one.code === 'no-active-zsk' && isError(one));
  const underDs = worstOf(believedIn(observation).map((dsSet) => statusUnder(dsSet, roles)));
  const status = underDs === 'secure' && isUnusable ? 'bogus' : underDs;

  const failures = judgeFailures(context);
  const isSafe = failures.every(({ code }) => code !== 'unsafe-change');
  const isHeard = observation.views.length > 0;
  // A next step is advised only where the zone works, both as it is served and with these keys.
  const works = status === 'secure' || (status === 'unchecked' && !observation.chain);
  const advises = works && isSafe && (history.views.length > 0 || !isHeard);
  const stages = advises ? [...stagesByDates(context), ...stagesByStates(context)] : [];
  const findings = [
    ...judgeUnderParent(context, isSafe, stages).findings,
    ...coverage,
    ...judgeNotes(history),
    ...judgeStates(context),
    ...keys,
    ...judgeGivenAlgorithms(roles),
    ...judgePlannedCds(context),
    ...failures,
    ...stages.map((stage) => finding('rollover', stage.message, stage)),
    ...(!context.base && isHeard && isSafe ? compareWithLive(roles.keys, history.live.keys, intent) : []),
  ];
  return { status, findings };
}
