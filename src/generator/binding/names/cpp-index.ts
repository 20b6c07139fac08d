import { once } from '../../../base/remember';
import {
  addTo,
  isBaseConstructor,
  memberSpellings,
  spellingKey,
  splitsOf,
  unqualify,
  type CppName,
} from './spelling';

/** A namespace, class or scoped enum that a hand-written header or a dependency's Doxygen tag file declares. */
export interface CppScope {
  readonly kind: 'namespace' | 'class' | 'enum';
  /** The qualified C++ name. */
  readonly name: string;
  /** The C type that the class wraps: the type that its `gobj()` returns, or that its `_CLASS_*` macro names. */
  cType?: string | undefined;
  readonly functions: Set<string>;
  /** The names of the type aliases and unscoped enums that the scope declares. */
  readonly types: Set<string>;
  readonly constants: Set<string>;
}

export function newScope(kind: CppScope['kind'], name: string): CppScope {
  return { kind, name, functions: new Set(), types: new Set(), constants: new Set() };
}

/**
 * Finds the C++ name for a C name by comparing spellings, as `g_file_copy` fits `Gio::File::copy`. It is for the C++
 * names that no macro of an .hg file declares, whose C names are therefore not stated.
 */
export class CppIndex {
  private readonly byName = new Map<string, CppScope[]>();
  private readonly byCSpelling = new Map<string, CppScope[]>();
  private readonly types = new Map<string, string>();
  private readonly enums: { key: string; scope: CppScope }[] = [];

  constructor(scopes: readonly CppScope[]) {
    const pairs = new Map<string, string>();
    for (const { name, cType } of scopes) if (cType && !pairs.has(name)) pairs.set(name, cType);
    const prefixes = cPrefixes(pairs);
    for (const scope of scopes) this.addBySpelling(scope, prefixes);
    for (const scope of scopes) {
      addTo(this.byName, scope.name, scope);
      const key = typeKey(pairs.get(scope.name) ?? '');
      if (!key) continue;
      addTo(this.byCSpelling, key, scope);
      if (!this.types.has(key)) this.types.set(key, scope.name);
    }
  }

  private addBySpelling(scope: CppScope, prefixes: ReadonlyMap<string, string>): void {
    const [top = '', ...inner] = scope.name.split('::');
    if (inner.length === 0 && scope.kind !== 'namespace') return;
    for (const prefix of new Set([prefixes.get(top) ?? spellingKey(top), spellingKey(top)])) {
      const key = prefix + spellingKey(inner.join(''));
      addTo(this.byCSpelling, key, scope);
      if (scope.kind === 'enum') this.enums.push({ key, scope });
      // If several C++ types are spelt like one C type, the first wins, unless a later one is known to wrap that C
      // type.
      if (scope.kind !== 'namespace' && (!this.types.has(key) || typeKey(scope.cType ?? '') === key))
        this.types.set(key, scope.name);
      for (const type of scope.types)
        if (!this.types.has(key + spellingKey(type)))
          this.types.set(key + spellingKey(type), `${scope.name}::${type}`);
    }
  }

  type(cName: string): string | undefined {
    return this.types.get(typeKey(cName));
  }

  function(cName: string): CppName | undefined {
    for (const { prefix, rest } of splitsOf(cName))
      for (const scope of this.byCSpelling.get(prefix) ?? []) {
        if (scope.functions.size === 0) continue;
        const spellings = memberSpellings(rest, unqualify(scope.name).name);
        const name = spellings.find((spelling) => scope.functions.has(spelling));
        if (name && !isBaseConstructor(name)) return { scope: scope.name, name };
      }
    return undefined;
  }

  /** A member function of the class that wraps `cType`. */
  member(cType: string, name: string): CppName | undefined {
    const scope = this.byCSpelling.get(typeKey(cType))?.find(({ functions }) => functions.has(name));
    return scope && { scope: scope.name, name };
  }

  constant(cName: string): CppName | undefined {
    const splits = splitsOf(cName);
    for (const { prefix, rest } of splits) {
      const scope = this.byCSpelling.get(prefix)?.find(({ constants }) => constants.has(rest));
      if (scope) return { scope: scope.name, name: rest };
    }
    // A C enumerator often leaves out the end of its type's name, as G_FILE_COPY_OVERWRITE of GFileCopyFlags does. So
    // also accept an enum whose name merely starts with the prefix, if only one such enum has the enumerator.
    for (const { prefix, rest } of splits) {
      const found = this.enums.filter(
        ({ key, scope }) => key.startsWith(prefix) && scope.constants.has(rest),
      );
      const [only, ...others] = new Set(found.map(({ scope }) => scope.name));
      if (only && others.length === 0) return { scope: only, name: rest };
    }
    return undefined;
  }

  isEnum(qualified: string): boolean {
    return this.byName.get(qualified)?.some(({ kind }) => kind === 'enum') ?? false;
  }

  hasScope(qualified: string): boolean {
    return this.byName.has(qualified);
  }

  declares(qualified: string): boolean {
    const { scope, name } = unqualify(qualified);
    return this.hasScope(qualified) || (this.byName.get(scope)?.some((each) => holds(each, name)) ?? false);
  }

  /**
   * Whether the unqualified `name` is that of a scope or of a scope's member. Only scopes that pass `accepts` count.
   */
  declaresAnywhere(name: string, accepts: (scope: string) => boolean = () => true): boolean {
    return this.scopesByWord().get(name)?.some(accepts) ?? false;
  }

  hasMethodStarting(prefix: string): boolean {
    for (const scopes of this.byName.values())
      for (const { kind, functions } of scopes)
        if (kind === 'class') for (const name of functions) if (name.startsWith(prefix)) return true;
    return false;
  }

  /** Maps each unqualified name to the scopes that have that name themselves or have a member of that name. */
  private readonly scopesByWord = once((): ReadonlyMap<string, readonly string[]> => {
    const byWord = new Map<string, string[]>();
    for (const [qualified, scopes] of this.byName) {
      addTo(byWord, unqualify(qualified).name, qualified);
      for (const { functions, types, constants } of scopes)
        for (const names of [functions, types, constants])
          for (const name of names) addTo(byWord, name, qualified);
    }
    return byWord;
  });
}

function holds({ functions, types, constants }: CppScope, name: string): boolean {
  return functions.has(name) || types.has(name) || constants.has(name);
}

function typeKey(cType: string): string {
  return spellingKey(cType.replace(/_t$/, ''));
}

/**
 * Maps each top-level C++ namespace to its prefix in C, deduced from `pairs` of a C++ class and the C type that it
 * wraps: `Gio::File` wraps `GFile`, so `Gio` maps to `g`.
 */
function cPrefixes(pairs: ReadonlyMap<string, string>): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (const [cppName, cType] of pairs) {
    const [top = '', ...inner] = cppName.split('::');
    const [key, tail] = [typeKey(cType), spellingKey(inner.join(''))];
    // Skip `GObject`: any library may have an `Object` that wraps it, which says nothing about that library's prefix.
    if (!tail || key === tail || !key.endsWith(tail) || cType === 'GObject') continue;
    const prefix = key.slice(0, -tail.length);
    if (prefix.length < (prefixes.get(top)?.length ?? Infinity)) prefixes.set(top, prefix);
  }
  return prefixes;
}
