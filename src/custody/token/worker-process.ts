import type { ChildProcess } from 'node:child_process';
import { causeOf } from '../../base/error.ts';
import { tokenError } from '../../pkcs11/module.ts';
import { onEveryPathOut } from '../../system/cleanup.ts';
import type { Operations, Reply } from './worker.ts';

type Result<K extends keyof Operations> = ReturnType<Operations[K]>;

/** The process that holds the module. It answers in order, and is killed if it falls silent. */
export class WorkerProcess {
  readonly kill: () => void;
  private readonly child: ChildProcess;
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private timer: NodeJS.Timeout | undefined;
  private failure: string | undefined;

  constructor(
    script: string,
    addon: string,
    env: NodeJS.ProcessEnv,
    private readonly timeout: number,
  ) {
    // A module's own output may hold anything, so none of it reaches the log.
    this.child = process.getBuiltinModule('node:child_process').fork(script, [addon], {
      env,
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    this.kill = onEveryPathOut(() => this.child.kill('SIGKILL'));
    this.child.on('message', (reply: Reply) => {
      this.waiting.shift()?.(reply);
      this.watch();
    });
    this.child.on('error', (error) => this.fail(`The process for the PKCS#11 module failed (${causeOf(error)}).`));
    this.child.on('exit', (status, signal) => {
      const how = signal ?? `exit status ${status ?? 0}`;
      this.fail(`The PKCS#11 module crashed (${how}). Check pkcs11-module and the token.`);
    });
  }

  private watch(): void {
    clearTimeout(this.timer);
    if (this.waiting.length === 0) return;
    const silent = `The PKCS#11 module gave no answer in ${this.timeout} s. Check the token, or raise pkcs11-timeout.`;
    this.timer = setTimeout(() => this.fail(silent), Math.min(this.timeout * 1000, 2 ** 31 - 1));
  }

  private fail(reason: string): void {
    this.failure ??= reason;
    this.kill();
    for (const settle of this.waiting.splice(0)) settle({ error: this.failure });
    this.watch();
  }

  async call<K extends keyof Operations>(operation: K, ...args: Parameters<Operations[K]>): Promise<Result<K>> {
    if (this.failure !== undefined) throw tokenError(this.failure);
    const reply = await new Promise<Reply>((resolve) => {
      if (this.waiting.push(resolve) === 1) this.watch();
      // A failed send is followed by 'exit', which says more.
      this.child.send([operation, args], () => undefined);
    });
    if ('error' in reply) throw tokenError(reply.error);
    return reply.result as Result<K>;
  }
}
