// Step 5: the zone's files, written only where the verdict allows it.
import { resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import type { Status } from '../checks/verdict.ts';
import { type Output, writeOutputs } from '../keyset/regenerate.ts';
import type { StoredFile, StoredZone } from '../keyset/store.ts';
import { realPath } from '../system/tree.ts';

export interface WriteSettings {
  /** False where a file that could not be read may hold keys of any zone. */
  mayWrite: boolean;
  /** The file that stands for the parent's DS set. */
  parentDsFile: string | undefined;
}

export interface Written {
  /** The paths that changed. */
  files: string[];
  /** The signed files beside the key files that this run did not bring up to date. */
  untouched: StoredFile[];
}

function refuseOverwrite(outputs: readonly Output[], parentDsFile: string): void {
  if (outputs.some(({ path }) => realPath(resolve(path)) === realPath(resolve(parentDsFile)))) {
    throw new KeysetError(
      "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.",
      { file: 'parent-ds' },
    );
  }
}

export function write(
  outputs: readonly Output[],
  status: Status,
  given: Pick<StoredZone, 'copies'> | undefined,
  { mayWrite, parentDsFile }: WriteSettings,
): Written {
  const copies = given?.copies ?? [];
  // Live keys that could not be checked may be anybody's.
  if (!mayWrite || status === 'bogus' || (!given && status === 'indeterminate'))
    return { files: [], untouched: copies };
  if (parentDsFile !== undefined) refuseOverwrite(outputs, parentDsFile);
  return {
    files: writeOutputs(outputs),
    untouched: copies.filter((copy) => !outputs.some(({ path }) => resolve(path) === resolve(copy.path))),
  };
}
