// A DS set against a zone's keys: whether it leads into the zone, and what else is amiss with it.
import { uniqueBy } from '../../base/lists.ts';
import { formatDuration } from '../../base/time.ts';
import { describeAlgorithm, validates } from '../../crypto/algorithms.ts';
import { dsMatches, isSupportedDs, SHA1, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import type { DsSet } from '../../dns/observation.ts';
import { leadingKeys } from '../../dns/validation/verifier.ts';
import { among, asksForDeletion, type Dnskey, hasKey, isRevoked, isSep, namedKeys } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { digestName } from '../../records/types.ts';
import type { History } from '../../timeline/history.ts';
import { type Roles, signingKsks } from '../../timeline/roles.ts';
import type { Context } from '../context.ts';
import { capitalised, finding } from '../finding.ts';
import type { Finding, Status } from '../verdict.ts';
import { isFor, keysWithoutDs, strayDs, typosIn, withDs } from './ds.ts';

/** What the model of time can add, where the keys are given and not live. */
interface TimedAdvice {
  /** Why a DS whose key is gone may not go yet. */
  whyKeep: (orphan: Ds) => string | undefined;
  /** When to add the DS of a key that lacks one. */
  whenToAdd: (key: Dnskey) => string | undefined;
}

function absent(roles: Roles, { zone, observation, digests, intent: { outgoing } }: Context): Finding {
  const keys = signingKsks(roles).filter((key) => !hasKey(outgoing, key));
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
  if (signers && keys.every((key) => hasKey(signers, key)))
    return `Keep ${wanted} signing for now. Add this DS at your registrar, ${wait}, then retire the old key:`;
  return `Keep ${wanted} signing for now, beside ${namedApart(keys, usableDs(ds))}. Once every server has signed with both for the zone's longest TTL, add this DS at your registrar, ${wait}, then retire the old key:`;
}

function mismatch(dsSet: DsSet, roles: Roles, context: Context): Finding {
  const { zone, observation, digests, history: given } = context;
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

/** RFC 4035 §5.2: one DS that leads to a key that signs the key set is enough. */
export function statusUnder({ ds }: DsSet, roles: Roles): Status {
  if (usableDs(ds).length === 0) return 'insecure';
  return leadingKeys(ds, roles).length > 0 ? 'secure' : 'bogus';
}

/** Why no DS leads into the zone, where none does. */
export function judgeDs(dsSet: DsSet, roles: Roles, context: Context): Finding[] {
  const status = statusUnder(dsSet, roles);
  if (dsSet.ds.length === 0) return context.intent.isFirstSigning ? [] : [absent(roles, context)];
  if (status === 'insecure') return dsSet.ds.map((ds) => unsupported(ds, true, roles));
  return status === 'bogus' ? [mismatch(dsSet, roles, context)] : [];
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
export function* remarkOnDs(dsSet: Ds[], roles: Roles, context: Context, advice?: TimedAdvice): Generator<Finding> {
  const { digests, intent } = context;
  const { parent } = context.observation;
  yield* typosIn(dsSet, roles, context);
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
