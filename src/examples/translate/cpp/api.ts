import { once, remembering } from '../../../base/remember';
import type { Source } from '../../../base/source';
import { splitArguments } from '../../../generator/binding/cpp-text';
import { addTo, qualify, unqualify } from '../../../generator/binding/names/spelling';
import { parseSignature } from '../../../generator/binding/signature';
import { scopesInHeader } from './header-scopes';
import type { DeclaredFunction, DeclaredScope } from './scopes';
import { C_STRING, scalarType, type CppType, type ObjectType, type ParameterType } from './types';

export interface CppSources {
  /**
   * The headers of the project's modules: the hand-written ones, and the .hg files (the templates that C++ wrappers are
   * generated from) with their comments removed.
   */
  headers(): readonly Source[];
  /** The dependencies' declarations in the class or namespace of that qualified name. */
  dependencyScopes(name: string): readonly DeclaredScope[];
}

const TYPE_DEFINITION =
  /\b(?:(?:class|struct|enum)\s+(?:class\s+|\w+_(?:API|EXPORT)\s+)?(\w+)\s*(?:final\s*)?[:{]|using\s+(\w+)\s*=|_WRAP_ENUM\(\s*(\w+)|typedef\b[^;]*?(\w+);)/g;
const STRING = /^(?:Glib::)?(?:ustring|UStringView|StdStringView)$|^std::string$/;
/** Stops the recursion if type aliases form a cycle. */
const MAX_ALIAS_DEPTH = 8;

/** The C++ classes, functions and types that an example can use. Each header is parsed only when a lookup needs it. */
export class CppApi {
  private aliasDepth = 0;

  constructor(private readonly sources: CppSources) {}

  private readonly headers = once(() => this.sources.headers());
  private readonly scopesIn = remembering(scopesInHeader);
  private readonly headersByType = once(() => {
    const headers = new Map<string, Source[]>();
    for (const header of this.headers())
      for (const match of header.text.matchAll(TYPE_DEFINITION))
        addTo(headers, match.slice(1).find(Boolean) ?? '', header);
    return headers;
  });

  private scopesNamed(name: string, headers: readonly Source[] = []): DeclaredScope[] {
    const own = [...new Set(headers)].flatMap(this.scopesIn).filter((scope) => scope.name === name);
    return [...own, ...this.sources.dependencyScopes(name)];
  }

  readonly class = remembering((name: string): DeclaredScope | undefined =>
    this.scopesNamed(name, this.headersByType().get(unqualify(name).name)).find(
      ({ kind }) => kind === 'class',
    ),
  );

  /** A class and all its ancestors, each once, the nearest first. */
  readonly lineage = remembering((name: string): readonly string[] => {
    const lineage = new Set([name]);
    for (const each of lineage)
      for (const base of this.class(each)?.bases ?? []) {
        const candidates = scopesAround(unqualify(each).scope).map((scope) => qualify({ scope, name: base }));
        lineage.add(candidates.find((candidate) => candidate !== each && this.class(candidate)) ?? base);
      }
    return [...lineage];
  });

  derives(name: string, base: string): boolean {
    return this.lineage(name).includes(base);
  }

  /** The overloads that a class or a namespace itself declares. */
  functions(scope: string, name: string): DeclaredFunction[] {
    const declared = this.class(scope);
    const scopes = declared
      ? [declared]
      : this.scopesNamed(
          scope,
          this.headers().filter(({ text }) => text.includes(name)),
        );
    return scopes.flatMap(({ functions }) => functions.filter(({ signature }) => signature.name === name));
  }

  /**
   * The classes, among `className` and its bases, where C++ name lookup finds the member. More than one means that it
   * is ambiguous.
   */
  ownersOf(className: string, name: string): string[] {
    const owners = this.lineage(className).filter((each) => this.functions(each, name).length > 0);
    return owners.filter((owner) => !owners.some((other) => other !== owner && this.derives(other, owner)));
  }

  /** Finds a public member function, own or inherited, that can be called with no arguments. */
  accessor(className: string, name: string): DeclaredFunction | undefined {
    const [owner, ...others] = this.ownersOf(className, name);
    if (owner === undefined || others.length > 0) return undefined;
    return this.functions(owner, name)
      .filter(
        ({ isCallable, signature }) => isCallable && signature.parameters.every((each) => each.defaultValue),
      )
      .sort((a, b) => Number(a.signature.isConst) - Number(b.signature.isConst))[0];
  }

  /**
   * Whether objects of the class are owned by their container and not by a `RefPtr`, as widgets and cell renderers are.
   */
  isManaged(name: string): boolean {
    return this.derives(name, 'Gtk::Object') || this.derives(name, 'Gtk::Widget');
  }

  /** The type of a variable for an object of the class: a pointer, a `RefPtr` or a plain value. */
  readonly usualType = remembering((name: string): ObjectType => {
    const isCounted =
      this.derives(name, 'Glib::Object') ||
      this.derives(name, 'Glib::Interface') ||
      this.ownersOf(name, 'unreference').length > 0;
    const isCairo =
      name.startsWith('Cairo::') &&
      this.lineage(name).some((each) =>
        /::(?:Context|Surface|Pattern|Region|FontFace|ScaledFont|Device)$/.test(each),
      );
    const isPointed = this.isManaged(name) || this.isInterfaceOfWidgets(name);
    const holder = isPointed ? 'pointer' : isCairo ? 'Cairo::RefPtr' : isCounted ? 'Glib::RefPtr' : 'value';
    return { kind: 'object', name, holder, isConst: false };
  });

  private isInterfaceOfWidgets(name: string): boolean {
    const implementation = `_IMPLEMENTS_INTERFACE(${unqualify(name).name})`;
    if (!this.derives(name, 'Glib::Interface')) return false;
    return this.headers().some(
      ({ text }) => text.includes(implementation) && text.includes('_CLASS_GTKOBJECT'),
    );
  }

  /** The class, enum or alias that has this qualified name. */
  readonly named = remembering((qualified: string): CppType | undefined => {
    if (this.class(qualified)) return { kind: 'object', name: qualified, holder: 'value', isConst: false };
    const { scope, name } = unqualify(qualified);
    const declaring = this.scopesNamed(scope, this.headersByType().get(name));
    const alias = declaring.map(({ aliases }) => aliases.get(name)).find(Boolean);
    if (alias) return this.followAlias(alias, scope);
    const declared = declaring.map(({ enums }) => enums.get(name)).find(Boolean);
    // gmmproc, the wrapper generator, declares an enum that converts to int as `Foo_Wrapper::Foo`, with an alias `Foo`.
    // Use the alias's name, which is the one that programs write.
    return declared && { kind: 'enum', name: qualified.replace(/_Wrapper::\w+$/, ''), ...declared };
  });

  private followAlias(written: string, scope: string): CppType | undefined {
    const type = ++this.aliasDepth > MAX_ALIAS_DEPTH ? undefined : this.type(written, scope);
    this.aliasDepth--;
    return type;
  }

  /** Looks up a type name as C++ would in `scope`: in that scope, in its bases, and then in the enclosing scopes. */
  private resolve(name: string, scope: string): CppType | undefined {
    const scopes = name.startsWith('::') ? [''] : scopesAround(scope).flatMap(this.lineage);
    for (const each of scopes) {
      const found = this.named(qualify({ scope: each, name: name.replace(/^::/, '') }));
      if (found) return found;
    }
    return undefined;
  }

  parameterType(written: string, scope: string): ParameterType {
    const isMutable = /&\s*$/.test(written) && !/^const\b|\bconst\s*&\s*$/.test(written);
    return { type: this.type(written, scope), isMutable };
  }

  /** Parses a type as written in a declaration in `scope`. */
  type(written: string, scope: string): CppType {
    const text = written.replace(/\b(?:static|virtual|inline|constexpr|\w+_API) |\s*&\s*$/g, '').trim();
    const isConst = text.startsWith('const ');
    const bare = text.replace(/^const | const$/g, '').replace(/\s*([*<>])\s*/g, '$1');
    const opaque: CppType = { kind: 'opaque', name: text };
    if (/^g?char\*$/.test(bare) && isConst) return C_STRING;
    if (bare.endsWith('*')) {
      const element = this.type(bare.slice(0, -1), scope);
      if (element.kind === 'object' && element.holder === 'value')
        return { ...element, holder: 'pointer', isConst };
      return element.kind === 'number' && !isConst ? { kind: 'array', element } : opaque;
    }
    if (STRING.test(bare)) return { kind: 'string', name: bare.replace(/^(?!\w+::)/, 'Glib::') };
    if (bare === 'Glib::Error') return { kind: 'error' };
    const [, template, inside = ''] = /^([\w:]+)<(.*)>$/.exec(bare) ?? [];
    if (template) return this.instanceOf(template, inside, scope) ?? opaque;
    const type = scalarType(bare) ?? this.resolve(bare, scope) ?? opaque;
    return type.kind === 'object' && type.holder === 'value' && written.includes('&')
      ? { ...type, isConst }
      : type;
  }

  private instanceOf(template: string, inside: string, scope: string): CppType | undefined {
    if (/(?:\bslot|SignalProxy\w*)$/.test(template)) {
      const signature = parseSignature(inside.replace('(', ' slot('));
      // sigc++ 3 writes `slot<R(A, B)>`, which parses as a signature. sigc++ 2 writes `slot<R, A, B>`, so split that.
      const [result = '', ...parameters] = signature
        ? [signature.returnType, ...signature.parameters.map(({ type }) => type)]
        : splitArguments(inside);
      return {
        kind: 'slot',
        result: this.type(result, scope),
        parameters: parameters.map((each) => this.parameterType(each, scope)),
      };
    }
    const element = this.type(inside, scope);
    if (template === 'std::vector') return { kind: 'vector', element };
    if (/PropertyProxy(?:_WriteOnly)?$/.test(template)) return { kind: 'property', element };
    if (!template.endsWith('RefPtr') || element.kind !== 'object') return undefined;
    const holder = element.name.startsWith('Cairo::') ? 'Cairo::RefPtr' : 'Glib::RefPtr';
    return { ...element, holder, isConst: inside.startsWith('const ') };
  }
}

/** A scope and those that enclose it: for `A::B`, that is `A::B`, `A` and the global scope. */
function scopesAround(scope: string): string[] {
  return scope === '' ? [''] : [scope, ...scopesAround(unqualify(scope).scope)];
}
