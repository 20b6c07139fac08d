import path from 'node:path';
import { Diagnostics } from '../base/diagnostics';
import { readBytes, writeFile } from '../base/files';
import type { Source } from '../base/source';
import { installedImage } from '../capi/gir/doc-images';
import { check } from '../commands/check';
import { postprocess } from '../commands/postprocess';
import { parseTagFile } from '../doxygen/tagfile';
import { finishPlainPages } from '../html/finish-pages';
import type { DeadLink } from '../html/link-check';
import { AnchorMender } from '../html/mend-anchors';
import { remakePages } from '../html/pages';
import type { PageSetup } from '../html/pages/setup';

/** What Doxygen has just written, in a folder of our own. */
export interface RawSite {
  readonly html: string;
  readonly tagFile: Source;
  readonly setup: PageSetup;
  /** Reads one of TAGFILES. */
  linkedTagFile(name: string): Source | undefined;
}

export interface FinishedSite {
  readonly pages: number;
  /** The tag file, with the anchors that Doxygen got wrong mended. */
  readonly tagText: string;
  /** Those that have a dead link which is no slip of Doxygen's, relative to the HTML folder. */
  readonly faultyPages: readonly string[];
}

/** Does to the pages all that no Doxyfile can ask for. `build` and a binding's own build both end here. */
export async function finishSite(
  site: RawSite,
  diagnostics: Diagnostics,
  onCheck?: () => void,
): Promise<FinishedSite> {
  const { html, tagFile } = site;
  const pages = await finishPages(site, diagnostics);
  onCheck?.();
  const dead = (await check([html], new Diagnostics())).dead.filter((link) => !supplyImage(link, html));
  const mender = new AnchorMender(html, dead);
  mender.mendSite();
  const faulty = dead.filter((link) => !mender.mends(link)).map(({ file }) => path.relative(html, file));
  return { pages, tagText: mender.mendTagText(tagFile.text), faultyPages: [...new Set(faulty)] };
}

/** A comment shows an image of the C library's docs by a name that tells where it is installed. */
function supplyImage({ target }: DeadLink, html: string): boolean {
  const image = path.dirname(target) === html ? installedImage(path.basename(target)) : undefined;
  if (image) writeFile(target, readBytes(image));
  return image !== undefined;
}

async function finishPages(
  { html, tagFile, setup, linkedTagFile }: RawSite,
  diagnostics: Diagnostics,
): Promise<number> {
  const tags = parseTagFile(tagFile);
  if (setup.kind === 'doxygen') {
    finishPlainPages(html, tags, setup.colorStyle);
    return (await postprocess([html], diagnostics)).pages;
  }
  const linked = setup.tagFiles.flatMap(({ name, url }) => {
    // Doxygen has said what is wrong with a tag file that cannot be read.
    const source = new Diagnostics().attempt(() => linkedTagFile(name));
    const parsed = source && new Diagnostics().attempt(() => parseTagFile(source));
    return parsed ? [{ tags: parsed, url }] : [];
  });
  const { count, unread } = remakePages(html, { tags, linked, colorStyle: setup.colorStyle }, diagnostics);
  await postprocess(unread, diagnostics);
  return count;
}
