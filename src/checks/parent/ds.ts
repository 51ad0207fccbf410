// A DS set against a zone's keys: whether it leads into the zone, and what else is amiss with it.
import { uniqueBy } from '../../base/lists.ts';
import { formatDuration } from '../../base/time.ts';
import { describeAlgorithm, validates } from '../../crypto/algorithms.ts';
import { deriveDsSet, dsMatches, isDerivable, isSupportedDs, SHA1, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { DsSet } from '../../dns/observation.ts';
import { canVouch, leadingKeys } from '../../dns/validation/verifier.ts';
import {
  among,
  asksForDeletion,
  type Dnskey,
  entryKeys,
  hasKey,
  isPlaceholder,
  isRevoked,
  isSep,
  namedKeys,
  without,
} from '../../records/dnskey.ts';
import { type Ds, formatDs } from '../../records/ds.ts';
import { digestName, sameRdata } from '../../records/types.ts';
import type { History } from '../../timeline/history.ts';
import type { Roles } from '../../timeline/roles.ts';
import type { Context, Intent } from '../context.ts';
import { capitalised, finding, type Verdict } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { typosIn } from './ds-typos.ts';

/** What the model of time can add, where the keys are given and not live. */
interface TimedAdvice {
  /** Why a DS whose key is gone may not go yet. */
  whyKeep: (orphan: Ds) => string | undefined;
  /** When to add the DS of a key that lacks one. */
  whenToAdd: (key: Dnskey) => string | undefined;
}

/** A remedy that the DS records of `keys` follow. A key that is still to be made has none yet. */
export function withDs(remedy: string, keys: readonly Dnskey[], digests: readonly number[]): string {
  const made = keys.filter((key) => !isPlaceholder(key));
  const words =
    made.length < keys.length ? `${remedy.slice(0, -1)}. The new key's DS is known once the key is made.` : remedy;
  return [words, ...deriveDsSet(made, digests).map((ds) => formatDs(ds))].join('\n');
}

/** A digest that cannot be computed here is taken to be for the key that it names. */
export function isFor(ds: Ds, key: Dnskey): boolean {
  return isDerivable(ds.digestType) ? dsMatches(ds, key) : ds.keyTag === key.keyTag && ds.algorithm === key.algorithm;
}

export function orphanDs(dsSet: readonly Ds[], keys: readonly Dnskey[]): Ds[] {
  return dsSet.filter((ds) => !keys.some((key) => isFor(ds, key)));
}

/** The orphans that are neither another signer's nor for a key that is still to come. */
export function strayDs(dsSet: readonly Ds[], keys: readonly Dnskey[], intent: Intent): Ds[] {
  return orphanDs(dsSet, [...keys, ...intent.others.keys, ...intent.incoming]).filter(
    (ds) => !intent.requested.some((wanted) => sameRdata(wanted, ds)),
  );
}

/** The KSKs without a DS that resolvers would use. */
export function keysWithoutDs(dsSet: readonly Ds[], { keys, signers }: Roles): Dnskey[] {
  const counted = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key) => !counted.some((ds) => isFor(ds, key)));
}

export function signingKsks({ keys, signers }: Roles): Dnskey[] {
  return entryKeys(keys, signers).filter((key) => canVouch(key) && hasKey(signers, key));
}

function absent(roles: Roles, { zone, observation, digests, intent: { outgoing } }: Context): Finding {
  const keys = without(signingKsks(roles), outgoing);
  let remedy = 'Sign the zone, then add its DS at your registrar.';
  if (keys.length > 0)
    remedy = withDs('Once every server has the signed zone, add this DS at your registrar:', keys, digests);
  else if (outgoing.length > 0) remedy = 'If the zone is to stay unsigned, ignore this code for it.';
  const message = `${observation.parent} has no DS for ${zone} Resolvers treat the zone as unsigned.`;
  return finding('ds-absent', message, { about: keys[0] ?? roles.keys[0], remedy });
}

/** `wanted` names the keys that the DS set is for, and `keys` sign in their place. */
function remedyForMismatch({ ds, ttl }: DsSet, wanted: string, keys: Dnskey[], given?: History): string {
  const wait = `wait ${formatDuration(ttl)} (the DS TTL)`;
  if (keys.length === 0)
    return `Sign the zone with ${wanted}. To turn DNSSEC off, remove the DS at your registrar and ${wait} first.`;
  // Only a key that still signs the live zone can be kept.
  const signers = given?.sources.observation.views.some(({ dnskey }) => dnskey) ? given.live.signers : undefined;
  if (!given || (signers && leadingKeys(ds, { signers }).length === 0))
    return `Sign the key set with ${wanted} again, or add this DS at your registrar and ${wait}:`;
  if (without(keys, signers).length === 0)
    return `Keep ${wanted} signing for now. Add this DS at your registrar, ${wait}, then retire the old key:`;
  return `Keep ${wanted} signing for now, beside ${namedApart(keys, usableDs(ds))}. Once every server has signed with both for the zone's longest TTL, add this DS at your registrar, ${wait}, then retire the old key:`;
}

function mismatch(dsSet: DsSet, roles: Roles, context: Context, given?: History): Finding {
  const { zone, observation, digests } = context;
  const usable = usableDs(dsSet.ds);
  const keys = signingKsks(roles);
  const isMistyped = typosIn(dsSet.ds, roles, context).some(({ code }) => code !== 'ds-revoked-key');
  const wanted = namedApart(usable, isMistyped ? [] : keys);
  const sign = given ? 'would sign' : keys.length > 1 ? 'sign' : 'signs';
  let but = `${keys.length > 0 ? `only ${namedApart(keys, usable)}` : 'no KSK'} ${sign} ${zone}`;
  if (roles.keys.length === 0) but = `there ${given ? 'would be' : 'is'} no DNSKEY in ${zone}`;
  else if (isMistyped) but = `it does not match ${namedKeys(keys.length > 0 ? keys : roles.keys)} of ${zone}`;
  if (dsSet.ds.some((one) => one.digestType === SHA1 && keys.some((key) => dsMatches(one, key))))
    but += ' The SHA-1 DS matches, but is ignored beside a stronger one.';
  const message = `${observation.parent} publishes a DS for ${wanted}, but ${but} Resolvers ${given ? 'would ' : ''}answer SERVFAIL.`;
  const replace = 'Replace the DS at your registrar with this one:';
  const words = isMistyped && keys.length > 0 ? replace : remedyForMismatch(dsSet, wanted, keys, given);
  const about = keys[0] ?? roles.keys.find(isSep) ?? roles.keys[0];
  return finding('ds-mismatch', message, { about, remedy: withDs(words, keys, digests) });
}

/** `alone` says that the parent has no DS that resolvers support. */
function unsupported(ds: Ds, alone: boolean, { keys }: Roles): Finding {
  const what = validates(ds.algorithm) ? digestName(ds.digestType) : describeAlgorithm(ds.algorithm);
  const result = alone ? 'Resolvers treat the zone as unsigned.' : 'Resolvers pass over it.';
  const fault = asksForDeletion(ds)
    ? 'The parent has copied the delete record of the CDS set into the DS set.'
    : `The DS for key ${ds.keyTag} uses ${what}, which is unsupported.`;
  const about = keys.find((key) => isFor(ds, key)) ?? ds;
  return finding('ds-unsupported', `${fault} ${result}`, { about, severity: alone ? 'error' : 'warning' });
}

/**
 * RFC 4035 §5.2: one DS that leads to a key that signs the key set is enough. The findings say why there is none.
 * `given` is set where the roles are those of the given keys, and not of a server.
 */
export function judgeDs(dsSet: DsSet, roles: Roles, context: Context, given?: History): Verdict {
  const { ds } = dsSet;
  if (ds.length === 0)
    return { status: 'insecure', findings: context.intent.isFirstSigning ? [] : [absent(roles, context)] };
  if (usableDs(ds).length === 0)
    return { status: 'insecure', findings: ds.map((one) => unsupported(one, true, roles)) };
  if (leadingKeys(ds, roles).length > 0) return { status: 'secure', findings: [] };
  return { status: 'bogus', findings: [mismatch(dsSet, roles, context, given)] };
}

/** What one DS says of the key that it is for. */
function* remarkOnOneDs(ds: Ds, { keys, signers }: Roles, mayIdle: readonly Dnskey[]): Generator<Finding> {
  const key = keys.find((candidate) => dsMatches(ds, candidate));
  const details = { about: key ?? ds };
  if (ds.digestType === SHA1) yield finding('ds-digest-deprecated', `A DS for key ${ds.keyTag} uses SHA-1.`, details);
  if (!key) return;
  const subject = capitalised(namedApart([key], keys));
  if (isRevoked(key)) yield finding('ds-revoked-key', `The DS with tag ${ds.keyTag} is for a revoked key.`, details);
  else if (!hasKey(signers, key) && !among(mayIdle, key))
    yield finding('ds-idle-key', `${subject} has a DS, but does not sign the key set.`, details);
  if (!isSep(key)) yield finding('ds-not-sep', `Key ${key.keyTag} has a DS, but not the SEP flag.`, details);
}

/** Every warning and notice about a DS set. */
export function* remarkOnDs(
  { ds: dsSet }: DsSet,
  roles: Roles,
  context: Context,
  advice?: TimedAdvice,
): Generator<Finding> {
  const { digests, intent } = context;
  const { parent } = context.observation;
  for (const { code, key, message } of typosIn(dsSet, roles, context)) {
    const reenter = withDs('Enter the DS again at your registrar, exactly as derived:', [key], digests);
    yield finding(code, message, { about: key, remedy: code === 'ds-revoked-key' ? undefined : reenter });
  }
  if (usableDs(dsSet).length === 0) return;
  const [leading] = leadingKeys(dsSet, roles);
  const onCourse = [...intent.rolling, ...intent.outgoing, ...intent.incoming];
  // Where no DS works, an idle key is the cause, whatever its dates plan for it.
  const mayIdle = leading ? [...onCourse, ...intent.others.signers] : intent.rolling;
  for (const ds of dsSet)
    yield* isSupportedDs(ds) ? remarkOnOneDs(ds, roles, mayIdle) : [unsupported(ds, false, roles)];
  if (!leading) return;

  for (const key of keysWithoutDs(dsSet, roles).filter((one) => !among(onCourse, one))) {
    const usual = 'Unless the key is on its way out, add this DS before the other KSK retires:';
    const remedy = advice?.whenToAdd(key) ?? withDs(usual, [key], digests);
    yield finding('ds-missing', `${parent} has no DS for ${namedApart([key], dsSet, 'KSK')}.`, { about: key, remedy });
  }
  for (const ds of strayDs(dsSet, [...roles.keys, ...intent.withdrawn], intent)) {
    const message = `${parent} has a DS with tag ${ds.keyTag} that matches no published key.`;
    const about = { keyTag: ds.keyTag, place: ds.place ?? leading.place };
    yield finding('ds-orphan', message, { about, remedy: advice?.whyKeep(ds) });
  }
  for (const ds of uniqueBy(usableDs(dsSet), ({ algorithm }) => algorithm)) {
    const message = `${parent} has a DS of ${describeAlgorithm(ds.algorithm)}, and no key of it signs the key set.`;
    if (!roles.signers.some((key) => key.algorithm === ds.algorithm))
      yield finding('ds-algorithm-unsigned', message, { about: ds });
  }
}
