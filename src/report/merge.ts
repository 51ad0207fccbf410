import { KeysetError } from '../base/error.ts';
import { groupBy, listed } from '../base/lists.ts';
import { isCode, ROLLOVER_NAMES } from '../checks/codes.ts';
import { type Finding, type Ignored, SEVERITIES, STATUSES } from '../checks/verdict.ts';
import { type Report, REPORT_VERSION } from './model.ts';
import { makeReport } from './outcome.ts';

/** A test of a value, a pattern for a text, a list of one shape, or an object. A field with a `?` may be absent. */
type Shape = ((value: unknown) => boolean) | RegExp | [Shape] | { [field: string]: Shape };

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function fits(value: unknown, shape: Shape): boolean {
  if (typeof shape === 'function') return shape(value);
  if (shape instanceof RegExp) return typeof value === 'string' && shape.test(value);
  if (Array.isArray(shape)) return Array.isArray(value) && value.every((item) => fits(item, shape[0]));
  if (!isObject(value)) return false;
  return Object.entries(shape).every(([name, inner]) => {
    const field = value[name.replace('?', '')];
    return (field === undefined && name.endsWith('?')) || fits(field, inner);
  });
}

const text: Shape = (value) => typeof value === 'string';
const integer = Number.isSafeInteger;
const time = (value: unknown): boolean => fits(value, /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/) && Date.parse(String(value)) >= 0;
const status: Shape = (value) => STATUSES.some((one) => one === value);
const ds = /^\S+ IN C?DS \d+ \d+ \d+ [0-9A-F]+$/;
const place = { 'file?': text, 'line?': integer };
const key = { keyTag: integer, flags: integer };
const effect: Record<string, Shape> = { effect: text, description: text, files: [text] };
const FINDING: Shape = {
  code: (code) => typeof code === 'string' && isCode(code),
  severity: (severity) => SEVERITIES.some((one) => one === severity),
  message: text,
  remedy: text,
  'keyTag?': integer,
  'at?': time,
  'actBy?': time,
  'rollover?': (kind) => typeof kind === 'string' && Object.hasOwn(ROLLOVER_NAMES, kind),
  ...place,
};
const ZONE: Shape = {
  zone: text,
  status,
  liveStatus: status,
  findings: [FINDING],
  keys: [{ ...key, algorithm: integer, parentDs: [ds], ...place }],
  'liveKeys?': [{ ...key, algorithm: integer, parentDs: [ds] }],
  ds: [ds],
  parentDs: [ds],
  dnskey: [text],
  cds: [ds],
  missingDs: [ds],
  orphanDs: [ds],
  files: [text],
  'planned?': [effect],
  'withheld?': [{ ...effect, code: text, message: text }],
  keyTags: [integer],
  changes: [{ ...key, change: text, detail: text }],
  'rollover?': { steps: [text], upcoming: [text], 'nextStepAt?': time, dsToEnter: [ds], 'dsToRemove?': [ds] },
  schedule: [{ ...key, dates: (dates) => isObject(dates) && Object.values(dates).every(time) }],
};
const REPORT: Shape = {
  version: (version) => version === REPORT_VERSION,
  now: time,
  findings: [FINDING],
  zones: [ZONE],
  'shard?': { index: integer, count: integer, zones: text },
};

export interface ReportPart {
  file: string;
  report: Report;
}

export function toPart(value: unknown, file: string): ReportPart {
  if (fits(value, REPORT)) return { file, report: value as Report };
  if (isObject(value) && typeof value.version === 'number' && value.version > REPORT_VERSION)
    throw new KeysetError('A later release made this report. Upgrade dnssec-keyset.', { file });
  throw new KeysetError('The file is not a whole report. Give what --format json or the report output gave.', { file });
}

function refuseRepeats(items: readonly { what: string; file: string }[]): void {
  for (const [what, [first, second]] of groupBy(items, (item) => item.what)) {
    if (second) throw new KeysetError(`${what} is also in ${first.file}. Give each part once.`, { file: second.file });
  }
}

function checkComplete(parts: readonly ReportPart[]): void {
  const shards = parts.flatMap(({ file, report }) => (report.shard ? { file, ...report.shard } : []));
  const [first] = shards;
  if (!first) return;
  const { count, zones } = first;
  for (const { file, report } of parts) {
    // A part that failed on its input before it had a list of zones says so in its findings.
    if (report.shard ? report.shard.count === count && report.shard.zones === zones : report.findings.length > 0)
      continue;
    const why = report.shard ? 'its zones or its number of parts differ' : 'it is a whole report';
    throw new KeysetError(`This report is not a part of the same run: ${why}. Leave it out.`, { file });
  }
  refuseRepeats(shards.map(({ file, index }) => ({ what: `Part ${index}/${count}`, file })));
  const wanted = Array.from({ length: Math.min(count, 65536) }, (_, index) => index + 1);
  const missing = wanted.filter((index) => !shards.some((shard) => shard.index === index));
  const fault = `Part ${listed(missing)} of ${count} is missing, so its zones were not checked. Run that job again.`;
  if (missing.length > 0) throw new KeysetError(fault);
}

/** The report that one whole run would have given. */
export function mergeReports(parts: readonly ReportPart[], ignore: readonly Ignored[], remarks: Finding[]): Report {
  checkComplete(parts);
  refuseRepeats(parts.flatMap(({ file, report }) => report.zones.map(({ zone }) => ({ what: zone, file }))));
  const now = parts.map(({ report }) => report.now).sort()[0] ?? '';
  const zones = parts.flatMap(({ report }) => report.zones);
  return makeReport({ now, zones, findings: [...parts.flatMap(({ report }) => report.findings), ...remarks] }, ignore);
}
