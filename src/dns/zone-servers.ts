// Which servers of a zone are asked, and where their own records are at odds with the delegation. apex.ts has what each is asked.
import { compareText, listed, uniqueBy } from '../base/lists.ts';
import { rrsetOf } from '../records/message.ts';
import { isWithin, type Name, ROOT } from '../records/name.ts';
import { rdataId, TYPE } from '../records/types.ts';
import type { Server } from '../transport/exchange.ts';
import { type Delegation, delegationIn } from './answers.ts';
import { askServer, type Replies, viewsOf } from './apex.ts';
import { BOUNDS, type Observation, type Remark } from './observation.ts';
import { unanswered } from './probes.ts';
import type { Survey } from './survey.ts';
import { addressless, type NameServer, serversOf, tooManyServers } from './walk/router.ts';
import { inOrder, isIpv6, MOST_NAMED, partlyAnswered } from './walk/servers.ts';

const MOST_VERSIONS = 4;

/** RFC 2181 §5.4.1: the host's own records outrank glue. An address that only they have is no fault. */
function staleGlue({ glue }: Delegation, hosts: readonly NameServer[]): Remark[] {
  const glueOf = (host: Name): string[] => glue.filter(({ name }) => name === host).map(({ address }) => address);
  const stale = hosts.filter((host) => host.complete && glueOf(host.name).some((one) => !host.addresses.includes(one)));
  return uniqueBy(stale, ({ name }) => name).map(({ name, addresses }) => {
    const own = listed(addresses.toSorted(compareText));
    const has = addresses.length > 0 ? `its own records say ${own}` : 'it has no address record of its own';
    const message = `The parent's glue for ${name} is stale: it says ${listed(glueOf(name).sort(compareText))}, and ${has}.`;
    return { code: 'glue-stale', severity: 'warning', message };
  });
}

/** The aliases among the `names` of one NS set. */
function aliasesIn(names: readonly Name[], known: KnownServers): Remark[] {
  const targetOf = (name: Name): Name | undefined => known.hosts.find((one) => one.name === name && one.alias)?.alias;
  const aliases = names.filter(targetOf).map((name) => `${name} (to ${targetOf(name) ?? ''})`);
  if (aliases.length === 0) return [];
  const hasOther = names.some((name) => !targetOf(name) && known.works(name));
  const named = listed(aliases, MOST_NAMED);
  const what = aliases.length > 1 ? `The name servers ${named} are CNAMEs` : `The name server ${named} is a CNAME`;
  const effect = hasOther ? 'It uses only the others' : 'No other server of that NS set works, so it answers SERVFAIL';
  const message = `${what}, which BIND does not follow. ${effect}.`;
  return [{ code: 'ns-cname', severity: hasOther ? 'warning' : 'error', message }];
}

/** The servers of one zone that are known so far. Each step takes them in an order that does not depend on timing. */
class KnownServers {
  readonly replies: Replies[] = [];
  readonly hosts: NameServer[] = [];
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
    // One server of each version of the zone is asked, since a forgotten server still gives the addresses of its day.
    const versionOf = ({ soa }: Replies): unknown =>
      soa && rrsetOf(soa.answer, zone, TYPE.SOA).records.map(rdataId).join();
    const distinct = uniqueBy(this.replies, versionOf).filter(({ soa }) => soa);
    const versions = distinct.slice(0, MOST_VERSIONS).map(({ server }) => server);
    const sought = taken.filter((name) => this.isSought(name, glue));
    const found = (await Promise.all(sought.map((name) => router.findVersions(name, zone, versions)))).flat();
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
  // The zone's own NS sets count too, since resolvers may come to prefer them.
  let own: Delegation[] = [];
  // A server that was found last may name yet others. The bounds on names and addresses end this.
  for (let before = -1; before < replies.length;) {
    before = replies.length;
    own = replies.flatMap(({ ns }) => (ns && delegationIn(ns, zone, zone)) ?? []);
    const names = [delegation, ...own].flatMap(({ hosts }) => hosts);
    const glue = own.flatMap((one) => one.glue);
    replies.push(...(await known.add(names, glue)));
  }
  const lost = known.hosts.filter((host) => !known.servers.some(({ name }) => name === host.name));
  if (!router.recursive) survey.troubles.push(...lost.map((host) => addressless(zone, host)));
  const sets = [delegation, ...own].map(({ hosts }) => hosts.toSorted(compareText));
  // The root's addresses are hints, and no parent's glue.
  if (zone !== ROOT && !router.recursive) survey.remarks.push(...staleGlue(delegation, known.hosts));
  survey.remarks.push(...uniqueBy(sets, String).flatMap((names) => aliasesIn(names, known)));
  const views = await viewsOf(replies, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  const limit = known.overflows && !router.recursive ? tooManyServers(zone) : undefined;
  const answeredSome = replies.some(({ dnskey, soa, cds }) => dnskey ?? soa ?? cds);
  const silence = answeredSome ? partlyAnswered(survey.unreachable(zone)) : survey.unreachable(zone);
  return { apex: whole ? (limit ?? unanswered(views)) : silence, views };
}
