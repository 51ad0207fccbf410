const FIRST_MS = 1000;

/** Calls `show` at most every `everyMs`, and not at all in a run that is soon over. */
export function throttled(
  everyMs: number,
  show: (done: number, total: number) => void,
): (done: number, total: number) => void {
  let due = Date.now() + FIRST_MS;
  return (done, total) => {
    if (Date.now() < due || done === total) return;
    due = Date.now() + everyMs;
    show(done, total);
  };
}

/** For a job log: a line now and then. */
export function progressLines(write: (line: string) => void): (done: number, total: number) => void {
  return throttled(10_000, (done, total) => write(`Checked ${done} of ${total} zones`));
}
