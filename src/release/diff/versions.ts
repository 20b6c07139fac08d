import type { ApiSymbol } from '../../api/model';
import { compareVersions } from '../../api/order';
import type { Difference } from './compare';
import type { Releases } from './compare/finding';
import type { Release } from './release';
import type { VersionNote } from './result';

const seriesOf = (version: string): string => version.split('.').slice(0, 2).join('.');

export function versionNotes(differences: readonly Difference[], releases: Releases): VersionNote[] {
  const { after } = releases;
  const notesOn = (symbol: ApiSymbol, needsVersion: boolean): VersionNote[] => {
    const docs = after.docsOf(symbol);
    if (!docs || docs.isPlumbing || (docs.kind === 'function' && docs.constTwinOf)) return [];
    // An enumerator has no source position of its own, so use its enum's.
    const { since, source = after.docsOf(after.index.get(symbol.parent) ?? symbol)?.source } = docs;
    const fault = since === undefined ? undefined : faultOf(since, releases);
    const note = (code: VersionNote['code'], message: string): VersionNote[] => [
      { symbol: symbol.key, code, message, ...source },
    ];
    return [
      ...(since === undefined && needsVersion ? note('missing-version', 'is new, and names no version') : []),
      ...(fault ? note('wrong-version', `says since ${since}, but ${fault}`) : []),
      // The members of a new class or enum inherit its version, so they need none of their own.
      ...membersOf(symbol, after).flatMap((member) => notesOn(member, false)),
    ];
  };
  return differences.flatMap(({ change, symbol }) => (change === 'added' ? notesOn(symbol, true) : []));
}

function membersOf(symbol: ApiSymbol, release: Release): readonly ApiSymbol[] {
  return symbol.kind === 'class' || symbol.kind === 'enum' ? release.membersOf(symbol) : [];
}

function faultOf(since: string, { before, after }: Releases): string | undefined {
  const [old, now] = [before.api.library.version, after.api.library.version];
  if (old !== undefined && compareVersions(since, old) <= 0) return `${old} does not have it`;
  // If the project has not raised its version yet, accept any version after the old release.
  if (now === undefined || old === undefined || compareVersions(now, old) <= 0) return undefined;
  // In GNOME, an odd minor version such as 4.7 is a development release, whose new API may be documented as new in the
  // next stable one, 4.8. So round an odd minor version up to get the newest acceptable version.
  const [major = 0, minor = 0] = now.match(/\d+/g)?.map(Number) ?? [];
  const newest = `${major}.${minor + (minor % 2)}`;
  return compareVersions(seriesOf(since), newest) > 0 ? `${now} has it already` : undefined;
}
