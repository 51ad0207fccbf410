// The commands that run the Action's job, with its inputs as flags.
import { KeysetError } from '../base/error.ts';
import { jsonPieces } from '../base/escape.ts';
import { quoted } from '../base/text.ts';
import { type Arguments, type Command, flag, flagsOf, HELP, rawInputsOf } from '../config/flags.ts';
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
const REPORTING: InputName[] = ['report-file', 'sarif-file', 'comment', 'issue', 'github-token'];

const JOBS = {
  check: {
    synopsis: 'check [options] [ZONE...]',
    about: `Judges zones, or the keys given for them, against the parent's DS records: now, and at every date in the keys.\n${SECRETS}`,
    example: 'check --keys dns/keys --base main',
  },
  build: {
    synopsis: 'build [options] [ZONE...]',
    about: `As check, and writes each zone's signed keyset and DS records, by default to the working folder.\n${SECRETS}`,
    example: 'build --keys dns/keys --output-dir dns/keysets',
  },
  roll: {
    synopsis: 'roll [options] [ZONE...] --keys FOLDER',
    about: `As check, and takes the next safe step of each rollover in the folder of keys. A zone that has none gets its first keys.\n${SECRETS}`,
    example: 'roll --keys dns/keys --ksk-lifetime 1y --zsk-lifetime 90d --encrypt-to age1…',
  },
  merge: {
    synopsis: 'merge [options] REPORT...',
    about: 'Combines the JSON reports of a run with --shard into the report of the whole. Fails if a part is missing.',
    example: 'merge part-1.json part-2.json',
  },
};

type Job = keyof typeof JOBS;

/** The inputs with the operands among them, and with what the command's name implies. */
function completed(job: Job, raw: RawInputs, operands: readonly string[]): RawInputs {
  if (job === 'merge' && operands.length === 0) throw new KeysetError('Give the reports to merge. See --help.');
  if (job === 'merge') return { ...raw, 'merge-reports': operands.join('\n') };
  const inputs = { ...raw, zone: [raw.zone ?? '', ...operands].join('\n') };
  if (job === 'build') inputs['output-dir'] ||= '.';
  const rolls = ROLES.some((role) => raw[`${role}-lifetime`]) || raw.start;
  if (job === 'roll' && !rolls) inputs['ksk-lifetime'] = 'unlimited';
  return inputs;
}

async function runJob(job: Job, names: readonly InputName[], args: Arguments): Promise<number> {
  const format = args.last('--format') ?? 'text';
  if (!FORMATS.includes(format))
    throw new KeysetError(`${quoted(format)} is not a format. Use text, json, markdown or sarif.`);
  const options = parseOptions(completed(job, rawInputsOf(args, names), args.operands), names);
  const isCheck = job === 'check';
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

export function jobCommand(job: Job): Command {
  const names: InputName[] = job === 'merge' ? ['fail-on', 'dry-run', 'ignore', ...REPORTING] : INPUT_NAMES;
  return {
    USAGE: { ...JOBS[job], flags: [...flagsOf(names), FORMAT, HELP] },
    main: (args) => runJob(job, names, args),
  };
}
