// Files in the age format (age-encryption.org/v1). The library's messages may quote an identity, so none is passed on.
import { at, KeysetError, type Place } from '../base/error.ts';
import { cleanText, decodeText } from '../base/text.ts';

/** How an identity starts: age's own, its post-quantum one, or a plugin's. */
export const IDENTITY_START = /AGE-(?:SECRET-KEY-(?:PQ-)?|PLUGIN-[A-Z0-9-]+-)1/i;

const BECH32 = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const BECH32_GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
/** The kinds of recipient that the library has, each with its number of characters after the separator. */
const RECIPIENTS = new Map([
  ['age', 58],
  ['age1pq', 1952],
  ['age1tag', 59],
  ['age1tagpq', 2005],
]);
const BINARY_START = 'age-encryption.org/';

/** BIP 173. The library checks it too, but loads too late for an input that must be refused before any work. */
function hasChecksum(prefix: string, data: string): boolean {
  const codes = [...Buffer.from(prefix)];
  const words = Array.from(data, (letter) => BECH32.indexOf(letter));
  const values = [...codes.map((code) => code >> 5), 0, ...codes.map((code) => code & 31), ...words];
  const step = (sum: number, value: number): number =>
    BECH32_GENERATOR.reduce(
      (next, term, bit) => ((sum >> (25 + bit)) & 1 ? next ^ term : next),
      ((sum & 0x1ffffff) << 5) ^ value,
    );
  return !words.includes(-1) && values.reduce(step, 1) === 1;
}

function bech32Parts(text: string): [prefix: string, data: string] {
  const separator = text.lastIndexOf('1');
  return [text.slice(0, Math.max(separator, 0)), text.slice(separator + 1)];
}

/** Errors quote nothing, since the text may be a secret in the wrong place. */
function parseRecipient(text: string): string {
  const remedy = 'Give the age1… line that age-keygen -y prints.';
  if (IDENTITY_START.test(text))
    throw new KeysetError(`This is an age identity, which is secret, where its recipient belongs. ${remedy}`);
  if (/^(ssh-|ecdsa-|sk-)/.test(text)) throw new KeysetError(`SSH keys are not supported as recipients. ${remedy}`);
  if (!text.startsWith('age1')) throw new KeysetError(`This is not an age recipient. ${remedy}`);
  const [prefix, data] = bech32Parts(text);
  const whole = hasChecksum(prefix, data);
  if (whole && !RECIPIENTS.has(prefix))
    throw new KeysetError(`This recipient needs an age plugin, and plugins are not supported. ${remedy}`);
  if (!whole || RECIPIENTS.get(prefix) !== data.length)
    throw new KeysetError('The age recipient is mistyped or cut short. Copy it again, whole.');
  return text;
}

/** As in age's own files of recipients, # starts a comment. Commas, spaces and YAML's dashes may part them too. */
export function parseRecipients(text: string, file: string): string[] {
  const recipients = cleanText(text)
    .split(/\r\n?|\n/)
    .flatMap((line, index) => {
      const words = line.replace(/^\s*- |(^|\s)#.*/g, '').match(/[^\s,]+/g) ?? [];
      return at({ file, line: index + 1 }, () => words.map(parseRecipient));
    });
  return [...new Set(recipients)];
}

export function parseIdentity(text: string, place: Place): string {
  if (/^AGE-PLUGIN-/i.test(text)) {
    throw new KeysetError(
      'This identity needs an age plugin, and plugins are not supported. Give one that age-keygen made.',
      place,
    );
  }
  const [prefix, data] = bech32Parts(text.toLowerCase());
  if (data.length !== 58 || !hasChecksum(prefix, data))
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
