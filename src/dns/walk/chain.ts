import { cached } from '../../base/lists.ts';
import type { Time } from '../../base/time.ts';
import { dsMatches, usableDs } from '../../crypto/digests.ts';
import { namedApart } from '../../crypto/naming.ts';
import { keysBindFinds } from '../../crypto/public-key.ts';
import { type Dnskey, toDnskey } from '../../records/dnskey.ts';
import type { Ds } from '../../records/ds.ts';
import { type Message, type Question, rrsetOf } from '../../records/message.ts';
import { type Name, parentOf, ROOT } from '../../records/name.ts';
import { TYPE } from '../../records/types.ts';
import type { Outcome, Server } from '../../transport/exchange.ts';
import { answerOf, type Delegation, isRefusal, type NsReply, nsReplyOf } from '../answers.ts';
import { BOUNDS, isStop, type Refusal, type Stop, stopFor } from '../observation.ts';
import { answeredDs, type DsAnswer, referredDs } from '../validation/delegation-signer.ts';
import type { TrustAnchors } from '../validation/trust-anchors.ts';
import { canVouch, Verifier, vouchersOf, whyUnsigned } from '../validation/verifier.ts';
import type { Router, ServerList } from './router.ts';
import { askInTurn, unreachable } from './servers.ts';

/** A zone's validated keys, or why it has none. */
type Trust = { keys: Dnskey[] } | Stop;

/** A zone above the one being checked. Its parts are found on first use, so routing never waits for validation. */
export interface Ancestor {
  name: Name;
  depth: number;
  delegation: Delegation;
  allServers(): Promise<ServerList>;
  /** The zone's keys, from the first server on which they validate. */
  trust(): Promise<Trust>;
  trustOn(server: Server): Promise<Trust | Refusal>;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

function broken(message: string, remedy?: string): Stop {
  return stopFor('chain-bogus', `The chain of trust breaks above this zone. ${message}`, remedy);
}

function unsigned(message: string): Stop {
  return stopFor('chain-insecure', `${message}, so resolvers validate nothing below it.`);
}

const UNANCHORED = stopFor('no-trust-anchor', 'No trust anchor is at or above this zone.');

/** The walk from the root. Each ancestor is found and validated once for all the zones below it. */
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
      if (name === ROOT) return this.ancestor(ROOT, 0, this.router.root, () => Promise.resolve(UNANCHORED));
      const parent = await this.zoneOf(parentOf(name));
      if (isStop(parent)) return parent;
      const read = (outcome: Outcome): NsReply | Refusal =>
        nsReplyOf(outcome, name, parent.name, this.router.recursive);
      const reply = await this.ask(parent, { name, type: TYPE.NS }, read);
      if (isStop(reply)) return reply;
      const { delegation, message } = reply;
      if (!delegation) return this.anchors?.has(name) ? broken(`${name} has a trust anchor, but is no zone.`) : parent;
      if (parent.depth + 1 >= BOUNDS.referrals)
        return stopFor(
          'limit-reached',
          `The way to this zone takes more than the limit of ${BOUNDS.referrals} referrals.`,
        );
      return this.ancestor(name, parent.depth + 1, delegation, async () => {
        const [dsSet, aliased] = await Promise.all([this.dsOf(name, parent, message), this.aliased(name, delegation)]);
        return aliased ?? dsSet;
      });
    });
  }

  /** BIND reaches nothing below a zone whose name servers are all aliases. Those are sought only where there is no glue. */
  private async aliased(zone: Name, { hosts, glue }: Delegation): Promise<Stop | undefined> {
    if (glue.length > 0 || this.router.recursive) return undefined;
    const found = await Promise.all(hosts.slice(0, BOUNDS.nameServers).map((host) => this.router.findHost(host)));
    return found.every(({ alias }) => alias !== undefined)
      ? broken(`Every name server of ${zone} is a CNAME, which BIND does not follow.`, "Tell that zone's operator.")
      : undefined;
  }

  private ancestor(name: Name, depth: number, delegation: Delegation, findDs: () => Promise<Ds[] | Stop>): Ancestor {
    const dsSet = once(() => Promise.resolve(this.anchors?.get(name) ?? findDs()));
    const verifier = new Verifier();
    const question = { name, type: TYPE.DNSKEY };
    const read = async (outcome: Outcome): Promise<Trust | Refusal> =>
      this.validateKeys(name, await dsSet(), outcome, verifier);
    const byServer = new Map<string, Promise<Trust | Refusal>>();
    const zone: Ancestor = {
      name,
      depth,
      delegation,
      allServers: once(() => this.router.allServers(name, delegation)),
      trust: once(() => this.ask(zone, question, read, (trust) => !isStop(trust) || trust.status === 'insecure')),
      trustOn: (server) => cached(byServer, server.address, () => this.router.askOnce(server, question).then(read)),
    };
    // The DS set and the keys are asked for now, so that their queries travel beside those of the walk.
    if (this.anchors) void Promise.all([dsSet(), zone.trust()]);
    return zone;
  }

  /** Asks the zone's servers as a resolver does: one good answer is enough, and a bad one sends it to the next server. */
  async ask<T extends object>(
    zone: Ancestor,
    question: Question,
    read: (outcome: Outcome) => T | Refusal | Promise<T | Refusal>,
    isGood: (result: T) => boolean = () => true,
  ): Promise<T | Stop> {
    const askOne = (server: Server): Promise<T | Refusal> => this.router.askOnce(server, question).then(read);
    const glued = this.router.gluedServers(zone.delegation);
    const first = await askInTurn(zone.name, glued, askOne, isGood);
    if (first.result && isGood(first.result)) return first.result;
    const all = await zone.allServers();
    const glueless = all.servers.filter(({ address }) => !glued.some((server) => server.address === address));
    const second = await askInTurn(zone.name, glueless, askOne, isGood);
    const troubles = [...first.troubles, ...second.troubles, ...all.troubles];
    return second.result ?? first.result ?? unreachable(zone.name, troubles);
  }

  private async dsOf(name: Name, parent: Ancestor, referral: Message): Promise<Ds[] | Stop> {
    const trust = await parent.trust();
    if (isStop(trust)) return trust;
    const { recursive } = this.router;
    const question = {
      name,
      parent: parent.name,
      keys: trust.keys,
      now: this.now,
      verifier: new Verifier(),
      recursive,
    };
    const read = (outcome: Outcome): Promise<DsAnswer | Refusal> => answeredDs(outcome, referral, question);
    const referred = await referredDs(referral, question);
    const answer =
      referred && !referred.stop
        ? referred
        : await this.ask(parent, { name, type: TYPE.DS }, read, ({ stop }) => !stop);
    if (isStop(answer)) return answer;
    if (answer.stop)
      return answer.stop.code === 'limit-reached' ? answer.stop : broken(answer.stop.message, answer.stop.remedy);
    return answer.ds.length > 0 ? answer.ds : unsigned(`${parent.name} has no DS for ${name}`);
  }

  private async validateKeys(
    name: Name,
    dsSet: Ds[] | Stop,
    outcome: Outcome,
    verifier: Verifier,
  ): Promise<Trust | Refusal> {
    if (isStop(dsSet)) return dsSet;
    const usable = usableDs(dsSet);
    if (usable.length === 0) return unsigned(`${name} has only DS records that resolvers do not support`);
    const message = answerOf(outcome, this.router.recursive);
    if (isRefusal(message)) return message;
    const anchored = (key: Dnskey): boolean => usable.some((ds) => dsMatches(ds, key));
    const rrset = rrsetOf(message.answer, name, TYPE.DNSKEY);
    const set = await verifier.verify(rrset, (keys) => keys.filter(anchored), toDnskey);
    if (set.limit) return set.limit;
    if (vouchersOf(set, this.now).length > 0) return { keys: keysBindFinds(set.records).filter(canVouch) };
    const source = this.anchors?.has(name) ? 'trust anchor' : 'DS set';
    if (!set.records.some(anchored))
      return broken(
        `The ${source} of ${name} is for ${namedApart(usable, set.records)}, and matches none of its keys (${namedApart(set.records, usable)}).`,
      );
    const signatures = set.signatures.filter(({ result }) => result !== 'no-key');
    return broken(`The DNSKEY set of ${name} is bogus: ${whyUnsigned({ signatures }, this.now)}.`);
  }
}
