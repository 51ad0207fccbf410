/** Where a record or a fault stands. `file` is a path, or the name of an input that holds text. */
export interface Place {
  file: string;
  line?: number;
}

export type ErrorCode = 'input' | 'token' | 'verify' | 'write';

export function formatPlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** Every failure that the user can correct. Its text never quotes anything that may be a secret. */
export class KeysetError extends Error {
  override readonly name = 'KeysetError';

  /** `reason` is the message without its place. */
  constructor(
    readonly reason: string,
    readonly place?: Place,
    readonly code: ErrorCode = 'input',
  ) {
    super(place ? `${formatPlace(place)}: ${reason}` : reason);
  }
}

/** Runs `parse`, and gives a place to an error that has none yet. */
export function at<T>(place: Place, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof KeysetError && !error.place ? new KeysetError(error.reason, place, error.code) : error;
  }
}

/** Lets any error fly on that is not a fault in the input. */
export function asFault(error: unknown): KeysetError {
  if (error instanceof KeysetError) return error;
  throw error;
}

/** Runs `work`, and returns a fault in the input in place of throwing it. */
export function orFault<T>(work: () => T): T | KeysetError {
  try {
    return work();
  } catch (error) {
    return asFault(error);
  }
}

/** The fault in the input that stops `work`, if one does. */
export function faultIn(work: () => unknown): KeysetError | undefined {
  return orFault(() => void work());
}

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
    problems.push({ error: asFault(error), zones: [...zones] });
  }
}

/** An error that is no `KeysetError` is this tool's own fault, and is reported as that. */
export function asKeysetError(error: unknown): KeysetError {
  return error instanceof KeysetError
    ? error
    : new KeysetError(`An internal error stopped the run (${causeOf(error)}). Please report it.`);
}

/** The system's code for a failure (ENOENT), else its message. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.cause instanceof Error) return causeOf(error.cause);
  return 'code' in error && typeof error.code === 'string' && !(error instanceof KeysetError)
    ? error.code
    : error.message;
}
