// What a person is to do about a zone: one instruction for each cause, each DS once, and by when.
import { splitRemedy } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { consequencesOf, isCause } from './causes.ts';
import type { ZoneReport } from './model.ts';
import { shownKeys } from './keys.ts';
import { dsFields } from './wording.ts';

export interface Advice {
  cause: Finding;
  consequences: Finding[];
  instruction: string;
  /** The records that the instruction speaks of, less those of an earlier one. */
  records: string[];
  /** All of `records` are DS records that are safe to enter now. */
  enterNow: boolean;
}

interface ZoneAdvice {
  /** The most pressing first. */
  advice: Advice[];
  /** The planner's DS records to enter now, where no instruction has them. */
  toEnter: string[];
  /** The DS records of keys whose parent has none or was not asked, where no instruction has them. */
  derived: string[];
}

export function isDs(record: string): boolean {
  return /^\S+ IN DS \d+ \d+ \d+ [0-9A-F]+$/.test(record);
}

/** When the step that a cause or its consequences ask for becomes safe. */
function notBefore(findings: readonly Finding[]): string | undefined {
  return findings.find(({ code }) => code === 'rollover')?.at;
}

/** A DS is due once its key signs the live zone and no wait is running. */
function isDue(ds: string, findings: readonly Finding[], zone: ZoneReport): boolean {
  if (!isDs(ds)) return false;
  if (zone.rollover) return zone.rollover.dsToEnter.includes(ds);
  const key = shownKeys(zone).find(({ keyTag }) => keyTag === dsFields(ds).keyTag);
  const isLive = key?.served ?? key?.given?.file === undefined;
  return isLive && key?.signs === true && notBefore(findings) === undefined;
}

/** Where nothing is an error, a coming break and the stage of a rollover say more than the other warnings. */
function urgency({ cause, consequences }: Pick<Advice, 'cause' | 'consequences'>): number {
  if (cause.severity === 'error') return 0;
  if (cause.code === 'future-break') return 1;
  const rolls = [cause, ...consequences].some(({ code }) => code === 'rollover');
  return (cause.severity === 'warning' ? 2 : 4) + (rolls ? 0 : 1);
}

/** Without `zone`, the findings are those of the run. */
export function adviceFor(findings: readonly Finding[], zone?: ZoneReport): Advice[] {
  const shown = new Set<string>();
  const folded = findings.some((one) => !isCause(one));
  const causes = findings
    .filter(isCause)
    .map((cause) => ({ cause, consequences: folded ? consequencesOf(cause, findings) : [] }))
    .sort((a, b) => urgency(a) - urgency(b));
  return causes.map(({ cause, consequences }) => {
    const { instruction: words, records: all } = splitRemedy(cause);
    const records = all.filter((record) => !shown.has(record));
    for (const record of records) shown.add(record);
    const instruction =
      records.length < all.length ? pointingTo('above', words, all) + (records.length > 0 ? ' Also:' : '') : words;
    const due = (ds: string): boolean => zone !== undefined && isDue(ds, [cause, ...consequences], zone);
    return { cause, consequences, instruction, records, enterNow: records.length > 0 && records.every(due) };
  });
}

/** An instruction that says where its records are, in place of the colon that they would follow. */
export function pointingTo(place: string, instruction: string, records: readonly string[]): string {
  return instruction.replace(/:$/, `. See the ${records.every(isDs) ? 'DS' : 'records'} ${place}.`);
}

export function adviceOf(zone: ZoneReport): ZoneAdvice {
  const advice = adviceFor(zone.findings, zone);
  const isNew = (ds: string): boolean => !advice.some(({ records }) => records.includes(ds));
  const stays = (ds: string): boolean => zone.keys.some((key) => key.keyTag === dsFields(ds).keyTag && !key.outgoing);
  // The planner says when a DS is due, and one that is entered early can break the zone.
  const derived = zone.rollover || zone.parentDs.length > 0 ? [] : zone.ds.filter(stays);
  return { advice, toEnter: (zone.rollover?.dsToEnter ?? []).filter(isNew), derived: derived.filter(isNew) };
}

/** A plain notice asks for nothing. */
export function asksForAction({ cause }: Pick<Advice, 'cause'>): boolean {
  return cause.severity !== 'notice' || cause.code === 'rollover';
}

/** Nothing is wrong with the zone, and nothing is happening to it. */
export function isHealthy({ status, findings, changes, rollover, planned = [] }: ZoneReport): boolean {
  const news = [...changes, ...planned, ...(rollover?.steps ?? []), ...(rollover?.dsToEnter ?? [])];
  return (
    (status === 'secure' || status === 'unchecked') &&
    news.length === 0 &&
    findings.every(({ severity, code }) => severity === 'notice' && code !== 'rollover' && code !== 'ksr-summary')
  );
}

export function byWhen({ cause, consequences }: Advice, now: string, zone?: ZoneReport): string {
  const show = (time: string): string => time.replace('T', ' ').replace('Z', ' UTC');
  // Of several signatures that are about to expire, the first counts.
  const alike = [cause, ...consequences].filter(({ code }) => code === cause.code);
  const deadline =
    alike.flatMap(({ actBy }) => actBy ?? []).sort()[0] ?? (cause.code === 'rollover' ? undefined : cause.at);
  if (deadline !== undefined) return deadline > now ? show(deadline) : 'now';
  const start = notBefore([cause, ...consequences]);
  if (start !== undefined) return `not before ${show(start)}`;
  const isPlanned =
    ['unsafe-change', 'change-needs-wait'].includes(cause.code) ||
    (cause.code === 'ds-mismatch' && zone?.liveStatus === 'secure');
  if (isPlanned) return zone?.changes.length ? 'before you merge' : 'before you deploy';
  return cause.severity === 'error' || cause.code === 'rollover-overdue' ? 'now' : 'no deadline';
}
