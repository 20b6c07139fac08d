import path from 'node:path';
import type { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics, Location } from '../../base/diagnostics';
import { topFolders } from '../../project/identity';
import type { Project } from '../../project/project';
import { SETUP_MARK, SKIP_MARK } from '../translate/marks';
import { blanked } from './code-text';
import type { Example } from './collect';
import type { CompilerError } from './compiler';
import { optionalInclude } from './includes';
import type { CompilerSession } from './session';
import { Supplier } from './supply';
import { buildUnit, exampleCode, type Unit } from './unit';
import { classifyErrors, undeclaredNames, type LibraryNames } from './verdict';

export interface CheckedExample {
  /** The symbol whose comment has the example: its qualified name and any parameters. For a page, the page's key. */
  readonly symbol: string;
  /** The path of the file that has the example, relative to the project's folder. */
  readonly file: string;
  readonly line: number;
  /** Who wrote the example: an author in C++, or gmmdoc by translating C. `c` is left in C, and is never compiled. */
  readonly origin: 'author' | 'translated' | 'c';
  readonly status: 'compiles' | 'fails' | 'skipped';
  /**
   * The text that the compiler got: the example with its added includes and wrapper. If not compiled, just the example.
   */
  readonly source: string;
}

/** One example's state while it is compiled: the declarations added so far, and the latest errors. */
interface Compilation {
  readonly example: Example;
  readonly code: string;
  readonly supplied: Set<string>;
  unit: Unit;
  errors: readonly CompilerError[];
}

/** Declaring one missing name can reveal another, so an example is compiled up to this many times. */
const MAX_ROUNDS = 3;
const SAYS_IT_FAILS =
  /\/[/*].*(?:(?:does ?n[o']t|won't|will not|fails to) compile|compil\w+(?:[- ]time)? error)/i;

export function needsCompiling({ origin, isSkipped, text }: Example): boolean {
  return origin !== 'c' && !isSkipped && !SAYS_IT_FAILS.test(text);
}

/**
 * Compiles the C++ examples that are not marked as skipped, and reports their errors. With no `session`, all count as
 * skipped.
 */
export async function checkAll(
  examples: readonly Example[],
  index: SymbolIndex,
  project: Project,
  session: CompilerSession | undefined,
  diagnostics: Diagnostics,
): Promise<CheckedExample[]> {
  const trials = session ? await compileAll(examples.filter(needsCompiling), index, project, session) : [];
  const surroundings: LibraryNames = {
    namespaces: index.all
      .filter(({ kind, parent }) => kind === 'namespace' && !parent)
      .map(({ name }) => name),
    headerFolders: [...project.modules.map(({ name }) => name), ...topFolders(project.headers)],
  };
  return examples.map((example) => {
    const { symbol, at, origin, text } = example;
    const trial = trials.find((each) => each.example === example);
    const status = trial ? reportOn(trial, surroundings, project, diagnostics) : 'skipped';
    return {
      symbol: symbol.key,
      file: at.file,
      line: at.line,
      origin,
      status,
      source: trial?.unit.text ?? text,
    };
  });
}

/** Compiles each example. If the compiler reports undeclared names, declares them and compiles again. */
async function compileAll(
  examples: readonly Example[],
  index: SymbolIndex,
  project: Project,
  session: CompilerSession,
): Promise<Compilation[]> {
  const supplier = new Supplier(index);
  const unitOf = (example: Example, code: string, supplied: Iterable<string>): Unit =>
    buildUnit([...session.prelude, ...ownIncludes(example, code, index)], code, [...supplied]);
  const trials = examples.map((example): Compilation => {
    const code = exampleCode(example.text);
    return { example, code, supplied: new Set(), unit: unitOf(example, code, []), errors: [] };
  });
  for (let round = 1, open = trials; open.length > 0; round++) {
    const results = await session.compile(
      open.map(({ example, unit }) => ({
        text: unit.text,
        folder: path.dirname(path.join(project.root, example.at.file)),
      })),
    );
    open = open.filter((trial, at) => {
      const { example, code, supplied } = trial;
      const before = supplied.size;
      trial.errors = results[at] ?? [];
      if (example.origin !== 'author' || round === MAX_ROUNDS) return false;
      for (const name of undeclaredNames(trial.errors)) {
        const declaration = supplier.declarationOf(name, code, example.symbol);
        if (declaration) supplied.add(declaration);
      }
      trial.unit = unitOf(example, code, supplied);
      return supplied.size > before;
    });
  }
  return trials;
}

/** `#include` lines for the classes that an example names, since the library's main header may not include them. */
function ownIncludes({ symbol }: Example, code: string, index: SymbolIndex): string[] {
  const words = blanked(code);
  const named = (words.match(/\b\w+(?:::\w+)+/g) ?? []).flatMap((name) =>
    [name, name.replace(/::\w+$/, '')].flatMap((each) => index.named(each)),
  );
  const headers = [symbol, index.get(symbol.parent), ...named].flatMap((each) =>
    each?.kind === 'class' && !each.library ? (each.header ?? []) : [],
  );
  const isTranslatable = /\b(?:[NCQ]?_|n?gettext)\s*\(/.test(words);
  return [
    ...[...new Set(headers)].map((header) => `#include <${header}>`),
    ...(isTranslatable ? optionalInclude('glibmm/i18n.h') : []),
  ];
}

function reportOn(
  { example, code, unit, errors }: Compilation,
  surroundings: LibraryNames,
  { root }: Project,
  diagnostics: Diagnostics,
): CheckedExample['status'] {
  if (errors.length === 0) return 'compiles';
  const { at, origin, isInFile, text, symbol } = example;
  const offsetOf = ({ line = 0 }: Partial<CompilerError>): number =>
    Math.min(
      unit.exampleLines[line - 1] ??
        unit.exampleLines.slice(0, line).findLast((each) => each !== undefined) ??
        0,
      text.split('\n').length - 1,
    );
  const placeOf = (offset: number): Location => ({
    file: path.join(root, at.file),
    line: at.line + (isInFile ? offset : 0),
  });
  const { faults, lacks } =
    origin === 'author' ? classifyErrors(code, errors, surroundings) : { faults: errors, lacks: '' };
  if (faults.length === 0) {
    const hint = `Add what it lacks in lines that start with "${SETUP_MARK}", or add a line "${SKIP_MARK}".`;
    diagnostics.report(
      'incomplete-example',
      placeOf(0),
      `this example cannot be compiled without ${lacks}`,
      hint,
    );
    return 'skipped';
  }
  // Report only the first error on each line, as the others usually follow from it.
  for (const offset of new Set(faults.map(offsetOf))) {
    const message = faults.find((fault) => offsetOf(fault) === offset)?.message ?? '';
    const hint =
      origin === 'translated'
        ? `gmmdoc translated this example of ${symbol.qualifiedName} from C, and got this line wrong: ${text.split('\n')[offset]?.trim()} An override can replace the text.`
        : undefined;
    diagnostics.report('broken-example', placeOf(offset), message, hint);
  }
  return 'fails';
}
