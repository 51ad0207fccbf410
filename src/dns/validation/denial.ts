// What the NSEC or NSEC3 records of one zone prove. Whether their signatures hold is judged apart.
import { cached, uniqueBy } from '../../base/lists.ts';
import { nsec3Hash } from '../../crypto/digests.ts';
import { isWellFormed, type Message, type RRset, rrsetOf, type WireRecord } from '../../records/message.ts';
import { isWithin, labelsOf, type Name, parentOf, readName, sortKeyOf, wildcardOf } from '../../records/name.ts';
import { type Nsec3, nsecTypes, toBase32Hex, toNsec3 } from '../../records/nsec.ts';
import { type ResourceRecord, TYPE, typeName } from '../../records/types.ts';
import { BOUNDS } from '../observation.ts';

export const NSEC3_SHA1 = 1;
export const OPT_OUT = 1;

/** Above this many iterations, BIND and Unbound treat a denial as unsigned, and do not read it (RFC 9276 §3.2). */
export const MOST_ITERATIONS_READ = 150;
/** A proof takes three sets at most, so more than these are not verified. */
export const MOST_DENIAL_SETS = 8;

/** What some records of an NSEC or NSEC3 chain say of a name. */
interface Links {
  /** The types at a name that is shown to exist. An empty non-terminal has none. */
  typesAt(name: Name): Set<number> | undefined;
  /** Whether the name is shown to exist, perhaps without its types. */
  exists(name: Name): boolean;
  /** Whether the name is shown not to exist. `opt-out` leaves room for an unsigned delegation. */
  denies(name: Name): 'absent' | 'opt-out' | undefined;
}

/** The last record of a chain leads round to the first. */
function isBetween(from: string, value: string, to: string): boolean {
  return from < to ? from < value && value < to : from < value || value < to;
}

function isDelegation(types: Set<number>): boolean {
  return types.has(TYPE.NS) && !types.has(TYPE.SOA);
}

/** RFC 6840 §4.1: the zone has no say below a delegation or a DNAME. */
function endsZone(types: Set<number> | undefined): boolean {
  return types !== undefined && (types.has(TYPE.DNAME) || isDelegation(types));
}

function nsecLinks(records: readonly ResourceRecord[]): Links {
  const all = records.map((one) => ({ owner: one.owner, next: readName(one.rdata).name, types: nsecTypes(one) }));
  const isCovered = (name: Name): boolean =>
    all
      .filter(({ owner, types }) => !(isWithin(name, owner) && endsZone(types)))
      .some(({ owner, next }) => isBetween(sortKeyOf(owner), sortKeyOf(name), sortKeyOf(next)));
  const exists = (name: Name): boolean => all.some(({ owner, next }) => isWithin(owner, name) || isWithin(next, name));
  return {
    exists,
    typesAt: (name) =>
      all.find(({ owner }) => owner === name)?.types ?? (exists(name) && isCovered(name) ? new Set() : undefined),
    denies: (name) => (!exists(name) && isCovered(name) ? 'absent' : undefined),
  };
}

/** RFC 5155 §8.1 and §8.2: records of an unknown hash or with unknown flags are passed over. */
function nsec3Links(records: readonly ResourceRecord[], zone: Name): Links {
  const hashes = new Map<string, string>();
  const all = records
    .filter(({ owner }) => parentOf(owner) === zone)
    .map((record) => ({ ...toNsec3(record), hash: labelsOf(record.owner)[0] ?? '' }))
    .filter(({ hashAlgorithm, flags }) => hashAlgorithm === NSEC3_SHA1 && flags <= OPT_OUT)
    .filter(({ iterations }) => iterations <= BOUNDS.nsec3Iterations);
  const hashOf = (name: Name, { salt, iterations }: Nsec3): string => {
    const id = `${name} ${iterations} ${salt.toString('hex')}`;
    return cached(hashes, id, () => toBase32Hex(nsec3Hash(name, salt, iterations)));
  };
  const typesAt = (name: Name): Set<number> | undefined => all.find((one) => one.hash === hashOf(name, one))?.types;
  return {
    typesAt,
    exists: (name) => typesAt(name) !== undefined,
    denies(name) {
      const covering = all.find((one) => isBetween(one.hash, hashOf(name, one), toBase32Hex(one.nextHash)));
      return covering && (covering.flags === OPT_OUT ? 'opt-out' : 'absent');
    },
  };
}

/** The NSEC and NSEC3 sets among the records of a reply, with their signatures. */
export function denialSetsIn(section: readonly WireRecord[]): RRset[] {
  const records = section.filter(({ type }) => type === TYPE.NSEC || type === TYPE.NSEC3);
  const onePerSet = uniqueBy(records, ({ owner, type }) => `${owner} ${type}`);
  return onePerSet.map(({ owner, type }) => rrsetOf(section, owner, type));
}

export function linksOf(records: readonly ResourceRecord[], zone: Name): Links {
  const ofType = (wanted: number): ResourceRecord[] =>
    records.filter(({ type, owner }) => type === wanted && isWithin(owner, zone));
  const nsec = ofType(TYPE.NSEC);
  return nsec.length > 0 ? nsecLinks(nsec) : nsec3Links(ofType(TYPE.NSEC3), zone);
}

export function iterationsOf(records: readonly ResourceRecord[]): number {
  return Math.max(0, ...records.filter(({ type }) => type === TYPE.NSEC3).map((record) => toNsec3(record).iterations));
}

/** RFC 5155 §8.3: the longest ancestor that exists, where the name one label longer is denied. */
function closestEncloser(links: Links, name: Name, zone: Name): { encloser: Name; optOut: boolean } | undefined {
  for (let nextCloser = name; nextCloser !== zone; nextCloser = parentOf(nextCloser)) {
    const encloser = parentOf(nextCloser);
    if (!links.exists(encloser)) continue;
    const denied = endsZone(links.typesAt(encloser)) ? undefined : links.denies(nextCloser);
    return denied && { encloser, optOut: denied === 'opt-out' };
  }
  return undefined;
}

/** What is wrong with the proof that a name does not exist, if anything (RFC 4035 §5.4, RFC 5155 §8.4). */
export function nameErrorFault(links: Links, name: Name, zone: Name): string | undefined {
  if (links.exists(name)) return `shows that ${name} exists`;
  const proof = closestEncloser(links, name, zone);
  if (!proof) return `does not show that ${name} does not exist`;
  const wildcard = wildcardOf(proof.encloser);
  return links.denies(wildcard) ? undefined : `does not show that there is no wildcard ${wildcard}`;
}

/** What is wrong with the proof that a name lacks a type (RFC 5155 §8.5 to §8.7). A compact denial (RFC 9824) is one. */
export function noDataFault(links: Links, name: Name, type: number, zone: Name): string | undefined {
  const proof = links.typesAt(name) ? undefined : closestEncloser(links, name, zone);
  const source = proof ? wildcardOf(proof.encloser) : name;
  const types = links.typesAt(source);
  // An empty non-terminal above unsigned delegations has no record under opt-out (erratum 3441).
  if (!types) return proof?.optOut ? undefined : `does not show which types ${name} has`;
  const present = [type, TYPE.CNAME].find((one) => types.has(one));
  if (present !== undefined) return `shows that ${source} has the type ${typeName(present)}`;
  return isDelegation(types) && type !== TYPE.DS ? `shows that ${source} is delegated` : undefined;
}

/** What is wrong with the proof that no name is closer than the wildcard (RFC 4035 §5.3.4, RFC 5155 §8.8). */
export function wildcardFault(links: Links, name: Name, wildcard: Name): string | undefined {
  let nextCloser = name;
  while (parentOf(nextCloser) !== parentOf(wildcard)) nextCloser = parentOf(nextCloser);
  return links.denies(nextCloser) ? undefined : `does not show that ${nextCloser} does not exist`;
}

/** Whether the records show that `zone` has no NS set at `name`, or under opt-out no signed one. */
export function deniesDelegation(records: readonly ResourceRecord[], name: Name, zone: Name): boolean {
  const links = linksOf(records, zone);
  const types = links.typesAt(name);
  return types ? !types.has(TYPE.NS) : closestEncloser(links, name, zone) !== undefined;
}

/** RFC 9824 §3.1: an NSEC that was made for this one name, and leads to the very next name there can be. */
export function isCompact({ type, owner, rdata }: ResourceRecord): boolean {
  return type === TYPE.NSEC && rdata[0] === 1 && rdata[1] === 0 && parentOf(readName(rdata).name) === owner;
}

/** Whether validated records of `zone` prove that `name` is delegated without a DS (RFC 6840 §4.4, RFC 5155 §8.9). */
export function provesNoDs(records: readonly ResourceRecord[], name: Name, zone: Name): boolean {
  if (iterationsOf(records) > BOUNDS.nsec3Iterations) return false;
  const links = linksOf(records, zone);
  const types = links.typesAt(name);
  // The child's own record has the type SOA, so it shows no delegation and proves nothing.
  return types ? isDelegation(types) && !types.has(TYPE.DS) : closestEncloser(links, name, zone)?.optOut === true;
}

/** The zone's own denials. A resolver's reply may also have those of the zone that an alias leads to. */
export function denialsIn({ authority }: Message, zone: Name): RRset[] {
  return denialSetsIn(authority.filter(({ owner }) => isWithin(owner, zone)))
    .filter(({ rrsigs }) => rrsigs.length === 0 || rrsigs.some(({ signer }) => signer === zone))
    .slice(0, MOST_DENIAL_SETS);
}

export function proofFault(sets: RRset[], zone: Name, check: (links: Links) => string | undefined): string | undefined {
  const records = sets.flatMap((set) => set.records).filter(isWellFormed);
  if (records.length === 0) return 'is missing';
  return iterationsOf(records) > MOST_ITERATIONS_READ ? undefined : check(linksOf(records, zone));
}
