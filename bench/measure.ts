// Times whole processes, and prints the figures.
import { join } from 'node:path';
import { folder, read, run, type RunOptions } from '../test/lab/shell.ts';

export interface Usage {
  /** Seconds on the clock. */
  time: number;
  /** Seconds of user and system time, over all threads and children. */
  processor: number;
  megabytes: number;
}

export type Trial = () => Promise<Usage>;

/** `check` throws at a wrong result. It runs after the clock has stopped. */
export function trial(
  command: () => string[],
  check: (stdout: string, status: number | null) => unknown,
  options?: RunOptions,
): Trial {
  return async () => {
    const [words, usage] = [command(), join(folder(), 'usage')];
    const start = performance.now();
    const result = await run('/usr/bin/time', ['-q', '-f', '%U %S %M', '-o', usage, ...words], options);
    const time = (performance.now() - start) / 1000;
    try {
      check(result.stdout, result.status);
    } catch (cause) {
      throw new Error(`${words.join(' ')} gave a wrong result. ${result.stderr.slice(-1000)}`, { cause });
    }
    const [user, system, kilobytes] = read(usage).split(' ').map(Number);
    return { time, processor: user + system, megabytes: (kilobytes * 1024) / 1e6 };
  };
}

/** The median times and the peak memory. The runs take turns, so that a busy moment of the machine falls on all alike. */
export async function inTurns(rounds: number, ...trials: Trial[]): Promise<Usage[]> {
  const usages = trials.map(() => [] as Usage[]);
  for (let round = 0; round < rounds; round++)
    for (const [index, one] of trials.entries()) usages[index].push(await one());
  const median = (values: number[]) => values.sort((a, b) => a - b)[rounds >> 1];
  return usages.map((all) => ({
    time: median(all.map(({ time }) => time)),
    processor: median(all.map(({ processor }) => processor)),
    megabytes: Math.max(...all.map(({ megabytes }) => megabytes)),
  }));
}

const seconds = (time: number) => `${time.toFixed(time < 10 ? 2 : 1)} s`;
export const times = (ratio: number) => `${ratio.toFixed(ratio < 10 ? 2 : 1)} times`;

export const HEAD = '| Work | Time | Processor time | Memory | Comparison |\n| --- | --- | --- | --- | --- |';

/** One row of the table in docs/performance.md. */
export function show(work: string, { time, processor, megabytes }: Usage, comparison = '') {
  console.log(`| ${work} | ${seconds(time)} | ${seconds(processor)} | ${megabytes.toFixed(0)} MB | ${comparison} |`);
}

export const speed = (ours: Usage, peer: Usage, name: string) => `${times(peer.time / ours.time)} the speed of ${name}`;
