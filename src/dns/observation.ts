// What the DNS says about one zone, as plain data. checks/ judges it.
import { DAY } from '../base/time.ts';
import type { Signature } from '../crypto/verify.ts';
import type { Dnskey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import type { Question, RRset } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import type { ResourceRecord } from '../records/types.ts';
import type { Failure, Server } from '../transport/exchange.ts';

/** Bounds on the work for one zone. docs/reference.md lists them. */
export const BOUNDS = {
  /** Pairs of a signature and a key, for one RRset. */
  verifications: 32,
  /** Unbound refuses an RRset at this many failures (KeyTrap). */
  failures: 8,
  nsec3Iterations: 500,
  referrals: 24,
  nameServers: 32,
  addresses: 64,
  /** Name servers without glue whose own zones' servers have no glue, and so on. */
  lookupDepth: 4,
  queriesPerLookup: 100,
} as const;

/** Many registries give a DS set this TTL, so it stands in where the real one is not known. */
export const USUAL_DS_TTL = DAY;

/** Each cause that lies outside a zone's own keys, with the status that it gives the zone. */
const STATUS_BY_CAUSE = {
  unreachable: 'indeterminate',
  'not-a-zone': 'indeterminate',
  'no-trust-anchor': 'indeterminate',
  'limit-reached': 'indeterminate',
  'chain-bogus': 'bogus',
  'chain-insecure': 'insecure',
  'ds-bogus': 'bogus',
  'ds-absence-unproven': 'bogus',
} as const;

/** Why validation stopped before it reached the zone's own keys. */
export interface Stop {
  status: 'insecure' | 'bogus' | 'indeterminate';
  code: keyof typeof STATUS_BY_CAUSE;
  message: string;
  /** A remedy is given only where the code's usual one would mislead. */
  remedy?: string | undefined;
}

export function stopFor(code: Stop['code'], message: string, remedy?: string): Stop {
  return { status: STATUS_BY_CAUSE[code], code, message, remedy };
}

export function isStop(value: object): value is Stop {
  return 'code' in value;
}

/** An RRset, and what cryptography says of its signatures. */
export interface SignedSet<T = ResourceRecord> {
  records: T[];
  signatures: Signature[];
  /** The TTL is the one that the zone publishes, however long a resolver has held the set. */
  ttl: number;
  /** A bound was hit, so `signatures` is not all of them. */
  limit: Stop | undefined;
}

/** The keys that made the set's signatures, whether or not those hold at present. */
export function makersOf({ signatures }: SignedSet<unknown>): Dnskey[] {
  return signatures.flatMap(({ key }) => key ?? []);
}

/** A validated DS set. An empty one is a proven absence. */
export interface DsSet {
  ds: Ds[];
  ttl: number;
}

/** What some of the parent's servers say. With no servers, a file or a trust anchor says it. */
export interface ParentView extends DsSet {
  servers: Server[];
  /** Why `ds` is not to be believed. */
  stop?: Stop | undefined;
}

/** What some of the zone's own servers say. A set is undefined where its query failed. */
export interface ApexView {
  servers: Server[];
  dnskey: SignedSet<Dnskey> | undefined;
  soa: SignedSet | undefined;
  ns: SignedSet | undefined;
  cds: SignedSet<Ds> | undefined;
  cdnskey: SignedSet<Dnskey> | undefined;
  /** There are no probes where only the short check was made. */
  probes?: Probe[] | undefined;
}

/** What one reply says of one question. `S` is an RRset, before or after its signatures are verified. */
export interface Answer<S = RRset> {
  question: Question;
  result: 'data' | 'alias' | 'no-data' | 'no-name' | 'delegated' | 'failed';
  /** The answer or the SOA comes first, then the NSEC or NSEC3 sets. A set from a wildcard has that as its owner. */
  sets: S[];
  /** The name to which an alias leads. */
  target?: Name | undefined;
  /** What is wrong with the proof, or why the query failed. */
  fault?: string | undefined;
  /** The user asked this question, in the input `names`. */
  given?: boolean;
}

/** A question beyond the SOA, and its verified answer. */
export type Probe = Answer<SignedSet>;

/** The sets of a view that the zone's data keys sign. */
export function dataSetsOf({ soa, ns, probes = [] }: ApexView): SignedSet[] {
  const sets = new Set([soa, ns, ...probes.flatMap((probe) => probe.sets)]);
  return [...sets].filter((set) => set !== undefined).filter(({ records }) => records.length > 0);
}

/** A server that gave no usable answer. */
export interface Refusal {
  /** A `lame` server answered, but not for the zone. */
  kind: Failure['failure'] | 'lame';
  detail: string;
}

export interface Trouble extends Refusal {
  zone: Name;
  /** The server's address is empty where none was found. */
  server: Server;
}

/** A fault in the way that the servers are set up or answer, which does not stop validation. */
export interface Remark {
  code: 'glue-stale' | 'ns-cname' | 'record-malformed';
  severity: 'error' | 'warning';
  message: string;
}

export interface Observation {
  /** Who publishes the DS set, for messages: the parent zone, a file or the trust anchor. */
  parent: string;
  /** Why the parent's DS set cannot be had or trusted. */
  chain?: Stop | undefined;
  /** Why the zone's own servers were not all heard. */
  apex?: Stop | undefined;
  parents: ParentView[];
  views: ApexView[];
  troubles: Trouble[];
  remarks?: Remark[];
}

/** The parent's DS sets that validate. */
export function believedIn({ parents }: Pick<Observation, 'parents'>): ParentView[] {
  return parents.filter(({ stop }) => !stop);
}

export const UNOBSERVED: Observation = { parent: '', parents: [], views: [], troubles: [] };

/** The view of DS records that no server gave, and that are taken on trust. */
export function givenView(ds: Ds[]): ParentView {
  return { servers: [], ds, ttl: ds[0]?.ttl ?? USUAL_DS_TTL };
}
