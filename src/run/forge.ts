// The effects on the forge, which concern the whole run: what it would take to bring the pull request, the issue and the comment up to date.
import { existsSync } from 'node:fs';
import { compareText } from '../base/lists.ts';
import type { Time } from '../base/time.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { refuseSecretIn } from '../custody/leaks.ts';
import { type Api, BODY_BYTES } from '../forge/api.ts';
import { currentPullRequest } from '../forge/event.ts';
import { type Call, closePullCall, commentCalls, editPullCalls, issueCalls, openPullCall } from '../forge/posts.ts';
import { formatTrailers } from '../forge/trailers.ts';
import { earliestOf, expiryOfOutputs } from '../plan/deadline.ts';
import type { Done, ForgeEffectKind } from '../plan/effects.ts';
import type { Proposal } from '../plan/facts.ts';
import { describeDeadline } from '../plan/proposal.ts';
import type { Name } from '../records/name.ts';
import type { Files } from '../repo/checkout.ts';
import { readOutputs } from '../repo/output-folder.ts';
import { issueOf } from '../report/issue.ts';
import { formatMarkdown } from '../report/markdown.ts';
import type { PlannedEffect, Report, ZoneReport } from '../report/model.ts';
import { exitStatusOf } from '../report/outcome.ts';
import { bodyOf, FOREIGN_REMEDY, titleOf, uncheckedBody, withdrawnBody } from '../report/pull-request.ts';
import { readBytes } from '../system/files.ts';
import { jobId, markerOf } from './identity.ts';
import type { Branch, OwnBranch } from './own-branch.ts';

export interface ForgeEffect {
  kind: ForgeEffectKind;
  /** Sets the job's branch to one commit with these files. Without files, deletes it. */
  push?: { branch: Branch; files: Files; message: string };
  calls: Call[];
}

/** What came of one zone, as far as the pull request cares. */
export interface ZoneResult {
  report: ZoneReport;
  /** The zone's part of the job's pull request. A zone that could not be planned leaves its part as it is. */
  proposal?: Proposal | undefined;
  keepsProposal: boolean;
  done?: Done | undefined;
}

/** A zone's part of the pull request. */
export interface Part {
  proposal: Proposal;
  files: Files;
}

/** `parts` may name files that the base has already. In a dry run, they lack those that this run would make. */
export function proposeEffect(branch: Branch, parts: readonly Part[], isDryRun: boolean): ForgeEffect {
  const { checkout, pull, pending, tip, marker } = branch;
  const files = checkout.differing(new Map(parts.flatMap((part) => [...part.files])), checkout.base);
  for (const [name, bytes] of files) if (bytes) refuseSecretIn(name, bytes);
  const proposals = parts
    .map((part) => ({
      ...part.proposal,
      files: [...part.files.keys()].filter((name) => files.has(name)).sort(compareText),
    }))
    .filter((proposal) => isDryRun || proposal.files.length > 0)
    .sort((a, b) => compareText(a.zone, b.zone));
  if (proposals.length === 0) {
    const deletes = tip !== undefined && (pull ?? pending) !== undefined;
    const calls = pull ? [closePullCall(pull, withdrawnBody(marker))] : [];
    return { kind: 'Propose', ...(deletes && { push: { branch, files: new Map(), message: '' } }), calls };
  }
  const text = { title: titleOf(proposals), body: bodyOf(proposals, marker, BODY_BYTES) };
  const trailers = formatTrailers(proposals);
  const isPushed =
    pending?.parent === checkout.base &&
    formatTrailers(pending.proposals) === trailers &&
    checkout.differing(files, pending.commit).size === 0;
  return {
    kind: 'Propose',
    ...(!isPushed && { push: { branch, files, message: `${text.title}\n\n${trailers}` } }),
    calls: pull ? editPullCalls(pull, text) : [openPullCall(text, branch.name, checkout.branch)],
  };
}

/** Somebody else's files are never read beside the secrets, so the pull request says that they are not judged. */
export function disownEffect({ pull, marker }: Branch): ForgeEffect {
  return {
    kind: 'Propose',
    calls: pull ? editPullCalls(pull, { title: pull.title, body: uncheckedBody(marker) }) : [],
  };
}

export async function issueEffect(api: Api, report: Report, options: Options): Promise<ForgeEffect> {
  // A run on another branch must not close this one's issue.
  const marker = markerOf(jobId(options, 'issue', process.env.GITHUB_REF, options.ksr));
  return {
    kind: 'KeepIssue',
    calls: await issueCalls(api, marker, issueOf(report, options.failOn, marker, BODY_BYTES)),
  };
}

export async function commentEffect(api: Api, report: Report, options: Options): Promise<ForgeEffect> {
  const number = currentPullRequest()?.number;
  if (number === undefined || !api.repository) return { kind: 'Comment', calls: [] };
  const marker = markerOf(jobId(options));
  const body = `${marker}\n${formatMarkdown(report, exitStatusOf(report, options.failOn), BODY_BYTES)}`;
  return { kind: 'Comment', calls: await commentCalls(api, number, marker, body) };
}

export function plannedAtForge({ kind, push, calls }: ForgeEffect): PlannedEffect[] {
  const pushes = push ? [`${push.message ? 'Push to' : 'Delete'} the branch ${push.branch.name}`] : [];
  return [...pushes, ...calls.map(({ does }) => does)].map((description) => ({ effect: kind, description, files: [] }));
}

/** After a fault in the input, a zone that is missing from the run may still be wanted. */
export function partsOf({ checkout, pending }: Branch, results: readonly ZoneResult[], keepsOthers: boolean): Part[] {
  const { repository } = checkout;
  const earlier = (zone: Name): Files | undefined => pending?.parts.get(zone);
  const inRun = new Set(results.map(({ report }) => report.zone));
  const others = pending?.proposals.filter(({ zone }) => keepsOthers && !inRun.has(zone)) ?? [];
  const all: Omit<ZoneResult, 'report'>[] = [
    ...results,
    ...others.map((proposal) => ({ proposal, keepsProposal: true })),
  ];
  return all.flatMap(({ proposal, keepsProposal, done }) => {
    if (!proposal || (keepsProposal && !earlier(proposal.zone))) return [];
    const files: Files = new Map(keepsProposal ? earlier(proposal.zone) : []);
    for (const [path, bytes] of done?.proposed ?? []) files.set(repository.nameOf(path), bytes);
    for (const path of done?.files ?? [])
      files.set(repository.nameOf(path), existsSync(path) ? readBytes(path) : undefined);
    return { proposal, files };
  });
}

/** The run says that it has not judged somebody else's commit, and until when the merged files will do. */
export function judgeForeign(
  own: OwnBranch | undefined,
  zones: readonly Name[],
  { layout }: Options,
  now: Time,
): Finding[] {
  if (own?.facts.trouble !== 'foreign') return [];
  const end = earliestOf(zones.map((zone) => expiryOfOutputs(layout && readOutputs(zone, layout), now)));
  const message = `Nothing is changed while ${own.facts.name} has a commit that this job did not push. The job no longer checks that change, which may have become unsafe.`;
  const details = {
    remedy: FOREIGN_REMEDY,
    severity: now >= (end ?? Infinity) ? 'error' : undefined,
    actBy: end,
  } as const;
  return [finding('pull-request-stalled', message + describeDeadline(end, now), details)];
}
