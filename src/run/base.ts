import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { decodeLines, quoted } from '../base/text.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { findSecret } from '../custody/secret.ts';
import { findFiles } from '../repo/find-files.ts';
import { keyFilesIn } from '../repo/folder-choice.ts';
import { Repository } from '../repo/repository.ts';
import { loadRequests } from '../repo/section-store.ts';
import { loadKeyStore, type StoreOptions } from '../repo/store.ts';
import { chunksOf, readChunks } from '../system/files.ts';
import { realPath } from '../system/tree.ts';
import type { KeyStore } from '../zone/files.ts';
import type { PullRequest } from './host.ts';
import { addMoved } from './moved.ts';

const INPUT = { file: 'base' };

export interface Base {
  /** Undefined where there is nothing to compare. */
  store: KeyStore | undefined;
  findings: Finding[];
}

function find(repository: Repository, revision: string): string {
  if (!/^\w[\w./@^~{}-]*$/.test(revision))
    throw new KeysetError(`${quoted(revision)} is not a git revision. Give a commit, a branch or a tag.`, INPUT);
  const name = /^HEAD(\^1?|~1?)$/.test(revision) ? (repository.parentsOfHead()[0] ?? revision) : revision;
  const commit =
    repository.commit(name) ?? repository.commit(`origin/${name}`) ?? repository.fetch(name.replace(/^origin\//, ''));
  if (commit !== undefined) return commit;
  const shown = /^[0-9a-f]{40,64}$/.test(name) ? name : quoted(name);
  throw new KeysetError(
    `The revision ${shown} is not in the checkout, and cannot be fetched from origin. Check it, or check out with fetch-depth: 2 or more.`,
    INPUT,
  );
}

/** The event's base.sha can be stale, so the merge commit's first parent is preferred. */
function baseOfPullRequest(repository: Repository, { base, head }: PullRequest): string {
  const [first, second] = repository.parentsOfHead();
  if (first !== undefined && second !== undefined && repository.commit('HEAD') !== head) return find(repository, first);
  if (base === undefined) throw new KeysetError('The event names no base. Set base to a revision, or to none.', INPUT);
  const commit = repository.mergeBase(find(repository, base), head ?? repository.commit('HEAD') ?? 'HEAD');
  if (commit !== undefined) return commit;
  throw new KeysetError(
    "The commit at which the change left its base is not in the checkout, and cannot be fetched from origin. Check out the pull request's merge commit, or with fetch-depth: 0.",
    INPUT,
  );
}

function refuseBaseCheckout(repository: Repository | undefined, { head }: PullRequest): void {
  if (repository && head !== undefined && [repository.commit('HEAD'), repository.parentsOfHead()[1]].includes(head))
    return;
  throw new KeysetError(
    'This pull_request_target run has the base checked out, so the change was not checked. Use the pull_request event, which needs no secret for this check.',
    INPUT,
  );
}

function* piecesOf(file: string, read: (limit?: number) => Iterable<Buffer>): Generator<string> {
  try {
    yield* decodeLines(read(), file);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    // Its lines are too long, or it is too large. A secret in it counts all the same.
    let tail = '';
    for (const chunk of read(Infinity)) {
      yield tail + chunk.toString('latin1');
      tail = chunk.toString('latin1', Math.max(0, chunk.length - 256));
    }
  }
}

function committedSecrets(repository: Repository, commit: string): Finding[] {
  const findings: Finding[] = [];
  const scan = (file: string, read: (limit?: number) => Iterable<Buffer>): void => {
    const found = findSecret(piecesOf(file, read));
    if (!found) return;
    const about = { place: { file, line: found.line } };
    findings.push(finding('private-key-committed', `The change commits ${found.what}.`, { about }));
  };
  for (const file of repository.changedSince(commit))
    if (lstatSync(file, { throwIfNoEntry: false })?.isFile()) scan(file, (limit) => readChunks(file, limit));
  for (const [file, bytes] of repository.changedOffDisk(commit)) scan(file, () => chunksOf(bytes));
  return findings;
}

/** A key file that a sparse checkout leaves out would look deleted, or pass unseen if it is new. */
async function refuseLeftOut(repository: Repository, patterns: readonly string[], prefix: string): Promise<void> {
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

/** The keys as the base revision has them, for `zones` wherever they were, and the secrets that the change commits. */
export async function loadBase(
  base: string | undefined,
  { keys, ksr, zones }: Pick<Options, 'keys' | 'ksr' | 'zones'>,
  pullRequest: PullRequest | undefined,
  options: StoreOptions,
): Promise<Base> {
  const repository = Repository.open(keys[0] ?? ksr[0] ?? '.') ?? Repository.open('.');
  if (pullRequest?.target) refuseBaseCheckout(repository, pullRequest);
  if (!repository) {
    if (base !== undefined)
      throw new KeysetError('The keys are not in a git repository. Check it out first, or leave base out.', INPUT);
    return {
      store: undefined,
      findings: [
        finding(
          'base-unavailable',
          'The keys are not in a git repository, so they were judged without the change that leads to them.',
        ),
      ],
    };
  }
  await refuseLeftOut(repository, [...keys, ...ksr], options.prefix);
  // A push that creates a branch has only zeros for the commit before it.
  if (/^0{40,}$/.test(base ?? '')) return { store: { zones: new Map(), problems: [], unmatched: keys }, findings: [] };
  const commit =
    base === undefined && pullRequest ? baseOfPullRequest(repository, pullRequest) : find(repository, base ?? 'HEAD');
  const tree = keys.length + ksr.length > 0 ? repository.treeAt(commit) : undefined;
  const store = tree && (await loadKeyStore(tree, keys, options));
  if (tree && store) await addMoved(store, zones, { repository, commit, tree }, options);
  if (tree && store) await loadRequests(store, tree, ksr);
  repository.refuseGaps();
  const unread = store?.problems.map(({ error: { reason, place } }) =>
    finding(
      'base-unavailable',
      `A file of the base cannot be read, so what the change does to its keys is not seen. ${reason}`,
      { about: { place }, remedy: 'Check by hand that the change removes no key that is in use.' },
    ),
  );
  const isNew = zones.length > 0 && store?.zones.size === 0 && store.problems.length === 0;
  const fresh = finding('base-unavailable', 'The base has no keys at these paths, so they were judged as new.', {
    severity: 'notice',
    remedy: 'Nothing, if they are. If they replace keys that are kept elsewhere, let the run ask the DNS.',
  });
  return { store, findings: [...(isNew ? [fresh] : []), ...(unread ?? []), ...committedSecrets(repository, commit)] };
}
