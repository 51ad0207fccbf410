// The public half of an age key.
import { bech32 } from '@scure/base';
import { at, KeysetError } from '../base/error.ts';
import { cleanText } from '../base/text.ts';

/** The kinds of recipient that the library has, each with the number of Bech32 characters that its key takes. */
const RECIPIENTS = new Map(Object.entries({ age: 52, age1pq: 1946, age1tag: 53, age1tagpq: 1999 }));

/** Errors quote nothing, since the text may be a secret in the wrong place. */
function parseRecipient(text: string): string {
  const remedy = 'Give the age1… line that age-keygen -y prints.';
  if (/AGE-(SECRET-KEY|PLUGIN)-/i.test(text))
    throw new KeysetError(`This is an age identity, which is secret, where its recipient belongs. ${remedy}`);
  if (/^(ssh-|ecdsa-|sk-)/.test(text)) throw new KeysetError(`SSH keys are not supported as recipients. ${remedy}`);
  if (!text.startsWith('age1')) throw new KeysetError(`This is not an age recipient. ${remedy}`);
  // The age library checks this too, but loads too late for an input that must be refused before any work.
  const decoded = bech32.decodeUnsafe(text, false);
  if (decoded && !RECIPIENTS.has(decoded.prefix))
    throw new KeysetError(`This recipient needs an age plugin, and plugins are not supported. ${remedy}`);
  if (!decoded || RECIPIENTS.get(decoded.prefix) !== decoded.words.length)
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
