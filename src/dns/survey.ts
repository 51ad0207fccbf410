import { compareText, uniqueBy } from '../base/lists.ts';
import type { Question } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { isFailure, type Outcome, type Server } from '../transport/exchange.ts';
import type { Malformed, Observation, Refusal, Stop, Trouble } from './observation.ts';
import { Verifier } from './validation/verifier.ts';
import type { Router } from './walk/router.ts';
import { isIpv6, unreachable } from './walk/servers.ts';

/** The queries about one zone, and what went wrong with them. */
export class Survey {
  readonly verifier = new Verifier();
  readonly troubles: Trouble[] = [];
  private readonly malformed: Malformed[] = [];
  private ipv6Works = false;

  constructor(
    readonly zone: Name,
    readonly router: Router,
    /** The user's questions for the probes. The short check, which makes no probes, has undefined here. */
    readonly questions?: readonly Question[],
  ) {}

  async ask(server: Server, type: number, name = this.zone): Promise<Outcome> {
    const outcome = await this.router.exchange.ask(server.address, { name, type });
    if (isFailure(outcome)) return outcome;
    this.ipv6Works ||= isIpv6(server);
    for (const record of [...outcome.message.answer, ...outcome.message.authority]) {
      if (record.malformed !== undefined) this.malformed.push({ server, type: record.type, reason: record.malformed });
    }
    return outcome;
  }

  note(zone: Name, server: Server, refusal: Refusal): void {
    this.troubles.push({ ...refusal, zone, server });
  }

  /** Says that no server of `zone` gave an answer, with what was noted of each. */
  unreachable(zone: Name): Stop {
    const troubles = this.troubles.filter((trouble) => trouble.zone === zone);
    return unreachable(zone, troubles);
  }

  /** Silence on IPv6 is held against a server only where IPv6 is seen to work from here. */
  faults(): Pick<Observation, 'troubles' | 'malformed'> {
    const counted = this.troubles.filter(
      ({ kind, server }) => kind !== 'no-route' && (this.ipv6Works || !isIpv6(server)),
    );
    const inOrder = <T>(items: T[], id: (item: T) => string): T[] =>
      uniqueBy(items, id).sort((a, b) => compareText(id(a), id(b)));
    return {
      troubles: inOrder(counted, ({ zone, server }) => `${zone} ${server.name ?? ''} ${server.address}`),
      malformed: inOrder(this.malformed, ({ server, type, reason }) => `${server.address} ${type} ${reason}`),
    };
  }
}
