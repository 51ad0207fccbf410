// What each server of the parent says of a zone: its delegation, and its DS set.
import { cached } from '../base/lists.ts';
import type { Time } from '../base/time.ts';
import { isWellFormed, type Message, RCODE } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { NXNAME, rdataId, TYPE } from '../records/types.ts';
import type { Outcome, Server } from '../transport/exchange.ts';
import { type Delegation, isRefusal, lame, nsReplyOf } from './answers.ts';
import { isStop, type ParentView, type Refusal, type Stop, stopFor } from './observation.ts';
import type { Survey } from './survey.ts';
import { answeredDs, type DsAnswer, referredDs } from './validation/delegation-signer.ts';
import { isCompact, linksOf } from './validation/denial.ts';
import type { Ancestor } from './walk/chain.ts';
import { unreachable } from './walk/servers.ts';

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
export async function askParent(parent: Ancestor, survey: Survey): Promise<Referral[] | Stop> {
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

/** All the name servers that any of the parent's servers gave. */
export function jointDelegation(referrals: readonly Referral[]): Delegation {
  const hosts = new Set(referrals.flatMap(({ delegation }) => delegation.hosts));
  return { hosts: [...hosts], glue: referrals.flatMap(({ delegation }) => delegation.glue) };
}

/** The validated DS set on each server, with the servers that agree taken together. */
export async function parentViews(
  parent: Ancestor,
  referrals: Referral[],
  survey: Survey,
  now: Time,
): Promise<ParentView[] | Stop> {
  const trust = await parent.trust();
  if (isStop(trust)) return trust;
  const { zone, verifier, router } = survey;
  const question = { name: zone, parent: parent.name, keys: trust.keys, now, verifier, recursive: router.recursive };
  const dsFrom = async ({ server, message, dsOutcome }: Referral): Promise<DsAnswer | Refusal> =>
    (await referredDs(message, question)) ??
    answeredDs(await (dsOutcome ?? survey.ask(server, TYPE.DS)), message, question);
  const asked = referrals.map(async (referral) => {
    const [answer, keys] = await Promise.all([dsFrom(referral), parent.trustOn(referral.server)]);
    if (isRefusal(keys)) survey.note(parent.name, referral.server, keys);
    return { server: referral.server, answer, keys };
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
