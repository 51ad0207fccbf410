import { logLine } from '../base/escape.ts';
import { progressLines, throttled } from './progress.ts';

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

/** A bar on a terminal, and a line now and then anywhere else. */
export async function withProgress<T>(
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  const write = (text: string): unknown => process.stderr.write(text);
  if (!isTerminal(process.stderr)) return work(progressLines((line) => write(`${line}\n`)));
  let end = '';
  const bar = throttled(100, (done, total) => {
    end = CLEAR_LINE;
    write(
      `${CLEAR_LINE}[${'#'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '.')}] ${done}/${total} zones`,
    );
  });
  try {
    return await work(bar);
  } finally {
    write(end);
  }
}
