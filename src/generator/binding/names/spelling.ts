import { remembering } from '../../../base/remember';
import type { CApi } from '../../../capi/model';
import type { ClassDeclaration, EnumDeclaration, Scope } from '../declarations';

/** A name in lower case without underscores, so that `GDBusConnection` and `g_dbus_connection` get the same key. */
export const spellingKey = remembering((name: string) => name.replace(/[^A-Za-z0-9]/g, '').toLowerCase());

/** `GLArea` gives `GL` and `Area`; `tree_view` gives `tree` and `view`. */
export function wordsOf(name: string): string[] {
  return name.match(/[A-Z]{2,}(?=[A-Z][a-z])|[A-Z]+[a-z\d]*|[a-z\d]+/g) ?? [];
}

/** Docs write types in the plural, as in "Kiln::Trays". Gives `word`, and each name that it may be the plural of. */
export function singularsOf(word: string): string[] {
  return [...new Set([word, word.replace(/s$/, ''), word.replace(/es$/, ''), word.replace(/ies$/, 'y')])];
}

export function snakeCase(name: string): string {
  return wordsOf(name).join('_').toLowerCase();
}

/** How C names start in a C++ namespace: `G` in `Gio`, and `Gtk` in `Gtk`. */
export function cPrefixOf(namespace: string): string {
  return /^(?:Gio|Glib)$/.test(namespace) ? 'G' : namespace;
}

export interface Split {
  /** The `spellingKey()` of the part of the C name before `rest`: `gtklabel` if `rest` is `set_text`. */
  readonly prefix: string;
  readonly rest: string;
}

/** Each way to read a C name as a scope and a member, the longest scope first. */
export function splitsOf(cName: string): Split[] {
  const splits: Split[] = [];
  for (let at = cName.lastIndexOf('_'); at > 0; at = cName.lastIndexOf('_', at - 1))
    splits.push({ prefix: spellingKey(cName.slice(0, at)), rest: cName.slice(at + 1) });
  return splits;
}

/**
 * Builds the name of a C type's function from the type's prefix and `rest`. The prefix is copied from a known method of
 * the type, since its underscores are hard to guess: `GDBusProxy` has `g_dbus_proxy_`.
 */
export function cFunctionName(api: CApi, cType: string, rest: string): string {
  let prefixOf = functionPrefixes.get(api);
  if (!prefixOf) functionPrefixes.set(api, (prefixOf = remembering((each) => functionPrefix(api, each))));
  return prefixOf(cType) + rest;
}

const functionPrefixes = new WeakMap<CApi, (cType: string) => string>();

function functionPrefix(api: CApi, cType: string): string {
  const sample = api.methodsOf(cType)[0]?.cName ?? '';
  const split = splitsOf(sample).find(({ prefix }) => prefix === spellingKey(cType));
  return split ? sample.slice(0, -split.rest.length) : `${snakeCase(cType.replace(/^G(?=[A-Z])/, 'g_'))}_`;
}

/** A C++ name and the namespace, class or enum that declares it. */
export interface CppName {
  readonly scope: string;
  readonly name: string;
  /** The C++ return type. Set only for a method that a macro declares. */
  readonly returnType?: string | undefined;
}

export function qualify({ scope, name }: CppName): string {
  return scope ? `${scope}::${name}` : name;
}

export function unqualify(qualified: string): CppName {
  const at = qualified.lastIndexOf('::');
  return at < 0
    ? { scope: '', name: qualified }
    : { scope: qualified.slice(0, at), name: qualified.slice(at + 2) };
}

const scopeNames = new WeakMap<Scope, string>();

export function scopeName(scope: Scope): string {
  let name = scopeNames.get(scope);
  if (name === undefined)
    scopeNames.set(scope, (name = [...scope.namespaces, ...scope.classes.map(withoutArguments)].join('::')));
  return name;
}

export function typeName({ scope, cppName }: ClassDeclaration | EnumDeclaration): string {
  return qualify({ scope: scopeName(scope), name: withoutArguments(cppName) });
}

/** Strips the template arguments from a class name, because Doxygen links a template by its bare name only. */
function withoutArguments(className: string): string {
  return className.replace(/\s*<[^]*/, '');
}

/** The names under which a class may offer the C function `<class>_<rest>`, the likeliest first. */
export function memberSpellings(rest: string, className: string): string[] {
  if (rest === 'new') return ['create', className];
  return rest.startsWith('new_') ? [`create${rest.slice(3)}`, rest] : [rest];
}

export function addTo<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/**
 * Whether `name` is that of the constructor of a class named `...Base`. Users construct only subclasses of such a
 * class, so its constructor is never given as the C++ name of a C function.
 */
export function isBaseConstructor(name: string): boolean {
  return /^[A-Z]\w*Base$/.test(name);
}
