// Reads all that a run goes by: the files, the job's own pull request, and the DNS. It changes nothing.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { cached, groupBy, listed } from '../base/lists.ts';
import { badInput } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { offCurveKeys } from '../crypto/public-key.ts';
import type { Keyring } from '../custody/keyring.ts';
import type { Proposed, ZoneFacts } from '../plan/facts.ts';
import { keyFileOf } from '../records/key-file.ts';
import type { Name } from '../records/name.ts';
import { readOutputs } from '../repo/output-folder.ts';
import { isBadInput } from '../report/outcome.ts';
import { isStateFile, zoneOfName } from '../zone/file-names.ts';
import { type KeyStore, NO_KEYS, type StoredZone } from '../zone/files.ts';
import { type Front, load, type Loaded } from './load.ts';
import { Observer } from './observe.ts';
import { loadProposed, type OwnBranch } from './own-branch.ts';
import { verifyZoneFiles } from './zone-files.ts';

/** How many other zones' names are tried on a DS that may have been made for one of them. */
const SIBLINGS = 64;

export interface Gathered extends Pick<Loaded, 'all' | 'zones' | 'shard'> {
  observer: Observer;
  proposed: Map<Name, Proposed>;
  /** What was found in the input. Without `zone`, that which is about no zone of the run. */
  findingsOf: (zone?: Name) => Finding[];
  /** Asks the DNS, so the run calls it for only so many zones at once. */
  factsOf: (zone: Name) => Promise<ZoneFacts>;
}

/** Gives each finding to the zones that it is about. */
function byZone({ all, store }: Loaded, observer: Observer, findings: readonly Finding[]): Gathered['findingsOf'] {
  const known = new Set(all);
  // Keys that could not be read may be under a wrong name, of which the parent's file knows nothing.
  const unread = new Set(store?.problems.flatMap(({ zones }) => zones));
  const doubts = observer.problems.filter(({ zones }) => !zones.some((zone) => unread.has(zone)));
  const claims = [
    ...[...(store?.problems ?? []), ...doubts].map(({ error, zones }) => ({ finding: badInput(error), zones })),
    ...findings.map((finding) => ({ finding, zones: [zoneOfName(finding.file ?? '') ?? ''] })),
  ];
  const owned = claims.flatMap(({ finding, zones }) => {
    const owners = zones.filter((zone) => known.has(zone));
    const alone = all.length === 1 && (zones.length === 0 || !isBadInput(finding));
    return (owners.length > 0 ? owners : [alone ? all[0] : undefined]).map((zone) => ({ finding, zone }));
  });
  const groups = groupBy(owned, ({ zone }) => zone);
  return (zone) => groups.get(zone)?.map(({ finding }) => finding) ?? [];
}

/** A zone that only the other revision has is there without keys. */
function keysOf(zone: Name, { store, base }: Loaded): Pick<ZoneFacts, 'keys' | 'base'> {
  if (store && !store.zones.has(zone) && !base?.store?.zones.has(zone)) {
    const reason = `There is no DNSKEY for ${zone} The keys are for: ${listed([...store.zones.keys()])}`;
    throw new KeysetError(reason, { file: 'keys' });
  }
  const inStore = (one: KeyStore | undefined): StoredZone | undefined => one && (one.zones.get(zone) ?? NO_KEYS);
  return { keys: inStore(store), base: inStore(base?.store) };
}

/** `named` keeps them under dnssec-policy, and then rolls the keys itself. */
function hasStateFiles(folder: string): boolean {
  return existsSync(folder) && readdirSync(folder).some(isStateFile);
}

export async function gather(options: Options, front: Front, keyring: Keyring, own?: OwnBranch): Promise<Gathered> {
  const { policy, layout } = options;
  const loaded = await load(options, front, keyring);
  const { all, store, base } = loaded;
  const proposed = own?.branch ? await loadProposed(own.branch, loaded, options) : new Map<Name, Proposed>();
  const observer = new Observer(options, all, front.workspace);
  const zoneFiles = await verifyZoneFiles(loaded, front.workspace, observer.now);
  const foldersWithStates = new Map<string, boolean>();
  const common = {
    policy,
    siblings: all.slice(0, SIBLINGS),
    hasUnreadFile: store?.problems.some((problem) => problem.zones.length === 0) ?? false,
    privateKeysGiven: loaded.privateKeysGiven,
    throughResolver: observer.isRecursive,
    pullRequest: own?.facts,
  };

  async function factsOf(zone: Name): Promise<ZoneFacts> {
    const revisions = keysOf(zone, loaded);
    const { keys, signedSources, copies, response } = revisions.keys ?? NO_KEYS;
    const signedFiles = [...signedSources, ...copies, response];
    const files = zoneFiles.get(zone);
    if (files instanceof KeysetError) throw files;
    const folders = policy.rollover ? keys.flatMap((key) => keyFileOf(key) ?? []).map((file) => dirname(file)) : [];
    if (folders.length === 0 && loaded.folder !== undefined) folders.push(loaded.folder);
    const live = await observer.observe(zone, store !== undefined);
    return {
      ...common,
      ...revisions,
      zone,
      live,
      offCurve: await offCurveKeys(live.views.flatMap(({ dnskey }) => dnskey?.records ?? [])),
      filesChanged: signedFiles.some((file) => file && base?.changed.has(resolve(file.path))),
      zoneFiles: files,
      outputs: layout && readOutputs(zone, layout),
      keyFolder: folders.at(-1),
      hasStateFiles: folders.some((folder) => cached(foldersWithStates, folder, () => hasStateFiles(folder))),
      proposed: proposed.get(zone),
    };
  }

  const remarks = [...loaded.findings, ...observer.skipped(store !== undefined), ...observer.unused];
  return { ...loaded, observer, proposed, findingsOf: byZone(loaded, observer, remarks), factsOf };
}
