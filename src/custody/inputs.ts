// The one way in for secrets. The rest of the product learns which were given, and gets the use of them.
import { at, KeysetError } from '../base/error.ts';
import { neverQuote } from '../base/secrets.ts';
import { cleanText, itemsOf } from '../base/text.ts';
import { parseDuration } from '../base/time.ts';
import { parseRecipients } from '../crypto/age-recipients.ts';
import type { TsigKey } from '../crypto/signer.ts';
import { type Command, type Ended, runCommand } from '../system/command.ts';
import { withGitSetting } from '../system/git.ts';
import type { HttpClient, HttpRequest, HttpResponse } from '../system/http.ts';
import { Keyring, type KeyringOptions } from './keyring.ts';
import { looksLikeSecret, refuseMisplaced } from './misplaced.ts';
import { redact, runWithoutSecrets } from './programs.ts';
import { secretPieces } from './secret.ts';
import { isPackedToken } from './token/softhsm.ts';
import { DEFAULT_TOKEN_TIMEOUT } from './token/tokens.ts';
import { parseUri, pinsIn, type Pkcs11Uri } from './token/uri.ts';
import { parseTsigKey, tsigPieces } from './tsig-key.ts';

type SecretInput =
  | 'private-keys'
  | 'pkcs11-uri'
  | 'pkcs11-pin'
  | 'pkcs11-module'
  | 'pkcs11-timeout'
  | 'softhsm-token'
  | 'tsig-key'
  | 'github-token'
  | 'encrypt-to';

/** The inputs as text. One that was not given is absent. */
export type SecretInputs = Partial<Record<SecretInput, string | undefined>>;

/** A PIN may hold spaces, even at its ends, but a line end comes from the file or the command that gave it. */
export function parsePin(text: string | undefined): string | undefined {
  return text?.replace(/[\r\n]+$/, '') || undefined;
}

function piecesOf(raw: SecretInputs): string[] {
  const token = raw['softhsm-token'] ?? '';
  const pieces = [
    ...secretPieces(raw['private-keys'] ?? ''),
    ...tsigPieces(raw['tsig-key'] ?? ''),
    ...pinsIn(raw['pkcs11-uri'] ?? ''),
    raw['pkcs11-pin'] ?? '',
    raw['github-token'] ?? '',
    isPackedToken(token) ? token : '',
  ];
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** Tells `mask` each text that must stay out of a log. It never throws, so it can run before the inputs are checked. */
export function maskSecrets(raw: SecretInputs, mask: (secret: string) => void): void {
  const misplaced = Object.entries(raw).flatMap(([name, value = '']) =>
    name !== 'private-keys' && looksLikeSecret(name, value) ? [...secretPieces(value), ...pinsIn(value)] : [],
  );
  // The runner masks its token by itself.
  for (const piece of [...piecesOf({ ...raw, 'github-token': undefined }), ...misplaced]) mask(piece);
}

/** The secrets that the command line finds in its environment. */
export function secretsInEnvironment(): string[] {
  const { DNSSEC_PRIVATE_KEYS, PKCS11_PIN, TSIG_KEY, GITHUB_TOKEN } = process.env;
  const raw = { 'private-keys': DNSSEC_PRIVATE_KEYS, 'pkcs11-pin': PKCS11_PIN, 'tsig-key': TSIG_KEY };
  return piecesOf({ ...raw, 'github-token': GITHUB_TOKEN });
}

/** For the words of a command line, by the names of their flags. It also keeps the environment's secrets out of messages. */
export function refuseSecretArguments(values: Iterable<[name: string, values: string[]]>): void {
  const secrets = secretsInEnvironment();
  secrets.forEach(neverQuote);
  for (const [name, words] of values) refuseMisplaced(name.replace(/^--/, ''), words.join('\n'), secrets);
}

/** The secrets of one run. Printing it, or turning it into JSON, shows none. */
export class Secrets {
  /** The age recipients of new keys, which are public. */
  readonly recipients: string[];
  readonly #raw: SecretInputs;
  readonly #uris: Pkcs11Uri[];
  readonly #timeout: number;

  /** It may be given the other inputs too, and refuses a secret in any of them. An error names its input as its place. */
  constructor(raw: SecretInputs) {
    this.#raw = { ...raw };
    const secrets = piecesOf(raw);
    secrets.forEach(neverQuote);
    for (const [name, value = ''] of Object.entries(raw)) refuseMisplaced(name, cleanText(value), secrets);
    this.#uris = itemsOf(this.#text('pkcs11-uri') ?? '').map((line, index) =>
      at({ file: 'pkcs11-uri', line: index + 1 }, () => parseUri(line)),
    );
    this.recipients = parseRecipients(raw['encrypt-to'] ?? '', 'encrypt-to');
    const timeout = this.#text('pkcs11-timeout') ?? String(DEFAULT_TOKEN_TIMEOUT);
    this.#timeout = at({ file: 'pkcs11-timeout' }, () => parseDuration(timeout));
    if (this.#timeout === 0) throw new KeysetError('It must be longer than 0.', { file: 'pkcs11-timeout' });
  }

  #text(name: SecretInput): string | undefined {
    return cleanText(this.#raw[name] ?? '').trim() || undefined;
  }

  /** What no other program gets, and no message shows. */
  #withheld(): string[] {
    return [...piecesOf(this.#raw), this.#text('private-keys') ?? [], this.#text('tsig-key') ?? []].flat();
  }

  /** The input was given, and is not empty. */
  has(name: SecretInput): boolean {
    return this.#text(name) !== undefined;
  }

  /** The input was given, and is empty, as a secret is that does not exist. */
  isEmpty(name: SecretInput): boolean {
    return this.#raw[name] !== undefined && !this.has(name);
  }

  /** Undefined where tsig-key is absent or empty. */
  tsigKey(): TsigKey | undefined {
    const text = this.#text('tsig-key');
    return text === undefined ? undefined : at({ file: 'tsig-key' }, () => parseTsigKey(text));
  }

  /** The private keys of this run. Nothing is opened yet, and the caller must close it. */
  keyring(options: KeyringOptions = {}): Keyring {
    const token = {
      module: this.#text('pkcs11-module') ?? this.#uris.find(({ modulePath }) => modulePath)?.modulePath,
      pin: parsePin(this.#raw['pkcs11-pin']),
      softhsmToken: this.#text('softhsm-token'),
      timeout: this.#timeout,
      withheld: () => this.#withheld(),
    };
    const { recipients } = this;
    return new Keyring({ privateKeys: this.#text('private-keys'), uris: this.#uris, recipients, token }, options);
  }

  /** Runs a program of the user's. It gets none of the secrets, and its error output comes back without any. */
  runCommand(line: string, input: string, seconds: number): Promise<Ended> {
    return runWithoutSecrets({ line, input, seconds }, this.#withheld());
  }

  #forgeToken(): string {
    const token = this.#text('github-token');
    if (token === undefined) throw new KeysetError('github-token is empty. Give it, or set GITHUB_TOKEN.');
    return token;
  }

  /** Sends a request to the forge's API with the token. A refusal comes back without it. */
  async sendToForge(client: HttpClient, url: string, request: HttpRequest): Promise<HttpResponse> {
    const token = this.#forgeToken();
    const headers = { ...request.headers, authorization: `Bearer ${token}` };
    const response = await client.send(url, { ...request, headers });
    if (response.status < 300) return response;
    return { ...response, body: Buffer.from(redact(response.body.toString(), [token])) };
  }

  /** Runs a git command that talks to origin. Only the forge's server gets the token, and the error output has none. */
  async runGitWithToken(command: Command): Promise<Ended> {
    const token = this.#forgeToken();
    const credential = Buffer.from(`x-access-token:${token}`).toString('base64');
    const server = (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/+$/, '');
    const header = `http.${server}/.extraheader`;
    // The empty value drops the header that actions/checkout keeps.
    const cleared = withGitSetting(command.env, header, '');
    const env = withGitSetting(cleared, header, `Authorization: Basic ${credential}`);
    const ended = await runCommand({ ...command, env });
    return { ...ended, stderr: redact(ended.stderr, [token, credential]) };
  }
}
