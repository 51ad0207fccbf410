import { writeReportFiles } from '../run/report-files.ts';
import { INPUT_NAMES, type RawInputs } from '../config/inputs.ts';
import { parseOptions } from '../config/options.ts';
import { run } from '../run/job.ts';
import type { Report } from '../report/model.ts';
import { exitStatusOf } from '../report/outcome.ts';
import { timeOf } from './moment.ts';
import { refuseUnknown } from './options.ts';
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
  probes?: boolean;
  names?: List;
  resolver?: string;
  rootHints?: List;
  trustAnchor?: List;
  dnsPort?: number;
  record?: string;
  replay?: string;
  dryRun?: boolean;
  outputDir?: string;
  keysetPrefix?: string;
  validity?: Duration;
  refresh?: Duration;
  ksr?: List;
  ksrCover?: Duration;
  ksrLimit?: Duration;
  kskLifetime?: Duration;
  zskLifetime?: Duration;
  cskLifetime?: Duration;
  algorithm?: string | number;
  start?: 'ksk' | 'zsk' | 'csk';
  dnskeyTtl?: Duration;
  resignTime?: Duration;
  encryptTo?: List;
  dsUpdate?: string;
  tsigKey?: string;
  dsCommand?: string;
  base?: string;
  horizon?: Duration;
  maxZoneTtl?: Duration;
  margin?: Duration;
  ignore?: List;
  now?: Moment;
  shard?: string;
  mergeReports?: List;
  reportFile?: string;
  sarifFile?: string;
}

/** The inputs by their options' names. Those left out say what to do with a report, which is up to the caller. */
const INPUT_OF = new Map(
  INPUT_NAMES.filter((name) => !['fail-on', 'comment', 'pull-request', 'issue', 'github-token'].includes(name)).map(
    (name) => [name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()), name],
  ),
);

async function runWith(options: CheckOptions, method: string): Promise<Report> {
  refuseUnknown(options, [...INPUT_OF.keys()], method);
  const raw: RawInputs = {};
  for (const [key, value] of Object.entries(options) as [string, CheckOptions[keyof CheckOptions]][]) {
    const name = INPUT_OF.get(key);
    if (name !== undefined && value !== undefined)
      raw[name] = value instanceof Date ? String(timeOf(value)).padStart(10, '0') : [value].flat().join('\n');
  }
  const parsed = parseOptions(raw);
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
