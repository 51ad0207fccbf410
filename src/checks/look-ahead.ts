import { formatDuration, type Time, toIso } from '../base/time.ts';
import { syncedAt } from '../keys/timing.ts';
import { deriveDsSet } from '../keyset/keyset.ts';
import { namedKeys } from '../records/dnskey.ts';
import { leadingKeys } from '../timeline/roles.ts';
import { judgeRequest } from './cds.ts';
import type { Severity } from './codes.ts';
import { type DsContext, signingKsks, withDs } from './ds.ts';
import { finding, isError } from './finding.ts';
import { type Hazard, hazardsOf, type Step } from './hazards.ts';
import type { World } from './timeline.ts';
import type { Finding } from './verdict.ts';

/** The last key that has a DS stops signing. */
function lostPath({ time, before, after, dsSets, timeline, ttls }: Step, { digests }: DsContext): Hazard | undefined {
  const dsSet = dsSets.find((ds) => leadingKeys(ds, after).length === 0);
  if (!dsSet) return undefined;
  const [old, successors] = [leadingKeys(dsSet, before), signingKsks(after)];
  const deadline = time - ttls.ds;
  const ttl = `${formatDuration(ttls.ds)} (the DS TTL)`;
  if (successors.length === 0) {
    const remedy = `Activate a successor by then, and have its DS at the parent by ${toIso(deadline)}, which allows for ${ttl}. Or move the date.`;
    return {
      certain: true,
      key: old[0],
      message: `No KSK would be active once ${namedKeys(old)} retires, and the parent still has its DS.`,
      remedy,
    };
  }
  const remedy =
    deadline > timeline.now
      ? `Have this DS at the parent by ${toIso(deadline)}, which allows for ${ttl}:`
      : `The deadline for the new DS was ${toIso(deadline)}. Add it now, and keep ${namedKeys(old)} signing for ${ttl} after it appears:`;
  const message = `No key that has a DS would sign the key set: ${namedKeys(old)} stops, and the parent has none for ${namedKeys(successors)}.`;
  return { certain: true, key: old[0], message, remedy: withDs(remedy, successors, digests) };
}

/** The later dates from which the CDS set would ask the parent to break the zone. */
function syncBreaks({ timeline }: World, { digests }: DsContext): [Time, Finding][] {
  const faultAt = (time: Time): Finding | undefined =>
    judgeRequest(deriveDsSet(syncedAt(timeline.plan.keys, time), digests), timeline.at(time), 'planned CDS').find(
      isError,
    );
  const dates = timeline.plan.keys.flatMap(({ timing }) => [timing.SyncPublish ?? 0, timing.SyncDelete ?? 0]);
  return [...new Set([...dates, ...timeline.futureDates])].flatMap((time): [Time, Finding][] => {
    const fault = time > timeline.now && !faultAt(time - 1) && faultAt(time);
    return fault ? [[time, fault]] : [];
  });
}

/** The same judgement as for a change, at every date in the keys' metadata. */
export function lookAhead(world: World, horizon: number, context: DsContext): Finding[] {
  const { timeline, dsSets } = world;
  const severityAt = (time: Time): Severity => (time - timeline.now <= horizon ? 'error' : 'warning');
  const findings = syncBreaks(world, context).map(([time, one]): Finding => ({
    ...one,
    message: `From ${toIso(time)}: ${one.message}`,
    severity: severityAt(time),
    at: toIso(time),
  }));
  for (const time of timeline.futureDates) {
    const step = { ...world, time, before: timeline.at(time - 1), after: timeline.at(time) };
    // A zone that is already broken cannot break.
    if (dsSets.some((ds) => leadingKeys(ds, step.before).length === 0)) continue;
    const hazards = hazardsOf(step);
    const broken = lostPath(step, context) ?? hazards.find(({ certain }) => certain);
    const severity = severityAt(time);
    for (const { certain, key, message, remedy } of broken ? [broken] : hazards) {
      const details = { about: key, remedy, at: time };
      findings.push(
        certain
          ? finding('future-break', `The zone breaks at ${toIso(time)}. ${message}`, { ...details, severity })
          : finding('change-needs-wait', `At ${toIso(time)}: ${message}`, details),
      );
    }
  }
  return findings;
}
