import { inLanes } from '../system/lanes.ts';
import { type Failure, isFailure, type Outcome } from './exchange.ts';

const MOST_IN_FLIGHT = 64;
const FEWEST_IN_FLIGHT = 4;
/** Losses within this time are one burst, and halve the window only once. */
const BACK_OFF_MS = 200;
/** A server that has answered before is dead only when this many names in a row went unanswered. */
const SILENT_NAMES = 8;

/** Bounds the queries in flight to one server, slows down when it drops or truncates, and remembers when it is dead. */
export class Pacer {
  /** How many queries may be in flight. As in TCP, each reply widens the window a little, and a loss halves it. */
  private window: number;
  private backedOffAt = -Infinity;
  private replies = 0;
  private readonly silentNames = new Set<string>();
  private dead: Failure | undefined;
  /** The queries for a dead server need not wait for each other, since none is sent. */
  private readonly inTurn = inLanes(() => (this.dead ? Infinity : this.window));

  constructor(private readonly most = MOST_IN_FLIGHT) {
    this.window = most;
  }

  backOff(): void {
    if (Date.now() - this.backedOffAt < BACK_OFF_MS) return;
    this.backedOffAt = Date.now();
    this.window = Math.max(FEWEST_IN_FLIGHT, this.window / 2);
  }

  run(name: string, send: () => Promise<Outcome>): Promise<Outcome> {
    return this.inTurn(async () => this.dead ?? this.sendAndLearn(name, send));
  }

  private async sendAndLearn(name: string, send: () => Promise<Outcome>): Promise<Outcome> {
    const repliesBefore = this.replies;
    const outcome = await send();
    if (!isFailure(outcome)) {
      this.replies++;
      this.dead = undefined;
      if (this.silentNames.size > 0) this.silentNames.clear();
      this.window = Math.min(this.most, this.window + 1 / this.window);
    } else if (outcome.failure === 'timeout' && this.replies === repliesBefore) {
      this.silentNames.add(name);
      if (this.replies === 0 || this.silentNames.size >= SILENT_NAMES) this.dead = outcome;
    }
    return outcome;
  }
}
