import { assignKeys } from '../../api/keys';
import type {
  Api,
  ApiSymbol,
  Base,
  ClassSymbol,
  FunctionSymbol,
  HeaderCode,
  TypedefSymbol,
  VariableSymbol,
} from '../../api/model';
import { joinName, splitName, withoutTemplateArguments } from '../../api/names';
import { groupedBy } from '../../api/order';
import { SymbolIndex } from '../../api/symbol-index';
import { typeText } from '../../api/type';
import { remembering } from '../../base/remember';
import { runPasses } from '../../passes';
import { evaluateEnumerators } from '../../passes/enum-values';
import { correctScopes } from '../../passes/scopes';
import { resolveBases, resolveTypes } from '../../passes/types';
import { DeclarationParser, type Declared } from './headers/parser';
import { Preprocessor } from './headers/preprocessor';
import { textOf } from './headers/tokens';
import { CanonicalTypes } from './types';

/** One of the two releases in a comparison: everything that its headers declare, even if undocumented, and its docs. */
export class Release {
  readonly index: SymbolIndex;
  readonly types: CanonicalTypes;
  readonly headers: readonly string[];
  private readonly docsIndex: SymbolIndex;
  private readonly documented: ReadonlyMap<string, ApiSymbol[]>;
  /**
   * The documented symbols that Doxygen's `@relates` attaches to a class. They are keyed by unqualified name, since
   * Doxygen loses their namespace.
   */
  private readonly related: ReadonlyMap<string, ApiSymbol[]>;
  private readonly includes: ReadonlyMap<string, readonly string[]>;
  private readonly members: ReadonlyMap<string, Declared[]>;

  constructor(
    readonly api: Api,
    code: HeaderCode,
  ) {
    this.headers = Object.keys(code.headers);
    const preprocessor = new Preprocessor(code);
    this.includes = preprocessor.includes;
    const all = declarationsIn(preprocessor);
    // Leave out the symbols of other libraries (`dependencies`). They come from those libraries' installed docs, and
    // the comparison should not vary with what is installed.
    const declared = { ...api, symbols: all.filter((each) => !each.definesMemberOf), dependencies: [] };
    const enumerators = all.filter(({ kind }) => kind === 'enumerator');
    this.index = runPasses(declared, [
      { name: 'scopes', run: correctScopes, needsNewIndex: true },
      { name: 'bases', run: resolveBases, needsNewIndex: true },
      { name: 'types', run: (index) => resolveTypes(index, enumerators) },
      { name: 'enum values', run: evaluateEnumerators },
    ]);
    this.types = new CanonicalTypes(this.index);
    const listed = this.withoutRepeats(declared.symbols);
    // A function that is declared twice got a number appended to its key, to keep keys unique. The repeats are now
    // merged, so clear the keys and assign them again.
    for (const symbol of listed) if (symbol.kind === 'function') symbol.key = '';
    assignKeys(listed);
    this.members = groupedBy(listed, (symbol) => this.listedUnder(symbol));
    for (const definition of all) if (definition.definesMemberOf) this.markInline(definition);
    const inline = new Set(
      api.symbols.flatMap((each) => (each.kind === 'namespace' && each.isInline ? each.name : [])),
    );
    this.docsIndex = new SymbolIndex(api);
    this.related = groupedBy(
      api.symbols.filter(({ relatedTo }) => relatedTo),
      ({ name }) => name,
    );
    this.documented = groupedBy(
      api.symbols.filter((each) => each.address !== '' && !('title' in each)),
      ({ qualifiedName }) =>
        qualifiedName
          .split('::')
          .filter((part) => !inline.has(part))
          .join('::')
          .replaceAll(' ', ''),
    );
  }

  /** A scope's members, in the order of the header. With no scope, the global names. */
  membersOf(scope?: ApiSymbol): readonly Declared[] {
    return this.members.get(scope?.key ?? '') ?? [];
  }

  functionsOf(scope?: ApiSymbol): Declared<FunctionSymbol>[] {
    return this.membersOf(scope).filter((each) => each.kind === 'function');
  }

  /** The non-static data members. */
  fieldsOf(owner: ClassSymbol): Declared<VariableSymbol>[] {
    return this.membersOf(owner).filter((each) => this.isField(each));
  }

  isField(symbol: ApiSymbol): symbol is VariableSymbol {
    return symbol.kind === 'variable' && !!this.classOf(symbol) && !symbol.specifiers.includes('static');
  }

  classOf({ parent }: ApiSymbol): Declared<ClassSymbol> | undefined {
    const owner = this.index.get(parent);
    return owner?.kind === 'class' ? owner : undefined;
  }

  typeOf(symbol: VariableSymbol | TypedefSymbol): string {
    return this.types.of(
      typeText(symbol.type) + ((symbol.kind === 'variable' && symbol.suffix) || ''),
      symbol,
    );
  }

  baseTypeOf({ type }: Base, owner: ClassSymbol): string {
    return this.types.of(typeText(type), owner);
  }

  readonly parametersOf = remembering((symbol: FunctionSymbol): readonly string[] =>
    symbol.parameters.map((each) => this.types.ofParameter(each, symbol)),
  );

  /**
   * A function's name, parameter types and qualifiers. Overloads differ in this, and an override has the same as its
   * base's function.
   */
  readonly signatureOf = remembering((symbol: FunctionSymbol): string => {
    const name = symbol.name.startsWith('~') ? '~' : symbol.name;
    const qualifiers = symbol.qualifiers.filter((word) => /^(const|volatile|&&?)$/.test(word));
    const template = symbol.templateParameters ? `<${symbol.templateParameters.length}>` : '';
    return `${name}${template}(${this.parametersOf(symbol).join(', ')})${qualifiers.join(' ')}`;
  });

  /** Whether the function or variable is a symbol in the library's binary, and not inline or a template. */
  isExported(symbol: Declared): boolean {
    if (symbol.kind !== 'function' && symbol.kind !== 'variable') return false;
    const has = (specifier: string): boolean => symbol.specifiers.includes(specifier);
    if (has('inline') || has('constexpr') || has('consteval') || symbol.hasBody) return false;
    for (let each: ApiSymbol | undefined = symbol; each; each = this.classOf(each))
      if (each.templateParameters?.length) return false;
    const isMember = this.classOf(symbol) !== undefined;
    if (symbol.kind === 'variable') return isMember === has('static') && !symbol.initializer;
    const lacksDefinition = (word: string): boolean =>
      word.startsWith('=') && (word !== '= 0' || !symbol.name.startsWith('~'));
    return (isMember || !has('static')) && !symbol.qualifiers.some(lacksDefinition);
  }

  /** Whether code outside the library can refer to the symbol. */
  isAccessible(symbol: ApiSymbol): boolean {
    const owner = this.index.get(symbol.parent);
    const isSealed = symbol.access === 'protected' && this.classOf(symbol)?.isFinal;
    return symbol.access !== 'private' && !isSealed && (!owner || this.isAccessible(owner));
  }

  /** Whether a program that includes `header` gets the declaration. */
  isDeclaredBy(header: string, { qualifiedName }: ApiSymbol): boolean {
    // Iterating over a Set also visits the items that are added during the loop.
    const reached = new Set([header]);
    for (const each of reached) for (const included of this.includes.get(each) ?? []) reached.add(included);
    return this.index.named(qualifiedName).some((each) => reached.has(each.header ?? ''));
  }

  /** The documented symbol for a declaration in the headers. `undefined` if the declaration is hidden from Doxygen. */
  readonly docsOf = remembering((symbol: ApiSymbol): ApiSymbol | undefined => {
    const named =
      this.documented.get(symbol.qualifiedName.replaceAll(' ', '')) ?? this.related.get(symbol.name) ?? [];
    if (symbol.kind !== 'function') return named.find(({ kind }) => kind === symbol.kind);
    const alike = named.filter(
      (each): each is FunctionSymbol =>
        each.kind === 'function' &&
        each.parameters.length === symbol.parameters.length &&
        !each.templateParameters?.length === !symbol.templateParameters?.length &&
        each.qualifiers.includes('const') === symbol.qualifiers.includes('const'),
    );
    const typesOf = ({ parameters }: FunctionSymbol): string =>
      parameters.map((each) => this.types.ofParameter(each, symbol)).join();
    return alike.find((each) => typesOf(each) === typesOf(symbol));
  });

  /**
   * Whether a base class from a dependency has a virtual function with this name and number of parameters, according to
   * its docs.
   */
  inheritsVirtual(owner: ClassSymbol, { name, parameters }: FunctionSymbol): boolean {
    const [docs, index] = [this.docsOf(owner), this.docsIndex];
    const isAlike = (each: ApiSymbol): boolean =>
      each.kind === 'function' &&
      each.isVirtual === true &&
      each.parameters.length === parameters.length &&
      (name.startsWith('~') ? each.name.startsWith('~') : each.name === name);
    return (
      docs?.kind === 'class' &&
      index
        .ancestorsOf(docs)
        .some((base) => base.library !== undefined && index.membersOf(base).some(isAlike))
    );
  }

  /**
   * The key of the scope whose member list holds the symbol. That is its parent, except that the values of an unnamed
   * enum are listed in the scope around the enum.
   */
  private listedUnder(symbol: Declared): string {
    const owner = this.index.get(symbol.parent);
    return (owner?.kind === 'enum' && owner.name.startsWith('(') ? owner.parent : symbol.parent) ?? '';
  }

  /** Merges repeated declarations, such as a function's prototype and its definition, into one symbol. */
  private withoutRepeats(symbols: readonly Declared[]): Declared[] {
    const identityOf = (symbol: Declared): string =>
      symbol.kind === 'function'
        ? `${symbol.parent ?? ''} ${this.signatureOf(symbol)}`
        : `${symbol.kind} ${symbol.qualifiedName}`;
    // Leave out what is not API itself: unnamed enums, and the helper classes (`isPlumbing`) that gmmproc, gtkmm's code
    // generator, puts around some enums.
    const isListed = ({ kind, name, isPlumbing }: Declared): boolean =>
      !isPlumbing && (kind !== 'enum' || !name.startsWith('('));
    return Array.from(groupedBy(symbols.filter(isListed), identityOf).values(), (repeats) => {
      const first = repeats.find(({ relatedTo }) => relatedTo === undefined) ?? repeats[0];
      if (repeats.some(({ hasBody }) => hasBody)) first.hasBody = true;
      return first;
    });
  }

  private markInline(definition: Declared): void {
    const name = withoutTemplateArguments(definition.definesMemberOf ?? '');
    const [owner] = this.index.resolve(name, definition.parent);
    if (!owner || definition.kind !== 'function') return;
    const types = definition.parameters.map((each) => this.types.ofParameter(each, definition, owner.key));
    for (const each of this.functionsOf(owner))
      if (
        each.name === definition.name &&
        this.parametersOf(each).join() === types.join() &&
        each.qualifiers.includes('const') === definition.qualifiers.includes('const')
      )
        each.hasBody = true;
  }
}

const isTypeDefinition = ({ kind }: ApiSymbol): boolean => kind === 'class' || kind === 'enum';

function declarationsIn(preprocessor: Preprocessor): Declared[] {
  const parser = new DeclarationParser();
  for (const [header, tokens] of preprocessor.tokens) parser.read(header, tokens);
  const types = groupedBy(parser.symbols.filter(isTypeDefinition), ({ key }) => key);
  const symbols = parser.symbols.filter((symbol) => {
    // In `typedef struct A A`, the typedef repeats the struct.
    const repeats = isTypeDefinition(symbol) || symbol.kind === 'typedef' ? types.get(symbol.key) : undefined;
    return !repeats || symbol === (repeats.find(({ isOpaque }) => !isOpaque) ?? repeats[0]);
  });
  for (const symbol of symbols) {
    if (symbol.kind === 'function' && symbol.specifiers.includes('friend')) moveToNamespace(symbol, types);
    // `class Outer::Inner { … }` belongs where it was first declared.
    const first = isTypeDefinition(symbol) ? types.get(symbol.key)?.[0] : undefined;
    if (first) Object.assign(symbol, { name: first.name, parent: first.parent, access: first.access });
  }
  for (const [name, { parameters, body, header }] of preprocessor.macros) {
    if (header === undefined || (preprocessor.guards.has(name) && body.length === 0)) continue;
    symbols.push({
      ...{
        kind: 'macro',
        key: `#${name}`,
        name,
        qualifiedName: name,
        address: '',
        doc: { brief: [], body: [] },
      },
      ...(parameters && { parameterNames: [...parameters] }),
      definition: [
        textOf(body.map((token) => (parameters?.includes(token) ? `$${parameters.indexOf(token)}` : token))),
      ],
    });
  }
  return symbols;
}

/** Moves a friend function from the class that declares it to the enclosing namespace, where C++ puts it. */
function moveToNamespace(symbol: Declared, classes: ReadonlyMap<string, unknown>): void {
  let scope = (symbol.relatedTo = symbol.parent ?? '');
  while (classes.has(scope)) [scope] = splitName(scope);
  Object.assign(symbol, {
    parent: scope || undefined,
    access: undefined,
    qualifiedName: joinName(scope, symbol.name),
  });
}
