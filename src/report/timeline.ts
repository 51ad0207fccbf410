// A rollover in time, with "now" and the next step: as a Mermaid Gantt chart, and as lines of text.
import { compareText, uniqueBy } from '../base/lists.ts';
import { DAY, HOUR, type Time, toIso } from '../base/time.ts';
import { ROLLOVER_NAMES } from '../checks/codes.ts';
import { MOST_NODES } from './keys.ts';
import type { KeySchedule, ZoneReport } from './model.ts';
import { describeDay, roleName } from './wording.ts';

const VERBS: Record<string, string> = {
  Publish: 'is published',
  Activate: 'starts to sign',
  Revoke: 'is revoked',
  Inactive: 'stops signing',
  Delete: 'leaves',
};

interface Milestone {
  time: string;
  name: string;
  critical?: boolean;
}

function seconds(iso: string): Time {
  return Date.parse(iso) / 1000;
}

/** The next step of each rollover, and each predicted break with its deadline. */
function milestonesOf({ findings, rollover }: ZoneReport, now: string): Milestone[] {
  // The sections of a request that gets no response never come into force.
  const refused = new Set(findings.flatMap(({ code, file }) => (code === 'skr-withheld' ? file : [])));
  const all = findings.flatMap(({ code, at, actBy, rollover: kind, file, followsFrom }): Milestone[] => {
    if (code === 'future-break' && at !== undefined && !refused.has(file)) {
      const deadline =
        actBy !== undefined && actBy < at ? [{ time: actBy > now ? actBy : now, name: 'deadline to act' }] : [];
      return [...deadline, { time: at, name: 'the zone breaks', critical: true }];
    }
    if (code !== 'rollover' && code !== 'rollover-overdue') return [];
    // The remedy of the break stands in for this step.
    if (findings[followsFrom ?? -1]?.code === 'future-break') return [];
    const title = kind ? ROLLOVER_NAMES[kind] : 'rollover';
    const name = `next step of the ${title.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
    const waits = at === undefined && rollover && rollover.dsToEnter.length === 0;
    return [{ time: at ?? now, name: waits ? `${name}, once the DNS has caught up` : name }];
  });
  return uniqueBy(all, ({ time, name }) => time + name).sort((a, b) => compareText(a.time, b.time));
}

/** The window is wide enough for what comes next. Years of quiet past or future would squeeze that out of sight. */
function windowOf({ schedule }: ZoneReport, milestones: readonly Milestone[], now: Time): { start: Time; end: Time } {
  const dates = schedule.flatMap((key) => Object.values(key.dates).map((date) => seconds(date) - now));
  const next = Math.max(0, ...milestones.map(({ time }) => seconds(time) - now));
  const reach = milestones.length > 0 ? Math.max(10 * next, 14 * DAY) : Infinity;
  const ahead = Math.max(next > 0 ? HOUR : 2 * DAY, next, ...dates.filter((date) => date <= reach));
  const back = Math.max(ahead / 4, ...dates.filter((date) => date >= -2 * ahead).map((date) => -date * 1.2));
  return { start: now - Math.ceil(back), end: now + Math.ceil(ahead * 1.3) };
}

/** `tag` gives a bar its colour in Mermaid. */
function phasesOf({ dates }: KeySchedule): { name: string; tag: string; from: Time; until: Time }[] {
  const dateOf = (event: string, unset = Infinity): Time => (dates[event] ? seconds(dates[event]) : unset);
  // A key that was never given a start has been in use from the beginning.
  const start = dateOf('Activate', (dates.Publish ?? dates.Created) ? Infinity : -Infinity);
  const published = dateOf('Publish', start === Infinity ? Infinity : -Infinity);
  const end = Math.min(dateOf('Revoke'), dateOf('Delete'));
  return [
    { name: 'published', tag: '', from: published, until: Math.min(start, end) },
    { name: 'active', tag: 'active, ', from: start, until: Math.min(dateOf('Inactive'), end) },
    { name: 'retired', tag: 'done, ', from: Math.max(start, dateOf('Inactive')), until: end },
    { name: 'revoked', tag: 'done, ', from: dateOf('Revoke'), until: dateOf('Delete') },
  ];
}

/** Empty where nothing is under way or scheduled. */
export function timelineDiagram(zone: ZoneReport, now: string): string[] {
  const milestones = milestonesOf(zone, now).slice(0, MOST_NODES);
  const scheduled = zone.schedule.some(({ dates }) => Object.values(dates).some((date) => date > now));
  if (milestones.length === 0 && !scheduled) return [];
  const { start, end } = windowOf(zone, milestones, seconds(now));
  const show = (time: Time): string => toIso(Math.min(Math.max(time, start), end)).slice(0, 19);
  const sections = (zone.schedule.length > MOST_NODES ? [] : zone.schedule)
    .toSorted(
      (a, b) => compareText(roleName(a), roleName(b)) || compareText(a.dates.Publish ?? '', b.dates.Publish ?? ''),
    )
    .flatMap((key) => {
      const phases = phasesOf(key).filter(({ from, until }) => show(from) < show(until));
      const bars = phases.map(({ name, tag, from, until }) => `    ${name} :${tag}${show(from)}, ${show(until)}`);
      return bars.length > 0 ? [`  section ${roleName(key)} ${key.keyTag}`, ...bars] : [];
    });
  const marks = milestones.map(({ time, name, critical }) => {
    // A colon would end the label.
    const when = time > now ? `, ${describeDay(time, now)} ${time.slice(11, 16).replace(':', 'h')} UTC` : '';
    return `    ${name}${when} :milestone, ${critical ? 'crit' : 'active'}, ${show(seconds(time))}, 0d`;
  });
  const span = end - start;
  return [
    'gantt',
    '  dateFormat YYYY-MM-DDTHH:mm:ss',
    `  axisFormat ${span > 300 * DAY ? '%b %Y' : span > 8 * DAY ? '%d %b' : span > DAY ? '%d %b %Hh' : '%H:%M'}`,
    // Mermaid's own ticks, on every other day, collide at the end of a month.
    ...(span > 16 * DAY && span < 90 * DAY ? ['  tickInterval 1week'] : []),
    '  todayMarker off',
    ...sections,
    '  section Events',
    `    now :milestone, ${show(seconds(now))}, 0d`,
    ...marks,
  ];
}

/** Empty where no rollover is under way and no break is ahead. */
export function timelineLines(zone: ZoneReport, now: string): string[] {
  const milestones = milestonesOf(zone, now);
  if (milestones.length === 0) return [];
  const { start, end } = windowOf(zone, milestones, seconds(now));
  const steps = zone.schedule.flatMap((key) =>
    Object.entries(VERBS).flatMap(([event, verb]) => {
      const time = key.dates[event];
      const isInWindow = time !== undefined && start <= seconds(time) && seconds(time) <= end;
      return isInWindow ? { time, name: `${roleName(key)} ${key.keyTag} ${verb}` } : [];
    }),
  );
  return [...steps, { time: now, name: 'now' }, ...milestones]
    .sort((a, b) => compareText(a.time, b.time))
    .map(({ time, name }) => `${name === 'now' ? '>' : ' '} ${time}  ${name}`);
}
