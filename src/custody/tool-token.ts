// A token for keygen and keyfromlabel, which name one key in it and take the PIN from the environment or the URI.
import type { PublicKey } from '../crypto/public-key.ts';
import { formatUri } from '../pkcs11/query.ts';
import { warn } from '../system/terminal.ts';
import { parsePin, secretsInEnvironment } from './inputs.ts';
import type { InToken } from './new-key.ts';
import { Tokens } from './token/tokens.ts';
import { parseUri } from './token/uri.ts';

export interface TokenLocation {
  /** An RFC 7512 URI, or a plain label. */
  uri: string;
  /** Without it, the URI's. */
  module: string | undefined;
  softhsmToken?: string | undefined;
}

export interface ToolToken extends InToken {
  /** The key that is there. */
  find: () => Promise<PublicKey>;
  /** Fails as `generate` would before it makes anything. */
  checkNew: (algorithm: number) => Promise<void>;
}

export async function withToken<T>(location: TokenLocation, work: (token: ToolToken) => Promise<T>): Promise<T> {
  const uri = parseUri(location.uri);
  const pin = parsePin(process.env.PKCS11_PIN);
  const { module = uri.modulePath, softhsmToken } = location;
  const tokens = new Tokens({ module, softhsmToken, pin, withheld: secretsInEnvironment });
  const label = uri.pinValue === undefined && uri.modulePath === undefined ? location.uri : formatUri(uri);
  try {
    const result = await work({
      label,
      find: async () => (await tokens.find(uri))[0],
      checkNew: (algorithm) => tokens.checkNew(uri, algorithm),
      generate: (algorithm, bits) => tokens.generate(uri, algorithm, bits),
    });
    if (uri.pinValue !== undefined)
      warn(
        'The pin-value is dropped, so that the PIN is not written to disk. To sign, give it as PKCS11_PIN or pkcs11-pin.',
      );
    return result;
  } finally {
    await tokens.close();
  }
}
