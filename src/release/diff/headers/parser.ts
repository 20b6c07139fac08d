import type { Access, ApiSymbol, Base, Parameter } from '../../../api/model';
import { joinName } from '../../../api/names';
import { parseExpression, parseType } from '../../../api/parse-type';
import { typeText } from '../../../api/type';
import type { Declaration } from '../../../doxygen/xml/declarations';
import { isMacroName } from '../../../generator/binding/syntax/tokens';
import {
  afterAttribute,
  parametersAt,
  readFunction,
  readTemplateParameters,
  readVariables,
  withoutDecorations,
} from './declarators';
import {
  afterGroup,
  afterQualifiedName,
  find,
  inside,
  isName,
  splitAtCommas,
  textOf,
  type Tokens,
} from './tokens';

/** Facts about a symbol that matter for the ABI, and that `ApiSymbol` lacks. */
export interface BinaryFacts {
  /** Whether the function's body is in a header. */
  hasBody?: boolean;
  /**
   * The name of the class that this function belongs to, if this is a definition outside the class: `A` for
   * `void A::f() {}`. The symbol's `parent` is then the enclosing namespace, and not the class.
   */
  definesMemberOf?: string;
  /** Whether this is only a forward declaration, as in `class A;`. */
  isOpaque?: boolean;
  /** The enclosing inline namespaces and any `extern "C"`, which affect the mangled name. */
  linkage?: string;
  /** Any `alignas`, `packed` and `#pragma pack` that apply to the symbol. */
  alignment?: string;
}

export type Declared<S extends ApiSymbol = ApiSymbol> = S & BinaryFacts;

interface Scope {
  readonly name: string;
  readonly linkage: string;
  /** The class's name without its scope and template arguments. Absent in a namespace. */
  readonly className?: string;
  access: Access;
}

/** A declaration's enclosing scope, template parameters and attributes. */
interface Context {
  readonly scope: Scope;
  readonly templateParameters?: Parameter[];
  readonly attributes: string;
}

const ACCESS = /^(public|protected|private)$/;
const STARTS_DECLARATION =
  /^(namespace|class|struct|enum|template|typedef|using|virtual|static|extern|inline|explicit|void|int|bool|public|protected|private|\}|)$/;
const ALIGNMENT = /(?:alignas|aligned_*)\((?:[^()]|\([^()]*\))*\)|packed/g;
const TYPE_KEYWORDS = ['class', 'struct', 'union', 'enum'];
/** Limits the recursion. Scopes that are nested deeper are skipped. */
const MAX_SCOPE_DEPTH = 200;

/**
 * Parses the declarations of preprocessed headers into symbols. It skips function bodies, and does not resolve type
 * names.
 */
export class DeclarationParser {
  readonly symbols: Declared[] = [];
  private readonly unnamedCounts = new Map<string, number>();
  private readonly packing: string[] = [];
  private header = '';
  private depth = 0;

  read(header: string, tokens: Tokens): void {
    this.header = header;
    this.readScope(tokens, { name: '', linkage: '', access: 'public' });
  }

  private readScope(tokens: Tokens, scope: Scope): void {
    if (++this.depth < MAX_SCOPE_DEPTH)
      for (let at = 0; at < tokens.length;) at = this.readStatement(tokens, at, scope);
    this.depth--;
  }

  /** Reads one statement, and returns the index after it. */
  private readStatement(tokens: Tokens, start: number, scope: Scope): number {
    const [first = '', second = ''] = [tokens[start], tokens[start + 1]];
    if (first === ';' || first === '}') return start + 1;
    if (second === ':' && scope.className !== undefined && isName(first)) {
      if (ACCESS.test(first)) scope.access = first as Access;
      return start + 2;
    }
    if (ACCESS.test(first)) {
      // An access keyword with no colon right after it, as in Qt's `public slots:`.
      scope.access = first as Access;
      return start + 1;
    }
    if (isMacroName(first) && first !== scope.className && afterAttribute(tokens, start) === start) {
      // Skip a macro that no header of the library defines, such as `G_BEGIN_DECLS`.
      if (second === '(' && !['*', '&'].includes(tokens[start + 2] ?? ''))
        return afterGroup(tokens, start + 1);
      if (STARTS_DECLARATION.test(second) || second === '~') return start + 1;
    }
    if (first === 'namespace' || (first === 'inline' && second === 'namespace'))
      return this.readNamespace(tokens, start, scope);
    if (first === 'extern' && second.startsWith('"')) {
      const linked = { ...scope, linkage: second === '"C"' ? 'extern "C"' : '' };
      if (tokens[start + 2] !== '{') return this.readStatement(tokens, start + 2, linked);
      this.readScope(inside(tokens, start + 2), linked);
      return afterGroup(tokens, start + 2);
    }
    let [at, templateParameters]: [number, Parameter[] | undefined] = [start, undefined];
    for (; tokens[at] === 'template' && tokens[at + 1] === '<'; at = afterGroup(tokens, at + 1))
      templateParameters = readTemplateParameters(inside(tokens, at + 1));
    if (tokens[at] === 'requires') at = afterConstraint(tokens, at);
    const { end, next, hasBody } = extentOf(tokens, at);
    const context = { scope, attributes: '', ...(templateParameters && { templateParameters }) };
    this.readDeclaration(tokens.slice(at, end), context, hasBody);
    return Math.max(next, start + 1);
  }

  private readNamespace(tokens: Tokens, start: number, scope: Scope): number {
    const open = find(tokens, ['{', ';'], start);
    const head = withoutDecorations(tokens.slice(start, open)).tokens.slice(1);
    const context = { scope, attributes: '' };
    if (head[1] === '=')
      this.add({ kind: 'typedef', type: parseType(textOf(head.slice(2))) }, head[0] ?? '', context);
    else if (tokens[start] === 'inline')
      this.readScope(inside(tokens, open), { ...scope, linkage: joinName(scope.linkage, textOf(head)) });
    else if (head.length > 0) {
      for (const name of head.slice(0, afterQualifiedName(head, 0)).filter(isName))
        scope = { ...scope, name: this.add({ kind: 'namespace' }, name, { ...context, scope }).key };
      this.readScope(inside(tokens, open), scope);
    }
    return afterGroup(tokens, open);
  }

  private readDeclaration(all: Tokens, outer: Context, hasBody: boolean): void {
    if (all[0] === '#') return this.followPacking(all);
    const open = find(all, ['{']);
    const isDefinition = open < all.length && find(all, TYPE_KEYWORDS) < open && find(all, ['=']) > open;
    const [head, tail] = isDefinition ? [all.slice(0, open), all.slice(afterGroup(all, open))] : [all, []];
    const [before, behind] = [withoutDecorations(head), withoutDecorations(tail)];
    const { specifiers } = before;
    const context = { ...outer, attributes: before.attributes + behind.attributes };
    let { tokens } = before;
    const [first = ''] = tokens;
    if (['static_assert', 'template', ''].includes(first)) return;
    if (first === 'using') return this.readUsing(tokens.slice(1), context);
    if (first === 'concept') {
      const definition = parseExpression(textOf(tokens.slice(3)));
      return void this.add({ kind: 'concept', definition }, tokens[1] ?? '', context);
    }
    const isTypedef = specifiers.includes('typedef');
    const isOpaque = /^(enum( class| struct)?|class|struct|union) [^\s*&(]+( ?:[^:].*)?$/.test(
      textOf(tokens),
    );
    if (isDefinition || (isOpaque && !isTypedef && !specifiers.includes('friend'))) {
      const keyword = find(tokens, TYPE_KEYWORDS);
      const alias = isTypedef && isName(behind.tokens[0]) ? behind.tokens[0] : undefined;
      const type = this.readType(
        tokens.slice(keyword),
        isDefinition ? inside(all, open) : undefined,
        context,
        alias,
      );
      const isAnonymous = behind.tokens.length === 0 && type.kind === 'class' && type.name.startsWith('(');
      if (isAnonymous) this.add({ kind: 'variable', type: [type.name], specifiers }, type.name, context);
      if (behind.tokens.length === 0) return;
      tokens = [...tokens.slice(0, keyword), type.name.replace(/\W/g, '_'), ...behind.tokens];
    }
    const parameters = isTypedef ? undefined : parametersAt(tokens);
    if (parameters !== undefined) return this.addFunction(tokens, parameters, specifiers, context, hasBody);
    if (specifiers.includes('friend')) return;
    for (const { type, name, suffix = '', defaultValue: initializer } of readVariables(tokens)) {
      if (name.includes('::') || (name === '' && !suffix.startsWith(':'))) continue;
      const declaration: Declaration = isTypedef
        ? { kind: 'typedef', type: parseType(typeText(type) + suffix) }
        : { kind: 'variable', type, suffix, specifiers, ...(initializer && { initializer }) };
      this.add(declaration, name || this.unnamed('bit-field', context.scope), context);
    }
  }

  private addFunction(
    tokens: Tokens,
    open: number,
    specifiers: string[],
    context: Context,
    hasBody: boolean,
  ): void {
    const { owner, name, result, parameters, qualifiers } = readFunction(tokens, open);
    const isFriend = specifiers.includes('friend');
    // Skip a friend that is another class's member or a template instance: its real declaration is elsewhere.
    if (name === '' || (isFriend && (owner !== '' || /[^-]>$/.test(name.replace(/^operator(<=)?>+$/, '')))))
      return;
    const symbol = this.add(
      { kind: 'function', role: 'function', result: parseType(result), parameters, specifiers, qualifiers },
      name,
      context,
    );
    Object.assign(symbol, hasBody && { hasBody }, owner !== '' && { definesMemberOf: owner });
  }

  private readUsing(tokens: Tokens, context: Context): void {
    if (tokens[0] === 'namespace') return;
    const isAlias = tokens[1] === '=';
    const target = textOf(isAlias ? tokens.slice(2) : tokens);
    // A using-declaration in a class gets a name like "using Base::f". If it were named just `f`, looking up `f` would
    // find this symbol instead of the base's member. Likewise, `using Base::Base` would hide the class `Base`.
    const name = isAlias
      ? tokens[0]
      : context.scope.className === undefined
        ? tokens.at(-1)
        : `using ${target}`;
    this.add({ kind: 'typedef', type: parseType(target) }, name ?? '', context);
  }

  /**
   * Reads a class, struct, union or enum. `head` starts with that keyword. `alias` is the typedef name in
   * `typedef struct {…} A`.
   */
  private readType(head: Tokens, body: Tokens | undefined, context: Context, alias?: string): Declared {
    const { scope } = context;
    const [keyword = ''] = head;
    const isScoped = keyword === 'enum' && TYPE_KEYWORDS.includes(head[1] ?? '');
    const colon = find(head, [':']);
    const isFinal = head[colon - 1] === 'final';
    const written = head.slice(isScoped ? 2 : 1, isFinal ? colon - 1 : colon);
    while (afterQualifiedName(written, 0) < written.length && isMacroName(written[0] ?? '')) written.shift();
    const name = textOf(written) || (alias ?? this.unnamed(keyword, scope));
    const rest = head.slice(colon + 1);
    const access: Access = keyword === 'class' ? 'private' : 'public';
    const symbol = this.add(
      keyword === 'enum'
        ? { kind: 'enum', isScoped, ...(rest.length > 0 && { underlyingType: parseType(textOf(rest)) }) }
        : {
            kind: 'class',
            keyword: keyword as 'class' | 'struct' | 'union',
            bases: splitAtCommas(rest).map((each) => readBase(each, access)),
            isFinal,
          },
      name,
      context,
    );
    if (!body) return Object.assign(symbol, { isOpaque: true });
    if (keyword !== 'enum') {
      const className = written.slice(0, find(written, ['<'])).at(-1) ?? name;
      symbol.alignment = (symbol.alignment ?? '') + (this.packing.at(-1) ?? '');
      this.readScope(body, {
        name: symbol.key,
        linkage: scope.linkage.replace('extern "C"', ''),
        className,
        access,
      });
      return symbol;
    }
    for (const each of splitAtCommas(body)) {
      const { tokens, attributes } = withoutDecorations(each);
      const value = textOf(tokens.slice(find(tokens, ['=']) + 1));
      const enumerator = this.add(
        { kind: 'enumerator', ...(value && { initializer: parseExpression(value) }) },
        tokens[0] ?? '',
        { scope: isScoped ? { ...scope, name: symbol.key } : scope, attributes },
      );
      enumerator.parent = symbol.key;
    }
    return symbol;
  }

  private followPacking(pragma: Tokens): void {
    const size = pragma.find((token) => /^\d/.test(token));
    const current = pragma.includes('push') ? this.packing.at(-1) : void this.packing.pop();
    if (!pragma.includes('pop')) this.packing.push(size === undefined ? (current ?? '') : `pack(${size})`);
  }

  private unnamed(kind: string, scope: Scope): string {
    const count = (this.unnamedCounts.get(scope.name + kind) ?? 0) + 1;
    this.unnamedCounts.set(scope.name + kind, count);
    return `(unnamed ${kind} ${count})`;
  }

  private add(
    declaration: Declaration,
    name: string,
    { scope, templateParameters, attributes }: Context,
  ): Declared {
    const qualifiedName = joinName(scope.name, name);
    const symbol = {
      ...declaration,
      key: declaration.kind === 'function' ? '' : qualifiedName,
      name,
      qualifiedName,
      address: '',
      doc: { brief: [], body: [] },
      header: this.header,
      linkage: scope.linkage,
    } as Declared;
    if (scope.name !== '') symbol.parent = scope.name;
    if (scope.access !== 'public') symbol.access = scope.access;
    if (templateParameters) symbol.templateParameters = templateParameters;
    if (attributes.includes('deprecated')) symbol.deprecated = {};
    if (attributes !== '') symbol.alignment = attributes.match(ALIGNMENT)?.join(' ') ?? '';
    this.symbols.push(symbol);
    return symbol;
  }
}

function readBase(tokens: Tokens, byDefault: Access): Base {
  const type = tokens.filter((token) => !ACCESS.test(token) && token !== 'virtual');
  return {
    type: parseType(textOf(type)),
    access: (tokens.find((token) => ACCESS.test(token)) as Access | undefined) ?? byDefault,
    isVirtual: tokens.includes('virtual'),
  };
}

/** The index after `requires A<T> && (B<T> || c)`. */
function afterConstraint(tokens: Tokens, start: number): number {
  let at = start + 1;
  for (;;) {
    if (tokens[at] === 'requires') at = afterGroup(tokens, find(tokens, ['{'], at));
    else at = tokens[at] === '(' ? afterGroup(tokens, at) : afterQualifiedName(tokens, at);
    if (!['&', '|'].includes(tokens[at] ?? '')) return at;
    at += 2;
  }
}

/** Where a declaration ends, without a function's initializers and body, and where the next one starts. */
function extentOf(tokens: Tokens, start: number): { end: number; next: number; hasBody: boolean } {
  const open = parametersAt(tokens, start);
  const end = find(tokens, open === undefined ? [';'] : [';', '{', ':'], open ?? start);
  if (tokens[end] === ';' || end >= tokens.length) return { end, next: end + 1, hasBody: false };
  let body = find(tokens, ['{'], end);
  // Skip the braces in a constructor's member initializers, such as `member{1}`. The `{` of the body is the one that
  // follows `)`, `}` or `...`.
  while (tokens[end] === ':' && body < tokens.length && !/^[)}.]$/.test(tokens[body - 1] ?? ''))
    body = find(tokens, ['{'], afterGroup(tokens, body));
  return { end, next: afterGroup(tokens, body), hasBody: true };
}
