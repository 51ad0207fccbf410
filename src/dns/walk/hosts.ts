// From the name of a server to its addresses.
import { cached } from '../../base/lists.ts';
import type { Message, Question } from '../../records/message.ts';
import { isWithin, labelsOf, type Name, readName, ROOT } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import type { Outcome, Server } from '../../transport/exchange.ts';
import { answerOf, type Delegation, recordsAt, stepOf } from '../answers.ts';
import { BOUNDS, type Refusal } from '../observation.ts';
import { askInTurn, inOrder } from './servers.ts';

export const ADDRESS_TYPES = [TYPE.A, TYPE.AAAA] as const;

export interface Host {
  name: Name;
  /** Of an alias, those of its target. */
  addresses: string[];
  /** Both types were answered, so it has no other address. */
  complete: boolean;
  /** Where its CNAME leads. */
  alias?: Name | undefined;
  /** The bound that ended the lookup. */
  fault?: string;
}

export function serversOf({ name, addresses }: Host): Server[] {
  return addresses.map((address) => ({ name, address }));
}

/** From the replies for its addresses. Undefined is a failed query. */
export function hostIn(name: Name, replies: readonly (Message | undefined)[]): Host {
  const answer = replies.flatMap((reply) => reply?.answer ?? []);
  const [cname] = recordsAt(answer, name, TYPE.CNAME);
  return {
    name,
    addresses: ADDRESS_TYPES.flatMap((type) => recordsAt(answer, name, type)).map(({ rdata }) => formatAddress(rdata)),
    complete: replies.every(Boolean),
    alias: cname && readName(cname.rdata, 0)[0],
  };
}

function unknown(name: Name): Host {
  return { name, addresses: [], complete: false };
}

/** A zone on the way to a host. Its servers come in batches, each found only when those before it have failed. */
interface Stage {
  zone: Name;
  batch(index: number): Promise<Server[] | undefined>;
}

/** One lookup. Only queries are shared between lookups, never the lookups themselves: two that needed each other would wait forever. */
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
    const labels = labelsOf(host);
    let stage = this.stageOf(ROOT, this.root, path);
    for (let index = labels.length - 1; index >= 0; index--) {
      const name = `${labels.slice(index).join('.')}.`;
      const { zone } = stage;
      if (++this.queries > BOUNDS.queriesPerLookup) return unknown(host);
      // The last question is for the address itself. It gets a referral only where the host is a zone.
      const question = { name, type: index === 0 ? TYPE.A : TYPE.NS };
      const asked = this.ask(stage, question, (outcome) => stepOf(outcome, name, zone, false));
      if (index === 0) void this.ask(stage, { name, type: TYPE.AAAA }, (outcome) => stepOf(outcome, name, zone, false));
      const step = await asked;
      if (!step) return unknown(host);
      if (!step.delegation) continue;
      // A server that has both zones need not repeat its own address.
      const shared = step.message.authoritative && step.delegation.glue.length === 0;
      stage = shared ? { ...stage, zone: name } : this.stageOf(name, step.delegation, [...path, host]);
    }
    const replies = ADDRESS_TYPES.map((type) =>
      this.ask(stage, { name: host, type }, (outcome) => answerOf(outcome, false)),
    );
    return hostIn(host, await Promise.all(replies));
  }

  private async ask<T extends object>(
    stage: Stage,
    question: Question,
    read: (outcome: Outcome) => T | Refusal,
  ): Promise<T | undefined> {
    for (let index = 0; ; index++) {
      const servers = await stage.batch(index);
      if (!servers) return undefined;
      const { result } = await askInTurn(stage.zone, servers, async (server) =>
        read(await this.askOnce(server, question)),
      );
      if (result) return result;
    }
  }

  /** The glue first. Then two hosts at a time, so that one dead server does not hold the lookup up. */
  private stageOf(zone: Name, { hosts, glue }: Delegation, path: readonly Name[]): Stage {
    const glueless = hosts
      .slice(0, BOUNDS.nameServers)
      .filter((host) => !isWithin(host, zone) && !glue.some(({ name }) => name === host));
    const batches = new Map<number, Promise<Server[] | undefined>>();
    const find = async (index: number): Promise<Server[] | undefined> => {
      const found = index === 0 ? [...glue] : [];
      const names = index === 0 ? [] : glueless.slice(2 * index - 2, 2 * index);
      if (index > 0 && names.length === 0) return undefined;
      // BIND follows no alias here, so one leads nowhere.
      for (const name of names) found.push(...serversOf(await this.descend(name, path)));
      return inOrder(found).slice(0, BOUNDS.addresses);
    };
    return { zone, batch: (index) => cached(batches, index, () => find(index)) };
  }
}
