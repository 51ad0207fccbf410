import { KeysetError } from '../base/error.ts';
import { parseInteger } from '../base/text.ts';
import { type Arguments, flag } from '../config/flags.ts';
import {
  algorithmOf,
  DH,
  ECDSAP256SHA256,
  HMAC_ALGORITHMS,
  isTsig,
  keyAlgorithmName,
  type KeyParameters,
  keySize,
} from '../crypto/algorithms.ts';
import { keyBits } from '../crypto/public-key.ts';
import { withToken } from '../custody/inputs.ts';
import type { KeyPair } from '../custody/key-pair.ts';
import { makeKey, pairOf } from '../custody/new-key.ts';
import type { InToken } from '../custody/token/tokens.ts';
import { tagsInUse } from '../system/key-folder.ts';
import { printError, printLines } from '../system/terminal.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { holdsNoKey, NEW_KEY_FLAGS, parseAlgorithm, templateOf, tokenOf, writeNewKey } from './new-key.ts';

const IDLE_FLAGS = { '-r': 'DEVICE', '-e': '', '-z': '', '-m': 'WHAT' };

export const USAGE = {
  synopsis: 'keygen [options] NAME',
  about: `Makes a key pair in BIND's format, and prints the name of its files.\n${DATE_FORMS}`,
  flags: [
    flag(
      '-a',
      'ALGORITHM',
      'ECDSAP256SHA256 (the default), ECDSAP384SHA384, ED25519, ED448, RSASHA256 or RSASHA512. Retired: RSASHA1, NSEC3RSASHA1, RSAMD5, DSA, NSEC3DSA, ECCGOST, DH. For TSIG: HMAC-MD5, HMAC-SHA1, -SHA224, -SHA256, -SHA384 or -SHA512.',
    ),
    flag(
      '-b',
      'BITS',
      'The size. RSA: 1024 to 4096, by default 2048. DSA: 512 to 1024. DH: 512 to 4096. HMAC: 1 to 512.',
    ),
    flag('--pkcs11-uri', 'URI', 'Make the pair inside this token, not extractable. The PIN comes from PKCS11_PIN.'),
    flag('-g', 'NUMBER', 'The generator of a DH key: 2 or 5.'),
    flag('-d', 'BITS', 'For an HMAC key: cut MACs to this length.'),
    flag('-q', '', 'Leave out notes.'),
    ...Object.entries(IDLE_FLAGS).map(([name, value]) => flag(name, value, '')),
    ...NEW_KEY_FLAGS,
  ],
  example: 'keygen -f KSK -K dns/keys example.com',
};

function parametersOf(args: Arguments, algorithm: number, bits: number | undefined): KeyParameters {
  const generator = args.last('-g');
  if (generator !== undefined && (algorithm !== DH || !/^[25]$/.test(generator)))
    throw new KeysetError('-g is for DH keys only, and must be 2 or 5.');
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  return {
    algorithm,
    bits: keySize(algorithm, bits),
    dhGenerator: generator === undefined ? undefined : Number(generator),
    macBits: hmac && parseInteger(args.last('-d') ?? '0', hmac.bits, 'The MAC length (-d)'),
  };
}

export async function main(args: Arguments): Promise<number> {
  for (const name of Object.keys(IDLE_FLAGS))
    if (args.has(name) && !args.has('-q')) printError(`note: ${name} is accepted, and does nothing.`);
  const predecessor = predecessorOf(args);
  const algorithm = predecessor?.key.algorithm ?? parseAlgorithm(args) ?? ECDSAP256SHA256;
  if (!algorithmOf(algorithm) && (predecessor ?? !isTsig(algorithm)))
    throw new KeysetError(
      'A successor cannot be made for a key of this algorithm. Make a key with -a, and roll to it.',
    );
  const template = templateOf(args, algorithm, predecessor);
  const size = predecessor ? undefined : args.last('-b');
  const bits =
    size === undefined ? predecessor && keyBits(predecessor.key) : parseInteger(size, 65535, 'The size (-b)');
  const withoutKey = (): KeyPair => pairOf(template, { algorithm, publicKey: Buffer.alloc(0) }, new Map());
  if (holdsNoKey(template.flags)) {
    if (bits !== 0) throw new KeysetError('A NOAUTHCONF record holds no key. Add -b 0.');
    return writeNewKey(withoutKey(), predecessor, args);
  }
  const parameters = parametersOf(args, algorithm, bits);
  const make = async (inToken?: InToken): Promise<number> => {
    const taken = tagsInUse(template.folder, template.owner);
    if (args.has('--dry-run')) {
      await inToken?.checkNew(algorithm);
      const where = inToken ? ` in the token, as ${inToken.label}` : '';
      // The tag is not known until the key is made.
      const pair = withoutKey();
      printLines([`would make a key of ${keyAlgorithmName(algorithm)} for ${template.owner}${where}`]);
      return writeNewKey({ ...pair, path: pair.path.replace(/\d{5}$/, 'NNNNN') }, predecessor, args);
    }
    const { pair, discard } = await makeKey(template, parameters, taken, inToken);
    try {
      return writeNewKey(pair, predecessor, args);
    } catch (error) {
      // Nothing would lead to a key in a token that has no files.
      await discard?.();
      throw error;
    }
  };
  const uri = args.last('--pkcs11-uri');
  if (uri !== undefined && isTsig(algorithm)) throw new KeysetError('DH and HMAC keys cannot be made in a token.');
  if (uri !== undefined) return withToken(uri, tokenOf(args), make);
  if (predecessor?.half?.isInToken)
    throw new KeysetError(
      'The predecessor is in a token, and its successor would be in a file. Name the new key with --pkcs11-uri.',
    );
  if (args.has('-E')) printError('note: without --pkcs11-uri, the key is made in a file and not in a token.');
  return make();
}
