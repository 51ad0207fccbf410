// Whether the NSEC or NSEC3 chain of a zone file says just what the file holds.
import { compareText, listed, uniqueBy } from '../../base/lists.ts';
import { nsec3Hash } from '../../crypto/digests.ts';
import { MOST_ITERATIONS_READ, NSEC3_SHA1, OPT_OUT } from '../../dns/validation/denial.ts';
import { type Name, parentOf, readName } from '../../records/name.ts';
import { nsecTypes, toBase32Hex, toNsec3 } from '../../records/nsec.ts';
import { TYPE, typeName } from '../../records/types.ts';
import {
  FIRST_UNKNOWN_TYPE,
  type Held,
  isAuthoritative,
  placeOf,
  recordOf,
  type ZoneContent,
  type ZoneNode,
} from '../../zone/content.ts';
import { finding } from '../finding.ts';
import { judgeNsec3Parameters } from '../live/data.ts';
import type { Tally } from './tally.ts';

/** Each chain costs a hash of every name, and a change of parameters needs two. */
const MOST_CHAINS = 4;

type Complain = (message: string, held: Held) => void;

interface Link {
  hash: string;
  owner: Name;
  held: Held;
  /** A name of the zone has this hash. */
  matched: boolean;
}

export function hasType({ nodes }: ZoneContent, ...wanted: number[]): boolean {
  return nodes.some(({ records }) => records.some(({ type }) => wanted.includes(type)));
}

function recordsOf({ records }: ZoneNode, wanted: number): Held[] {
  const ofType = records.filter(({ type }) => type === wanted);
  return uniqueBy(ofType, ({ rdata }) => rdata);
}

/** RFC 5155 §7.2.8: a name that has only an NSEC3 record does not exist. */
function exists({ authority, records }: ZoneNode): boolean {
  return authority !== 'occluded' && records.some(({ type }) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
}

/** RFC 4035 §2.3 and RFC 5155 §7.1: what the name's type map must hold. */
function typesAt(node: ZoneNode): Set<number> {
  const all = node.records.map(({ type }) => type).filter((type) => type !== TYPE.NSEC3 && type !== TYPE.RRSIG);
  const signed = all.filter((type) => isAuthoritative(node, type));
  return new Set([
    ...signed.filter((type) => type < FIRST_UNKNOWN_TYPE),
    ...(signed.length > 0 ? [TYPE.RRSIG] : []),
    ...(node.authority === 'delegation' ? [TYPE.NS] : []),
  ]);
}

/** What is wrong with a type map, in words that follow "The record". */
function typeMapFault(mapped: Set<number>, present: Set<number>): string | undefined {
  const beyond = (a: Set<number>, b: Set<number>): string[] => [...a].filter((type) => !b.has(type)).map(typeName);
  const omitted = beyond(present, mapped);
  const added = beyond(mapped, present);
  const parts = [
    ...(omitted.length > 0 ? [`omits ${listed(omitted)}, which the name has`] : []),
    ...(added.length > 0 ? [`lists ${listed(added)}, which the name does not have`] : []),
  ];
  return parts.length > 0 ? parts.join(', and ') : undefined;
}

/** RFC 4035 §2.3. */
function judgeNsec({ apex, nodes }: ZoneContent, fault: Complain): void {
  nodes.filter(exists).forEach((node, index, names) => {
    const [held, second] = recordsOf(node, TYPE.NSEC);
    if (second) fault(`${node.name} has more than one NSEC record.`, second);
    if (!held) {
      fault(`${node.name} has no NSEC record.`, node.records[0]);
      return;
    }
    const record = recordOf(node.name, held);
    const next = readName(record.rdata).name;
    const expected = names[index + 1]?.name ?? apex;
    if (next !== expected) fault(`The NSEC record of ${node.name} leads to ${next}, but ${expected} comes next.`, held);
    const wrong = typeMapFault(nsecTypes(record), typesAt(node));
    if (wrong !== undefined) fault(`The NSEC record of ${node.name} ${wrong}.`, held);
  });
}

/** The hash algorithm, the iterations and the salt, which start NSEC3 and NSEC3PARAM alike. */
function chainOf({ rdata }: Held): string {
  return rdata.charAt(0) + rdata.slice(2, 5 + rdata.charCodeAt(4));
}

function flagsOf({ rdata }: Held): number {
  return rdata.charCodeAt(1);
}

/** The records of one chain, in the order of their hashes. */
function linksOf({ apex, nodes }: ZoneContent, chain: string, fault: Complain): Link[] {
  const links = nodes.flatMap((node): Link[] => {
    const owner = node.name;
    const [held, second] = recordsOf(node, TYPE.NSEC3).filter((one) => chainOf(one) === chain);
    if (!held) return [];
    if (second) fault(`${owner} has more than one NSEC3 record.`, second);
    if (flagsOf(held) > OPT_OUT) fault(`The NSEC3 record ${owner} has unknown flags, so resolvers ignore it.`, held);
    if (parentOf(owner) === apex) return [{ hash: owner.slice(0, owner.indexOf('.')), owner, held, matched: false }];
    fault(`The NSEC3 record ${owner} is not directly below the apex.`, held);
    return [];
  });
  return links.sort((a, b) => compareText(a.hash, b.hash));
}

/** The link that has this hash, or else the one before it. The last covers what comes before the first. */
function linkAt(links: readonly Link[], hash: string): Link | undefined {
  let low = 0;
  let high = links.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((links[middle]?.hash ?? '') <= hash) low = middle + 1;
    else high = middle;
  }
  return links.at(low - 1);
}

/** RFC 5155 §7.1. */
function judgeNsec3(content: ZoneContent, links: Link[], hashOf: (name: Name) => string, fault: Complain): void {
  /** Gives whether the name is in the chain, or ought to be. */
  const judgeName = (name: Name, types: Set<number>, optional: boolean, near: Held): boolean => {
    const hash = hashOf(name);
    const link = linkAt(links, hash);
    if (link?.hash === hash) {
      link.matched = true;
      const wrong = typeMapFault(toNsec3(recordOf(link.owner, link.held)).types, types);
      if (wrong !== undefined) fault(`The NSEC3 record for ${name} ${wrong}.`, link.held);
      return true;
    }
    if (optional && link && flagsOf(link.held) === OPT_OUT) return false;
    const subject = types.size === 0 ? `The empty non-terminal ${name}` : name;
    fault(`${subject} has no NSEC3 record (${hash})${optional ? ', and no opt-out covers it' : ''}.`, near);
    return !optional;
  };
  const nodes = content.nodes.filter(exists);
  const names = new Set(nodes.map(({ name }) => name));
  const empty = new Map<Name, { needed: boolean; near: Held }>();
  for (const node of nodes) {
    const types = typesAt(node);
    const [near] = node.records;
    const needed = judgeName(node.name, types, node.authority === 'delegation' && !types.has(TYPE.DS), near);
    if (node.name === content.apex) continue;
    for (let above = parentOf(node.name); !names.has(above); above = parentOf(above))
      if (!empty.get(above)?.needed) empty.set(above, { needed, near });
  }
  for (const [name, { needed, near }] of empty) judgeName(name, new Set(), !needed, near);
  links.forEach(({ owner, held, matched }, index) => {
    if (!matched) fault(`The NSEC3 record ${owner} is for no name of the zone.`, held);
    const next = toBase32Hex(toNsec3(recordOf(owner, held)).nextHash);
    const expected = links[(index + 1) % links.length]?.hash ?? '';
    if (next !== expected) fault(`The NSEC3 record ${owner} leads to ${next}, but ${expected} comes next.`, held);
  });
}

/** Gives whether the chain was followed. */
function judgeNsec3Chain(content: ZoneContent, parameters: Held, tally: Tally, fault: Complain): boolean {
  const links = linksOf(content, chainOf(parameters), fault);
  const [first] = links;
  if (!first) {
    fault('No NSEC3 record has the parameters of the NSEC3PARAM record.', parameters);
    return false;
  }
  const record = recordOf(first.owner, first.held);
  const { hashAlgorithm, salt, iterations } = toNsec3(record);
  for (const advice of judgeNsec3Parameters([record])) tally.add({ ...advice, ...placeOf(parameters) });
  if (hashAlgorithm !== NSEC3_SHA1) fault(`NSEC3 uses hash ${hashAlgorithm}, and resolvers know only 1.`, parameters);
  if (hashAlgorithm !== NSEC3_SHA1 || iterations > MOST_ITERATIONS_READ) return false;
  judgeNsec3(content, links, (name) => toBase32Hex(nsec3Hash(name, salt, iterations)), fault);
  return true;
}

/** A zone that is changing from one chain to another has both, and each must be whole. */
export function judgeZoneChain(content: ZoneContent, tally: Tally): void {
  const fault: Complain = (message, held) => tally.add(finding('denial-invalid', message, { place: placeOf(held) }));
  const [top] = content.nodes;
  if (!top) return;
  // RFC 5155 §4.1.2: servers ignore an NSEC3PARAM record that has flags.
  const chains = recordsOf(top, TYPE.NSEC3PARAM).filter((held) => flagsOf(held) === 0);
  if (chains.length > MOST_CHAINS) fault(`The zone has more than ${MOST_CHAINS} NSEC3PARAM records.`, top.records[0]);
  if (hasType(content, TYPE.NSEC)) judgeNsec(content, fault);
  else if (chains.length === 0) {
    const lack = 'NSEC3 records, and no NSEC3PARAM record for them';
    fault(`The zone has ${hasType(content, TYPE.NSEC3) ? lack : 'no NSEC or NSEC3 records'}.`, top.records[0]);
  }
  const followed = chains.slice(0, MOST_CHAINS).filter((held) => judgeNsec3Chain(content, held, tally, fault));
  const ids = followed.map(chainOf);
  for (const { name, authority, records } of content.nodes) {
    for (const held of records) {
      if (held.type === TYPE.NSEC && authority === 'occluded')
        fault(`${name} is below a delegation or a DNAME, and must have no NSEC record.`, held);
      else if (held.type === TYPE.NSEC3 && !ids.includes(chainOf(held)))
        tally.skip('of an NSEC3 chain that was not followed', placeOf(held));
    }
  }
}
