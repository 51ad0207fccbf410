// A TSIG key, in the forms that BIND's and Knot's tools print. No error quotes any part of it.
import { createHmac } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { fromBase64 } from '../base/text.ts';
import type { TsigKey } from '../crypto/signer.ts';
import { parseName } from '../records/name.ts';
import { withoutQuoting } from './secret.ts';

type Fields = Record<'algorithm' | 'name' | 'secret', string | undefined>;

const FORMS = 'Give it as algorithm:name:secret, or as tsig-keygen or keymgr -t prints it.';

function plain(text: string): string {
  return withoutQuoting(text).replace(/\\r/g, '\n').replace(/\\t/g, ' ').replace(/\\"/g, '"');
}

function valuesOf(text: string, word: string): string[] {
  const pattern = new RegExp(`(?<=^|[\\s{;])${word}(?::\\s*|\\s+|(?="))(?:"([^"]*)"|'([^']*)'|([^\\s;{}]+))`, 'gi');
  return [...text.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? match[3] ?? '');
}

function fieldsOf(text: string): Fields {
  const uncommented = text.replace(/(^|\s)#.*|(^|[;{])[ \t]*\/\/.*|\/\*[^]*?\*\//gm, '$1$2').trim();
  // keymgr -t puts the short form in a comment, and people copy that line whole.
  const short = /^([\w.-]+) *: *([^\s:]+) *: *(\S+)$/.exec(uncommented || text.replace(/^#\s*/, '').trim());
  if (short) return { algorithm: short[1], name: short[2], secret: short[3] };
  const secrets = valuesOf(uncommented, 'secret');
  if (secrets.length > 1) throw new KeysetError('It holds several keys. Give only the one for the parent.');
  const [name] = valuesOf(uncommented, /^key:/im.test(uncommented) || /-\s+id:/.test(uncommented) ? 'id' : 'key');
  return { algorithm: valuesOf(uncommented, 'algorithm')[0], name, secret: secrets[0]?.replace(/\s/g, '') };
}

export function parseTsigKey(text: string): TsigKey {
  const { algorithm, name, secret } = fieldsOf(plain(text));
  if (!algorithm || !name || !secret) throw new KeysetError(`This is not a whole TSIG key. ${FORMS}`);
  // RFC 8945 §6 forbids the use of HMAC-MD5.
  const hash = /^(?:hmac-)?(sha(?:1|224|256|384|512))\.?$/.exec(algorithm.toLowerCase())?.[1];
  if (hash === undefined) {
    throw new KeysetError(
      `Its algorithm is not hmac-sha256, hmac-sha384, hmac-sha512, hmac-sha224 or hmac-sha1. Make a key with tsig-keygen. ${FORMS}`,
    );
  }
  // Messages show the name, so it must not be the secret in the wrong place.
  if (/[=+]|^(?=.*[a-z])(?=.*[A-Z])[\w/]{32,}$/.test(name))
    throw new KeysetError(`Its name looks like a secret. ${FORMS}`);
  const bytes = fromBase64(secret, 'Its secret');
  return { name: parseName(name), hash, mac: (data) => createHmac(hash, bytes).update(data).digest() };
}

/** What must stay out of a log, even of a key that cannot be read. It never throws, so it can run first. */
export function tsigPieces(text: string): string[] {
  const bare = plain(text);
  const named = [...valuesOf(bare, 'secret'), /^[^\n]*:\s*(\S+)$/.exec(bare)?.[1] ?? ''];
  const runs = bare.match(/[A-Za-z0-9+/]{20,}=*/g) ?? [];
  return [...new Set([...named, ...named.map((one) => one.replace(/\s/g, '')), ...runs])].filter(Boolean);
}
