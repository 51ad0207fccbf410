/** The first item of each identity, in order. */
export function uniqueBy<T>(items: readonly T[], identity: (item: T) => unknown): T[] {
  if (items.length < 2) return [...items];
  return [...groupBy(items, identity).values()].map(([first]) => first);
}

export function groupBy<T, K>(items: Iterable<T>, key: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const name = key(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

/** Whether two lists have the same items in the same order. */
export function sameItems<T>(
  a: readonly T[],
  b: readonly T[],
  isSame: (one: T, other: T) => boolean = Object.is,
): boolean {
  return a.length === b.length && a.every((one, index) => isSame(one, b[index] as T));
}

/** An order that is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** "a", "a and b", "a, b and c", with repeats dropped and a long tail counted. */
export function listed(items: readonly (string | number)[], most = 8): string {
  const all = [...new Set(items)].map(String);
  const shown = all.length > most ? [...all.slice(0, most), `${all.length - most} more`] : all;
  const last = shown.pop() ?? 'none';
  return shown.length > 0 ? `${shown.join(', ')} and ${last}` : last;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The value under `key`, made on first use. */
export function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key) as V;
}

/** For a list that is known not to be empty. */
export function lastOf<T>(items: readonly T[]): T {
  return items.at(-1) as T;
}

/** Makes the value on first use. */
export function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}
