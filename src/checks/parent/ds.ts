import { groupBy } from '../../base/lists.ts';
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
import type { Name } from '../../records/name.ts';
import { digestName, sameRdata } from '../../records/types.ts';
import type { Roles } from '../../timeline/roles.ts';
import { CODES } from '../codes.ts';
import { capitalised, finding } from '../finding.ts';
import type { Finding, Status } from '../verdict.ts';
import { diagnose } from './ds-typos.ts';

/** What explains a difference between the keys and the DS set. */
export interface Intent {
  /** The keys whose DS must not go to the parent yet. */
  early: readonly Dnskey[];
  /** The keys that the planner is rolling. Its wait says what is due for them, and a DS entered early could break the zone. */
  rolling: readonly Dnskey[];
  /** The planner is taking the zone to its first DS, so it is no fault that a DS or a signing key is still to come. */
  isFirstSigning: boolean;
  /** The DS set that the zone's CDS or CDNSKEY set asks for. Empty unless a parent would act on it. */
  requested: readonly Ds[];
  /** The keys that are on their way out, and so need no DS. */
  outgoing: readonly Dnskey[];
  /** The keys that the dates or the CDS set bring in, or keep. */
  incoming: readonly Dnskey[];
  /** The keys that their dates have taken out of the key set. The `rollover` notice says when their DS may follow. */
  withdrawn: readonly Dnskey[];
  /** What other servers publish, and sign the key set with. With several providers, each has its own KSK. */
  others: Pick<Roles, 'keys' | 'signers'>;
}

export interface DsContext {
  zone: Name;
  parent: string;
  digests: readonly number[];
  siblings: readonly Name[];
  /** The keys are given, not live. */
  given: boolean;
  /** Every key that a server or a file has. A DS for one of them is not mistyped. */
  known: readonly Dnskey[];
  /** The served EdDSA keys that are no point of their curve. */
  offCurve: readonly Dnskey[];
  intent: Intent;
  /** Beside given keys, those that sign the key set on a server. Undefined where none was heard. */
  liveSigners?: Dnskey[] | undefined;
  whyKeep?: (orphan: Ds) => string | undefined;
}

export interface Verdict {
  status: Status;
  findings: Finding[];
}

/** `remedy` ends in a colon, and the DS records of `keys` follow it. */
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

function isOnCourse(key: Dnskey, { outgoing, incoming }: Intent): boolean {
  return among([...outgoing, ...incoming], key);
}

/** The KSKs without a DS that resolvers would use. */
export function keysWithoutDs(dsSet: readonly Ds[], { keys, signers }: Roles): Dnskey[] {
  const counted = [...usableDs(dsSet), ...dsSet.filter(({ algorithm }) => !validates(algorithm))];
  return entryKeys(keys, signers).filter((key) => !counted.some((ds) => isFor(ds, key)));
}

export function signingKsks({ keys, signers }: Roles): Dnskey[] {
  return entryKeys(keys, signers).filter((key) => canVouch(key) && hasKey(signers, key));
}

function absent(roles: Roles, { zone, parent, digests, intent: { outgoing } }: DsContext): Finding {
  const keys = without(signingKsks(roles), outgoing);
  const remedy =
    keys.length > 0
      ? withDs('Once every server has the signed zone, add this DS at your registrar:', keys, digests)
      : outgoing.length > 0
        ? 'If the zone is to stay unsigned, ignore this code for it.'
        : 'Sign the zone, then add its DS at your registrar.';
  return finding('ds-absent', `${parent} has no DS for ${zone} Resolvers treat the zone as unsigned.`, {
    about: keys[0] ?? roles.keys[0],
    remedy,
  });
}

function mismatch(
  { ds, ttl }: DsSet,
  roles: Roles,
  slipped: boolean,
  { zone, parent, digests, given, liveSigners }: DsContext,
): Finding {
  const usable = usableDs(ds);
  const keys = signingKsks(roles);
  const wanted = namedApart(usable, slipped ? [] : keys);
  const sign = given ? 'would sign' : keys.length > 1 ? 'sign' : 'signs';
  let but = `${keys.length > 0 ? `only ${namedApart(keys, usable)}` : 'no KSK'} ${sign} ${zone}`;
  if (roles.keys.length === 0) but = `there ${given ? 'would be' : 'is'} no DNSKEY in ${zone}`;
  else if (slipped) but = `it does not match ${namedKeys(keys.length > 0 ? keys : roles.keys)} of ${zone}`;
  const ignored = ds.some((one) => one.digestType === SHA1 && keys.some((key) => dsMatches(one, key)))
    ? ' The SHA-1 DS matches, but is ignored beside a stronger one.'
    : '';
  const wait = `wait ${formatDuration(ttl)} (the DS TTL)`;
  // Only a key that still signs the live zone can be kept.
  const keeps = given && (!liveSigners || leadingKeys(ds, { signers: liveSigners }).length > 0);
  let remedy = `Sign the zone with ${wanted}. To turn DNSSEC off, remove the DS at your registrar and ${wait} first.`;
  if (keys.length > 0 && slipped) remedy = withDs('Replace the DS at your registrar with this one:', keys, digests);
  else if (keys.length > 0 && keeps && !keys.every((key) => hasKey(liveSigners ?? [], key)))
    remedy = withDs(
      `Keep ${wanted} signing for now, beside ${namedApart(keys, usable)}. Once every server has signed with both for the zone's longest TTL, add this DS at your registrar, ${wait}, then retire the old key:`,
      keys,
      digests,
    );
  else if (keys.length > 0 && keeps)
    remedy = withDs(
      `Keep ${wanted} signing for now. Add this DS at your registrar, ${wait}, then retire the old key:`,
      keys,
      digests,
    );
  else if (keys.length > 0)
    remedy = withDs(
      `Sign the key set with ${wanted} again, or add this DS at your registrar and ${wait}:`,
      keys,
      digests,
    );
  const message = `${parent} publishes a DS for ${wanted}, but ${but}${ignored} Resolvers ${given ? 'would ' : ''}answer SERVFAIL.`;
  return finding('ds-mismatch', message, { about: keys[0] ?? roles.keys.find(isSep) ?? roles.keys[0], remedy });
}

function unsupported(ds: Ds, alone: boolean, keys: readonly Dnskey[]): Finding {
  const what = validates(ds.algorithm) ? digestName(ds.digestType) : describeAlgorithm(ds.algorithm);
  const result = alone ? 'Resolvers treat the zone as unsigned.' : 'Resolvers pass over it.';
  const fault = asksForDeletion(ds)
    ? 'The parent has copied the delete record of the CDS set into the DS set.'
    : `The DS for key ${ds.keyTag} uses ${what}, which is unsupported.`;
  return finding('ds-unsupported', `${fault} ${result}`, {
    about: keys.find((key) => isFor(ds, key)) ?? ds,
    severity: alone ? 'error' : 'warning',
  });
}

/** What each DS says of the key that it is for. */
function remarks(dsSet: readonly Ds[], { keys, signers }: Roles, mayIdle: (key: Dnskey) => boolean): Finding[] {
  return dsSet.filter(isSupportedDs).flatMap((ds) => {
    const key = keys.find((candidate) => dsMatches(ds, candidate));
    const about = key ?? ds;
    const found =
      ds.digestType === SHA1
        ? [finding('ds-digest-deprecated', `A DS for key ${ds.keyTag} uses SHA-1.`, { about })]
        : [];
    if (!key) return found;
    if (isRevoked(key))
      found.push(finding('ds-revoked-key', `The DS with tag ${ds.keyTag} is for a revoked key.`, { about }));
    else if (!hasKey(signers, key) && !mayIdle(key)) {
      const subject = capitalised(namedApart([key], keys));
      found.push(finding('ds-idle-key', `${subject} has a DS, but does not sign the key set.`, { about }));
    }
    if (!isSep(key)) found.push(finding('ds-not-sep', `Key ${key.keyTag} has a DS, but not the SEP flag.`, { about }));
    return found;
  });
}

function slipsIn(dsSet: readonly Ds[], { keys }: Roles, { siblings, digests, known }: DsContext): Finding[] {
  return dsSet.flatMap((ds) => {
    const isExact = (some: readonly Dnskey[]): boolean => some.some((key) => dsMatches(ds, key));
    const slip = isExact(keys) ? undefined : diagnose(ds, keys, siblings);
    if (!slip || (slip.code === 'ds-wrong-digest' && isExact(known))) return [];
    const remedy =
      slip.code === 'ds-revoked-key'
        ? undefined
        : withDs(CODES[slip.code].remedy.replace(/\.$/, ':'), [slip.key], digests);
    return [finding(slip.code, `The DS with tag ${ds.keyTag} ${slip.words}`, { about: slip.key, remedy })];
  });
}

function besideWorkingDs(
  dsSet: readonly Ds[],
  roles: Roles,
  leading: Dnskey,
  { parent, digests, intent, whyKeep }: DsContext,
): Finding[] {
  const unsigned = usableDs(dsSet).filter(({ algorithm }) => !roles.signers.some((key) => key.algorithm === algorithm));
  return [
    ...keysWithoutDs(dsSet, roles)
      .filter((key) => !isOnCourse(key, intent) && !among(intent.rolling, key))
      .map((key) =>
        finding('ds-missing', `${parent} has no DS for ${namedApart([key], dsSet, 'KSK')}.`, {
          about: key,
          remedy: withDs('Unless the key is on its way out, add this DS before the other KSK retires:', [key], digests),
        }),
      ),
    ...strayDs(dsSet, [...roles.keys, ...intent.withdrawn], intent).map((ds) =>
      finding('ds-orphan', `${parent} has a DS with tag ${ds.keyTag} that matches no published key.`, {
        about: { keyTag: ds.keyTag, place: ds.place ?? leading.place },
        remedy: whyKeep?.(ds),
      }),
    ),
    ...[...groupBy(unsigned, ({ algorithm }) => algorithm)].map(([algorithm, [ds]]) =>
      finding(
        'ds-algorithm-unsigned',
        `${parent} has a DS of ${describeAlgorithm(algorithm)}, and no key of it signs the key set.`,
        { about: ds },
      ),
    ),
  ];
}

/** RFC 4035 §5.2: one DS that leads to a key that signs the key set is enough. */
export function judgeDs(dsSet: DsSet, roles: Roles, context: DsContext): Verdict {
  const { ds } = dsSet;
  if (ds.length === 0)
    return { status: 'insecure', findings: context.intent.isFirstSigning ? [] : [absent(roles, context)] };
  const usable = usableDs(ds);
  const slips = slipsIn(ds, roles, context);
  const [leading] = leadingKeys(ds, roles);
  const { intent } = context;
  // Where no DS works, an idle key is the cause, whatever is planned for it.
  const mayIdle = (key: Dnskey): boolean =>
    among(intent.rolling, key) ||
    (leading !== undefined && (isOnCourse(key, intent) || hasKey(intent.others.signers, key)));
  const findings = [
    ...slips,
    ...remarks(ds, roles, mayIdle),
    ...ds.filter((one) => !isSupportedDs(one)).map((one) => unsupported(one, usable.length === 0, roles.keys)),
  ];
  if (usable.length === 0) return { status: 'insecure', findings };
  if (leading) return { status: 'secure', findings: [...findings, ...besideWorkingDs(ds, roles, leading, context)] };
  return {
    status: 'bogus',
    findings: [
      mismatch(
        dsSet,
        roles,
        slips.some(({ code }) => code !== 'ds-revoked-key'),
        context,
      ),
      ...findings,
    ],
  };
}
