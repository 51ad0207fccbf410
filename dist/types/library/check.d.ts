import type { Report } from '../report/model.js';
import type { Moment } from './records.js';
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
/** Runs the Action's job. A fault in `keys` is a `bad-input` finding in the report; one in another option throws a KeysetError. */
export declare function check(options: CheckOptions): Promise<Report>;
/** The CLI's exit status for a report: 0 passed, 1 findings, 2 bad input, 3 could not tell. */
export declare function exitStatus(report: Report, failOn?: 'error' | 'warning' | 'never'): 0 | 1 | 2 | 3;
export {};
