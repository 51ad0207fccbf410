import { DAY, toIso } from '../base/time.ts';
import { isError } from '../checks/finding.ts';
import { REVOKE, SEP } from '../records/dnskey.ts';
import { digestName } from '../records/types.ts';
import { mermaidText } from './escape.ts';
import type { KeyReport, KeySchedule, ZoneReport } from './model.ts';
import { dsFields, roleName } from './wording.ts';

/** Beyond this, a diagram says less than the table does. */
const MOST_NODES = 24;
const RED = '#cf222e';

interface Link {
  from: string;
  to: string;
  label?: string;
  /** `idle` does no harm, and `broken` is why resolvers fail. */
  kind?: 'idle' | 'broken';
}

function linksOf(zone: ZoneReport, id: (key: KeyReport) => string): Link[] {
  const errors = zone.findings.filter(isError).map(({ code }) => code);
  const entries = zone.keys.filter((key) => key.signs && key.parentDs.length > 0 && !(key.flags & REVOKE));
  const cut = zone.status === 'bogus' && (entries.length === 0 || errors.includes('ds-mismatch'));
  const kind = cut ? 'broken' : 'idle';
  const ksks = entries.length > 0 ? entries : zone.keys.filter((key) => key.flags & SEP && key.signs);
  const links = zone.parentDs.map((ds, index): Link => {
    const key = zone.keys.find(({ parentDs }) => parentDs.includes(ds));
    if (!key) return { from: `ds${index}`, to: 'nothing', label: 'no match', kind };
    return entries.includes(key) && !cut
      ? { from: `ds${index}`, to: id(key) }
      : { from: `ds${index}`, to: id(key), label: key.signs ? 'not usable' : 'does not sign', kind };
  });
  if (errors.includes('ds-absent'))
    links.push(
      ...(ksks.length > 0 ? ksks.map(id) : ['data']).map((to): Link => ({
        from: 'absent',
        to,
        label: 'missing',
        kind: 'broken',
      })),
    );
  for (const key of zone.keys.filter(({ flags }) => !(flags & SEP))) {
    links.push(...ksks.filter((ksk) => ksk !== key).map((ksk) => ({ from: id(ksk), to: id(key) })));
  }
  const dataSigners = zone.keys.filter(({ signsData }) => signsData);
  links.push(...dataSigners.map((key) => ({ from: id(key), to: 'data' })));
  const last = zone.keys.at(-1);
  if (zone.status === 'bogus' && !cut && dataSigners.length === 0 && last?.signsData === false)
    links.push({ from: id(last), to: 'data', label: 'no valid signature', kind: 'broken' });
  // The fault is above the zone, or on only some of its servers.
  const [first] = ksks;
  if (zone.status === 'bogus' && first && !links.some((link) => link.kind === 'broken'))
    links.push({ from: 'fault', to: id(first), label: mermaidText(errors[0] ?? 'bogus'), kind: 'broken' });
  return links;
}

/** DS to KSK to ZSK, with the broken link marked. */
export function chainDiagram(zone: ZoneReport): string[] {
  if (zone.keys.length + zone.parentDs.length > MOST_NODES) return [];
  const id = (key: KeyReport): string => `key${zone.keys.indexOf(key)}`;
  const links = linksOf(zone, id);
  if (links.length === 0) return [];
  const others = Object.entries({
    nothing: 'no such key',
    absent: 'no DS',
    fault: 'chain or servers',
    data: `data of ${mermaidText(zone.zone)}`,
  });
  const arrow = ({ kind, label }: Link): string =>
    kind === undefined
      ? '-->'
      : `${kind === 'broken' ? '--x' : '-.->'}|"${kind === 'broken' ? 'BROKEN: ' : ''}${label ?? ''}"|`;
  return [
    'flowchart LR',
    ...zone.parentDs
      .map(dsFields)
      .map((ds, index) => `  ds${index}(["DS ${ds.keyTag}, ${digestName(ds.digestType)}"])`),
    ...zone.keys.map((key) => `  ${id(key)}["${roleName(key)} ${key.keyTag}"]`),
    ...others
      .filter(([name]) => links.some(({ from, to }) => from === name || to === name))
      .map(([name, label]) => `  ${name}["${label}"]`),
    ...links.map((link) => `  ${link.from} ${arrow(link)} ${link.to}`),
    ...links.flatMap(({ kind }, index) =>
      kind === 'broken' ? `  linkStyle ${index} stroke:${RED},stroke-width:3px` : [],
    ),
  ];
}

function seconds(iso: string | undefined): number | undefined {
  return iso === undefined ? undefined : Date.parse(iso) / 1000;
}

function phasesOf({ dates }: KeySchedule): [name: string, tag: string, from: number, until: number][] {
  const [publish, activate = Infinity, revoke = Infinity, inactive = Infinity, remove = Infinity] = [
    'Publish',
    'Activate',
    'Revoke',
    'Inactive',
    'Delete',
  ].map((event) => seconds(dates[event]));
  const start = publish === undefined && activate === Infinity && !dates.Created ? -Infinity : activate;
  const unrevoked = Math.min(revoke, remove);
  return [
    ['published', '', publish ?? (start === Infinity ? Infinity : -Infinity), Math.min(start, unrevoked)],
    ['active', 'active, ', start, Math.min(inactive, unrevoked)],
    ['retired', 'done, ', Math.max(start, inactive), unrevoked],
    ['revoked', 'done, ', revoke, remove],
  ];
}

/** The keys' lives around `now`, with each predicted break. */
export function timelineDiagram({ schedule, findings }: ZoneReport, nowText: string): string[] {
  if (schedule.length === 0 || schedule.length > MOST_NODES) return [];
  const now = seconds(nowText) ?? 0;
  const dates = schedule.flatMap((key) => Object.values(key.dates).map((date) => seconds(date) ?? now));
  const ahead = Math.max(7 * DAY, Math.max(...dates) - now);
  // Years of quiet past would squeeze a rollover out of sight.
  const start = Math.min(now - Math.ceil(ahead / 10), Math.max(Math.min(...dates), now - Math.max(ahead, 30 * DAY)));
  const end = now + Math.ceil(ahead * 1.2);
  const show = (time: number): string => toIso(Math.min(Math.max(time, start), end)).slice(0, 19);
  const sections = schedule.flatMap((key) => {
    const phases = phasesOf(key).filter(([, , from, until]) => show(from) < show(until));
    return phases.length > 0
      ? [
          `  section ${roleName(key)} ${key.keyTag}`,
          ...phases.map(([name, tag, from, until]) => `    ${name} :${tag}${show(from)}, ${show(until)}`),
        ]
      : [];
  });
  const breaks = findings.flatMap(({ code, at }) =>
    code === 'future-break' ? `    the zone breaks :milestone, crit, ${show(seconds(at) ?? now)}, 0d` : [],
  );
  const head = [
    'gantt',
    '  dateFormat YYYY-MM-DDTHH:mm:ss',
    `  axisFormat ${end - start > 300 * DAY ? '%b %Y' : '%d %b'}`,
    '  todayMarker off',
  ];
  return [...head, ...sections, '  section Events', `    now :milestone, ${show(now)}, 0d`, ...breaks];
}
