import { parseOptions } from '../config/options.ts';
import type { Report } from '../report/model.ts';
import { exitStatusOf } from '../report/outcome.ts';
import { run } from '../run/job.ts';
import { writeReportFiles } from '../run/report-files.ts';
import { type CheckOptions, INPUT_OF, inputsOf, refuseUnknown } from './options.ts';

async function runWith(options: CheckOptions, method: string): Promise<Report> {
  refuseUnknown(options, [...INPUT_OF.keys()], method);
  const parsed = parseOptions(inputsOf(options));
  const { report } = await run(parsed);
  writeReportFiles(report, parsed);
  return report;
}

/** Runs the Action's job. A fault in `keys` is a `bad-input` finding in the report; one in another option throws a KeysetError. */
export function check(options: CheckOptions): Promise<Report> {
  return runWith(options, 'check');
}

/** As `check`, but it never acts. Each zone's `planned` lists what `check` would do. */
export function plan(options: CheckOptions): Promise<Report> {
  return runWith({ ...options, dryRun: true }, 'plan');
}

/** The CLI's exit status for a report: 0 passed, 1 findings, 2 bad input, 3 could not tell. */
export function exitStatus(report: Report, failOn: 'error' | 'warning' | 'never' = 'error'): 0 | 1 | 2 | 3 {
  return exitStatusOf(report, failOn);
}
