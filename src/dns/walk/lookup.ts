// The records of any name, found by the walk from the root and validated where its zone is signed.
import { isWellFormed, type Question, type WireRecord } from '../../records/message.ts';
import type { Name } from '../../records/name.ts';
import { typeName } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import { answerOf, isRefusal, type Read } from '../answers.ts';
import { type Answer, isStop, type Stop, stopFor } from '../observation.ts';
import { readAnswer } from '../validation/answer.ts';
import { Verifier, vouchersOf, whyUnsigned } from '../validation/verifier.ts';
import type { Chain } from './chain.ts';
import { ADDRESS_TYPES } from './router.ts';

const MOST_ALIASES = 8;

/** A lookup gives no records where the name has none of that type. */
export type LookUp = (question: Question) => Promise<WireRecord[] | Stop>;

async function answerTo(chain: Chain, question: Question): Promise<Answer | Stop> {
  const { name, type } = question;
  const zone = await chain.zoneOf(name);
  if (isStop(zone)) return zone;
  const trust = await zone.trust();
  if (isStop(trust) && trust.status !== 'insecure' && trust.code !== 'no-trust-anchor') return trust;
  const bogus = (why: string): Stop =>
    stopFor('chain-bogus', `The answer for ${name} ${typeName(type)} is bogus: ${why}.`);
  const read: Read<Answer | Stop> = async (outcome) => {
    const message = answerOf(outcome, chain.router.recursive);
    if (isRefusal(message)) return message;
    const answer = readAnswer(message, question, zone.name);
    if (isStop(trust)) return answer;
    for (const rrset of answer.sets) {
      const set = await new Verifier().verify(rrset, () => trust.keys);
      if (set.limit) return set.limit;
      if (vouchersOf(set, chain.now).length === 0) return bogus(whyUnsigned(set, chain.now));
    }
    return answer.fault === undefined ? answer : bogus(`its proof ${answer.fault}`);
  };
  return zone.ask(question, read, (result) => !isStop(result));
}

export async function lookUp(chain: Chain, { name, type }: Question): Promise<WireRecord[] | Stop> {
  for (let owner = name, aliases = 0; aliases <= MOST_ALIASES; aliases++) {
    const answer = await answerTo(chain, { name: owner, type });
    if (isStop(answer)) return answer;
    if (answer.target === undefined)
      return answer.result === 'data' ? (answer.sets[0]?.records.filter(isWellFormed) ?? []) : [];
    owner = answer.target;
  }
  return stopFor('limit-reached', `${name} leads through more than the limit of ${MOST_ALIASES} aliases.`);
}

/** The addresses of a host. IPv4 is first, since many runners have nothing else. */
export async function addressesOf(name: Name, find: LookUp): Promise<string[] | Stop> {
  const found = await Promise.all(ADDRESS_TYPES.map((type) => find({ name, type })));
  const addresses = found.flatMap((one) => (isStop(one) ? [] : one.map(({ rdata }) => formatAddress(rdata)).sort()));
  return addresses.length > 0 ? addresses : (found.find(isStop) ?? []);
}
