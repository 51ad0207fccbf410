// What the report says of changes that wait in the pull request. Its verdict is about the merged files.
import { clock, type Time, toIso } from '../base/time.ts';
import { finding, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { MENDED_BY_MERGE } from '../report/causes.ts';
import type { ZoneReport } from '../report/model.ts';
import { earliestOf, endsOfFile } from './deadline.ts';
import type { Holds } from './holds.ts';
import { outputPaths, type Proposal } from './proposal.ts';

const MERGE = 'Merge the pull request, and have the signer take its files.';
export const FOREIGN_REMEDY =
  'Delete its branch, and the next run proposes what is due. To keep the commit, run the pull-request check again just before you merge.';

function deadlineOf(end: Time | undefined): string {
  if (end === undefined) return '';
  return ` The merged files ${end <= clock() ? 'were' : 'are'} good only until ${toIso(end)}.`;
}

/** The zone's findings, where `proposal` is its part of the pull request `name`, from this run or an earlier one. */
export function withWaiting(
  { zone, findings }: ZoneReport,
  { steps, moves, since, mergeBy, start }: Proposal,
  holds: Holds,
  { horizon, policy }: Options,
  name: string,
): Finding[] {
  const kept = holds.kept.get(zone);
  const now = clock();
  const end = mergeBy ?? Infinity;
  const isMended = ({ code, file }: Finding): boolean =>
    file !== undefined && kept?.judged === true && kept.findings.every((one) => one.code !== code);
  const mended = findings.filter(
    (one) => one.severity !== 'notice' && MENDED_BY_MERGE.includes(one.code) && isMended(one),
  );
  const behind = kept && holds.moves.get(zone)?.some((move) => !moves.includes(move));
  const lost = kept && policy?.start !== undefined && policy.start !== start && (start !== undefined || behind);
  const late = now > since + horizon || now > end - horizon || mended.length > 0;
  if (!kept && !late) return findings;
  const message = `The change in ${name} is not merged yet (${steps.join('; ') || 'new signatures'}).`;
  return [
    ...findings.map((one) => (mended.includes(one) ? { ...one, remedy: MERGE } : one)),
    finding(
      late || lost ? 'pull-request-stalled' : 'pull-request-open',
      message + deadlineOf(mergeBy) + (behind ? ' Another step waits for it.' : ''),
      {
        remedy: lost ? 'Merge it, and then give start again.' : late ? MERGE : 'Review and merge it.',
        severity: now >= end || mended.some(isError) ? 'error' : undefined,
        actBy: mergeBy,
      },
    ),
    ...(kept?.findings ?? [])
      .filter((one) => isError(one) && !findings.some(({ code }) => code === one.code))
      .map((one) => ({ ...one, message: `With the change in ${name}: ${one.message}` })),
  ];
}

/** Somebody else's files are never laid beside the secrets, so the run says that it has not judged them. */
export function judgeForeign(zones: readonly ZoneReport[], options: Options, name: string): Finding {
  const now = clock();
  const end = earliestOf(
    zones.flatMap(({ zone }) => outputPaths(zone, options)).flatMap((path) => endsOfFile(path, now)),
  );
  const message = `Nothing is changed while ${name} has a commit that this job did not push. The job no longer checks that change, which may have become unsafe.`;
  return finding('pull-request-stalled', message + deadlineOf(end), {
    remedy: FOREIGN_REMEDY,
    severity: now >= (end ?? Infinity) ? 'error' : undefined,
    actBy: end,
  });
}
