// A secret is several BIND keys, PEM keys or age identities in one text, after whatever a shell, a vault or YAML did to it.
import { KeysetError, type Place } from '../base/error.ts';
import { BASE64_START } from '../base/secrets.ts';
import { cleanText, decodeText, isBase64 } from '../base/text.ts';
import { ifPossible } from '../system/files.ts';
import { IDENTITY_START, parseIdentity } from './age.ts';
import {
  decodeLabel,
  fieldsOf,
  FORMAT_FIELD,
  parsePrivateFile,
  type PrivateFile,
  withoutComments,
} from './private-file.ts';
import { fieldsOfPem, type OpenedKey, openKey, PUBLIC_FIELDS, SECRET_FIELDS } from './private-key.ts';
import { pinsIn } from './token/uri.ts';

const KEY_START = new RegExp(`(?=${FORMAT_FIELD}[ \\t]?:|-----BEGIN )`, 'i');
/** One key in base64 ends with its padding, or where another starts. */
const BETWEEN_BLOBS = new RegExp(`(?<==)\\s*(?=[^=\\s])|\\s(?=${BASE64_START.source})`);
const PEM = /^-----BEGIN ([A-Z0-9 ]+)-----([^]*?)-----END \1-----([^]*)$/;
/** What `cat K*` and `openssl pkcs12` put beside the keys. */
const BESIDE_KEYS = /^\S+(?: \d+)? IN DNSKEY .*|^(?:Bag|Key) Attributes.*(?:\n[ \t]+\w.*)*/gm;

/** What age-keygen prints above an identity. Folded onto one line, these comments would hide it. */
const KEYGEN_NOTES = /(?:# created: \S+ +)?(?:# p|\bP)ublic key: age1\w+/g;
const COMMENT_OR_IDENTITY = new RegExp(`^[ \\t]*[;#].*$|(${IDENTITY_START.source}[A-Z0-9]*)`, 'gim');
export const WHOLE_IDENTITY = /AGE-SECRET-KEY-(PQ-)?1[02-9AC-HJ-NP-Z]{58}/i;

/** Undoes what a shell, a vault or an .env file did to a secret. */
export function withoutQuoting(text: string): string {
  return cleanText(text)
    .trim()
    .replace(/^(["'])([^]*)\1$/, '$2')
    .replace(/(\\r)?\\n|\r\n?/g, '\n');
}

/** The secret as plain lines. Base64 may be wrapped, or be one key after another. */
function unwrap(secret: string): string {
  const text = withoutQuoting(secret);
  if (KEY_START.test(text)) return text;
  const blobs = withoutComments(text)
    .split(BETWEEN_BLOBS)
    .map((blob) => blob.replace(/\s/g, ''))
    .filter(Boolean);
  return blobs.every(isBase64)
    ? blobs.map((blob) => withoutQuoting(decodeText(Buffer.from(blob, 'base64')))).join('\n')
    : text;
}

/** Takes the identities out of a secret, plain or in base64. What is left keeps its line numbers. */
function separate(secret: string): { rest: string; identities: { text: string; line: number }[] } {
  const identities: { text: string; line: number }[] = [];
  const takeFrom = (whole: string): string =>
    whole
      .replace(KEYGEN_NOTES, '')
      .split('\n')
      .map((content, index) =>
        content.replace(COMMENT_OR_IDENTITY, (match, text: string | undefined) => {
          if (text !== undefined) identities.push({ text, line: index + 1 });
          return text === undefined ? match : '';
        }),
      )
      .join('\n');
  const plain = takeFrom(withoutQuoting(secret));
  return { rest: KEY_START.test(plain) ? plain : takeFrom(unwrap(plain)), identities };
}

export function identitiesIn(secret: string | undefined, file: string): string[] {
  return separate(secret ?? '').identities.map(({ text, line }) => parseIdentity(text, { file, line }));
}

function openPem(kind: string, body: string, place: Place): Promise<OpenedKey> {
  if (/ENCRYPTED/.test(kind + body.slice(0, 40)))
    throw new KeysetError('The PEM key is encrypted. Store it without a passphrase: openssl pkey -in key.pem.', place);
  if (!/^(RSA |EC )?PRIVATE KEY$/.test(kind))
    throw new KeysetError('The PEM block is not a PKCS #8, RSA or EC private key. Give the private key itself.', place);
  const lines = body.replace(/\s/g, '').replace(/.{1,64}/g, '$&\n');
  const key = ifPossible(() => fieldsOfPem(`-----BEGIN ${kind}-----\n${lines}-----END ${kind}-----\n`));
  if (key) return openKey(key.algorithm, key.fields);
  const reason = 'The PEM key is damaged, or is not RSA, P-256, P-384, Ed25519 or Ed448. Copy it again, whole.';
  throw new KeysetError(reason, place);
}

function parsePem(text: string, place: Place): PrivateFile[] {
  const [, kind, body = '', rest = ''] = PEM.exec(text) ?? [];
  if (kind === undefined) throw new KeysetError('The PEM key has no END line. Copy it again, whole.', place);
  if (withoutComments(rest).trim() !== '')
    throw new KeysetError('Text that is not a key follows this PEM key. Remove it.', place);
  // `openssl ecparam -genkey` writes this block before the key.
  if (kind === 'EC PARAMETERS') return [];
  return [{ place, timing: {}, label: undefined, open: () => openPem(kind, body, place) }];
}

/** The private keys of a secret. There may be none if it has an identity. */
export function parseSecret(secret: string, file: string): PrivateFile[] {
  const hasIdentity = identitiesIn(secret, file).length > 0;
  const text = withoutComments(separate(secret).rest);
  const keysOnly = KEY_START.test(text) ? text.replace(BESIDE_KEYS, (extra) => extra.replace(/./g, '')) : text;
  const keys: PrivateFile[] = [];
  let line = 1;
  for (const block of keysOnly.split(KEY_START)) {
    const place = { file, line };
    if (block.search(KEY_START) === 0)
      keys.push(...(block.startsWith('-') ? parsePem(block, place) : [parsePrivateFile(block, place)]));
    else if (block.trim() !== '') {
      const hint = /\bDNSKEY\b/.test(block)
        ? 'It is a public key, which belongs in keys.'
        : 'Give the whole text of the .private file or PEM key, from its first line, and not its name.';
      throw new KeysetError(`This is not a private key. ${hint}`, place);
    }
    line += block.split('\n').length - 1;
  }
  if (keys.length === 0 && !hasIdentity)
    throw new KeysetError(
      'It holds no private key. Give the contents of a .private file, a PEM key or an age identity.',
      { file },
    );
  return keys;
}

/** Every piece of a secret that must stay out of a log, and nothing public. It never throws, so it can run first. */
export function secretPieces(secret: string): string[] {
  const { rest, identities } = separate(secret);
  const pieces = identities.flatMap(({ text }) => (WHOLE_IDENTITY.test(text) ? text : []));
  for (const whole of new Set([withoutQuoting(secret), unwrap(secret), rest])) {
    const text = whole.replace(KEYGEN_NOTES, '');
    const fields = fieldsOf(text.replace(/-----BEGIN [^]*?-----END [A-Z ]+-----/g, ''), { file: '' });
    const open = fields.filter(({ name }) => PUBLIC_FIELDS.includes(name)).map(({ value }) => value);
    const runs = text.match(/[A-Za-z0-9+/]{16,}=*/g) ?? [];
    pieces.push(...runs.filter((run) => !open.some((value) => value.includes(run))));
    for (const { name, value } of fields) {
      if (SECRET_FIELDS.includes(name) && value.length > 8) pieces.push(value.replace(/\s/g, ''));
      if (name === 'Label') pieces.push(...pinsIn(decodeLabel(value)));
    }
  }
  return [...new Set(pieces)];
}
