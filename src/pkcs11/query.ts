// The public part of a PKCS#11 URI.
import { randomBytes } from 'node:crypto';
import { SEP } from '../records/dnskey.ts';
import type { KeyTemplate } from '../records/key-file.ts';

/** The attributes of RFC 7512 §2.3 that choose a token. */
export const TOKEN_ATTRIBUTES = [
  'token',
  'manufacturer',
  'serial',
  'model',
  'slot-id',
  'slot-description',
  'slot-manufacturer',
] as const;
export const TEXT_ATTRIBUTES = [...TOKEN_ATTRIBUTES, 'object'] as const;

/** A token, or with `object` or `id` a key in it. `id` is in hex. */
export type KeyQuery = Partial<Record<(typeof TEXT_ATTRIBUTES)[number] | 'id', string>>;

export function namesKey({ object, id }: KeyQuery): boolean {
  return object !== undefined || id !== undefined;
}

function percentEncode(value: string): string {
  return encodeURIComponent(value.replace(/\p{Surrogate}/gu, '\ufffd')).replace(/%2F/g, '/');
}

/** Never holds a PIN or a module. */
export function formatUri({ query, pinSource }: { query: KeyQuery; pinSource?: string }): string {
  const path = TEXT_ATTRIBUTES.flatMap((name) =>
    query[name] === undefined ? [] : [`${name}=${percentEncode(query[name])}`],
  );
  if (query.id !== undefined) path.push(`id=${query.id.replace(/../g, '%$&')}`);
  return `pkcs11:${path.join(';')}${pinSource === undefined ? '' : `?pin-source=${percentEncode(pinSource)}`}`;
}

/** Some tokens take short labels only, so a long name is cut. The random part keeps the label unique. */
export function newLabel({ owner, flags }: KeyTemplate): string {
  const name = owner.toLowerCase().replace(/[^a-z0-9.-]/g, '_');
  return `${name.slice(0, 18).replace(/\.$/, '') || 'root'}-${flags & SEP ? 'ksk' : 'zsk'}-${randomBytes(8).toString('hex')}`;
}
