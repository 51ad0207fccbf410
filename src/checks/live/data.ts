// One server's answers: the SOA, and the probes beyond it. A resolver may take the data from it and the keys from any.
import { counted, groupBy, uniqueBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import type { ApexView, Probe, SignedSet } from '../../dns/observation.ts';
import { describeQuestion } from '../../dns/probes.ts';
import { canVouch, vouchersOf } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isZoneKey, namedKeys } from '../../records/dnskey.ts';
import type { Name } from '../../records/name.ts';
import { sameRdata, TYPE, typeName } from '../../records/types.ts';
import { judgeDenials } from './denials.ts';
import { finding, isError } from '../finding.ts';
import { namedServers, stopFinding } from './servers.ts';
import { judgeAlgorithms, judgeSignatures } from './signatures.ts';
import type { Finding } from '../verdict.ts';

/** Since KeyTrap, BIND tries only the first key, in canonical order, that has the tag of a signature over data. */
function isShadowed(key: Dnskey, keys: readonly Dnskey[]): boolean {
  const first = keys.find(
    (other) => canVouch(other) && isZoneKey(other) && other.keyTag === key.keyTag && other.algorithm === key.algorithm,
  );
  return !sameRdata(key, first ?? key);
}

function judgeSet(set: SignedSet, view: ApexView, views: readonly ApexView[], zone: Name, now: Time): Finding[] {
  if (set.limit) return [stopFinding(set.limit)];
  const keys = view.dnskey?.records ?? [];
  const signers = vouchersOf(set, now);
  const { type = TYPE.SOA, owner = zone } = set.records[0] ?? {};
  const subject = `The ${typeName(type)} set${owner === zone ? '' : ` of ${owner}`}`;
  const findings = [...judgeSignatures(set, now, () => signers.length === 0), ...judgeAlgorithms(keys, set, type)];
  if (signers.length === 0) {
    const usual = view.soa ? vouchersOf(view.soa, now) : [];
    const message = `${subject} has no signature that resolvers can use${usual[0] ? `, though the SOA has one by ${namedKeys(usual)}` : ''}.`;
    return findings.some(isError) ? findings : [...findings, finding('rrsig-missing', message, { about: usual[0] })];
  }
  const details = { about: signers[0], severity: 'error' as const };
  const signed = `${subject} is signed by ${namedKeys(signers)}`;
  if (signers.every((key) => isShadowed(key, keys))) {
    const message = `${signed}, but another key with that tag comes first. BIND tries only that one, and answers SERVFAIL.`;
    findings.push(finding('key-tag-collision', message, details));
  }
  const lacking = views.filter(({ dnskey }) => dnskey && !signers.some((key) => hasKey(dnskey.records, key)));
  if (lacking.length === 0) return findings;
  const message = `${signed}, which the key set on ${namedServers(lacking)} lacks. Resolvers that mix the two fail.`;
  return [...findings, finding('dnskey-inconsistent', message, details)];
}

/** Each set once, with the first question that brought it. The first to expire comes first. */
function probedSets({ probes = [], soa }: ApexView): { probe: Probe; set: SignedSet }[] {
  const expiry = ({ signatures }: SignedSet): number =>
    Math.min(2 ** 32, ...signatures.map(({ rrsig }) => rrsig.expiration));
  const all = probes.flatMap((probe) => probe.sets.map((set) => ({ probe, set })));
  return uniqueBy(all, ({ set }) => set)
    .filter(({ set }) => set !== soa)
    .sort((a, b) => expiry(a.set) - expiry(b.set));
}

export function judgeData(view: ApexView, views: readonly ApexView[], zone: Name, now: Time): Finding[] {
  if (!view.soa || !views.some(({ dnskey }) => dnskey?.records.some(canVouch))) return [];
  const located = (one: Finding, { question }: Probe): Finding => ({
    ...one,
    message: `${one.message} It is in the answer to ${describeQuestion(question)} from ${namedServers([view])}.`,
  });
  const own = judgeSet(view.soa, view, views, zone, now);
  const probed = probedSets(view).flatMap(({ probe, set }) =>
    judgeSet(set, view, views, zone, now).map((one) => located(one, probe)),
  );
  // A signer that has stopped spoils every set alike, and that is one fault.
  const causeOf = ({ code, severity, keyTag }: Finding): string =>
    `${code} ${severity} ${code === 'rrsig-missing' ? '' : (keyTag ?? '')}`;
  const others = groupBy(
    probed.filter((one) => !own.some((other) => causeOf(other) === causeOf(one))),
    causeOf,
  );
  const more = [...others.values()].map(([first, ...rest]) =>
    rest.length > 0
      ? { ...first, message: `${first.message} The same holds for ${counted(rest.length, 'more set')}.` }
      : first,
  );
  const alias = view.soa.records[0]?.type === TYPE.CNAME;
  return [
    ...own,
    ...more,
    ...(alias
      ? [
          finding(
            'apex-cname',
            `The apex of ${zone} is a CNAME. It validates, but resolvers that hold it find no other record there.`,
          ),
        ]
      : []),
    ...(own.some(isError) ? [] : judgeDenials(view, zone, now)),
  ];
}
