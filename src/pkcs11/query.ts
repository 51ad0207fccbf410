// The public part of a PKCS#11 URI.

/** The attributes of RFC 7512 §2.3 that choose a token, or a key in it. */
export interface KeyQuery {
  token?: string;
  manufacturer?: string;
  serial?: string;
  model?: string;
  'slot-id'?: string;
  'slot-description'?: string;
  'slot-manufacturer'?: string;
  object?: string;
  /** In hex. */
  id?: string;
}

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
