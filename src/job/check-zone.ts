import { resolve } from 'node:path';
import { KeysetError } from '../base/error.ts';
import { listed } from '../base/lists.ts';
import type { Time } from '../base/time.ts';
import { changesOf } from '../checks/change.ts';
import { badInput } from '../checks/finding.ts';
import { judge } from '../checks/judge.ts';
import type { Observation } from '../dns/observation.ts';
import { writeOutputs } from '../keyset/regenerate.ts';
import type { Name } from '../records/name.ts';
import { canonicalOrder } from '../records/types.ts';
import type { ZoneReport } from '../report/model.ts';
import { unjudgedZone, zoneReport } from '../report/zone.ts';
import { realPath } from '../system/tree.ts';
import type { Roles } from '../timeline/roles.ts';
import { build, type Built, copyOutputs, judgeCopies, revisionOfBase } from './sign.ts';
import type { Loaded } from './load.ts';
import type { Options } from './options.ts';
import type { Sources } from './observe.ts';

/** How many other zones' names are tried on a DS that may have been made for one of them. */
const SIBLINGS = 64;

export interface Run extends Loaded {
  options: Options;
  sources: Sources;
  /** False where a file that could not be read may hold keys of any zone. */
  mayWrite: boolean;
}

function fromLive(zone: Name, { views }: Observation, roles: Roles, now: Time, options: Options): Built {
  const set = views.find(({ dnskey }) => dnskey?.records.length)?.dnskey;
  const copied = set
    ? copyOutputs(zone, { keys: set.records, rrsigs: set.signatures.map(({ rrsig }) => rrsig) }, now, options, roles)
    : { findings: [], outputs: [] };
  return { ...copied, signers: undefined, cds: canonicalOrder(views.flatMap(({ cds }) => cds?.records ?? [])) };
}

async function judgeAndWrite(
  zone: Name,
  { options, sources, store, base: baseStore, all, mayWrite }: Run,
): Promise<ZoneReport> {
  const { now } = sources;
  const stored = store?.zones.get(zone);
  if (store && !stored && !baseStore?.zones.has(zone)) {
    throw new KeysetError(`There is no DNSKEY for ${zone} The keys are for: ${listed([...store.zones.keys()])}`, {
      file: 'keys',
    });
  }
  const [given, observation] = await Promise.all([
    stored && build(zone, stored, now, options),
    sources.observe(zone, store !== undefined),
  ]);
  const plan = store && {
    keys: stored?.keys ?? [],
    signers: given?.signers,
    dataSigners: stored?.signedSources[0]?.dataSigners,
  };
  const base = baseStore && revisionOfBase(baseStore.zones.get(zone));
  const judgement = judge({
    zone,
    siblings: all.slice(0, SIBLINGS),
    now,
    horizon: options.horizon,
    margin: options.margin,
    maxZoneTtl: options.maxZoneTtl,
    digests: options.digests,
    observation,
    given: plan,
    base,
  });
  const built =
    given ??
    (store
      ? { signers: undefined, findings: [], outputs: [], cds: [] }
      : fromLive(zone, observation, judgement.roles, now, options));

  // Live keys that could not be checked may be anybody's.
  const refused = !mayWrite || judgement.status === 'bogus' || (!store && judgement.status === 'indeterminate');
  const outputs = refused ? [] : built.outputs;
  if (
    outputs.some(
      ({ path }) => options.parentDs !== undefined && realPath(resolve(path)) === realPath(resolve(options.parentDs)),
    )
  ) {
    throw new KeysetError(
      "This run would write its own DS records over the parent's, and the next would pass whatever the parent has. Move the file.",
      { file: 'parent-ds' },
    );
  }
  const believed = observation.parents.filter(({ stop }) => !stop);
  const parentDs = canonicalOrder(believed.flatMap(({ ds }) => ds));
  return zoneReport(
    {
      ...judgement,
      zone,
      findings: [
        ...judgement.findings,
        ...built.findings,
        ...(stored ? judgeCopies(stored, judgement.roles, parentDs, outputs, now) : []),
      ],
      parentDs: believed.length > 0 ? parentDs : undefined,
      verified: store ? (built.signers ?? []) : judgement.roles.signers,
      cds: built.cds,
      given: plan?.keys ?? [],
      changes: base && plan ? changesOf(base.keys, plan.keys, now) : [],
      files: writeOutputs(outputs),
    },
    options,
  );
}

/** A fault in one zone's files or token is that zone's result, and stops no other. */
export async function checkZone(zone: Name, run: Run): Promise<ZoneReport> {
  try {
    return await judgeAndWrite(zone, run);
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    return unjudgedZone(zone, [badInput(error)]);
  }
}
