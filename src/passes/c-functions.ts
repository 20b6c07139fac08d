import type { ApiSymbol, ClassSymbol, CName, FunctionSymbol } from '../api/model';
import { joinName } from '../api/names';
import type { SymbolIndex } from '../api/symbol-index';

export interface CFunctionFacts {
  readonly name: string;
  /** The function's page in the C library's docs. */
  readonly url?: string | undefined;
  /** The C type that the function is a method of. */
  readonly owner?: string | undefined;
}

/** The C functions of one module (a folder of .hg files), and the C++ code that calls them. */
export interface ModuleFunctions {
  readonly functions: readonly CFunctionFacts[];
  /** The hand-written C++ functions, with the C functions that each calls. */
  readonly bodies: readonly {
    readonly qualifiedName: string;
    readonly parameterCount: number;
    readonly calls: readonly string[];
  }[];
}

interface Caller {
  readonly symbol: FunctionSymbol;
  /** Whether the C++ function calls no other C function, apart from those that `BOOKKEEPING` matches. */
  readonly isOnlyCall: boolean;
}

/** Matches C functions for memory management and type lookup. Calling one says nothing about the caller's purpose. */
const BOOKKEEPING = /_(?:ref|ref_sink|unref|free|destroy|get_type|quark)$/;
const FILLER_WORDS = new Set(['get', 'set', 'is', 'new', 'with', 'from', 'for', 'to', 'full']);

/**
 * Records each C function that no macro wraps, so that a search for its name finds something. It is added to the
 * `cEquivalents` of the hand-written C++ function that replaces it; a `..._get_type` function is added to those of its
 * C++ type. Failing that, it goes into the `unwrapped` list of its class or namespace.
 */
export function placeCFunctions(index: SymbolIndex, modules: readonly ModuleFunctions[]): void {
  const classes = byCName(index.api.symbols.filter((symbol) => symbol.kind === 'class'));
  const types = byCName(index.api.symbols.filter(({ kind }) => kind === 'class' || kind === 'enum'));
  // The C functions handled so far. Two modules may list the same function, which must be recorded only once.
  const placed = new Set<string>();
  for (const module of modules) {
    const namespace = namespaceOf(module, index);
    const callers = callersIn(module, index);
    for (const { name, url, owner } of module.functions) {
      if (placed.has(name) || index.wrappersOf(name).some(({ address }) => address !== '')) continue;
      placed.add(name);
      const words = name.split('_');
      const [prefixClass, rest] = splitAtClass(words, classes);
      // Trust the owning C type over the name's prefix: `gtk_printer_option_set` belongs to GtkPrinterOption, not to
      // Printer.
      const scope =
        (owner
          ? (classes.get(owner.replace(/Class$/, '').toLowerCase()) ?? classes.get(owner.toLowerCase()))
          : prefixClass) ?? namespace;
      const equivalent =
        (prefixClass && functionNamed(prefixClass, rest, index)) ??
        (namespace && functionNamed(namespace, words.slice(1), index)) ??
        (name.endsWith('_get_type') ? types.get(words.slice(0, -2).join('')) : undefined) ??
        bestCaller(callers.get(name) ?? [], name, rest, scope) ??
        (prefixClass && rest[0] === 'new' ? constructorFor(prefixClass, rest, index) : undefined);
      const cName: CName = { kind: 'function', name, ...(url && { url }) };
      if (equivalent) (equivalent.cEquivalents ??= []).push(cName);
      else if (scope) (scope.unwrapped ??= []).push(cName);
    }
  }
}

const hasPage = ({ address, library }: ApiSymbol): boolean => address !== '' && library === undefined;

function isShownFunction(symbol: ApiSymbol): symbol is FunctionSymbol {
  return symbol.kind === 'function' && hasPage(symbol) && symbol.constTwinOf === undefined;
}

/**
 * Indexes C++ types by their C name in lower case. A hand-written class records no C name, so `Gtk::Foo` is also
 * entered as `gtkfoo`.
 */
function byCName<T extends ApiSymbol>(types: readonly T[]): Map<string, T> {
  const shown = types.filter(hasPage);
  return new Map([
    ...shown.map((each) => [each.qualifiedName.replaceAll('::', '').toLowerCase(), each] as const),
    ...shown.flatMap((each) => (each.cNames ?? []).map(({ name }) => [name.toLowerCase(), each] as const)),
  ]);
}

/**
 * Splits a C function's words into the longest prefix that names a class, and the rest: `gtk_text_view_new` gives
 * TextView and `new`.
 */
function splitAtClass(
  words: readonly string[],
  classes: ReadonlyMap<string, ClassSymbol>,
): [ClassSymbol | undefined, string[]] {
  for (let count = words.length - 1; count > 1; count--) {
    const found = classes.get(words.slice(0, count).join(''));
    if (found) return [found, words.slice(count)];
  }
  return [undefined, words.slice(1)];
}

/** A module's namespace: the top-level one that holds most of its wrappers. */
function namespaceOf({ functions }: ModuleFunctions, index: SymbolIndex): ApiSymbol | undefined {
  const counts = new Map<string, number>();
  for (const wrapper of functions.flatMap(({ name }) => index.wrappersOf(name)).filter(hasPage)) {
    const [outermost = ''] = wrapper.qualifiedName.split('::');
    counts.set(outermost, (counts.get(outermost) ?? 0) + 1);
  }
  const ranked = [...counts].sort((a, b) => b[1] - a[1]).flatMap(([name]) => index.named(name));
  return [...ranked, ...index.api.symbols].find((each) => each.kind === 'namespace' && hasPage(each));
}

function callersIn({ bodies }: ModuleFunctions, index: SymbolIndex): Map<string, Caller[]> {
  const callers = new Map<string, Caller[]>();
  for (const { qualifiedName, parameterCount, calls } of bodies) {
    const overloads = index.resolve(qualifiedName).filter(isShownFunction);
    const symbol = overloads.find(({ parameters }) => parameters.length === parameterCount);
    if (!symbol || symbol.isPlumbing) continue;
    const isOnlyCall = calls.filter((name) => !BOOKKEEPING.test(name)).length === 1;
    for (const name of calls) callers.set(name, [...(callers.get(name) ?? []), { symbol, isOnlyCall }]);
  }
  return callers;
}

/**
 * The C++ function in `scope` whose name is `words`, with `create` for C's `new`. A hand-written overload is preferred.
 */
function functionNamed(
  scope: ApiSymbol,
  words: readonly string[],
  index: SymbolIndex,
): FunctionSymbol | undefined {
  const name = words.join('_').replace(/^new(?![^_])/, 'create');
  const overloads = index.named(joinName(scope.qualifiedName, name)).filter(isShownFunction);
  return overloads.find(({ cNames }) => !cNames) ?? overloads[0];
}

/** Picks, from the C++ functions that call a C function, the one that is most likely its wrapper. */
function bestCaller(
  callers: readonly Caller[],
  cName: string,
  words: readonly string[],
  scope: ApiSymbol | undefined,
): FunctionSymbol | undefined {
  if (BOOKKEEPING.test(cName)) return undefined;
  const scored = callers.flatMap(({ symbol, isOnlyCall }) => {
    const isInScope = symbol.parent === scope?.key;
    const ownWords = symbol.name.split('_');
    const shared = words.filter((word) => !FILLER_WORDS.has(word) && ownWords.includes(word)).length;
    const constructs = symbol.role === 'constructor' && words[0] === 'new';
    // Require two signs that the caller is the wrapper, since one alone may be chance: many functions call a given
    // getter, or share a word with its name.
    const signs = [isInScope, isOnlyCall, shared > 0 || constructs, callers.length === 1 && isOnlyCall];
    const count = signs.filter(Boolean).length;
    return count >= 2 ? { symbol, score: count + shared - ownWords.length / 10 } : [];
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.symbol;
}

/**
 * Finds the C++ constructor for a C function such as `gtk_button_new_with_label`, by the constructor's parameter names
 * (`label`). Its body is no help, since a C++ constructor sets properties and calls no `_new` function.
 */
function constructorFor(
  owner: ClassSymbol,
  words: readonly string[],
  index: SymbolIndex,
): FunctionSymbol | undefined {
  const wanted = words.filter((word) => !FILLER_WORDS.has(word));
  const constructors = index
    .membersOf(owner)
    .filter(isShownFunction)
    .filter(
      ({ role, name, access, isPlumbing }) =>
        role === 'constructor' && name[0] !== '~' && !access && !isPlumbing,
    );
  return constructors.find(({ parameters }) =>
    wanted.every((word) => parameters.some(({ name }) => name.split('_').includes(word))),
  );
}
