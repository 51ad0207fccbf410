import type { Time } from '../../base/time.ts';
import { dsMatches, usableDs } from '../../crypto/digests.ts';
import type { Signature } from '../../crypto/verify.ts';
import { type ApexView, dataSetsOf, type DsSet, type Observation } from '../../dns/observation.ts';
import { canVouch, vouchersOf } from '../../dns/validation/verifier.ts';
import { hasKey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { TYPE } from '../../records/types.ts';
import { mergeRoles, type Roles, rolesOfView } from '../../timeline/roles.ts';
import { judgeCds } from '../parent/cds.ts';
import { judgeData } from './data.ts';
import { type DsContext, type Verdict, judgeDs } from '../parent/ds.ts';
import { asWarning, finding, isError, worstOf } from '../finding.ts';
import { judgeKeys } from './keys.ts';
import { judgeEach, stopFinding } from './servers.ts';
import { judgeAlgorithms, judgeSignatures } from './signatures.ts';
import { judgeUnreadable } from './unreadable.ts';
import type { Finding } from '../verdict.ts';

function unsignedSet(type: string): Finding {
  return finding('rrsig-missing', `The ${type} set has no signature that resolvers can use.`);
}

/** `usable` are the DS records that must lead into the zone. With none, any key's signature will do. */
function judgeKeySet({ dnskey }: ApexView, roles: Roles, usable: readonly Ds[], now: Time): Finding[] {
  if (!dnskey || roles.keys.length === 0) return [];
  const anchored = roles.keys.filter(
    (key) => canVouch(key) && (usable.length === 0 || usable.some((ds) => dsMatches(ds, key))),
  );
  const holds = anchored.some((key) => hasKey(roles.signers, key));
  const isNeeded = ({ key, rrsig }: Signature): boolean =>
    !holds && (key ? hasKey(anchored, key) : anchored.some(({ keyTag }) => keyTag === rrsig.keyTag));
  const findings = [...judgeSignatures(dnskey, now, isNeeded), ...judgeAlgorithms(roles.keys, dnskey, TYPE.DNSKEY)];
  const unexplained = anchored.length > 0 && roles.signers.length === 0 && !findings.some(isError);
  return unexplained ? [...findings, unsignedSet('DNSKEY')] : findings;
}

/** One server's zone under one DS set. Without a DS set, the zone is judged by itself. */
function judgeView(
  view: ApexView,
  views: readonly ApexView[],
  dsSet: DsSet | undefined,
  context: DsContext,
  now: Time,
): Verdict {
  const roles = rolesOfView(view, now);
  const usable = usableDs(dsSet?.ds ?? []);
  const limits = [view.dnskey?.limit, view.soa?.limit].flatMap((limit) => limit ?? []);
  const keySet = limits.length > 0 ? limits.map(stopFinding) : judgeKeySet(view, roles, usable, now);
  const dataSigners = views.flatMap(dataSetsOf).map((set) => vouchersOf(set, now));
  const unreadable = judgeUnreadable(roles, dataSigners, usable);
  const data = limits.length > 0 ? [] : judgeData(view, views, context.zone, now);
  const own = [...keySet, ...data, ...unreadable];
  const remarks = [
    ...judgeKeys(roles, unreadable, context.offCurve),
    ...[view.cds?.limit, view.cdnskey?.limit].flatMap((limit) => (limit ? asWarning(stopFinding(limit)) : [])),
  ];
  if (limits.length === 0) remarks.push(...judgeCds(view, roles, context.intent.others.signers, dsSet?.ds, now));
  if (!dsSet) {
    const keyless =
      view.dnskey?.records.length === 0
        ? [finding('dnskey-absent', `The servers have no DNSKEY for ${context.zone}`)]
        : [];
    return { status: 'unchecked', findings: [...keyless, ...own, ...remarks] };
  }
  // Where the DS is right and the signature is not, it would mislead to speak of a mismatch.
  const explained = usable.length > 0 && keySet.some(isError);
  const underDs = explained || !view.dnskey ? [] : judgeDs(dsSet, roles, context).findings;
  // Without a usable DS, bad signatures harm nobody yet.
  if (usable.length === 0) return { status: 'insecure', findings: [...underDs, ...own.map(asWarning), ...remarks] };
  const findings = [...underDs, ...own];
  const status =
    limits.length > 0 ? worstOf(limits.map((limit) => limit.status)) : findings.some(isError) ? 'bogus' : 'secure';
  return { status, findings: [...findings, ...remarks] };
}

/** Every server of the zone under every believed DS set, since a resolver may meet any pair. */
export function judgeLive({ apex, parents, views }: Observation, context: DsContext, now: Time): Verdict {
  const believed = parents.filter(({ stop }) => !stop);
  const under = (dsSet: DsSet | undefined): Verdict =>
    views.length === 0 && apex && dsSet && usableDs(dsSet.ds).length === 0
      ? judgeDs(dsSet, mergeRoles([]), context)
      : judgeEach(views, (view) => judgeView(view, views, dsSet, context, now));
  return believed.length > 0 ? judgeEach(believed, under) : under(undefined);
}
