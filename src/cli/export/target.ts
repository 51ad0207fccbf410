// The signer's folder, as export keeps it. A comment in the .key file marks a pair as export's own.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KeysetError } from '../../base/error.ts';
import { quoted } from '../../base/text.ts';
import { filesOf, type KeyPair } from '../../custody/key-pair.ts';
import type { Name } from '../../records/name.ts';
import { onFile, readText, removeFile } from '../../system/files.ts';
import { checkoutAround, ignoredByGit } from '../../system/git.ts';
import { pairsIn } from '../../system/key-folder.ts';
import { removeAbandoned, temporaryIn } from '../../system/leftovers.ts';
import { realPath, workingTree } from '../../system/tree.ts';
import { makeFolder, wouldChange, writeFiles } from '../../system/write.ts';

const MARK = '; Written by dnssec-keyset export, which replaces and removes this pair of files.';
const FOLDER_MODE = 0o700;

/** `path` has no extension. */
export function isExported(path: string): boolean {
  return existsSync(`${path}.key`) && readText(`${path}.key`).split('\n').includes(MARK);
}

export function refuseForeign(path: string): void {
  const file = [`${path}.private`, `${path}.key`].find(existsSync);
  if (file === undefined || isExported(path)) return;
  throw new KeysetError('This file was not written by export, so it is not replaced. Move its pair away.', { file });
}

export function refuseTarget(from: string, to: string): void {
  const real = realPath(resolve(to));
  if (real === realPath(resolve(from)))
    throw new KeysetError('The keys would be written in the clear into their own folder. Give another folder as --to.');
  // Files are staged under names of their own, so a rule for *.private is not enough.
  const names = [join(real, 'Kexample.+013+00000.private'), temporaryIn(real)];
  if (!checkoutAround(real) || ignoredByGit(names)?.length === names.length) return;
  throw new KeysetError(
    `${quoted(to)} lies in a git work tree, and git does not say that it is ignored, so private keys could be committed. Add the folder to .gitignore, or give one outside.`,
  );
}

/** Gives a line for each file. A .key file is written first and removed last, so a kill leaves no .private file unmarked. */
export function updateTarget(to: string, zones: ReadonlyMap<Name, readonly KeyPair[]>, isDry: boolean): string[] {
  const files = [...zones.values()]
    .flat()
    .flatMap((pair) => filesOf({ ...pair, notes: [...pair.notes.filter((note) => note !== MARK), MARK] }))
    .filter(({ isCurrent }) => !isCurrent());
  const removed = [...zones]
    .flatMap(([zone, pairs]) =>
      (workingTree().kind(to) === 'folder' ? pairsIn(to, zone) : [])
        .map((name) => join(to, name))
        .filter((path) => !pairs.some((pair) => pair.path === path) && isExported(path)),
    )
    .flatMap((path) => [`${path}.private`, `${path}.key`].filter(existsSync));
  const written = files.map(({ path }) => path);
  if (isDry) return wouldChange(written, removed);
  if (files.length > 0) onFile('write', to, () => makeFolder(resolve(to), FOLDER_MODE));
  removeAbandoned(to);
  writeFiles(files);
  removed.forEach(removeFile);
  return [...written.map((path) => `wrote ${path}`), ...removed.map((path) => `removed ${path}`)];
}
