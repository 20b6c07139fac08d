// Decides what breaks when a class's bases or layout change.
import type { ApiSymbol, ClassSymbol, FunctionSymbol } from '../../../api/model';
import type { Declared } from '../headers/parser';
import type { Release } from '../release';
import { derives } from './conversions';
import { differing, toggled, type Finding, type Releases } from './finding';
import { changedSpecialMembers } from './functions';
import { hasOwnSlot } from './virtuals';

/**
 * Compares two versions of a class as a whole. `successors` maps each old member to its counterpart in the new class.
 */
export function changedClass(
  was: Declared<ClassSymbol>,
  is: Declared<ClassSymbol>,
  successors: ReadonlyMap<ApiSymbol, ApiSymbol>,
  releases: Releases,
): Finding[] {
  const { before, after } = releases;
  const isOpen = before.isAccessible(was);
  const slotsOf = (owner: ClassSymbol, release: Release): FunctionSymbol[] =>
    release.functionsOf(owner).filter((each) => hasOwnSlot(each, release));
  const reordered = (subject: string, old: readonly ApiSymbol[], now: readonly ApiSymbol[]): Finding[] => {
    const kept = old.flatMap((each) => successors.get(each) ?? []).filter((each) => now.includes(each));
    const moved = now.filter((each) => kept.includes(each)).filter((each, at) => each !== kept[at]);
    const text = `the order of the ${subject} has changed: ${moved.map(({ name }) => name).join(', ')}`;
    return moved.length > 0 ? [{ text, abi: true }] : [];
  };
  return [
    ...changedBases(was, is, releases),
    ...toggled('final', [was.isFinal, is.isFinal], { api: isOpen }),
    ...toggled('a union', [was.keyword === 'union', is.keyword === 'union'], { abi: true }, { abi: true }),
    ...reordered('virtual functions', slotsOf(was, before), slotsOf(is, after)),
    ...(is.keyword === 'union' ? [] : reordered('data members', before.fieldsOf(was), after.fieldsOf(is))),
    ...changedSpecialMembers(was, is, releases),
  ];
}

function changedBases(was: ClassSymbol, is: ClassSymbol, { before, after }: Releases): Finding[] {
  const listOf = (owner: ClassSymbol, release: Release, withAccess: boolean): string =>
    owner.bases
      .map((base) => [
        withAccess && base.access,
        base.isVirtual && 'virtual',
        release.baseTypeOf(base, owner),
      ])
      .map((words) => words.filter(Boolean).join(' '))
      .join(', ');
  const losesBase = was.bases.some((base) => {
    const type = before.baseTypeOf(base, was);
    const isKept = is.bases.some(
      (each) => each.access === base.access && after.baseTypeOf(each, is) === type,
    );
    return base.access !== 'private' && !isKept && !derives(is.key, type, after);
  });
  return differing('the list of bases', listOf(was, before, true), listOf(is, after, true), {
    abi: listOf(was, before, false) !== listOf(is, after, false),
    api: losesBase && before.isAccessible(was),
  });
}
