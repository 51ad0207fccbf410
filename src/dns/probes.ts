// The questions beyond the SOA that one server of a zone is asked. Each reply says which others are worth asking.
import { cached } from '../base/lists.ts';
import { isWellFormed, type Message, type Question } from '../records/message.ts';
import { isWithin, labelsOf, type Name, nameToWire, ROOT } from '../records/name.ts';
import { TYPE, typeName } from '../records/types.ts';
import { isFailure, type Outcome, type Server } from '../transport/exchange.ts';
import { answerOf, isRefusal } from './answers.ts';
import type { ApexView, Stop } from './observation.ts';
import type { Survey } from './survey.ts';
import { type Answer, readAnswer } from './validation/answer.ts';
import { type Links, linksOf, provesNoDs } from './validation/denial.ts';
import { partlyAnswered } from './walk/servers.ts';

/** Always the same, so that a recording replays. */
const ABSENT_LABEL = 'dnssec-keyset-probe';
const APEX_TYPES = [TYPE.A, TYPE.AAAA, TYPE.MX, TYPE.TXT];
/** BIND and Unbound follow no more. */
const MOST_ALIASES = 11;

export function describeQuestion({ name, type }: Question): string {
  return `${name} ${typeName(type)}`;
}

function recordsOf({ sets }: Answer): Message['answer'] {
  return sets.flatMap(({ records }) => records).filter(isWellFormed);
}

function isReferral(outcome: Outcome, { name }: Question, zone: Name): boolean {
  if (isFailure(outcome) || outcome.message.authoritative || outcome.message.answer.length > 0) return false;
  const { authority } = outcome.message;
  const isCut = (owner: Name): boolean => owner !== zone && isWithin(owner, zone) && isWithin(name, owner);
  return (
    authority.some(({ type, owner }) => type === TYPE.NS && isCut(owner)) &&
    !authority.some(({ type }) => type === TYPE.SOA)
  );
}

export class Prober {
  private readonly zone: Name;
  private readonly answers = new Map<string, Promise<Answer>>();

  /** The first questions go out at once, beside those for the key set and the SOA. */
  constructor(
    private readonly server: Server,
    private readonly survey: Survey,
    private readonly recursive: boolean,
  ) {
    this.zone = survey.zone;
    for (const name of this.names()) void this.answer({ name, type: TYPE.A });
  }

  private names(): Name[] {
    const names = ['www', ABSENT_LABEL].map((label) => `${label}.${this.zone === ROOT ? '' : this.zone}`);
    return names.filter((name) => nameToWire(name).length <= 255);
  }

  /** The reply alone. A referral is `delegated`, with nothing yet that proves it. */
  private answer(question: Question): Promise<Answer> {
    return cached(this.answers, describeQuestion(question), async (): Promise<Answer> => {
      const outcome = await this.survey.ask(this.server, question.type, question.name);
      if (!this.recursive && isReferral(outcome, question, this.zone))
        return { question, result: 'delegated', sets: [] };
      const message = answerOf(outcome, this.recursive);
      if (isRefusal(message)) return { question, result: 'failed', sets: [], fault: message.detail };
      if (!message.answer.every((record) => record.type === TYPE.RRSIG || isWellFormed(record)))
        return { question, result: 'failed', sets: [], fault: 'a malformed record' };
      return readAnswer(message, question, this.zone);
    });
  }

  /** The zone's own word that the name is at or below a delegation: a DS set, or the proof that there is none. */
  private async delegation(question: Question, referred: boolean): Promise<Answer | undefined> {
    const labels = labelsOf(question.name);
    let last: Answer | undefined;
    for (let index = labels.length - labelsOf(this.zone).length - 1; index >= 0; index--) {
      const name = `${labels.slice(index).join('.')}.`;
      const ds = await this.answer({ name, type: TYPE.DS });
      if (ds.result === 'data' || (ds.result === 'no-data' && provesNoDs(recordsOf(ds), name, this.zone) === 'proven'))
        return { question, result: 'delegated', sets: ds.sets };
      if (ds.result !== 'no-data') break;
      last = ds;
    }
    return referred
      ? { question, result: 'delegated', sets: last?.sets ?? [], fault: last?.fault ?? 'shows no delegation' }
      : undefined;
  }

  private isSigned({ sets }: Answer): boolean {
    return sets[0]?.rrsigs.some(({ signer }) => signer === this.zone) ?? false;
  }

  /** An answer that this zone did not sign may be a child's, and a failure that of the zone to which an alias leads. */
  private async resolve(question: Question): Promise<Answer> {
    const answer = await this.answer(question);
    if (this.isSigned(answer) || question.name === this.zone) return answer;
    if (answer.result === 'failed' && !this.recursive) return answer;
    const alias = answer.result === 'failed' && (await this.answer({ ...question, type: TYPE.CNAME }));
    if (alias && ['data', 'alias'].includes(alias.result) && this.isSigned(alias))
      return { ...alias, question, result: 'alias' };
    return (await this.delegation(question, answer.result === 'delegated')) ?? answer;
  }

  /** With the answers for the names in this zone to which it leads. */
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

  /** A name's addresses, and then a type that it lacks, whose denial must not deny those. No name with data has a CNAME. */
  private async addresses(name: Name, types: number[] = [TYPE.A, TYPE.AAAA, TYPE.CNAME]): Promise<Answer[]> {
    const [type, ...rest] = types;
    const answers = type === undefined ? [] : await this.follow({ name, type });
    return answers[0]?.result === 'data' ? [...answers, ...(await this.addresses(name, rest))] : answers;
  }

  /** The apex's type map says which types to skip, but for A: a server that flattens an alias adds that behind the signer. */
  private async apex(known: readonly Answer[]): Promise<Answer[]> {
    const { zone } = this;
    const mapOf = (answers: readonly Answer[]): ReturnType<Links['typesAt']> =>
      linksOf(answers.flatMap(recordsOf), zone).typesAt(zone);
    const denial = mapOf(known) ? [] : await this.follow({ name: zone, type: TYPE.CNAME });
    const types = APEX_TYPES.filter((type) => type === TYPE.A || (mapOf([...known, ...denial])?.has(type) ?? true));
    return [...denial, ...(await Promise.all(types.map((type) => this.follow({ name: zone, type })))).flat()];
  }

  /** `replies` and `ns` are what the short check got for the apex, which is not asked again. */
  async finish(
    replies: readonly (readonly [number, Message | undefined])[],
    ns: Promise<Message | undefined>,
  ): Promise<Answer[]> {
    const { zone } = this;
    const asked = this.survey.questions ?? [];
    const read = (type: number, message: Message): Answer => readAnswer(message, { name: zone, type }, zone);
    const known = replies.flatMap(([type, message]) => (message ? read(type, message) : []));
    const question = { name: zone, type: TYPE.NS };
    const lost: Answer = { question, result: 'failed', sets: [], fault: 'no usable reply' };
    this.answers.set(
      describeQuestion(question),
      ns.then((message) => (message ? read(TYPE.NS, message) : lost)),
    );
    const found = await Promise.all([
      this.follow(question),
      this.apex(known),
      ...this.names().map((name) => this.addresses(name)),
      ...asked.map((one) => (one.type === TYPE.A ? this.addresses(one.name) : this.follow(one))),
    ]);
    // The CDS and CDNSKEY sets themselves are for the parent, and no resolver needs them.
    found.unshift(known.filter(({ result }) => result !== 'data'));
    const answers = [...new Map(found.flat().map((answer) => [describeQuestion(answer.question), answer])).values()];
    const failed = answers.find(({ result }) => result === 'failed');
    if (failed)
      this.survey.accept(zone, this.server, {
        kind: 'error',
        detail: `${failed.fault ?? ''} to the query for ${describeQuestion(failed.question)}`,
      });
    const given = new Set(asked.map(describeQuestion));
    return answers.map((answer) => ({ ...answer, given: given.has(describeQuestion(answer.question)) }));
  }
}

/** A question that no server answered leaves the verdict open. */
export function unanswered(views: readonly ApexView[]): Stop | undefined {
  const probes = views.flatMap((view) => view.probes ?? []);
  const answered = new Set(
    probes.filter(({ result }) => result !== 'failed').map(({ question }) => describeQuestion(question)),
  );
  const failed = probes.find(({ question }) => !answered.has(describeQuestion(question)));
  return (
    failed &&
    partlyAnswered({
      status: 'indeterminate',
      code: 'unreachable',
      message: `No server gave a usable answer to ${describeQuestion(failed.question)} (${failed.fault ?? ''}).`,
    })
  );
}
