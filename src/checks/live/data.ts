// One server's answers: the SOA, and the probes beyond it. A resolver may take the data from it and the keys from any.
import { counted, groupBy, uniqueBy } from '../../base/lists.ts';
import type { ApexView, Probe, SignedSet } from '../../dns/observation.ts';
import { describeQuestion } from '../../dns/probes.ts';
import { canVouch, vouchersOf } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isZoneKey, namedKeys } from '../../records/dnskey.ts';
import { sameRdata, TYPE, typeName } from '../../records/types.ts';
import type { Context } from '../context.ts';
import { finding, isError, withSentence } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { judgeProofs, remarkOnProbes } from './denials.ts';
import { namedServers, stopFinding } from './servers.ts';
import { judgeAlgorithms, judgeSignatures } from './signatures.ts';

/** Since KeyTrap, BIND tries only the first key, in canonical order, that has the tag of a signature over data. */
function isShadowed(key: Dnskey, keys: readonly Dnskey[]): boolean {
  const first = keys.find(
    (other) => canVouch(other) && isZoneKey(other) && other.keyTag === key.keyTag && other.algorithm === key.algorithm,
  );
  return !sameRdata(key, first ?? key);
}

function judgeSet(set: SignedSet, view: ApexView, { zone, now, observation: { views } }: Context): Finding[] {
  if (set.limit) return [stopFinding(set.limit)];
  const keys = view.dnskey?.records ?? [];
  const signers = vouchersOf(set, now);
  const { type = TYPE.SOA, owner = zone } = set.records[0] ?? {};
  const subject = `The ${typeName(type)} set${owner === zone ? '' : ` of ${owner}`}`;
  const findings = [...judgeSignatures(set, now, () => signers.length === 0), ...judgeAlgorithms(keys, set, type)];
  if (signers.length === 0) {
    const usual = view.soa ? vouchersOf(view.soa, now) : [];
    const message = `${subject} has no signature that resolvers can use${usual.length > 0 ? `, though the SOA has one by ${namedKeys(usual)}` : ''}.`;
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

/** A signer that has stopped spoils every set alike, and that is one fault. */
function faultOf({ code, severity, keyTag }: Finding): string {
  return `${code} ${severity} ${code === 'rrsig-missing' ? '' : (keyTag ?? '')}`;
}

/** Those in `located` name the server and the question. */
export function judgeData(view: ApexView, context: Context): Record<'findings' | 'located', Finding[]> {
  const { zone, now, observation } = context;
  if (!view.soa || !observation.views.some(({ dnskey }) => dnskey?.records.some(canVouch)))
    return { findings: [], located: [] };
  const findings = judgeSet(view.soa, view, context);
  const ofSoa = new Set(findings.map(faultOf));
  const probed = probedSets(view).flatMap(({ probe, set }) => {
    const where = `It is in the answer to ${describeQuestion(probe.question)} from ${namedServers([view])}.`;
    return judgeSet(set, view, context).flatMap((one) => (ofSoa.has(faultOf(one)) ? [] : withSentence(one, where)));
  });
  const located = [...groupBy(probed, faultOf).values()].map(([first, ...rest]) =>
    rest.length > 0 ? withSentence(first, `The same holds for ${counted(rest.length, 'more set')}.`) : first,
  );
  if (!findings.some(isError)) {
    located.push(...judgeProofs(view, zone, now));
    findings.push(...remarkOnProbes(view, zone));
  }
  if (view.soa.records[0]?.type === TYPE.CNAME) {
    const message = `The apex of ${zone} is a CNAME. It validates, but resolvers that hold it find no other record there.`;
    findings.push(finding('apex-cname', message));
  }
  return { findings, located };
}
