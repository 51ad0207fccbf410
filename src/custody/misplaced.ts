// A secret in an input that is not for secrets is refused before anything uses it, so no message, path or query can hold it.
import { existsSync } from 'node:fs';
import { KeysetError } from '../base/error.ts';
import { BASE64_START, isBareKey, KEY_MARK, PIN_MARK } from '../base/secrets.ts';
import { itemsOf } from '../base/text.ts';

/** These are for secrets, and their errors quote nothing. */
const FOR_SECRETS = ['private-keys', 'pkcs11-pin', 'tsig-key', 'github-token', 'softhsm-token', 'encrypt-to'];
/** These may hold a PKCS#11 URI with its PIN. -l is keyfromlabel's. */
const FOR_URIS = ['pkcs11-uri', '-l', 'ds-command'];

export function looksLikeSecret(name: string, value: string): boolean {
  if (KEY_MARK.test(value) || BASE64_START.test(value)) return true;
  if (PIN_MARK.test(value) && !FOR_URIS.includes(name)) return true;
  // A trust anchor's public key may stand on a line of its own.
  if (name === 'trust-anchor' && /\S\s+\d+\s/.test(value)) return false;
  return itemsOf(value).some((item) => isBareKey(item) && !existsSync(item));
}

/** `name` is an input or a flag, and `secrets` are those that the run was given. */
export function refuseMisplaced(name: string, value: string, secrets: readonly string[]): void {
  if (FOR_SECRETS.includes(name)) return;
  if (!looksLikeSecret(name, value) && !itemsOf(value).some((item) => secrets.includes(item))) return;
  throw new KeysetError(
    'This may be a secret, so it is neither used nor shown. Give a private key or an age identity as private-keys, and a PIN as pkcs11-pin.',
    { file: name },
  );
}
