import { linkTo } from '../api/link';
import type { ApiSymbol, Parameter } from '../api/model';
import { joinName, splitName, withoutTemplateArguments } from '../api/names';
import { groupedBy } from '../api/order';
import type { SymbolIndex } from '../api/symbol-index';
import { headOf, namesIn, typeText, type Type, type TypeName } from '../api/type';
import { once, remembering } from '../base/remember';

const TYPE_KINDS = new Set<ApiSymbol['kind']>(['class', 'enum', 'typedef', 'concept']);

/** Finds the symbols that the names in declarations stand for. Doxygen's own links miss many, so they are not used. */
export class TypeResolver {
  constructor(private readonly index: SymbolIndex) {}

  /**
   * Fills in `qualifiedName` and `link` for each name in a type. `user` is the symbol in whose declaration the type
   * appears.
   */
  resolve(type: Type | undefined, user: ApiSymbol, isExpression = false): void {
    for (const name of type ? namesIn(type) : []) {
      if (this.isTemplateParameter(name.text.replace(/::.*/, ''), user)) continue;
      const scope = this.scopeOf(user);
      const found = this.lookUpIn(scope)(name.text).filter((each) => each !== user || each.kind === 'class');
      const target = found.find(({ kind }) => TYPE_KINDS.has(kind)) ?? (isExpression ? found[0] : undefined);
      if (target)
        this.bind(name, target.qualifiedName, this.specializationFor(name, target.qualifiedName) ?? target);
      else this.resolveUndeclared(name, scope);
    }
  }

  private readonly lookUpIn = remembering((scope: string) =>
    remembering((name: string) => this.index.resolve(name, scope)),
  );

  private bind(name: TypeName, qualifiedName: string, target?: ApiSymbol): void {
    name.qualifiedName = qualifiedName;
    if (target?.address) name.link = linkTo(target);
  }

  /** Resolves a name that ordinary scope lookup did not find. */
  private resolveUndeclared(name: TypeName, usedIn: string): void {
    // A leading `::` means the global scope, wherever the name is used.
    const [text, scope] = name.text.startsWith('::') ? [name.text.slice(2), ''] : [name.text, usedIn];
    for (let around = scope; ; [around] = splitName(around)) {
      const qualified = joinName(around, text);
      // Fall back to a specialization, since a template may have no docs of its own, only documented specializations.
      const target =
        this.specializationFor(name, qualified) ??
        this.specializations().get(qualified)?.[0] ??
        this.relatedTypedefs().get(qualified);
      if (target) return this.bind(name, qualified, target);
      if (around === '') break;
    }
    // For `A::B` where B is undocumented, the name can still be qualified if A is found.
    const [head = '', ...rest] = text.split('::');
    const owner =
      rest.length > 0
        ? this.index.resolve(head, scope).find(({ kind }) => TYPE_KINDS.has(kind) || kind === 'namespace')
        : undefined;
    if (owner) this.bind(name, [owner.qualifiedName, ...rest].join('::'));
  }

  /**
   * Finds the specialization with the same template arguments as `name`. If the argument is a function type, as in
   * `SignalProxy<void(int)>`, only its return type has to match.
   */
  private specializationFor(name: TypeName, template: string): ApiSymbol | undefined {
    const candidates = name.arguments && this.specializations().get(template);
    if (!candidates) return undefined;
    const wanted = name.arguments?.map((each) => typeText(each)).join(', ') ?? '';
    const result = /^\w+\(/.exec(wanted)?.[0];
    return candidates.find(
      (each) =>
        each.name.endsWith(`<${wanted}>`) || (result !== undefined && each.name.includes(`<${result}`)),
    );
  }

  /** All template specializations, by the qualified name of their template. */
  private readonly specializations = once(() =>
    groupedBy(
      this.index.all.filter(({ kind, name }) => kind === 'class' && name.endsWith('>')),
      ({ parent = '', name }) => joinName(parent, withoutTemplateArguments(name)),
    ),
  );

  /**
   * The dependencies' member typedefs, by the name that each would have in its class's namespace. This finds a
   * namespace's typedef that a Doxygen tag file wrongly lists as a member of the class that its `@relates` names.
   */
  private readonly relatedTypedefs = once(() => {
    const typedefs = this.index.all.filter(
      ({ kind, library, parent }) =>
        kind === 'typedef' && library && this.index.get(parent)?.kind === 'class',
    );
    const byName = groupedBy(typedefs, ({ parent = '', name }) => joinName(splitName(parent)[0], name));
    return new Map(
      [...byName].flatMap(([name, [only, ...others]]) => (others.length === 0 ? [[name, only]] : [])),
    );
  });

  private scopeOf(user: ApiSymbol): string {
    if (user.kind === 'function' && user.specifiers.includes('friend')) return user.relatedTo ?? '';
    if (user.kind === 'enumerator') return this.index.get(user.parent)?.qualifiedName ?? '';
    // If Doxygen's `@relates` ties a function to a class in another namespace, look names up in the class's namespace.
    return user.relatedTo && !user.relatedTo.startsWith(user.parent ?? '')
      ? splitName(user.relatedTo)[0]
      : (user.parent ?? '');
  }

  private isTemplateParameter(name: string, user: ApiSymbol): boolean {
    return (
      user.templateParameters?.some((each) => each.name === name) ||
      this.templateParametersOf(user.parent).includes(name)
    );
  }

  private readonly templateParametersOf: (key: string | undefined) => string[] = remembering((key) => {
    const scope = this.index.get(key);
    return scope
      ? [
          ...(scope.templateParameters ?? []).map(({ name }) => name),
          ...this.templateParametersOf(scope.parent),
        ]
      : [];
  });
}

/** Resolves each class's bases, and each specialization's template. */
export function resolveBases(index: SymbolIndex, symbols: readonly ApiSymbol[]): void {
  const resolver = new TypeResolver(index);
  for (const symbol of symbols) {
    // Resolve the typedefs first, since a base class may be named through one.
    if (symbol.kind === 'typedef') resolver.resolve(symbol.type, symbol);
  }
  for (const symbol of symbols) {
    if (symbol.kind !== 'class') continue;
    for (const base of symbol.bases) {
      resolver.resolve(base.type, symbol);
      const { link, qualifiedName = '' } = headOf(base.type) ?? {};
      const named = (link && index.at(link)) ?? index.named(qualifiedName)[0];
      const target = named && index.withoutTypedefs(named);
      // Accept only a base that is a single name. In `A<T>::type`, the name that was looked up, `A`, is not the base.
      if (target?.kind === 'class' && target !== symbol && base.type.length === 1) base.key = target.key;
    }
    const template = symbol.name.endsWith('>')
      ? index.named(joinName(symbol.parent ?? '', withoutTemplateArguments(symbol.name)))[0]
      : undefined;
    if (template) symbol.specializes = template.key;
  }
}

/**
 * Resolves the names in all types except base classes. It runs after `resolveBases`, since a name may be an inherited
 * member.
 */
export function resolveTypes(index: SymbolIndex, symbols: readonly ApiSymbol[]): void {
  const resolver = new TypeResolver(index);
  for (const symbol of symbols) {
    const resolveParameters = (parameters: readonly Parameter[] = []): void => {
      for (const { type, defaultValue } of parameters) {
        resolver.resolve(type, symbol);
        resolver.resolve(defaultValue, symbol, true);
      }
    };
    resolveParameters(symbol.templateParameters);
    resolver.resolve(symbol.requires, symbol, true);
    if ('type' in symbol) resolver.resolve(symbol.type, symbol);
    if ('initializer' in symbol) resolver.resolve(symbol.initializer, symbol, true);
    if ('definition' in symbol) resolver.resolve(symbol.definition, symbol, true);
    if (symbol.kind === 'enum') resolver.resolve(symbol.underlyingType, symbol);
    if (symbol.kind !== 'function') continue;
    resolver.resolve(symbol.result, symbol);
    resolver.resolve(symbol.trailingResult, symbol);
    resolveParameters(symbol.parameters);
  }
}
