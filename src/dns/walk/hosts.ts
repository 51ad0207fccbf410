// From the name of a server to its addresses.
import { cached } from '../../base/lists.ts';
import type { Message, Question } from '../../records/message.ts';
import { isWithin, type Name, namesDownTo, readName, ROOT } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import type { Outcome, Server } from '../../transport/exchange.ts';
import { answerOf, type Delegation, type NsReply, nsReplyOf, recordsAt } from '../answers.ts';
import { BOUNDS, type Refusal } from '../observation.ts';
import { askInTurn, inOrder } from './servers.ts';

export const ADDRESS_TYPES = [TYPE.A, TYPE.AAAA] as const;

export interface Host {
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

export function serversOf({ name, addresses }: Host): Server[] {
  return addresses.map((address) => ({ name, address }));
}

/** Reads the replies for a host's addresses. A reply is undefined where its query failed. */
export function hostIn(name: Name, replies: readonly (Message | undefined)[]): Host {
  const answer = replies.flatMap((reply) => reply?.answer ?? []);
  const [cname] = recordsAt(answer, name, TYPE.CNAME);
  return {
    name,
    addresses: ADDRESS_TYPES.flatMap((type) => recordsAt(answer, name, type)).map(({ rdata }) => formatAddress(rdata)),
    complete: replies.every(Boolean),
    alias: cname && readName(cname.rdata).name,
  };
}

function unknown(name: Name): Host {
  return { name, addresses: [], complete: false };
}

/** A zone on the way to a host. Its servers come in batches, each found only when those before it have failed. */
interface ZoneOnPath {
  zone: Name;
  batch(index: number): Promise<Server[] | undefined>;
}

/** The lookup of one host. Lookups share queries and nothing else, since two that needed each other would wait forever. */
export class HostLookup {
  private queries = 0;
  private tooDeep = false;

  constructor(
    private readonly askOnce: (server: Server, question: Question) => Promise<Outcome>,
    private readonly root: Delegation,
  ) {}

  async fromRoot(name: Name): Promise<Host> {
    const host = await this.follow(name, []);
    if (host.addresses.length > 0) return host;
    const bound =
      this.queries > BOUNDS.queriesPerLookup
        ? `${BOUNDS.queriesPerLookup} queries`
        : this.tooDeep && `${BOUNDS.lookupDepth} nested lookups`;
    return bound ? { ...host, fault: `no address was found within the limit of ${bound}` } : host;
  }

  /** The resolver finds the servers, so all that matters is whether this is an alias. */
  async throughResolver(name: Name): Promise<Host> {
    const { result } = await askInTurn(ROOT, this.root.glue, async (server) =>
      answerOf(await this.askOnce(server, { name, type: TYPE.A }), true),
    );
    return { ...unknown(name), alias: hostIn(name, [result]).alias };
  }

  /** Unbound follows an alias, so the server behind it counts. `path` has the hosts that wait for this one. */
  private async follow(name: Name, path: readonly Name[]): Promise<Host> {
    const host = await this.descend(name, path);
    if (host.alias === undefined) return host;
    const { addresses, complete } = await this.follow(host.alias, [...path, name]);
    return { ...host, addresses, complete };
  }

  private async descend(host: Name, path: readonly Name[]): Promise<Host> {
    if (path.includes(host)) return unknown(host);
    if (path.length >= BOUNDS.lookupDepth) {
      this.tooDeep = true;
      return unknown(host);
    }
    let current = this.zoneOnPath(ROOT, this.root, path);
    for (const name of namesDownTo(host, ROOT)) {
      const { zone } = current;
      if (++this.queries > BOUNDS.queriesPerLookup) return unknown(host);
      // The last question is for the address itself. It gets a referral only where the host is a zone.
      const read = (outcome: Outcome): NsReply | Refusal => nsReplyOf(outcome, name, zone, false);
      const asked = this.ask(current, { name, type: name === host ? TYPE.A : TYPE.NS }, read);
      if (name === host) void this.ask(current, { name, type: TYPE.AAAA }, read);
      const reply = await asked;
      if (!reply) return unknown(host);
      if (!reply.delegation) continue;
      // A server that has both zones need not repeat its own address.
      const shared = reply.message.authoritative && reply.delegation.glue.length === 0;
      current = shared ? { ...current, zone: name } : this.zoneOnPath(name, reply.delegation, [...path, host]);
    }
    const replies = ADDRESS_TYPES.map((type) =>
      this.ask(current, { name: host, type }, (outcome) => answerOf(outcome, false)),
    );
    return hostIn(host, await Promise.all(replies));
  }

  private async ask<T extends object>(
    current: ZoneOnPath,
    question: Question,
    read: (outcome: Outcome) => T | Refusal,
  ): Promise<T | undefined> {
    for (let index = 0; ; index++) {
      const servers = await current.batch(index);
      if (!servers) return undefined;
      const { result } = await askInTurn(current.zone, servers, async (server) =>
        read(await this.askOnce(server, question)),
      );
      if (result) return result;
    }
  }

  /** The first batch is the glue. Each later one has two hosts, so that one dead server does not hold the lookup up. */
  private zoneOnPath(zone: Name, { hosts, glue }: Delegation, path: readonly Name[]): ZoneOnPath {
    const glueless = hosts
      .slice(0, BOUNDS.nameServers)
      .filter((host) => !isWithin(host, zone) && !glue.some(({ name }) => name === host));
    const batches = new Map<number, Promise<Server[] | undefined>>();
    const find = async (index: number): Promise<Server[] | undefined> => {
      if (index === 0) return inOrder(glue).slice(0, BOUNDS.addresses);
      const names = glueless.slice(2 * index - 2, 2 * index);
      if (names.length === 0) return undefined;
      const found: Server[] = [];
      // BIND follows no alias here, so one leads nowhere.
      for (const name of names) found.push(...serversOf(await this.descend(name, path)));
      return inOrder(found).slice(0, BOUNDS.addresses);
    };
    return { zone, batch: (index) => cached(batches, index, () => find(index)) };
  }
}
