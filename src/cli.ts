import { asKeysetError, causeOf, KeysetError } from './base/error.ts';
import { quoted } from './base/text.ts';
import { Arguments, type Command, formatUsage } from './config/flags.ts';
import { VERSION } from './config/version.ts';
import { refuseSecretArguments } from './custody/inputs.ts';
import { EXIT } from './report/outcome.ts';
import { limitHeapGrowth } from './system/heap.ts';
import { print, printError } from './system/terminal.ts';

async function job(name: 'check' | 'build' | 'roll' | 'merge'): Promise<Command> {
  return (await import('./cli/jobs.ts')).jobCommand(name);
}

/** Each is loaded only when it runs. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<Command>]> = {
  check: ["Judge zones or keys against the parent's DS records", () => job('check')],
  build: ['Check, and write the signed keyset and its DS records', () => job('build')],
  roll: ["Take the next step of each zone's rollovers", () => job('roll')],
  verify: ['Verify a keyset file or a signed zone file', () => import('./cli/verify.ts')],
  merge: ['Combine the reports of a run in parts', () => job('merge')],
  getds: ["Derive a zone's DS records, and compare them with the parent's", () => import('./tools/getds.ts')],
  keygen: ['Make a key pair', () => import('./tools/keygen.ts')],
  settime: ["Set or print a key's dates", () => import('./tools/settime.ts')],
  export: ["Write the keys in the clear, for BIND's signer", () => import('./cli/export/command.ts')],
  keyfromlabel: ['Make key files for a key in a PKCS#11 token', () => import('./tools/keyfromlabel.ts')],
};

const HELP = `Usage: dnssec-keyset COMMAND [options]

${Object.entries(COMMANDS)
  .map(([name, [summary]]) => `  ${name.padEnd(14)}${summary}`)
  .join('\n')}

Every command has --help. Exit status: 0 passed, 1 findings, 2 bad usage or input, 3 could not tell.

Example:
  dnssec-keyset check example.com
`;

async function dispatch([name = '', ...words]: string[]): Promise<number> {
  if (name === 'help' && words[0] !== undefined) return dispatch([words[0], '--help']);
  if (['--help', '-h', 'help'].includes(name)) return print(HELP);
  if (['--version', '-V'].includes(name)) return print(`dnssec-keyset ${VERSION}\n`);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (!command) {
    process.stderr.write(`${HELP}\n`);
    refuseSecretArguments([['The command', [name]]]);
    throw new KeysetError(name === '' ? 'Give a command.' : `${quoted(name)} is not a command.`);
  }
  const { USAGE, main } = await command[1]();
  const args = new Arguments(words, USAGE.flags);
  if (args.has('--help')) return print(formatUsage(USAGE));
  return args.has('-V') ? print(`dnssec-keyset ${name} ${VERSION}\n`) : main(args);
}

// A reader that has seen enough, such as head, is no failure.
process.stdout.on('error', (error) => {
  if (causeOf(error) !== 'EPIPE') process.exitCode = EXIT.badInput;
});

limitHeapGrowth();
dispatch(process.argv.slice(2)).then(
  (status) => (process.exitCode ??= status),
  (error: unknown) => {
    printError(asKeysetError(error).message);
    process.exitCode = error instanceof KeysetError ? EXIT.badInput : EXIT.unknown;
  },
);
