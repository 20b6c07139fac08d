import { Failure } from '../base/diagnostics';

/** Validates a version that a user gave, and returns it with dots. Commas are accepted too, as in `@newin{4,4}`. */
export function checkedVersion(version: string): string {
  if (/^\d+(?:[.,]\d+)*$/.test(version)) return version.replaceAll(',', '.');
  throw new Failure('bad-version', undefined, `"${version}" is not a version, such as 4.4`);
}

/** Compares number by number: 4.10 is newer than 4.8, and 4.8.0 is 4.8. */
export function isNewer(version: string, than: string): boolean {
  const [own = [], other = []] = [version, than].map((each) => each.match(/\d+/g)?.map(Number) ?? []);
  const differing = own.findIndex((number, at) => number !== (other[at] ?? 0));
  return (own[differing] ?? 0) > (other[differing] ?? 0);
}
