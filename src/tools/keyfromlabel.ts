import { KeysetError } from '../base/error.ts';
import { clock } from '../base/time.ts';
import { VERSION } from '../config/version.ts';
import { adoptFromToken } from '../custody/new-key.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { Arguments, flag, flagsOf, formatUsage } from '../config/flags.ts';
import { NEW_KEY_FLAGS, parseAlgorithm, printNewKey, templateOf, tokenOf } from './new-key.ts';
import { print } from '../system/terminal.ts';

const USAGE = {
  synopsis: 'keyfromlabel -l LABEL [options] NAME',
  about: `Makes key files for a key that stays in a PKCS#11 token. The PIN comes from PKCS11_PIN or the URI.\n${DATE_FORMS}`,
  flags: [
    flag('-l', 'LABEL', 'The key, as an RFC 7512 URI or a plain label.'),
    flag('-a', 'ALGORITHM', 'Checked against the key. Without it, the key decides, and an RSA key is RSASHA256.'),
    flag('-y', '', "Allow a tag that collides with another key's once either is revoked."),
    ...flagsOf(['softhsm-token']),
    ...NEW_KEY_FLAGS,
  ],
  example: "keyfromlabel -l 'pkcs11:token=dns;object=ksk' -f KSK example.com",
};

export async function keyfromlabel(words: string[]): Promise<number> {
  const args = new Arguments(words, USAGE.flags);
  if (args.has('--help')) return print(formatUsage(USAGE));
  if (args.has('-V')) return print(`dnssec-keyset keyfromlabel ${VERSION}\n`);
  const label = args.last('-l');
  if (label === undefined) throw new KeysetError('Name the key with -l. See --help.');
  const predecessor = predecessorOf(args);
  const algorithm = predecessor?.key.algorithm ?? parseAlgorithm(args);
  const template = templateOf(args, algorithm, predecessor, clock());
  const token = { ...tokenOf(args, label), softhsmToken: args.last('--softhsm-token') };
  return printNewKey(await adoptFromToken(template, token, { algorithm, allowCollision: args.has('-y') }));
}
