// What the DNS says about one zone, as plain data. checks/ judges it.
import { DAY } from '../base/time.ts';
import type { Signature } from '../crypto/verify.ts';
import type { Dnskey } from '../records/dnskey.ts';
import type { Ds } from '../records/ds.ts';
import type { Name } from '../records/name.ts';
import type { ResourceRecord } from '../records/types.ts';
import type { Failure, Server } from '../transport/exchange.ts';
import type { Answer } from './validation/answer.ts';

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

/** What many registries use. It stands in where the real one is not known. */
export const USUAL_DS_TTL = DAY;

/** Why a zone is not secure, where the cause lies outside its own keys. */
export interface Stop {
  status: 'insecure' | 'bogus' | 'indeterminate';
  code:
    | 'unreachable'
    | 'not-a-zone'
    | 'no-trust-anchor'
    | 'limit-reached'
    | 'chain-bogus'
    | 'chain-insecure'
    | 'ds-bogus'
    | 'ds-absence-unproven';
  message: string;
  /** Where the code's usual remedy would mislead. */
  remedy?: string | undefined;
}

export function isStop(value: object): value is Stop {
  return 'code' in value;
}

/** An RRset, and what cryptography says of its signatures. */
export interface SignedSet<T = ResourceRecord> {
  records: T[];
  signatures: Signature[];
  /** As its zone publishes it, however long a resolver has held it. */
  ttl: number;
  /** A bound was hit, so `signatures` is not all of them. */
  limit: Stop | undefined;
}

/** A validated DS set. Empty means a proven absence. */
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
  /** Undefined where only the short check was made. */
  probes?: Probe[] | undefined;
}

/** A question beyond the SOA, and its answer. */
export type Probe = Answer<SignedSet>;

/** The sets of a view that the zone's data keys sign. */
export function dataSetsOf({ soa, ns, probes = [] }: ApexView): SignedSet[] {
  return [...new Set([soa, ns, ...probes.flatMap(({ sets }) => sets)])].flatMap((set) =>
    set?.records.length ? set : [],
  );
}

/** A server that gave no usable answer. */
export interface Refusal {
  /** `lame` answered, but not for the zone. */
  kind: Failure['failure'] | 'lame';
  detail: string;
}

export interface Trouble extends Refusal {
  zone: Name;
  /** Its address is empty where none was found. */
  server: Server;
}

export interface Malformed {
  server: Server;
  type: number;
  reason: string;
}

/** Glue with an address that the host's own zone does not give it. */
export interface StaleGlue {
  host: Name;
  glue: string[];
  own: string[];
}

/** The names in one NS set that are CNAMEs. */
export interface Aliases {
  hosts: { name: Name; target: Name }[];
  /** No other server of the set works. */
  only: boolean;
}

export interface Observation {
  /** Who publishes the DS set, for messages: the parent zone, a file or the trust anchor. */
  parent: string;
  /** Why the parent's word cannot be had or trusted. */
  chain: Stop | undefined;
  /** Why the zone's own servers were not all heard. */
  apex: Stop | undefined;
  parents: ParentView[];
  views: ApexView[];
  troubles: Trouble[];
  malformed: Malformed[];
  staleGlue?: StaleGlue[];
  aliases?: Aliases[];
}

export function limitReached(message: string, status: Stop['status'] = 'indeterminate'): Stop {
  return { status, code: 'limit-reached', message };
}
