import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { readBytes, writeFile } from '../base/files';
import type { Source } from '../base/source';
import { imageFinder, type FindImage } from '../capi/gir/doc-images';
import { check } from '../mm-common/commands/check';
import { postprocess } from '../mm-common/commands/postprocess';
import { sharedTagFile } from '../doxygen/tagfile';
import { finishPlainPages } from '../mm-common/html/finish-pages';
import type { DeadLink } from '../mm-common/html/link-check';
import { AnchorMender } from '../mm-common/html/mend-anchors';
import { remakePages } from '../mm-common/html/pages';
import { PageReader } from '../mm-common/html/pages/page-reader';
import type { PageSetup } from '../mm-common/html/pages/setup';
import type { LinkedTags } from '../mm-common/html/pages/tag-index';

/** What Doxygen has just written, in a folder of our own. */
export interface RawSite {
  readonly html: string;
  /** It may have read some of the pages already. */
  readonly reader?: PageReader;
  readonly tagFile: Source;
  readonly setup: PageSetup;
  readonly linked: readonly LinkedTags[];
}

export interface FinishedSite {
  readonly pages: number;
  /** The tag file, with the anchors that Doxygen got wrong mended. */
  readonly tagText: string;
  /** Those that have a dead link which is no slip of Doxygen's, relative to the HTML folder. */
  readonly faultyPages: readonly string[];
}

/** What the pages need of the Doxyfile's TAGFILES. `read` gives one of them by its name there. */
export function readLinkedTags(setup: PageSetup, read: (name: string) => Source | undefined): LinkedTags[] {
  if (setup.kind === 'doxygen') return [];
  return setup.tagFiles.flatMap(({ name, url }) => {
    // Doxygen says what is wrong with a tag file that cannot be read.
    const source = new Diagnostics().attempt(() => read(name));
    const tags = source && new Diagnostics().attempt(() => sharedTagFile(source));
    return tags ? [{ tags, url }] : [];
  });
}

/** Does to the pages all that no Doxyfile can ask for. `build` and a binding's own build both end here. */
export async function finishSite(
  site: RawSite,
  diagnostics: Diagnostics,
  onCheck?: () => void,
): Promise<FinishedSite> {
  const { html, tagFile } = site;
  const findImage = imageFinder();
  const pages = await finishPages(site, findImage, diagnostics);
  onCheck?.();
  const dead = (await check([html], new Diagnostics())).dead.filter(
    (link) => !supplyImage(link, html, findImage),
  );
  const mender = new AnchorMender(html, dead);
  mender.mendSite();
  const faulty = dead.filter((link) => !mender.mends(link)).map(({ file }) => path.relative(html, file));
  return { pages, tagText: mender.mendTagText(tagFile.text), faultyPages: [...new Set(faulty)] };
}

/** A comment shows an image of the C library's docs by a name that tells where it is installed. */
function supplyImage({ target }: DeadLink, html: string, findImage: FindImage): boolean {
  const image = path.dirname(target) === html ? findImage(path.basename(target)) : undefined;
  if (image) writeFile(target, readBytes(image));
  return image !== undefined;
}

async function finishPages(
  { html, reader = new PageReader(html), tagFile, setup, linked }: RawSite,
  findImage: FindImage,
  diagnostics: Diagnostics,
): Promise<number> {
  const tags = sharedTagFile(tagFile);
  if (setup.kind === 'doxygen') {
    finishPlainPages(html, tags, setup.colorStyle);
    return (await postprocess([html], diagnostics)).pages;
  }
  const { count, unread } = remakePages(
    reader,
    { tags, linked, colorStyle: setup.colorStyle, findImage },
    diagnostics,
  );
  await postprocess(unread, diagnostics);
  return count;
}
