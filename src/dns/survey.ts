import { compareText, uniqueBy } from '../base/lists.ts';
import type { Question } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { type Exchange, isFailure, type Outcome, type Server } from '../transport/exchange.ts';
import { isRefusal } from './answers.ts';
import type { Malformed, Observation, Refusal, Trouble } from './observation.ts';
import { Verifier } from './validation/verifier.ts';
import { isIpv6 } from './walk/servers.ts';

/** The queries about one zone, and what went wrong with them. */
export class Survey {
  readonly verifier = new Verifier();
  readonly troubles: Trouble[] = [];
  private readonly malformed: Malformed[] = [];
  private ipv6Works = false;

  constructor(
    readonly zone: Name,
    private readonly exchange: Exchange,
    /** The user's questions for the probes. Undefined for the short check. */
    readonly questions?: readonly Question[],
  ) {}

  async ask(server: Server, type: number, name = this.zone): Promise<Outcome> {
    const outcome = await this.exchange.ask(server.address, { name, type });
    if (isFailure(outcome)) return outcome;
    this.ipv6Works ||= isIpv6(server);
    for (const record of [...outcome.message.answer, ...outcome.message.authority]) {
      if (record.malformed !== undefined) this.malformed.push({ server, type: record.type, reason: record.malformed });
    }
    return outcome;
  }

  /** Whether `result` is an answer. If not, it is noted against `zone`'s server. */
  accept<T extends object>(zone: Name, server: Server, result: T | Refusal): result is T {
    if (isRefusal(result)) this.troubles.push({ ...result, zone, server });
    return !isRefusal(result);
  }

  /** Silence on IPv6 is held against a server only where IPv6 is seen to work from here. */
  faults(): Pick<Observation, 'troubles' | 'malformed'> {
    const telling = this.troubles.filter(
      ({ kind, server }) => kind !== 'no-route' && (this.ipv6Works || !isIpv6(server)),
    );
    const inOrder = <T>(items: T[], id: (item: T) => string): T[] =>
      uniqueBy(
        items.sort((a, b) => compareText(id(a), id(b))),
        id,
      );
    return {
      troubles: inOrder(telling, ({ zone, server }) => `${zone} ${server.name ?? ''} ${server.address}`),
      malformed: inOrder(this.malformed, ({ server, type, reason }) => `${server.address} ${type} ${reason}`),
    };
  }
}
