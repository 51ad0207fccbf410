import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import { KEY_MARK, neverQuote } from '../../base/secrets.ts';
import type { PublicKey } from '../../crypto/public-key.ts';
import type { Signer } from '../../crypto/signer.ts';
import { findModule } from '../../pkcs11/module.ts';
import { pairKeys } from '../../pkcs11/pairing.ts';
import type { TokenKey } from '../../pkcs11/protocol.ts';
import { makePrivateFolder, type PrivateFolder } from '../../system/cleanup.ts';
import { readText } from '../../system/files.ts';
import { refuseEscape } from '../../system/tree.ts';
import { environmentWithout } from '../programs.ts';
import { stageSoftHsm } from './softhsm.ts';
import type { Pkcs11Uri } from './uri.ts';
import { WorkerProcess } from './worker-process.ts';

export const DEFAULT_TOKEN_TIMEOUT = 60;
/** A vendor's module reads variables of its own, so it gets the environment. These, unlike ds-command, it has no use for. */
const OF_OTHER_TOOLS = /^(GITHUB_|GH_|NPM_|NODE_AUTH|NODE_EXTRA_CA)/i;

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
}

/** The tokens of one module. Nothing is loaded until a key is asked for. */
export class Tokens {
  readonly #settings: TokenSettings;
  private worker: Promise<WorkerProcess> | undefined;
  private started: WorkerProcess | undefined;
  private folder: PrivateFolder | undefined;

  /** `dist` holds the worker and the addon. In the bundle, that is this code's own folder. */
  constructor(
    settings: TokenSettings,
    private readonly dist = import.meta.dirname,
  ) {
    this.#settings = settings;
  }

  private async start(): Promise<WorkerProcess> {
    const { softhsmToken, workspace, withheld, timeout = DEFAULT_TOKEN_TIMEOUT } = this.#settings;
    const module = findModule(this.#settings.module);
    const scratch = (): string => (this.folder ??= makePrivateFolder()).path;
    const env = Object.fromEntries(
      Object.entries(environmentWithout(withheld?.() ?? [])).filter(
        ([name, value]) => !OF_OTHER_TOOLS.test(name) && !KEY_MARK.test(value),
      ),
    );
    if (softhsmToken !== undefined) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
    const { findAddon } = await import('../../pkcs11/addon.ts');
    const { dist } = this;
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

  private signer(worker: WorkerProcess, { handle, algorithm, publicKey }: TokenKey): Signer {
    return { algorithm, publicKey, sign: ({ number }, data) => worker.call('sign', handle, number, data) };
  }

  /** With `known`, a key needs no public object, and a shared label stands for each of its keys that is among them. */
  async find(uri: Pkcs11Uri, known: readonly PublicKey[] = []): Promise<[Signer, ...Signer[]]> {
    const worker = await (this.worker ??= this.start());
    const candidates = await worker.call('find', uri.query, this.pinFor(uri));
    const [first, ...more] = await pairKeys(uri.query, candidates, known, (...args) => worker.call('sign', ...args));
    return [this.signer(worker, first), ...more.map((key) => this.signer(worker, key))];
  }

  /** Fails as `generate` would before it makes anything. */
  async checkNew(uri: Pkcs11Uri, algorithm: number): Promise<void> {
    const worker = await (this.worker ??= this.start());
    await worker.call('check', uri.query, this.pinFor(uri), algorithm);
  }

  /** Makes a pair inside the token. `destroy` takes it back, for a key that turns out not to be wanted. */
  async generate(
    uri: Pkcs11Uri,
    algorithm: number,
    bits: number,
  ): Promise<Signer & { destroy: () => Promise<unknown> }> {
    const worker = await (this.worker ??= this.start());
    const key = await worker.call('generate', uri.query, this.pinFor(uri), algorithm, bits);
    return { ...this.signer(worker, key), destroy: () => worker.call('destroy', key.handle) };
  }

  async close(): Promise<void> {
    // The work is done by now, and some modules crash as they finish.
    await this.started?.call('close').catch(() => undefined);
    this.started?.kill();
    this.folder?.remove();
  }
}
