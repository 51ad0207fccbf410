// Where a change has moved the key files, the base has them under other paths than `keys`.
import { basename, dirname } from 'node:path';
import type { Name } from '../records/name.ts';
import type { Repository } from './repository.ts';
import { loadKeyStore, type StoreOptions } from './store.ts';
import type { Tree } from '../system/tree.ts';
import { kindOfName } from '../zone/file-names.ts';
import type { KeyStore, StoredZone } from '../zone/files.ts';

function filesOf({ keys }: StoredZone): string[] {
  return keys.flatMap(({ dnskey }) => dnskey.place?.file ?? []);
}

/** Adds to `base` the zones of `given` that it lacks, from files that the change deletes, and the zones that were lost on the way. */
export async function addMoved(
  base: KeyStore,
  given: readonly Name[],
  { repository, commit, tree }: { repository: Repository; commit: string; tree: Tree },
  options: StoreOptions,
): Promise<void> {
  const fresh = new Set(given.filter((zone) => !base.zones.has(zone)));
  if (fresh.size === 0) return;
  const deleted = repository.deletedSince(commit).filter((path) => kindOfName(path, options.prefix) !== undefined);
  const old = [...(await loadKeyStore(tree, deleted, options)).zones].filter(([zone]) => !base.zones.has(zone));
  const folders = new Set(old.flatMap(([zone, stored]) => (fresh.has(zone) ? filesOf(stored).map(dirname) : [])));
  // A zone whose files went to another folder is another job's.
  const arrived = new Set(repository.changedSince(commit).map((path) => basename(path)));
  for (const [zone, stored] of old) {
    const files = filesOf(stored);
    const isLost =
      files.some((path) => folders.has(dirname(path))) && !files.some((path) => arrived.has(basename(path)));
    if (fresh.has(zone) || isLost) base.zones.set(zone, stored);
  }
}
