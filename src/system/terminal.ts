import { logLine } from '../base/escape.ts';

const FIRST_MS = 1000;
const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

/** Gives the exit status of a command that has passed. */
export function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

export function printLines(lines: readonly string[]): number {
  return print(lines.map((line) => `${logLine(line)}\n`).join(''));
}

export function printError(message: string): void {
  process.stderr.write(`dnssec-keyset: ${logLine(message)}\n`);
}

export function warn(message: string): void {
  printError(`warning: ${message}`);
}

function isTerminal({ isTTY }: { isTTY?: boolean }): boolean {
  return isTTY === true && process.env.TERM !== 'dumb';
}

export function usesColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isTerminal(process.stdout));
}

type OnProgress = (done: number, total: number) => void;

/** Calls `show` at most every `everyMs`, and not at all in a run that is soon over. */
function throttled(everyMs: number, show: OnProgress): OnProgress {
  let due = Date.now() + FIRST_MS;
  return (done, total) => {
    if (Date.now() < due || done === total) return;
    due = Date.now() + everyMs;
    show(done, total);
  };
}

/** For a job log: a line now and then. */
export function progressLines(write: (line: string) => void): OnProgress {
  return throttled(10_000, (done, total) => write(`Checked ${done} of ${total} zones`));
}

/** A bar on a terminal, and a line now and then anywhere else. */
export async function withProgress<T>(work: (onProgress: OnProgress) => Promise<T>): Promise<T> {
  const write = (text: string): unknown => process.stderr.write(text);
  if (!isTerminal(process.stderr)) return work(progressLines((line) => write(`${line}\n`)));
  let end = '';
  const bar = throttled(100, (done, total) => {
    end = CLEAR_LINE;
    const filled = '#'.repeat(Math.floor((BAR_WIDTH * done) / total));
    write(`${CLEAR_LINE}[${filled.padEnd(BAR_WIDTH, '.')}] ${done}/${total} zones`);
  });
  return work(bar).finally(() => write(end));
}
