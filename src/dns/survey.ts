import { cached, compareText, uniqueBy } from '../base/lists.ts';
import type { Question } from '../records/message.ts';
import type { Name } from '../records/name.ts';
import { TYPE, typeName } from '../records/types.ts';
import { describeServer, isFailure, type Outcome, type Server } from '../transport/exchange.ts';
import type { Observation, Refusal, Remark, Stop, Trouble } from './observation.ts';
import { Verifier } from './validation/verifier.ts';
import type { Router } from './walk/router.ts';
import { isIpv6, unreachable } from './walk/servers.ts';

/** BIND drops a whole reply over one record that it cannot read. */
const VITAL_TYPES: readonly number[] = [TYPE.DS, TYPE.DNSKEY, TYPE.SOA];

/** The queries about one zone, and what went wrong with them. */
export class Survey {
  readonly verifier = new Verifier();
  readonly troubles: Trouble[] = [];
  readonly remarks: Remark[] = [];
  private readonly malformed = new Map<string, Remark>();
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
    for (const { type, malformed } of [...outcome.message.answer, ...outcome.message.authority]) {
      if (malformed === undefined) continue;
      const message = `${describeServer(server)} sent a malformed ${typeName(type)} record. ${malformed}`;
      const severity = VITAL_TYPES.includes(type) ? 'error' : 'warning';
      const remark: Remark = { code: 'record-malformed', severity, message };
      cached(this.malformed, `${server.address} ${type} ${malformed}`, () => remark);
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
  faults(): Pick<Observation, 'troubles' | 'remarks'> {
    const counts = ({ kind, server }: Trouble): boolean => kind !== 'no-route' && (this.ipv6Works || !isIpv6(server));
    const id = ({ zone, server }: Trouble): string => `${zone} ${server.name ?? ''} ${server.address}`;
    const troubles = uniqueBy(this.troubles.filter(counts), id).sort((a, b) => compareText(id(a), id(b)));
    const malformed = [...this.malformed.values()].sort((a, b) => compareText(a.message, b.message));
    return { troubles, remarks: [...this.remarks, ...malformed] };
  }
}
