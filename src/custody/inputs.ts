// The one way in for secrets. The rest of the product learns which were given, and gets the use of them.
import { at, KeysetError } from '../base/error.ts';
import { neverQuote } from '../base/secrets.ts';
import { cleanText, itemsOf } from '../base/text.ts';
import { parseDuration } from '../base/time.ts';
import { parseRecipients } from '../crypto/age-recipients.ts';
import type { TsigKey } from '../crypto/signer.ts';
import { formatUri } from '../pkcs11/query.ts';
import { type Command, type Ended, runCommand } from '../system/command.ts';
import { withGitSetting } from '../system/git.ts';
import type { HttpClient, HttpRequest, HttpResponse } from '../system/http.ts';
import { warn } from '../system/terminal.ts';
import { Keyring, type KeyringOptions } from './keyring.ts';
import { looksLikeSecret, refuseMisplaced } from './leaks.ts';
import { redact, runWithoutSecrets } from './programs.ts';
import { secretPieces } from './secret.ts';
import { isPackedToken } from './token/softhsm.ts';
import { DEFAULT_TOKEN_TIMEOUT, type InToken, Tokens, type TokenSettings } from './token/tokens.ts';
import { parseUri, pinsIn, type Pkcs11Uri } from './token/uri.ts';
import { parseTsigKey, tsigPieces } from './tsig-key.ts';

/** The command line takes these from its environment, since other processes can read an argument list. */
const VARIABLES = {
  'private-keys': 'DNSSEC_PRIVATE_KEYS',
  'pkcs11-pin': 'PKCS11_PIN',
  'tsig-key': 'TSIG_KEY',
  'github-token': 'GITHUB_TOKEN',
};

type SecretInput = keyof typeof VARIABLES | `pkcs11-${'uri' | 'module' | 'timeout'}` | 'softhsm-token' | 'encrypt-to';

/** The inputs as text. One that was not given is absent. */
export type SecretInputs = Partial<Record<SecretInput, string | undefined>>;

/** A PIN may hold spaces, even at its ends, but a line end comes from the file or the command that gave it. */
function parsePin(text: string | undefined): string | undefined {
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

function fromEnvironment(names: readonly string[] = Object.keys(VARIABLES)): SecretInputs {
  const wanted = Object.entries(VARIABLES).filter(([name]) => names.includes(name));
  return Object.fromEntries(wanted.map(([name, variable]) => [name, process.env[variable]]));
}

/** For the words of a command line, by the names of their flags. It also keeps the environment's secrets out of messages. */
export function refuseSecretArguments(values: Iterable<[name: string, values: string[]]>): void {
  const secrets = piecesOf(fromEnvironment());
  secrets.forEach(neverQuote);
  for (const [name, words] of values) refuseMisplaced(name.replace(/^--/, ''), words.join('\n'), secrets);
}

/** For keygen and keyfromlabel. `text` is a URI or a plain label, and the PIN comes from it or from the environment. */
export async function withToken<T>(text: string, where: TokenSettings, work: (key: InToken) => Promise<T>): Promise<T> {
  const uri = parseUri(text);
  const raw = fromEnvironment();
  const module = where.module ?? uri.modulePath;
  const tokens = new Tokens({ ...where, module, pin: parsePin(raw['pkcs11-pin']), withheld: () => piecesOf(raw) });
  const label = uri.pinValue === undefined && uri.modulePath === undefined ? text : formatUri(uri);
  const result = await work(tokens.placeOf(uri, label)).finally(() => tokens.close());
  if (uri.pinValue !== undefined)
    warn(
      'The pin-value is dropped, so that the PIN is not written to disk. To sign, give it as PKCS11_PIN or pkcs11-pin.',
    );
  return result;
}

/** The secrets of one run. Printing it, or turning it into JSON, shows none. */
export class Secrets {
  /** The age recipients of new keys, which are public. */
  readonly recipients: string[];
  readonly #raw: SecretInputs;
  readonly #uris: Pkcs11Uri[];
  readonly #timeout: number;

  /**
   * It may be given the other inputs too, and refuses a secret in any of them. An error names its input as its place.
   * The secrets among `inEnvironment` are read from their variables.
   */
  constructor(given: SecretInputs, inEnvironment: readonly string[] = []) {
    const raw = { ...given, ...fromEnvironment(inEnvironment) };
    this.#raw = raw;
    const secrets = piecesOf(raw);
    secrets.forEach(neverQuote);
    for (const [name, value = ''] of Object.entries(raw)) refuseMisplaced(name, cleanText(value), secrets);
    const uris = itemsOf(this.#text('pkcs11-uri') ?? '');
    this.#uris = uris.map((text, index) => parseUri(text, { file: 'pkcs11-uri', line: index + 1 }));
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
    return new Keyring({
      ...options,
      privateKeys: this.#text('private-keys'),
      uris: this.#uris,
      recipients: this.recipients,
      module: this.#text('pkcs11-module') ?? this.#uris.find(({ modulePath }) => modulePath)?.modulePath,
      pin: parsePin(this.#raw['pkcs11-pin']),
      softhsmToken: this.#text('softhsm-token'),
      timeout: this.#timeout,
      withheld: () => this.#withheld(),
    });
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
