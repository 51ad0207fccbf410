import { type Failure, isFailure, type Outcome } from './exchange.ts';

const MOST_IN_FLIGHT = 64;
const FEWEST_IN_FLIGHT = 4;
/** One burst of losses is one signal. */
const BACK_OFF_MS = 200;
/** A server that has answered before is dead only when this many names in a row went unanswered. */
const SILENT_NAMES = 8;

/** Bounds the queries in flight to one server, slows down when it drops or truncates, and remembers when it is dead. */
export class Pacer {
  private window: number;
  private inFlight = 0;
  private readonly waiting: (() => void)[] = [];
  private backedOffAt = -Infinity;
  private replies = 0;
  private readonly silentNames = new Set<string>();
  private dead: Failure | undefined;

  constructor(private readonly most = MOST_IN_FLIGHT) {
    this.window = most;
  }

  backOff(): void {
    if (Date.now() - this.backedOffAt < BACK_OFF_MS) return;
    this.backedOffAt = Date.now();
    this.window = Math.max(FEWEST_IN_FLIGHT, this.window / 2);
  }

  /** Fails whatever still waits, and all that comes later. */
  stop(failure: Failure): void {
    this.dead = failure;
    this.release();
  }

  async run(name: string, send: () => Promise<Outcome>): Promise<Outcome> {
    if (this.dead) return this.dead;
    if (this.inFlight < this.window) this.inFlight++;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    const repliesBefore = this.replies;
    const outcome = (this.dead as Failure | undefined) ?? (await send());
    this.inFlight--;
    if (!isFailure(outcome)) {
      this.replies++;
      this.dead = undefined;
      if (this.silentNames.size > 0) this.silentNames.clear();
      this.window = Math.min(this.most, this.window + 1 / this.window);
    } else if (outcome.failure === 'timeout' && this.replies === repliesBefore) {
      if (this.replies === 0 || this.silentNames.add(name).size >= SILENT_NAMES) this.dead = outcome;
    }
    this.release();
    return outcome;
  }

  private release(): void {
    while (this.waiting.length > 0 && (this.dead || this.inFlight < this.window)) {
      this.inFlight++;
      this.waiting.shift()?.();
    }
  }
}
