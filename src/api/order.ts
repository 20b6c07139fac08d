/** Sorts by name, ignoring case and the machine's locale. Items with equal names keep their order. */
export function sortedBy<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, name: nameOf(item).toLowerCase() }))
    .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
    .map(({ item }) => item);
}

/** Groups items by key. The groups are in the order in which their keys first appear. */
export function groupedBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function firstOfEach<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  return Array.from(groupedBy(items, keyOf).values(), ([first]) => first);
}

/** Negative if version `a` is older than `b`. 4.10 is newer than 4.8. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => version.match(/\d+/g)?.map(Number) ?? []);
  for (let at = 0; at < Math.max(left.length, right.length); at++)
    if ((left[at] ?? 0) !== (right[at] ?? 0)) return (left[at] ?? 0) - (right[at] ?? 0);
  return 0;
}
