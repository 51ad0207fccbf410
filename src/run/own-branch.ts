// What an earlier run left in the job's own pull request. It is read from git's objects, and nothing is laid over the checkout.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { digestOf } from '../base/text.ts';
import { badInput } from '../checks/finding.ts';
import type { Options } from '../config/options.ts';
import { refuseSecretIn } from '../custody/leaks.ts';
import { type Api, COMMITTER } from '../forge/api.ts';
import { isOwnPush, type Pull, pullsOf } from '../forge/posts.ts';
import { parseTrailers } from '../forge/trailers.ts';
import type { OwnPullRequest, Proposal, Proposed } from '../plan/facts.ts';
import type { Name } from '../records/name.ts';
import { BRANCH_PREFIX, Checkout, type Files } from '../repo/checkout.ts';
import { outputPaths, readOutputs } from '../repo/output-folder.ts';
import { entryPath } from '../system/tree.ts';
import { isKeyFile, isResponseFile } from '../zone/file-names.ts';
import { NO_KEYS } from '../zone/files.ts';
import { jobId, markerOf } from './identity.ts';
import type { Loaded } from './load.ts';

/** A commit that an earlier run pushed, and that nobody has merged or turned down. */
export interface Pending {
  commit: string;
  parent: string;
  proposals: Proposal[];
  /** The files of each zone whose part still fits the base. */
  parts: Map<Name, Files>;
}

export interface Branch {
  checkout: Checkout;
  name: string;
  marker: string;
  tip: string | undefined;
  /** The open pull request. */
  pull: Pull | undefined;
  pending: Pending | undefined;
}

export interface OwnBranch {
  facts: OwnPullRequest;
  /** Undefined where it could not be looked at, for which `fault` is the reason. */
  branch?: Branch;
  fault?: unknown;
}

/** Of the files that both the base and the pull request have changed, only a keyset can simply be signed again. */
function stillFits(
  proposal: Proposal,
  moved: ReadonlySet<string>,
  { repository }: Checkout,
  options: Options,
): boolean {
  const { zone, files, moves, recipients } = proposal;
  const outputs = options.layout ? outputPaths(zone, options.layout).map((path) => repository.nameOf(path)) : [];
  const clashes = (name: string): boolean =>
    moved.has(name) && (moves.length === 0 || isKeyFile(name) || isResponseFile(name));
  const belongs = (name: string): boolean =>
    isKeyFile(name) ? options.policy.rollover !== undefined : outputs.includes(name);
  // Whoever has the new identity could not open a key that was made for the old one.
  const hasSameRecipients = recipients === undefined || recipients === recipientsOf(options);
  return hasSameRecipients && !files.some(clashes) && files.every(belongs);
}

function recipientsOf({ secrets }: Options): string {
  return digestOf(secrets.recipients.toSorted());
}

/** Undefined for a commit that no run made and pushed. */
async function ownCommit(api: Api, branch: Branch, commit: string, options: Options): Promise<Pending | undefined> {
  const { checkout } = branch;
  const { parents, committer, message } = checkout.repository.readCommit(commit);
  const [parent] = parents;
  const proposals = parseTrailers(message);
  const named = new Set(proposals.flatMap(({ files }) => files));
  if (parent === undefined || parents.length > 1 || named.size === 0) return undefined;
  if (committer !== `${COMMITTER.name} <${COMMITTER.email}>`) return undefined;
  if (!checkout.changed(parent, commit).every((name) => named.has(name))) return undefined;
  if (!(await isOwnPush(api, branch.name, commit, branch.pull))) return undefined;

  const moved = new Set(checkout.changed(parent, checkout.base));
  const fitting = proposals.filter((proposal) => stillFits(proposal, moved, checkout, options));
  const contents = checkout.filesAt(
    commit,
    fitting.flatMap(({ files }) => files),
  );
  const filesOf = ({ files }: Proposal): Files => new Map(files.map((name) => [name, contents.get(name)]));
  return { commit, parent, proposals, parts: new Map(fitting.map((proposal) => [proposal.zone, filesOf(proposal)])) };
}

async function lookAtBranch(api: Api, checkout: Checkout, options: Options): Promise<OwnBranch> {
  const id = jobId(options, checkout.branch, options.ksr, options.outputDir);
  const name = BRANCH_PREFIX + id;
  const pulls = await pullsOf(api, name, checkout.branch);
  const pull = pulls.find(({ state }) => state === 'open');
  const tip = await checkout.origin.fetch(name);
  const branch: Branch = { checkout, name, marker: markerOf(id), tip, pull, pending: undefined };
  const closed = pull ? [] : pulls.filter(({ head }) => head?.sha === tip);
  const isSpent = tip === undefined || closed.some(({ merged_at }) => merged_at);
  const own = isSpent ? undefined : await ownCommit(api, branch, tip, options);
  const isForeign = !isSpent && !own;
  if (isForeign && !pull) {
    const reason = `The branch ${name} has a commit that this job did not push, and no pull request is open for it. Delete the branch, or rename it.`;
    throw new KeysetError(reason);
  }
  // Before a key is made that could not be kept.
  await checkout.origin.tryPush(name, checkout.base);
  const facts = factsOf(options, isForeign ? 'foreign' : undefined, pull);
  return { facts, branch: { ...branch, pending: closed.length === 0 ? own : undefined } };
}

function factsOf(options: Options, trouble: OwnPullRequest['trouble'], pull?: Pull): OwnPullRequest {
  const name = pull ? `pull request ${pull.number}` : "the job's pull request";
  return { name, trouble, recipients: recipientsOf(options) };
}

async function openCheckout({ secrets, keys, ksr, zonesFiles, outputDir, policy, prefix }: Options): Promise<Checkout> {
  const checkout = await Checkout.open((command) => secrets.runGitWithToken(command));
  const changing = [...(policy.rollover ? keys : []), outputDir ?? []].flat();
  const paths = checkout.refuseUnmerged({ changing, given: [...keys, ...ksr, ...zonesFiles], prefix });
  // A step would write its dates into a clear .private file, where they outrank the .key file's and can never be merged.
  const halves = policy.rollover ? paths.filter((path) => isKeyFile(path) && path.endsWith('.private')) : [];
  for (const path of halves.filter((one) => existsSync(one))) refuseSecretIn(path);
  return checkout;
}

/** Where nothing can be proposed, the zones are still judged. */
export async function findOwnBranch(api: Api, options: Options): Promise<OwnBranch> {
  let checkout: Checkout | undefined;
  try {
    checkout = await openCheckout(options);
    return await lookAtBranch(api, checkout, options);
  } catch (fault) {
    return { facts: factsOf(options, checkout ? 'forge' : 'checkout'), fault };
  }
}

/** Each zone's files as the pull request leaves them. */
export async function loadProposed(
  { checkout, pending }: Branch,
  loaded: Loaded,
  options: Options,
): Promise<Map<Name, Proposed>> {
  const { proposals = [], parts = new Map<Name, Files>() } = pending ?? {};
  const { top } = checkout.repository;
  const changes = new Map(
    [...parts.values()].flatMap((files) =>
      [...files].map(([name, bytes]) => [entryPath(join(top, name)), bytes] as const),
    ),
  );
  const store = parts.size > 0 ? await loaded.readWith(changes, [...parts.keys()]) : undefined;
  const filesOf = (zone: Name): Proposed['files'] => {
    if (!parts.has(zone)) return undefined;
    const faults = store?.problems.filter(({ zones }) => zones.length === 0 || zones.includes(zone)) ?? [];
    if (faults.length > 0) return { faults: faults.map(({ error }) => badInput(error)) };
    const keys = store && (store.zones.get(zone) ?? NO_KEYS);
    // No run writes a request, so one among these files is somebody else's, whatever its name.
    if (keys?.request && changes.has(entryPath(keys.request.path))) return undefined;
    return { keys, outputs: options.layout && readOutputs(zone, options.layout, changes) };
  };
  return new Map(proposals.map((proposal) => [proposal.zone, { proposal, files: filesOf(proposal.zone) }]));
}
