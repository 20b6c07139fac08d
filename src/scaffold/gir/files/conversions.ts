import type { Mapper } from '../mapping/mapper';
import { canonical, isConst, isPassed, type Mapping, type Use } from '../mapping/mapping';
import { attempt, Refusal } from '../refusal';

/**
 * An m4 line, `_CONVERSION(…)` or `_INITIALIZATION(…)`, that tells the `_WRAP_*` macros how to convert a value between
 * a C type and a C++ type.
 */
export interface Conversion {
  /** Identifies the pair of types. Of two lines with the same key, the later overrides the earlier. */
  readonly key: string;
  readonly line: string;
  /**
   * What `line` would be with the usual ownership: C borrows its arguments, and the caller owns the result. This is the
   * version for the conversion table that all .hg files share, so that the table does not depend on which function
   * happens to use the types first.
   */
  readonly usual: string;
}

const HEAD = /^(?:_CONVERSION|_INITIALIZATION)\(`[^']*',`[^']*'/;
const headOf = (line: string): string => HEAD.exec(line)?.[0] ?? line;

export function conversion(
  macro: string,
  first: string,
  second: string,
  rule: string,
  usual = rule,
): Conversion {
  const line = (code: string): string => `${macro}(\`${first}',\`${second}',\`${code}')`;
  // Normalize the types for the key, since the conversion tables treat synonyms such as `gchar*` and `char*` as one
  // entry. A conversion between two synonyms keeps their spellings.
  const types =
    canonical(first) === canonical(second) ? [first, second] : [canonical(first), canonical(second)];
  const key = [macro, ...types].join(' ').toLowerCase();
  return { key, line: line(rule), usual: line(usual) };
}

/**
 * The conversion code for the same two types with the usual ownership: C borrows its arguments, and transfers its
 * result.
 */
export function usualRule(
  mapper: Mapper,
  use: Use,
  goesToC: boolean,
  rule: (mapping: Mapping) => string,
): string {
  const actual = mapper.map(use);
  const transfers =
    goesToC || isPassed(use) || isConst(use.cType) ? ['none' as const] : (['full', 'none'] as const);
  for (const transfer of transfers)
    for (const nullable of [false, use.nullable]) {
      const found = attempt(() => {
        const mapping = mapper.map({ ...use, transfer, nullable, freedBy: undefined });
        return mapping.type === actual.type ? rule(mapping) : undefined;
      });
      if (found !== undefined && !(found instanceof Refusal)) return found;
    }
  return rule(actual);
}

/** The binding's shared conversion table, in tools/m4. */
export class ConversionTable {
  /** The table's lines, by their macro and their two types as written. */
  private readonly lines = new Map<string, string>();

  /**
   * Adds the `usual` line if the table has none for these types. Returns whether the table's line is the wanted `line`.
   */
  provides({ line, usual }: Conversion): boolean {
    const present = this.lines.get(headOf(usual));
    if (present === undefined) this.lines.set(headOf(usual), usual);
    return line === (present ?? usual);
  }

  get text(): string {
    const lines = [...this.lines.values()].sort().join('\n');
    return `dnl How values cross between C and C++. A .hg file has its own line where the ownership differs.\n${lines}\n`;
  }
}
