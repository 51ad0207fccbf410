import type { Time } from '../base/time.ts';
import type { Question } from '../records/message.ts';
import { type Exchange, isFailure, type Outcome } from './exchange.ts';

/** Notes on a reply and its records how many seconds after the start of the run it came. */
export function withDelay(outcome: Outcome, delay: number): Outcome {
  if (delay === 0 || isFailure(outcome)) return outcome;
  outcome.message.delay = delay;
  for (const record of [...outcome.message.answer, ...outcome.message.authority]) record.delay = delay;
  return outcome;
}

/** A server that signs as it answers may set the inception to that moment, which is after the start of the run. */
export class Timed implements Exchange {
  constructor(
    private readonly inner: Exchange,
    private readonly start: Time,
    private readonly clock: () => Time,
  ) {}

  async ask(address: string, question: Question): Promise<Outcome> {
    return withDelay(await this.inner.ask(address, question), this.clock() - this.start);
  }

  close(): Promise<void> {
    return this.inner.close();
  }
}
