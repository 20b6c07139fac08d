import { distance } from 'fastest-levenshtein';

/** With more candidates than this, a name is compared only with those that begin or end most like it. */
const MOST_COMPARED = 400;
const NEIGHBOURS = 40;

interface SortedNames {
  readonly byStart: readonly string[];
  /** The names spelt backwards and sorted, so that similar endings lie together. `forwards` maps them back. */
  readonly byEnd: readonly string[];
  readonly forwards: ReadonlyMap<string, string>;
}

const sortedLists = new WeakMap<readonly string[], SortedNames>();

const backwards = (name: string): string => [...name].reverse().join('');

function sort(names: readonly string[]): SortedNames {
  const forwards = new Map(names.map((name) => [backwards(name), name]));
  return { byStart: names.toSorted(), byEnd: [...forwards.keys()].sort(), forwards };
}

function neighbours(name: string, sorted: readonly string[]): string[] {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? '') < name) low = middle + 1;
    else high = middle;
  }
  return sorted.slice(Math.max(0, low - NEIGHBOURS), low + NEIGHBOURS);
}

function shortList(name: string, candidates: Iterable<string>): readonly string[] {
  const all: readonly string[] = Array.isArray(candidates) ? candidates : [...candidates];
  if (all.length <= MOST_COMPARED) return all;
  const sorted = sortedLists.get(all) ?? sort(all);
  sortedLists.set(all, sorted);
  const endingAlike = neighbours(backwards(name), sorted.byEnd).map(
    (each) => sorted.forwards.get(each) ?? '',
  );
  return [...neighbours(name, sorted.byStart), ...endingAlike];
}

/**
 * The candidate that `name` is most likely a typo for, if any is close enough. For repeated lookups in a long list,
 * pass the same array each time, so that it is sorted only once.
 */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of shortList(name, candidates)) {
    if (Math.abs(candidate.length - name.length) >= bestDistance) continue;
    const candidateDistance = distance(name, candidate);
    if (candidateDistance < bestDistance) [best, bestDistance] = [candidate, candidateDistance];
  }
  return best;
}

/** A diagnostic's hint that names the nearest candidate. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest && `Did you mean ${nearest}?`;
}
