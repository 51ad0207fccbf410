import { resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { LIMITS } from '../base/limits.ts';
import { uniqueBy } from '../base/lists.ts';
import { decodeText, quoted } from '../base/text.ts';
import type { Options } from '../config/options.ts';
import { findFiles } from '../repo/find-files.ts';
import { type ReportPart, toPart } from '../report/merge.ts';
import { parseJson } from '../system/files.ts';
import { workingTree } from '../system/tree.ts';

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
