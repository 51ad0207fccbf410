// The revision that a change is compared with: its keys, and the secrets that the change commits.
import { lstatSync } from 'node:fs';
import { resolve } from 'node:path';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { startsAsAgeFile } from '../custody/age.ts';
import { secretInFile } from '../custody/leaks.ts';
import type { PullRequest } from '../forge/event.ts';
import { ENCRYPTED_SUFFIX } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import { addMoved, baseCommit, isFirstPush, openRepository, refuseLeftOut } from '../repo/base-commit.ts';
import type { Repository } from '../repo/repository.ts';
import { loadRequests } from '../repo/section-store.ts';
import { loadKeyStore, type StoreOptions } from '../repo/store.ts';
import type { Tree } from '../system/tree.ts';
import { isKeyFile } from '../zone/file-names.ts';
import type { KeyStore } from '../zone/files.ts';

export interface Base {
  /** Undefined where there is nothing to compare. */
  store: KeyStore | undefined;
  tree?: Tree;
  findings: Finding[];
  /** The tracked files that differ from it, as absolute paths. */
  changed: ReadonlySet<string>;
}

function overwrittenHalves(files: readonly string[]): Finding[] {
  const damaged = files.filter((file) => isKeyFile(file) && file.endsWith(ENCRYPTED_SUFFIX) && !startsAsAgeFile(file));
  const message = 'The change leaves no age file here, so the private half of the key would be lost.';
  return damaged.map((file) => finding('private-key-deleted', message, { about: { place: { file } } }));
}

function committedSecrets(repository: Repository, commit: string, files: readonly string[]): Finding[] {
  const found = files.map((file) => secretInFile(file));
  for (const [file, bytes] of repository.changedOffDisk(commit)) found.push(secretInFile(file, bytes));
  return found.flatMap((one) =>
    one ? finding('private-key-committed', `The change commits ${one.what}.`, { about: one }) : [],
  );
}

function remarksOnBase({ zones, problems }: KeyStore, hasKeysNow: boolean): Finding[] {
  const unread = problems.map(({ error: { reason, place } }) => {
    const message = `A file of the base cannot be read, so what the change does to its keys is not seen. ${reason}`;
    const remedy = 'Check by hand that the change removes no key that is in use.';
    return finding('base-unavailable', message, { about: { place }, remedy });
  });
  if (!hasKeysNow || zones.size + unread.length > 0) return unread;
  const message = 'The base has no keys at these paths, so they were judged as new.';
  const remedy = 'Nothing, if they are. If they replace keys that are kept elsewhere, let the run ask the DNS.';
  return [finding('base-unavailable', message, { severity: 'notice', remedy })];
}

/** `zones` have keys now. Those of the base are found wherever they were. */
export async function loadBase(
  { base, keys, ksr }: Options,
  zones: readonly Name[],
  event: PullRequest | undefined,
  options: StoreOptions,
): Promise<Base> {
  const patterns = [...keys, ...ksr];
  const repository = openRepository(patterns[0] ?? '.', base, event);
  if (!repository) {
    const message = 'The keys are not in a git repository, so they were judged without the change that leads to them.';
    return { store: undefined, findings: [finding('base-unavailable', message)], changed: new Set() };
  }
  await refuseLeftOut(repository, patterns, options.prefix);
  const commit = baseCommit(repository, base, event);
  const changed = repository.changedSince(commit);
  const files = changed.filter((file) => lstatSync(file, { throwIfNoEntry: false })?.isFile());
  const findings = [...committedSecrets(repository, commit, files), ...overwrittenHalves(files)];
  const differences = { findings, changed: new Set(changed.map((path) => resolve(path))) };
  if (patterns.length === 0) return { store: undefined, ...differences };

  const tree = repository.treeAt(commit);
  const store = await loadKeyStore(tree, keys, options);
  await addMoved(store, zones, { repository, commit, tree }, options);
  await loadRequests(store, tree, ksr);
  repository.refuseGaps();
  findings.push(...remarksOnBase(store, zones.length > 0 && !isFirstPush(base)));
  return { store, tree, ...differences };
}
