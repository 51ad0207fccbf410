import { parseJson, readText } from '../system/files.ts';

interface Event {
  number?: unknown;
  pull_request?: { number?: unknown; base?: { sha?: unknown }; head?: { sha?: unknown } };
  merge_group?: { base_sha?: unknown; head_sha?: unknown };
}

function commitId(value: unknown): string | undefined {
  return typeof value === 'string' && /^[0-9a-f]{40,64}$/.test(value) ? value : undefined;
}

/** The pull request that a GitHub job runs for, if any. */
export function currentPullRequest(): PullRequest | undefined {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path } = process.env;
  if (!isReviewEvent(name)) return undefined;
  const event = (path ? (parseJson(readText(path), path) ?? {}) : {}) as Event;
  const number = event.pull_request?.number ?? event.number;
  return {
    number: typeof number === 'number' ? number : undefined,
    base: commitId(event.pull_request?.base?.sha ?? event.merge_group?.base_sha),
    head: commitId(event.pull_request?.head?.sha ?? event.merge_group?.head_sha),
    target: name === 'pull_request_target',
  };
}

export interface PullRequest {
  /** Undefined in a merge queue. */
  number: number | undefined;
  base: string | undefined;
  head: string | undefined;
  /** The event is pull_request_target, whose checkout is the base unless the workflow says otherwise. */
  target: boolean;
}

export function isReviewEvent(name = ''): boolean {
  return /^(pull_request|merge_group)/.test(name);
}
