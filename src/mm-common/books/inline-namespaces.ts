import type { TagCompound } from '../../doxygen/tagfile-model';

/**
 * Finds the inline namespaces, which a tag file does not mark. `a::v1` counts as inline if its child `a::v1::N` is also
 * listed as `a::N`, though the tag file has no entry called `a::N`.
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
