// The one job: the keys are loaded once, and each zone then goes through the steps of check-zone.ts.
import { groupBy } from '../base/lists.ts';
import { toIso } from '../base/time.ts';
import { badInput, worstFirst } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { publishable } from '../crypto/digests.ts';
import type { Keyring } from '../custody/keyring.ts';
import type { Name } from '../records/name.ts';
import type { Report, ZoneReport } from '../report/model.ts';
import { makeReport } from '../report/outcome.ts';
import { unjudgedZone } from '../report/zone.ts';
import { mapInPool } from '../system/pool.ts';
import { refuseEscape } from '../system/tree.ts';
import { zoneOfName } from '../zone/file-names.ts';
import { checkZone, type Pipeline } from './check-zone.ts';
import type { Host } from './host.ts';
import { load, type Loaded } from './load.ts';
import { Sources } from './observe.ts';
import { rollSettings } from './roll-settings.ts';
import { verifyZoneFiles } from './zone-files.ts';

/** Gives each finding to the zones that it is about. Under `undefined` are those about no zone of the run. */
function byZone({ all, store, findings }: Loaded, sources: Sources): Map<Name | undefined, { finding: Finding }[]> {
  const known = new Set(all);
  // Keys that could not be read may be under a wrong name, of which the parent's file knows nothing.
  const unread = new Set(store?.problems.flatMap(({ zones }) => zones));
  const doubts = sources.problems.filter(({ zones }) => !zones.some((zone) => unread.has(zone)));
  const claims = [
    ...[...(store?.problems ?? []), ...doubts].map(({ error, zones }) => ({
      finding: badInput(error),
      zones,
    })),
    ...[...findings, ...sources.unused].map((finding) => ({ finding, zones: [zoneOfName(finding.file ?? '') ?? ''] })),
  ];
  const owned = claims.flatMap(({ finding, zones }) => {
    const owners = zones.filter((zone) => known.has(zone));
    const alone = all.length === 1 && (zones.length === 0 || finding.code !== 'bad-input');
    return (owners.length > 0 ? owners : [alone ? all[0] : undefined]).map((zone) => ({ finding, zone }));
  });
  return groupBy(owned, ({ zone }) => zone);
}

function pipelineOf(
  options: Options,
  { all, store, base, secretsGiven }: Loaded,
  sources: Sources,
  keyring: Keyring,
  { zoneFiles, rolling, unmerged }: Pick<Pipeline, 'zoneFiles' | 'rolling' | 'unmerged'>,
): Pipeline {
  const { outputDir, prefix, validity, refresh, digests, includeZsks, horizon, margin, maxZoneTtl } = options;
  const { now } = sources;
  const { ksrCover, ksrLimit, naming } = options;
  const signing = { now, outputDir, prefix, validity, refresh, digests, includeZsks, secretsGiven, keyring };
  return {
    stores: { store, base },
    zoneFiles,
    rolling,
    unmerged,
    sources,
    signing: { ...signing, naming, ksrCover, ksrLimit, horizon, margin },
    judging: { now, zones: all, horizon, margin, maxZoneTtl, digests: publishable(digests) },
    writing: { mayWrite: !store?.problems.some(({ zones }) => zones.length === 0), parentDsFile: options.parentDs },
    reporting: { now, digests, includeZsks },
  };
}

async function checkAll(options: Options, host: Host, keyring: Keyring): Promise<Report> {
  if (options.outputDir !== undefined) refuseEscape(options.outputDir, host.workspace);
  const loaded = await load(options, host, keyring);
  const sources = new Sources(options, loaded.all, host.workspace);
  const pipeline = pipelineOf(options, loaded, sources, keyring, {
    zoneFiles: await verifyZoneFiles(loaded.zones, loaded, sources.now),
    rolling: rollSettings(options, host, loaded, sources, keyring),
    unmerged: host.unmerged,
  });
  const found = byZone(
    { ...loaded, findings: [...loaded.findings, ...sources.skipped(loaded.store !== undefined)] },
    sources,
  );
  const findingsOf = (zone?: Name): Finding[] => found.get(zone)?.map(({ finding }) => finding) ?? [];
  const check = async (zone: Name): Promise<ZoneReport> => {
    const findings = findingsOf(zone);
    if (findings.some(({ code }) => code === 'bad-input')) return unjudgedZone(zone, findings);
    const report = await checkZone(zone, pipeline);
    return findings.length > 0 ? { ...report, findings: worstFirst([...report.findings, ...findings]) } : report;
  };
  try {
    return makeReport(
      toIso(sources.now),
      await mapInPool(
        loaded.zones.filter((zone) => host.unmerged?.only?.has(zone) ?? true),
        check,
        host.onProgress,
      ),
      findingsOf(),
      options.ignore,
      loaded.shard,
    );
  } finally {
    await sources.close();
  }
}

/** Throws a KeysetError only for a fault that concerns the whole run. */
export async function run(options: Options, host: Host = {}): Promise<Report> {
  if (options.mergeReports.length > 0) return (await import('./merge.ts')).mergeFiles(options, host.workspace);
  const keyring = options.secrets.keyring({
    workspace: host.workspace,
    onSecret: host.onSecret,
    mustSign: options.outputDir !== undefined,
    rolls: options.policy !== undefined,
  });
  try {
    return await checkAll(options, host, keyring);
  } finally {
    await keyring.close();
  }
}
