import { writeReportFiles } from '../job/deliver.ts';
import { INPUT_NAMES, type RawInputs } from '../job/inputs.ts';
import { parseOptions } from '../job/options.ts';
import { run } from '../job/run.ts';
import { KeysetError } from '../records/error.ts';
import { quoted } from '../records/text.ts';
import type { Report } from '../report/model.ts';
import { exitStatusOf } from '../report/outcome.ts';
import { timeOf } from './moment.ts';
import type { Moment } from './records.ts';

type List = string | readonly string[];
/** Seconds, or text such as `30d`. */
type Duration = number | string;

/** The Action's inputs, in camel case. */
export interface CheckOptions {
  zone?: List;
  zonesFile?: List;
  keys?: List;
  privateKeys?: string;
  pkcs11Uri?: List;
  pkcs11Pin?: string;
  pkcs11Module?: string;
  pkcs11Timeout?: Duration;
  softhsmToken?: string;
  digests?: List;
  includeZsks?: boolean;
  checkParent?: boolean;
  parentDs?: string;
  resolver?: string;
  rootHints?: List;
  trustAnchor?: List;
  dnsPort?: number;
  record?: string;
  replay?: string;
  outputDir?: string;
  keysetPrefix?: string;
  validity?: Duration;
  refresh?: Duration;
  base?: string;
  horizon?: Duration;
  ignore?: List;
  now?: Moment;
  shard?: string;
  mergeReports?: List;
  reportFile?: string;
  sarifFile?: string;
}

/** Runs the Action's job. Findings, even of a zone's bad input, are in the report; a fault in the whole run throws a KeysetError. */
export async function check(options: CheckOptions): Promise<Report> {
  const raw: RawInputs = {};
  for (const [key, value] of Object.entries(options) as [string, CheckOptions[keyof CheckOptions]][]) {
    const name = INPUT_NAMES.find((input) => input === key.replace(/[A-Z]/g, '-$&').toLowerCase());
    if (name === undefined) throw new KeysetError(`${quoted(key)} is not an option of check().`);
    if (value !== undefined)
      raw[name] = value instanceof Date ? String(timeOf(value)).padStart(10, '0') : [value].flat().join('\n');
  }
  const parsed = parseOptions(raw);
  const report = await run(parsed);
  writeReportFiles(report, parsed);
  return report;
}

/** The CLI's exit status for a report: 0 passed, 1 findings, 2 bad input, 3 could not tell. */
export function exitStatus(report: Report, failOn: 'error' | 'warning' | 'never' = 'error'): 0 | 1 | 2 | 3 {
  return exitStatusOf(report, failOn);
}
