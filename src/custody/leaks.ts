// Finds secrets where none belongs: in an input that is not for them, and in a file that is committed or about to be.
import { existsSync } from 'node:fs';
import { KeysetError, type Place } from '../base/error.ts';
import { BASE64_START, isBareKey, KEY_MARK, PIN_MARK } from '../base/secrets.ts';
import { decodeLines, itemsOf } from '../base/text.ts';
import { chunksOf, readChunks } from '../system/files.ts';
import { decodeLabel, FORMAT_FIELD } from './private-file.ts';
import { SECRET, SECRET_FIELDS } from './private-key.ts';
import { WHOLE_IDENTITY } from './secret.ts';

/** These are for secrets, and their errors quote nothing. */
const FOR_SECRETS = ['private-keys', 'pkcs11-pin', 'tsig-key', 'github-token', 'softhsm-token', 'encrypt-to'];
/** These may hold a PKCS#11 URI with its PIN. -l is keyfromlabel's. */
const FOR_URIS = ['pkcs11-uri', '-l', 'ds-command'];

/** A whole line of a workflow or an .env file that gives this tool a literal PIN. */
const PIN_SETTING = /^\s*(export )?(PKCS11_PIN|pkcs11-pin)(=|: +)["']?\w[\w!@+./-]{3,}["']?\s*$/;
const PEM_START = /-----BEGIN [A-Z ]*PRIVATE KEY-----(\s|\\[rn])*(Proc-Type|[A-Za-z0-9+/]{40})/;
/** An HMAC key's field has too common a name to count outside a .private file. */
const FIELD_NAMES = SECRET_FIELDS.filter((name) => name !== SECRET.hmac).join('|');
const SECRET_LINE = new RegExp(`(?:^|[\\s"']|\\\\n)(?:${FIELD_NAMES.replace(/[()]/g, '\\$&')}): ?[A-Za-z0-9+/]{24}`);

export function looksLikeSecret(name: string, value: string): boolean {
  if (KEY_MARK.test(value) || BASE64_START.test(value)) return true;
  if (PIN_MARK.test(value) && !FOR_URIS.includes(name)) return true;
  // A trust anchor's public key may stand on a line of its own.
  if (name === 'trust-anchor' && /\S\s+\d+\s/.test(value)) return false;
  return itemsOf(value).some((item) => isBareKey(item) && !existsSync(item));
}

/** It runs before anything uses an input or a flag, so no message, path or query can hold one of the run's `secrets`. */
export function refuseMisplaced(name: string, value: string, secrets: readonly string[]): void {
  if (FOR_SECRETS.includes(name)) return;
  if (!looksLikeSecret(name, value) && !itemsOf(value).some((item) => secrets.includes(item))) return;
  throw new KeysetError(
    'This may be a secret, so it is neither used nor shown. Give a private key or an age identity as private-keys, and a PIN as pkcs11-pin.',
    { file: name },
  );
}

/** Whether a file's text holds a private key, an age identity or a PIN, and on which line. */
export function findSecret(lines: Iterable<string>): { line: number; what: string } | undefined {
  let line = 0;
  let previous = '';
  let inBindKey = false;
  for (const text of lines) {
    line++;
    inBindKey ||= text.includes(FORMAT_FIELD);
    const label = /Label: ?(\S+)/.exec(text)?.[1];
    // A PIN that comes from an expression, a variable or a <placeholder> is not in the file.
    if (/(pkcs11:|token=|object=).*pin-value=[^$<{%\s"'`;&]/.test(label && inBindKey ? decodeLabel(label) : text))
      return { line, what: 'a PIN' };
    if (PIN_SETTING.test(text)) return { line, what: 'a PIN' };
    const hasKey = PEM_START.test(`${previous.slice(-80)} ${text}`) || SECRET_LINE.test(text);
    if (hasKey || (inBindKey && /^\s*Key: ?\S{16}/.test(text))) return { line, what: 'a private key' };
    const encoded = /(UHJpdmF0ZS1rZXktZm9ybWF0|LS0tLS1CRUdJTi)[A-Za-z0-9+/]{40,}/.exec(text)?.[0];
    if (encoded && /^Private-key-format|PRIVATE KEY/.test(Buffer.from(encoded, 'base64').toString()))
      return { line, what: 'a private key in base64' };
    if (WHOLE_IDENTITY.test(text)) return { line, what: 'an age identity' };
    // Wrapped base64 has only the comments of age-keygen's file on its first line.
    const wrapped = /(QUdFLVNFQ1JFVC1LRVkt|IyBjcmVhdGVkOi)[A-Za-z0-9+/]{40,}/.exec(text)?.[0];
    if (wrapped && /^AGE-SECRET-KEY-|\n# public key/.test(Buffer.from(wrapped, 'base64').toString()))
      return { line, what: 'an age identity in base64' };
    previous = text;
  }
  return undefined;
}

function* piecesOf(file: string, read: (limit?: number) => Iterable<Buffer>): Generator<string> {
  try {
    yield* decodeLines(read(), file);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    // Its lines are too long, or it is too large. A secret in it counts all the same.
    let tail = '';
    for (const chunk of read(Infinity)) {
      yield tail + chunk.toString('latin1');
      tail = chunk.toString('latin1', Math.max(0, chunk.length - 256));
    }
  }
}

/** `bytes` is the file's content, where that is not on the disk. */
export function secretInFile(file: string, bytes?: Buffer): { what: string; place: Place } | undefined {
  const found = findSecret(piecesOf(file, (limit) => (bytes ? chunksOf(bytes) : readChunks(file, limit))));
  return found && { what: found.what, place: { file, line: found.line } };
}

export function refuseSecretIn(file: string, bytes?: Buffer): void {
  const found = secretInFile(file, bytes);
  if (!found) return;
  const reason = `This holds ${found.what} in the clear, which is never committed. Encrypt it with age, or give it as a secret.`;
  throw new KeysetError(reason, found.place);
}
