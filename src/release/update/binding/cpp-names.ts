import type { Needed } from '../../../scaffold/gir/types/wrapped-type';
import type { Binding, BoundType } from './binding';

/** A name that starts with a capital, with its qualifiers. */
const TYPE_NAME = /(?<![\w:])[A-Z]\w*(?:::\w+)*/g;

/**
 * Fully qualifies the binding's own names in `type`, which is written in `scope`. `isPortable` says whether the result
 * can be used in another scope: it is false if an unknown unqualified name remains, such as a class's own alias.
 */
export function qualified(
  binding: Binding,
  type: string,
  scope: readonly string[],
  isCType: (name: string) => boolean,
): { type: string; isPortable: boolean } {
  let isPortable = true;
  const text = type.replace(TYPE_NAME, (name) => {
    for (let depth = scope.length; depth >= 0; depth--) {
      const candidate = [...scope.slice(0, depth), name].join('::');
      if (binding.cppTypes.has(candidate)) return candidate;
    }
    if (!name.includes('::') && !isCType(name)) isPortable = false;
    return name;
  });
  return { type: text.replace(/\s*([<>])\s*/g, '$1').replace(/ ([&*])/g, '$1'), isPortable };
}

/**
 * Removes namespace qualifiers that are redundant in `scope`, unless a type nested in `inClass` would hide the short
 * name. Only the binding's own types are shortened, so `Glib::RefPtr` stays as it is.
 */
export function shortened(binding: Binding, code: string, scope: readonly string[], inClass: string): string {
  return code.replace(TYPE_NAME, (name) => {
    if (!binding.cppTypes.has(name.replace(/::Code$/, ''))) return name;
    const parts = name.split('::');
    let shared = 0;
    while (shared < parts.length - 1 && parts[shared] === scope[shared]) shared++;
    const short = parts.slice(shared).join('::');
    const rival = `${inClass}::${parts[shared]}`;
    return binding.cppTypes.has(rival) && !name.startsWith(rival) ? name : short;
  });
}

/** The headers needed for the binding's own types in a fully qualified `type`, when it is used in `namespaces`. */
export function includesForOwnTypes(binding: Binding, type: string, namespaces: readonly string[]): Needed[] {
  const types = (type.match(TYPE_NAME) ?? []).flatMap(
    (name) => binding.cppTypes.get(name.replace(/::Code$/, '')) ?? [],
  );
  return types.map((each) => ({ header: each.hg.header, ownClass: declarableName(each, namespaces) }));
}

/**
 * The name by which code in `namespaces` can forward-declare the type, to avoid an `#include`. `undefined` unless the
 * type is a class directly in that namespace.
 */
function declarableName({ declaration }: BoundType, namespaces: readonly string[]): string | undefined {
  const { scope, kind, cppName } = declaration;
  return kind === 'class' && scope.classes.length === 0 && scope.namespaces.join() === namespaces.join()
    ? cppName
    : undefined;
}
