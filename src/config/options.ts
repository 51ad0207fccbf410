// Reads and checks every input.
import { KeysetError, type Place } from '../base/error.ts';
import { lastOf } from '../base/lists.ts';
import { quoted } from '../base/text.ts';
import { clock, parseDuration, parseTime } from '../base/time.ts';
import { isCode } from '../checks/codes.ts';
import type { FailOn, Ignored } from '../checks/verdict.ts';
import { algorithmOf } from '../crypto/algorithms.ts';
import { parseDigestType } from '../crypto/digests.ts';
import { Secrets } from '../custody/inputs.ts';
import type { DsRoute, DsUpdate } from '../parent/send.ts';
import type { Policy } from '../plan/facts.ts';
import { ROLES, type RolloverPolicy } from '../plan/rollover/moves.ts';
import { parseName, parseZoneName } from '../records/name.ts';
import { algorithmNumber } from '../records/types.ts';
import { parsePort, parseResolver, splitHost } from '../transport/addresses.ts';
import { checkPrefix, isKeyFile, parseNaming } from '../zone/file-names.ts';
import { namesIn, type RawInputs, Reader } from './inputs.ts';
import { parseAskedName } from './names.ts';
import { parseItems, type ZoneList } from './zone-list.ts';

function parseFlag(text: string): boolean {
  if (!/^(true|false)$/i.test(text)) throw new KeysetError(`${quoted(text)} is neither true nor false.`);
  return text.toLowerCase() === 'true';
}

function oneOf<T extends string>(choices: readonly T[], text: string): T {
  const choice = choices.find((one) => one === text.toLowerCase());
  if (!choice)
    throw new KeysetError(`${quoted(text)} is not ${choices.slice(0, -1).join(', ')} or ${lastOf(choices)}.`);
  return choice;
}

function parseIgnored(text: string): Ignored {
  const [, code = '', zone] = /^([^:]*)(?::(.*))?$/.exec(text.toLowerCase()) ?? [];
  if (!isCode(code)) throw new KeysetError(`${quoted(code)} is not a finding code. docs/findings.md lists them.`);
  if (code === 'bad-input')
    throw new KeysetError('bad-input cannot be ignored, since nothing was checked. Correct the input.');
  return { code, zone: zone === undefined ? undefined : parseZoneName(zone) };
}

function parseShard(text: string): { index: number; count: number } {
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
  const placeOf = (index: number): Place => ({ file: 'zone', ...(lines.length > 1 && { line: index + 1 }) });
  return parseItems(
    lines.flatMap((line, index) => namesIn(line).map((name) => ({ text: name, place: placeOf(index) }))),
  );
}

function parseLifetime(text: string): number {
  const seconds = text.toLowerCase() === 'unlimited' ? Infinity : parseDuration(text);
  if (seconds === 0) throw new KeysetError('It must be longer than 0, or unlimited.');
  return seconds;
}

function parseAlgorithm(text: string): number {
  const algorithm = algorithmOf(algorithmNumber(text) ?? 0);
  if (algorithm && algorithm.use !== 'forbidden') return algorithm.number;
  throw new KeysetError(
    `${quoted(text)} is not an algorithm to sign with (RFC 9904). Use ECDSAP256SHA256, ED25519 or RSASHA256.`,
  );
}

const FOR_ROLLOVERS = ['dnskey-ttl', 'resign-time', 'encrypt-to', 'ds-update', 'ds-command'] as const;

/** Undefined unless an input turns the planner on. The others would then do nothing, and are refused. */
function parseRolloverPolicy(read: Reader, margin: number, horizon: number): RolloverPolicy | undefined {
  const lifetimes: RolloverPolicy['lifetimes'] = {};
  for (const role of ROLES) {
    const lifetime = read.maybe(`${role}-lifetime`, parseLifetime);
    if (lifetime !== undefined) lifetimes[role] = lifetime;
  }
  const algorithm = read.maybe('algorithm', parseAlgorithm);
  const start = read.maybe('start', (text) => oneOf(ROLES, text));
  const dnskeyTtl = read.maybe('dnskey-ttl', parseDuration);
  const resignTime = read.maybe('resign-time', parseDuration);
  if (Object.keys(lifetimes).length > 0 || (algorithm ?? start) !== undefined) {
    if (read.text('keys') === undefined)
      throw new KeysetError('Rollovers need a folder of key files. Give it, even if it is empty.', { file: 'keys' });
    return { lifetimes, algorithm, start, dnskeyTtl, resignTime, horizon, margin };
  }
  const idle = FOR_ROLLOVERS.find((name) => read.text(name));
  if (!idle) return undefined;
  throw new KeysetError('It is for rollovers, which are off. Give a lifetime, even unlimited.', { file: idle });
}

const COMMAND_SECONDS = 300;

function parseServer(text: string, usualPort: number): Pick<DsUpdate, 'server' | 'port'> {
  const { host, address, port: digits } = splitHost(text);
  const port = digits === undefined ? usualPort : parsePort(digits);
  if (address !== undefined) return { server: { address }, port };
  if (/^[\p{L}\p{N}_.-]+$/u.test(host) && !/(^|\.)\d*\.?$/.test(host.replace(/\.$/, '')))
    return { server: { host: parseName(host) }, port };
  throw new KeysetError(
    `${/[/:]/.test(text) ? 'This' : quoted(text)} is not a server. Give one IP address or host name, with :port if it is not dns-port.`,
  );
}

/** Refuses what only a shell would understand, which would otherwise become the program's arguments. */
function programOf(line: string): string {
  const unquoted = line.replace(/"(\\.|[^"\\])*"/g, 'x');
  if (/[\r\n\t'"`|<>;]|\$[\w{(]|(^| )(&|~)|^\w+=/.test(unquoted)) {
    throw new KeysetError(
      'No shell runs it. Give one program and its arguments on one line, with double quotes around any that holds a space, and put the rest in a script.',
    );
  }
  return /^"([^"]*)"/.exec(line)?.[1] ?? line.replace(/ .*/, '');
}

/** `port` is dns-port. A tsig-key without ds-update is no error, since other tools read TSIG_KEY too. */
function parseDsRoute(read: Reader, secrets: Secrets, port: number): DsRoute | undefined {
  const line = read.text('ds-command');
  if (line !== undefined) {
    const fault = 'It and ds-update are two ways to change the DS. Leave out one of the two.';
    if (read.text('ds-update') !== undefined) throw new KeysetError(fault, { file: 'ds-command' });
    const program = read.one('ds-command', programOf);
    return { program, seconds: COMMAND_SECONDS, run: (input, seconds) => secrets.runCommand(line, input, seconds) };
  }
  const primary = read.maybe('ds-update', (server) => parseServer(server, port));
  if (primary && !secrets.has('tsig-key') && !secrets.isEmpty('tsig-key'))
    throw new KeysetError('It needs a key. Give it as tsig-key (TSIG_KEY on the command line).', { file: 'ds-update' });
  return primary && { ...primary, key: secrets.tsigKey() };
}

/** The options that bear on a zone's plan. */
function policyOf(read: Reader, dsRoute: DsRoute | undefined): Policy {
  const validity = read.one('validity', parsePositive);
  const refresh = read.maybe('refresh', parseDuration) ?? Math.floor(validity / 3);
  if (refresh > validity) throw new KeysetError('It must not be longer than validity.', { file: 'refresh' });
  const digests = read.names('digests', parseDigestType);
  if (digests.length === 0) throw new KeysetError('It names no digest. Use SHA-256.', { file: 'digests' });
  const waits = { horizon: read.one('horizon', parseDuration), margin: read.one('margin', parseDuration) };
  return {
    ...waits,
    validity,
    refresh,
    digests,
    includeZsks: read.one('include-zsks', parseFlag),
    ksrCover: read.one('ksr-cover', parseDuration),
    ksrLimit: read.one('ksr-limit', parsePositive),
    maxZoneTtl: read.maybe('max-zone-ttl', parseDuration),
    ignore: read.names('ignore', parseIgnored),
    rollover: parseRolloverPolicy(read, waits.margin, waits.horizon),
    sendsDs: dsRoute !== undefined,
  };
}

function reportPath(path: string): string {
  if (isKeyFile(path)) throw new KeysetError('This is the name of a key file, which would be lost. Give another path.');
  return path;
}

// The type of the options is what this gives, so that each is named once.
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type
function readOptions(read: Reader, secrets: Secrets) {
  const { zones, faults } = parseZones(read.text('zone') ?? '');
  const port = read.one('dns-port', parsePort);
  const dsRoute = parseDsRoute(read, secrets, port);
  const outputDir = read.text('output-dir');
  const prefix = read.one('keyset-prefix', checkPrefix);
  const naming = read.one('file-names', (value) => parseNaming(value, prefix));
  const parentDs = read.text('parent-ds');
  read.maybe('now', (value) => parseTime(value, clock()));
  return {
    zones: [...zones.keys()],
    /** The entries of `zone` that are no names. The others are still judged. */
    badZones: faults,
    zonesFiles: read.lines('zones-file'),
    shard: read.maybe('shard', parseShard),
    keys: read.lines('keys'),
    ksr: read.lines('ksr'),
    base: read.text('base'),
    secrets,
    checkParent: read.one('check-parent', parseFlag),
    parentDs,
    probes: read.one('probes', parseFlag),
    names: read.names('names', parseAskedName),
    resolver: read.maybe('resolver', parseResolver),
    rootHints: read.lines('root-hints'),
    trustAnchors: read.lines('trust-anchor'),
    port,
    record: read.maybe('record', reportPath),
    replay: read.text('replay'),
    /** Still text, because an offset counts from a recording's time. */
    now: read.text('now'),
    policy: policyOf(read, dsRoute),
    dryRun: read.one('dry-run', parseFlag),
    outputDir,
    prefix,
    layout: outputDir === undefined ? undefined : { outputDir, prefix, naming, parentDs },
    dsRoute,
    comment: read.one('comment', parseFlag),
    pullRequest: read.one('pull-request', parseFlag),
    issue: read.one('issue', parseFlag),
    failOn: read.one('fail-on', (text) => oneOf<FailOn>(['error', 'warning', 'never'], text)),
    mergeReports: read.lines('merge-reports'),
    reportFile: read.maybe('report-file', reportPath),
    sarifFile: read.maybe('sarif-file', reportPath),
  };
}

export type Options = ReturnType<typeof readOptions>;

function refuseConflicts(options: Options): void {
  const { probes, names, pullRequest, issue, replay, now, outputDir, policy, mergeReports } = options;
  if (!probes && names.length > 0)
    throw new KeysetError('They are asked by the probes, which are off. Leave out one of the two.', { file: 'names' });
  // What goes to GitHub must be about the zone as it is.
  const place = { file: pullRequest ? 'pull-request' : 'issue' };
  if ((pullRequest || issue) && replay !== undefined)
    throw new KeysetError('A replay does not show the zone as it is now. Leave out one of the two.', place);
  if (pullRequest && now !== undefined)
    throw new KeysetError('Files that are made for another time are not proposed. Leave out now.', place);
  if (pullRequest && (mergeReports.length > 0 || (outputDir === undefined && !policy.rollover)))
    throw new KeysetError('This run changes no file. Give output-dir or a lifetime, and no merge-reports.', place);
}

/**
 * Checks every input before any work is done. An error names its input as its place. The secrets among `inEnvironment`
 * are read from their variables.
 */
export function parseOptions(raw: RawInputs, inEnvironment: readonly string[] = []): Options {
  const options = readOptions(new Reader(raw), new Secrets(raw, inEnvironment));
  refuseConflicts(options);
  return options;
}
