// What one reply says of one question in a zone, and which RRsets a resolver must validate to believe it.
import {
  isWellFormed,
  type Message,
  type Question,
  RCODE,
  type RRset,
  rrsetOf,
  type WireRecord,
} from '../../records/message.ts';
import { isWithin, labelsOf, type Name, nameToWire, readName, wildcardOf } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { recordsAt } from '../answers.ts';
import type { Answer } from '../observation.ts';
import {
  denialSetsIn,
  iterationsOf,
  type Links,
  linksOf,
  MOST_DENIAL_SETS,
  nameErrorFault,
  noDataFault,
  wildcardFault,
} from './denial.ts';

/** Above this many iterations, BIND and Unbound treat a denial as unsigned, and do not read it (RFC 9276 §3.2). */
export const MOST_ITERATIONS_READ = 150;

/** The zone's own denials. A resolver's reply may also have those of the zone that an alias leads to. */
function denialsIn({ authority }: Message, zone: Name): RRset[] {
  return denialSetsIn(authority.filter(({ owner }) => isWithin(owner, zone)))
    .filter(({ rrsigs }) => rrsigs.length === 0 || rrsigs.some(({ signer }) => signer === zone))
    .slice(0, MOST_DENIAL_SETS);
}

function proofFault(denials: RRset[], zone: Name, check: (links: Links) => string | undefined): string | undefined {
  const records = denials.flatMap((set) => set.records).filter(isWellFormed);
  if (records.length === 0) return 'is missing';
  return iterationsOf(records) > MOST_ITERATIONS_READ ? undefined : check(linksOf(records, zone));
}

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
  const ofType = (wanted: number): WireRecord | undefined => recordsAt(answer, name, wanted).at(0);
  const record = dname ?? ofType(type) ?? ofType(TYPE.CNAME);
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
  const noName = message.rcode === RCODE.NXDOMAIN;
  return {
    question,
    result: noName ? 'no-name' : 'no-data',
    sets: soa.records.length > 0 ? [soa, ...denials] : denials,
    fault: proofFault(denials, zone, (links) =>
      noName ? nameErrorFault(links, name, zone) : noDataFault(links, name, type, zone),
    ),
  };
}
