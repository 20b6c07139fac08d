import { Diagnostics } from '../../../base/diagnostics';
import type { Abi } from '../../../generator/binding/declarations';
import { convert, initialize } from '../../../generator/codegen/conversions';
import { Unit } from '../../../generator/codegen/unit';
import type { Engine } from '../../../generator/m4/engine';
import { afterLine, codeOf } from './layout';
import type { Workspace } from './workspace';

/**
 * Identifies a rule that converts between a C type and a C++ type: the m4 macro that defines the rule (`_CONVERSION`,
 * or `_INITIALIZATION` for an output parameter), and that macro's two type arguments.
 */
export interface TypePair {
  readonly macro: string;
  readonly first: string;
  readonly second: string;
}

const LOCAL_RULE = /^#m4 (_CONVERSION|_INITIALIZATION)\(`([^']*)',`([^']*)',`(.*)'\)$/;
const M4_TEXT = /^[ \t]*#m4begin([^]*?)#m4end|^[ \t]*#m4\b(.*)/gm;
const FILLS_TABLES = /\b_(?:CONVERSION|INITIALIZATION|CONV_\w+|EQUAL)\(/;
/**
 * Matches a conversion that assumes who owns the value. Such a conversion must not go into the table that all files
 * share.
 */
const NAMES_OWNERSHIP = /\btrue\b|OWNERSHIP_|_copy\b|g_strdup|Bridge::/;

export function localRule({ macro, first, second }: TypePair, rule: string): string {
  return `#m4 ${macro}(\`${first}',\`${second}',\`${rule}')`;
}

/** A module's conversion tables, as the generator sees them at any place in a .hg file. */
export class Conversions {
  constructor(
    private readonly library: Engine,
    private readonly abi: Abi,
    private readonly workspace: Workspace,
  ) {}

  /**
   * Returns the code that converts between a pair of types, once the `#m4` lines in `hgText` have been applied on top
   * of the module's shared tables. Pass '' to consult only the shared tables. `undefined` if there is no conversion.
   */
  ruleAfter(hgText: string, { macro, first, second }: TypePair): string | undefined {
    const unit = new Unit(this.library.fork(), this.abi, new Diagnostics());
    for (const [, block, line] of hgText.replace(/\/\*[^]*?\*\//g, '').matchAll(M4_TEXT))
      if (FILLS_TABLES.test(block ?? line ?? ''))
        unit.diagnostics.attempt(() => unit.engine.expand(block ?? line ?? ''));
    const asker = new Unit(unit.engine, this.abi, new Diagnostics());
    const rule =
      macro === '_CONVERSION'
        ? convert(asker, first, second, '$3')
        : initialize(asker, first, second, '$3', '$4');
    return asker.diagnostics.all.length > 0 ? undefined : rule;
  }

  /**
   * Tidies new .hg lines, which have a `#m4` line for every conversion that they need. Drops the conversions that are
   * already in effect, and moves those that any file could use into the m4 file `table`. If a remaining one overrides
   * an earlier conversion that later macros may use, the earlier one is restored after the new lines.
   */
  dropRedundant(
    lines: readonly string[],
    around: { before: string; after: string },
    table: string | undefined,
  ): string[] {
    const kept: string[] = [];
    const undoing = new Map<string, string>();
    for (const line of lines) {
      const [, macro, first = '', second = '', rule = ''] = LOCAL_RULE.exec(line) ?? [];
      if (!macro) {
        kept.push(line);
        continue;
      }
      const pair = { macro, first, second };
      const present = this.ruleAfter(`${around.before}\n${kept.join('\n')}`, pair);
      if (present === rule) continue;
      if (present === undefined && table && !NAMES_OWNERSHIP.test(rule)) {
        this.addToTable(table, line.slice('#m4 '.length));
        continue;
      }
      kept.push(line);
      const key = localRule(pair, '');
      const earlier = this.ruleAfter(around.before, pair);
      if (earlier !== undefined && mayUse(around.after, pair)) undoing.set(key, localRule(pair, earlier));
    }
    return [...kept, ...undoing.values()];
  }

  /**
   * Adds a conversion to the m4 file `table`, after the last line of the same kind (a `_CONV_*` shorthand, or else a
   * `_CONVERSION` or `_INITIALIZATION`), and makes it take effect in this module.
   */
  addToTable(table: string, line: string): void {
    const text = this.workspace.text(table);
    const kind = line.startsWith('_CONV_')
      ? /^_CONV_\w+\(.*\)[ \t]*$/gm
      : /^_(?:CONVERSION|INITIALIZATION)\(.*(?:'|\b__\w+)\)[ \t]*$/gm;
    const last = [...text.matchAll(kind)].at(-1);
    this.workspace.insertLines(table, last ? afterLine(text, last.index + last[0].length) : text.length, [
      line,
    ]);
    this.library.expand(line);
  }
}

/**
 * Whether the .hg text may use the conversion between two types: it names one of them, or calls `_CONVERT` directly.
 * `_WRAP_PROPERTY` lines are skipped, since properties use no conversions.
 */
function mayUse(text: string, { first, second }: TypePair): boolean {
  const code = codeOf(text).replace(/_WRAP_PROPERTY.*/g, '');
  const words = new Set(code.match(/\w+/g));
  const coreOf = (type: string): string => type.match(/\w+/g)?.at(-1) ?? '';
  return words.has('_CONVERT') || words.has(coreOf(first)) || words.has(coreOf(second));
}
