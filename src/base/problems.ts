import { KeysetError } from './error.ts';

/** A fault in the input, with the zones whose keys it leaves in doubt. None means that nobody can tell which. */
export interface Problem {
  error: KeysetError;
  zones: string[];
}

/** Runs `work`, and turns a fault in the input into a problem, so that the other zones go on. */
export async function isolate(problems: Problem[], zones: Iterable<string>, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof KeysetError)) throw error;
    problems.push({ error, zones: [...zones] });
  }
}
