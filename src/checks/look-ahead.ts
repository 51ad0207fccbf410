import { namedKeys } from '../records/dnskey.ts';
import { formatDuration, toIso } from '../records/time.ts';
import { type DsContext, signingKsks, withDs } from './ds.ts';
import { finding } from './finding.ts';
import { type Hazard, hazardsOf, type Step } from './hazards.ts';
import { leadingKeys } from './roles.ts';
import type { World } from './timeline.ts';
import type { Finding } from './verdict.ts';

/** The last key that has a DS stops signing. */
function lostPath(
  { time, before, after, dsSets, timeline, ttls }: Step,
  { parent, digests }: DsContext,
): Hazard | undefined {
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
      message: `No KSK would be active once ${namedKeys(old)} retires, and ${parent} still has its DS.`,
      remedy,
    };
  }
  const remedy =
    deadline > timeline.now
      ? `Have this DS at the parent by ${toIso(deadline)}, which allows for ${ttl}:`
      : `The deadline for the new DS was ${toIso(deadline)}. Add it now, and keep ${namedKeys(old)} signing for ${ttl} after it appears:`;
  const message = `No key that has a DS would sign the key set: ${namedKeys(old)} stops, and ${parent} has none for ${namedKeys(successors)}.`;
  return { certain: true, key: old[0], message, remedy: withDs(remedy, successors, digests) };
}

/** The same judgement as for a change, at every date in the keys' metadata. */
export function lookAhead(world: World, horizon: number, context: DsContext): Finding[] {
  const { timeline, dsSets } = world;
  const findings: Finding[] = [];
  for (const time of timeline.futureDates) {
    const step = { ...world, time, before: timeline.at(time - 1), after: timeline.at(time) };
    // A zone that is already broken cannot break.
    if (dsSets.some((ds) => leadingKeys(ds, step.before).length === 0) || step.before.dataSigners?.length === 0)
      continue;
    const hazards = hazardsOf(step);
    const broken = lostPath(step, context) ?? hazards.find(({ certain }) => certain);
    const severity = time - timeline.now <= horizon ? 'error' : 'warning';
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
