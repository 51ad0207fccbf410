import type { ChildProcess } from 'node:child_process';
import { causeOf, KeysetError } from '../../base/error.ts';
import type { Operations, Reply } from '../../pkcs11/protocol.ts';
import { onEveryPathOut } from '../../system/cleanup.ts';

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
    this.child.on('exit', (status, signal) =>
      this.fail(
        `The PKCS#11 module crashed (${signal ?? `exit status ${status ?? 0}`}). Check pkcs11-module and the token.`,
      ),
    );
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

  async call<K extends keyof Operations>(
    operation: K,
    ...args: Parameters<Operations[K]>
  ): Promise<ReturnType<Operations[K]>> {
    const reply = await new Promise<Reply>((resolve) => {
      if (this.failure !== undefined) {
        resolve({ error: this.failure });
        return;
      }
      if (this.waiting.push(resolve) === 1) this.watch();
      // A failed send is followed by 'exit', which says more.
      this.child.send({ operation, args }, () => undefined);
    });
    if ('error' in reply) throw new KeysetError(reply.error, undefined, 'token');
    return reply.result as ReturnType<Operations[K]>;
  }
}
