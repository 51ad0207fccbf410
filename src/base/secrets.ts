// What a secret looks like, so that one in the wrong place is never shown. This file keeps no secret.
import { hash } from 'node:crypto';

/** What a private key or an age identity has in it, on one line or on many. */
export const KEY_MARK =
  /Private-key-format|Private(Key|Exponent|_value\(x\)) ?:|GostAsn1:|PRIVATE KEY-----|AGE-(SECRET-KEY|PLUGIN)-/i;
export const PIN_MARK = /pin-value=|pkcs11[-_]pin ?[=:]/i;
/** How a BIND key, a PEM key, an identity and age-keygen's file start in base64. */
export const BASE64_START = /UHJpdmF0ZS1r|LS0tLS1CRUdJ|QUdFLVNFQ1JF|IyBjcmVhdGVk/;

/**
 * A private key's number without its name: base64, and nothing else. A path can have the same characters, but has no
 * padding, seldom the length of a key or of a line of PEM, and fewer capitals.
 */
export function isBareKey(text: string): boolean {
  if (!/^[A-Za-z0-9+/]{26,}={0,2}$/.test(text) || !/[a-z]/.test(text)) return false;
  const capitals = text.replace(/[^A-Z]/g, '').length;
  const hasKeyLength = [64, 76].includes(text.length) || text.length >= 128;
  return text.endsWith('=') || (hasKeyLength && capitals > text.length / 6);
}

/** The digests of the secrets that this process was given, since a PIN may look like anything. */
const unquoted = new Set<string>();

function digestOf(text: string): string {
  return hash('sha256', text.trim().toLowerCase());
}

export function neverQuote(secret: string): void {
  unquoted.add(digestOf(secret));
}

/** It errs towards yes, since all that follows is that a message shows less. */
export function mayBeSecret(value: string): boolean {
  // Base64 has capitals throughout, which a long name does not.
  const runs = value.match(/[A-Za-z0-9+/]{24,}/g) ?? [];
  return (
    [KEY_MARK, PIN_MARK, BASE64_START, /\n|-----|[A-Za-z0-9+/]{40}=/].some((mark) => mark.test(value)) ||
    runs.some((run) => /([A-Z][^A-Z]{0,6}){5}/.test(run) && /[a-z]/.test(run)) ||
    isBareKey(value) ||
    (unquoted.size > 0 && unquoted.has(digestOf(value)))
  );
}
