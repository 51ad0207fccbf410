import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { info, setOutput, summary } from '@actions/core';
import { asKeysetError, causeOf } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { clock, toIso } from '../base/time.ts';
import { badInput } from '../checks/finding.ts';
import { currentPullRequest } from '../forge/event.ts';
import { writeReportFiles } from '../run/deliver.ts';
import type { Host, PullRequest } from '../run/host.ts';
import { type Options, parseOptions } from '../config/options.ts';
import { progressLines } from '../system/progress.ts';
import { run } from '../run/run.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import { type ExitStatus, exitStatusOf, makeReport } from '../report/outcome.ts';
import { formatText, painter } from '../report/text.ts';
import { annotate } from './annotations.ts';
import { Masks, readInputs } from './inputs.ts';
import { outputsOf } from './outputs.ts';

/** The runner drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
const ZONES_IN_LOG = 200;

function withFault(error: unknown, report?: Report): Report {
  const findings = [...(report?.findings ?? []), badInput(asKeysetError(error))];
  return makeReport(report?.now ?? toIso(clock()), report?.zones ?? [], findings, [], report?.shard);
}

/** Gives the report as it was saved, and its path. A file that cannot be written becomes a finding. */
function save(report: Report, options: Options | undefined, workspace: string): [Report, string] {
  const name = `dnssec-keyset${report.shard ? `-${report.shard.index}` : ''}.json`;
  const temporary = (): string => join(mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'dnssec-report-')), name);
  const write = (saved: Report, reportFile: string, sarifFile?: string): [Report, string] => {
    writeReportFiles(saved, { reportFile, sarifFile, zonesFiles: options?.zonesFiles ?? [] }, workspace);
    return [saved, reportFile];
  };
  try {
    return write(report, options?.reportFile ?? temporary(), options?.sarifFile);
  } catch (error) {
    return write(withFault(error, report), temporary());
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
  let pullRequest: PullRequest | undefined;
  let proposed: number | undefined;
  const attempt = async (): Promise<Report> => {
    process.chdir(workspace);
    pullRequest = currentPullRequest();
    options = parseOptions(raw);
    const host: Host = {
      workspace,
      pullRequest,
      onSecret: (secret) => masks.add(secret),
      onProgress: progressLines(info),
    };
    if (!options.pullRequest) return run(options, host);
    const { report, number } = await (await import('../forge/pull-request.ts')).runAndPropose(options, host);
    proposed = number;
    return report;
  };
  const [saved, savedAs] = save(await attempt().catch(withFault), options, workspace);
  const told = options?.issue ? await (await import('../forge/issue.ts')).updateIssue(saved, options) : saved;
  const [report, reportFile] = told === saved ? [saved, savedAs] : save(told, options, workspace);
  const exitStatus = exitStatusOf(report, options?.failOn ?? 'error');
  const warnings = setOutputs(report, reportFile, masks, proposed);
  info(formatText(report, exitStatus, painter(false), { mostZones: ZONES_IN_LOG }).trimEnd());
  const written = summary.addRaw(formatMarkdown(report, exitStatus, SUMMARY_BYTES)).write();
  await written.catch((error: unknown) => warnings.push(`The job summary was not written: ${causeOf(error)}`));
  const refusal = options?.comment
    ? await (await import('../forge/comment.ts')).updateComment(report, exitStatus, options, pullRequest)
    : undefined;
  annotate(report, refusal === undefined ? warnings : [...warnings, refusal], workspace);
  return exitStatus;
}
