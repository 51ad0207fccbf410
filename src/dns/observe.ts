// A zone as its parent's servers give it: the delegation, the DS set, and then what the servers that they name say.
import { cached } from '../base/lists.ts';
import { isWellFormed, type Message, type Question, RCODE } from '../records/message.ts';
import { type Name, parentOf, ROOT } from '../records/name.ts';
import { NXNAME, rdataId, TYPE } from '../records/types.ts';
import type { Outcome, Server } from '../transport/exchange.ts';
import { type Delegation, isRefusal, lame, nsReplyOf } from './answers.ts';
import { givenView, isStop, type Observation, type ParentView, type Stop, stopFor, UNOBSERVED } from './observation.ts';
import { Survey } from './survey.ts';
import { answeredDs, referredDs } from './validation/delegation-signer.ts';
import { isCompact, linksOf } from './validation/denial.ts';
import type { Ancestor, Chain } from './walk/chain.ts';
import { partlyAnswered, unreachable } from './walk/servers.ts';
import { askApex } from './zone-servers.ts';

/** What one of the parent's servers says of a zone that it delegates. */
interface Referral {
  server: Server;
  message: Message;
  delegation: Delegation;
  /** A resolver never refers, so its DS query is already on its way. */
  dsOutcome: Promise<Outcome> | undefined;
}

function whyNotAZone(zone: Name, parent: Name, { rcode, authority }: Message): string {
  const denials = authority.filter(isWellFormed);
  if (rcode === RCODE.NXDOMAIN || linksOf(denials, parent).typesAt(zone)?.has(NXNAME))
    return `${zone} does not exist in ${parent}`;
  // Without NXNAME, a compact denial is the same for a name that exists and one that does not.
  return denials.some(isCompact)
    ? `${zone} is not a zone of its own: ${parent} has no NS set for it.`
    : `${zone} is not a zone of its own: it is a name in ${parent}`;
}

/** Asks every server of the parent for the delegation. */
async function referralsFrom(parent: Ancestor, survey: Survey): Promise<Referral[] | Stop> {
  const { zone, router } = survey;
  const { servers, troubles, limit } = await parent.allServers();
  if (limit) return limit;
  survey.troubles.push(...troubles);
  const asked = servers.map(async (server) => {
    const dsOutcome = router.recursive ? survey.ask(server, TYPE.DS) : undefined;
    const reply = nsReplyOf(await survey.ask(server, TYPE.NS), zone, parent.name, router.recursive);
    return { server, dsOutcome, reply };
  });
  const referrals: Referral[] = [];
  let denial: Message | undefined;
  for (const { server, dsOutcome, reply } of await Promise.all(asked)) {
    if (isRefusal(reply)) survey.note(parent.name, server, reply);
    else if (reply.delegation) referrals.push({ server, dsOutcome, ...reply, delegation: reply.delegation });
    else {
      denial ??= reply.message;
      survey.note(parent.name, server, lame(`it has no delegation for ${zone}`));
    }
  }
  if (referrals.length > 0) return referrals;
  if (!denial) return unreachable(router.recursive ? zone : parent.name, survey.troubles);
  const remedy = `Check the spelling, and give the name of the zone itself. If the zone is new, add its NS set to ${parent.name}`;
  return stopFor('not-a-zone', whyNotAZone(zone, parent.name, denial), remedy);
}

/** The validated DS set on each server, with the servers that agree taken together. */
async function parentViews(parent: Ancestor, referrals: Referral[], survey: Survey): Promise<ParentView[] | Stop> {
  const question = await parent.dsQuestion(survey.zone, survey.verifier);
  if (isStop(question)) return question;
  const asked = referrals.map(async ({ server, message, dsOutcome }) => {
    const trust = parent.trustOn(server);
    const answer =
      (await referredDs(message, question)) ??
      (await answeredDs(await (dsOutcome ?? survey.ask(server, TYPE.DS)), message, question));
    const keys = await trust;
    if (isRefusal(keys)) survey.note(parent.name, server, keys);
    return { server, answer, keys };
  });
  const views = new Map<string, ParentView>();
  for (const { server, answer, keys } of await Promise.all(asked)) {
    if (isRefusal(answer)) {
      survey.note(parent.name, server, answer);
      continue;
    }
    // A resolver may take the parent's keys from this server too, so a fault in those counts against its DS set.
    const stop = isStop(keys) ? keys : answer.stop;
    const id = JSON.stringify([stop?.message, answer.ds.map(rdataId)]);
    cached(views, id, () => ({ ...answer, stop, servers: [] })).servers.push(server);
  }
  return views.size > 0 ? [...views.values()] : survey.unreachable(parent.name);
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
  const referrals = await referralsFrom(parent, survey);
  if (isStop(referrals)) return { ...UNOBSERVED, parent: parent.name, chain: referrals, apex: referrals };
  // Every name server that any of the parent's servers gave is asked.
  const hosts = [...new Set(referrals.flatMap(({ delegation }) => delegation.hosts))];
  const glue = referrals.flatMap(({ delegation }) => delegation.glue);
  const [parents, apex] = await Promise.all([
    anchors && !anchor ? parentViews(parent, referrals, survey) : [],
    askApex({ hosts, glue }, survey),
  ]);
  return finish(parent.name, parents, apex);
}
