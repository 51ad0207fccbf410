// What both fronts do with a finished report, beside showing it.
import { existsSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { toJson } from '../base/escape.ts';
import type { Report } from '../report/model.ts';
import { toSarif } from '../report/sarif.ts';
import { isInside, refuseEscape, workingTree } from '../system/tree.ts';
import { writeFiles } from '../system/write.ts';
import { INPUTS } from '../config/inputs.ts';
import type { Options } from '../config/options.ts';
import { VERSION } from '../config/version.ts';
import { zonePlaces } from '../config/zone-places.ts';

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
  const locate = (file: string): string | undefined => repositoryPath(file, workspace ?? resolve());
  const workflow = /\.github\/workflows\/[^@]+/.exec(process.env.GITHUB_WORKFLOW_REF ?? '')?.[0];
  const lists = (options?.zonesFiles ?? []).flatMap((file) => locate(file) ?? []);
  const root = workspace ?? resolve();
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
