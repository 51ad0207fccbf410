// Requests and responses among the files of a run.
import { basename, resolve } from 'node:path';
import { isolate, KeysetError, orFault } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import { quoted } from '../base/text.ts';
import { checkEdwardsKeys } from '../crypto/public-key.ts';
import type { Name } from '../records/name.ts';
import { keysIn, type SectionFile } from '../records/sections.ts';
import type { Tree } from '../system/tree.ts';
import { zoneOfName } from '../zone/file-names.ts';
import type { KeyStore } from '../zone/files.ts';
import { findFiles } from './find-files.ts';
import { openText } from './read.ts';
import { kindOfText, readSections } from './section-reader.ts';

/** Adds the file's zone to `owners` as soon as it is known, so that a fault stops only that zone. */
export async function readSectionFile(tree: Tree, path: string, owners: Set<Name>): Promise<SectionFile> {
  try {
    const file = readSections(openText(tree, path), (zone) => owners.add(zone));
    await checkEdwardsKeys(keysIn(file.sections));
    const [start] = tree.read(path);
    const plain = start?.[0] !== undefined && start[0] < 0x80 && !start.includes(0x0d) && !start.includes(0);
    return plain ? file : { ...file, resaved: { file: path, line: 1 } };
  } finally {
    const named = zoneOfName(path);
    if (owners.size === 0 && named !== undefined) owners.add(named);
  }
}

export function addSections({ zones }: KeyStore, file: SectionFile): void {
  const stored = zones.get(file.zone) ?? { keys: [], signedSources: [], copies: [] };
  const other = stored[file.kind];
  if (other && resolve(other.path) !== resolve(file.path)) {
    throw new KeysetError(
      `This file and ${other.path} are both a ${file.kind} for ${file.zone} Keep only the newer one.`,
      file.sections[0].place,
    );
  }
  // A response is signed ahead, and states say nothing of the future. BIND's dnssec-ksr goes by the dates too.
  const keys = stored.keys.map((key) => (key.planned ? { ...key, timing: key.planned, states: undefined } : key));
  zones.set(file.zone, { ...stored, keys, [file.kind]: file });
}

/** Undefined too for a file that is no text, whose fault is for its own reader to give. */
export function kindOfFile(tree: Tree, path: string): SectionFile['kind'] | undefined {
  const kind = orFault(() => kindOfText(openText(tree, path)));
  return kind instanceof KeysetError ? undefined : kind;
}

function isRequest(tree: Tree, path: string): boolean {
  const name = basename(path);
  if (/\.(bak|orig|swp)$|~$|^\./.test(name)) return false;
  return /\.ksr$|^ksr-.*\.$/i.test(name) || kindOfFile(tree, path) === 'request';
}

/** Adds the requests that are to be answered. Gives the zones of each item of `ksr` that has no fault. */
export async function loadRequests(
  store: KeyStore,
  tree: Tree,
  patterns: readonly string[],
): Promise<Map<string, Name[]>> {
  const found = new Map<string, Name[]>();
  const earlier = store.problems.length;
  for (const pattern of patterns) {
    const zones: Name[] = [];
    const problems = store.problems.length;
    await isolate(store.problems, [], async () => {
      const files = await findFiles(tree, pattern, { depth: 1, isWanted: (path) => isRequest(tree, path) });
      for (const { path } of files) {
        const owners = new Set<Name>();
        await isolate(store.problems, owners, async () => {
          const file = await readSectionFile(tree, path, owners);
          if (file.kind === 'response')
            throw new KeysetError('This is a response, where a request belongs. Give it as keys.', { file: path });
          addSections(store, { ...file, toAnswer: true });
          zones.push(file.zone);
        });
      }
    });
    if (store.problems.length === problems) found.set(pattern, zones);
  }
  // A request that does not show its zone is that of one which has none.
  const unasked = [...store.zones].flatMap(([zone, { request }]) => (request ? [] : zone));
  for (const { zones } of store.problems.slice(earlier)) if (zones.length === 0) zones.push(...unasked);
  return found;
}

/** An item of `ksr` that leads to nothing would look like a request that was answered. */
export function unusedRequests(found: Iterable<[string, Name[]]>, run: readonly Name[]): KeysetError[] {
  const known = new Set(run);
  return [...found].flatMap(([pattern, zones]) => {
    if (zones.some((zone) => known.has(zone))) return [];
    const reason =
      zones.length > 0
        ? `has no request for a zone of this run, only for ${listed(zones)} Give the right request, or add its zone.`
        : 'matches no key signing request. Check the path.';
    return new KeysetError(`${quoted(pattern)} ${reason}`, { file: 'ksr' });
  });
}
