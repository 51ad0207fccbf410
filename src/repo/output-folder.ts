// What output-dir holds of a zone.
import { lstatSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { orFault } from '../base/error.ts';
import { textLines } from '../base/text.ts';
import type { Name } from '../records/name.ts';
import { ifPossible, readBytes } from '../system/files.ts';
import { type Changes, entryPath, realPath } from '../system/tree.ts';
import { CDSSET_PREFIX, DSSET_PREFIX, type Naming, RESPONSE_PREFIX, zonePath } from '../zone/file-names.ts';
import { type ExistingFile, type OutputFile, type OutputFolder, textOf } from '../zone/outputs.ts';
import { readSections } from './section-reader.ts';

export interface Layout {
  outputDir: string;
  prefix: string;
  naming: Naming;
  /** The file that stands for the parent's DS set. */
  parentDs: string | undefined;
}

function onDisk(path: string): ExistingFile {
  // A file that cannot be read is written anew, and writing says what is wrong with the folder.
  const status = ifPossible(() => lstatSync(path, { throwIfNoEntry: false }));
  const bytes = status?.isFile() ? ifPossible(() => readBytes(path)) : undefined;
  return { path, exists: status !== undefined, bytes };
}

function identityOf(path: string): string | undefined {
  const status = statSync(path, { bigint: true, throwIfNoEntry: false });
  return status?.isFile() ? `${status.dev} ${status.ino}` : undefined;
}

/** Both names may lead to one file: by a link, or on a file system that drops a final dot. */
function isAnotherFile(other: ExistingFile, path: string): boolean {
  if (!other.exists) return false;
  const identity = identityOf(other.path);
  return identity === undefined ? other.bytes !== undefined : identity !== identityOf(path);
}

function responseIn(file: ExistingFile | undefined): OutputFolder['previousResponse'] {
  if (!file?.bytes) return undefined;
  return orFault(() => readSections({ file: file.path, lines: textLines(textOf(file) ?? '', file.path) }));
}

/** `changes` stand in for what is on the disk. */
export function readOutputs(zone: Name, layout: Layout, changes?: Changes): OutputFolder {
  const { outputDir, naming, parentDs } = layout;
  const read = (path: string): ExistingFile => {
    if (!changes?.has(entryPath(path))) return onDisk(path);
    const bytes = changes.get(entryPath(path));
    return { path, exists: bytes !== undefined, bytes };
  };
  const fileOf = (prefix: string): OutputFile => {
    const file = read(zonePath(outputDir, prefix, zone, naming));
    const isReplaced = naming === 'portable';
    const other = read(zonePath(outputDir, prefix, zone, isReplaced ? 'bind' : 'portable'));
    // Without a prefix, the portable name is the usual one of a zone file.
    const counts = (isReplaced || prefix !== '') && isAnotherFile(other, file.path);
    const touched = isReplaced ? [file, other] : [file];
    const isParentDs = touched.some(({ path }) => parentDs && realPath(resolve(path)) === realPath(resolve(parentDs)));
    return { ...file, otherName: counts ? { ...other, isReplaced } : undefined, isParentDs };
  };
  const response = fileOf(RESPONSE_PREFIX);
  // What was signed under the other name still binds. A portable file replaces BIND's, so it is never the newer of two.
  const [newer, older] = naming === 'bind' ? [response, response.otherName] : [response.otherName, response];
  return {
    keyset: fileOf(layout.prefix),
    dsset: fileOf(DSSET_PREFIX),
    cdsset: fileOf(CDSSET_PREFIX),
    response,
    previousResponse: responseIn(newer) ?? responseIn(older),
  };
}

/** Every file that a run may write or remove for the zone. */
export function outputPaths(zone: Name, { outputDir, prefix, naming }: Layout): string[] {
  const prefixes = [prefix, DSSET_PREFIX, CDSSET_PREFIX, RESPONSE_PREFIX];
  return prefixes.flatMap((start) => [naming, 'bind' as const].map((style) => zonePath(outputDir, start, zone, style)));
}
