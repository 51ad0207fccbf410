// The one job: work out what the run may do, lock, gather, plan and apply for each zone, and tell the forge.
import { dirname } from 'node:path';
import { asKeysetError } from '../base/error.ts';
import { clock, parseTime, toIso } from '../base/time.ts';
import { badInput, finding, worstFirst } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { InputName } from '../config/inputs.ts';
import type { Options } from '../config/options.ts';
import { Api } from '../forge/api.ts';
import { isReviewEvent } from '../forge/event.ts';
import { allows } from '../plan/gate.ts';
import { type Permits, permitsOf } from '../plan/permits.ts';
import { beforeGlob } from '../repo/find-files.ts';
import { mergeReports } from '../report/merge.ts';
import type { Report } from '../report/model.ts';
import { isBadInput, makeReport } from '../report/outcome.ts';
import { withLocks } from '../system/lock.ts';
import { mapInPool } from '../system/pool.ts';
import { refuseEscape, workingTree } from '../system/tree.ts';
import { applyAtForge, type Means } from './apply.ts';
import {
  commentEffect,
  disownEffect,
  type ForgeEffect,
  issueEffect,
  judgeForeign,
  partsOf,
  plannedAtForge,
  proposeEffect,
  type ZoneResult,
} from './forge.ts';
import { gather, type Gathered } from './gather.ts';
import type { Front } from './load.ts';
import { findOwnBranch, type OwnBranch } from './own-branch.ts';
import { readReports } from './report-files.ts';
import { runZone } from './zone.ts';

export interface Ran {
  report: Report;
  /** The job's own pull request, if one is open after the run. */
  pullRequest?: number | undefined;
  /** Why no comment was posted. The verdict does not depend on it. */
  warning?: string;
}

interface Job {
  options: Options;
  front: Front;
  permits: Permits;
}

function permitsFor({ outputDir, policy, replay, now, dryRun, pullRequest }: Options, { isCheck }: Front): Permits {
  // The CLI and the library may run in a pull request's job too.
  const event = process.env.GITHUB_EVENT_NAME;
  return permitsOf({
    isCheck: isCheck === true && !pullRequest,
    changesFiles: outputDir !== undefined || policy.rollover !== undefined,
    event: event ? (isReviewEvent(event) ? 'review' : 'other') : undefined,
    isReplay: replay !== undefined,
    now: now === undefined ? undefined : parseTime(now, clock()),
    dryRun,
    clock: clock(),
  });
}

/** The folders that the run may change. */
function foldersToLock({ options: { keys, policy, outputDir }, front, permits }: Job): string[] {
  if (outputDir !== undefined) refuseEscape(outputDir, front.workspace);
  if (!permits.apply) return [];
  const paths = policy.rollover && permits.step === 'granted' ? keys.map(beforeGlob) : [];
  for (const path of paths) refuseEscape(path, front.workspace);
  const folders = paths.map((path) => (workingTree().kind(path) === 'file' ? dirname(path) : path));
  return outputDir === undefined ? folders : [...folders, outputDir];
}

/** An entry of `ignore` that can match nothing would look as if it were in force. */
function idleIgnores({ policy }: Options, zones: readonly string[]): Finding[] {
  const known = new Set(zones);
  return policy.ignore.flatMap(({ code, zone }) => {
    if (zone === undefined || known.has(zone)) return [];
    const message = `${code} is ignored for ${zone}, which is no zone of this run, so that has no effect.`;
    const remedy = 'Check the spelling. Name each zone in full, since there are no globs.';
    return finding('input-unused', message, { about: { place: { file: 'ignore' } }, remedy });
  });
}

/** `needs` is the permission that a refusal names. */
async function withApi<T>({ options }: Job, needs: string, work: (api: Api) => Promise<T>): Promise<T> {
  const api = new Api(options.secrets, needs);
  return work(api).finally(() => api.close());
}

/** In a dry run, the effect only joins the report's list. */
async function atForge(report: Report, effect: ForgeEffect, api: Api, { permits }: Job): Promise<Ran> {
  if (permits.apply) return { report, pullRequest: await applyAtForge(effect, api) };
  return { report: { ...report, planned: [...(report.planned ?? []), ...plannedAtForge(effect)] } };
}

/** As bad input it fails the run whatever fail-on and ignore say, since nobody would hear of it otherwise. The status stays the zones'. */
function withRefusal(report: Report, input: InputName, outcome: string, error: unknown): Report {
  const details = { about: { place: { file: input } }, remedy: 'Once that is corrected or over, run again.' };
  const refusal = finding('bad-input', `${outcome} ${asKeysetError(error).message}`, details);
  return { ...report, findings: worstFirst([...report.findings, refusal]) };
}

async function runZones(job: Job, own?: OwnBranch): Promise<{ report: Report; results: ZoneResult[] }> {
  const { options, front, permits } = job;
  const { workspace, onSecret } = front;
  const rolls = options.policy.rollover !== undefined;
  const keyring = options.secrets.keyring({ workspace, onSecret, rolls, mustSign: options.outputDir !== undefined });
  let gathered: Gathered | undefined;
  try {
    const input = (gathered = await gather(options, front, keyring, own));
    const { zones, all, shard, observer, findingsOf } = input;
    const { now } = observer;
    const means: Means = { keyring, dsRoute: options.dsRoute, lookUp: (question) => observer.lookUp(question) };
    const results = await mapInPool(zones, (zone) => runZone(zone, input, permits, means), front.onProgress);
    const findings = [...findingsOf(), ...idleIgnores(options, all), ...judgeForeign(own, zones, options, now)];
    const reports = results.map(({ report }) => report);
    return { report: makeReport({ now: toIso(now), zones: reports, findings, shard }, options.policy.ignore), results };
  } finally {
    await Promise.all([gathered?.observer.close(), keyring.close()]);
  }
}

async function runAndPropose(job: Job, api: Api): Promise<Ran> {
  const own = await findOwnBranch(api, job.options);
  const { report, results } = await runZones(job, own);
  const { branch } = own;
  if (!branch) return { report: withRefusal(report, 'pull-request', 'Nothing was changed or proposed.', own.fault) };
  const open = branch.pull?.number;
  try {
    const parts = partsOf(branch, results, report.findings.some(isBadInput));
    const effect = own.facts.trouble ? disownEffect(branch) : proposeEffect(branch, parts, !job.permits.apply);
    const ran = await atForge(report, effect, api, job);
    const isClosed = job.permits.apply && effect.push?.files.size === 0;
    return { report: ran.report, pullRequest: isClosed ? undefined : (open ?? ran.pullRequest) };
  } catch (error) {
    const outcome = branch.pull ? 'The pull request is not up to date.' : 'No pull request was opened.';
    return { report: withRefusal(report, 'pull-request', outcome, error), pullRequest: open };
  }
}

async function runOrMerge(job: Job): Promise<Ran> {
  const { options, front, permits } = job;
  if (options.mergeReports.length > 0) {
    const parts = await readReports(options, front.workspace);
    const zones = parts.flatMap(({ report }) => report.zones.map(({ zone }) => zone));
    return { report: mergeReports(parts, options.policy.ignore, idleIgnores(options, zones)) };
  }
  return withLocks(foldersToLock(job), async () => {
    if (!options.pullRequest || !allows('Propose', permits)) return { report: (await runZones(job)).report };
    return withApi(job, 'contents: write and pull-requests: write', (api) => runAndPropose(job, api));
  });
}

export function reportOfFault(error: unknown): Report {
  return makeReport({ now: toIso(clock()), zones: [], findings: [badInput(asKeysetError(error))] });
}

/** Throws a KeysetError only for a fault that concerns the whole run, and only where there is no forge to tell of it. */
export async function run(options: Options, front: Front = {}): Promise<Ran> {
  const job = { options, front, permits: permitsFor(options, front) };
  const ran = await runOrMerge(job).catch((error: unknown): Ran => {
    if (options.issue || options.comment) return { report: reportOfFault(error) };
    throw error;
  });
  ran.report = front.save?.(ran.report) ?? ran.report;
  const tell = (needs: string, effectOf: typeof issueEffect): Promise<Report> =>
    withApi(job, needs, async (api) => {
      const effect = await effectOf(api, ran.report, options);
      const told = await atForge(ran.report, effect, api, job);
      return told.report;
    });
  if (options.issue && allows('KeepIssue', job.permits)) {
    const refused = (error: unknown): Report => withRefusal(ran.report, 'issue', 'The issue is not up to date.', error);
    ran.report = await tell('issues: write', issueEffect).catch(refused);
  }
  if (options.comment && allows('Comment', job.permits)) {
    try {
      ran.report = await tell('pull-requests: write, which a pull request from a fork never has', commentEffect);
    } catch (error) {
      ran.warning = `No comment was posted. ${asKeysetError(error).reason} The summary says the same.`;
    }
  }
  return ran;
}
