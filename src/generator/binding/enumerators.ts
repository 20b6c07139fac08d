import { Failure } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { withinTime } from '../../base/timeout';
import type { CEnum, CEnumValue } from '../../capi/model';
import type { Abi, EnumDeclaration, Enumerator, Substitution } from './declarations';

/** The C++ enumerators of a wrapped enum. An enumerator is left out if a substitution makes its name empty. */
export function enumeratorsOf(declaration: EnumDeclaration, cEnum: CEnum, abi: Abi): Enumerator[] {
  const scoped = abi === '2.68' && declaration.kind !== 'error';
  const names = scoped ? cEnum.values.map(shortName) : withoutLibraryPrefix(cEnum.values);
  const values = cEnum.values.map(({ value }) => value);
  const tidied = cEnum.isFlags ? values : withoutCountedValues(values, names);
  const substitutions = [...domainSubstitution(declaration), ...declaration.substitutions];
  const substitute = (text: string): string =>
    substitutions.reduce(
      (result, { pattern, replacement }) => result.replace(pattern, () => replacement),
      text,
    );
  const all = (): Enumerator[] =>
    cEnum.values
      .map(({ cName }, index) => ({
        cName,
        name: substitute(names[index] ?? ''),
        value: substitute(tidied[index] ?? ''),
      }))
      .filter(({ name }) => name !== '');
  // Only a pattern with a quantifier can take long to match, so the others need no timeout.
  if (!substitutions.some(({ pattern }) => /[*+{]/.test(pattern.source))) return all();
  const enumerators = withinTime(limits.regexMilliseconds, all);
  if (enumerators) return enumerators;
  throw new Failure(
    'limit-exceeded',
    declaration.at,
    'a substitution takes too long to match',
    'Simplify its pattern.',
  );
}

/** The end of the C name that corresponds to the nick, GLib's short name for an enumerator: `FILL` for `fill`. */
function shortName({ cName, nick }: CEnumValue): string {
  return cName.slice(-nick.length);
}

function withoutLibraryPrefix(values: readonly CEnumValue[]): string[] {
  const prefix = /^[^_]+_/.exec(values[0]?.cName ?? '')?.[0] ?? '';
  const shared = values.every(({ cName }) => cName.startsWith(prefix));
  return values.map(({ cName }) => (shared ? cName.slice(prefix.length) : cName));
}

function domainSubstitution({ domain }: EnumDeclaration): Substitution[] {
  if (domain === undefined) return [];
  const prefix = domain.replace(/^[^_]+_/, '').replace(/\W/g, '\\$&');
  return [{ pattern: new RegExp(`^${prefix}_`), replacement: '' }];
}

/**
 * If the values count up with no gap, blanks those that the compiler would assign anyway. A repeated value is replaced
 * by the name of the first enumerator that has it.
 */
function withoutCountedValues(values: readonly string[], names: readonly string[]): readonly string[] {
  if (!/^-?\d+$/.test(values[0] ?? '')) return values;
  const numbers = values.map((value) => (/^-?(?:0|[1-9]\d*)$/.test(value) ? Number(value) : NaN));
  const first = numbers[0] ?? 0;
  const firstNames = new Map<number, string>();
  const counts = numbers.every(
    (number, index) => number >= first && number <= (numbers[index - 1] ?? first) + 1,
  );
  if (!counts) return values;
  return numbers.map((number, index) => {
    const alias = firstNames.get(number);
    if (alias !== undefined) return alias;
    firstNames.set(number, names[index] ?? '');
    return index === 0 && first !== 0 ? String(first) : '';
  });
}
