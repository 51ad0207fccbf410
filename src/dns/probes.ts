// The questions beyond the SOA that one server of a zone is asked. Each reply says which others are worth asking.
import { cached, groupBy } from '../base/lists.ts';
import { isWellFormed, type Message, type Question } from '../records/message.ts';
import { isWithin, type Name, namesDownTo, nameToWire, ROOT } from '../records/name.ts';
import { TYPE, typeName } from '../records/types.ts';
import { isFailure, type Server } from '../transport/exchange.ts';
import { answerOf, isRefusal } from './answers.ts';
import { type Answer, type ApexView, type Stop, stopFor } from './observation.ts';
import type { Survey } from './survey.ts';
import { readAnswer } from './validation/answer.ts';
import { linksOf, provesNoDs } from './validation/denial.ts';
import { partlyAnswered } from './walk/servers.ts';

/** The label that no zone should have is always the same, so that a recording replays. */
const ABSENT_LABEL = 'dnssec-keyset-probe';
const APEX_TYPES = [TYPE.A, TYPE.AAAA, TYPE.MX, TYPE.TXT];
/** BIND and Unbound follow no more aliases than this. */
const MOST_ALIASES = 11;

export function describeQuestion({ name, type }: Question): string {
  return `${name} ${typeName(type)}`;
}

function recordsOf({ sets }: Answer): Message['answer'] {
  return sets.flatMap(({ records }) => records).filter(isWellFormed);
}

function refersToChild({ authoritative, answer, authority }: Message, name: Name, zone: Name): boolean {
  if (authoritative || answer.length > 0 || authority.some(({ type }) => type === TYPE.SOA)) return false;
  return authority.some(
    ({ type, owner }) => type === TYPE.NS && owner !== zone && isWithin(owner, zone) && isWithin(name, owner),
  );
}

function failed(question: Question, fault: string): Answer {
  return { question, result: 'failed', sets: [], fault };
}

export class Prober {
  private readonly zone: Name;
  private readonly answers = new Map<string, Promise<Answer>>();

  /** The first questions go out at once, beside those for the key set and the SOA. */
  constructor(
    private readonly server: Server,
    private readonly survey: Survey,
  ) {
    this.zone = survey.zone;
    for (const name of this.names()) void this.answer({ name, type: TYPE.A });
  }

  private names(): Name[] {
    const names = ['www', ABSENT_LABEL].map((label) => `${label}.${this.zone === ROOT ? '' : this.zone}`);
    return names.filter((name) => nameToWire(name).length <= 255);
  }

  /** What the reply alone says. A referral counts as `delegated` here, with nothing yet that proves it. */
  private answer(question: Question): Promise<Answer> {
    return cached(this.answers, describeQuestion(question), async (): Promise<Answer> => {
      const outcome = await this.survey.ask(this.server, question.type, question.name);
      const { recursive } = this.survey.router;
      if (!recursive && !isFailure(outcome) && refersToChild(outcome.message, question.name, this.zone))
        return { question, result: 'delegated', sets: [] };
      const message = answerOf(outcome, recursive);
      if (isRefusal(message)) return failed(question, message.detail);
      if (!message.answer.every((record) => record.type === TYPE.RRSIG || isWellFormed(record)))
        return failed(question, 'a malformed record');
      return readAnswer(message, question, this.zone);
    });
  }

  /** Seeks the zone's own proof that the name is at or below a delegation: a DS set, or the denial of one. */
  private async delegation(question: Question, referred: boolean): Promise<Answer | undefined> {
    let last: Answer | undefined;
    for (const name of namesDownTo(question.name, this.zone)) {
      const ds = await this.answer({ name, type: TYPE.DS });
      if (ds.result === 'data' || (ds.result === 'no-data' && provesNoDs(recordsOf(ds), name, this.zone)))
        return { question, result: 'delegated', sets: ds.sets };
      if (ds.result !== 'no-data') break;
      last = ds;
    }
    if (!referred) return undefined;
    return { question, result: 'delegated', sets: last?.sets ?? [], fault: last?.fault ?? 'shows no delegation' };
  }

  private isSigned({ sets }: Answer): boolean {
    return sets[0]?.rrsigs.some(({ signer }) => signer === this.zone) ?? false;
  }

  /** An answer that this zone did not sign may be a child's, and a failure that of the zone to which an alias leads. */
  private async resolve(question: Question): Promise<Answer> {
    const answer = await this.answer(question);
    if (this.isSigned(answer) || question.name === this.zone) return answer;
    if (answer.result === 'failed' && !this.survey.router.recursive) return answer;
    const alias = answer.result === 'failed' && (await this.answer({ ...question, type: TYPE.CNAME }));
    if (alias && ['data', 'alias'].includes(alias.result) && this.isSigned(alias))
      return { ...alias, question, result: 'alias' };
    return (await this.delegation(question, answer.result === 'delegated')) ?? answer;
  }

  /** The answer to a question, and then those for the names in this zone to which its aliases lead. */
  private async follow(question: Question, path: Name[] = []): Promise<Answer[]> {
    const answer = await this.resolve(question);
    const { target } = answer;
    if (target === undefined || !isWithin(target, this.zone) || (target === this.zone && question.type === TYPE.DS))
      return [answer];
    const seen = [...path, question.name];
    if (!seen.includes(target) && seen.length <= MOST_ALIASES)
      return [answer, ...(await this.follow({ ...question, name: target }, seen))];
    return [{ ...answer, result: 'failed', fault: `aliases that loop, or are more than ${MOST_ALIASES}` }];
  }

  /** Asks for a name's addresses, and then for a type that it must lack, whose denial must not deny those. */
  private async addresses(name: Name): Promise<Answer[]> {
    const all: Answer[] = [];
    for (const type of [TYPE.A, TYPE.AAAA, TYPE.CNAME]) {
      const answers = await this.follow({ name, type });
      all.push(...answers);
      if (answers[0]?.result !== 'data') break;
    }
    return all;
  }

  /** The apex's type map says which types to skip, but for A: a server that flattens an alias adds that behind the signer. */
  private async apex(known: readonly Answer[]): Promise<Answer[]> {
    const { zone } = this;
    const mapOf = (answers: readonly Answer[]): Set<number> | undefined =>
      linksOf(answers.flatMap(recordsOf), zone).typesAt(zone);
    const denial = mapOf(known) ? [] : await this.follow({ name: zone, type: TYPE.CNAME });
    const types = APEX_TYPES.filter((type) => type === TYPE.A || (mapOf([...known, ...denial])?.has(type) ?? true));
    return [...denial, ...(await Promise.all(types.map((type) => this.follow({ name: zone, type })))).flat()];
  }

  /** The arguments are the replies that the short check got for the apex, which is not asked again. */
  async finish(ns: Promise<Message | undefined>, cds?: Message, cdnskey?: Message): Promise<Answer[]> {
    const { zone } = this;
    const asked = this.survey.questions ?? [];
    const read = (type: number, message?: Message): Answer | undefined =>
      message && readAnswer(message, { name: zone, type }, zone);
    const known = [read(TYPE.CDS, cds), read(TYPE.CDNSKEY, cdnskey)].filter((answer) => answer !== undefined);
    const question = { name: zone, type: TYPE.NS };
    const nsAnswer = ns.then((message) => read(TYPE.NS, message) ?? failed(question, 'no usable reply'));
    this.answers.set(describeQuestion(question), nsAnswer);
    const found = await Promise.all([
      this.follow(question),
      this.apex(known),
      ...this.names().map((name) => this.addresses(name)),
      ...asked.map((one) => (one.type === TYPE.A ? this.addresses(one.name) : this.follow(one))),
    ]);
    // The CDS and CDNSKEY sets themselves are for the parent, and no resolver needs them.
    found.unshift(known.filter(({ result }) => result !== 'data'));
    const answers = [...new Map(found.flat().map((answer) => [describeQuestion(answer.question), answer])).values()];
    const lost = answers.find(({ result }) => result === 'failed');
    if (lost) {
      const detail = `${lost.fault ?? ''} to the query for ${describeQuestion(lost.question)}`;
      this.survey.note(zone, this.server, { kind: 'error', detail });
    }
    const given = new Set(asked.map(describeQuestion));
    return answers.map((answer) => ({ ...answer, given: given.has(describeQuestion(answer.question)) }));
  }
}

/** A question that no server answered leaves the verdict open. */
export function unanswered(views: readonly ApexView[]): Stop | undefined {
  const probes = views.flatMap((view) => view.probes ?? []);
  const byQuestion = groupBy(probes, ({ question }) => describeQuestion(question));
  const lost = [...byQuestion.values()].find((group) => group.every(({ result }) => result === 'failed'))?.at(0);
  if (!lost) return undefined;
  const message = `No server gave a usable answer to ${describeQuestion(lost.question)} (${lost.fault ?? ''}).`;
  return partlyAnswered(stopFor('unreachable', message));
}
