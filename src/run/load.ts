// Step 1: from the inputs to the list of zones, each with its keys.
import { createHash } from 'node:crypto';
import { KeysetError } from '../base/error.ts';
import { compareText, listed } from '../base/lists.ts';
import { unusedIdentities } from '../checks/files/key-files.ts';
import { badInput, finding } from '../checks/finding.ts';
import type { RunningRollover } from '../checks/parent/intent.ts';
import type { Finding } from '../checks/verdict.ts';
import { INPUTS } from '../config/inputs.ts';
import type { Options } from '../config/options.ts';
import { readZoneList } from '../config/zone-list.ts';
import { fitsNothing, type Keyring } from '../custody/keyring.ts';
import { describePrivateFile } from '../custody/private-file.ts';
import { labelsOf, type Name } from '../records/name.ts';
import { loadRequests, unusedRequests } from '../repo/section-store.ts';
import { addGivenDates, loadKeyStore, unmatchedError, zoneOfGivenKeys } from '../repo/store.ts';
import type { Shard } from '../report/model.ts';
import { type Tree, workingTree } from '../system/tree.ts';
import { guessedZone, zoneOfName } from '../zone/file-names.ts';
import type { KeyStore, StoredZone } from '../zone/files.ts';
import type { Host } from './host.ts';

export type LoadSettings = Pick<
  Options,
  | 'zones'
  | 'badZones'
  | 'zonesFiles'
  | 'shard'
  | 'keys'
  | 'ksr'
  | 'prefix'
  | 'undated'
  | 'base'
  | 'secrets'
  | 'emptySecrets'
  | 'outputDir'
  | 'policy'
>;

export interface Stores {
  /** Undefined where the zones' own keys are judged. */
  store: KeyStore | undefined;
  base: KeyStore | undefined;
}

/** One zone's part of the stores. */
export interface ZoneKeys {
  /** Undefined where the zone's own keys are judged. */
  given: StoredZone | undefined;
  /** Undefined where there is no change to judge. */
  base: StoredZone | undefined;
  rollovers?: RunningRollover[];
}

/** A zone that only the other revision has. */
export const NO_KEYS: StoredZone = { keys: [], signedSources: [], copies: [] };

export interface Loaded extends Stores {
  /** Every zone of the whole run, in order. */
  all: Name[];
  /** Those of this part. */
  zones: Name[];
  shard: Shard | undefined;
  findings: Finding[];
  /** Where a zone's first keys go. */
  folder: string | undefined;
  /** An input gave a private key. An age identity is none. */
  secretsGiven: boolean;
}

/** What was passed over or guessed among the files of `keys`. */
function remarksOn({ raw = [], unnamed = [] }: KeyStore, asked: readonly Name[], prefix: string): Finding[] {
  const skipped = raw.map((file) =>
    finding('input-unused', 'The zone file is in the raw format, so it was not read.', {
      about: { place: { file } },
      severity: 'warning',
      remedy: 'Convert it with named-compilezone -f raw -F text, or give keys a glob that leaves it out.',
    }),
  );
  const guessed = unnamed.flatMap(({ path, named, zone, unnamed: place }) => {
    const byName = zoneOfName(path, prefix) === zone;
    if (asked.includes(zone) && (byName || named)) return [];
    // Few people run a top-level domain, and many call a file db.example.
    const severity = !byName || labelsOf(zone).length < 2 ? ('warning' as const) : undefined;
    const message = guessedZone(zone, byName ? undefined : 'since that is the one zone of the run');
    return finding('zone-guessed', message, { about: { place }, severity });
  });
  return [...skipped, ...guessed];
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

function emptySecrets({ emptySecrets: names, keys, outputDir, secrets }: LoadSettings, inAction: boolean): Finding[] {
  if (names.length === 0) return [];
  const spelled = names.map((name) =>
    inAction || INPUTS[name].kind !== 'secret' ? name : `${name} (${INPUTS[name].value})`,
  );
  const reason = `${listed(spelled)} ${names.length > 1 ? 'are' : 'is'} empty: the secret does not exist, or this is a pull request from a fork, which gets none.`;
  const signs = keys.length === 0 || outputDir !== undefined;
  const needed = names.some((name) =>
    name === 'private-keys' || name === 'pkcs11-uri' ? signs : name !== 'tsig-key' && secrets.has('pkcs11-uri'),
  );
  if (needed) throw new KeysetError(`${reason} Check the secret's name, or leave the input out.`);
  return [finding('secret-empty', `${reason} The run went on without it.`)];
}

/** Git keeps no empty folder, so it need not exist. */
function soleFolder(tree: Tree, patterns: readonly string[]): string | undefined {
  const folders = patterns.filter(
    (path) => (tree.kind(path) ?? (/[*?[{]/.test(path) ? 'glob' : 'folder')) === 'folder',
  );
  return folders.length === 1 ? folders[0] : undefined;
}

/** A rollover removes a key's files, and cannot remove it from the secret. */
function unusedKey({ reason, place }: KeysetError): Finding {
  return finding('private-key-unused', reason.replace(/ Add its.*/, ''), { about: { place } });
}

export async function load(
  settings: LoadSettings,
  host: Pick<Host, 'workspace' | 'pullRequest' | 'tree'>,
  keyring: Keyring,
): Promise<Loaded> {
  const { keys, ksr, prefix, secrets, policy: rolls } = settings;
  const { workspace, pullRequest } = host;
  const findings = emptySecrets(settings, workspace !== undefined);
  const tree = host.tree ?? workingTree(workspace);
  const lists = settings.zonesFiles.map((file) => readZoneList(tree, file));
  const asked = [...new Set([...settings.zones, ...lists.flatMap(({ zones }) => [...zones.keys()])])];
  const faults = [...settings.badZones, ...lists.flatMap((list) => list.faults)];
  for (const one of [...faults.map(badInput), ...lists.flatMap(({ note }) => note ?? [])]) findings.push(one);
  if (asked.length + keys.length + ksr.length === 0)
    throw new KeysetError('There is nothing to check. Give a zone, a zones-file or keys.');
  const storeOptions = {
    prefix,
    workspace,
    undated: settings.undated,
    describePrivateFile,
    zone: asked.length + faults.length === 1 ? asked[0] : undefined,
  };
  const hasFiles = keys.length + ksr.length > 0;
  let store = hasFiles ? await loadKeyStore(tree, keys, storeOptions) : undefined;
  if (store) findings.push(...remarksOn(store, asked, prefix));
  const requests = store && (await loadRequests(store, tree, ksr));

  const compares = settings.base !== 'none' && (settings.base !== undefined || (pullRequest && hasFiles));
  const base = compares
    ? await (
        await import('./base.ts')
      ).loadBase(settings.base, { keys, ksr, zones: [...(store?.zones.keys() ?? [])] }, pullRequest, storeOptions)
    : undefined;
  findings.push(...(base?.findings ?? []));
  // A path that gave keys at the base is not a mistake: the change deletes them.
  const folder = rolls && asked.length + ksr.length > 0 ? soleFolder(tree, keys) : undefined;
  const mistaken = (store?.unmatched ?? []).filter(
    (pattern) => pattern !== folder && (base?.store?.unmatched.includes(pattern) ?? true),
  );
  store?.problems.push(...mistaken.map((pattern) => ({ error: unmatchedError(pattern), zones: [] })));

  const owners = [
    ...(store?.zones.keys() ?? []),
    ...(store?.problems.flatMap(({ zones }) => zones) ?? []),
    ...(base?.store?.zones.keys() ?? []),
  ];
  const all = (asked.length > 0 ? asked : [...new Set(owners)]).sort(compareText);
  store?.problems.push(...unusedRequests(requests ?? [], all).map((error) => ({ error, zones: [] })));
  for (const zone of folder === undefined ? [] : all)
    if (!store?.zones.has(zone) && !base?.store?.zones.has(zone)) store?.zones.set(zone, { ...NO_KEYS });
  const shard = settings.shard && { ...settings.shard, zones: digest(all.join('\n')).toString('hex', 0, 8) };
  const zones = shard ? all.filter((zone) => digest(zone).readUInt32BE(0) % shard.count === shard.index - 1) : all;

  const hasSecrets = secrets.has('private-keys') || keyring.hasKeyUris;
  if (hasSecrets && keys.length === 0 && storeOptions.zone === undefined)
    throw new KeysetError(
      'Private keys without keys stand for the KSKs of one zone. Give exactly one zone, or give keys.',
    );
  const dnskeys = hasSecrets
    ? [...(store?.zones.values() ?? [])].flatMap((zone) => zone.keys.map(({ dnskey }) => dnskey))
    : [];
  const given = await keyring.openGiven(dnskeys);
  if (keyring.hasIdentities && keys.length === 0)
    throw new KeysetError('An age identity opens the .private.age files beside the .key files. Give those as keys.');
  if (hasSecrets && keys.length === 0 && storeOptions.zone !== undefined) {
    const { zone } = storeOptions;
    store ??= { zones: new Map(), problems: [], unmatched: [] };
    store.zones.set(zone, { ...store.zones.get(zone), ...zoneOfGivenKeys(zone, given) });
  } else if (store) {
    for (const unused of addGivenDates(store, given)) {
      if (!rolls) throw fitsNothing(unused, unused.place);
      findings.push(unusedKey(fitsNothing(unused, unused.place)));
    }
    findings.push(...unusedIdentities(store.zones.values(), keyring.hasIdentities));
  }
  if (store) await keyring.open(store, tree, zones);

  return { all, zones, shard, store, base: base?.store, findings, folder, secretsGiven: given.length > 0 };
}

export function keysOf(zone: Name, { store, base }: Stores): ZoneKeys {
  if (store && !store.zones.has(zone) && !base?.zones.has(zone)) {
    throw new KeysetError(`There is no DNSKEY for ${zone} The keys are for: ${listed([...store.zones.keys()])}`, {
      file: 'keys',
    });
  }
  return { given: store && (store.zones.get(zone) ?? NO_KEYS), base: base && (base.zones.get(zone) ?? NO_KEYS) };
}
