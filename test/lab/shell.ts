import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const REPO = resolve(import.meta.dirname, '../..');
export const CLI = join(REPO, 'dist/cli.js');
export const NODES = Object.fromEntries(
  [20, 24].map((major) => [major, join(REPO, `test/tools/node_modules/.node${major}/node`)]),
);

/** No proxy, no GitHub context and no secret of the machine that runs the tests. */
const ENV = {
  PATH: `${process.env.PATH}:/usr/sbin`,
  TZ: 'UTC',
  LC_ALL: 'C.UTF-8',
  GIT_CONFIG_NOSYSTEM: '1',
  NODE_COMPILE_CACHE: process.env.NODE_COMPILE_CACHE,
};

const scratch = mkdtempSync(join(tmpdir(), 'dnssec-keyset-test-'));
const daemons = new Set<ChildProcess>();
process.on('exit', () => {
  for (const daemon of daemons) daemon.kill('SIGKILL');
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

export function folder(files: Record<string, string | Buffer> = {}) {
  const path = mkdtempSync(join(scratch, 'd'));
  for (const [name, content] of Object.entries(files)) write(join(path, name), content);
  return path;
}

export function write(path: string, content: string | Buffer) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8');

export function filesUnder(path: string) {
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(path, name)).isFile())
    .sort();
}

export interface RunOptions {
  cwd?: string;
  env?: Record<string, string | undefined>;
  input?: string;
}

/** A missing program is an error, never a skip. */
export function attempt(program: string, args: string[], { env, ...options }: RunOptions = {}) {
  const result = spawnSync(program, args, {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...ENV, ...env },
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

export function tool(program: string, args: string[], options?: RunOptions) {
  const { status, stdout, stderr } = attempt(program, args, options);
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}${stdout}`);
  return stdout.trim();
}

export function start(program: string, args: string[], { env, cwd }: RunOptions = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...ENV, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 600_000,
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const)
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const done = new Promise<{ status: number | null; stdout: string; stderr: string; log: string }>((settle, reject) => {
    child
      .on('error', reject)
      .on('close', (status) => settle({ status, ...output, log: output.stdout + output.stderr }));
  });
  return { child, done, output };
}

export const run = (program: string, args: string[], options?: RunOptions) => start(program, args, options).done;

/** Starts a server, and waits until its log says that it is ready. It ends with this process at the latest. */
export async function daemon(program: string, args: string[], ready: RegExp, env = {}) {
  const child = spawn(program, args, { env: { ...ENV, ...env }, stdio: ['ignore', 'ignore', 'pipe'] });
  daemons.add(child);
  const ended = new Promise((settle) => child.on('close', settle));
  let log = '';
  await new Promise((settle, reject) => {
    const listen = (text: string) => {
      log += text;
      if (ready.test(log.slice(-text.length - 100))) settle(child.stderr.off('data', listen).resume());
    };
    child.stderr.setEncoding('utf8').on('data', listen);
    child
      .on('error', reject)
      .on('close', () => reject(new Error(`${program} did not start: ${stripVTControlCharacters(log).slice(-3000)}`)));
  });
  return {
    log,
    async stop() {
      child.kill('SIGKILL');
      daemons.delete(child);
      await ended;
    },
  };
}

export function stopDaemons() {
  for (const one of daemons) one.kill('SIGKILL');
}

export const cli = (args: string[], options?: RunOptions) => run(process.execPath, [CLI, ...args], options);

/** Runs `check` or `build`, and gives the report with its first zone. */
export async function report(args: string[], options?: RunOptions) {
  const result = await cli([...args, '--format', 'json'], options);
  if (!result.stdout.startsWith('{')) throw new Error(`No report: ${result.log}`);
  const json = JSON.parse(result.stdout);
  // Whether a run shows its progress depends on the machine's load.
  const stderr = result.stderr.replace(/^Checked \d+ of \d+ zones\n/gm, '');
  return { ...result, stderr, json, zone: json.zones[0] };
}

export function codes(zone: any, severity?: string): string[] {
  return [
    ...new Set<string>(
      zone.findings.filter((one: any) => one.severity === (severity ?? one.severity)).map((one: any) => one.code),
    ),
  ].sort();
}

export const findingOf = (zone: any, code: string) => zone.findings.find((one: any) => one.code === code);

export const seconds = () => Math.floor(Date.now() / 1000);
export const iso = (time: number) => new Date(time * 1000).toISOString().replace('.000', '');
export const stamp = (time: number) => iso(time).replace(/\D/g, '');
export const DAY = 86400;
