import { KeysetError } from '../base/error.ts';
import { parseInteger } from '../base/text.ts';
import { clock } from '../base/time.ts';
import { algorithmOf, ECDSAP256SHA256 } from '../crypto/algorithms.ts';
import { keyBits } from '../crypto/public-key.ts';
import { VERSION } from '../config/version.ts';
import { DH, HMAC_ALGORITHMS, isTsig } from '../crypto/key-algorithms.ts';
import { generateInFile, generateInToken, holdsNoKey, type KeyParameters, writeNullKey } from '../custody/new-key.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { Arguments, flag, formatUsage } from '../config/flags.ts';
import { NEW_KEY_FLAGS, parseAlgorithm, printNewKey, templateOf, tokenOf } from './new-key.ts';
import { print, printError } from '../system/terminal.ts';

const IDLE_FLAGS = ['-r', '-e', '-z', '-m'];

const USAGE = {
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
    flag('-r', 'DEVICE', ''),
    flag('-e', '', ''),
    flag('-z', '', ''),
    flag('-m', 'WHAT', ''),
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
    bits,
    dhGenerator: generator === undefined ? undefined : Number(generator),
    macBits: hmac && parseInteger(args.last('-d') ?? '0', hmac.bits, 'The MAC length (-d)'),
  };
}

export async function keygen(words: string[]): Promise<number> {
  const args = new Arguments(words, USAGE.flags);
  if (args.has('--help')) return print(formatUsage(USAGE));
  if (args.has('-V')) return print(`dnssec-keyset keygen ${VERSION}\n`);
  for (const name of IDLE_FLAGS)
    if (args.has(name) && !args.has('-q')) printError(`note: ${name} is accepted, and does nothing.`);
  const predecessor = predecessorOf(args);
  const algorithm = predecessor?.key.algorithm ?? parseAlgorithm(args) ?? ECDSAP256SHA256;
  if (!algorithmOf(algorithm) && (predecessor ?? !isTsig(algorithm)))
    throw new KeysetError(
      'A successor cannot be made for a key of this algorithm. Make a key with -a, and roll to it.',
    );
  const template = templateOf(args, algorithm, predecessor, clock());
  const bits = predecessor
    ? keyBits(predecessor.key)
    : args.has('-b')
      ? parseInteger(args.last('-b'), 65535, 'The size (-b)')
      : undefined;
  if (holdsNoKey(template.flags)) {
    if (bits !== 0) throw new KeysetError('A NOAUTHCONF record holds no key. Add -b 0.');
    return printNewKey(writeNullKey(template, algorithm));
  }
  const parameters = parametersOf(args, algorithm, bits);
  const uri = args.last('--pkcs11-uri');
  if (uri !== undefined) return printNewKey(await generateInToken(template, parameters, tokenOf(args, uri)));
  const written = await generateInFile(template, parameters);
  if (args.has('-E')) printError('note: without --pkcs11-uri, the key is made in a file and not in a token.');
  return printNewKey(written);
}
