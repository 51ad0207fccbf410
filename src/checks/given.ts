import { type Observation, USUAL_DS_TTL } from '../dns/observation.ts';
import { syncedAt } from '../keys/timing.ts';
import { deriveDsSet, ttlOf } from '../keyset/keyset.ts';
import { isRevoked, isSep, namedKeys } from '../records/dnskey.ts';
import { leadingKeys, validatesUnder, without } from '../timeline/roles.ts';
import { judgeRequest } from './cds.ts';
import { judgeChange } from './change.ts';
import { type DsContext, type Verdict, judgeDs } from './ds.ts';
import { finding, isError } from './finding.ts';
import { judgeKeys } from './keys.ts';
import { lookAhead } from './look-ahead.ts';
import { judgeRollovers } from './rollover.ts';
import { judgeEach } from './servers.ts';
import type { Timeline, World } from './timeline.ts';
import type { Finding, Status } from './verdict.ts';

/** The live TTLs, and where the zone is not seen those of the key files. */
function ttlsOf({ parents, views, dataTtl }: Observation, timeline: Timeline): World['ttls'] {
  const served = views.flatMap(({ dnskey }) => (dnskey?.records.length ? dnskey.ttl : []));
  const dnskey =
    served.length > 0
      ? Math.max(...served)
      : ttlOf((timeline.base?.keys.length ? timeline.base : timeline.plan).keys.map((key) => key.dnskey));
  return {
    ds: parents.length > 0 ? Math.max(...parents.map(({ ttl }) => ttl)) : USUAL_DS_TTL,
    dnskey,
    data: dataTtl ?? dnskey,
  };
}

function judgeCoverage({ current: { keys, signers, dataSigners }, plan, setting }: Timeline): Finding[] {
  const ksks = keys.filter((key) => isSep(key) && !isRevoked(key));
  const about = ksks[0] ?? plan.keys[0]?.dnskey;
  if (keys.length === 0)
    return [finding('no-signing-key', 'By their dates, none of the keys is published.', { about })];
  // A signed keyset has been verified already.
  if (!plan.signers && !signers.some((key) => ksks.length === 0 || isSep(key))) {
    return [
      finding('no-signing-key', `By the dates, no ${ksks.length > 0 ? 'KSK' : 'key'} signs the key set.`, { about }),
    ];
  }
  if (dataSigners?.length !== 0) return [];
  const zsk = plan.keys.find(({ dnskey }) => !isSep(dnskey))?.dnskey;
  return [
    finding('no-active-zsk', "By the dates, no ZSK signs the zone's data.", {
      about: zsk ?? about,
      severity: setting.live.dataSigners?.length ? 'error' : 'warning',
    }),
  ];
}

function compareWithLive({ current: { keys }, setting: { live } }: Timeline): Finding[] {
  const holdsZsks = keys.some((key) => !isSep(key));
  const [unserved, unlisted] = [
    without(keys, live.keys),
    without(live.keys, keys).filter((key) => holdsZsks || isSep(key)),
  ];
  const parts = [
    ...(unserved.length > 0 ? [`does not serve ${namedKeys(unserved)}`] : []),
    ...(unlisted.length > 0 ? [`serves ${namedKeys(unlisted)}, which the given keys do not publish`] : []),
  ];
  return parts.length > 0 ? [finding('keys-differ', `The zone ${parts.join(', and ')}.`, { about: unserved[0] })] : [];
}

/** The zone leaves the repository. It is then as its servers show it, unless a DS still leads to these keys. */
function judgeRemoval(
  { timeline, dsSets }: World,
  underDs: Verdict,
  change: Finding[],
  live: Status | undefined,
): Verdict {
  if (dsSets.some((ds) => leadingKeys(ds, timeline.beforeChange).length > 0))
    return { status: 'bogus', findings: change.some(isError) ? change : underDs.findings };
  const wait = finding('change-needs-wait', 'The change removes all keys of the zone.', {
    remedy: 'Make sure that no DS has led to them for a DS TTL, often a day or two.',
  });
  return live === undefined
    ? { status: underDs.status, findings: [...underDs.findings, wait] }
    : { status: live, findings: [wait] };
}

/** The given keys under the parent's DS: now, on the way from the base, and at every later date. */
export function judgeGiven(
  timeline: Timeline,
  observation: Observation,
  liveStatus: Status,
  horizon: number,
  context: DsContext,
): Verdict {
  const believed = observation.parents.filter(({ stop }) => !stop);
  const world = { timeline, dsSets: believed.map(({ ds }) => ds), ttls: ttlsOf(observation, timeline) };
  const roles = timeline.current;
  const seen = observation.views.length > 0;
  // Caches matter only where resolvers validate the zone today.
  const wasSecure = seen
    ? liveStatus === 'secure' || timeline.views.some((view) => validatesUnder(world.dsSets, view))
    : !observation.chain && world.dsSets.every((ds) => leadingKeys(ds, timeline.beforeChange).length > 0);
  const change = timeline.base && wasSecure ? judgeChange(world) : [];
  const underDs = judgeEach(believed, (dsSet) => judgeDs(dsSet, roles, context));
  if (timeline.plan.keys.length === 0) return judgeRemoval(world, underDs, change, seen ? liveStatus : undefined);

  const coverage = judgeCoverage(timeline);
  const status =
    underDs.status === 'secure' &&
    coverage.some(({ code, severity }) => code === 'no-active-zsk' && severity === 'error')
      ? 'bogus'
      : underDs.status;
  const sync = syncedAt(timeline.plan.keys, timeline.now);
  const findings = [
    ...underDs.findings,
    ...coverage,
    ...change,
    ...judgeKeys(roles),
    ...judgeRequest(deriveDsSet(sync, context.digests), roles, 'planned CDS'),
  ];
  if (status === 'secure' || (status === 'unchecked' && !observation.chain))
    findings.push(...lookAhead(world, horizon, context), ...judgeRollovers(world, context.digests));
  if (!timeline.base && seen) findings.push(...compareWithLive(timeline));
  return { status, findings };
}
