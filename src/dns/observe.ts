import type { Ds } from '../records/ds.ts';
import type { Question } from '../records/message.ts';
import { type Name, parentOf, ROOT } from '../records/name.ts';
import { isStop, type Observation, type ParentView, type Stop, stopFor, USUAL_DS_TTL } from './observation.ts';
import { askParent, jointDelegation, parentViews } from './parent.ts';
import { Survey } from './survey.ts';
import type { Chain } from './walk/chain.ts';
import { partlyAnswered } from './walk/servers.ts';
import { askApex } from './zone-servers.ts';

export const UNOBSERVED: Observation = {
  parent: '',
  chain: undefined,
  apex: undefined,
  parents: [],
  views: [],
  troubles: [],
  malformed: [],
};

/** The view of DS records that no server gave, and that are taken on trust. */
export function givenView(ds: Ds[]): ParentView {
  return { servers: [], ds, ttl: ds[0]?.ttl ?? USUAL_DS_TTL };
}

/** Asks the DNS all that the verdict on `zone` needs. A trust anchor for the zone itself stands for its DS set. */
export async function observe(chain: Chain, zone: Name, questions?: readonly Question[]): Promise<Observation> {
  const { router, anchors } = chain;
  const survey = new Survey(zone, router, questions);
  const anchor = anchors?.get(zone);
  const finish = (parent: string, parents: ParentView[] | Stop, apex: Partial<Observation>): Observation => {
    const seen = { ...UNOBSERVED, ...apex, ...survey.faults(), parent };
    if (anchor) return { ...seen, parent: 'The trust anchor', parents: [givenView(anchor)] };
    return isStop(parents) ? { ...seen, chain: partlyAnswered(parents) } : { ...seen, parents };
  };
  if (zone === ROOT) {
    const parents = anchors ? stopFor('no-trust-anchor', 'There is no trust anchor for the root.') : [];
    return finish(ROOT, parents, await askApex(router.root, survey));
  }
  const parent = await chain.zoneOf(parentOf(zone));
  if (isStop(parent)) return { ...UNOBSERVED, chain: parent, apex: parent };
  const referrals = await askParent(parent, survey);
  if (isStop(referrals)) return { ...UNOBSERVED, parent: parent.name, chain: referrals, apex: referrals };
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(parent, referrals, survey, chain.now) : [],
    askApex(jointDelegation(referrals), survey),
  ]);
  return finish(parent.name, parents, apex);
}
