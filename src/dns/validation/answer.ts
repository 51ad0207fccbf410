// What one reply says of one question in a zone, and which RRsets a resolver must validate to believe it.
import { isWellFormed, type Message, type Question, RCODE, type RRset, rrsetOf } from '../../records/message.ts';
import { isWithin, labelsOf, type Name, nameToWire, readName, wildcardOf } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { recordsAt } from '../answers.ts';
import type { Answer } from '../observation.ts';
import { denialsIn, nameErrorFault, noDataFault, proofFault, wildcardFault } from './denial.ts';

/** RFC 4035 §5.3.2: a signature with fewer labels than its owner was made over a wildcard. */
function wildcardBehind({ rrsigs }: RRset, owner: Name, zone: Name): Name | undefined {
  const labels = Math.max(...rrsigs.map((rrsig) => rrsig.labels));
  const all = labelsOf(owner);
  if (labels >= all.length || labels < labelsOf(zone).length) return undefined;
  const wildcard = wildcardOf(`${all.slice(all.length - labels).join('.')}.`);
  return wildcard === owner ? undefined : wildcard;
}

/** The sets that vouch for an answer. One that came from a wildcard also needs the proof that no closer name exists. */
function withProof(message: Message, set: RRset, owner: Name, zone: Name): Pick<Answer, 'sets' | 'fault'> {
  const wildcard = wildcardBehind(set, owner, zone);
  if (wildcard === undefined) return { sets: [set] };
  const moved = <T>(record: T): T => ({ ...record, owner: wildcard });
  const denials = denialsIn(message, zone);
  return {
    sets: [{ records: set.records.map(moved), rrsigs: set.rrsigs.map(moved) }, ...denials],
    fault: proofFault(denials, zone, (links) => wildcardFault(links, owner, wildcard)),
  };
}

/** Only the first link of a chain of aliases is read, since resolvers ask again for the next. */
export function readAnswer(message: Message, question: Question, zone: Name): Answer {
  const { name, type } = question;
  const answer = message.answer.filter(isWellFormed);
  const dname = answer.find(
    (one) => one.type === TYPE.DNAME && one.owner !== name && isWithin(name, one.owner) && isWithin(one.owner, zone),
  );
  const record = dname ?? recordsAt(answer, name, type).at(0) ?? recordsAt(answer, name, TYPE.CNAME).at(0);
  if (record) {
    const found = withProof(message, rrsetOf(message.answer, record.owner, record.type), record.owner, zone);
    if (!dname && record.type === type) return { question, result: 'data', ...found };
    // RFC 6672 §2.2: the part of the name below a DNAME stays.
    const below = labelsOf(name).slice(0, labelsOf(name).length - labelsOf(record.owner).length);
    const target = `${[...below, ...labelsOf(readName(record.rdata).name)].join('.')}.`;
    return { question, result: 'alias', target: nameToWire(target).length > 255 ? undefined : target, ...found };
  }
  const soa = rrsetOf(message.authority, zone, TYPE.SOA);
  const denials = denialsIn(message, zone);
  const sets = soa.records.length > 0 ? [soa, ...denials] : denials;
  const noName = message.rcode === RCODE.NXDOMAIN;
  const fault = proofFault(denials, zone, (links) =>
    noName ? nameErrorFault(links, name, zone) : noDataFault(links, name, type, zone),
  );
  return { question, result: noName ? 'no-name' : 'no-data', sets, fault };
}
