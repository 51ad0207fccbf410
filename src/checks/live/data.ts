// One server's answers: the SOA, the probes beyond it, and what its NSEC or NSEC3 records prove.
// A resolver may take the data from this server and the keys from any.
import { counted, groupBy, uniqueBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import type { ApexView, Probe, SignedSet } from '../../dns/observation.ts';
import { describeQuestion } from '../../dns/probes.ts';
import { iterationsOf, linksOf, MOST_ITERATIONS_READ } from '../../dns/validation/denial.ts';
import { canVouch, vouchersOf } from '../../dns/validation/verifier.ts';
import { type Dnskey, hasKey, isZoneKey, namedKeys } from '../../records/dnskey.ts';
import type { Question } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { toNsec3 } from '../../records/nsec.ts';
import { NXNAME, type ResourceRecord, sameRdata, TYPE, typeName } from '../../records/types.ts';
import type { Context } from '../context.ts';
import { asFinding, finding, isError, withSentence } from '../finding.ts';
import type { Finding } from '../verdict.ts';
import { namedServers } from './servers.ts';
import { judgeAlgorithms, judgeSignatures } from './signatures.ts';

/** BIND 9.20 treats a denial with more iterations as unsigned. */
const MOST_ITERATIONS = 50;
/** One broken link of a chain spoils many proofs. */
const MOST_PROOFS = 3;

const CLAIMS = {
  data: 'from a wildcard',
  alias: 'from a wildcard',
  'no-data': 'that there is no such type',
  'no-name': 'that there is no such name',
  delegated: 'with a referral',
};

function isDenial({ records: [first] }: SignedSet): boolean {
  return first?.type === TYPE.NSEC || first?.type === TYPE.NSEC3;
}

function unproven({ question, result, fault, sets }: Probe, view: ApexView, now: Time): Finding[] {
  if (fault === undefined || result === 'failed') return [];
  const signers = sets.flatMap((set) => vouchersOf(set, now));
  const signed = signers.length > 0 ? `, signed by ${namedKeys(signers)},` : '';
  const message = `${namedServers([view])} answers ${describeQuestion(question)} ${CLAIMS[result]}${signed} but the NSEC or NSEC3 proof ${fault}. Resolvers answer SERVFAIL.`;
  return [finding('denial-invalid', message, { about: signers[0] })];
}

/** Each name and type that was answered. One from a wildcard counts for the wildcard and for the name that was asked. */
function answered({ probes = [], soa, dnskey }: ApexView, zone: Name): (Question & { exists: boolean })[] {
  const apex = [soa, dnskey].flatMap((set) => set?.records[0] ?? []);
  const all = apex.map(({ owner, type }) => ({ name: owner, type, exists: true }));
  for (const { question, result, sets } of probes) {
    const record = result === 'data' || result === 'alias' ? sets[0]?.records[0] : undefined;
    if (!record) continue;
    const { owner, type } = record;
    all.push({ name: owner, type, exists: true });
    if (type !== TYPE.DNAME && owner !== question.name) all.push({ name: question.name, type, exists: false });
  }
  return all.filter(({ name, type }) => name !== zone || type !== TYPE.CNAME);
}

/** RFC 8198: resolvers answer from any NSEC or NSEC3 record that they hold. */
function contradictions(view: ApexView, zone: Name, now: Time): Finding[] {
  const facts = answered(view, zone);
  return probedSets(view).flatMap(({ probe, set }) => {
    const signers = vouchersOf(set, now);
    if (!isDenial(set) || signers.length === 0 || iterationsOf(set.records) > MOST_ITERATIONS_READ) return [];
    const links = linksOf(set.records, zone);
    const lacks = ({ name, type }: Question): boolean => links.typesAt(name)?.has(type) === false;
    const fact = facts.find((one) => lacks(one) || (one.exists && links.denies(one.name) === 'absent'));
    if (!fact) return [];
    const record = `The ${typeName(set.records[0]?.type ?? 0)} record in its answer to ${describeQuestion(probe.question)}, signed by ${namedKeys(signers)},`;
    const claim = lacks(fact) ? `has no ${typeName(fact.type)}` : 'does not exist';
    const message = `${namedServers([view])} answers ${describeQuestion(fact)}. ${record} says that ${fact.name} ${claim}. Resolvers that hold that record stop resolving the name.`;
    return [finding('denial-contradicted', message, { about: signers[0] })];
  });
}

/** RFC 9276 §3.1. */
export function judgeNsec3Parameters(records: readonly ResourceRecord[]): Finding[] {
  const iterations = iterationsOf(records);
  const salted = records.some((record) => record.type === TYPE.NSEC3 && toNsec3(record).salt.length > 0);
  const parts = [...(iterations > 0 ? [counted(iterations, 'extra iteration')] : []), ...(salted ? ['a salt'] : [])];
  if (parts.length === 0) return [];
  let result = 'That costs work, and adds no protection.';
  if (iterations > MOST_ITERATIONS_READ)
    result = "Resolvers treat the zone's denials as unsigned, and their proofs were not checked.";
  else if (iterations > MOST_ITERATIONS) result = "BIND 9.20 treats the zone's denials as unsigned.";
  const severity = iterations > MOST_ITERATIONS ? 'warning' : 'notice';
  return [finding('nsec3-parameters', `NSEC3 uses ${parts.join(' and ')}. ${result}`, { severity })];
}

/** A name that was given may be misspelled, and its denial validates just as well. */
function absent({ question, result, sets, given, fault }: Probe, zone: Name): Finding[] {
  if (!given || fault !== undefined || result === 'data' || result === 'alias') return [];
  if (result === 'delegated')
    return [finding('name-absent', `${question.name} is delegated, so only the delegation was validated.`)];
  const records = sets.flatMap((set) => set.records);
  const isNameless = result === 'no-name' || linksOf(records, zone).typesAt(question.name)?.has(NXNAME);
  const what = isNameless ? question.name : describeQuestion(question);
  return [finding('name-absent', `${what} does not exist, so only its denial was validated.`)];
}

/** A name that was given is not shown to work by an alias that leads to another zone. */
function leadsAway(probe: Probe, probes: readonly Probe[]): Finding[] {
  if (!probe.given || probe.result !== 'alias') return [];
  const { name, type } = probe.question;
  let last: Probe | undefined = probe;
  let target: Name | undefined = undefined;
  for (let links = 0; last?.result === 'alias' && links < probes.length; links++) {
    target = last.target;
    last = probes.find(({ question }) => question.name === target && question.type === type);
  }
  if (target === undefined || (last && last.result !== 'delegated')) return [];
  const message = `${name} is an alias for ${target}, which is in another zone, so only the alias was validated.`;
  return [finding('name-absent', message, { remedy: 'Check that zone too, with the name in names.' })];
}

/** Since KeyTrap, BIND tries only the first key, in canonical order, that has the tag of a signature over data. */
function isShadowed(key: Dnskey, keys: readonly Dnskey[]): boolean {
  const tried = keys.filter((other) => canVouch(other) && isZoneKey(other) && other.algorithm === key.algorithm);
  const first = tried.find(({ keyTag }) => keyTag === key.keyTag);
  return !sameRdata(key, first ?? key);
}

function judgeSet(set: SignedSet, view: ApexView, { zone, now, observation: { views } }: Context): Finding[] {
  if (set.limit) return [asFinding(set.limit)];
  const keys = view.dnskey?.records ?? [];
  const signers = vouchersOf(set, now);
  const { type = TYPE.SOA, owner = zone } = set.records[0] ?? {};
  const subject = `The ${typeName(type)} set${owner === zone ? '' : ` of ${owner}`}`;
  const findings = judgeSignatures(set.signatures, now, () => signers.length === 0);
  findings.push(...judgeAlgorithms(keys, set, type));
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

/** Each set beyond the SOA once, with the first question that brought it. */
function probedSets({ probes = [], soa }: ApexView): { probe: Probe; set: SignedSet }[] {
  const all = probes.flatMap((probe) => probe.sets.map((set) => ({ probe, set })));
  return uniqueBy(all, ({ set }) => set).filter(({ set }) => set !== soa);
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
  const expiry = (set: SignedSet): Time => Math.min(2 ** 32, ...set.signatures.map(({ rrsig }) => rrsig.expiration));
  const firstToExpire = probedSets(view).sort((a, b) => expiry(a.set) - expiry(b.set));
  const probed = firstToExpire.flatMap(({ probe, set }) => {
    const where = `It is in the answer to ${describeQuestion(probe.question)} from ${namedServers([view])}.`;
    return judgeSet(set, view, context).flatMap((one) => (ofSoa.has(faultOf(one)) ? [] : withSentence(one, where)));
  });
  const located = [...groupBy(probed, faultOf).values()].map(([first, ...rest]) =>
    rest.length > 0 ? withSentence(first, `The same holds for ${counted(rest.length, 'more set')}.`) : first,
  );
  if (!findings.some(isError)) {
    const { probes = [] } = view;
    located.push(...probes.flatMap((probe) => unproven(probe, view, now)).slice(0, MOST_PROOFS));
    located.push(...contradictions(view, zone, now).slice(0, MOST_PROOFS));
    findings.push(...judgeNsec3Parameters(probes.flatMap(({ sets }) => sets.flatMap(({ records }) => records))));
    findings.push(...probes.flatMap((probe) => [...absent(probe, zone), ...leadsAway(probe, probes)]));
  }
  if (view.soa.records[0]?.type === TYPE.CNAME) {
    const message = `The apex of ${zone} is a CNAME. It validates, but resolvers that hold it find no other record there.`;
    findings.push(finding('apex-cname', message));
  }
  return { findings, located };
}
