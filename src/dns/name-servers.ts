// What the hosts of a zone's NS sets are, by their own records, and where that is at odds with the delegation.
import { compareText, uniqueBy } from '../base/lists.ts';
import { rrsetOf } from '../records/message.ts';
import { isWithin, type Name } from '../records/name.ts';
import { rdataId, TYPE } from '../records/types.ts';
import type { Server } from '../transport/exchange.ts';
import { answerOf, type Delegation, unlessRefused } from './answers.ts';
import type { Replies } from './apex.ts';
import type { Aliases, StaleGlue } from './observation.ts';
import { ADDRESS_TYPES, type Host, hostIn } from './walk/hosts.ts';
import type { Router } from './walk/router.ts';

const MOST_VERSIONS = 4;

/** One server for each version of the zone, since a forgotten server still gives the addresses of its day. */
export function oneServerPerVersion(all: readonly Replies[], zone: Name): Server[] {
  const versions = all.flatMap(({ server, soa }) =>
    soa ? { server, id: rrsetOf(soa.answer, zone, TYPE.SOA).records.map(rdataId).join() } : [],
  );
  return uniqueBy(versions, ({ id }) => id)
    .slice(0, MOST_VERSIONS)
    .map(({ server }) => server);
}

async function hostOn(server: Server, name: Name, router: Router): Promise<Host> {
  const outcomes = await Promise.all(ADDRESS_TYPES.map((type) => router.askOnce(server, { name, type })));
  const replies = outcomes.map((outcome) => unlessRefused(answerOf(outcome, false)));
  const host = hostIn(name, replies);
  if (host.alias === undefined) return host;
  const { addresses, complete } = await router.findHost(host.alias);
  return { ...host, addresses, complete };
}

/** What each version of the zone says of a host. One within `zone` is asked of `servers`, which saves the walk from the root. */
export async function findVersions(name: Name, zone: Name, servers: Server[], router: Router): Promise<Host[]> {
  const asked = isWithin(name, zone) && !router.recursive ? servers : [];
  const hosts = await Promise.all(asked.map((server) => hostOn(server, name, router)));
  const known = hosts.filter((host) => host.complete || host.addresses.length > 0 || host.alias !== undefined);
  return known.length > 0 ? known : [await router.findHost(name)];
}

/** RFC 2181 §5.4.1: the host's own records outrank glue. An address that only they have is no fault. */
export function staleGlue({ glue }: Delegation, hosts: readonly Host[]): StaleGlue[] {
  const stale = hosts.flatMap(({ name, addresses, complete }) => {
    const given = [...new Set(glue.filter((server) => server.name === name).map(({ address }) => address))];
    return complete && given.some((address) => !addresses.includes(address))
      ? { host: name, glue: given.sort(compareText), own: addresses.toSorted(compareText) }
      : [];
  });
  return uniqueBy(stale, ({ host }) => host);
}

/** The aliases among the `names` of one NS set. `works` says whether a host that is no alias serves the zone. */
export function aliasesIn(names: readonly Name[], hosts: readonly Host[], works: (name: Name) => boolean): Aliases[] {
  const aliases = names.toSorted(compareText).flatMap((name) => {
    const target = hosts.find((host) => host.name === name && host.alias !== undefined)?.alias;
    return target === undefined ? [] : { name, target };
  });
  const others = names.filter((name) => !aliases.some((alias) => alias.name === name));
  return aliases.length > 0 ? [{ hosts: aliases, only: !others.some(works) }] : [];
}
