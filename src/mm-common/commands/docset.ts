import path from 'node:path';
import { groupedBy } from '../../api/order';
import { Diagnostics, Failure } from '../../base/diagnostics';
import { OwnedFolder } from '../../base/disk/owned-folder';
import { withStagingFolder, writeScratchFile } from '../../base/disk/scratch';
import { readBytes } from '../../base/files';
import { OutsideLinks } from '../books/docset-links';
import { readBook } from '../books/index';
import { toByteText } from '../html/bytes';
import { doxygenSiteFiles } from '../html/doxygen-site';
import { baseUrl, type LinkMapping } from '../html/link-mapping';
import { isPageName } from '../html/markup';
import { siteFiles } from '../html/site-files';
import { isWithin } from '../html/staging';
import { resolveDependencies } from '../../project/dependencies';

export interface DocsetOptions {
  readonly tagFile: string;
  readonly html: string;
  readonly name: string;
  /** The title that Dash and Zeal show. Defaults to `name`. */
  readonly title?: string | undefined;
  /** The folder to create `NAME.docset` in, or the docset's own path if it ends in `.docset`. */
  readonly output: string;
  /** Maps local folders of other docs to their published URLs, where pkg-config does not know them. */
  readonly published?: readonly Pick<LinkMapping, 'from' | 'to'>[] | undefined;
}

const DOCUMENTS = 'Contents/Resources/Documents';

/** Writes a docset for Dash and Zeal, and returns its path. */
export async function docset(options: DocsetOptions, diagnostics: Diagnostics): Promise<string> {
  const { tagFile, html, name, title = name, output, published = [] } = options;
  if (!/^[^/\\]+$/.test(name))
    throw new Failure('bad-install', undefined, `'${name}' cannot be a folder's name`);
  const top = /\.docset[/\\]?$/.test(output) ? output : path.join(output, `${name}.docset`);
  const { formatInfoPlist, formatMeta, formatSearchIndex } = await import('../../output/books/docset');

  const { withDashAnchors } = await import('../books/dash-anchors');

  const index = await readBook(tagFile, html, diagnostics);
  if (isWithin(html, top))
    throw new Failure('bad-install', { file: html }, 'the HTML lies inside the docset');
  const files = siteFiles(html, tagFile).filter(
    ({ file }) => !isWithin(file, top) && !file.endsWith('.devhelp2'),
  );
  const database = await formatSearchIndex(index);

  const pages = groupedBy(
    index.keywords.filter(({ isAlias }) => !isAlias),
    ({ page }) => page,
  );
  const links = new OutsideLinks(html, (folder) => publishedAddress(folder, published));
  await withStagingFolder(top, (staging) => {
    for (const { file, name: page } of files) {
      let content = readBytes(file);
      if (isPageName(file) || file.endsWith('.svg')) {
        const text = withDashAnchors(links.rewrite(toByteText(content), file), pages.get(page) ?? []);
        content = Buffer.from(text, 'latin1');
      }
      writeScratchFile(path.join(staging, DOCUMENTS, page), content);
    }
    writeScratchFile(path.join(staging, 'Contents', 'Resources', 'docSet.dsidx'), database);
    writeScratchFile(
      path.join(staging, 'Contents', 'Info.plist'),
      formatInfoPlist(name, title, index.startPage),
    );
    writeScratchFile(path.join(staging, 'meta.json'), formatMeta(name, title));
    const earlierPages = (): string[] =>
      [...doxygenSiteFiles(path.join(top, DOCUMENTS), [])].map((page) => `${DOCUMENTS}/${page}`);
    // The user names the docset on the command line, so its files may be replaced, as with the target of cp.
    new OwnedFolder(top, { replaces: 'any', adopt: earlierPages }).moveIn(staging);
  });
  for (const [folder, count] of links.unpublished) {
    const message = `${count} ${count === 1 ? 'link leads' : 'links lead'} out of the docset, to ${folder}, and ${count === 1 ? 'is' : 'are'} left out`;
    const hint = `Say where those pages are published: --published ${folder}=URL`;
    diagnostics.report('local-link', { file: html }, message, hint);
  }
  return top;
}

/**
 * The published URL of a local docs folder: from `given`, or else from pkg-config for the NAME in
 * doc/NAME/reference/html.
 */
function publishedAddress(
  folder: string,
  given: NonNullable<DocsetOptions['published']>,
): string | undefined {
  const mapping = given.findLast(({ from }) => isWithin(folder, from));
  if (mapping) return baseUrl(mapping.to) + baseUrl(folder).slice(baseUrl(path.resolve(mapping.from)).length);
  const name = /([^/\\]+)[/\\]reference[/\\]html$/.exec(folder)?.[1];
  if (name === undefined) return undefined;
  // Debian names the folder after its package, such as libgtkmm-4.0-doc, so also try it without those affixes.
  const modules = new Set([name, name.replace(/^lib|-doc$|-dev$/g, ''), name.replace(/-doc$|-dev$/, '')]);
  const found = resolveDependencies([...modules], new Diagnostics());
  return found.find((dependency) => modules.has(dependency.name))?.publicUrl;
}
