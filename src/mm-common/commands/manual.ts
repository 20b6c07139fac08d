import path from 'node:path';
import { API_FORMAT, type Api } from '../../api/model';
import { plainText } from '../../api/doc-walk';
import { SymbolIndex } from '../../api/symbol-index';
import type { Diagnostics } from '../../base/diagnostics';
import { OwnedFolder } from '../../base/disk/owned-folder';
import { readBytes, writeFiles } from '../../base/files';
import { addGuides } from '../../guides/add-to-model';
import { manualFiles } from '../../output/html/manual';
import { projectAround } from '../../project/enclosing-project';
import { listProjectFiles } from '../../project/tree';

export interface ManualOptions {
  /** A DocBook or Markdown file. */
  readonly file: string;
  /** The folder for the pages. */
  readonly output: string;
  /** Overwrite files in `output` that gmmdoc did not write. */
  readonly force?: boolean | undefined;
}

/** Writes one guide as standalone HTML pages, with its images. Returns the names of the files. */
export async function manual(
  { file, output, force }: ManualOptions,
  diagnostics: Diagnostics,
): Promise<string[]> {
  const files = await manualPages(file, { copiesFiles: true }, diagnostics);
  const names = [...files.keys()];
  if (names.length === 0) return [];
  diagnostics.attempt(() => {
    const folder = new OwnedFolder(output, { replaces: force ? 'any' : undefined });
    folder.claim(names);
    writeFiles(Array.from(files, ([name, content]) => ({ file: path.join(output, name), content })));
    folder.settle(names);
  });
  return names;
}

/**
 * Renders a guide as HTML, and returns each file's content by its name. The map is empty if the guide has errors. With
 * `copiesFiles` it also has the guide's images; otherwise the pages keep the image addresses as written.
 */
export async function manualPages(
  given: string,
  { copiesFiles }: { copiesFiles: boolean },
  diagnostics: Diagnostics,
): Promise<Map<string, string | Buffer>> {
  const { readGuides } = await import('../../guides/read');
  const errorsBefore = diagnostics.errorReports;
  const file = path.resolve(given);
  const root = projectAround(path.dirname(file));
  const projectFiles = copiesFiles ? listProjectFiles(root, diagnostics) : [];
  const guides = readGuides(
    { root, groups: [[file]], projectFiles, keepsImageAddresses: !copiesFiles },
    diagnostics,
  );
  if (diagnostics.errorReports > errorsBefore) return new Map();
  const library = {
    name: '',
    title: plainText(guides.pages[0]?.title ?? []),
    look: { language: 'en', stylesheets: [] },
  };
  const api: Api = { format: API_FORMAT, library, symbols: [], dependencies: [] };
  // Check only links to anchors. A link to a missing file, such as the API reference, may work once both are installed.
  addGuides(
    api,
    { ...guides, unresolvedLinks: guides.unresolvedLinks.filter(({ node }) => node.url.startsWith('#')) },
    diagnostics,
  );
  const images = Array.from(guides.files, ([name, source]): [string, Buffer] => [name, readBytes(source)]);
  return new Map<string, string | Buffer>([...manualFiles(new SymbolIndex(api)), ...images]);
}
