// The job with pull-request: look at what is proposed, run on the merged files, and propose what has changed.
import { KeysetError } from '../base/error.ts';
import { compareText } from '../base/lists.ts';
import { clock } from '../base/time.ts';
import { worstFirst } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { type Host, isReviewEvent } from '../run/host.ts';
import type { Options } from '../config/options.ts';
import { run } from '../run/run.ts';
import type { Report, ZoneReport } from '../report/model.ts';
import { isBadInput, makeReport } from '../report/outcome.ts';
import { Api } from './api.ts';
import { Branch, sameBytes } from './branch.ts';
import { Checkout, refuseSecrets } from './checkout.ts';
import { earliestOf } from './deadline.ts';
import { withRefusal } from './fault.ts';
import { type Files, Git } from './git.ts';
import { Holds } from './holds.ts';
import { type Proposal, recipientsOf, stepOf } from './proposal.ts';
import { type Kept, type Part, review } from './review.ts';
import { judgeForeign, withWaiting } from './waiting.ts';

const NOT_CURRENT = 'The pull request is not up to date.';

export interface Proposed {
  report: Report;
  /** The pull request that is open after the run. */
  number?: number | undefined;
}

function withFindings(
  report: Report,
  options: Options,
  general: Finding[],
  own: (zone: ZoneReport) => Finding[],
): Report {
  const zones = report.zones.map((zone) => ({ ...zone, findings: worstFirst(own(zone)) }));
  return makeReport(report.now, zones, [...report.findings, ...general], options.ignore, report.shard);
}

/** The files that the run changed, as far as they differ from the base's. */
async function changedFiles(checkout: Checkout, names: readonly string[]): Promise<Files> {
  const written = checkout.read(names);
  const merged = await checkout.git.read(checkout.base, names);
  refuseSecrets(written);
  return new Map([...written].filter(([name, bytes]) => !sameBytes(bytes, merged.get(name))));
}

function newPart(zone: ZoneReport, files: Files, holds: Holds, options: Options, earlier?: Proposal): Part {
  const steps = zone.rollover?.steps ?? [];
  // A step that failed its own check was planned, and not taken.
  const moves = zone.files.some((path) => path.endsWith('.key')) ? (holds.moves.get(zone.zone) ?? []) : [];
  const publishes = moves.map(stepOf).includes('publish');
  const proposal = {
    zone: zone.zone,
    moves,
    // What was sent to the parent follows the moves, and is no part of the change.
    steps: steps.slice(0, moves.length),
    files: [],
    // New signatures do not make the wait shorter.
    since: earlier?.moves.join() === moves.join() ? earlier.since : clock(),
    mergeBy: earliestOf(holds.deadlines.get(zone.zone) ?? []),
    start: publishes ? (holds.startOf(zone.zone) ?? options.policy?.start) : undefined,
    recipients: publishes ? recipientsOf(options) : undefined,
  };
  return { proposal, files };
}

async function publish(
  checkout: Checkout,
  branch: Branch,
  report: Report,
  holds: Holds,
  options: Options,
): Promise<Proposal[]> {
  const earlier = new Map(branch.pending?.proposals.map((one) => [one.zone, one]));
  const namesOf = ({ files }: ZoneReport): string[] => files.map((path) => checkout.nameOf(path));
  const files = await changedFiles(checkout, report.zones.flatMap(namesOf));
  const fresh = report.zones.map((zone) => {
    const own = namesOf(zone).filter((name) => files.has(name));
    return newPart(zone, new Map(own.map((name) => [name, files.get(name)])), holds, options, earlier.get(zone.zone));
  });
  // After a fault in the input, a zone that is missing from the run may still be wanted.
  const zones = new Set(report.zones.map(({ zone }) => zone));
  const kept = [...holds.kept.values()].filter(
    ({ proposal }) => zones.has(proposal.zone) || report.findings.some(isBadInput),
  );
  const parts = [...kept, ...fresh].filter((part) => part.files.size > 0);
  const proposals = parts
    .map((part) => ({ ...part.proposal, files: [...part.files.keys()].sort(compareText) }))
    .sort((a, b) => compareText(a.zone, b.zone));
  if (parts.length === 0) await branch.withdraw();
  else await branch.propose(proposals, new Map(parts.flatMap((part) => [...part.files])));
  return proposals;
}

/** Where nothing can be proposed, the zones are still judged, and no key is made that would be lost. */
function runHeld(options: Options, host: Host, reviewing: boolean): Promise<Report> {
  return run(options, { ...host, unmerged: { reviewing, holds: () => true } });
}

async function runWith(api: Api, options: Options, host: Host): Promise<Proposed> {
  let checkout: Checkout | undefined;
  let branch: Branch;
  let kept: Kept[] = [];
  try {
    if (!options.secrets.has('github-token'))
      throw new KeysetError('github-token is empty. Give it, or set GITHUB_TOKEN.');
    checkout = await Checkout.open(new Git(options.secrets), options);
    branch = await Branch.find(api, checkout, options);
    if (branch.pending) kept = await review(checkout, branch.pending, options, host);
  } catch (error) {
    const report = await runHeld(options, host, !checkout);
    return { report: withRefusal(report, 'pull-request', 'Nothing was changed or proposed.', error) };
  }
  if (branch.foreign) {
    const held = await runHeld(options, host, false);
    const report = withFindings(
      held,
      options,
      [judgeForeign(held.zones, options, branch.label)],
      (zone) => zone.findings,
    );
    const marking = branch.markUnchecked().then(() => report);
    return {
      report: await marking.catch((error: unknown) => withRefusal(report, 'pull-request', NOT_CURRENT, error)),
      number: branch.pull?.number,
    };
  }
  const holds = new Holds(kept);
  const ran = await run(options, { ...host, unmerged: holds });
  const reportOf = (proposals: readonly Proposal[]): Report => {
    const byZone = new Map(proposals.map((one) => [one.zone, one]));
    return withFindings(ran, options, [], (zone) => {
      const proposal = byZone.get(zone.zone);
      return proposal ? withWaiting(zone, proposal, holds, options, branch.label) : zone.findings;
    });
  };
  try {
    return { report: reportOf(await publish(checkout, branch, ran, holds, options)), number: branch.pull?.number };
  } catch (error) {
    const report = reportOf([...holds.kept.values()].map(({ proposal }) => proposal));
    const outcome = branch.pull ? NOT_CURRENT : 'No pull request was opened.';
    return { report: withRefusal(report, 'pull-request', outcome, error), number: branch.pull?.number };
  }
}

/** A pull request's own run proposes nothing, so one step serves both events. */
export async function runAndPropose(options: Options, host: Host): Promise<Proposed> {
  if (isReviewEvent(process.env.GITHUB_EVENT_NAME)) return { report: await run(options, host) };
  const api = new Api(options.secrets, 'contents: write and pull-requests: write');
  try {
    return await runWith(api, options, host);
  } finally {
    api.close();
  }
}
