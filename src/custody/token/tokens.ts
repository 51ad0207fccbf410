import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import { lastOf } from '../../base/lists.ts';
import { KEY_MARK, neverQuote } from '../../base/secrets.ts';
import type { PublicKey } from '../../crypto/public-key.ts';
import type { Signer } from '../../crypto/signer.ts';
import { findAddon, findModule } from '../../pkcs11/module.ts';
import { pairKeys, type TokenKey } from '../../pkcs11/pairing.ts';
import { makePrivateFolder, type PrivateFolder } from '../../system/cleanup.ts';
import { readText } from '../../system/files.ts';
import { refuseEscape } from '../../system/tree.ts';
import { environmentWithout } from '../programs.ts';
import { stageSoftHsm } from './softhsm.ts';
import type { Pkcs11Uri } from './uri.ts';
import { WorkerProcess } from './worker-process.ts';

export const DEFAULT_TOKEN_TIMEOUT = 60;

export interface TokenSettings {
  module?: string | undefined;
  pin?: string | undefined;
  softhsmToken?: string | undefined;
  timeout?: number | undefined;
  workspace?: string | undefined;
  /** The secrets that the module's process must not find in its environment. */
  withheld?: () => string[];
  /** Hears of a PIN as soon as it is read from a file. */
  onSecret?: ((secret: string) => void) | undefined;
  /** The bundle's folder, which holds the worker and the addon. It is for code that runs from the source. */
  dist?: string;
}

/** One key's place in a token. It shows no PIN. */
export interface InToken {
  /** What the .private file calls the key. */
  label: string;
  /** The key that is there. */
  find: () => Promise<PublicKey>;
  /** Fails as `generate` would before it makes anything. */
  checkNew: (algorithm: number) => Promise<unknown>;
  generate: (algorithm: number, bits: number) => Promise<NewSigner>;
}

/** `destroy` takes the key back, if it turns out not to be wanted. */
type NewSigner = Signer & { destroy: () => Promise<unknown> };

/** A vendor's module reads variables of its own, so it gets the environment. These, unlike ds-command, it has no use for. */
function isOfNoUse(name: string, value: string): boolean {
  return /^(GITHUB_|GH_|NPM_|NODE_AUTH|NODE_EXTRA_CA)/i.test(name) || KEY_MARK.test(value);
}

function signerOf(worker: WorkerProcess, { handle, algorithm, publicKey }: TokenKey): Signer {
  return { algorithm, publicKey, sign: ({ number }, data) => worker.call('sign', handle, number, data) };
}

/** The tokens of one module. Nothing is loaded until a key is asked for. */
export class Tokens {
  readonly #settings: TokenSettings;
  private worker: Promise<WorkerProcess> | undefined;
  private started: WorkerProcess | undefined;
  private folder: PrivateFolder | undefined;

  constructor(settings: TokenSettings) {
    this.#settings = settings;
  }

  private async start(): Promise<WorkerProcess> {
    const {
      softhsmToken,
      workspace,
      withheld,
      timeout = DEFAULT_TOKEN_TIMEOUT,
      dist = import.meta.dirname,
    } = this.#settings;
    const module = findModule(this.#settings.module);
    const scratch = (): string => (this.folder ??= makePrivateFolder()).path;
    const env = environmentWithout(withheld?.() ?? [], isOfNoUse);
    if (softhsmToken !== undefined) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
    this.started = new WorkerProcess(join(dist, 'token.js'), findAddon(dist, scratch), env, timeout);
    await this.started.call('open', module);
    return this.started;
  }

  private pinFor({ pinValue, pinSource }: Pkcs11Uri): string | undefined {
    if (pinValue !== undefined || pinSource === undefined) return pinValue ?? this.#settings.pin;
    const isPath =
      /^[.~]{0,2}\/|\/.*\/|\.[a-z]{2,4}$/.test(pinSource) ||
      (pinSource.includes('/') && existsSync(dirname(pinSource)));
    if (!isPath && !existsSync(pinSource))
      throw new KeysetError('pin-source names no file. It takes a path; give a PIN itself as pkcs11-pin.');
    refuseEscape(pinSource, this.#settings.workspace);
    const pin = readText(pinSource).split('\n')[0] ?? '';
    if (pin === '') throw new KeysetError('The PIN file is empty.', { file: pinSource }, 'token');
    neverQuote(pin);
    this.#settings.onSecret?.(pin);
    return pin;
  }

  /** Starts the worker when it is first needed, and only then looks for the PIN. */
  private async open(uri: Pkcs11Uri): Promise<{ worker: WorkerProcess; pin: string | undefined }> {
    return { worker: await (this.worker ??= this.start()), pin: this.pinFor(uri) };
  }

  /** With `known`, a key needs no public object, and a shared label stands for each of its keys that is among them. */
  async find(uri: Pkcs11Uri, known: readonly PublicKey[] = []): Promise<Signer[]> {
    const { worker, pin } = await this.open(uri);
    const candidates = await worker.call('find', uri.query, pin);
    const keys = await pairKeys(uri.query, candidates, known, (...args) => worker.call('sign', ...args));
    return keys.map((key) => signerOf(worker, key));
  }

  async generate(uri: Pkcs11Uri, algorithm: number, bits: number): Promise<NewSigner> {
    const { worker, pin } = await this.open(uri);
    const key = await worker.call('generate', uri.query, pin, algorithm, bits);
    return { ...signerOf(worker, key), destroy: () => worker.call('destroy', key.handle) };
  }

  placeOf(uri: Pkcs11Uri, label: string): InToken {
    return {
      label,
      find: async () => lastOf(await this.find(uri)),
      checkNew: (algorithm) =>
        this.open(uri).then(({ worker, pin }) => worker.call('check', uri.query, pin, algorithm)),
      generate: (algorithm, bits) => this.generate(uri, algorithm, bits),
    };
  }

  async close(): Promise<void> {
    // The work is done by now, and some modules crash as they finish.
    await this.started?.call('close').catch(() => undefined);
    this.started?.kill();
    this.folder?.remove();
  }
}
