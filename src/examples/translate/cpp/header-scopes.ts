import { Diagnostics } from '../../../base/diagnostics';
import type { Source } from '../../../base/source';
import { closingParenthesis, splitArguments } from '../../../generator/binding/cpp-text';
import type { CppSignature, Declaration } from '../../../generator/binding/declarations';
import { functionDeclaredAt } from '../../../generator/binding/hand-written';
import { qualify } from '../../../generator/binding/names/spelling';
import { overloadsOf } from '../../../generator/binding/overloads';
import { parseBindingSource } from '../../../generator/binding/parse';
import { emptyScope, type DeclaredFunction, type DeclaredScope } from './scopes';

/**
 * Matches the tokens that end a statement or open a scope. One is `@N`, which `scopesInHeader` puts in place of a macro
 * such as `_WRAP_METHOD(...)`. N is the macro's index in `declarations`.
 */
const BOUNDARY = /@\d+|\b(?:public|protected|private)\s*:(?!:)|\b_[A-Z][A-Z_]+\b|[(;{}]/g;
const NOISE = /^[ \t]*#(?:\\\n|.)*|\b[A-Z][A-Z\d_]*_(?:API|EXPORT)\b/gm;
const CLASS_HEAD = /^(class|struct) (\w+)(?: final)?(?: ?: ?(.*))?$/;

interface OpenScope {
  readonly scope: DeclaredScope;
  isPublic: boolean;
}

/** The classes and namespaces of a .hg file or a hand-written header, with the signatures of their members. */
export function scopesInHeader(source: Source): DeclaredScope[] {
  const { pieces, declarations } = parseBindingSource(source, new Diagnostics());
  const parts = pieces.map((piece) => {
    if (piece.kind === 'code') return source.text.slice(piece.start, piece.end);
    return piece.kind === 'declaration' ? `@${declarations.indexOf(piece.declaration)}\n` : '';
  });
  return new ScopeReader(parts.join('').replace(NOISE, ''), declarations).read();
}

class ScopeReader {
  private readonly scopes = [emptyScope('namespace', '')];
  /** One entry for each open brace. It is `undefined` for a function body or a template, whose contents are skipped. */
  private readonly openScopes: (OpenScope | undefined)[] = this.scopes.map((scope) => ({
    scope,
    isPublic: true,
  }));
  /**
   * The C function that the next hand-written declaration wraps. It is named by a `_WRAP_METHOD_DOCS_ONLY` macro
   * directly above that declaration, which copies the C function's docs.
   */
  private documented: string | undefined;

  constructor(
    private readonly text: string,
    private readonly declarations: readonly Declaration[],
  ) {}

  read(): DeclaredScope[] {
    const { text } = this;
    const boundary = new RegExp(BOUNDARY);
    for (let match, start = 0; (match = boundary.exec(text));) {
      const [found] = match;
      const open = found === '(' ? match.index : boundary.lastIndex;
      if (found === '(' || (found.startsWith('_') && text[open] === '('))
        boundary.lastIndex = closingParenthesis(text, open) + 1 || text.length;
      if (found === '(') continue;
      this.accept(found, text.slice(start, match.index).trim().replace(/\s+/g, ' '), match.index);
      start = boundary.lastIndex;
    }
    return this.scopes;
  }

  private accept(boundary: string, statement: string, offset: number): void {
    const current = this.openScopes.at(-1);
    if (boundary === '}') this.openScopes.pop();
    else if (boundary === '{') this.openScopes.push(current && this.open(current, statement, offset));
    else if (!current) return;
    else if (boundary === ';') this.declare(current, statement);
    else if (boundary.startsWith('@'))
      this.declareByMacro(current, this.declarations[Number(boundary.slice(1))]);
    else if (boundary.endsWith(':')) current.isPublic = boundary.startsWith('public');
    else if (boundary.startsWith('_MEMBER_GET'))
      this.declareGetter(current, boundary, offset + boundary.length);
    else if (boundary === '_CTOR_DEFAULT')
      this.declare(current, `${current.scope.name.replace(/.*::/, '')}()`);
  }

  private open(current: OpenScope, head: string, brace: number): OpenScope | undefined {
    const inner = (name: string): string => qualify({ scope: current.scope.name, name });
    const namespace = /\bnamespace ([\w:]+)$/.exec(head)?.[1];
    if (namespace) return this.enter(emptyScope('namespace', inner(namespace)), true);
    const [, keyword, name, written = ''] = CLASS_HEAD.exec(head) ?? [];
    if (name) {
      const bases = splitArguments(written).filter((base) => /\bpublic /.test(base));
      const cType = /^[^{}]*?\b_CLASS_\w+\([^,]*,\s*(\w+)/.exec(
        this.text.slice(brace + 1, brace + 2000),
      )?.[1];
      const names = bases.map((base) => base.replace(/\b(?:public|virtual) /g, ''));
      return this.enter({ ...emptyScope('class', inner(name), names), cType }, keyword === 'struct');
    }
    const [, scoped, enumName] = /^enum (class )?(\w+)/.exec(head) ?? [];
    if (enumName) {
      const body = this.text.slice(brace + 1, this.text.indexOf('}', brace));
      const enumerators = body.match(/(?<=(?:^|,)\s*)\w+/g) ?? [];
      current.scope.enums.set(enumName, { isPlain: !scoped, enumerators });
    } else this.declare(current, head);
    return undefined;
  }

  private enter(scope: DeclaredScope, isPublic: boolean): OpenScope {
    this.scopes.push(scope);
    return { scope, isPublic };
  }

  private declare(current: OpenScope, statement: string): void {
    const alias = /^using (?<name>\w+) ?= ?(?<type>.*)|^typedef (?<old>.*?) ?\b(?<last>\w+)$/.exec(
      statement,
    )?.groups;
    if (alias) current.scope.aliases.set(alias.name ?? alias.last ?? '', alias.type ?? alias.old ?? '');
    const signature = statement.includes('(') ? functionDeclaredAt(`${statement};`, 0) : undefined;
    const isCallable = current.isPublic && !/^template\b|= ?delete$/.test(statement);
    if (signature && !alias) this.add(current, signature, { isCallable, cName: this.documented });
    this.documented = undefined;
  }

  /**
   * Declares the `get_name()` method that the macro `_MEMBER_GET(name, c_name, Type, CType)`, or a variant of it,
   * generates to read a field of the C struct.
   */
  private declareGetter(current: OpenScope, macro: string, open: number): void {
    const [name, , type] = splitArguments(this.text.slice(open + 1, closingParenthesis(this.text, open)));
    this.declare(
      current,
      `${/GOBJECT|REF_PTR/.test(macro) ? `Glib::RefPtr<${type}>` : type} get_${name}() const`,
    );
  }

  private add(
    { scope, isPublic }: OpenScope,
    full: CppSignature,
    more: Partial<DeclaredFunction> = {},
  ): void {
    for (const signature of overloadsOf(full))
      scope.functions.push({ scope: scope.name, signature, isCallable: isPublic, ...more });
  }

  private declareByMacro(current: OpenScope, declaration: Declaration | undefined): void {
    const proxy = (name: string, returnType: string): void =>
      this.add(current, { name, returnType, parameters: [], isStatic: false, isConst: false });
    this.documented = declaration?.kind === 'method-docs' ? declaration.cName : undefined;
    if (!declaration || ('ifdef' in declaration && declaration.ifdef)) return;
    switch (declaration.kind) {
      case 'method':
        return this.add(current, declaration.signature, { cName: declaration.cName, macro: declaration });
      case 'constructor':
        return this.add(current, declaration.signature, { cName: declaration.cName });
      case 'create': {
        const returnType = `Glib::RefPtr<${current.scope.name}>`;
        return this.add(current, { ...declaration.signature, name: 'create', returnType, isStatic: true });
      }
      case 'signal': {
        const { name, returnType, parameters } = declaration.signature;
        if (declaration.detailName && !declaration.twoSignalMethods) return;
        return proxy(
          `signal_${name}`,
          `Glib::SignalProxy<${returnType}(${parameters.map(({ type }) => type)})>`,
        );
      }
      case 'property':
        if (declaration.isChild) return;
        return proxy(
          `property_${declaration.cName.replaceAll('-', '_')}`,
          `Glib::PropertyProxy<${declaration.cppType}>`,
        );
      case 'enum':
        current.scope.enums.set(declaration.cppName, { isPlain: declaration.convertsToInt });
    }
  }
}
