// The table that a report of several zones opens with.
import { counted } from '../base/lists.ts';
import { type Advice, adviceFor, asksForAction, byWhen, isDs, isHealthy, pointingTo } from './advice.ts';
import type { Report, ZoneReport } from './model.ts';
import { zonesWorstFirst } from './outcome.ts';
import { standingOf } from './standing.ts';

export const FLEET_COLUMNS = ['Zone', 'Status', 'What to do', 'By when'];
const MOST_CHARACTERS = 400;

/** Worst first, and the healthy ones last. */
export function fleetOrder(report: Report): ZoneReport[] {
  return zonesWorstFirst(report).sort((a, b) => Number(isHealthy(a)) - Number(isHealthy(b)));
}

function task([first, ...rest]: readonly Advice[], detailed: boolean): string {
  if (!first) return 'Nothing.';
  const { cause, records } = first;
  // "Correct the input" does not say what is wrong with it.
  const words = (cause.code === 'bad-input' ? cause.message : first.instruction).slice(0, MOST_CHARACTERS);
  const inline = !detailed && records.length <= 2 && records.every(isDs);
  const whole = inline
    ? [words, ...records].join(' ')
    : pointingTo(detailed ? 'below' : 'in the JSON report', words, records);
  return rest.length > 0 ? `${whole} It has ${counted(rest.length, 'more finding')}.` : whole;
}

/** Under `FLEET_COLUMNS`. `detailed` says that the zone has a section further down, which has its records. */
export function fleetRow(zone: ZoneReport, now: string, detailed: boolean): string[] {
  const advice = adviceFor(zone.findings, zone).filter(asksForAction);
  const { label } = standingOf(zone, now);
  const status = label === 'to mend' ? `${zone.status}, with a fault` : label === 'refused' ? 'request refused' : label;
  const upcoming = advice[0] ? [] : (zone.rollover?.upcoming ?? []).map((one) => `${one}.`);
  return [
    zone.zone,
    status,
    [task(advice, detailed), ...upcoming].join(' '),
    advice[0] ? byWhen(advice[0], now, zone) : '-',
  ];
}

/** A row for the findings that belong to no zone, if any asks for something. */
export function runRows({ findings, now }: Report): string[][] {
  const advice = adviceFor(findings).filter(asksForAction);
  return advice[0] ? [['(this run)', advice[0].cause.code, task(advice, true), byWhen(advice[0], now)]] : [];
}
