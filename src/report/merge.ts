import { KeysetError } from '../base/error.ts';
import { groupBy, listed } from '../base/lists.ts';
import { isCode, ROLLOVER_NAMES } from '../checks/codes.ts';
import { type Finding, type Ignored, SEVERITIES, STATUSES } from '../checks/verdict.ts';
import { type Report, REPORT_VERSION } from './model.ts';
import { makeReport } from './outcome.ts';

type Shape = (value: unknown) => boolean;

const text: Shape = (value) => typeof value === 'string';
const integer: Shape = Number.isSafeInteger;
const time: Shape = (value) =>
  typeof value === 'string' && /^\d{4}-\d\d-\d\dT[\d:]{8}Z$/.test(value) && Date.parse(value) >= 0;
const oneOf =
  (values: readonly unknown[]): Shape =>
  (value) =>
    values.includes(value);
const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined || shape(value);
const listOf =
  (shape: Shape): Shape =>
  (value) =>
    Array.isArray(value) && value.every(shape);
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const object =
  (fields: Record<string, Shape>): Shape =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, shape]) => shape(value[name]));

const texts = listOf(text);
const dsLines = listOf((line) => typeof line === 'string' && /^\S+ IN C?DS \d+ \d+ \d+ [0-9A-F]+$/.test(line));
const place = { file: optional(text), line: optional(integer) };
const key = { keyTag: integer, flags: integer };
const effect = { effect: text, description: text, files: texts };
const findings = listOf(
  object({
    code: (code) => typeof code === 'string' && isCode(code),
    severity: oneOf(SEVERITIES),
    message: text,
    remedy: text,
    keyTag: optional(integer),
    at: optional(time),
    actBy: optional(time),
    rollover: optional(oneOf(Object.keys(ROLLOVER_NAMES))),
    ...place,
  }),
);
const zone = object({
  zone: text,
  status: oneOf(STATUSES),
  liveStatus: oneOf(STATUSES),
  findings,
  keys: listOf(object({ ...key, algorithm: integer, parentDs: dsLines, ...place })),
  liveKeys: optional(listOf(object({ ...key, algorithm: integer, parentDs: dsLines }))),
  ds: dsLines,
  parentDs: dsLines,
  dnskey: texts,
  cds: dsLines,
  missingDs: dsLines,
  orphanDs: dsLines,
  files: texts,
  planned: optional(listOf(object(effect))),
  withheld: optional(listOf(object({ ...effect, code: text, message: text }))),
  keyTags: listOf(integer),
  changes: listOf(object({ ...key, change: text, detail: text })),
  rollover: optional(
    object({
      steps: texts,
      upcoming: texts,
      nextStepAt: optional(time),
      dsToEnter: dsLines,
      dsToRemove: optional(dsLines),
    }),
  ),
  schedule: listOf(object({ ...key, dates: (dates) => isObject(dates) && Object.values(dates).every(time) })),
});
const report = object({
  version: oneOf([REPORT_VERSION]),
  now: time,
  findings,
  zones: listOf(zone),
  shard: optional(object({ index: integer, count: integer, zones: text })),
});

export interface ReportPart {
  file: string;
  report: Report;
}

export function toPart(value: unknown, file: string): ReportPart {
  if (report(value)) return { file, report: value as Report };
  const later = isObject(value) && typeof value.version === 'number' && value.version > REPORT_VERSION;
  throw new KeysetError(
    later
      ? 'A later release made this report. Upgrade dnssec-keyset.'
      : 'The file is not a whole report. Give what --format json or the report output gave.',
    { file },
  );
}

function refuseRepeats<T>(items: readonly (T & { file: string })[], name: (item: T) => string): void {
  for (const [what, [first, second]] of groupBy(items, name)) {
    if (second) throw new KeysetError(`${what} is also in ${first.file}. Give each part once.`, { file: second.file });
  }
}

function checkComplete(parts: readonly ReportPart[]): void {
  const shard = parts.find((part) => part.report.shard)?.report.shard;
  if (!shard) return;
  // A part that failed on its input before it had a list of zones says so in its findings.
  const stranger = parts.find(({ report: { shard: other, findings: own } }) =>
    other ? other.count !== shard.count || other.zones !== shard.zones : own.length === 0,
  );
  if (stranger)
    throw new KeysetError(
      `This report is not a part of the same run: ${stranger.report.shard ? 'its zones or its number of parts differ' : 'it is a whole report'}. Leave it out.`,
      {
        file: stranger.file,
      },
    );
  const sharded = parts.filter((part) => part.report.shard);
  refuseRepeats(sharded, (part) => `Part ${part.report.shard?.index ?? 0}/${shard.count}`);
  const missing = Array.from({ length: Math.min(shard.count, 65536) }, (_, index) => index + 1).filter(
    (index) => !sharded.some((part) => part.report.shard?.index === index),
  );
  if (missing.length > 0)
    throw new KeysetError(
      `Part ${listed(missing)} of ${shard.count} is missing, so its zones were not checked. Run that job again.`,
    );
}

/** The report that one whole run would have given. */
export function mergeReports(
  parts: readonly ReportPart[],
  ignore: readonly Ignored[],
  remarks: readonly Finding[],
): Report {
  checkComplete(parts);
  const zones = parts.flatMap((part) => part.report.zones.map((one) => ({ file: part.file, one })));
  refuseRepeats(zones, ({ one }) => one.zone);
  const now = parts.map((part) => part.report.now).sort()[0] ?? '';
  return makeReport(
    now,
    zones.map(({ one }) => one),
    [...parts.flatMap((part) => part.report.findings), ...remarks],
    ignore,
  );
}
