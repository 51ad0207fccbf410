import { asKeysetError, causeOf, KeysetError } from './base/error.ts';
import { quoted } from './base/text.ts';
import { VERSION } from './config/version.ts';
import { EXIT } from './report/outcome.ts';
import { limitHeapGrowth } from './system/heap.ts';
import { print, printError } from './system/terminal.ts';

type Command = (args: string[]) => number | Promise<number>;

/** Each is loaded only when it runs. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<Command>]> = {
  check: ["Judge zones or keys against the parent's DS records", async () => (await import('./cli/check.ts')).check],
  build: ['Check, and write the signed keyset and its DS records', async () => (await import('./cli/check.ts')).build],
  roll: ["Take the next step of each zone's rollovers", async () => (await import('./cli/check.ts')).roll],
  verify: ['Verify a keyset file or a signed zone file', async () => (await import('./cli/verify.ts')).verify],
  merge: ['Combine the reports of a run in parts', async () => (await import('./cli/check.ts')).merge],
  getds: [
    "Derive a zone's DS records, and compare them with the parent's",
    async () => (await import('./tools/getds.ts')).getds,
  ],
  keygen: ['Make a key pair', async () => (await import('./tools/keygen.ts')).keygen],
  settime: ["Set or print a key's dates", async () => (await import('./tools/settime.ts')).settime],
  export: [
    "Write the keys in the clear, for BIND's signer",
    async () => (await import('./cli/export/command.ts')).exportCommand,
  ],
  keyfromlabel: [
    'Make key files for a key in a PKCS#11 token',
    async () => (await import('./tools/keyfromlabel.ts')).keyfromlabel,
  ],
};

const HELP = `Usage: dnssec-keyset COMMAND [options]

${Object.entries(COMMANDS)
  .map(([name, [summary]]) => `  ${name.padEnd(14)}${summary}`)
  .join('\n')}

Every command has --help. Exit status: 0 passed, 1 findings, 2 bad usage or input, 3 could not tell.

Example:
  dnssec-keyset check example.com
`;

async function dispatch([name = '', ...args]: string[]): Promise<number> {
  if (name === 'help' && args[0] !== undefined) return dispatch([args[0], '--help']);
  if (['--help', '-h', 'help'].includes(name)) return print(HELP);
  if (['--version', '-V'].includes(name)) return print(`dnssec-keyset ${VERSION}\n`);
  const command = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (command) return (await command[1]())(args);
  process.stderr.write(`${HELP}\n`);
  (await import('./custody/inputs.ts')).refuseSecretArguments([['The command', [name]]]);
  throw new KeysetError(name === '' ? 'Give a command.' : `${quoted(name)} is not a command.`);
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
