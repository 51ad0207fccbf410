// Which files of a folder hold keys.
import { dirname } from 'node:path';
import { KeysetError } from '../base/error.ts';
import type { Tree } from '../system/tree.ts';
import { DSSET_PREFIX, isStateFile, kindOfName, zoneOfPortableName, zonePath } from '../zone/file-names.ts';
import type { Choice } from './find-files.ts';
import { openText } from './read.ts';

/** Without its final dot, skr-example.md may be a zone's response or somebody's notes. Its records tell, or its dsset. */
function isPortableFile(tree: Tree, path: string, prefix: string): boolean {
  const zone = zoneOfPortableName(path, prefix);
  if (zone === undefined) return false;
  // A run writes the two together, so this one counts even if it is damaged.
  if (tree.kind(zonePath(dirname(path), DSSET_PREFIX, zone, 'portable')) === 'file') return true;
  try {
    let isEmpty = true;
    for (const line of openText(tree, path).lines) {
      if (/\sDNSKEY\s/i.test(line) && line.split(/\s/, 1)[0]?.toLowerCase() === zone) return true;
      isEmpty &&= line.trim() === '';
    }
    // A file that has lost its records is for its reader to refuse.
    return isEmpty && prefix !== '';
  } catch (error) {
    if (error instanceof KeysetError) return false;
    throw error;
  }
}

export function keyFilesIn(tree: Tree, prefix: string): Choice {
  return {
    depth: 1,
    isWanted: (path) =>
      kindOfName(path, prefix) !== undefined || isStateFile(path) || isPortableFile(tree, path, prefix),
  };
}
