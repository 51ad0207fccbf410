// Which servers of a zone are asked. apex.ts has what each is asked.
import { compareText, uniqueBy } from '../base/lists.ts';
import { isWithin, type Name, ROOT } from '../records/name.ts';
import type { Server } from '../transport/exchange.ts';
import { type Delegation, delegationIn } from './answers.ts';
import { askServer, type Replies, viewsOf } from './apex.ts';
import { aliasesIn, findVersions, staleGlue, witnessesOf } from './name-servers.ts';
import { BOUNDS, type Observation, type Stop } from './observation.ts';
import type { Survey } from './survey.ts';
import { type Host, serversOf } from './walk/hosts.ts';
import { addressless, type Router, tooManyServers } from './walk/router.ts';
import { inOrder, isIpv6, partlyAnswered, unreachable } from './walk/servers.ts';

/** The zone's own NS sets, which resolvers may come to prefer. */
function ownDelegations(all: readonly Replies[], zone: Name): Delegation[] {
  return all.flatMap(({ ns }) => (ns && delegationIn(ns, ns.answer, zone, zone)) ?? []);
}

/** The servers of one zone that are known so far. Each step takes them in an order that does not depend on timing. */
class Roster {
  readonly replies: Replies[] = [];
  readonly hosts: Host[] = [];
  /** An address may be here under several names. */
  readonly servers: Server[] = [];
  readonly names = new Set<Name>();
  overflows = false;
  private readonly asked = new Set<string>();

  constructor(
    private readonly router: Router,
    private readonly survey: Survey,
  ) {}

  async ask(servers: readonly Server[]): Promise<Replies[]> {
    this.servers.push(...servers);
    const fresh = inOrder(servers).filter(({ address }) => !this.asked.has(address));
    const taken = fresh.slice(0, BOUNDS.addresses - this.asked.size);
    this.overflows ||= taken.length < fresh.length;
    for (const { address } of taken) this.asked.add(address);
    return Promise.all(taken.map((server) => askServer(server, this.survey, this.router.recursive)));
  }

  /** Finds the hosts that are new, and asks them at their own addresses and at `glue`. */
  async add(names: readonly Name[], glue: readonly Server[] = []): Promise<Replies[]> {
    const { zone } = this.survey;
    const fresh = [...new Set(names)].filter((name) => !this.names.has(name));
    const taken = fresh.slice(0, BOUNDS.nameServers - this.names.size);
    this.overflows ||= taken.length < fresh.length;
    for (const name of taken) this.names.add(name);
    const witnesses = witnessesOf(this.replies, zone);
    const sought = taken.filter((name) => this.isSought(name, glue));
    const found = (await Promise.all(sought.map((name) => findVersions(name, zone, witnesses, this.router)))).flat();
    this.hosts.push(...found);
    return this.router.recursive ? [] : this.ask([...glue, ...found.flatMap(serversOf)]);
  }

  /** The short check looks a host up only where it has no other way to that server. */
  private isSought(name: Name, glue: readonly Server[]): boolean {
    if (this.survey.questions) return true;
    return !this.router.recursive && ![...this.servers, ...glue].some((server) => server.name === name);
  }

  /** Silence on IPv6 may be this machine's, and behind a resolver no host is seen. */
  works(name: Name): boolean {
    const answers = ({ address }: Server): boolean =>
      this.replies.some(({ server, soa }) => soa && server.address === address);
    const own = this.servers.filter((server) => server.name === name);
    return this.router.recursive || own.some(answers) || (own.length > 0 && own.every(isIpv6));
  }

  addressless(): Host[] {
    return this.router.recursive
      ? []
      : this.hosts.filter((host) => !this.servers.some(({ name }) => name === host.name));
  }
}

/** Asks every server that the parent or the zone itself names, at its glue and at its own addresses. */
export async function askApex(
  router: Router,
  delegation: Delegation,
  survey: Survey,
): Promise<Pick<Observation, 'apex' | 'views' | 'staleGlue' | 'aliases'>> {
  const { zone } = survey;
  const roster = new Roster(router, survey);
  const { replies } = roster;
  const first = await Promise.all([
    roster.ask(router.recursive ? router.root.glue : delegation.glue),
    roster.add(delegation.hosts.filter((host) => !isWithin(host, zone))),
  ]);
  replies.push(...first.flat());
  // A server that was found last may name yet others. The bounds on names and addresses end this.
  for (let more = true; more;) {
    const own = ownDelegations(replies, zone);
    const names = [delegation, ...own].flatMap(({ hosts }) => hosts);
    const found = await roster.add(
      names,
      own.flatMap(({ glue }) => glue),
    );
    replies.push(...found);
    more = found.length > 0;
  }
  survey.troubles.push(...roster.addressless().map((host) => addressless(zone, host)));
  const sets = [delegation, ...ownDelegations(replies, zone)].map(({ hosts }) => hosts.toSorted(compareText));
  const views = await viewsOf(replies, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  const limit = roster.overflows && !router.recursive ? tooManyServers(zone) : undefined;
  const silence = (): Stop => {
    const stop = unreachable(
      zone,
      survey.troubles.filter((trouble) => trouble.zone === zone),
    );
    return replies.some(({ dnskey, soa, cds }) => dnskey ?? soa ?? cds) ? partlyAnswered(stop) : stop;
  };
  return {
    apex: whole ? limit : silence(),
    views,
    // The root's addresses are hints, and no parent's glue.
    staleGlue: zone === ROOT || router.recursive ? [] : staleGlue(delegation, roster.hosts),
    aliases: uniqueBy(sets, String).flatMap((names) => aliasesIn(names, roster.hosts, (name) => roster.works(name))),
  };
}
