import { cached } from '../../base/lists.ts';
import type { Question } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import type { Exchange, Outcome, Server } from '../../transport/exchange.ts';
import type { Start } from '../../transport/recording.ts';
import type { Delegation } from '../answers.ts';
import { BOUNDS, type Stop, stopFor, type Trouble } from '../observation.ts';
import { type Host, HostLookup, serversOf } from './hosts.ts';
import { inOrder } from './servers.ts';

export interface ServerList {
  servers: Server[];
  /** The name servers that have no address. */
  troubles: Trouble[];
  limit: Stop | undefined;
}

export function addressless(zone: Name, { name, fault = 'no address was found' }: Host): Trouble {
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
  private readonly hosts = new Map<Name, Promise<Host>>();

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

  /** The servers that can be asked without a lookup. */
  gluedServers({ glue }: Delegation): Server[] {
    return inOrder(this.recursive ? this.root.glue : glue).slice(0, BOUNDS.addresses);
  }

  async allServers(zone: Name, { hosts, glue }: Delegation): Promise<ServerList> {
    if (this.recursive) return { servers: this.root.glue, troubles: [], limit: undefined };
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
  findHost(name: Name): Promise<Host> {
    return cached(this.hosts, name, () => {
      const lookup = new HostLookup((server, question) => this.askOnce(server, question), this.root);
      return this.recursive ? lookup.throughResolver(name) : lookup.fromRoot(name);
    });
  }
}
