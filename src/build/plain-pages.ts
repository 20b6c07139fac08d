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
 * Tidies the HTML pages that Doxygen itself has written in the scratch folder `html`, and corrects the dead links that
 * it made. Returns the tag file's text with the same corrections.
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

/**
 * If a dead link is to an image from the C library's installed docs, copies that image into `html` and returns true.
 * `findImage` locates the installed image from its file name alone.
 */
function supplyImage({ target }: DeadLink, html: string, findImage: FindImage): boolean {
  const image = path.dirname(target) === html ? findImage(path.basename(target)) : undefined;
  if (image) writeFile(target, readBytes(image));
  return image !== undefined;
}
