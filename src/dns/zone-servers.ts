// Which servers of a zone are asked. apex.ts has what each is asked.
import type { Name } from '../records/name.ts';
import { type Delegation, delegationIn } from './answers.ts';
import { askServer, type Replies, viewsOf } from './apex.ts';
import type { Observation } from './observation.ts';
import type { Survey } from './survey.ts';
import type { Router } from './walk/router.ts';
import { unreachable } from './walk/servers.ts';

/** The zone's own NS set, which resolvers may come to prefer. */
function ownDelegation(all: readonly Replies[], zone: Name): Delegation | undefined {
  return all.map(({ ns }) => ns && delegationIn(ns, ns.answer, zone, zone)).find(Boolean);
}

/** Asks every server that the parent or the zone itself names. */
export async function askApex(
  router: Router,
  delegation: Delegation,
  survey: Survey,
): Promise<Pick<Observation, 'apex' | 'views'>> {
  const { zone } = survey;
  const all: Replies[] = [];
  const askAll = async (these: Delegation): Promise<Observation['apex']> => {
    const { servers, troubles, limit } = await router.allServers(zone, these);
    survey.troubles.push(...troubles);
    const fresh = servers.filter(({ address }) => !all.some(({ server }) => server.address === address));
    all.push(...(await Promise.all(fresh.map((server) => askServer(server, survey, router.recursive)))));
    return limit;
  };
  let limit = await askAll(delegation);
  const own = router.recursive ? undefined : ownDelegation(all, zone);
  if (own) {
    const known = (host: string): boolean =>
      delegation.hosts.includes(host) || all.some(({ server }) => server.name === host);
    limit ??= await askAll({ hosts: own.hosts.filter((host) => !known(host)), glue: own.glue });
  }
  const views = await viewsOf(all, survey);
  const whole = views.some(({ dnskey, soa }) => dnskey && soa);
  return {
    apex: whole
      ? limit
      : unreachable(
          zone,
          survey.troubles.filter((trouble) => trouble.zone === zone),
        ),
    views,
  };
}
