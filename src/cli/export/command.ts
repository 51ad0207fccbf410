import { isolate, KeysetError, type Problem } from '../../base/error.ts';
import { groupBy, listed } from '../../base/lists.ts';
import { quoted } from '../../base/text.ts';
import { clock } from '../../base/time.ts';
import { type Arguments, DRY_RUN, flag, HELP } from '../../config/flags.ts';
import { fitsNothing } from '../../crypto/naming.ts';
import { keyPairId } from '../../crypto/public-key.ts';
import { Secrets } from '../../custody/inputs.ts';
import { type KeyPair, readKeyPair } from '../../custody/key-pair.ts';
import { type Name, parseZoneName } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { EXIT } from '../../report/outcome.ts';
import { printError, printLines, warn } from '../../system/terminal.ts';
import { workingTree } from '../../system/tree.ts';
import { KEYSET_PREFIX, kindOfName, zoneOfName } from '../../zone/file-names.ts';
import { exportZone, type Unopened } from './pairs.ts';
import { refuseTarget, updateTarget } from './target.ts';

export const USAGE = {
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

/** Throws for a damaged file whose zone is not known, since that concerns every zone. */
async function readSource(from: string): Promise<{ source: KeyPair[]; unread: Problem[] }> {
  const names = [...workingTree().list(from).keys()].filter((name) => kindOfName(name, KEYSET_PREFIX) === 'key');
  const pairs: KeyPair[] = [];
  const unread: Problem[] = [];
  for (const name of names.sort())
    await isolate(unread, [zoneOfName(name) ?? []].flat(), () => pairs.push(readKeyPair(name, from)));
  const ownerless = unread.find(({ zones }) => zones.length === 0);
  if (ownerless) throw ownerless.error;
  // A KEY record (TSIG or SIG(0)) is no zone key.
  return { source: pairs.filter(({ key }) => key.type === TYPE.DNSKEY), unread };
}

export async function main(args: Arguments): Promise<number> {
  const from = folderOf(args, '--keys');
  const to = folderOf(args, '--to');
  const asked = args.operands.map(parseZoneName);
  const keyring = new Secrets({}, ['private-keys']).keyring({ usesNoToken: true });
  refuseTarget(from, to);
  const job = { to, keyring, given: await keyring.openGiven([]), now: clock() };
  const { source, unread } = await readSource(from);
  const byZone = groupBy(source, ({ key }) => key.owner);
  const present = new Set([...byZone.keys(), ...unread.flatMap(({ zones }) => zones)]);
  const missing = asked.find((zone) => !present.has(zone));
  if (missing !== undefined || present.size === 0)
    throw new KeysetError(
      `${quoted(from)} has no K${missing ?? ''}*.key file of a zone key. Check --keys and the zones.`,
    );

  const wanted = new Set(asked.length > 0 ? asked : present);
  // The target's files of a zone that has a problem are left as they are.
  const problems = unread.filter(({ zones }) => zones.some((zone) => wanted.has(zone)));
  const ready = new Map<Name, KeyPair[]>();
  const unopened: Unopened[] = [];
  for (const zone of wanted) {
    if (unread.some(({ zones }) => zones.includes(zone))) continue;
    await isolate(problems, [zone], async () => {
      const result = await exportZone(byZone.get(zone) ?? [], job);
      ready.set(zone, result.pairs);
      unopened.push(...result.unopened);
    });
  }
  printLines(updateTarget(to, ready, args.has('--dry-run')));

  // A rollover removes a key's files, so a given key that fits none must not stop the signer.
  const strays = job.given.filter((one) => !source.some(({ key }) => keyPairId(key) === keyPairId(one)));
  if (unread.length === 0) for (const one of strays) warn(fitsNothing(one, one.place).message);
  for (const { message, isNeeded } of unopened) (isNeeded ? printError : warn)(message);
  for (const { error, zones } of problems) printError(`${error.message} Nothing was exported for ${listed(zones)}`);
  if (problems.length > 0) return EXIT.badInput;
  return unopened.some(({ isNeeded }) => isNeeded) ? EXIT.failed : EXIT.passed;
}
