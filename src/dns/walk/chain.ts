// The walk from the root: the zones above a name, and the name's records, each validated where its zone is signed.
import { cached, once } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import { dsMatches, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import { keysBindFinds } from '../../crypto/public-key.ts';
import { type Dnskey, toDnskey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { isWellFormed, type Message, type Question, rrsetOf, type WireRecord } from '../../records/message.ts';
import { type Name, parentOf, ROOT } from '../../records/name.ts';
import { TYPE, typeName } from '../../records/types.ts';
import { formatAddress } from '../../transport/addresses.ts';
import type { Outcome, Server } from '../../transport/exchange.ts';
import { answerOf, type Delegation, isRefusal, type NsReply, nsReplyOf, type Read } from '../answers.ts';
import { type Answer, BOUNDS, isStop, type Refusal, type Stop, stopFor } from '../observation.ts';
import { readAnswer } from '../validation/answer.ts';
import { answeredDs, type DsAnswer, type DsQuestion, referredDs } from '../validation/delegation-signer.ts';
import type { TrustAnchors } from '../validation/trust-anchors.ts';
import { canVouch, Verifier, vouchersOf, whyUnsigned } from '../validation/verifier.ts';
import { ADDRESS_TYPES, type Router } from './router.ts';
import { askInTurn, inOrder, unreachable } from './servers.ts';

const MOST_ALIASES = 8;

/** A zone's validated keys, or why it has none. */
type Trust = { keys: Dnskey[] } | Stop;

function broken(message: string, remedy?: string): Stop {
  return stopFor('chain-bogus', `The chain of trust breaks above this zone. ${message}`, remedy);
}

function unsigned(message: string): Stop {
  return stopFor('chain-insecure', `${message}, so resolvers validate nothing below it.`);
}

/** The zone above a delegated one, with its reply to the NS query. */
interface Above {
  zone: Ancestor;
  referral: Message;
}

/** A zone above the one being checked. Its parts are found on first use, so routing never waits for validation. */
export class Ancestor {
  readonly allServers = once(() => this.chain.router.allServers(this.name, this.delegation));
  /** The zone's keys, from the first server on which they validate. */
  readonly trust = once(() => {
    const isGood = (trust: Trust): boolean => !isStop(trust) || trust.status === 'insecure';
    return this.ask({ name: this.name, type: TYPE.DNSKEY }, (outcome) => this.keysIn(outcome), isGood);
  });
  private readonly dsSet = once(() => Promise.resolve(this.chain.anchors?.get(this.name) ?? this.findDs()));
  private readonly verifier = new Verifier();
  private readonly byServer = new Map<string, Promise<Trust | Refusal>>();

  constructor(
    private readonly chain: Chain,
    readonly name: Name,
    private readonly delegation: Delegation,
    private readonly above?: Above,
  ) {
    // The DS set and the keys are asked for now, so that their queries travel beside those of the walk.
    if (chain.anchors) void Promise.all([this.dsSet(), this.trust()]);
  }

  get depth(): number {
    return this.above ? this.above.zone.depth + 1 : 0;
  }

  trustOn(server: Server): Promise<Trust | Refusal> {
    return cached(this.byServer, server.address, async () =>
      this.keysIn(await this.chain.router.askOnce(server, { name: this.name, type: TYPE.DNSKEY })),
    );
  }

  /** Asks the zone's servers as a resolver does: one good answer is enough, and a bad one sends it to the next server. */
  async ask<T extends object>(question: Question, read: Read<T>, isGood: (result: T) => boolean): Promise<T | Stop> {
    const { router } = this.chain;
    const askOne = (server: Server): Promise<T | Refusal> => router.askOnce(server, question).then(read);
    const glued = inOrder((router.recursive ? router.root : this.delegation).glue).slice(0, BOUNDS.addresses);
    const first = await askInTurn(glued, askOne, isGood);
    if (first.result && isGood(first.result)) return first.result;
    const all = await this.allServers();
    const glueless = all.servers.filter(({ address }) => !glued.some((server) => server.address === address));
    const second = await askInTurn(glueless, askOne, isGood);
    const troubles = [...first.troubles, ...second.troubles, ...all.troubles];
    return second.result ?? first.result ?? unreachable(this.name, troubles);
  }

  /** What it takes to validate this zone's answers about the DS set of `name`. */
  async dsQuestion(name: Name, verifier: Verifier): Promise<DsQuestion | Stop> {
    const trust = await this.trust();
    const { now, router } = this.chain;
    return isStop(trust) ? trust : { name, parent: this.name, ...trust, now, verifier, recursive: router.recursive };
  }

  private async findDs(): Promise<Ds[] | Stop> {
    if (!this.above) return stopFor('no-trust-anchor', 'No trust anchor is at or above this zone.');
    const [dsSet, aliased] = await Promise.all([this.dsFrom(this.above), this.aliased()]);
    return aliased ?? dsSet;
  }

  /** BIND reaches nothing below a zone whose name servers are all aliases. Those are sought only where there is no glue. */
  private async aliased(): Promise<Stop | undefined> {
    const { name, chain, delegation } = this;
    if (delegation.glue.length > 0 || chain.router.recursive) return undefined;
    const hosts = delegation.hosts.slice(0, BOUNDS.nameServers).map((host) => chain.router.findHost(host));
    if ((await Promise.all(hosts)).some(({ alias }) => alias === undefined)) return undefined;
    return broken(`Every name server of ${name} is a CNAME, which BIND does not follow.`, "Tell that zone's operator.");
  }

  private async dsFrom({ zone: parent, referral }: Above): Promise<Ds[] | Stop> {
    const { name } = this;
    const asked = await parent.dsQuestion(name, new Verifier());
    if (isStop(asked)) return asked;
    const read: Read<DsAnswer> = (outcome) => answeredDs(outcome, referral, asked);
    const referred = await referredDs(referral, asked);
    const isValid = ({ stop }: DsAnswer): boolean => !stop;
    const answer = referred && isValid(referred) ? referred : await parent.ask({ name, type: TYPE.DS }, read, isValid);
    if (isStop(answer)) return answer;
    const { ds, stop } = answer;
    if (stop) return stop.code === 'limit-reached' ? stop : broken(stop.message, stop.remedy);
    return ds.length > 0 ? ds : unsigned(`${parent.name} has no DS for ${name}`);
  }

  private async keysIn(outcome: Outcome): Promise<Trust | Refusal> {
    const { name, chain } = this;
    const dsSet = await this.dsSet();
    if (isStop(dsSet)) return dsSet;
    const usable = usableDs(dsSet);
    if (usable.length === 0) return unsigned(`${name} has only DS records that resolvers do not support`);
    const message = answerOf(outcome, chain.router.recursive);
    if (isRefusal(message)) return message;
    const anchored = (key: Dnskey): boolean => usable.some((ds) => dsMatches(ds, key));
    const rrset = rrsetOf(message.answer, name, TYPE.DNSKEY);
    const set = await this.verifier.verify(rrset, (keys) => keys.filter(anchored), toDnskey);
    if (set.limit) return set.limit;
    if (vouchersOf(set, chain.now).length > 0) return { keys: keysBindFinds(set.records).filter(canVouch) };
    if (!set.records.some(anchored)) {
      const source = `The ${chain.anchors?.has(name) ? 'trust anchor' : 'DS set'} of ${name} is for ${namedApart(usable, set.records)}`;
      return broken(`${source}, and matches none of its keys (${namedApart(set.records, usable)}).`);
    }
    const signatures = set.signatures.filter(({ result }) => result !== 'no-key');
    return broken(`The DNSKEY set of ${name} is bogus: ${whyUnsigned({ signatures }, chain.now)}.`);
  }
}

/** Each ancestor is found and validated once for all the zones below it. */
export class Chain {
  private readonly zones = new Map<Name, Promise<Ancestor | Stop>>();

  /** Without `anchors`, nothing is validated. */
  constructor(
    readonly router: Router,
    readonly anchors: TrustAnchors | undefined,
    readonly now: Time,
  ) {}

  /** The zone that holds `name`. The walk takes one label at a time, since a parent may share its child's servers. */
  zoneOf(name: Name): Promise<Ancestor | Stop> {
    return cached(this.zones, name, async () => {
      if (name === ROOT) return new Ancestor(this, ROOT, this.router.root);
      const parent = await this.zoneOf(parentOf(name));
      if (isStop(parent)) return parent;
      const read: Read<NsReply> = (outcome) => nsReplyOf(outcome, name, parent.name, this.router.recursive);
      const reply = await parent.ask({ name, type: TYPE.NS }, read, () => true);
      if (isStop(reply)) return reply;
      const { delegation, message: referral } = reply;
      if (!delegation) return this.anchors?.has(name) ? broken(`${name} has a trust anchor, but is no zone.`) : parent;
      if (parent.depth + 1 < BOUNDS.referrals) return new Ancestor(this, name, delegation, { zone: parent, referral });
      const message = `The way to this zone takes more than the limit of ${BOUNDS.referrals} referrals.`;
      return stopFor('limit-reached', message);
    });
  }
}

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
