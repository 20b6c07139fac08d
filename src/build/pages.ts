// Writes the HTML folder from the API model.
import path from 'node:path';
import { docsOf } from '../api/anchors';
import { forEachBlock, forEachInline, forEachInlineList } from '../api/doc-walk';
import { pageOf } from '../api/link';
import type { SymbolIndex } from '../api/symbol-index';
import type { Diagnostics } from '../base/diagnostics';
import { writeScratchFile } from '../base/disk/scratch';
import { isFile, readBytes } from '../base/files';
import { timed } from '../base/timings';
import { imageFinder } from '../capi/gir/doc-images';
import { isAbsoluteAddress, MAIN_PAGE } from '../output/addresses';
import { pageFiles } from '../output/html';
import { searchFiles } from '../output/search';

export interface WrittenPages {
  readonly pages: number;
  /**
   * The pages whose links must still be checked, such as those with links that an author wrote by hand. The links on
   * the other pages were already checked in the API model.
   */
  readonly pagesToCheck: readonly string[];
}

/**
 * Writes the pages, the search index and the comments' images into the scratch folder `html`. Doxygen has copied the
 * images into `xml`.
 */
export function writePages(
  index: SymbolIndex,
  { html, xml }: Record<'html' | 'xml', string>,
  diagnostics: Diagnostics,
): WrittenPages {
  const { images, pagesToCheck } = authorsAddresses(index);
  const findImage = imageFinder();
  for (const name of images) {
    const copies =
      name === path.basename(name)
        ? [xml, path.join(xml, '..', '..')].map((folder) => path.join(folder, name))
        : [];
    const file = copies.find(isFile) ?? findImage(name);
    if (file) writeScratchFile(path.join(html, name), readBytes(file));
  }
  const names: string[] = [];
  timed('pages', () => {
    for (const [name, text] of pageFiles(index, diagnostics)) {
      writeScratchFile(path.join(html, name), text);
      if (name.endsWith('.html')) names.push(name);
    }
  });
  timed('search', () =>
    searchFiles(index).forEach((content, name) => writeScratchFile(path.join(html, name), content)),
  );
  const hasLocalDependency = index.api.dependencies.some(({ url }) => !/^https?:|\?/.test(url));
  return {
    pages: names.length,
    pagesToCheck: names.filter((name) => hasLocalDependency || pagesToCheck.has(name)),
  };
}

/** The local images that comments show, and the pages that hold hand-written local links. */
function authorsAddresses({ api }: SymbolIndex): Record<'images' | 'pagesToCheck', Set<string>> {
  // Always check the main page, to cover the links in the footer that all pages share.
  const [images, pagesToCheck] = [new Set<string>(), new Set([MAIN_PAGE])];
  const isLocal = (address: string): boolean => !isAbsoluteAddress(address) || /^(file:|\/)/.test(address);
  for (const symbol of api.symbols) {
    const checkPage = (): unknown => pagesToCheck.add(pageOf(symbol));
    for (const doc of docsOf(symbol)) {
      forEachBlock(doc.body, ({ kind }) => (kind === 'htmlBlock' || kind === 'diagram') && checkPage());
      forEachInlineList(doc, (inlines) =>
        forEachInline(inlines, (node) => {
          if (typeof node === 'string') return;
          if (node.kind === 'image' && isLocal(node.file)) images.add(node.file);
          if (
            node.kind === 'html' ||
            (node.kind === 'image' && isLocal(node.file)) ||
            (node.kind === 'url' && isLocal(node.url))
          )
            checkPage();
        }),
      );
    }
  }
  return { images, pagesToCheck };
}
