import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { info, summary } from '@actions/core';
import { asKeysetError, causeOf } from '../base/error.ts';
import { badInput } from '../checks/finding.ts';
import { INPUT_NAMES, NOT_GIVEN, type RawInputs } from '../config/inputs.ts';
import { type Options, parseOptions } from '../config/options.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { Report } from '../report/model.ts';
import { type ExitStatus, exitStatusOf, makeReport } from '../report/outcome.ts';
import { formatText } from '../report/text.ts';
import { type Ran, reportOfFault, run } from '../run/job.ts';
import { writeReportFiles } from '../run/report-files.ts';
import { progressLines } from '../system/terminal.ts';
import { annotate } from './annotations.ts';
import { Masks, setOutputs } from './outputs.ts';

/** The runner drops a summary of more than 1 MiB. */
const SUMMARY_BYTES = 1_000_000;
const ZONES_IN_LOG = 200;

interface Saved {
  report: Report;
  path: string;
}

/** From the environment itself, since `getInput` cannot tell an absent input from an empty one. */
function readInputs(): RawInputs {
  const entries = INPUT_NAMES.map((name) => [name, process.env[`INPUT_${name.toUpperCase()}`]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== NOT_GIVEN)) as RawInputs;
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
    return write(makeReport({ ...report, findings }), temporary());
  }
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
  info(formatText(report, exitStatus, { mostZones: ZONES_IN_LOG }).trimEnd());
  const written = summary.addRaw(formatMarkdown(report, exitStatus, SUMMARY_BYTES)).write();
  await written.catch((error: unknown) => warnings.push(`The job summary was not written: ${causeOf(error)}`));
  annotate(report, warnings, workspace);
  return exitStatus;
}
