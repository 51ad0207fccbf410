/**
 * Gives a function that runs tasks in the order they come, at most `count` at a time.
 * Where `count` is a function, it is asked again whenever a task comes or ends.
 */
export function inLanes(count: number | (() => number)): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let running = 0;
  const hasRoom = (): boolean => running < (typeof count === 'number' ? count : count());
  return async (task) => {
    if (hasRoom()) running++;
    else await new Promise<void>((resolve) => waiting.push(resolve));
    try {
      return await task();
    } finally {
      running--;
      for (; waiting.length > 0 && hasRoom(); running++) waiting.shift()?.();
    }
  };
}
