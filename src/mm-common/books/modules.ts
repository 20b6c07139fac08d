import type { TagCompound } from '../../doxygen/tagfile-model';

const ESCAPES = new Map(Object.entries({ _: '__', '.': '_8', ':': '_1' }));

/**
 * Corrects the page in a tag file's entry for a C++20 module. Doxygen gives the page of the module's source file there,
 * and that page may not even exist.
 */
export function withModulePage(compound: TagCompound, hasPage?: (page: string) => boolean): TagCompound {
  if (compound.kind !== 'module') return compound;
  const extension = /\.\w+$/.exec(compound.page)?.[0] ?? '.html';
  const escaped = `module_${compound.name}`.replace(/[_.:]/g, (sign) => ESCAPES.get(sign) ?? sign);
  // The second spelling is the one that Doxygen uses with CASE_SENSE_NAMES = NO.
  const pages = [escaped, escaped.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)];
  const page = pages.map((name) => name + extension).find(hasPage ?? (() => true));
  return page === undefined ? compound : { ...compound, page };
}
