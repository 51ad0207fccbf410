import type { Report } from '../report/model.js';
import { type CheckOptions } from './options.js';
/** Runs the Action's job. A fault in `keys` is a `bad-input` finding in the report; one in another option throws a KeysetError. */
export declare function check(options: CheckOptions): Promise<Report>;
/** As `check`, but it never acts. Each zone's `planned` lists what `check` would do. */
export declare function plan(options: CheckOptions): Promise<Report>;
/** The CLI's exit status for a report: 0 passed, 1 findings, 2 bad input, 3 could not tell. */
export declare function exitStatus(report: Report, failOn?: 'error' | 'warning' | 'never'): 0 | 1 | 2 | 3;
