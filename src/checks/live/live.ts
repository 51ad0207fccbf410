// The zone as its servers show it now.
import type { Time } from '../../base/time.ts';
import { usableDs } from '../../crypto/digests.ts';
import type { Signature } from '../../crypto/verify.ts';
import { type ApexView, believedIn, dataSetsOf, type DsSet, type Observation } from '../../dns/observation.ts';
import { canVouch, leadingKeys, vouchersOf } from '../../dns/validation/verifier.ts';
import { hasKey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { TYPE } from '../../records/types.ts';
import { mergeRoles, type Roles, rolesOfView } from '../../timeline/roles.ts';
import type { Context } from '../context.ts';
import { asFinding, finding, isError, type Verdict, warningsIf, worstOf } from '../finding.ts';
import { judgeCds } from '../parent/cds.ts';
import { judgeDs, remarkOnDs } from '../parent/ds-findings.ts';
import type { Finding, Status } from '../verdict.ts';
import { judgeData } from './data.ts';
import { judgeEach, judgeServers, type ViewVerdict } from './servers.ts';
import { judgeAlgorithms, judgeKeys, judgeSignatures } from './signatures.ts';

/** `usable` are the DS records that must lead into the zone. With none, any key's signature will do. */
function judgeKeySet({ dnskey }: ApexView, roles: Roles, usable: readonly Ds[], now: Time): Finding[] {
  if (!dnskey || roles.keys.length === 0) return [];
  const anchored = usable.length > 0 ? leadingKeys(usable, { signers: roles.keys }) : roles.keys.filter(canVouch);
  const holds = anchored.some((key) => hasKey(roles.signers, key));
  const isNeeded = ({ key, rrsig }: Signature): boolean =>
    !holds && (key ? hasKey(anchored, key) : anchored.some(({ keyTag }) => keyTag === rrsig.keyTag));
  const findings = judgeSignatures(dnskey.signatures, now, isNeeded);
  findings.push(...judgeAlgorithms(roles.keys, dnskey, TYPE.DNSKEY));
  const unexplained = anchored.length > 0 && roles.signers.length === 0 && !findings.some(isError);
  if (!unexplained) return findings;
  return [...findings, finding('rrsig-missing', 'The DNSKEY set has no signature that resolvers can use.')];
}

/** Beside given keys the remarks are left out, since they would only repeat or contradict those on the given keys. */
function judgeUnderDs(dsSet: DsSet, roles: Roles, context: Context): Finding[] {
  return [...judgeDs(dsSet, roles, context), ...(context.given ? [] : remarkOnDs(dsSet.ds, roles, context))];
}

/** One server's zone under one DS set. Without a DS set, the zone is judged by itself. */
function judgeView(view: ApexView, dsSet: DsSet | undefined, context: Context): ViewVerdict {
  const { zone, now, observation, intent } = context;
  const roles = rolesOfView(view, now);
  const usable = usableDs(dsSet?.ds ?? []);
  const limits = [view.dnskey?.limit, view.soa?.limit].filter((limit) => limit !== undefined);
  const isLimited = limits.length > 0;
  const keySet = isLimited ? limits.map(asFinding) : judgeKeySet(view, roles, usable, now);
  const data = isLimited ? { findings: [], located: [] } : judgeData(view, context);
  const dataSigners = observation.views.flatMap(dataSetsOf).map((set) => vouchersOf(set, now));
  const faults = [...keySet, ...data.findings, ...judgeKeys(roles, dataSigners, usable, context)];
  if (!dsSet && view.dnskey?.records.length === 0 && !isUnrooted(observation))
    faults.push(finding('dnskey-absent', `The servers have no DNSKEY for ${zone}`));
  // Where the DS is right and the signature is not, it would mislead to speak of a mismatch.
  const isExplained = usable.length > 0 && keySet.some(isError);
  const underDs = dsSet && view.dnskey && !isExplained ? judgeUnderDs(dsSet, roles, context) : [];
  // Resolvers do not read the CDS and CDNSKEY sets, so those have no part in the status.
  const cds = isLimited ? [] : [...judgeCds(view, now, intent.others.signers, dsSet?.ds)];
  for (const limit of [view.cds?.limit, view.cdnskey?.limit])
    if (limit) cds.push(asFinding({ ...limit, severity: 'warning' }));

  // Without a usable DS, bad signatures harm nobody yet.
  const isUnsigned = dsSet !== undefined && usable.length === 0;
  let status: Status = [...underDs, ...faults, ...data.located].some(isError) ? 'bogus' : 'secure';
  if (!dsSet) status = 'unchecked';
  else if (isUnsigned) status = 'insecure';
  else if (isLimited) status = worstOf(limits.map((limit) => limit.status));
  const findings = [...underDs, ...warningsIf(isUnsigned, faults), ...cds];
  return { status, findings, located: warningsIf(isUnsigned, data.located) };
}

/** No chain of trust reaches the parent's DS set. */
export function isUnrooted({ chain, parents }: Observation): boolean {
  return chain !== undefined || (parents.length > 0 && parents.every(({ stop }) => stop));
}

/** Every server of the zone under every believed DS set, since a resolver may meet any pair. */
export function judgeLive(context: Context): Verdict {
  const { observation } = context;
  const { apex, views } = observation;
  const believed = believedIn(observation);
  const under = (dsSet: DsSet | undefined): Verdict =>
    views.length === 0 && apex && dsSet && usableDs(dsSet.ds).length === 0
      ? { status: 'insecure', findings: judgeUnderDs(dsSet, mergeRoles([]), context) }
      : judgeEach(views, (view) => judgeView(view, dsSet, context));
  const own = believed.length > 0 ? judgeEach(believed, under) : under(undefined);
  const servers = judgeServers(observation);
  const status = own.status === 'secure' && servers.some(isError) ? 'bogus' : own.status;
  // Under a broken or unsigned ancestor, the zone's own faults change nothing.
  return { status, findings: [...servers, ...warningsIf(isUnrooted(observation), own.findings)] };
}
