import type { Tree } from '../system/tree.ts';
import type { Unmerged } from './unmerged.ts';

export interface PullRequest {
  /** Undefined in a merge queue. */
  number: number | undefined;
  base: string | undefined;
  head: string | undefined;
  /** The event is pull_request_target, whose checkout is the base unless the workflow says otherwise. */
  target: boolean;
}

/** What differs between the Action, the CLI and the library. */
export interface Host {
  /** Set in the Action, where the files under it are a pull request's and are not trusted. */
  workspace?: string;
  pullRequest?: PullRequest | undefined;
  /** Where the caller has already read a pipe, the tree that remembers it. */
  tree?: Tree;
  /** Set where the job keeps a pull request of its own. */
  unmerged?: Unmerged;
  /** Rollovers are only judged, as in a pull request's run. */
  takesNoStep?: boolean;
  onSecret?: (secret: string) => void;
  onProgress?: (done: number, total: number) => void;
}

export function isReviewEvent(name = ''): boolean {
  return /^(pull_request|merge_group)/.test(name);
}
