// What one server's NSEC or NSEC3 records prove, and whether they agree with its answers.
import { counted, uniqueBy } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import type { ApexView, Probe, SignedSet } from '../../dns/observation.ts';
import { describeQuestion } from '../../dns/probes.ts';
import { MOST_ITERATIONS_READ } from '../../dns/validation/answer.ts';
import { iterationsOf, linksOf } from '../../dns/validation/denial.ts';
import { vouchersOf } from '../../dns/validation/verifier.ts';
import { namedKeys } from '../../records/dnskey.ts';
import type { Question } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { toNsec3 } from '../../records/nsec.ts';
import { NXNAME, type ResourceRecord, TYPE, typeName } from '../../records/types.ts';
import { finding } from '../finding.ts';
import { namedServers } from './servers.ts';
import type { Finding } from '../verdict.ts';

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

function unproven({ question, result, fault, sets }: Probe, servers: string, now: Time): Finding[] {
  if (fault === undefined || result === 'failed') return [];
  const signers = sets.flatMap((set) => vouchersOf(set, now));
  const signed = signers.length > 0 ? `, signed by ${namedKeys(signers)},` : '';
  const message = `${servers} answers ${describeQuestion(question)} ${CLAIMS[result]}${signed} but the NSEC or NSEC3 proof ${fault}. Resolvers answer SERVFAIL.`;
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
function contradictions(view: ApexView, zone: Name, servers: string, now: Time): Finding[] {
  const facts = answered(view, zone);
  const denials = (view.probes ?? []).flatMap((probe) => probe.sets.filter(isDenial).map((set) => ({ probe, set })));
  return uniqueBy(denials, ({ set }) => set).flatMap(({ probe, set }) => {
    const signers = vouchersOf(set, now);
    if (signers.length === 0 || iterationsOf(set.records) > MOST_ITERATIONS_READ) return [];
    const links = linksOf(set.records, zone);
    const lacks = ({ name, type }: Question): boolean => links.typesAt(name)?.has(type) === false;
    const fact = facts.find((one) => lacks(one) || (one.exists && links.denies(one.name) === 'absent'));
    if (!fact) return [];
    const record = `The ${typeName(set.records[0]?.type ?? 0)} record in its answer to ${describeQuestion(probe.question)}, signed by ${namedKeys(signers)},`;
    const claim = lacks(fact) ? `has no ${typeName(fact.type)}` : 'does not exist';
    const message = `${servers} answers ${describeQuestion(fact)}. ${record} says that ${fact.name} ${claim}. Resolvers that hold that record stop resolving the name.`;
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

export function judgeProofs(view: ApexView, zone: Name, now: Time): Finding[] {
  const servers = namedServers([view]);
  const invalid = (view.probes ?? []).flatMap((probe) => unproven(probe, servers, now));
  return [...invalid.slice(0, MOST_PROOFS), ...contradictions(view, zone, servers, now).slice(0, MOST_PROOFS)];
}

export function remarkOnProbes({ probes = [] }: ApexView, zone: Name): Finding[] {
  return [
    ...judgeNsec3Parameters(probes.flatMap(({ sets }) => sets.flatMap(({ records }) => records))),
    ...probes.flatMap((probe) => [...absent(probe, zone), ...leadsAway(probe, probes)]),
  ];
}
