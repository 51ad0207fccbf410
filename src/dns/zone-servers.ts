// Which servers of a zone are asked. apex.ts has what each is asked.
import { compareText, uniqueBy } from '../base/lists.ts';
import { isWithin, type Name, ROOT } from '../records/name.ts';
import type { Server } from '../transport/exchange.ts';
import { type Delegation, delegationIn } from './answers.ts';
import { askServer, type Replies, viewsOf } from './apex.ts';
import { aliasesIn, findVersions, oneServerPerVersion, staleGlue } from './name-servers.ts';
import { BOUNDS, type Observation } from './observation.ts';
import { unanswered } from './probes.ts';
import type { Survey } from './survey.ts';
import { type Host, serversOf } from './walk/hosts.ts';
import { addressless, tooManyServers } from './walk/router.ts';
import { inOrder, isIpv6, partlyAnswered } from './walk/servers.ts';

/** The zone's own NS sets, which resolvers may come to prefer. */
function ownDelegations(all: readonly Replies[], zone: Name): Delegation[] {
  return all.flatMap(({ ns }) => (ns && delegationIn(ns, 'answer', zone, zone)) ?? []);
}

/** The servers of one zone that are known so far. Each step takes them in an order that does not depend on timing. */
class KnownServers {
  readonly replies: Replies[] = [];
  readonly hosts: Host[] = [];
  /** An address may be here under several names. */
  readonly servers: Server[] = [];
  readonly names = new Set<Name>();
  /** A bound on names or addresses left some servers out. */
  overflows = false;
  private readonly asked = new Set<string>();

  constructor(private readonly survey: Survey) {}

  /** Asks those of `servers` whose address is new. */
  async ask(servers: readonly Server[]): Promise<Replies[]> {
    this.servers.push(...servers);
    const fresh = inOrder(servers).filter(({ address }) => !this.asked.has(address));
    const taken = fresh.slice(0, BOUNDS.addresses - this.asked.size);
    this.overflows ||= taken.length < fresh.length;
    for (const { address } of taken) this.asked.add(address);
    return Promise.all(taken.map((server) => askServer(server, this.survey)));
  }

  /** Finds the hosts that are new, and asks them at their own addresses and at `glue`. */
  async add(names: readonly Name[], glue: readonly Server[] = []): Promise<Replies[]> {
    const { zone, router } = this.survey;
    const fresh = [...new Set(names)].filter((name) => !this.names.has(name));
    const taken = fresh.slice(0, BOUNDS.nameServers - this.names.size);
    this.overflows ||= taken.length < fresh.length;
    for (const name of taken) this.names.add(name);
    const versions = oneServerPerVersion(this.replies, zone);
    const sought = taken.filter((name) => this.isSought(name, glue));
    const found = (await Promise.all(sought.map((name) => findVersions(name, zone, versions, router)))).flat();
    this.hosts.push(...found);
    return router.recursive ? [] : this.ask([...glue, ...found.flatMap(serversOf)]);
  }

  /** The short check looks a host up only where it has no other way to that server. */
  private isSought(name: Name, glue: readonly Server[]): boolean {
    if (this.survey.questions) return true;
    return !this.survey.router.recursive && ![...this.servers, ...glue].some((server) => server.name === name);
  }

  /** Whether a host may serve the zone. Silence on IPv6 may be this machine's, and behind a resolver no host is seen. */
  works(name: Name): boolean {
    const answers = ({ address }: Server): boolean =>
      this.replies.some(({ server, soa }) => soa && server.address === address);
    const own = this.servers.filter((server) => server.name === name);
    return this.survey.router.recursive || own.some(answers) || (own.length > 0 && own.every(isIpv6));
  }

  withoutAddress(): Host[] {
    return this.hosts.filter((host) => !this.servers.some(({ name }) => name === host.name));
  }
}

/** Asks every server that the parent or the zone itself names, at its glue and at its own addresses. */
export async function askApex(delegation: Delegation, survey: Survey): Promise<Partial<Observation>> {
  const { zone, router } = survey;
  const known = new KnownServers(survey);
  const { replies } = known;
  const first = await Promise.all([
    known.ask(router.recursive ? router.root.glue : delegation.glue),
    known.add(delegation.hosts.filter((host) => !isWithin(host, zone))),
  ]);
  replies.push(...first.flat());
  // A server that was found last may name yet others. The bounds on names and addresses end this.
  for (let more = true; more;) {
    const own = ownDelegations(replies, zone);
    const names = [delegation, ...own].flatMap(({ hosts }) => hosts);
    const glue = own.flatMap((one) => one.glue);
    const found = await known.add(names, glue);
    replies.push(...found);
    more = found.length > 0;
  }
  if (!router.recursive) survey.troubles.push(...known.withoutAddress().map((host) => addressless(zone, host)));
  const sets = [delegation, ...ownDelegations(replies, zone)].map(({ hosts }) => hosts.toSorted(compareText));
  const views = await viewsOf(replies, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  const limit = known.overflows && !router.recursive ? tooManyServers(zone) : undefined;
  const answeredSome = replies.some(({ dnskey, soa, cds }) => dnskey ?? soa ?? cds);
  const silence = answeredSome ? partlyAnswered(survey.unreachable(zone)) : survey.unreachable(zone);
  return {
    apex: whole ? (limit ?? unanswered(views)) : silence,
    views,
    // The root's addresses are hints, and no parent's glue.
    staleGlue: zone === ROOT || router.recursive ? [] : staleGlue(delegation, known.hosts),
    aliases: uniqueBy(sets, String).flatMap((names) => aliasesIn(names, known.hosts, (name) => known.works(name))),
  };
}
