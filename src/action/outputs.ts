import { setOutput, setSecret } from '@actions/core';
import { listed } from '../base/lists.ts';
import type { RawInputs } from '../config/inputs.ts';
import { maskSecrets } from '../custody/inputs.ts';
import type { Report, ZoneReport } from '../report/model.ts';
import { firstBreak, zonesWorstFirst } from '../report/outcome.ts';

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

function linesOf(text: string): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/** What the runner hides, and so drops a job output for. */
export class Masks {
  private readonly texts = new Set<string>();

  add(secret: string): void {
    for (const line of linesOf(secret)) {
      if (!this.texts.has(line)) setSecret(line);
      this.texts.add(line);
    }
  }

  /** The runner masks the line `PrivateKey: abc…` of a secret, but not the bare `abc…`, nor what base64 wraps. */
  addInputs(raw: RawInputs): void {
    maskSecrets(raw, (secret) => this.add(secret));
    for (const line of linesOf(raw['private-keys'] ?? '')) this.texts.add(line);
  }

  hits(text: string): boolean {
    return [...this.texts].some((secret) => text.includes(secret));
  }
}

/** Gives a warning for each way in which a later step would get less than it expects. */
export function setOutputs(report: Report, reportFile: string, masks: Masks, pullRequest?: number): string[] {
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
    'break-at': firstBreak(zones.flatMap(({ findings }) => findings)) ?? '',
    'next-step-at': all(({ rollover }) => [rollover?.nextStepAt ?? []].flat()).sort()[0] ?? '',
    'pull-request': String(pullRequest ?? ''),
    report: reportFile,
  } as Record<keyof typeof OUTPUTS, string>;
  const cuts: string[] = [];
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
    if (kept.length < lists[name].length) cuts.push(`${lists[name].length - kept.length} of ${name}`);
  }
  for (const [name, value] of Object.entries(values)) setOutput(name, value);
  const masked = Object.entries(values).flatMap(([name, value]) => (masks.hits(value) ? name : []));
  const ofCuts = `The outputs were cut to the runner's limit, keeping the worst zones. Only in the JSON report: ${listed(cuts)}.`;
  const ofMasks = `Masked text occurs in the output ${listed(masked)}, so the runner will drop it as a job output. Later steps of this job still get it; pass the report to other jobs as an artifact.`;
  return [cuts.length > 0 ? ofCuts : [], masked.length > 0 ? ofMasks : []].flat();
}
