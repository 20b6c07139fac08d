import type { TagCompound } from '../../doxygen/tagfile-model';
import type { Keyword } from './keywords';

/** For each keyword in an inline namespace, the name that users write: `a::N` beside `a::v1::N`. */
export function inlineAliases(keywords: readonly Keyword[], compounds: readonly TagCompound[]): Keyword[] {
  const inline = findInlineNamespaces(compounds);
  if (inline.size === 0) return [];
  const taken = new Set(keywords.map(({ name }) => name));
  return keywords.flatMap((keyword) => {
    if (inline.has(keyword.name)) return [];
    const parts = keyword.name.split('::');
    const name = parts.filter((_part, at) => !inline.has(parts.slice(0, at + 1).join('::'))).join('::');
    return taken.has(name) ? [] : { ...keyword, name, isAlias: true };
  });
}

/** A tag file does not mark them. But the namespace around one lists its children too, by names that nothing has. */
function findInlineNamespaces(compounds: readonly TagCompound[]): Set<string> {
  const known = new Set(compounds.map(({ name }) => name));
  const namespaces = compounds.filter(({ kind }) => kind === 'namespace');
  const listed = new Set(namespaces.flatMap(({ children }) => children.map(({ name }) => name)));
  const inline = namespaces.filter(({ name, children }) => {
    const outer = name.replace(/[^:]*$/, '');
    const outside = children.map((child) => outer + child.name.slice(`${name}::`.length));
    return outside.some((alias) => listed.has(alias) && !known.has(alias));
  });
  return new Set(inline.map(({ name }) => name));
}
