import { KeysetError } from '../base/error.ts';
import { clock } from '../base/time.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { sizeFault } from '../crypto/public-key.ts';
import { VERSION } from '../job/version.ts';
import { Tokens } from '../keys/token/tokens.ts';
import { parseUri } from '../keys/token/uri.ts';
import { pairName, pairsIn, tagsInUse, tagsOfKey } from '../keyset/key-pair.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { Arguments, flag, flagsOf, formatUsage } from './flags.ts';
import {
  keyOf,
  labelFields,
  NEW_KEY_FLAGS,
  NO_KEY,
  parseAlgorithm,
  templateOf,
  tokenSettingsOf,
  writeNewKey,
} from './new-key.ts';
import { print } from './terminal.ts';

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
  const uri = parseUri(label);
  const predecessor = predecessorOf(args);
  const asked = predecessor?.key.algorithm ?? parseAlgorithm(args);
  const template = templateOf(args, asked, predecessor, clock());
  if ((template.record.flags & NO_KEY) === NO_KEY)
    throw new KeysetError('A NOAUTHCONF record holds no key, so it cannot stand for one in a token.');
  const { folder, record } = template;
  const taken = tagsInUse(folder, record.owner);

  const tokens = new Tokens({ ...tokenSettingsOf(args, uri), softhsmToken: args.last('--softhsm-token') });
  const found = await tokens.find(uri).finally(() => tokens.close());
  const algorithm = asked ?? found.algorithm;
  if (
    algorithm !== found.algorithm &&
    ![algorithm, found.algorithm].every((number) => algorithmOf(number)?.family === 'rsa')
  ) {
    throw new KeysetError(
      `The key in the token is for ${describeAlgorithm(found.algorithm)}, not ${describeAlgorithm(algorithm)}. Leave out -a, or name another key.`,
    );
  }
  const key = keyOf(template, algorithm, found.publicKey);
  const fault = sizeFault(key);
  if (fault !== undefined) throw new KeysetError(`The key in the token cannot be used: ${fault}.`);
  if (pairsIn(folder, record.owner).includes(pairName(key)))
    throw new KeysetError(`${pairName(key)} already exists. Change its dates with settime.`);
  if (!args.has('-y') && tagsOfKey(key).some((tag) => taken.has(tag))) {
    throw new KeysetError(
      `The tag ${key.keyTag} collides with another key's, or would once either is revoked. Use another key, or -y if neither will be revoked.`,
    );
  }
  return writeNewKey(template, key, labelFields(key, label, uri));
}
