import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { readBytes, writeFile } from '../base/files';
import type { Source } from '../base/source';
import { imageFinder, type FindImage } from '../capi/gir/doc-images';
import { sharedTagFile } from '../doxygen/tagfile';
import { check } from '../mm-common/commands/check';
import { postprocess } from '../mm-common/commands/postprocess';
import { finishPlainPages } from '../mm-common/html/finish-pages';
import type { DeadLink } from '../mm-common/html/link-check';
import { AnchorFixer } from '../mm-common/html/fix-anchors';
import type { WrittenPages } from './pages';

/**
 * Tidies the plain pages that Doxygen has written in the scratch folder `html`, and corrects Doxygen's own dead links.
 * Gives the tag file with the same corrections.
 */
export async function finishDoxygenPages(
  html: string,
  tagFile: Source,
  colorStyle: string,
  diagnostics: Diagnostics,
): Promise<WrittenPages & { tagText: string }> {
  finishPlainPages(html, sharedTagFile(tagFile), colorStyle);
  const { pages } = await postprocess([html], diagnostics);
  const findImage = imageFinder();
  const dead = (await check([html], new Diagnostics())).dead.filter(
    (link) => !supplyImage(link, html, findImage),
  );
  const fixer = new AnchorFixer(html, dead);
  fixer.fixSite();
  const faulty = dead.filter((link) => !fixer.fixes(link)).map(({ file }) => path.relative(html, file));
  return { pages, tagText: fixer.fixTagText(tagFile.text), pagesToCheck: [...new Set(faulty)] };
}

/** A comment shows an image of the C library's docs by a name that tells where it is installed. */
function supplyImage({ target }: DeadLink, html: string, findImage: FindImage): boolean {
  const image = path.dirname(target) === html ? findImage(path.basename(target)) : undefined;
  if (image) writeFile(target, readBytes(image));
  return image !== undefined;
}
