// Which commit a change is compared with, and where that commit has the keys.
import { basename, dirname, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import type { Name } from '../records/name.ts';
import { realPath, type Tree } from '../system/tree.ts';
import { kindOfName } from '../zone/file-names.ts';
import type { KeyStore, StoredZone } from '../zone/files.ts';
import { findFiles, keyFilesIn } from './find-files.ts';
import { BASE, Repository } from './repository.ts';
import { loadKeyStore, type StoreOptions } from './store.ts';

/** The commits of a pull request, as its event names them. */
interface Change {
  base: string | undefined;
  head: string | undefined;
  /** The event is pull_request_target, whose checkout is the base unless the workflow says otherwise. */
  target: boolean;
}

function find(repository: Repository, revision: string): string {
  if (!/^\w[\w./@^~{}-]*$/.test(revision))
    throw new KeysetError(`${quoted(revision)} is not a git revision. Give a commit, a branch or a tag.`, BASE);
  const name = /^HEAD(\^1?|~1?)$/.test(revision) ? (repository.readCommit('HEAD').parents[0] ?? revision) : revision;
  const commit =
    repository.commit(name) ?? repository.commit(`origin/${name}`) ?? repository.fetch(name.replace(/^origin\//, ''));
  if (commit !== undefined) return commit;
  const shown = /^[0-9a-f]{40,64}$/.test(name) ? name : quoted(name);
  throw new KeysetError(
    `The revision ${shown} is not in the checkout, and cannot be fetched from origin. Check it, or check out with fetch-depth: 2 or more.`,
    BASE,
  );
}

/** The event's base.sha can be stale, so the merge commit's first parent is preferred. */
function baseOfPullRequest(repository: Repository, { base, head }: Change): string {
  const [first, second] = repository.readCommit('HEAD').parents;
  if (first !== undefined && second !== undefined && repository.commit('HEAD') !== head) return find(repository, first);
  if (base === undefined) throw new KeysetError('The event names no base. Set base to a revision, or to none.', BASE);
  const commit = repository.mergeBase(find(repository, base), head ?? repository.commit('HEAD') ?? 'HEAD');
  if (commit !== undefined) return commit;
  throw new KeysetError(
    "The commit at which the change left its base is not in the checkout, and cannot be fetched from origin. Check out the pull request's merge commit, or with fetch-depth: 0.",
    BASE,
  );
}

function refuseBaseCheckout(repository: Repository | undefined, { head }: Change): void {
  const checkedOut = repository ? [repository.commit('HEAD'), repository.readCommit('HEAD').parents[1]] : [];
  if (head !== undefined && checkedOut.includes(head)) return;
  throw new KeysetError(
    'This pull_request_target run has the base checked out, so the change was not checked. Use the pull_request event, which needs no secret for this check.',
    BASE,
  );
}

/** A key file that a sparse checkout leaves out would look deleted, or pass unseen if it is new. */
export async function refuseLeftOut(repository: Repository, patterns: string[], prefix: string): Promise<void> {
  const leftOut = repository.leftOut();
  if (leftOut.size === 0) return;
  const tree = repository.treeAt('HEAD');
  for (const pattern of patterns) {
    const files = await findFiles(tree, pattern, keyFilesIn(tree, prefix));
    const absent = files.find(({ path }) => leftOut.has(realPath(resolve(path))));
    if (absent)
      throw new KeysetError(
        `${quoted(pattern)} takes in this file, which the sparse checkout leaves out. Add its folder to sparse-checkout.`,
        { file: absent.path },
      );
  }
}

/** Undefined where the keys are in no repository, and no base was asked for by name. */
export function openRepository(path: string, base?: string, event?: Change): Repository | undefined {
  const repository = Repository.open(path) ?? Repository.open('.');
  if (event?.target) refuseBaseCheckout(repository, event);
  if (repository || base === undefined) return repository;
  throw new KeysetError('The keys are not in a git repository. Check it out first, or leave base out.', BASE);
}

/** A push that creates a branch has only zeros for the commit before it. */
export function isFirstPush(base: string | undefined): boolean {
  return /^0{40,}$/.test(base ?? '');
}

export function baseCommit(repository: Repository, base: string | undefined, event: Change | undefined): string {
  if (isFirstPush(base)) return repository.must(['hash-object', '-t', 'tree', '--stdin'], { input: '' }).trim();
  return base === undefined && event ? baseOfPullRequest(repository, event) : find(repository, base ?? 'HEAD');
}

function filesOf({ keys }: StoredZone): string[] {
  return keys.flatMap(({ dnskey }) => dnskey.place?.file ?? []);
}

/**
 * Where a change has moved the key files, the base has them under other paths than `keys`. This adds to `base` the zones
 * of `given` that it lacks, from files that the change deletes, and the zones that were lost on the way.
 */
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
