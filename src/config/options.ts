import { at, KeysetError } from '../base/error.ts';
import { cleanText, itemsOf, quoted } from '../base/text.ts';
import { clock, parseDuration, parseTime } from '../base/time.ts';
import { isCode } from '../checks/codes.ts';
import type { FailOn, Ignored } from '../checks/verdict.ts';
import { parseDigestType } from '../crypto/digests.ts';
import { Secrets } from '../custody/inputs.ts';
import type { RolloverPolicy } from '../plan/rollover/moves.ts';
import { type Name, parseZoneName } from '../records/name.ts';
import { parsePort, parseResolver } from '../transport/addresses.ts';
import { checkPrefix, type Naming, parseNaming } from '../zone/file-names.ts';
import { type InputName, INPUTS, type RawInputs, SECRET_INPUTS } from './inputs.ts';
import { type AskedName, parseAskedName } from './names.ts';
import { parsePolicy } from './policy.ts';
import { parseSubmission, type SubmitSettings } from './submission.ts';
import { parseItems, splitNames, type ZoneList } from './zone-names.ts';

export interface Options {
  zones: Name[];
  /** The entries of `zone` that are no names. The others are still judged. */
  badZones: KeysetError[];
  zonesFiles: string[];
  keys: string[];
  secrets: Secrets;
  /** The secrets that were named, and are empty. */
  emptySecrets: InputName[];
  digests: number[];
  includeZsks: boolean;
  checkParent: boolean;
  parentDs: string | undefined;
  probes: boolean;
  names: AskedName[];
  resolver: string | undefined;
  rootHints: string[];
  trustAnchors: string[];
  port: number;
  submission: SubmitSettings;
  record: string | undefined;
  replay: string | undefined;
  outputDir: string | undefined;
  prefix: string;
  naming: Naming;
  validity: number;
  refresh: number;
  ksr: string[];
  ksrCover: number;
  ksrLimit: number;
  /** Undefined where the planner is off. */
  policy: RolloverPolicy | undefined;
  base: string | undefined;
  horizon: number;
  margin: number;
  maxZoneTtl: number | undefined;
  comment: boolean;
  pullRequest: boolean;
  issue: boolean;
  failOn: FailOn;
  ignore: Ignored[];
  /** Still text, because an offset counts from a recording's time. */
  now: string | undefined;
  shard: { index: number; count: number } | undefined;
  mergeReports: string[];
  reportFile: string | undefined;
  sarifFile: string | undefined;
  /** For getds: every given key counts, whatever its dates. */
  undated?: boolean;
}

function parseFlag(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new KeysetError(`${quoted(text)} is neither true nor false.`);
  return text.toLowerCase() === 'true';
}

function parseFailOn(text: string): FailOn {
  const level = (['error', 'warning', 'never'] as const).find((one) => one === text.toLowerCase());
  if (!level) throw new KeysetError(`${quoted(text)} is not error, warning or never.`);
  return level;
}

function parseIgnored(text: string): Ignored {
  const [, code = '', zone] = /^([^:]*)(?::(.*))?$/.exec(text.toLowerCase()) ?? [];
  if (!isCode(code)) throw new KeysetError(`${quoted(code)} is not a finding code. docs/findings.md lists them.`);
  if (code === 'bad-input')
    throw new KeysetError('bad-input cannot be ignored, since nothing was checked. Correct the input.');
  return { code, zone: zone === undefined ? undefined : parseZoneName(zone) };
}

function parseShard(text: string): Options['shard'] {
  const [index = 0, count = 0] = /^(\d{1,4}) ?\/ ?(\d{1,4})$/.exec(text)?.slice(1).map(Number) ?? [];
  if (index < 1 || index > count)
    throw new KeysetError(`${quoted(text)} is not a part. Write i/n, with i from 1 to n.`);
  return { index, count };
}

function parsePositive(text: string): number {
  const seconds = parseDuration(text);
  if (seconds === 0) throw new KeysetError('It must be longer than 0.');
  return seconds;
}

function parseZones(text: string): ZoneList {
  const lines = text.split(/\r\n?|\n/);
  return parseItems(
    lines.flatMap((line, index) => {
      const place = { file: 'zone', ...(lines.length > 1 && { line: index + 1 }) };
      return splitNames(itemsOf(line).join().replace(/: +/g, ':')).map((name) => ({ text: name, place }));
    }),
  );
}

/** What goes to GitHub must be about the zone as it is. */
function refuseUnattended({ pullRequest, issue, replay, now, outputDir, policy, mergeReports }: Options): void {
  const place = { file: pullRequest ? 'pull-request' : 'issue' };
  if ((pullRequest || issue) && replay !== undefined)
    throw new KeysetError('A replay does not show the zone as it is now. Leave out one of the two.', place);
  if (pullRequest && now !== undefined)
    throw new KeysetError('Files that are made for another time are not proposed. Leave out now.', place);
  if (pullRequest && (mergeReports.length > 0 || (outputDir === undefined && !policy)))
    throw new KeysetError('This run changes no file. Give output-dir or a lifetime, and no merge-reports.', place);
}

/** Checks every input before any work is done. An error names its input as its place. */
export function parseOptions(raw: RawInputs): Options {
  const text = (name: InputName): string | undefined => cleanText(raw[name] ?? '').trim() || INPUTS[name].default;
  const one = <T>(name: InputName, parse: (value: string) => T): T => at({ file: name }, () => parse(text(name) ?? ''));
  const maybe = <T>(name: InputName, parse: (value: string) => T): T | undefined =>
    text(name) === undefined ? undefined : one(name, parse);
  const lines = (name: InputName): string[] => itemsOf(text(name) ?? '');
  const names = <T>(name: InputName, parse: (value: string) => T): T[] =>
    one(name, (value) => [...new Set(splitNames(itemsOf(value).join(',').replace(/: +/g, ':')).map(parse))]);

  const secrets = new Secrets(raw);
  const validity = one('validity', parsePositive);
  const refresh = maybe('refresh', parseDuration) ?? Math.floor(validity / 3);
  if (refresh > validity) throw new KeysetError('It must not be longer than validity.', { file: 'refresh' });
  const digests = names('digests', parseDigestType);
  if (digests.length === 0) throw new KeysetError('It names no digest. Use SHA-256.', { file: 'digests' });
  const probes = one('probes', parseFlag);
  const asked = names('names', parseAskedName);
  if (!probes && asked.length > 0)
    throw new KeysetError('They are asked by the probes, which are off. Leave out one of the two.', { file: 'names' });
  maybe('now', (value) => parseTime(value, clock()));
  const waits = { horizon: one('horizon', parseDuration), margin: one('margin', parseDuration) };
  const { zones, faults } = parseZones(text('zone') ?? '');
  const options: Options = {
    zones: [...zones.keys()],
    badZones: faults,
    zonesFiles: lines('zones-file'),
    keys: lines('keys'),
    secrets,
    emptySecrets: SECRET_INPUTS.filter((name) => raw[name]?.trim() === ''),
    digests,
    includeZsks: one('include-zsks', parseFlag),
    checkParent: one('check-parent', parseFlag),
    parentDs: text('parent-ds'),
    probes,
    names: asked,
    resolver: maybe('resolver', parseResolver),
    rootHints: lines('root-hints'),
    trustAnchors: lines('trust-anchor'),
    port: one('dns-port', parsePort),
    submission: parseSubmission(raw, secrets, one('dns-port', parsePort)),
    record: text('record'),
    replay: text('replay'),
    outputDir: text('output-dir'),
    prefix: one('keyset-prefix', checkPrefix),
    naming: one('file-names', (value) => parseNaming(value, text('keyset-prefix') ?? '')),
    validity,
    refresh,
    ksr: lines('ksr'),
    ksrCover: one('ksr-cover', parseDuration),
    ksrLimit: one('ksr-limit', parsePositive),
    base: text('base'),
    ...waits,
    policy: parsePolicy(maybe, waits),
    maxZoneTtl: maybe('max-zone-ttl', parseDuration),
    comment: one('comment', parseFlag),
    pullRequest: one('pull-request', parseFlag),
    issue: one('issue', parseFlag),
    failOn: one('fail-on', parseFailOn),
    ignore: names('ignore', parseIgnored),
    now: text('now'),
    shard: maybe('shard', parseShard),
    mergeReports: lines('merge-reports'),
    reportFile: text('report-file'),
    sarifFile: text('sarif-file'),
  };
  refuseUnattended(options);
  return options;
}
