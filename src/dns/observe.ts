import type { Ds } from '../records/ds.ts';
import type { Question } from '../records/message.ts';
import { type Name, parentOf, ROOT } from '../records/name.ts';
import { isStop, type Observation, type ParentView, type Stop, USUAL_DS_TTL } from './observation.ts';
import { askParent, parentViews } from './parent.ts';
import { unanswered } from './probes.ts';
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

/** DS records that are taken on trust. */
export function givenView(ds: Ds[]): ParentView {
  return { servers: [], ds, ttl: ds[0]?.ttl ?? USUAL_DS_TTL };
}

/** Asks the DNS all that the verdict on `zone` needs. A trust anchor for the zone itself stands for its DS set. */
export async function observe(chain: Chain, zone: Name, questions?: readonly Question[]): Promise<Observation> {
  const { router, anchors } = chain;
  const survey = new Survey(zone, router.exchange, questions);
  const anchor = anchors?.get(zone);
  const finish = (parent: string, parents: ParentView[] | Stop, apex: Partial<Observation>): Observation => ({
    ...UNOBSERVED,
    ...apex,
    apex: apex.apex ?? unanswered(apex.views ?? []),
    ...survey.faults(),
    ...(anchor
      ? { parent: 'The trust anchor', parents: [givenView(anchor)] }
      : isStop(parents)
        ? { parent, chain: partlyAnswered(parents) }
        : { parent, parents }),
  });
  if (zone === ROOT) {
    const unanchored: Stop = {
      status: 'indeterminate',
      code: 'no-trust-anchor',
      message: 'There is no trust anchor for the root.',
    };
    return finish(ROOT, anchors ? unanchored : [], await askApex(router, router.root, survey));
  }
  const parent = await chain.zoneOf(parentOf(zone));
  if (isStop(parent)) return { ...UNOBSERVED, chain: parent, apex: parent };
  const found = await askParent(chain, parent, survey);
  if (isStop(found)) return { ...UNOBSERVED, parent: parent.name, chain: found, apex: found };
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(chain, parent, found.referrals, survey) : [],
    askApex(router, found.delegation, survey),
  ]);
  return finish(parent.name, parents, apex);
}
