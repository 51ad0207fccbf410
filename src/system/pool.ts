const FIRST_WORKERS = 24;
const MOST_WORKERS = 512;
const LOOK_MS = 25;
/** Below this share of one core, the run mostly waits for servers. The main thread alone also waits for the others. */
const IDLE_BELOW = 0.6;

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Works on many items at once, and gives the results in any order. More start only while there is time to spare: slow
 * servers need hundreds in flight, but with fast ones each item that waits is only work for the garbage collector.
 */
export async function mapInPool<T, R>(
  items: readonly T[],
  work: (item: T) => Promise<R>,
  onProgress?: (done: number, total: number) => void,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.values();
  const workers: Promise<void>[] = [];
  const drain = async (): Promise<void> => {
    for (const item of queue) {
      results.push(await work(item));
      onProgress?.(results.length, items.length);
    }
  };
  const growTo = (size: number): void => {
    // A failure is thrown below, when its worker's turn comes.
    while (workers.length < Math.min(size, MOST_WORKERS, items.length))
      workers[workers.push(drain()) - 1]?.catch(() => undefined);
  };
  growTo(FIRST_WORKERS);
  let since = performance.now();
  let spent = processorMs();
  const timer = setInterval(() => {
    const now = performance.now();
    const total = processorMs();
    if ((total - spent) / (now - since) < IDLE_BELOW) growTo(workers.length * 1.5);
    since = now;
    spent = total;
  }, LOOK_MS);
  try {
    for (const worker of workers) await worker;
  } finally {
    clearInterval(timer);
  }
  return results;
}
