import { toIso } from '../../base/time.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { Observation } from '../../dns/observation.ts';
import { type Dnskey, hasKey, isRevoked, isSep, without } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { earliest } from '../../timeline/earliest.ts';
import type { History } from '../../timeline/history.ts';
import type { Roles } from '../../timeline/roles.ts';
import { asWarning, finding, isError } from '../finding.ts';
import { judgeGivenAlgorithms, judgeKeys } from '../live/keys.ts';
import { judgeEach } from '../live/servers.ts';
import { judgeUnreadable } from '../live/unreadable.ts';
import { judgePlannedCds } from '../parent/cds.ts';
import { type DsContext, type Intent, isFor, judgeDs, type Verdict } from '../parent/ds.ts';
import type { Finding, Status } from '../verdict.ts';
import { judgeFailures, type Tolerances } from './failures.ts';
import { judgeNotes } from './notes.ts';
import { judgeRollovers } from './rollover.ts';
import { judgeManagedRollovers, judgeStates } from './states.ts';

type Inputs = Tolerances & { observation: Observation };

const isUnsafe = ({ code }: Finding): boolean => code === 'unsafe-change';

function judgeCoverage(
  { keys, signers, dataSigners }: Roles,
  { sources: { given }, live }: History,
  { isFirstSigning }: Intent,
): Finding[] {
  const ksks = keys.filter((key) => isSep(key) && !isRevoked(key));
  const about = ksks[0] ?? given.keys[0]?.dnskey;
  const noSigner = (message: string): Finding[] =>
    isFirstSigning ? [] : [finding('no-signing-key', message, { about })];
  if (keys.length === 0) return noSigner('By their dates, none of the keys is published.');
  // A signed keyset has been verified already.
  const unsigned = `By the dates, no ${ksks.length > 0 ? 'KSK' : 'key'} signs the key set.`;
  if (!given.signers && !signers.some((key) => !ksks[0] || isSep(key))) return noSigner(unsigned);
  // So has a signed zone's data.
  if (dataSigners?.length !== 0 || given.dataSigners?.length === 0) return [];
  const zsk = given.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  const severity = live.dataSigners?.length ? 'error' : 'warning';
  return [finding('no-active-zsk', "By the dates, no ZSK signs the zone's data.", { about: zsk ?? about, severity })];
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
function whyKeep(ds: Ds, history: History, margin: number): string | undefined {
  const DSRemoved = history.keys.filter((key) => isFor(ds, key));
  if (DSRemoved.some((key) => hasKey(history.live.signers, key)))
    return 'Keep it for now: its key still signs the live zone.';
  const time = DSRemoved[0] ? earliest(history, { DSRemoved }, margin)?.time : history.sources.now;
  if (time === history.sources.now) return undefined;
  return `Keep it ${time ? `until ${toIso(time)}` : 'for now'}: resolvers may hold a key set that needs it.`;
}

function judgeWay(history: History, evidence: Inputs, context: DsContext): Verdict & { failures: Finding[] } {
  const { parents, chain } = evidence.observation;
  const believed = parents.filter(({ stop }) => !stop);
  const failures = (chain ?? (parents[0] && !believed[0])) ? [] : judgeFailures(history, evidence);
  const keep = (ds: Ds): string | undefined =>
    failures.some(isUnsafe) ? 'Keep it until the change is safe.' : whyKeep(ds, history, evidence.margin);
  const roles = history.at(history.sources.now);
  const heard = evidence.observation.views.some(({ dnskey }) => dnskey);
  const known = { ...context, whyKeep: keep, liveSigners: heard ? history.live.signers : undefined };
  return { ...judgeEach(believed, (dsSet) => judgeDs(dsSet, roles, known)), failures };
}

/** The zone leaves the repository. It is then as its servers show it, unless a DS still leads to these keys. */
export function judgeRemoval(history: History, evidence: Inputs, context: DsContext, liveStatus: Status): Verdict {
  const { status, findings, failures } = judgeWay(history, evidence, context);
  if (history.at(history.sources.now, history.sources.base).signers.some((key) => history.hasDs(key)))
    return { status: 'bogus', findings: failures.some(isUnsafe) ? failures : findings };
  if (evidence.observation.views[0]) return { status: liveStatus, findings: failures };
  return { status, findings: [...(status === 'insecure' ? findings.map(asWarning) : findings), ...failures] };
}

/** The given keys under the parent's DS: now, on the way from what resolvers hold, and at every later date. */
export function judgeGiven(history: History, evidence: Inputs, context: DsContext): Verdict {
  const { failures, ...underDs } = judgeWay(history, evidence, context);
  const { chain, views, parents } = evidence.observation;
  const roles = history.at(history.sources.now);
  const coverage = judgeCoverage(roles, history, context.intent);
  const unsigned = coverage.some((one) => one.code === 'no-active-zsk' && isError(one));
  const unreadable = judgeUnreadable(
    roles,
    [roles.dataSigners ?? roles.signers],
    parents.flatMap(({ ds }) => ds),
  );
  const status = underDs.status === 'secure' && (unsigned || unreadable[0]) ? 'bogus' : underDs.status;
  const safe = !failures.some(isUnsafe);
  const sound = (status === 'secure' || (status === 'unchecked' && !chain)) && (history.views[0] ?? !views[0]);
  const next =
    sound && safe
      ? [...judgeRollovers(history, evidence, context.intent), ...judgeManagedRollovers(history, evidence)]
      : [];
  // The model says when a missing DS is due.
  for (const one of underDs.findings.filter(({ code }) => code === 'ds-missing'))
    one.remedy = next.find(({ keyTag }) => keyTag === one.keyTag)?.remedy ?? one.remedy;
  const differ =
    !history.sources.base && views[0] && safe ? compareWithLive(roles.keys, history.live.keys, context.intent) : [];
  const own = [
    ...coverage,
    ...judgeNotes(history),
    ...judgeStates(history, evidence),
    ...unreadable,
    ...judgeKeys(roles, unreadable, context.offCurve),
    ...judgeGivenAlgorithms(roles),
  ];
  const planned = judgePlannedCds(history, evidence, context.intent);
  return { status, findings: [...underDs.findings, ...own, ...planned, ...failures, ...next, ...differ] };
}
