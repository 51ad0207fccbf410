// Where to send queries: from the name of a server to its addresses.
import { cached, once } from '../../base/lists.ts';
import type { Message, Question } from '../../records/message.ts';
import { isWithin, type Name, namesDownTo, readName, ROOT } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import type { Exchange, Outcome, Server } from '../../transport/exchange.ts';
import type { Start } from '../../transport/recording.ts';
import { answerOf, type Delegation, type NsReply, nsReplyOf, type Read, recordsAt, unlessRefused } from '../answers.ts';
import { BOUNDS, type Stop, stopFor, type Trouble } from '../observation.ts';
import { askInTurn, inOrder } from './servers.ts';

export const ADDRESS_TYPES = [TYPE.A, TYPE.AAAA] as const;

export interface NameServer {
  name: Name;
  /** An alias has the addresses of its target. */
  addresses: string[];
  /** Both A and AAAA were answered, so the host has no other address. */
  complete: boolean;
  /** The name to which the host's CNAME leads. */
  alias?: Name | undefined;
  /** The bound that ended the lookup. */
  fault?: string;
}

export function serversOf({ name, addresses }: NameServer): Server[] {
  return addresses.map((address) => ({ name, address }));
}

/** Reads the replies for a host's addresses. A reply is undefined where its query failed. */
function hostIn(name: Name, replies: readonly (Message | undefined)[]): NameServer {
  const answer = replies.flatMap((reply) => reply?.answer ?? []);
  const [cname] = recordsAt(answer, name, TYPE.CNAME);
  return {
    name,
    addresses: ADDRESS_TYPES.flatMap((type) => recordsAt(answer, name, type)).map(({ rdata }) => formatAddress(rdata)),
    complete: replies.every(Boolean),
    alias: cname && readName(cname.rdata).name,
  };
}

/** Unbound follows an alias, so the server behind it counts. */
async function throughAlias(host: NameServer, find: (target: Name) => Promise<NameServer>): Promise<NameServer> {
  const { addresses, complete } = host.alias === undefined ? host : await find(host.alias);
  return { ...host, addresses, complete };
}

function unknown(name: Name): NameServer {
  return { name, addresses: [], complete: false };
}

/** The servers of a zone on the way to a host come in batches, each found only when those before it have failed. */
type Batch = () => Promise<Server[]>;

/** The lookup of one host. Lookups share queries and nothing else, since two that needed each other would wait forever. */
class HostLookup {
  private queries = 0;
  private tooDeep = false;

  constructor(private readonly router: Router) {}

  async fromRoot(name: Name): Promise<NameServer> {
    const host = await this.follow(name, []);
    if (host.addresses.length > 0) return host;
    const limit = 'no address was found within the limit of';
    if (this.queries > BOUNDS.queriesPerLookup)
      return { ...host, fault: `${limit} ${BOUNDS.queriesPerLookup} queries` };
    return this.tooDeep ? { ...host, fault: `${limit} ${BOUNDS.lookupDepth} nested lookups` } : host;
  }

  /** The resolver finds the servers, so all that matters is whether this is an alias. */
  async throughResolver(name: Name): Promise<NameServer> {
    const resolvers: Batch = () => Promise.resolve(this.router.root.glue);
    const result = await this.ask([resolvers], { name, type: TYPE.A }, (outcome) => answerOf(outcome, true));
    return { ...unknown(name), alias: hostIn(name, [result]).alias };
  }

  /** `path` has the hosts that wait for this one. */
  private async follow(name: Name, path: readonly Name[]): Promise<NameServer> {
    return throughAlias(await this.descend(name, path), (target) => this.follow(target, [...path, name]));
  }

  private async descend(host: Name, path: readonly Name[]): Promise<NameServer> {
    if (path.includes(host)) return unknown(host);
    this.tooDeep ||= path.length >= BOUNDS.lookupDepth;
    if (path.length >= BOUNDS.lookupDepth) return unknown(host);
    let zone = ROOT;
    let batches = this.batchesOf(ROOT, this.router.root, path);
    for (const name of namesDownTo(host, ROOT)) {
      if (++this.queries > BOUNDS.queriesPerLookup) return unknown(host);
      // The last question is for the address itself. It gets a referral only where the host is a zone.
      const read: Read<NsReply> = (outcome) => nsReplyOf(outcome, name, zone, false);
      const asked = this.ask(batches, { name, type: name === host ? TYPE.A : TYPE.NS }, read);
      if (name === host) void this.ask(batches, { name, type: TYPE.AAAA }, read);
      const reply = await asked;
      if (!reply) return unknown(host);
      if (!reply.delegation) continue;
      zone = name;
      // A server that has both zones need not repeat its own address.
      const isShared = reply.message.authoritative && reply.delegation.glue.length === 0;
      if (!isShared) batches = this.batchesOf(zone, reply.delegation, [...path, host]);
    }
    const read: Read<Message> = (outcome) => answerOf(outcome, false);
    return hostIn(host, await Promise.all(ADDRESS_TYPES.map((type) => this.ask(batches, { name: host, type }, read))));
  }

  private async ask<T extends object>(batches: Batch[], question: Question, read: Read<T>): Promise<T | undefined> {
    for (const batch of batches) {
      const { result } = await askInTurn(await batch(), (server) => this.router.askOnce(server, question).then(read));
      if (result) return result;
    }
    return undefined;
  }

  /** The first batch is the glue. Each later one has two hosts, so that one dead server does not hold the lookup up. */
  private batchesOf(zone: Name, { hosts, glue }: Delegation, path: readonly Name[]): Batch[] {
    const glueless = hosts
      .slice(0, BOUNDS.nameServers)
      .filter((host) => !isWithin(host, zone) && !glue.some(({ name }) => name === host));
    const find = async (names: Name[], known: Server[] = []): Promise<Server[]> => {
      const found = [...known];
      // BIND follows no alias here, so one leads nowhere.
      for (const name of names) found.push(...serversOf(await this.descend(name, path)));
      return inOrder(found).slice(0, BOUNDS.addresses);
    };
    const batches = [once(() => find([], glue))];
    for (let index = 0; index < glueless.length; index += 2)
      batches.push(once(() => find(glueless.slice(index, index + 2))));
    return batches;
  }
}

export interface ServerList {
  servers: Server[];
  /** The name servers that have no address. */
  troubles: Trouble[];
  limit?: Stop | undefined;
}

export function addressless(zone: Name, { name, fault = 'no address was found' }: NameServer): Trouble {
  return { kind: 'error', detail: fault, zone, server: { name, address: '' } };
}

export function tooManyServers(zone: Name): Stop {
  const limit = `the limit of ${BOUNDS.nameServers} name servers or ${BOUNDS.addresses} addresses`;
  return stopFor('limit-reached', `${zone} has more than ${limit}, so not all were asked.`);
}

/** Finds where to send queries. Nothing here is validated: a wrong address can only lead to answers that fail validation. */
export class Router {
  readonly recursive: boolean;
  readonly root: Delegation;
  private readonly outcomes = new Map<string, Promise<Outcome>>();
  private readonly hosts = new Map<Name, Promise<NameServer>>();

  constructor(
    readonly exchange: Exchange,
    start: Start,
  ) {
    this.recursive = start.recursive;
    this.root = { hosts: [], glue: start.servers };
  }

  /** Asks a question that many zones share, and keeps the outcome for them. */
  askOnce({ address }: Server, question: Question): Promise<Outcome> {
    const id = `${address} ${question.name} ${question.type}`;
    return cached(this.outcomes, id, () => this.exchange.ask(address, question));
  }

  async allServers(zone: Name, { hosts, glue }: Delegation): Promise<ServerList> {
    if (this.recursive) return { servers: this.root.glue, troubles: [] };
    const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !glue.some(({ name }) => name === host));
    const found = await Promise.all(glueless.map((host) => this.findHost(host)));
    const servers = inOrder([...glue, ...found.flatMap(serversOf)]);
    const tooMany = hosts.length > BOUNDS.nameServers || servers.length > BOUNDS.addresses;
    return {
      servers: servers.slice(0, BOUNDS.addresses),
      troubles: found.filter(({ addresses }) => addresses.length === 0).map((host) => addressless(zone, host)),
      limit: tooMany ? tooManyServers(zone) : undefined,
    };
  }

  /** What the host's own zone says of it, whatever its glue. */
  findHost(name: Name): Promise<NameServer> {
    return cached(this.hosts, name, () => {
      const lookup = new HostLookup(this);
      return this.recursive ? lookup.throughResolver(name) : lookup.fromRoot(name);
    });
  }

  /** What each version of the zone says of a host. One within `zone` is asked of `servers`, which saves the walk from the root. */
  async findVersions(name: Name, zone: Name, servers: Server[]): Promise<NameServer[]> {
    const asked = isWithin(name, zone) && !this.recursive ? servers : [];
    const hosts = await Promise.all(asked.map((server) => this.hostOn(server, name)));
    const known = hosts.filter((host) => host.complete || host.addresses.length > 0 || host.alias !== undefined);
    return known.length > 0 ? known : [await this.findHost(name)];
  }

  private async hostOn(server: Server, name: Name): Promise<NameServer> {
    const outcomes = await Promise.all(ADDRESS_TYPES.map((type) => this.askOnce(server, { name, type })));
    const replies = outcomes.map((outcome) => unlessRefused(answerOf(outcome, false)));
    return throughAlias(hostIn(name, replies), (target) => this.findHost(target));
  }
}
