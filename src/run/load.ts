// From the inputs to the list of zones, each with its keys.
import { createHash } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { compareText } from '../base/lists.ts';
import { unusedIdentities } from '../checks/files/key-files.ts';
import { badInput } from '../checks/finding.ts';
import type { Finding } from '../checks/verdict.ts';
import type { Options } from '../config/options.ts';
import { readZoneList } from '../config/zone-list.ts';
import type { GivenKey, Keyring } from '../custody/keyring.ts';
import { describePrivateFile } from '../custody/private-file.ts';
import { currentPullRequest } from '../forge/event.ts';
import { dnskeysOf } from '../records/key-dates.ts';
import type { Name } from '../records/name.ts';
import { beforeGlob } from '../repo/find-files.ts';
import { loadRequests, unusedRequests } from '../repo/section-store.ts';
import { addGivenDates, loadKeyStore, unmatchedError, zoneOfGivenKeys } from '../repo/store.ts';
import type { Report, Shard } from '../report/model.ts';
import { type Changes, type Tree, treeWith, workingTree } from '../system/tree.ts';
import { type KeyStore, NO_KEYS } from '../zone/files.ts';
import { type Base, loadBase } from './base.ts';
import { emptySecrets, remarksOn, unusedKey } from './remarks.ts';

/** What differs between the three fronts: the Action, the CLI and the library. */
export interface Front {
  /** Set in the Action, where the files under it are a pull request's and are not trusted. */
  workspace?: string;
  /** The command is `check`. */
  isCheck?: boolean;
  /** Where the caller has already read a pipe, the tree that remembers it. */
  tree?: Tree;
  /** For getds: every given key counts, whatever its dates. */
  undated?: boolean;
  /** Saves the report before the forge hears of it, and gives it back with any fault in doing so. */
  save?: (report: Report) => Report;
  onSecret?: (secret: string) => void;
  onProgress?: (done: number, total: number) => void;
}

export interface Loaded {
  /** Every zone of the whole run, in order. */
  all: Name[];
  /** Those of this part. */
  zones: Name[];
  shard: Shard | undefined;
  /** Undefined where the zones' own keys are judged. */
  store: KeyStore | undefined;
  tree: Tree;
  base: Base | undefined;
  findings: Finding[];
  /** Where a zone's first keys go. */
  folder: string | undefined;
  /** An input gave a private key. An age identity is none. */
  privateKeysGiven: boolean;
  /** The keys of `zones` as they would be with `changes`. */
  readWith: (changes: Changes, zones: readonly Name[]) => Promise<KeyStore | undefined>;
}

function sha256(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

/** Git keeps no empty folder, so it need not exist. */
function soleFolder(tree: Tree, patterns: readonly string[]): string | undefined {
  const folders = patterns.filter((path) => tree.kind(path) !== 'file' && beforeGlob(path) === path);
  return folders.length === 1 ? folders[0] : undefined;
}

async function openGivenKeys(
  { keys, secrets }: Options,
  store: KeyStore | undefined,
  zone: Name | undefined,
  keyring: Keyring,
): Promise<GivenKey[]> {
  const hasSecrets = secrets.has('private-keys') || keyring.hasKeyUris;
  if (!hasSecrets) return [];
  if (keys.length === 0 && zone === undefined)
    throw new KeysetError(
      'Private keys without keys stand for the KSKs of one zone. Give exactly one zone, or give keys.',
    );
  const given = await keyring.openGiven([...(store?.zones.values() ?? [])].flatMap((one) => dnskeysOf(one.keys)));
  if (keyring.hasIdentities && keys.length === 0)
    throw new KeysetError('An age identity opens the .private.age files beside the .key files. Give those as keys.');
  return given;
}

export async function load(options: Options, front: Front, keyring: Keyring): Promise<Loaded> {
  const { keys, ksr, prefix } = options;
  const { workspace, undated, tree = workingTree(workspace) } = front;
  const rolls = options.policy.rollover !== undefined;
  const findings = emptySecrets(options, workspace !== undefined);
  const lists = options.zonesFiles.map((file) => readZoneList(tree, file));
  const asked = [...new Set([...options.zones, ...lists.flatMap(({ zones }) => [...zones.keys()])])];
  const badNames = [...options.badZones, ...lists.flatMap(({ faults }) => faults)];
  for (const one of [...badNames.map(badInput), ...lists.flatMap(({ note }) => note ?? [])]) findings.push(one);
  const hasFiles = keys.length + ksr.length > 0;
  if (asked.length === 0 && !hasFiles)
    throw new KeysetError('There is nothing to check. Give a zone, a zones-file or keys.');

  const onlyZone = asked.length + badNames.length === 1 ? asked[0] : undefined;
  const storeOptions = { prefix, workspace, undated, describePrivateFile, zone: onlyZone };
  const store = await loadKeyStore(tree, keys, storeOptions);
  findings.push(...remarksOn(store, asked, prefix));
  const requests = await loadRequests(store, tree, ksr);

  // Only the Action compares with its pull request's base without being asked to.
  const event = workspace === undefined ? undefined : currentPullRequest();
  const compares = options.base !== 'none' && (options.base !== undefined || (event !== undefined && hasFiles));
  const base = compares ? await loadBase(options, [...store.zones.keys()], event, storeOptions) : undefined;
  findings.push(...(base?.findings ?? []));

  const folder = rolls && asked.length + ksr.length > 0 ? soleFolder(tree, keys) : undefined;
  // A path that gave keys at the base is not a mistake: the change deletes them.
  const isMistaken = (path: string): boolean => path !== folder && (base?.store?.unmatched.includes(path) ?? true);
  for (const path of store.unmatched.filter(isMistaken))
    store.problems.push({ error: unmatchedError(path), zones: [] });
  const owners = [store.zones.keys(), store.problems.flatMap(({ zones }) => zones), base?.store?.zones.keys() ?? []];
  const all = (asked.length > 0 ? asked : [...new Set(owners.flatMap((some) => [...some]))]).sort(compareText);
  for (const error of unusedRequests(requests, all)) store.problems.push({ error, zones: [] });
  for (const zone of folder === undefined ? [] : all)
    if (!store.zones.has(zone) && !base?.store?.zones.has(zone)) store.zones.set(zone, { ...NO_KEYS });
  const shard = options.shard && { ...options.shard, zones: sha256(all.join('\n')).toString('hex', 0, 8) };
  const zones = all.filter((zone) => !shard || sha256(zone).readUInt32BE(0) % shard.count === shard.index - 1);

  const given = await openGivenKeys(options, store, onlyZone, keyring);
  /** Gives the private keys that fit no DNSKEY. */
  const addPrivateHalves = async (into: KeyStore, from: Tree, some: readonly Name[]): Promise<GivenKey[]> => {
    if (keys.length === 0 && given.length > 0 && onlyZone !== undefined)
      into.zones.set(onlyZone, { ...into.zones.get(onlyZone), ...zoneOfGivenKeys(onlyZone, given) });
    const unused = addGivenDates(into, given);
    await keyring.open(into, from, some);
    return unused;
  };
  const unused = await addPrivateHalves(store, tree, zones);
  findings.push(...unused.map((key) => unusedKey(key, rolls)));
  findings.push(...unusedIdentities(store.zones.values(), keyring.hasIdentities));

  const privateKeysGiven = given.length > 0;
  const hasKeys = hasFiles || privateKeysGiven;
  const readWith: Loaded['readWith'] = async (changes, some) => {
    const changedTree = treeWith(tree, changes);
    const changed = await loadKeyStore(changedTree, keys, storeOptions);
    await loadRequests(changed, changedTree, ksr);
    await addPrivateHalves(changed, changedTree, some);
    return hasKeys ? changed : undefined;
  };
  return {
    all,
    zones,
    shard,
    store: hasKeys ? store : undefined,
    tree,
    base,
    findings,
    folder,
    privateKeysGiven,
    readWith,
  };
}
