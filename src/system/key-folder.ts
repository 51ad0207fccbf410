// What a folder of key files holds. No private file is read here.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { KeysetError, orFault } from '../base/error.ts';
import { type KeyFile, parseKeyFile, tagsOfKey } from '../records/key-file.ts';
import { type Name, nameToFileName, parseName } from '../records/name.ts';
import { onFile, readText } from './files.ts';
import { checkoutAround, ignoredByGit } from './git.ts';
import { realPath } from './tree.ts';

const PAIR_EXTENSION = /\.(key|private|private\.age)$/;

export function readKeyFile(file: string): KeyFile {
  return parseKeyFile(readText(file), file);
}

/** The names of the pairs that a folder holds for `owner`. */
export function pairsIn(folder: string, owner: Name): string[] {
  const start = `k${nameToFileName(parseName(owner))}+`.toLowerCase();
  const all = onFile('read', folder, () => readdirSync(folder));
  const names = all.filter((name) => name.toLowerCase().startsWith(start) && PAIR_EXTENSION.test(name));
  return [...new Set(names.map((name) => name.replace(PAIR_EXTENSION, '')))].sort();
}

/** Where a file cannot be read, its name still gives one tag. */
export function tagsInUse(folder: string, owner: Name): Set<number> {
  const tags = pairsIn(folder, owner).flatMap((name) => {
    const file = orFault(() => readKeyFile(join(folder, `${name}.key`)));
    return [Number(name.split('+').at(-1)), ...(file instanceof KeysetError ? [] : tagsOfKey(file.key))];
  });
  return new Set(tags);
}

/** A commit that takes a new key's .key file must take its private half too, or the key is published and lost. */
export function refuseIgnoredHalf(path: string, extension: string): void {
  const folder = realPath(resolve(dirname(path)));
  if (!checkoutAround(folder)) return;
  const publicFile = join(folder, `${basename(path)}.key`);
  const privateFile = join(folder, basename(path) + extension);
  const ignored = ignoredByGit([publicFile, privateFile]);
  const place = { file: dirname(path) };
  if (!ignored)
    throw new KeysetError(
      "No new key is made, since git does not say whether it would ignore the key's private half. See that git status works in this folder. If another user owns the checkout, set safe.directory.",
      place,
    );
  if (!ignored.includes(privateFile) || ignored.includes(publicFile)) return;
  const content =
    extension === '.private'
      ? 'names the key in the token, and holds no secret. Keep keys that are in the clear out of this folder, and add'
      : 'is encrypted. Add';
  throw new KeysetError(
    `No new key is made, since git would take its .key file and ignore its ${extension} file, so the key would be published without its private half. That file ${content} the line !K*${extension} to a .gitignore file in this folder.`,
    place,
  );
}
