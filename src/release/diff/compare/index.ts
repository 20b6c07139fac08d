import type { ApiSymbol } from '../../../api/model';
import type { Declared } from '../headers/parser';
import type { Release } from '../release';
import type { ChangeKind } from '../result';
import { changedClass } from './classes';
import type { Finding, Releases } from './finding';
import { pairMembers } from './pairing';
import { addedSymbol, changedSymbol, removedSymbol } from './symbols';

export const UNDEPRECATED = 'is no longer deprecated';

/** A change to one symbol. */
export interface Difference {
  readonly change: ChangeKind;
  /** The old release's symbol if it was removed or changed, and otherwise the new release's. */
  readonly symbol: Declared;
  readonly release: Release;
  readonly findings: readonly Finding[];
}

/**
 * Lists the differences between two releases, scope by scope, in the order of the headers. A class that was added or
 * removed is listed without its members.
 */
export function compareReleases(releases: Releases): Difference[] {
  return compareScopes(releases.before.membersOf(), releases.after.membersOf(), releases).differences;
}

function compareScopes(
  old: readonly Declared[],
  now: readonly Declared[],
  releases: Releases,
): { differences: Difference[]; successors: Map<Declared, Declared> } {
  const { before, after } = releases;
  const successors = pairMembers(old, now, releases);
  const predecessors = new Map(Array.from(successors, ([was, is]) => [is, was]));
  const removed = old.flatMap((was): Difference[] => {
    if (successors.has(was) || was.isOpaque) return [];
    if (was.kind === 'namespace') return compareScopes(before.membersOf(was), [], releases).differences;
    return [{ change: 'removed', symbol: was, release: before, findings: removedSymbol(was, releases) }];
  });
  const others = now.flatMap((is): Difference[] => {
    const was = predecessors.get(is);
    if (was && !was.isOpaque) return comparePair(was, is, releases);
    if (is.kind === 'namespace') return compareScopes([], after.membersOf(is), releases).differences;
    return is.isOpaque
      ? []
      : [{ change: 'added', symbol: is, release: after, findings: addedSymbol(is, releases) }];
  });
  return { differences: [...removed, ...others], successors };
}

function comparePair(was: Declared, is: Declared, releases: Releases): Difference[] {
  const { before, after } = releases;
  if (is.isOpaque)
    return [{ change: 'removed', symbol: was, release: before, findings: removedSymbol(was, releases) }];
  const isScope = was.kind === is.kind && ['namespace', 'class', 'enum'].includes(was.kind);
  const inner = isScope ? compareScopes(before.membersOf(was), after.membersOf(is), releases) : undefined;
  const findings = [
    ...changedSymbol(was, is, releases),
    ...(inner && was.kind === 'class' && is.kind === 'class'
      ? changedClass(was, is, inner.successors, releases)
      : []),
  ];
  const isNewlyDeprecated = isDeprecated(is, after) && !isDeprecated(was, before);
  if (isDeprecated(was, before) && !isDeprecated(is, after)) findings.push({ text: UNDEPRECATED });
  const differences: Difference[] = [];
  if (findings.length > 0) differences.push({ change: 'changed', symbol: was, release: before, findings });
  if (isNewlyDeprecated) differences.push({ change: 'deprecated', symbol: is, release: after, findings: [] });
  const members = (inner?.differences ?? []).filter(
    ({ change }) => !isNewlyDeprecated || change !== 'deprecated',
  );
  return [...differences, ...members];
}

function isDeprecated(symbol: ApiSymbol, release: Release): boolean {
  return (symbol.deprecated ?? release.docsOf(symbol)?.deprecated) !== undefined;
}
