import { KeysetError } from '../../base/error.ts';
import { listed } from '../../base/lists.ts';
import { clock } from '../../base/time.ts';
import { Arguments, DRY_RUN, flag, formatUsage, HELP, rawInputsOf } from '../../config/flags.ts';
import { Secrets } from '../../custody/inputs.ts';
import { parseZoneName } from '../../records/name.ts';
import { EXIT } from '../../report/outcome.ts';
import { wouldChange } from '../../system/dry-run.ts';
import { print, printError, printLines, warn } from '../../system/terminal.ts';
import { planExport, type UnopenedKey } from './pairs.ts';
import { updateTarget } from './target.ts';

const USAGE = {
  synopsis: 'export --keys FOLDER --to FOLDER [ZONE...]',
  about:
    'Writes the keys, in the clear and with their dates, as dnssec-signzone -S takes them. Run it again after each change.\nSecrets are never flags: set DNSSEC_PRIVATE_KEYS to the age identities, or to private keys.',
  flags: [
    flag('--keys', 'FOLDER', 'The folder of the K*.key files.'),
    flag('--to', 'FOLDER', "The signer's folder. It must be outside any git work tree, or ignored there."),
    DRY_RUN,
    HELP,
  ],
  example: 'export --keys dns/keys --to /var/lib/bind/keys example.com',
};

function folderOf(args: Arguments, name: string): string {
  const [folder, second] = args.all(name);
  if (!folder || second !== undefined) throw new KeysetError(`Give exactly one folder as ${name}. See --help.`);
  return folder;
}

function isNeeded({ signsData, passedOver }: UnopenedKey): boolean {
  return signsData || passedOver;
}

function describe({ pair, encrypted, kept, signsData, passedOver }: UnopenedKey): string {
  const cause = encrypted
    ? 'No identity that was given opens its .private.age file'
    : 'Its private half is not at hand';
  const outcome = kept
    ? 'The private half of an earlier export was kept, with the new dates.'
    : 'BIND will publish it, and cannot sign with it.';
  const need = signsData
    ? "It must sign the zone's data:"
    : passedOver
      ? 'It must sign the key set, since the DS may be for it alone:'
      : 'If it is to sign here,';
  const remedy = `${need} give ${encrypted ? 'its identity' : 'it'} in DNSSEC_PRIVATE_KEYS.`;
  return `${pair.path}.key: Key ${pair.key.keyTag} of ${pair.key.owner} was not opened. ${cause}. ${outcome} ${remedy}`;
}

export async function exportCommand(words: string[]): Promise<number> {
  const args = new Arguments(words, USAGE.flags);
  if (args.has('--help')) return print(formatUsage(USAGE));
  const from = folderOf(args, '--keys');
  const to = folderOf(args, '--to');
  const { files, removed, unopened, unused, problems } = await planExport({
    from,
    to,
    zones: args.operands.map(parseZoneName),
    keyring: new Secrets(rawInputsOf(args, ['private-keys'])).keyring({ usesNoToken: true }),
    now: clock(),
  });
  const written = files.map(({ path }) => path);
  if (args.has('--dry-run')) printLines(wouldChange(written, removed));
  else {
    updateTarget(to, { files, removed });
    printLines([...written.map((path) => `wrote ${path}`), ...removed.map((path) => `removed ${path}`)]);
  }
  for (const { message } of unused) warn(message);
  for (const key of unopened) (isNeeded(key) ? printError : warn)(describe(key));
  for (const { error, zones } of problems) printError(`${error.message} Nothing was exported for ${listed(zones)}`);
  if (problems.length > 0) return EXIT.badInput;
  return unopened.some(isNeeded) ? EXIT.failed : EXIT.passed;
}
