import { Diagnostics } from '../../../base/diagnostics';
import type { Source } from '../../../base/source';
import { closingParenthesis, splitArguments } from '../../../generator/binding/cpp-text';
import type { CppSignature, Declaration } from '../../../generator/binding/declarations';
import { functionDeclaredAt } from '../../../generator/binding/hand-written';
import { qualify } from '../../../generator/binding/names/spelling';
import { overloadsOf } from '../../../generator/binding/overloads';
import { parseBindingSource } from '../../../generator/binding/parse';
import { emptyScope, type DeclaredFunction, type DeclaredScope } from './scopes';

/** `@12` stands for the file's macro declaration number 12. */
const BOUNDARY = /@\d+|\b(?:public|protected|private)\s*:(?!:)|\b_[A-Z][A-Z_]+\b|[(;{}]/g;
const NOISE = /^[ \t]*#(?:\\\n|.)*|\b[A-Z][A-Z\d_]*_(?:API|EXPORT)\b/gm;
const CLASS_HEAD = /^(class|struct) (\w+)(?: final)?(?: ?: ?(.*))?$/;

interface Frame {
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
  /** A function's body and a template have no frame. */
  private readonly frames: (Frame | undefined)[] = this.scopes.map((scope) => ({ scope, isPublic: true }));
  /** The C function of the `_WRAP_METHOD_DOCS_ONLY` just above. */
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
    const frame = this.frames.at(-1);
    if (boundary === '}') this.frames.pop();
    else if (boundary === '{') this.frames.push(frame && this.open(frame, statement, offset));
    else if (!frame) return;
    else if (boundary === ';') this.declare(frame, statement);
    else if (boundary.startsWith('@'))
      this.declareByMacro(frame, this.declarations[Number(boundary.slice(1))]);
    else if (boundary.endsWith(':')) frame.isPublic = boundary.startsWith('public');
    else if (boundary.startsWith('_MEMBER_GET'))
      this.declareGetter(frame, boundary, offset + boundary.length);
    else if (boundary === '_CTOR_DEFAULT') this.declare(frame, `${frame.scope.name.replace(/.*::/, '')}()`);
  }

  private open(frame: Frame, head: string, brace: number): Frame | undefined {
    const inner = (name: string): string => qualify({ scope: frame.scope.name, name });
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
      frame.scope.enums.set(enumName, { isPlain: !scoped, enumerators });
    } else this.declare(frame, head);
    return undefined;
  }

  private enter(scope: DeclaredScope, isPublic: boolean): Frame {
    this.scopes.push(scope);
    return { scope, isPublic };
  }

  private declare(frame: Frame, statement: string): void {
    const alias = /^using (?<name>\w+) ?= ?(?<type>.*)|^typedef (?<old>.*?) ?\b(?<last>\w+)$/.exec(
      statement,
    )?.groups;
    if (alias) frame.scope.aliases.set(alias.name ?? alias.last ?? '', alias.type ?? alias.old ?? '');
    const signature = statement.includes('(') ? functionDeclaredAt(`${statement};`, 0) : undefined;
    const isCallable = frame.isPublic && !/^template\b|= ?delete$/.test(statement);
    if (signature && !alias) this.add(frame, signature, { isCallable, cName: this.documented });
    this.documented = undefined;
  }

  /** `_MEMBER_GET(name, c_name, Type, CType)` and its variants read a field of the C struct. */
  private declareGetter(frame: Frame, macro: string, open: number): void {
    const [name, , type] = splitArguments(this.text.slice(open + 1, closingParenthesis(this.text, open)));
    this.declare(
      frame,
      `${/GOBJECT|REF_PTR/.test(macro) ? `Glib::RefPtr<${type}>` : type} get_${name}() const`,
    );
  }

  private add({ scope, isPublic }: Frame, full: CppSignature, more: Partial<DeclaredFunction> = {}): void {
    for (const signature of overloadsOf(full))
      scope.functions.push({ scope: scope.name, signature, isCallable: isPublic, ...more });
  }

  private declareByMacro(frame: Frame, declaration: Declaration | undefined): void {
    const proxy = (name: string, returnType: string): void =>
      this.add(frame, { name, returnType, parameters: [], isStatic: false, isConst: false });
    this.documented = declaration?.kind === 'method-docs' ? declaration.cName : undefined;
    if (!declaration || ('ifdef' in declaration && declaration.ifdef)) return;
    switch (declaration.kind) {
      case 'method':
        return this.add(frame, declaration.signature, { cName: declaration.cName, macro: declaration });
      case 'constructor':
        return this.add(frame, declaration.signature, { cName: declaration.cName });
      case 'create': {
        const returnType = `Glib::RefPtr<${frame.scope.name}>`;
        return this.add(frame, { ...declaration.signature, name: 'create', returnType, isStatic: true });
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
        frame.scope.enums.set(declaration.cppName, { isPlain: declaration.convertsToInt });
    }
  }
}
