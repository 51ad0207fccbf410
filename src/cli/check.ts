import { asKeysetError, KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { clock, toIso } from '../base/time.ts';
import { badInput } from '../checks/finding.ts';
import { currentPullRequest } from '../forge/event.ts';
import { formatSarif, writeReportFiles } from '../run/deliver.ts';
import { INPUT_NAMES, type InputName, type RawInputs } from '../config/inputs.ts';
import { type Options, parseOptions } from '../config/options.ts';
import { run } from '../run/run.ts';
import { jsonPieces } from '../base/escape.ts';
import type { Report } from '../report/model.ts';
import { exitStatusOf, findingsWorstFirst, isBadInput, makeReport } from '../report/outcome.ts';
import { formatText, painter } from '../report/text.ts';
import { placeOf } from '../report/wording.ts';
import { ROLES } from '../plan/rollover/moves.ts';
import { Arguments, flag, flagsOf, formatUsage, HELP, rawInputsOf, type Usage } from '../config/flags.ts';
import { print, printError, usesColour, warn, withProgress } from '../system/terminal.ts';

const FORMATS = ['text', 'json', 'markdown', 'sarif'];
const FORMAT = flag('--format', 'NAME', 'Print the report as text, json, markdown or sarif. Default: text.');
const SECRETS =
  'Secrets are never flags: set DNSSEC_PRIVATE_KEYS, PKCS11_PIN, TSIG_KEY and GITHUB_TOKEN in the environment.';
const MERGE_INPUTS: InputName[] = [
  'fail-on',
  'ignore',
  'report-file',
  'sarif-file',
  'comment',
  'issue',
  'github-token',
];

/** Faults in the input go to stderr, whatever the format. */
export function printBadInput(report: Report): void {
  for (const { finding } of findingsWorstFirst(report)) {
    if (isBadInput(finding)) printError([placeOf(finding), finding.message].filter(Boolean).join(': '));
  }
}

async function runOrPropose(options: Options, takesNoStep: boolean): Promise<Report> {
  if (!options.pullRequest) return withProgress((onProgress) => run(options, { onProgress, takesNoStep }));
  const { runAndPropose } = await import('../forge/pull-request.ts');
  const { report, number } = await withProgress((onProgress) => runAndPropose(options, { onProgress }));
  if (number !== undefined) process.stderr.write(`Pull request ${number} is open.\n`);
  return report;
}

/** A fault that stops the whole run belongs in the issue too. */
async function runAndTell(options: Options, takesNoStep: boolean): Promise<Report> {
  if (!options.issue) return runOrPropose(options, takesNoStep);
  const report = await runOrPropose(options, takesNoStep).catch((error: unknown) =>
    makeReport(toIso(clock()), [], [badInput(asKeysetError(error))]),
  );
  return (await import('../forge/issue.ts')).updateIssue(report, options);
}

async function runJob(
  words: string[],
  usage: Omit<Usage, 'flags'>,
  names: readonly InputName[],
  complete: (raw: RawInputs, operands: string[]) => RawInputs,
  { takesNoStep = false } = {},
): Promise<number> {
  const flags = [...flagsOf(names), FORMAT, HELP];
  const args = new Arguments(words, flags);
  if (args.has('--help')) return print(formatUsage({ ...usage, flags }));
  const format = args.last('--format') ?? 'text';
  if (!FORMATS.includes(format))
    throw new KeysetError(`${quoted(format)} is not a format. Use text, json, markdown or sarif.`);
  const options = parseOptions(complete(rawInputsOf(args, names), args.operands));
  const report = await runAndTell(options, takesNoStep);
  const exitStatus = exitStatusOf(report, options.failOn);
  if (format === 'json') for (const piece of jsonPieces(report)) print(piece);
  else if (format === 'sarif') print(formatSarif(report, options, undefined));
  else if (format === 'markdown') print((await import('../report/markdown.ts')).formatMarkdown(report, exitStatus));
  else print(formatText(report, exitStatus, painter(usesColour()), { shown: (finding) => !isBadInput(finding) }));
  printBadInput(report);
  writeReportFiles(report, options);
  const warning = options.comment
    ? await (await import('../forge/comment.ts')).updateComment(report, exitStatus, options, currentPullRequest())
    : undefined;
  if (warning !== undefined) warn(warning);
  return exitStatus;
}

function withZones(raw: RawInputs, zones: readonly string[]): RawInputs {
  return { ...raw, zone: [raw.zone ?? '', ...zones].join('\n') };
}

export function check(words: string[]): Promise<number> {
  const about = `Judges zones, or the keys given for them, against the parent's DS records: now, and at every date in the keys.\n${SECRETS}`;
  return runJob(
    words,
    { synopsis: 'check [options] [ZONE...]', about, example: 'check --keys dns/keys --base main' },
    INPUT_NAMES,
    withZones,
    { takesNoStep: true },
  );
}

export function build(words: string[]): Promise<number> {
  const about = `As check, and writes each zone's signed keyset and DS records, by default to the working folder.\n${SECRETS}`;
  const usage = {
    synopsis: 'build [options] [ZONE...]',
    about,
    example: 'build --keys dns/keys --output-dir dns/keysets',
  };
  return runJob(words, usage, INPUT_NAMES, (raw, zones) =>
    withZones({ ...raw, 'output-dir': raw['output-dir'] || '.' }, zones),
  );
}

export function roll(words: string[]): Promise<number> {
  const about = `As check, and takes the next safe step of each rollover in the folder of keys. A zone that has none gets its first keys.\n${SECRETS}`;
  const usage = {
    synopsis: 'roll [options] [ZONE...] --keys FOLDER',
    about,
    example: 'roll --keys dns/keys --ksk-lifetime 1y --zsk-lifetime 90d --encrypt-to age1…',
  };
  return runJob(words, usage, INPUT_NAMES, (raw, zones) => {
    const isOn = ROLES.some((role) => raw[`${role}-lifetime`]) || raw.start;
    return withZones(isOn ? raw : { ...raw, 'ksk-lifetime': 'unlimited' }, zones);
  });
}

export function merge(words: string[]): Promise<number> {
  const about =
    'Combines the JSON reports of a run with --shard into the report of the whole. Fails if a part is missing.';
  return runJob(
    words,
    { synopsis: 'merge [options] REPORT...', about, example: 'merge part-1.json part-2.json' },
    MERGE_INPUTS,
    (raw, reports) => {
      if (reports.length === 0) throw new KeysetError('Give the reports to merge. See --help.');
      return { ...raw, 'merge-reports': reports.join('\n') };
    },
  );
}
