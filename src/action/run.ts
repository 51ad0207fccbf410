import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { info, setOutput, summary } from '@actions/core';
import { asKeysetError, causeOf } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { badInput } from '../checks/finding.ts';
import { type Options, parseOptions } from '../config/options.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import { type ExitStatus, exitStatusOf, makeReport } from '../report/outcome.ts';
import { formatText, painter } from '../report/text.ts';
import { type Ran, reportOfFault, run } from '../run/job.ts';
import { writeReportFiles } from '../run/report-files.ts';
import { progressLines } from '../system/progress.ts';
import { annotate } from './annotations.ts';
import { Masks, readInputs } from './inputs.ts';
import { outputsOf } from './outputs.ts';

/** The runner drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
const ZONES_IN_LOG = 200;

interface Saved {
  report: Report;
  path: string;
}

/** A file that cannot be written becomes a finding. */
function save(report: Report, options: Options | undefined, workspace: string): Saved {
  const name = `dnssec-keyset${report.shard ? `-${report.shard.index}` : ''}.json`;
  const temporary = (): string => join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'dnssec-report-')), name);
  const write = (saved: Report, reportFile: string, sarifFile?: string): Saved => {
    writeReportFiles(saved, { reportFile, sarifFile, zonesFiles: options?.zonesFiles ?? [] }, workspace);
    return { report: saved, path: reportFile };
  };
  try {
    return write(report, options?.reportFile ?? temporary(), options?.sarifFile);
  } catch (error) {
    const findings = [...report.findings, badInput(asKeysetError(error))];
    return write(makeReport(report.now, report.zones, findings, [], report.shard), temporary());
  }
}

/** Gives a warning for each way in which a later step would get less than it expects. */
function setOutputs(report: Report, reportFile: string, masks: Masks, proposed: number | undefined): string[] {
  const { values, omitted } = outputsOf(report, reportFile, proposed);
  for (const [name, value] of Object.entries(values)) setOutput(name, value);
  const masked = Object.entries(values)
    .filter(([, value]) => masks.hits(value))
    .map(([name]) => name);
  const cuts = [...omitted].map(([name, count]) => `${count} of ${name}`);
  return [
    ...(cuts.length > 0
      ? [
          `The outputs were cut to the runner's limit, keeping the worst zones. Only in the JSON report: ${listed(cuts)}.`,
        ]
      : []),
    ...(masked.length > 0
      ? [
          `Masked text occurs in the output ${listed(masked)}, so the runner will drop it as a job output. Later steps of this job still get it; pass the report to other jobs as an artifact.`,
        ]
      : []),
  ];
}

/** Outputs, annotations and the summary are there on every path, also for bad input. */
export async function runAction(): Promise<ExitStatus> {
  const raw = readInputs();
  const masks = new Masks();
  masks.addInputs(raw);
  const workspace = resolve(process.env.GITHUB_WORKSPACE ?? '');
  let options: Options | undefined;
  let saved: Saved | undefined;
  const attempt = async (): Promise<Ran> => {
    process.chdir(workspace);
    options = parseOptions(raw);
    return run(options, {
      workspace,
      save: (report) => (saved = save(report, options, workspace)).report,
      onSecret: (secret) => masks.add(secret),
      onProgress: progressLines(info),
    });
  };
  const ran = await attempt().catch((error: unknown): Ran => ({ report: reportOfFault(error) }));
  const { report, path } = saved?.report === ran.report ? saved : save(ran.report, options, workspace);
  const exitStatus = exitStatusOf(report, options?.failOn ?? 'error');
  const warnings = [...setOutputs(report, path, masks, ran.pullRequest), ran.warning ?? []].flat();
  info(formatText(report, exitStatus, painter(false), { mostZones: ZONES_IN_LOG }).trimEnd());
  const written = summary.addRaw(formatMarkdown(report, exitStatus, SUMMARY_BYTES)).write();
  await written.catch((error: unknown) => warnings.push(`The job summary was not written: ${causeOf(error)}`));
  annotate(report, warnings, workspace);
  return exitStatus;
}
