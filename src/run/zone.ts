// One zone from its facts to its part of the report: plan, look for what is in the way, and apply.
import { asFault, faultIn, KeysetError } from '../base/error.ts';
import type { Time } from '../base/time.ts';
import { badInput } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { withDates } from '../custody/key-pair.ts';
import { isFault } from '../parent/fault.ts';
import { lookUpDsync } from '../parent/notify.ts';
import { requestFailed, whyNotSent } from '../parent/send.ts';
import { pathsOf, type ZoneEffect } from '../plan/effects.ts';
import type { ZoneFacts } from '../plan/facts.ts';
import type { Permits } from '../plan/permits.ts';
import { plan } from '../plan/plan.ts';
import type { Name } from '../records/name.ts';
import { isBadInput } from '../report/outcome.ts';
import { unjudgedZone, zoneReport } from '../report/zone.ts';
import { obstacleAt } from '../system/write.ts';
import { apply, type Means, type Planning, templateOf } from './apply.ts';
import type { ZoneResult } from './forge.ts';
import type { Gathered } from './gather.ts';

/** Why an effect would fail, as far as that shows without doing it. */
async function faultAhead(effect: ZoneEffect, facts: ZoneFacts, { keyring }: Means): Promise<KeysetError | undefined> {
  const { zone, keyFolder } = facts;
  if (effect.kind === 'SetDates') return faultIn(() => withDates(effect.key, effect.key.timing, effect.key.note));
  if (effect.kind !== 'MakeKey') return pathsOf(effect).map(obstacleAt).find(Boolean);
  if (keyFolder !== undefined) return keyring.whyNoKey(templateOf(effect, facts), effect.wanted.algorithm);
  return new KeysetError(`It is not clear where the first keys of ${zone} belong. Give one folder.`, { file: 'keys' });
}

/** The facts that are worth finding only for an effect that is planned. It only reads, so a dry run finds them too. */
async function gatherFor(effect: ZoneEffect, facts: ZoneFacts, means: Means): Promise<Partial<ZoneFacts> | undefined> {
  const inTheWay = (reason: Finding | undefined): Partial<ZoneFacts> | undefined =>
    reason && { obstacles: { [effect.kind]: reason } };
  if (effect.kind === 'ChangeDs') {
    const fault = await whyNotSent(means.dsRoute);
    return inTheWay(fault && requestFailed(fault, effect.kind));
  }
  if (effect.kind === 'Notify' && !facts.dsync) {
    const found = await lookUpDsync(effect.request, means.lookUp);
    return found && isFault(found) ? inTheWay(requestFailed(found, effect.kind)) : { dsync: found ?? 'none' };
  }
  const fault = await faultAhead(effect, facts, means);
  return inTheWay(fault && badInput(fault));
}

async function startPlanning(first: ZoneFacts, permits: Permits, now: Time, means: Means): Promise<Planning> {
  const settle = async (facts: ZoneFacts, news: Partial<ZoneFacts>): Promise<Pick<Planning, 'facts' | 'plan'>> => {
    const known = { ...facts, ...news, obstacles: { ...facts.obstacles, ...news.obstacles } };
    const planned = plan(known, permits, now);
    for (const effect of planned.effects) {
      const more = await gatherFor(effect, known, means);
      if (more) return settle(known, more);
    }
    return { facts: known, plan: planned };
  };
  const planning: Planning = {
    ...(await settle(first, {})),
    learn: async (news) => void Object.assign(planning, await settle(planning.facts, news)),
  };
  return planning;
}

/** A fault in one zone's input is that zone's result, and stops no other. */
export async function runZone(zone: Name, gathered: Gathered, permits: Permits, means: Means): Promise<ZoneResult> {
  const { now } = gathered.observer;
  const remarks = gathered.findingsOf(zone);
  const unjudged = (findings: Finding[]): ZoneResult => ({
    report: unjudgedZone(zone, findings, !permits.apply),
    proposal: gathered.proposed.get(zone)?.proposal,
    keepsProposal: true,
  });
  if (remarks.some(isBadInput)) return unjudged(remarks);
  let planning: Planning;
  try {
    planning = await startPlanning(await gathered.factsOf(zone), permits, now, means);
  } catch (error) {
    return unjudged([...remarks, badInput(asFault(error))]);
  }
  const done = permits.apply ? await apply(planning, means) : undefined;
  const { proposal, keepsProposal = false } = planning.plan;
  const report = zoneReport(planning.facts, planning.plan, done, remarks, now);
  return { report, proposal, keepsProposal, done: proposal && done };
}
