// How a job knows its own comment, issue and pull request. Those of earlier releases carry the same ids.
import { digestOf } from '../base/text.ts';
import type { Options } from '../config/options.ts';

/** One for each job, and for each leg of a matrix that checks something else. */
export function jobId({ zones, zonesFiles, keys, shard, mergeReports }: Options, ...more: unknown[]): string {
  const { GITHUB_WORKFLOW, GITHUB_JOB } = process.env;
  return digestOf([GITHUB_WORKFLOW, GITHUB_JOB, zones, zonesFiles, keys, shard, mergeReports.length > 0, ...more]);
}

export function markerOf(id: string): string {
  return `<!-- dnssec-keyset ${id} -->`;
}
