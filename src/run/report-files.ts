// Reports as files: those that a run is asked to write, and those that it merges.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { toJson } from '../base/escape.ts';
import { LIMITS } from '../base/limits.ts';
import { uniqueBy } from '../base/lists.ts';
import { decodeText, quoted } from '../base/text.ts';
import { INPUTS } from '../config/inputs.ts';
import type { Options } from '../config/options.ts';
import { VERSION } from '../config/version.ts';
import { zonePlaces } from '../config/zone-places.ts';
import { findFiles } from '../repo/find-files.ts';
import { type ReportPart, toPart } from '../report/merge.ts';
import type { Report } from '../report/model.ts';
import { toSarif } from '../report/sarif.ts';
import { parseJson } from '../system/files.ts';
import { isInside, refuseEscape, workingTree } from '../system/tree.ts';
import { writeFiles } from '../system/write.ts';

/** A finding's file as a path from `root`. Undefined for an input's name, and for a file outside. */
export function repositoryPath(file: string, root: string): string | undefined {
  if ((Object.hasOwn(INPUTS, file) && !existsSync(file)) || !isInside(resolve(file), root)) return undefined;
  return relative(root, resolve(file)).split(sep).join('/');
}

export function formatSarif(
  report: Report,
  options: Pick<Options, 'zonesFiles'> | undefined,
  workspace: string | undefined,
): string {
  const root = workspace ?? resolve();
  const locate = (file: string): string | undefined => repositoryPath(file, root);
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
  const lists = (options?.zonesFiles ?? []).flatMap((file) => locate(file) ?? []);
  const named = zonePlaces(workingTree(root), root, lists, workflow);
  return toJson(toSarif(report, { version: VERSION, locate, named, fallback: lists[0] ?? workflow ?? 'zone' }));
}

export function writeReportFiles(
  report: Report,
  options: Pick<Options, 'reportFile' | 'sarifFile' | 'zonesFiles'>,
  workspace?: string,
): void {
  const { reportFile, sarifFile } = options;
  const files = [
    ...(reportFile === undefined ? [] : [{ path: reportFile, text: toJson(report) }]),
    ...(sarifFile === undefined ? [] : [{ path: sarifFile, text: formatSarif(report, options, workspace) }]),
  ];
  for (const { path } of files) refuseEscape(dirname(path), workspace);
  writeFiles(files);
}

export async function readReports(options: Options, workspace: string | undefined): Promise<ReportPart[]> {
  const place = { file: 'merge-reports' };
  if (options.zones.length + options.zonesFiles.length + options.keys.length > 0 || options.shard) {
    throw new KeysetError('Merging checks nothing anew. Leave out zone, zones-file, keys and shard.', place);
  }
  const tree = workingTree(workspace);
  const files: string[] = [];
  for (const pattern of options.mergeReports) {
    // Downloaded artifacts lie in a folder each.
    const found = await findFiles(tree, pattern, { depth: Infinity, isWanted: (path) => path.endsWith('.json') });
    if (found.length === 0)
      throw new KeysetError(`${quoted(pattern)} matches no report, so a part is missing. Check the path.`, place);
    files.push(...found.map(({ path }) => path));
  }
  return uniqueBy(files, (file) => resolve(file)).map((file) =>
    toPart(parseJson(decodeText(Buffer.concat([...tree.read(file, LIMITS.jsonBytes)])), file), file),
  );
}
