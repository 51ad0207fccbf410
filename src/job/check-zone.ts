// The pipeline for one zone. Each step has a file of its own.
import { KeysetError } from '../base/error.ts';
import { badInput } from '../checks/finding.ts';
import type { Name } from '../records/name.ts';
import type { ZoneReport } from '../report/model.ts';
import { unjudgedZone } from '../report/zone.ts';
import type { Revision } from '../timeline/roles.ts';
import { answer, type AnswerSettings } from './answer.ts';
import { type JudgeSettings, judgeZone, type ZoneVerdict } from './judge.ts';
import { keysOf, type Stores } from './load.ts';
import type { Sources } from './observe.ts';
import { report, type ReportSettings } from './report.ts';
import { copyLive, sign } from './sign.ts';
import { write, type WriteSettings } from './write.ts';
import { statusWith, type ZoneFiles } from './zone-files.ts';

/** What each step needs, which is the same for every zone of a run. */
export interface Pipeline {
  stores: Stores;
  zoneFiles: Map<Name, ZoneFiles | KeysetError>;
  sources: Sources;
  signing: AnswerSettings;
  judging: JudgeSettings;
  writing: WriteSettings;
  reporting: ReportSettings;
}

async function runSteps(
  zone: Name,
  { stores, zoneFiles, sources, signing, judging, writing, reporting }: Pipeline,
): Promise<ZoneReport> {
  const { given, base } = keysOf(zone, stores);
  const files = zoneFiles.get(zone);
  if (files instanceof KeysetError) throw files;
  const offline = given && (given.request ?? given.response) ? given : undefined;
  const [observation, signed] = await Promise.all([
    sources.observe(zone, given !== undefined),
    given && !offline ? sign(zone, given, signing) : undefined,
  ]);
  const judge = (plan: Partial<Revision>): Promise<ZoneVerdict> =>
    judgeZone(zone, { given, base }, plan, observation, judging, files);
  const { views } = observation;
  const answered = offline && (await answer({ given: offline, base, views, judge, settings: signing }));
  const verdict = answered?.verdict ?? (await judge({ signers: signed?.signers }));
  const keyset = answered?.keyset ?? signed ?? copyLive(zone, views, verdict.roles, signing);
  const written = write(keyset.outputs, verdict, given, writing);
  // After writing, since it may take the new keyset to sign a broken copy again.
  const status = statusWith(verdict.status, files?.brokenCopy);
  return report(zone, { given, keyset, verdict: { ...verdict, status }, written }, reporting);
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
