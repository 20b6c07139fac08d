import fs from 'node:fs';
import path from 'node:path';
import { removeLinksToFolders } from '../base/bulk-files';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { isFolder, readBytes, writeFile } from '../base/files';
import { indexOfSite, keywordsByPage } from '../books/index';
import { readTagFile } from '../doxygen/tagfile';
import { planInstall } from '../html/install-plan';
import { filesBelow } from '../base/file-search';

export interface DocsetOptions {
  readonly tagFile: string;
  readonly html: string;
  readonly name: string;
  /** What Dash and Zeal show; the name by default. */
  readonly title?: string | undefined;
  /** The folder that gets `NAME.docset`, or that docset itself if its name ends so. */
  readonly output: string;
}

/** Writes a docset for Dash and Zeal, and gives its path. */
export async function docset(options: DocsetOptions, diagnostics: Diagnostics): Promise<string> {
  const { tagFile, html, name, title = name, output } = options;
  if (!/^[^/\\]+$/.test(name))
    throw new Failure('bad-install', undefined, `'${name}' cannot be a folder's name`);
  const top = /\.docset[/\\]?$/.test(output) ? output : path.join(output, `${name}.docset`);
  const resources = path.join(top, 'Contents', 'Resources');
  const documents = path.join(resources, 'Documents');
  const { formatInfoPlist, formatSearchIndex, withDashAnchors } = await import('../books/docset');

  const tags = readTagFile(tagFile);
  const { keywords, startPage } = await indexOfSite(tags, html, diagnostics);
  const isInside = (file: string, folder: string): boolean =>
    `${path.resolve(file)}${path.sep}`.startsWith(`${path.resolve(folder)}${path.sep}`);
  if (isInside(html, top))
    throw new Failure('bad-install', { file: html }, 'the HTML lies inside the docset');
  const plan = await planInstall({ sources: [html], target: documents, targetKind: 'copy' });
  const files = plan.files.filter(({ file }) => !isInside(file, top));
  const names = new Set(files.map((match) => match.name));
  const database = await formatSearchIndex(
    keywords,
    tags.compounds.filter(({ page }) => names.has(page)),
  );

  removeLinksToFolders(
    top,
    [...names].map((page) => `Contents/Resources/Documents/${page}`),
  );
  const pages = keywordsByPage(keywords);
  for (const { file, name: page } of files) {
    const onPage = pages.get(page);
    writeFile(
      path.join(documents, page),
      onPage ? withDashAnchors(readBytes(file), onPage) : readBytes(file),
    );
  }
  writeFile(path.join(resources, 'docSet.dsidx'), database);
  writeFile(path.join(top, 'Contents', 'Info.plist'), formatInfoPlist(name, title, startPage));
  // The pages of classes that an earlier version had.
  for (const old of isFolder(documents) ? filesBelow(documents, { followLinks: false }) : []) {
    if (!names.has(old.name) && !path.basename(old.file).startsWith('.'))
      fs.rmSync(old.file, { force: true });
  }
  return top;
}
