// The public half of an age key, and the Bech32 encoding that both halves have.
import { at, KeysetError } from '../base/error.ts';
import { cleanText } from '../base/text.ts';

const BECH32 = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const BECH32_GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
/** The kinds of recipient that the library has, each with its number of characters after the separator. */
const RECIPIENTS = new Map([
  ['age', 58],
  ['age1pq', 1952],
  ['age1tag', 59],
  ['age1tagpq', 2005],
]);

/** BIP 173. The library checks it too, but loads too late for an input that must be refused before any work. */
export function hasChecksum(prefix: string, data: string): boolean {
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

export function bech32Parts(text: string): { prefix: string; data: string } {
  const separator = text.lastIndexOf('1');
  return { prefix: text.slice(0, Math.max(separator, 0)), data: text.slice(separator + 1) };
}

/** Errors quote nothing, since the text may be a secret in the wrong place. */
function parseRecipient(text: string): string {
  const remedy = 'Give the age1… line that age-keygen -y prints.';
  if (/AGE-(SECRET-KEY|PLUGIN)-/i.test(text))
    throw new KeysetError(`This is an age identity, which is secret, where its recipient belongs. ${remedy}`);
  if (/^(ssh-|ecdsa-|sk-)/.test(text)) throw new KeysetError(`SSH keys are not supported as recipients. ${remedy}`);
  if (!text.startsWith('age1')) throw new KeysetError(`This is not an age recipient. ${remedy}`);
  const { prefix, data } = bech32Parts(text);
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
