// What the DNS says, taken from the network, a recording, or a file of DS records.
import { dirname } from 'node:path';
import { at, type Problem } from '../base/error.ts';
import { groupBy } from '../base/lists.ts';
import { textLines } from '../base/text.ts';
import { clock, parseTime, type Time } from '../base/time.ts';
import { finding } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { questionsFor } from '../config/names.ts';
import type { Options } from '../config/options.ts';
import { givenView, type Observation, type Stop, UNOBSERVED } from '../dns/observation.ts';
import { observe } from '../dns/observe.ts';
import { parseTrustAnchors, ROOT_ANCHORS, type TrustAnchors } from '../dns/validation/trust-anchors.ts';
import { Chain, lookUp } from '../dns/walk/chain.ts';
import { builtInRootHints, parseRootHints } from '../dns/walk/root-hints.ts';
import { Router } from '../dns/walk/router.ts';
import type { Question, WireRecord } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { type ParentFile, readParentFile } from '../repo/parent-ds.ts';
import { includeFrom, openText } from '../repo/read.ts';
import { readText } from '../system/files.ts';
import { refuseEscape, workingTree } from '../system/tree.ts';
import { writeFiles } from '../system/write.ts';
import { parseAddress } from '../transport/addresses.ts';
import type { Exchange } from '../transport/exchange.ts';
import { Network } from '../transport/network.ts';
import { readRecording, Recorder, type Replay, type Start } from '../transport/recording.ts';

/** An input that is either the names of files or the text itself. */
function textsOf(input: string, lines: readonly string[], workspace?: string): { file: string; text: string }[] {
  const isText = (line: string): boolean =>
    !workingTree().kind(line) && (/[\s<,]/.test(line) || parseAddress(line) !== undefined);
  if (lines.some(isText)) return [{ file: input, text: lines.join('\n') }];
  return lines.map((file) => {
    refuseEscape(file, workspace);
    return { file, text: at({ file: input }, () => readText(file)) };
  });
}

export class Observer {
  readonly now: Time;
  private readonly chain: Chain;
  private readonly start: Start;
  private readonly exchange: Exchange;
  /** Undefined for the short check. */
  private readonly questions: ((zone: Name) => Question[]) | undefined;
  private readonly parentDs: ParentFile | undefined;

  /** Reads every file now, so that a bad one is refused before any query. */
  constructor(
    private readonly options: Options,
    zones: readonly Name[],
    private readonly workspace: string | undefined,
  ) {
    const started = clock();
    for (const path of [options.replay, options.record && dirname(options.record)])
      if (path) refuseEscape(path, workspace);
    const replay = options.replay === undefined ? undefined : readRecording(options.replay);
    this.now = parseTime(options.now ?? 'now', replay?.now ?? started);
    const questions = questionsFor(options.names, zones);
    this.questions = options.probes && (replay?.probes ?? true) ? questions : undefined;
    const tree = workingTree(workspace);
    const file = options.checkParent ? options.parentDs : undefined;
    this.parentDs =
      file === undefined
        ? undefined
        : at({ file: 'parent-ds' }, () => readParentFile(openText(tree, file), zones, includeFrom(tree, workspace)));
    this.start = this.startOf(replay);
    const inner = replay?.exchange ?? new Network(options.port, this.start.recursive, () => clock() - started);
    this.exchange = options.record === undefined ? inner : new Recorder(inner, clock);
    const anchors = this.anchors();
    this.chain = new Chain(
      new Router(this.exchange, this.start),
      options.checkParent && !this.parentDs ? anchors : undefined,
      this.now,
    );
  }

  /** The zones for which `parent-ds` has no answer. */
  get problems(): Problem[] {
    return this.parentDs?.problems ?? [];
  }

  get unused(): Finding[] {
    return (this.parentDs?.unused ?? []).map(({ reason, place, suspect }) =>
      finding('input-unused', reason, { about: { place }, severity: suspect ? 'warning' : undefined }),
    );
  }

  get isRecursive(): boolean {
    return this.start.recursive;
  }

  private startOf(replay: Replay | undefined): Start {
    const { resolver, rootHints } = this.options;
    if (replay) return replay.start;
    if (resolver !== undefined) return { servers: [{ name: undefined, address: resolver }], recursive: true };
    const hints = textsOf('root-hints', rootHints, this.workspace).flatMap(({ file, text }) =>
      parseRootHints({ file, lines: textLines(text, file) }),
    );
    return { servers: hints.length > 0 ? hints : builtInRootHints(), recursive: false };
  }

  private anchors(): TrustAnchors {
    const given = textsOf('trust-anchor', this.options.trustAnchors, this.workspace);
    const texts = given.length > 0 ? given : [{ file: 'the built-in anchors', text: ROOT_ANCHORS }];
    return groupBy(
      texts.flatMap(({ file, text }) => [...parseTrustAnchors(text, file, this.now).values()].flat()),
      ({ owner }) => owner,
    );
  }

  /** Given keys need no query unless the parent is to be asked. */
  private isOffline(keysGiven: boolean): boolean {
    return keysGiven && (!this.options.checkParent || this.parentDs !== undefined);
  }

  /** Says where the probes are wanted, and cannot be made. */
  skipped(keysGiven: boolean): Finding[] {
    const { probes, names } = this.options;
    const offline = this.isOffline(keysGiven);
    if (offline ? names.length === 0 : this.questions !== undefined || !probes) return [];
    const why = offline
      ? 'With keys, and parent-ds or check-parent false, no query is sent'
      : 'The recording holds no probes, so nothing beyond the SOA was validated';
    const details = { severity: names.length > 0 ? ('warning' as const) : undefined };
    return [finding('probes-skipped', `${why}.${names.length > 0 ? ' The names were not asked.' : ''}`, details)];
  }

  async observe(zone: Name, keysGiven: boolean): Promise<Observation> {
    const observation = this.isOffline(keysGiven)
      ? UNOBSERVED
      : await observe(this.chain, zone, this.questions?.(zone));
    return this.parentDs
      ? { ...observation, parent: 'The parent (parent-ds)', parents: [givenView(this.parentDs.dsSets.get(zone) ?? [])] }
      : observation;
  }

  /** For names outside the zones of the run. */
  lookUp(question: Question): Promise<WireRecord[] | Stop> {
    return lookUp(this.chain, question);
  }

  async close(): Promise<void> {
    // Before closing, so that queries that are no longer needed are not recorded as failures.
    const text =
      this.exchange instanceof Recorder
        ? this.exchange.text(this.start, this.now, this.questions !== undefined)
        : undefined;
    await this.exchange.close();
    if (text !== undefined && this.options.record !== undefined) writeFiles([{ path: this.options.record, text }]);
  }
}
