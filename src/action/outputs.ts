import type { Report, ZoneReport } from '../report/model.ts';
import { breakAt, zonesWorstFirst } from '../report/outcome.ts';

/** A job's outputs may take 1 MB together, counted in UTF-16. */
const MOST_CHARACTERS = 480_000;

export const OUTPUTS = {
  status: "The worst zone's status: secure, insecure, bogus, indeterminate or unchecked.",
  ds: 'The DS records of the keys, one a line.',
  dnskey: 'The DNSKEY records, one a line.',
  cds: "The CDS records, one a line: by the keys' sync dates, or as the zone serves them.",
  'missing-ds': 'The DS records of KSKs that have none at the parent and are not on their way out, one a line.',
  'orphan-ds':
    "The parent's DS records that match no key, neither another signer's nor one that is announced, one a line.",
  'key-tags': 'The tags of the keys that sign the keyset, separated by commas.',
  changed: 'true if a key file or a file in output-dir was written or removed, else false.',
  files: 'Those files, one a line.',
  planned: 'In a dry run, what a real one would do, one thing a line. Else empty.',
  'break-at': 'The time of the first predicted break, in ISO 8601. Empty if there is none.',
  step: 'What this run did for a rollover, in a line for each zone. Empty if it took no step.',
  'next-step-at':
    "The earliest time for a rollover's next step, in ISO 8601. It is the run's own time while a server or the parent is awaited.",
  'pull-request': "The number of the job's open pull request. Empty if there is none.",
  report: 'The path of the JSON report.',
};

type OutputName = keyof typeof OUTPUTS;

export interface Outputs {
  values: Record<OutputName, string>;
  /** How many items each output lacks, to stay within the runner's limit. */
  omitted: Map<OutputName, number>;
}

export function outputsOf(report: Report, reportFile: string, pullRequest?: number): Outputs {
  const zones = zonesWorstFirst(report);
  const all = (part: (zone: ZoneReport) => (string | number)[]): string[] => zones.flatMap(part).map(String);
  const lists = {
    ds: all(({ ds }) => ds),
    dnskey: all(({ dnskey }) => dnskey),
    cds: all(({ cds }) => cds),
    'missing-ds': all(({ missingDs }) => missingDs),
    'orphan-ds': all(({ orphanDs }) => orphanDs),
    'key-tags': all(({ keyTags }) => keyTags),
    files: all(({ files }) => files),
    planned: [
      ...all(({ zone, planned = [] }) => planned.map(({ description }) => `${zone} ${description}`)),
      ...(report.planned ?? []).map(({ description }) => description),
    ],
    step: all(({ zone, rollover }) => (rollover?.steps.length ? [`${zone} ${rollover.steps.join('; ')}`] : [])),
  };
  const values = {
    status: report.status,
    changed: String(lists.files.length > 0),
    'break-at': breakAt(report) ?? '',
    'next-step-at': all(({ rollover }) => [rollover?.nextStepAt ?? []].flat()).sort()[0] ?? '',
    'pull-request': String(pullRequest ?? ''),
    report: reportFile,
  } as Outputs['values'];
  const omitted = new Map<OutputName, number>();
  // The short lists go first and leave their share of the room to the long ones.
  const names = (Object.keys(lists) as (keyof typeof lists)[]).sort(
    (a, b) => lists[a].join().length - lists[b].join().length,
  );
  let room = MOST_CHARACTERS;
  for (const [index, name] of names.entries()) {
    const share = room / (names.length - index);
    let size = 0;
    const kept = lists[name].filter((item) => (size += item.length + 1) <= share);
    values[name] = kept.join(name === 'key-tags' ? ',' : '\n');
    room -= values[name].length;
    if (kept.length < lists[name].length) omitted.set(name, lists[name].length - kept.length);
  }
  return { values, omitted };
}
