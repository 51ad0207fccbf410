// The table that a report of several zones opens with.
import { counted } from '../base/lists.ts';
import { type Advice, adviceFor, asksForAction, byWhen, isDs, isHealthy, pointingTo } from './advice.ts';
import type { Report, ZoneReport } from './model.ts';
import { healthOf, zonesWorstFirst } from './outcome.ts';

export const FLEET_COLUMNS = ['Zone', 'Status', 'What to do', 'By when'];
const MOST_CHARACTERS = 400;

/** Worst first, and the healthy ones last. */
export function fleetOrder(report: Report): ZoneReport[] {
  return zonesWorstFirst(report).sort((a, b) => Number(isHealthy(a)) - Number(isHealthy(b)));
}

function task({ cause, instruction, records }: Advice, others: number, detailed: boolean): string {
  // "Correct the input" does not say what is wrong with it.
  const words = (cause.code === 'bad-input' ? cause.message : instruction).slice(0, MOST_CHARACTERS);
  const inline = !detailed && records.length <= 2 && records.every(isDs);
  const whole = inline
    ? [words, ...records].join(' ')
    : pointingTo(detailed ? 'below' : 'in the JSON report', words, records);
  return others > 0 ? `${whole} It has ${counted(others, 'more finding')}.` : whole;
}

/** Under `FLEET_COLUMNS`. `detailed` says that the zone has a section further down, which has its records. */
export function fleetRow(zone: ZoneReport, now: string, detailed: boolean): string[] {
  const advice = adviceFor(zone.findings, zone).filter(asksForAction);
  const { label } = healthOf(zone, now);
  const status = label === 'to mend' ? `${zone.status}, with a fault` : label === 'refused' ? 'request refused' : label;
  const [first] = advice;
  if (first) return [zone.zone, status, task(first, advice.length - 1, detailed), byWhen(first, now, zone)];
  const upcoming = (zone.rollover?.upcoming ?? []).map((one) => `${one}.`);
  return [zone.zone, status, ['Nothing.', ...upcoming].join(' '), '-'];
}

/** A row for the findings that belong to no zone, if any asks for something. */
export function runRows({ findings, now }: Report): string[][] {
  const [first, ...rest] = adviceFor(findings).filter(asksForAction);
  return first ? [['(this run)', first.cause.code, task(first, rest.length, true), byWhen(first, now)]] : [];
}
