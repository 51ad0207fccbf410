// Opens the K*.private.age beside a .key file. Dates inside it are not used, since they could not be changed without a secret.
import { KeysetError } from '../base/error.ts';
import { keyPairId } from '../crypto/public-key.ts';
import type { KeyFields, Signer } from '../crypto/signer.ts';
import { decrypt } from './age.ts';
import type { PrivateFile } from './private-file.ts';
import { parseSecret } from './secret.ts';
import type { Dnskey } from '../records/dnskey.ts';

export interface EncryptedFile {
  path: string;
  /** Called only where there is an identity to try. */
  read: () => Buffer;
}

export interface OpenedKey {
  signer: Signer;
  fields: KeyFields;
}

/** Undefined for a file that only names a key which is kept elsewhere. */
export async function openPrivate({ signer, fields }: PrivateFile): Promise<OpenedKey | undefined> {
  return signer && { signer: await signer(), fields: fields() };
}

export function refuseOtherKey({ signer }: OpenedKey, key: Dnskey, file: string): void {
  if (keyPairId(signer) === keyPairId(key)) return;
  throw new KeysetError(
    `The file holds another key than key ${key.keyTag} of its .key file. Restore the two files that belong together.`,
    { file },
  );
}

/** Undefined where the file is for none of the identities. */
export async function openEncrypted(
  { path: file, read }: EncryptedFile,
  key: Dnskey,
  identities: readonly string[],
): Promise<OpenedKey | undefined> {
  const text = identities.length > 0 ? await decrypt(read(), identities, file) : undefined;
  if (text === undefined) return undefined;
  const [first, second] = parseSecret(text, file);
  const opened = first && !second ? await openPrivate(first) : undefined;
  if (!opened)
    throw new KeysetError("The file must hold exactly one private key. Encrypt the key's .private file.", { file });
  refuseOtherKey(opened, key, file);
  return opened;
}
