import { KeysetError } from '../base/error.ts';
import { jsonPieces } from '../base/escape.ts';
import { quoted } from '../base/text.ts';
import { Arguments, flag, flagsOf, formatUsage, HELP, rawInputsOf, type Usage } from '../config/flags.ts';
import { INPUT_NAMES, type InputName, type RawInputs } from '../config/inputs.ts';
import { parseOptions } from '../config/options.ts';
import { ROLES } from '../plan/rollover/moves.ts';
import { formatMarkdown } from '../report/markdown.ts';
import { exitStatusOf, isBadInput } from '../report/outcome.ts';
import { badInputLines, formatText } from '../report/text.ts';
import { run } from '../run/job.ts';
import { formatSarif, writeReportFiles } from '../run/report-files.ts';
import { print, printError, usesColour, warn, withProgress } from '../system/terminal.ts';

const FORMATS = ['text', 'json', 'markdown', 'sarif'];
const FORMAT = flag('--format', 'NAME', 'Print the report as text, json, markdown or sarif. Default: text.');
const SECRETS =
  'Secrets are never flags: set DNSSEC_PRIVATE_KEYS, PKCS11_PIN, TSIG_KEY and GITHUB_TOKEN in the environment.';
const MERGE_INPUTS: InputName[] = [
  'fail-on',
  'dry-run',
  'ignore',
  'report-file',
  'sarif-file',
  'comment',
  'issue',
  'github-token',
];

async function runJob(
  words: string[],
  usage: Omit<Usage, 'flags'>,
  names: readonly InputName[],
  complete: (raw: RawInputs, operands: string[]) => RawInputs,
  { isCheck = false } = {},
): Promise<number> {
  const flags = [...flagsOf(names), FORMAT, HELP];
  const args = new Arguments(words, flags);
  if (args.has('--help')) return print(formatUsage({ ...usage, flags }));
  const format = args.last('--format') ?? 'text';
  if (!FORMATS.includes(format))
    throw new KeysetError(`${quoted(format)} is not a format. Use text, json, markdown or sarif.`);
  const options = parseOptions(complete(rawInputsOf(args, names), args.operands));
  const { report, pullRequest, warning } = await withProgress((onProgress) => run(options, { onProgress, isCheck }));
  if (pullRequest !== undefined) process.stderr.write(`Pull request ${pullRequest} is open.\n`);
  const exitStatus = exitStatusOf(report, options.failOn);
  if (format === 'json') for (const piece of jsonPieces(report)) print(piece);
  else if (format === 'sarif') print(formatSarif(report, options, undefined));
  else if (format === 'markdown') print(formatMarkdown(report, exitStatus));
  else print(formatText(report, exitStatus, { colour: usesColour(), shown: (finding) => !isBadInput(finding) }));
  // Faults in the input go to stderr, whatever the format.
  for (const line of badInputLines(report)) printError(line);
  writeReportFiles(report, options);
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
    { isCheck: true },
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
