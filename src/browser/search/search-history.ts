/** An open search, as the browser's history entry holds it. It survives Back and a reload. */
export interface SavedSearch {
  readonly text: string;
  /** The position of the selected result. */
  readonly position: number;
}

interface HistoryState {
  /** The search that is open. `null` once the reader has closed it, and absent on a first visit. */
  readonly gmmSearch?: SavedSearch | null;
}

/** The search that was open in this history entry. On a first visit it is `initialText`, if there is any. */
export function savedSearch(initialText: string | undefined): SavedSearch | undefined {
  const { gmmSearch } = (history.state ?? {}) as HistoryState;
  if (gmmSearch !== undefined) return gmmSearch ?? undefined;
  return initialText ? { text: initialText, position: 0 } : undefined;
}

export function saveSearch(search: SavedSearch | undefined): void {
  const state: HistoryState = { ...history.state, gmmSearch: search ?? null };
  // Keep a `?q=` in the address in step with the field, or a copy of the address would search for something else.
  const address = new URL(location.href);
  if (search && address.searchParams.has('q')) address.searchParams.set('q', search.text);
  try {
    history.replaceState(state, '', address.href === location.href ? undefined : address.href);
  } catch {
    // WebKit and Firefox throw after about a hundred history changes in a few seconds. A later change will save the
    // state.
  }
}
