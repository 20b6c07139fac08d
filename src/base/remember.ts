/** Memoizes `compute`: it runs once for each key. */
export function remembering<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** Memoizes `compute` for the most recent key only. */
export function rememberingLast<K, V>(compute: (key: K) => V): (key: K) => V {
  let last: { readonly key: K; readonly value: V } | undefined;
  return (key) => (last && last.key === key ? last : (last = { key, value: compute(key) })).value;
}

/** Memoizes `compute`: it runs only until it has returned a result. */
export function once<V extends object | undefined>(compute: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= compute());
}

/**
 * Caches the results of parsing large texts that several modules or build stages read. A result is reused for the same
 * text until it is garbage-collected, so callers must not change it.
 */
export class RecentParses<V> {
  private entries: WeakRef<{ readonly name: string; readonly text: string; readonly value: V }>[] = [];

  get(name: string, text: string, parse: () => V): V {
    const entries = this.entries.flatMap((entry) => entry.deref() ?? []);
    const entry = entries.find((each) => each.name === name && each.text === text) ?? {
      name,
      text,
      value: parse(),
    };
    this.entries = [...new Set([...entries, entry])].map((each) => new WeakRef(each));
    return entry.value;
  }
}
