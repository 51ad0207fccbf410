// Files in the age format (age-encryption.org/v1). The library's messages may quote an identity, so none is passed on.
import { bech32 } from '@scure/base';
import { KeysetError, type Place } from '../base/error.ts';
import { decodeText } from '../base/text.ts';
import { readChunks } from '../system/files.ts';

/** How an identity starts: age's own, its post-quantum one, or a plugin's. */
export const IDENTITY_START = /AGE-(?:SECRET-KEY-(?:PQ-)?|PLUGIN-[A-Z0-9-]+-)1/i;

const BINARY_START = 'age-encryption.org/';

/** Without an identity, only the start of a file can be checked. */
export function startsAsAgeFile(file: string): boolean {
  const [first = Buffer.alloc(0)] = readChunks(file);
  const text = decodeText(first).trimStart();
  return text.startsWith(BINARY_START) || text.startsWith('-----BEGIN AGE ENCRYPTED FILE-----');
}

export function parseIdentity(text: string, place: Place): string {
  if (/^AGE-PLUGIN-/i.test(text)) {
    throw new KeysetError(
      'This identity needs an age plugin, and plugins are not supported. Give one that age-keygen made.',
      place,
    );
  }
  if (bech32.decodeUnsafe(text.toLowerCase(), false)?.words.length !== 52)
    throw new KeysetError('The age identity is mistyped or cut short. Copy it again, whole.', place);
  return text.toUpperCase();
}

/** In ASCII armour, which survives git's and editors' handling of line ends. */
export async function encrypt(text: string, recipients: readonly string[]): Promise<string> {
  const { Encrypter, armor } = await import('age-encryption');
  try {
    const encrypter = new Encrypter();
    for (const recipient of recipients) encrypter.addRecipient(recipient);
    return armor.encode(await encrypter.encrypt(text));
  } catch {
    throw new KeysetError('A recipient is not a usable public key. Give the age1… line that age-keygen -y prints.', {
      file: 'encrypt-to',
    });
  }
}

/** Takes an armoured or a binary file. Undefined where it is for none of the identities. */
export async function decrypt(bytes: Buffer, identities: readonly string[], file: string): Promise<string | undefined> {
  const { Decrypter, armor } = await import('age-encryption');
  try {
    const decrypter = new Decrypter();
    for (const identity of identities) decrypter.addIdentity(identity);
    const isBinary = bytes.toString('latin1', 0, BINARY_START.length) === BINARY_START;
    const sealed = isBinary ? bytes : armor.decode(decodeText(bytes).replace(/\s*[\r\n]\s*/g, '\n'));
    return decodeText(Buffer.from(await decrypter.decrypt(sealed)));
  } catch (error) {
    if (error instanceof Error && error.message.startsWith('no identity matched')) return undefined;
    throw new KeysetError("The file is damaged, or is not an age file. Restore it from git's history.", { file });
  }
}
