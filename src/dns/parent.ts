import { groupBy, uniqueBy } from '../base/lists.ts';
import { isWellFormed, type Message, RCODE } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { NXNAME, rdataId, TYPE } from '../records/types.ts';
import type { Outcome, Server } from '../transport/exchange.ts';
import { type Delegation, isRefusal, lame, type Step, stepOf } from './answers.ts';
import { isStop, type ParentView, type Refusal, type Stop } from './observation.ts';
import type { Survey } from './survey.ts';
import { answeredDs, type DsAnswer, type DsQuestion, referredDs } from './validation/delegation-signer.ts';
import { isCompact, linksOf } from './validation/denial.ts';
import type { Ancestor, Chain } from './walk/chain.ts';
import { unreachable } from './walk/servers.ts';

/** One of the parent's servers, and what it says of the zone's name. */
export interface Referral {
  server: Server;
  step: Step;
  /** A resolver never refers, so its DS query is already on its way. */
  dsOutcome: Promise<Outcome> | undefined;
}

export interface Referrals {
  referrals: Referral[];
  /** All the name servers that any of them gave. */
  delegation: Delegation;
}

function notAZone(zone: Name, parent: Name, { rcode, authority }: Message): Stop {
  const denials = authority.filter(isWellFormed);
  const stop = (message: string): Stop => ({
    status: 'indeterminate',
    code: 'not-a-zone',
    message,
    remedy: `Check the spelling, and give the name of the zone itself. If the zone is new, add its NS set to ${parent}`,
  });
  if (rcode === RCODE.NXDOMAIN || linksOf(denials, parent).typesAt(zone)?.has(NXNAME))
    return stop(`${zone} does not exist in ${parent}`);
  // Without NXNAME, a compact denial is the same for a name that exists and one that does not.
  return denials.some(isCompact)
    ? stop(`${zone} is not a zone of its own: ${parent} has no NS set for it.`)
    : stop(`${zone} is not a zone of its own: it is a name in ${parent}`);
}

/** Asks every server of the parent for the delegation. */
export async function askParent({ router }: Chain, parent: Ancestor, survey: Survey): Promise<Referrals | Stop> {
  const { zone } = survey;
  const { servers, troubles, limit } = await parent.allServers();
  if (limit) return limit;
  survey.troubles.push(...troubles);
  const asked = await Promise.all(
    servers.map(async (server) => {
      const dsOutcome = router.recursive ? survey.ask(server, TYPE.DS) : undefined;
      return {
        server,
        dsOutcome,
        step: stepOf(await survey.ask(server, TYPE.NS), zone, parent.name, router.recursive),
      };
    }),
  );
  const answers = asked.filter((one): one is Referral => survey.accept(parent.name, one.server, one.step));
  const referrals = answers.filter(({ step }) => step.delegation);
  if (!answers[0]) return unreachable(router.recursive ? zone : parent.name, survey.troubles);
  if (referrals.length === 0) return notAZone(zone, parent.name, answers[0].step.message);
  for (const { server, step } of answers)
    if (!step.delegation) survey.accept(parent.name, server, lame(`it has no delegation for ${zone}`));
  const delegations = referrals.flatMap(({ step }) => step.delegation ?? []);
  return {
    referrals,
    delegation: {
      hosts: uniqueBy(
        delegations.flatMap(({ hosts }) => hosts),
        String,
      ),
      glue: delegations.flatMap(({ glue }) => glue),
    },
  };
}

async function dsFrom(
  { server, step, dsOutcome }: Referral,
  question: DsQuestion,
  survey: Survey,
): Promise<DsAnswer | Refusal> {
  const referred = await referredDs(step.message, question);
  if (referred) return referred;
  return answeredDs(await (dsOutcome ?? survey.ask(server, TYPE.DS)), step.message, question, dsOutcome !== undefined);
}

/** The validated DS set on each server, with the servers that agree taken together. */
export async function parentViews(
  { now }: Chain,
  parent: Ancestor,
  referrals: readonly Referral[],
  survey: Survey,
): Promise<ParentView[] | Stop> {
  const trust = await parent.trust();
  if (isStop(trust)) return trust;
  const question = { name: survey.zone, parent: parent.name, keys: trust.keys, now, verifier: survey.verifier };
  const asked = await Promise.all(
    referrals.map(async (referral) => {
      const { server } = referral;
      const [answer, keys] = await Promise.all([dsFrom(referral, question, survey), parent.trustOn(server)]);
      // A resolver may take the parent's keys from this server too.
      return {
        server,
        answer:
          survey.accept(parent.name, server, keys) && isStop(keys) && !isRefusal(answer)
            ? { ...answer, stop: keys }
            : answer,
      };
    }),
  );
  const answers = asked.flatMap(({ server, answer }) =>
    survey.accept(parent.name, server, answer) ? [{ server, answer }] : [],
  );
  if (answers.length === 0)
    return unreachable(
      parent.name,
      survey.troubles.filter(({ zone }) => zone === parent.name),
    );
  const groups = groupBy(answers, ({ answer }) => JSON.stringify([answer.stop?.message, answer.ds.map(rdataId)]));
  return [...groups.values()].map((group) => ({ ...group[0].answer, servers: group.map(({ server }) => server) }));
}
