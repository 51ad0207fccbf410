// The job's branch and pull request at GitHub: what an earlier run left there, and bringing both up to date.
import { KeysetError } from '../base/error.ts';
import type { Options } from '../config/options.ts';
import type { Account, Api, Post } from './api.ts';
import { BRANCH_PREFIX, type Checkout } from './checkout.ts';
import { bodyOf, titleOf, UNCHECKED } from './description.ts';
import { type Commit, COMMITTER, type Files } from './git.ts';
import { jobId, markerOf } from './identity.ts';
import { formatTrailers, parseTrailers, type Proposal } from './proposal.ts';

interface Pull extends Post {
  number: number;
  state: string;
  title: string;
  merged_at?: string | null;
  head?: { ref?: string; sha?: string; repo?: { full_name?: string } | null };
}

/** A commit that an earlier run pushed, and that nobody has merged or turned down. */
export interface Pending {
  commit: string;
  parent: string;
  message: string;
  proposals: Proposal[];
}

export class Branch {
  readonly name: string;
  /** The open pull request. */
  pull: Pull | undefined;
  pending: Pending | undefined;
  /** It has a commit that no run pushed, so it is neither read nor changed. */
  foreign = false;
  private tip: string | undefined;
  private readonly marker: string;

  private constructor(
    private readonly api: Api,
    private readonly checkout: Checkout,
    options: Options,
  ) {
    const id = jobId(options, checkout.branch, options.ksr, options.outputDir);
    this.name = BRANCH_PREFIX + id;
    this.marker = markerOf(id);
  }

  static async find(api: Api, checkout: Checkout, options: Options): Promise<Branch> {
    const branch = new Branch(api, checkout, options);
    await branch.look();
    // Before a key is made that could not be kept.
    await checkout.git.tryPush(branch.name, checkout.base);
    return branch;
  }

  get label(): string {
    return this.pull ? `pull request ${this.pull.number}` : `the branch ${this.name}`;
  }

  private async look(): Promise<void> {
    const { api, name } = this;
    const { git } = this.checkout;
    const query = { state: 'all', head: `${api.repository.split('/')[0] ?? ''}:${name}`, base: this.checkout.branch };
    // The newest come first. A fork of the same owner can have a branch of the same name.
    const pulls = (await api.list<Pull>('pulls', query)).filter(
      ({ head }) => head?.ref === name && head.repo?.full_name?.toLowerCase() === api.repository.toLowerCase(),
    );
    this.pull = pulls.find(({ state }) => state === 'open');
    const tip = (this.tip = await git.fetch(name));
    const closed = this.pull ? [] : pulls.filter(({ head }) => head?.sha === tip);
    if (tip === undefined || closed.some((pull) => pull.merged_at)) return;
    const commit = await git.commit(tip);
    const pending = await this.ownCommit(tip, commit);
    this.foreign = !pending;
    if (closed.length === 0) this.pending = pending;
    if (!pending && !this.pull)
      throw new KeysetError(
        `The branch ${name} has a commit that this job did not push, and no pull request is open for it. Delete the branch, or rename it.`,
      );
  }

  /** Anyone can put any name in a commit, so GitHub is asked who pushed it. */
  private async ownCommit(tip: string, { parents, committer, message }: Commit): Promise<Pending | undefined> {
    const [parent, second] = parents;
    const proposals = parseTrailers(message);
    if (parent === undefined || second !== undefined || committer !== COMMITTER || !proposals[0]) return undefined;
    const named = new Set(proposals.flatMap(({ files }) => files));
    if (!(await this.checkout.git.changed(parent, tip)).every((name) => named.has(name))) return undefined;
    const query = { ref: `refs/heads/${this.name}` };
    const pushes = await this.api.list<{ after?: string; actor?: Account | null }>('activity', query, { all: false });
    const actor = pushes.find(({ after }) => after === tip)?.actor;
    const isOwn = (await this.api.mayBe(actor)) && (!this.pull || this.pull.user?.login === actor?.login);
    return isOwn ? { commit: tip, parent, message, proposals } : undefined;
  }

  private async isCurrent(files: Files, message: string): Promise<boolean> {
    const { pending, checkout } = this;
    if (pending?.parent !== checkout.base || pending.message !== message) return false;
    const there = await checkout.git.read(pending.commit, [...files.keys()]);
    return [...files].every(([name, bytes]) => sameBytes(bytes, there.get(name)));
  }

  async propose(proposals: readonly Proposal[], files: Files): Promise<void> {
    const { api, name, pull } = this;
    const { git, base, branch } = this.checkout;
    const title = titleOf(proposals);
    const body = bodyOf(proposals, this.marker);
    const message = `${title}\n\n${formatTrailers(proposals)}`;
    if (!(await this.isCurrent(files, message)))
      await git.push(name, await git.makeCommit(base, files, `${message}\n`), this.tip);
    if (!pull) this.pull = await api.write<Pull>('POST', 'pulls', { title, body, head: name, base: branch });
    else if (pull.title !== title || pull.body !== body)
      await api.write('PATCH', `pulls/${pull.number}`, { title, body });
  }

  /** Its description still says why the change was safe when it was made. */
  async markUnchecked(): Promise<void> {
    const { pull, marker } = this;
    if (!pull?.body?.includes(marker) || pull.body.includes(UNCHECKED)) return;
    await this.api.write('PATCH', `pulls/${pull.number}`, {
      body: pull.body.replace(marker, `${marker}\n\n${UNCHECKED}`),
    });
  }

  /** The branch goes first, so that the lease keeps a pull request open that somebody has just pushed to. */
  async withdraw(): Promise<void> {
    const { pull, tip, name } = this;
    if (tip !== undefined && (pull ?? this.pending)) await this.checkout.git.push(name, undefined, tip);
    const body = `${this.marker}\n\nA later run found that this change is no longer needed, or no longer safe.`;
    if (pull) await this.api.write('PATCH', `pulls/${pull.number}`, { state: 'closed', body });
    this.pull = undefined;
  }
}

export function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}
