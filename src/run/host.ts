import type { Report } from '../report/model.ts';
import type { Tree } from '../system/tree.ts';

/** What differs between the Action, the CLI and the library. */
export interface Host {
  /** Set in the Action, where the files under it are a pull request's and are not trusted. */
  workspace?: string;
  /** The command is `check`. */
  isCheck?: boolean;
  /** Where the caller has already read a pipe, the tree that remembers it. */
  tree?: Tree;
  /** For getds: every given key counts, whatever its dates. */
  undated?: boolean;
  /** Saves the report before the forge hears of it, and gives it back with any fault in doing so. */
  save?: (report: Report) => Report;
  onSecret?: (secret: string) => void;
  onProgress?: (done: number, total: number) => void;
}
