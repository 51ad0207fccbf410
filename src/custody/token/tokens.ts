import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import { quoted } from '../../base/text.ts';
import type { PublicKey } from '../../crypto/public-key.ts';
import type { Signer } from '../../crypto/signer.ts';
import { makePrivateFolder, type PrivateFolder } from '../../system/cleanup.ts';
import { readText } from '../../system/files.ts';
import { refuseEscape } from '../../system/tree.ts';
import { environmentWithout } from '../programs.ts';
import { pairKeys } from './pairing.ts';
import type { TokenKey } from './protocol.ts';
import { findSoftHsm, stageSoftHsm } from './softhsm.ts';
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
  private worker: Promise<WorkerProcess> | undefined;
  private started: WorkerProcess | undefined;
  private folder: PrivateFolder | undefined;

  /** `dist` holds the worker and the addon. In the bundle, that is this code's own folder. */
  constructor(
    private readonly settings: TokenSettings,
    private readonly dist = import.meta.dirname,
  ) {}

  private async start(): Promise<WorkerProcess> {
    const {
      module = findSoftHsm(),
      softhsmToken,
      workspace,
      withheld,
      timeout = DEFAULT_TOKEN_TIMEOUT,
    } = this.settings;
    if (module === undefined) {
      throw new KeysetError(
        'No PKCS#11 module was found. Install SoftHSMv2 (sudo apt-get install softhsm2), or set pkcs11-module.',
        undefined,
        'token',
      );
    }
    if (module.includes('/') && !existsSync(module)) {
      throw new KeysetError(
        `The PKCS#11 module ${quoted(module)} does not exist. Install it, or correct pkcs11-module.`,
        undefined,
        'token',
      );
    }
    const scratch = (): string => (this.folder ??= makePrivateFolder()).path;
    const env = Object.fromEntries(
      Object.entries(environmentWithout(withheld?.() ?? [])).filter(
        ([name, value]) => !OF_OTHER_TOOLS.test(name) && !/PRIVATE KEY|Private-key-format|AGE-SECRET-KEY-/i.test(value),
      ),
    );
    if (softhsmToken !== undefined) env.SOFTHSM2_CONF = stageSoftHsm(softhsmToken, scratch(), workspace);
    const { findAddon } = await import('./addon.ts');
    const { dist } = this;
    this.started = new WorkerProcess(join(dist, 'token.js'), findAddon(dist, scratch), env, timeout);
    await this.started.call('open', module.includes('/') ? resolve(module) : module);
    return this.started;
  }

  private pinFor({ pinValue, pinSource }: Pkcs11Uri): string | undefined {
    if (pinValue !== undefined || pinSource === undefined) return pinValue ?? this.settings.pin;
    refuseEscape(pinSource, this.settings.workspace);
    const pin = readText(pinSource).split('\n')[0] ?? '';
    if (pin === '') throw new KeysetError('The PIN file is empty.', { file: pinSource }, 'token');
    this.settings.onSecret?.(pin);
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
