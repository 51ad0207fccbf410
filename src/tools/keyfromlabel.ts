import { KeysetError } from '../base/error.ts';
import { type Arguments, flag, flagsOf } from '../config/flags.ts';
import { describeAlgorithm } from '../crypto/algorithms.ts';
import { sizeFault } from '../crypto/public-key.ts';
import { withToken } from '../custody/inputs.ts';
import { labelFields, pairOf } from '../custody/new-key.ts';
import { isSameKind } from '../pkcs11/pairing.ts';
import { pairName, tagsOfKey } from '../records/key-file.ts';
import { pairsIn, tagsInUse } from '../system/key-folder.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { holdsNoKey, NEW_KEY_FLAGS, parseAlgorithm, templateOf, tokenOf, writeNewKey } from './new-key.ts';

export const USAGE = {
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

export async function main(args: Arguments): Promise<number> {
  const label = args.last('-l');
  if (label === undefined) throw new KeysetError('Name the key with -l. See --help.');
  const predecessor = predecessorOf(args);
  const algorithm = predecessor?.key.algorithm ?? parseAlgorithm(args);
  const template = templateOf(args, algorithm, predecessor);
  if (holdsNoKey(template.flags))
    throw new KeysetError('A NOAUTHCONF record holds no key, so it cannot stand for one in a token.');
  const taken = tagsInUse(template.folder, template.owner);
  return withToken(label, tokenOf(args), async (inToken) => {
    const found = await inToken.find();
    const key = { algorithm: algorithm ?? found.algorithm, publicKey: found.publicKey };
    if (!isSameKind(key.algorithm, found.algorithm))
      throw new KeysetError(
        `The key in the token is for ${describeAlgorithm(found.algorithm)}, not ${describeAlgorithm(key.algorithm)}. Leave out -a, or name another key.`,
      );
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
