// Step 5: the zone's files, written only where the verdict allows it.
import { basename, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { quoted } from '../base/text.ts';
import { judgeCompleteness, judgeUnheard } from '../checks/files/completeness.ts';
import { finding } from '../checks/finding.ts';
import type { Judgement } from '../checks/judge.ts';
import type { Finding } from '../checks/verdict.ts';
import { sameRecords, TYPE } from '../records/types.ts';
import { realPath } from '../system/tree.ts';
import type { StoredFile, StoredZone } from '../zone/files.ts';
import { existingRecords, type Output, writeOutputs } from '../zone/regenerate.ts';
import { withStaleTwin } from '../zone/twins.ts';

export interface WriteSettings {
  /** False where a file that could not be read may hold keys of any zone. */
  mayWrite: boolean;
  /** The file that stands for the parent's DS set. */
  parentDsFile: string | undefined;
}

export interface Written {
  /** The paths that changed. */
  files: string[];
  /** The signed files beside the key files that this run did not bring up to date. */
  untouched: StoredFile[];
  /** Why the keyset was held back, or what was left behind. */
  findings: Finding[];
}

function refuseOverwrite(outputs: readonly Output[], parentDsFile: string): void {
  if (outputs.some(({ path }) => realPath(resolve(path)) === realPath(resolve(parentDsFile)))) {
    throw new KeysetError(
      "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.",
      { file: 'parent-ds' },
    );
  }
}

function judgeOutputs(outputs: readonly Output[], { roles: { keys }, needs }: Judgement): Finding[] {
  if (!needs || outputs.length === 0) return [];
  // New signatures over the same keys break nothing, and must not wait for the servers.
  const renews = outputs.some(({ path }) =>
    sameRecords(
      existingRecords(path, TYPE.DNSKEY).filter(({ type }) => type === TYPE.DNSKEY),
      keys,
    ),
  );
  return [...judgeCompleteness(keys, needs, keys[0]), ...(renews ? [] : judgeUnheard(keys, needs))];
}

function staleTwin({ path, twin = '' }: Output): Finding {
  return finding(
    'keyset-stale',
    `This file is not kept current, since the run looks after ${quoted(basename(path))}.`,
    {
      about: { place: { file: twin } },
      severity: 'warning',
      remedy: 'Remove it, or set file-names to portable.',
    },
  );
}

export async function write(
  outputs: readonly Output[],
  verdict: Judgement,
  given: Pick<StoredZone, 'copies'> | undefined,
  { mayWrite, parentDsFile }: WriteSettings,
): Promise<Written> {
  const copies = given?.copies ?? [];
  const { status } = verdict;
  const findings = judgeOutputs(outputs, verdict);
  // Live keys that could not be checked may be anybody's.
  if (!mayWrite || findings.length > 0 || status === 'bogus' || (!given && status === 'indeterminate'))
    return { files: [], untouched: copies, findings };
  if (parentDsFile !== undefined) refuseOverwrite(outputs, parentDsFile);
  const files = await writeOutputs(outputs);
  return {
    files,
    untouched: copies.filter((copy) => !outputs.some(({ path }) => resolve(path) === resolve(copy.path))),
    findings: withStaleTwin(outputs).map(staleTwin),
  };
}
