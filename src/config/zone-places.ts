// Where zones are named: the lines of a zones-file, and of the workflow.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError, type Place } from '../base/error.ts';
import { openText } from '../repo/read.ts';
import { type Name, parseZoneName } from '../records/name.ts';
import type { Tree } from '../system/tree.ts';
import { readZoneList } from './zone-list.ts';

interface NamedZone {
  zone: Name;
  line: number;
}

function orNone(read: () => NamedZone[]): NamedZone[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof KeysetError) return [];
    throw error;
  }
}

function readList(tree: Tree, file: string): NamedZone[] {
  return [...readZoneList(tree, file).zones].map(([zone, { line = 1 }]) => ({ zone, line }));
}

/** Every word that could be a zone, since a matrix or a variable may hold it. Those of the input `zone` come first. */
function readWorkflow(tree: Tree, file: string): NamedZone[] {
  const direct: NamedZone[] = [];
  const others: NamedZone[] = [];
  let key = '';
  for (const [index, text] of [...openText(tree, file).lines].entries()) {
    const [, own, value = ''] = /^[\s-]*(?:([\w-]+):(?=\s|$))?(.*)/.exec(text.replace(/(^|\s)#.*/, '')) ?? [];
    key = own ?? key;
    const words = value.split(/[\s,[\]{}'"]+/).filter(Boolean);
    const zones = words.flatMap((word) => orNone(() => [{ zone: parseZoneName(word), line: index + 1 }]));
    if (!['name', 'run-name', 'run', 'uses'].includes(key)) (/^zones?$/.test(key) ? direct : others).push(...zones);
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
    const read = file === workflow ? readWorkflow : readList;
    if (tree.kind(path) !== 'file' || !statSync(path).isFile()) continue;
    for (const { zone, line } of orNone(() => read(tree, path)))
      if (!places.has(zone)) places.set(zone, { file, line });
  }
  return places;
}
