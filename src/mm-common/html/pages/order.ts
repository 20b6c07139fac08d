/** In the order of a dictionary, whatever the machine's locale. Equal names keep their order. */
export function sortedBy<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({ item, name: nameOf(item).toLowerCase() }))
    .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
    .map(({ item }) => item);
}

/** The items that have each key, in the order in which the keys first come. */
export function groupedBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  return Array.from(groupedBy(items, keyOf).values(), ([first]) => first);
}
