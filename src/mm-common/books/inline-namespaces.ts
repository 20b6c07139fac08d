import type { TagCompound } from '../../doxygen/tagfile-model';

/**
 * Finds the inline namespaces, which a tag file does not mark. The sign is that the enclosing namespace also lists
 * their children, as `a::N` for `a::v1::N`, though no entry has that name.
 */
export function findInlineNamespaces(compounds: readonly TagCompound[]): Set<string> {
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
