import { KeysetError } from '../base/error.ts';
import { parseInteger } from '../base/text.ts';
import { clock } from '../base/time.ts';
import { algorithmOf, ECDSAP256SHA256, MAX_RSA_BITS } from '../crypto/algorithms.ts';
import { generateDhKey, generateHmacKey, generateSigningKey, type NewKey } from '../crypto/generate.ts';
import { keyBits } from '../crypto/public-key.ts';
import { VERSION } from '../job/version.ts';
import { Tokens } from '../keys/token/tokens.ts';
import { parseUri } from '../keys/token/uri.ts';
import { HMAC_ALGORITHMS, tagsInUse, tagsOfKey } from '../keyset/key-pair.ts';
import { type Dnskey, RSAMD5 } from '../records/dnskey.ts';
import { DATE_FORMS, predecessorOf } from './dates.ts';
import { Arguments, flag, formatUsage } from './flags.ts';
import {
  DH,
  isTsig,
  keyOf,
  labelFields,
  NEW_KEY_FLAGS,
  NO_KEY,
  parseAlgorithm,
  type Template,
  templateOf,
  tokenSettingsOf,
  writeNewKey,
} from './new-key.ts';
import { print, printError } from './terminal.ts';

const MOST_TRIES = 1000;
const IDLE_FLAGS = ['-r', '-e', '-z', '-m'];

const USAGE = {
  synopsis: 'keygen [options] NAME',
  about: `Makes a key pair in BIND's format, and prints the name of its files.\n${DATE_FORMS}`,
  flags: [
    flag(
      '-a',
      'ALGORITHM',
      'ECDSAP256SHA256 (the default), ECDSAP384SHA384, ED25519, ED448, RSASHA256 or RSASHA512. Retired: RSASHA1, NSEC3RSASHA1, RSAMD5, DSA, NSEC3DSA, DH. For TSIG: HMAC-MD5, HMAC-SHA1, -SHA224, -SHA256, -SHA384 or -SHA512.',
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

function sizeOf(algorithm: number, asked: number | undefined): number {
  const family = algorithmOf(algorithm)?.family;
  if (family === 'ecdsa' || family === 'eddsa') return 0;
  const hmac = HMAC_ALGORITHMS.get(algorithm);
  const [least, usual, most] = hmac
    ? [1, hmac.bits, 512]
    : family === 'dsa'
      ? [512, 1024, 1024]
      : algorithm === DH
        ? [512, undefined, 4096]
        : [algorithm === RSAMD5 ? 512 : 1024, 2048, MAX_RSA_BITS];
  const bits = asked ?? usual ?? 0;
  if (bits < least || bits > most || (family === 'dsa' && bits % 64 !== 0)) {
    throw new KeysetError(
      `For this algorithm, -b must be from ${least} to ${most}${family === 'dsa' ? ', in steps of 64' : ''}.`,
    );
  }
  return bits;
}

function generatorOf(args: Arguments, algorithm: number, bits: number): () => NewKey | Promise<NewKey> {
  const signing = algorithmOf(algorithm);
  const generator = args.last('-g');
  if (generator !== undefined && (algorithm !== DH || !/^[25]$/.test(generator)))
    throw new KeysetError('-g is for DH keys only, and must be 2 or 5.');
  if (signing) return () => generateSigningKey(signing, bits);
  if (algorithm === DH) return () => generateDhKey(bits, generator === undefined ? undefined : Number(generator));
  const macBits = parseInteger(
    args.last('-d') ?? '0',
    HMAC_ALGORITHMS.get(algorithm)?.bits ?? 0,
    'The MAC length (-d)',
  );
  return () => generateHmacKey(bits, macBits);
}

/** Makes keys until one has tags that no other key of the name has, revoked or not. */
async function freshKey<T extends { publicKey: Buffer }>(
  template: Template,
  algorithm: number,
  make: () => T | Promise<T>,
  discard?: (made: T) => Promise<unknown>,
): Promise<[Dnskey, T]> {
  const taken = tagsInUse(template.folder, template.record.owner);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const made = await make();
    const key = keyOf(template, algorithm, made.publicKey);
    if (!tagsOfKey(key).some((tag) => taken.has(tag))) return [key, made];
    await discard?.(made);
  }
  throw new KeysetError('No key with a free tag was found. Move old key files out of the folder.');
}

async function generateInToken(
  args: Arguments,
  label: string,
  template: Template,
  algorithm: number,
  bits: number,
): Promise<number> {
  if (isTsig(algorithm)) throw new KeysetError('DH and HMAC keys cannot be made in a token.');
  const uri = parseUri(label);
  const tokens = new Tokens(tokenSettingsOf(args, uri));
  try {
    const [key, made] = await freshKey(
      template,
      algorithm,
      () => tokens.generate(uri, algorithm, bits),
      ({ destroy }) => destroy(),
    );
    try {
      return writeNewKey(template, key, labelFields(key, label, uri));
    } catch (error) {
      await made.destroy();
      throw error;
    }
  } finally {
    await tokens.close();
  }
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
  const asked = predecessor
    ? keyBits(predecessor.key)
    : args.has('-b')
      ? parseInteger(args.last('-b'), 65535, 'The size (-b)')
      : undefined;
  if ((template.record.flags & NO_KEY) === NO_KEY) {
    if (asked !== 0) throw new KeysetError('A NOAUTHCONF record holds no key. Add -b 0.');
    return writeNewKey(template, keyOf(template, algorithm, Buffer.alloc(0)), new Map());
  }
  const bits = sizeOf(algorithm, asked);
  const generate = generatorOf(args, algorithm, bits);
  const label = args.last('--pkcs11-uri');
  if (label !== undefined) return generateInToken(args, label, template, algorithm, bits);
  if (predecessor?.privateLines?.some((line) => /^\s*Label:/i.test(line))) {
    throw new KeysetError(
      'The predecessor is in a token, and its successor would be in a file. Name the new key with --pkcs11-uri.',
    );
  }
  if (args.has('-E')) printError('note: without --pkcs11-uri, the key is made in a file and not in a token.');
  const [key, { fields }] = await freshKey(template, algorithm, generate);
  return writeNewKey(template, key, fields);
}
