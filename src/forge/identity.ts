import { createHash } from 'node:crypto';
import type { Options } from '../config/options.ts';

export function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
}

/** One for each job, and for each leg of a matrix that checks something else. Comments of earlier releases carry it. */
export function jobId({ zones, zonesFiles, keys, shard, mergeReports }: Options, ...more: unknown[]): string {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  return digestOf([GITHUB_WORKFLOW, GITHUB_JOB, zones, zonesFiles, keys, shard, mergeReports.length > 0, ...more]);
}

export function markerOf(id: string): string {
  return `<!-- dnssec-keyset ${id} -->`;
}
