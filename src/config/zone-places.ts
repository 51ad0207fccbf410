// Where zones are named: the lines of a zones-file, and of the workflow.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError, orFault, type Place } from '../base/error.ts';
import { type Name, parseZoneName } from '../records/name.ts';
import { openText } from '../repo/read.ts';
import type { Tree } from '../system/tree.ts';
import { readZoneList } from './zone-list.ts';

/** Every word that could be a zone, since a matrix or a variable may hold it. Those of the input `zone` come first. */
function readWorkflow(tree: Tree, file: string): [Name, Place][] {
  const direct: [Name, Place][] = [];
  const others: [Name, Place][] = [];
  let key = '';
  for (const [index, text] of [...openText(tree, file).lines].entries()) {
    const [, own, value = ''] = /^[\s-]*(?:([\w-]+):(?=\s|$))?(.*)/.exec(text.replace(/(^|\s)#.*/, '')) ?? [];
    key = own ?? key;
    if (['name', 'run-name', 'run', 'uses'].includes(key)) continue;
    for (const word of value.match(/[^\s,[\]{}'"]+/g) ?? []) {
      const zone = orFault(() => parseZoneName(word));
      if (typeof zone === 'string') (/^zones?$/.test(key) ? direct : others).push([zone, { file, line: index + 1 }]);
    }
  }
  return [...direct, ...others];
}

/**
 * The first line that names each zone. The paths are from `root`. A workflow is not there without a checkout, a pipe
 * cannot be read again, and the run has reported a faulty list already: those give no lines.
 */
export function zonePlaces(tree: Tree, root: string, lists: readonly string[], workflow?: string): Map<Name, Place> {
  const places = new Map<Name, Place>();
  for (const file of workflow === undefined ? lists : [...lists, workflow]) {
    const path = join(root, file);
    if (tree.kind(path) !== 'file' || !statSync(path).isFile()) continue;
    const named = orFault(() => (file === workflow ? readWorkflow(tree, path) : readZoneList(tree, path).zones));
    if (named instanceof KeysetError) continue;
    for (const [zone, { line = 1 }] of named) if (!places.has(zone)) places.set(zone, { file, line });
  }
  return places;
}
