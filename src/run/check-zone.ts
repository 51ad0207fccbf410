// The pipeline for one zone. Each step has a file of its own.
import { KeysetError } from '../base/error.ts';
import { badInput } from '../checks/finding.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import { unjudgedZone } from '../report/zone.ts';
import type { Revision } from '../timeline/roles.ts';
import { type Answer, answer, type AnswerSettings } from './answer.ts';
import { type JudgeSettings, judgeZone, type ZoneVerdict } from './judge.ts';
import { keysOf, NO_KEYS, type Stores, type ZoneKeys } from './load.ts';
import type { Sources } from './observe.ts';
import { report, type ReportSettings } from './report.ts';
import type { RollSettings } from './roll-settings.ts';
import { roll } from './roll.ts';
import { copyLive, sign } from './sign.ts';
import { rollingWith, type Unmerged, withoutSigners } from './unmerged.ts';
import { write, type WriteSettings } from './write.ts';
import { statusWith, type ZoneFiles } from './zone-files.ts';

/** What each step needs, which is the same for every zone of a run. */
export interface Pipeline {
  stores: Stores;
  zoneFiles: Map<Name, ZoneFiles | KeysetError>;
  sources: Sources;
  /** Undefined where the planner is off. */
  rolling: RollSettings | undefined;
  unmerged: Unmerged | undefined;
  signing: AnswerSettings;
  judging: JudgeSettings;
  writing: WriteSettings;
  reporting: ReportSettings;
}

async function runSteps(
  zone: Name,
  { stores, zoneFiles, sources, rolling, unmerged, signing, judging, writing, reporting }: Pipeline,
): Promise<ZoneReport> {
  const loaded = keysOf(zone, stores);
  const files = zoneFiles.get(zone);
  if (files instanceof KeysetError) throw files;
  const observing = sources.observe(zone, loaded.given !== undefined);
  const judge = async (keys: ZoneKeys, plan: Partial<Revision> = {}): Promise<ZoneVerdict> =>
    judgeZone(zone, keys, plan, await observing, judging, files);
  const isHeld = (): boolean => unmerged?.holds(zone, loaded, signing) ?? false;
  const signAndJudge = async (keys: ZoneKeys): Promise<Answer> => {
    const held = isHeld();
    const given = held && keys.given?.keys[0] ? withoutSigners(keys.given) : keys.given;
    const base = keys.base;
    const settings = held ? { ...signing, outputDir: undefined, secretsGiven: false } : signing;
    const offline = given && (given.request ?? given.response) ? given : undefined;
    const [{ views }, signed] = await Promise.all([
      observing,
      given && !offline ? sign(zone, given, settings) : undefined,
    ]);
    const answered =
      offline && (await answer({ given: offline, base, views, judge: (plan) => judge(keys, plan), settings }));
    const verdict = answered?.verdict ?? (await judge(keys, { signers: signed?.signers }));
    return { verdict, keyset: answered?.keyset ?? signed ?? copyLive(zone, views, verdict.roles, settings) };
  };

  const rolled =
    rolling && loaded.given && loaded.given !== NO_KEYS
      ? await roll(
          zone,
          loaded.given,
          loaded.base,
          await observing,
          { judge, signAndJudge },
          rollingWith(zone, rolling, unmerged, isHeld),
        )
      : undefined;
  const { verdict, keyset } = rolled ?? (await signAndJudge(loaded));
  const given = rolled?.given ?? loaded.given;
  unmerged?.onOutputs?.(zone, keyset.outputs, signing.now);
  const written = await write(keyset.outputs, verdict, given, writing);
  // After writing, since it may take the new keyset to sign a broken copy again.
  const status = statusWith(verdict.status, files?.brokenCopy);
  const part = report(zone, { given, keyset, verdict: { ...verdict, status }, written }, reporting);
  return rolled ? { ...part, files: [...rolled.files, ...part.files], rollover: rolled.rollover } : part;
}

/** A fault in one zone's files or token is that zone's result, and stops no other. */
export async function checkZone(zone: Name, pipeline: Pipeline): Promise<ZoneReport> {
  try {
    return await runSteps(zone, pipeline);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return unjudgedZone(zone, [badInput(error)]);
  }
}
