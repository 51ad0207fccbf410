import { cached } from '../../base/lists.ts';
import type { Question } from '../../records/message.ts';
import { isWithin, labelsOf, type Name, readName, ROOT } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import type { Exchange, Outcome, Server } from '../../transport/exchange.ts';
import type { Start } from '../../transport/recording.ts';
import { answerOf, type Delegation, recordsAt, stepOf } from '../answers.ts';
import { BOUNDS, limitReached, type Stop, type Trouble } from '../observation.ts';
import { askInTurn, inOrder } from './servers.ts';

export interface ServerList {
  servers: Server[];
  /** The name servers that have no address. */
  troubles: Trouble[];
  limit: Stop | undefined;
}

interface Lookup {
  queries: number;
  /** The hosts being looked up, outermost first. */
  path: Name[];
  tooDeep: boolean;
}

/** Finds where to send queries. Nothing here is validated: a wrong address can only lead to answers that fail validation. */
export class Router {
  readonly recursive: boolean;
  readonly root: Delegation;
  private readonly outcomes = new Map<string, Promise<Outcome>>();
  private readonly hosts = new Map<Name, Promise<Server[] | string>>();

  constructor(
    readonly exchange: Exchange,
    start: Start,
  ) {
    this.recursive = start.recursive;
    this.root = { hosts: [], glue: start.servers };
  }

  /** For questions that many zones share. */
  askOnce({ address }: Server, question: Question): Promise<Outcome> {
    return cached(this.outcomes, `${address} ${question.name} ${question.type}`, () =>
      this.exchange.ask(address, question),
    );
  }

  /** The servers that can be asked at once. */
  gluedServers({ glue }: Delegation): Server[] {
    return inOrder(this.recursive ? this.root.glue : glue).slice(0, BOUNDS.addresses);
  }

  async allServers(zone: Name, { hosts, glue }: Delegation): Promise<ServerList> {
    if (this.recursive) return { servers: this.root.glue, troubles: [], limit: undefined };
    const found = [...glue];
    const troubles: Trouble[] = [];
    const glueless = hosts.slice(0, BOUNDS.nameServers).filter((host) => !glue.some(({ name }) => name === host));
    const lookups = await Promise.all(glueless.map((host) => cached(this.hosts, host, () => this.findHost(host))));
    for (const [index, result] of lookups.entries()) {
      if (typeof result === 'string')
        troubles.push({ kind: 'error', detail: result, zone, server: { name: glueless[index], address: '' } });
      else found.push(...result);
    }
    const servers = inOrder(found);
    const tooMany = hosts.length > BOUNDS.nameServers || servers.length > BOUNDS.addresses;
    const limit = tooMany
      ? limitReached(
          `${zone} has more than the limit of ${BOUNDS.nameServers} name servers or ${BOUNDS.addresses} addresses, so not all were asked.`,
        )
      : undefined;
    return { servers: servers.slice(0, BOUNDS.addresses), troubles, limit };
  }

  private async findHost(host: Name): Promise<Server[] | string> {
    const lookup: Lookup = { queries: 0, path: [], tooDeep: false };
    const addresses = await this.addressesOf(host, lookup);
    if (addresses.length > 0) return addresses.map((address) => ({ name: host, address }));
    if (lookup.queries > BOUNDS.queriesPerLookup)
      return `no address was found within the limit of ${BOUNDS.queriesPerLookup} queries`;
    return lookup.tooDeep
      ? `no address was found within the limit of ${BOUNDS.lookupDepth} nested lookups`
      : 'no address was found';
  }

  /** Only queries are shared between lookups, never the lookups themselves: two that needed each other would wait forever. */
  private async addressesOf(host: Name, lookup: Lookup): Promise<string[]> {
    if (lookup.path.includes(host)) return [];
    if (lookup.path.length >= BOUNDS.lookupDepth) {
      lookup.tooDeep = true;
      return [];
    }
    lookup.path.push(host);
    const addresses = await this.descend(host, lookup);
    lookup.path.pop();
    return addresses;
  }

  private async descend(host: Name, lookup: Lookup): Promise<string[]> {
    const labels = labelsOf(host);
    let zone = ROOT;
    let servers = this.gluedServers(this.root);
    for (let index = labels.length - 1; index >= 0; index--) {
      const name = `${labels.slice(index).join('.')}.`;
      if (++lookup.queries > BOUNDS.queriesPerLookup) return [];
      // The last question is for the address itself. It gets a referral only where the host is a zone.
      const question = { name, type: index === 0 ? TYPE.A : TYPE.NS };
      const asked = askInTurn(zone, servers, async (server) =>
        stepOf(await this.askOnce(server, question), name, zone, false),
      );
      if (index === 0) void this.addressRecords(zone, servers, host, TYPE.AAAA);
      const { result } = await asked;
      if (!result) return [];
      if (!result.delegation) continue;
      // A server that has both zones need not repeat its own address.
      const shared = result.message.authoritative && result.delegation.glue.length === 0;
      if (!shared) servers = await this.someServers(result.delegation, name, lookup);
      zone = name;
    }
    const records = (
      await Promise.all([TYPE.A, TYPE.AAAA].map((type) => this.addressRecords(zone, servers, host, type)))
    ).flat();
    const alias = records.find(({ type }) => type === TYPE.CNAME);
    return alias
      ? this.addressesOf(readName(alias.rdata, 0)[0], lookup)
      : records.map(({ rdata }) => formatAddress(rdata));
  }

  private async addressRecords(
    zone: Name,
    servers: readonly Server[],
    name: Name,
    type: number,
  ): Promise<{ type: number; rdata: Buffer }[]> {
    const { result } = await askInTurn(zone, servers, async (server) =>
      answerOf(await this.askOnce(server, { name, type }), false),
    );
    return result ? [type, TYPE.CNAME].flatMap((wanted) => recordsAt(result.answer, name, wanted)) : [];
  }

  private async someServers(delegation: Delegation, zone: Name, lookup: Lookup): Promise<Server[]> {
    if (delegation.glue.length > 0) return this.gluedServers(delegation);
    const servers: Server[] = [];
    // Two hosts, so that one dead server does not end the lookup.
    let found = 0;
    for (const host of delegation.hosts.slice(0, BOUNDS.nameServers).filter((name) => !isWithin(name, zone))) {
      const addresses = await this.addressesOf(host, lookup);
      servers.push(...addresses.map((address) => ({ name: host, address })));
      if (addresses.length > 0 && ++found === 2) break;
    }
    return inOrder(servers).slice(0, BOUNDS.addresses);
  }
}
