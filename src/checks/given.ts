import { toIso } from '../base/time.ts';
import type { Observation } from '../dns/observation.ts';
import { type Dnskey, hasKey, isRevoked, isSep, namedKeys } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import { earliest } from '../timeline/earliest.ts';
import type { History } from '../timeline/periods.ts';
import { type Roles, without } from '../timeline/roles.ts';
import { judgePlannedCds } from './cds.ts';
import { type DsContext, isFor, judgeDs, type Verdict } from './ds.ts';
import { judgeFailures, type Tolerances } from './failures.ts';
import { asWarning, finding, isError } from './finding.ts';
import { judgeKeys } from './keys.ts';
import { judgeRollovers } from './rollover.ts';
import { judgeEach } from './servers.ts';
import type { Finding, Status } from './verdict.ts';

function judgeCoverage({ keys, signers, dataSigners }: Roles, { sources: { given }, live }: History): Finding[] {
  const ksks = keys.filter((key) => isSep(key) && !isRevoked(key));
  const about = ksks[0] ?? given.keys[0]?.dnskey;
  if (keys.length === 0)
    return [finding('no-signing-key', 'By their dates, none of the keys is published.', { about })];
  // A signed keyset has been verified already.
  if (!given.signers && !signers.some((key) => ksks.length === 0 || isSep(key)))
    return [
      finding('no-signing-key', `By the dates, no ${ksks.length > 0 ? 'KSK' : 'key'} signs the key set.`, { about }),
    ];
  if (dataSigners?.length !== 0) return [];
  const zsk = given.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  const severity = live.dataSigners?.length ? 'error' : 'warning';
  return [finding('no-active-zsk', "By the dates, no ZSK signs the zone's data.", { about: zsk ?? about, severity })];
}

function compareWithLive(keys: readonly Dnskey[], live: readonly Dnskey[]): Finding[] {
  const holdsZsks = keys.some((key) => !isSep(key));
  const [unserved, unlisted] = [without(keys, live), without(live, keys).filter((key) => holdsZsks || isSep(key))];
  const parts = [
    ...(unserved.length > 0 ? [`does not serve ${namedKeys(unserved)}`] : []),
    ...(unlisted.length > 0 ? [`serves ${namedKeys(unlisted)}, which the given keys do not publish`] : []),
  ];
  return parts.length > 0 ? [finding('keys-differ', `The zone ${parts.join(', and ')}.`, { about: unserved[0] })] : [];
}

/** Why a DS whose key is gone may not go yet. */
function whyKeep(ds: Ds, history: History, margin: number): string | undefined {
  const removeDs = history.keys.filter((key) => isFor(ds, key));
  if (removeDs.some((key) => hasKey(history.live.signers, key)))
    return 'Keep it for now: its key still signs the live zone.';
  const time = removeDs.length > 0 ? earliest(history, { removeDs }, margin)?.time : history.sources.now;
  if (time === history.sources.now) return undefined;
  return `Keep it ${time === undefined ? 'for now' : `until ${toIso(time)}`}: resolvers may hold a key set that only its key signs.`;
}

/** The given keys under the parent's DS: now, on the way from what resolvers hold, and at every later date. */
export function judgeGiven(
  history: History,
  observation: Observation,
  liveStatus: Status,
  tolerances: Tolerances,
  context: DsContext,
): Verdict {
  const { now, base } = history.sources;
  const [roles, seen] = [history.at(now), observation.views.length > 0];
  const believed = observation.parents.filter(({ stop }) => !stop);
  const failures =
    observation.chain || believed.length < Math.min(1, observation.parents.length)
      ? []
      : judgeFailures(history, tolerances);
  const unsafe = failures.some(({ code }) => code === 'unsafe-change');
  const keep = (ds: Ds): string | undefined =>
    whyKeep(ds, history, tolerances.margin) ?? (unsafe ? 'Keep it until the change is safe.' : undefined);
  const underDs = judgeEach(believed, (dsSet) => judgeDs(dsSet, roles, { ...context, whyKeep: keep }));
  if (history.removesAll) {
    // The zone leaves the repository. It is then as its servers show it, unless a DS still leads to these keys.
    if (history.dsSets.some(({ served }) => served.keys.some((key) => hasKey(history.at(now, base).signers, key))))
      return { status: 'bogus', findings: unsafe ? failures : underDs.findings };
    const findings = seen ? [] : underDs.findings.map((one) => (underDs.status === 'insecure' ? asWarning(one) : one));
    const wait = finding('change-needs-wait', 'The change removes all keys of the zone.', {
      remedy: 'Make sure that no DS has led to them for a DS TTL, often a day or two.',
    });
    const unknown = failures.length === 0 && !history.keys.some((key) => history.dsDate(key, 'DSRemoved'));
    return {
      status: seen ? liveStatus : underDs.status,
      findings: [...findings, ...failures, ...(unknown ? [wait] : [])],
    };
  }
  const coverage = judgeCoverage(roles, history);
  const status =
    underDs.status === 'secure' && coverage.some((one) => one.code === 'no-active-zsk' && isError(one))
      ? 'bogus'
      : underDs.status;
  const sound = status === 'secure' || (status === 'unchecked' && !observation.chain);
  const findings = [
    ...underDs.findings,
    ...coverage,
    ...failures,
    ...judgeKeys(roles),
    ...judgePlannedCds(history, tolerances),
    ...(sound && !unsafe ? judgeRollovers(history, tolerances) : []),
    ...(!base && seen ? compareWithLive(roles.keys, history.live.keys) : []),
  ];
  return { status, findings };
}
