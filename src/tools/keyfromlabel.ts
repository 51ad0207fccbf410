import { KeysetError } from '../base/error.ts';
import { clock } from '../base/time.ts';
import { Arguments, flag, flagsOf, formatUsage } from '../config/flags.ts';
import { VERSION } from '../config/version.ts';
import { algorithmOf, describeAlgorithm } from '../crypto/algorithms.ts';
import { sizeFault } from '../crypto/public-key.ts';
import { labelFields, pairOf } from '../custody/new-key.ts';
import { withToken } from '../custody/tool-token.ts';
import { pairName, tagsOfKey } from '../records/key-file.ts';
import { pairsIn, tagsInUse } from '../system/key-folder.ts';
import { print } from '../system/terminal.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { holdsNoKey, NEW_KEY_FLAGS, parseAlgorithm, templateOf, tokenOf, writeNewKey } from './new-key.ts';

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

/** A token does not say which hash an RSA key is for. */
function algorithmInToken(found: number, algorithm = found): number {
  if (algorithm === found || [algorithm, found].every((number) => algorithmOf(number)?.family === 'rsa'))
    return algorithm;
  throw new KeysetError(
    `The key in the token is for ${describeAlgorithm(found)}, not ${describeAlgorithm(algorithm)}. Leave out -a, or name another key.`,
  );
}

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
  if (holdsNoKey(template.flags))
    throw new KeysetError('A NOAUTHCONF record holds no key, so it cannot stand for one in a token.');
  const taken = tagsInUse(template.folder, template.owner);
  return withToken(token, async (inToken) => {
    const found = await inToken.find();
    const key = { algorithm: algorithmInToken(found.algorithm, algorithm), publicKey: found.publicKey };
    const fault = sizeFault(key);
    if (fault !== undefined) throw new KeysetError(`The key in the token cannot be used: ${fault}.`);
    const pair = pairOf(template, key, labelFields(key, inToken.label));
    if (pairsIn(template.folder, template.owner).includes(pairName(pair.key)))
      throw new KeysetError(`${pairName(pair.key)} already exists. Change its dates with settime.`);
    if (!args.has('-y') && tagsOfKey(pair.key).some((tag) => taken.has(tag)))
      throw new KeysetError(
        `The tag ${pair.key.keyTag} collides with another key's, or would once either is revoked. Use another key, or -y if neither will be revoked.`,
      );
    return writeNewKey(pair, predecessor, args);
  });
}
