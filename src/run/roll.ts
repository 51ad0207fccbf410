// The step between observing and signing: the next step of each rollover, as a change to the key files.
import { dirname } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { cached, uniqueBy } from '../base/lists.ts';
import { toIso } from '../base/time.ts';
import { changesOf } from '../checks/changes/change.ts';
import { badInput, isError } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import { algorithmOf } from '../crypto/algorithms.ts';
import { keyBits } from '../crypto/public-key.ts';
import { withDates } from '../custody/key-pair.ts';
import type { MadeKey } from '../custody/keyring.ts';
import type { Observation } from '../dns/observation.ts';
import { type Move, type Wait, type WantedKey, withChanges } from '../plan/rollover/moves.ts';
import { type NextSteps, nextSteps } from '../plan/rollover/planner.ts';
import {
  blocked,
  blockedBy,
  blockedByStatus,
  describeDue,
  describeMove,
  judgeRelapse,
  judgeWait,
  lostSuccessor,
  notStarted,
  unfitPolicy,
} from '../plan/rollover/words.ts';
import { among, sameKey, SEP, ZONE_KEY } from '../records/dnskey.ts';
import { dnskeysOf, hasSigner, type ZoneKey } from '../records/key-dates.ts';
import { keyFileOf } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import type { RolloverReport } from '../report/model.ts';
import { removeFile } from '../system/files.ts';
import { filesOfKey, hasStateFiles } from '../system/key-folder.ts';
import { removeAbandoned } from '../system/leftovers.ts';
import { writeFiles } from '../system/write.ts';
import type { StoredKey, StoredZone } from '../zone/files.ts';
import type { Answer } from './answer.ts';
import { askParent } from './ask-parent.ts';
import type { ZoneVerdict } from './judge.ts';
import type { ZoneKeys } from './load.ts';
import type { RollSettings } from './roll-settings.ts';

/** The pipeline's other steps, for the keys as they are or as a step leaves them. */
export interface Trials {
  judge: (keys: ZoneKeys) => Promise<ZoneVerdict>;
  signAndJudge: (keys: ZoneKeys) => Promise<Answer>;
}

export interface Rolled extends Answer {
  given: StoredZone;
  files: string[];
  rollover: RolloverReport;
}

interface Taken {
  move: Move;
  made: (MadeKey & { key: ZoneKey })[];
}

/** The next deployment of these keys would break the zone. */
function isUnsafe({ findings }: ZoneVerdict): boolean {
  return findings.some((one) => isError(one) && one.code === 'unsafe-change');
}

function isAtHand(key: StoredKey): boolean {
  return hasSigner(key) || key.privateFile !== undefined || (key.encrypted === true && key.half !== 'shut');
}

function removeKey({ dnskey }: ZoneKey): string[] {
  const paths = filesOfKey(dnskey);
  paths.forEach(removeFile);
  return paths;
}

class ZoneRoller {
  private readonly remarks: Finding[] = [];
  /** Where new keys go. */
  private readonly folder: string | undefined;
  private readonly folders: string[];

  constructor(
    private readonly zone: Name,
    private readonly given: StoredZone,
    private readonly base: StoredZone | undefined,
    private readonly observation: Observation,
    private readonly trials: Trials,
    private readonly settings: RollSettings,
  ) {
    const own = given.keys.flatMap((key) => keyFileOf(key) ?? []).map((file) => dirname(file));
    this.folder = own.at(-1) ?? settings.folder;
    this.folders = [...new Set([...own, this.folder ?? []].flat())];
  }

  async roll(): Promise<Rolled> {
    const { given, base } = this;
    const { now, reviewing } = this.settings;
    const before = await this.trials.judge({ given, base });
    const hindrance = this.hindrance(before);
    if (hindrance) return this.unchanged({ moves: [], waits: [] }, [hindrance]);
    const { keys } = given;
    const first = this.held(this.plan(keys));
    if (first.obstacle) return this.unchanged(first, [blockedBy(first.obstacle)]);
    // Keys that differ from the base are not merged yet.
    if (reviewing || (base && changesOf(base.keys, given.keys, now)[0])) return this.unchanged(first, []);
    for (const folder of this.folders) removeAbandoned(folder);
    if (this.settings.isProposed?.(first.moves, keys, isUnsafe(before))) return this.unchanged(first, [], true);
    return first.moves[0] ? this.step(first, keys, before) : this.unchanged(first, [], true);
  }

  private hindrance({ status, liveStatus }: ZoneVerdict): Finding | undefined {
    const { hindrance, managed } = this.settings;
    if (this.given.keys.map(keyFileOf).includes(undefined))
      return blocked('a key is not in a K*.key file', 'Give keys as a folder of key files.');
    if (this.folders.some((folder) => cached(managed, folder, () => hasStateFiles(folder))))
      return blocked("the folder has BIND's .state files, so named rolls these keys", 'Leave the lifetimes out.');
    return hindrance ?? blockedByStatus(status, liveStatus);
  }

  private plan(keys: readonly ZoneKey[]): NextSteps {
    const { zone, observation } = this;
    const { now, maxZoneTtl, policy } = this.settings;
    const requested = (this.given.request ?? this.given.response)?.sections[0].keys[0]?.algorithm;
    return nextSteps({ zone, now, keys, observation, maxZoneTtl, requested }, policy);
  }

  /** The signer first needs a new ZSK's private half at the switch, when it is too late to find it gone. */
  private held(found: NextSteps): NextSteps {
    if (found.unstarted) this.remarks.push(notStarted(found.unstarted));
    this.remarks.push(...found.moves.flatMap(judgeRelapse));
    const moves = found.moves.filter(({ step, successor }) => {
      const key =
        step === 'switch' && successor ? this.given.keys.find(({ dnskey }) => sameKey(dnskey, successor)) : undefined;
      // A key that was put to use by hand may have its private half on the signer alone.
      if (!key || !key.note || key.timing.Activate !== undefined || isAtHand(key)) return true;
      this.remarks.push(lostSuccessor(key.dnskey, key.half === 'shut'));
      return false;
    });
    return { ...found, moves };
  }

  private async make({ role, algorithm, like, ttl, timing, note }: WantedKey): Promise<Taken['made'][number]> {
    const { folder, zone } = this;
    if (folder === undefined)
      throw new KeysetError(`It is not clear where the first keys of ${zone} belong. Give one folder.`, {
        file: 'keys',
      });
    const flags = ZONE_KEY | (role === 'zsk' ? 0 : SEP);
    const bits = like && algorithmOf(algorithm)?.family === 'rsa' && keyBits(like) > 2048 ? keyBits(like) : undefined;
    const template = { folder, owner: zone, flags, ttl, timing, note };
    const made = await this.settings.keyring.make(template, { algorithm, bits });
    return { ...made, key: { dnskey: made.dnskey, timing, note, half: 'opens' } };
  }

  /** The step is judged as a pull request would be, and is written only if it adds no error. */
  private async step(first: NextSteps, old: readonly ZoneKey[], before: ZoneVerdict): Promise<Rolled> {
    const taken: Taken[] = first.moves.map((move) => ({ move, made: [] }));
    let kept = false;
    try {
      for (const { move, made } of taken) for (const wanted of move.make ?? []) made.push(await this.make(wanted));
      const changed = first.moves.flatMap((move) => move.changed ?? []);
      const removed = dnskeysOf(first.moves.flatMap((move) => move.removed ?? []));
      const keys = [
        ...withChanges(old, changed).filter(({ dnskey }) => !among(removed, dnskey)),
        ...taken.flatMap(({ made }) => made.map(({ key }) => key)),
      ];
      const given = { ...this.given, keys };
      const second = this.plan(keys);
      const rollovers = second.waits.filter(({ what }) => what !== 'due');
      const base = { ...this.given, keys: [...old] };
      const after = await this.trials.signAndJudge({ given, base, rollovers: [...rollovers, ...second.moves] });
      const known = (before.planned ?? []).filter(isError).map(({ code }) => code);
      const [fault] = [...(after.verdict.planned ?? []), ...after.keyset.findings].filter(
        (one) => isError(one) && (!known.includes(one.code) || one.code === 'unsafe-change'),
      );
      if (fault) {
        const refusal = blocked(`it would fail with ${fault.code}: ${fault.message.replace(/\.$/, '')}`, fault.remedy);
        return await this.unchanged({ ...first, moves: [] }, [{ ...refusal, severity: 'error' }], true);
      }
      const written = this.write(taken, old);
      kept = true;
      const files = [...written, ...first.moves.flatMap((move) => move.removed ?? []).flatMap(removeKey)];
      const { now } = this.settings;
      const steps = taken.map(({ move, made }) =>
        describeMove(
          move,
          made.map(({ key }) => key.dnskey),
          now,
        ),
      );
      // Only what was safe to ask before this run's change, which is not merged yet.
      const asking = (wait: Wait): Wait['ask'] => first.waits.find(({ kind }) => kind === wait.kind)?.ask;
      const waits = second.waits.map((wait) => ({ ...wait, ask: wait.ask && asking(wait) }));
      return await this.explain({ ...after, given, files }, { ...second, waits }, [], steps, true);
    } catch (error) {
      if (kept || !(error instanceof KeysetError)) throw error;
      // The keys in use still need their verdict, their signatures and their DS.
      return await this.unchanged({ ...first, moves: [] }, [badInput(error)], true);
    } finally {
      if (!kept) for (const { discard } of taken.flatMap(({ made }) => made)) await discard();
    }
  }

  private write(taken: readonly Taken[], old: readonly ZoneKey[]): string[] {
    const differs = (key: ZoneKey): boolean => {
      const was = old.find(({ dnskey }) => sameKey(dnskey, key.dnskey));
      return changesOf(was ? [was] : [], [key], this.settings.now).length > 0 || was?.note !== key.note;
    };
    const created = taken.flatMap(({ made }) => made.flatMap(({ files }) => files));
    const changed = taken.flatMap(({ move }) => move.changed ?? []).filter(differs);
    const replacing = changed.flatMap((key) => withDates(key, key.timing, key.note));
    writeFiles(created, { exclusive: true, replacing });
    return [...created, ...replacing].map(({ path }) => path);
  }

  private async unchanged(found: NextSteps, findings: Finding[], acts = false): Promise<Rolled> {
    const { given, base } = this;
    const rollovers = [...found.waits.filter(({ what }) => what !== 'due'), ...found.moves];
    return this.explain(
      { ...(await this.trials.signAndJudge({ given, base, rollovers })), given, files: [] },
      found,
      findings,
      [],
      acts,
    );
  }

  private async explain(
    result: Omit<Rolled, 'rollover'>,
    { moves, waits, unfit }: NextSteps,
    own: readonly Finding[],
    steps: readonly string[],
    acts: boolean,
  ): Promise<Rolled> {
    const { zone, observation, settings } = this;
    const { now } = this.settings;
    const running = waits.filter(({ what }) => what !== 'due');
    const wait = waits.find(({ ask }) => ask);
    const asked = wait && (await askParent(zone, wait, observation, settings, acts));
    const caution = isUnsafe(result.verdict) ? 'Mend the key files before the signer takes them.' : undefined;
    const findings = [
      ...result.verdict.findings,
      ...running.flatMap((one) => judgeWait(one, now, settings.maxZoneTtl, one === wait ? asked?.remedy : caution)),
      ...(asked?.findings ?? []),
      ...(unfit ? [unfitPolicy(unfit)] : []),
      ...this.remarks,
      ...own,
    ];
    const times = [
      ...waits.map(({ what, until }) => (['due', 'date'].includes(what) ? until : now)),
      ...moves.map(() => now),
    ];
    const rollover = {
      steps: [...steps, ...(asked?.sent ?? [])],
      upcoming: uniqueBy(waits.filter(({ what }) => what === 'due').map(describeDue), String),
      ...(times.length > 0 && { nextStepAt: toIso(Math.min(...times)) }),
      dsToEnter: asked?.toEnter ?? [],
      ...(asked?.toRemove?.[0] && { dsToRemove: asked.toRemove }),
    };
    return { ...result, verdict: { ...result.verdict, findings }, rollover };
  }
}

export function roll(
  zone: Name,
  given: StoredZone,
  base: StoredZone | undefined,
  observation: Observation,
  trials: Trials,
  settings: RollSettings,
): Promise<Rolled> {
  return new ZoneRoller(zone, given, base, observation, trials, settings).roll();
}
