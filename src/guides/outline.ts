import path from 'node:path';
import { chaptersIn, projectPath, type Chapter, type GuideDocument } from './document';
import { placeOf } from './project-folder';

/** A page of a guide, with its place among the others. */
export interface OutlineEntry {
  readonly document: GuideDocument;
  readonly chapter: Chapter;
  /** The page's file name without `.html`. */
  readonly name: string;
  readonly parent: OutlineEntry | undefined;
}

const FOLDER_PAGE = /^(index|readme)\./i;

/** Whether a Markdown file introduces its folder. A link to the folder leads to it. */
export function isFolderPage({ format, file }: GuideDocument): boolean {
  return format === 'markdown' && FOLDER_PAGE.test(path.basename(file));
}

/**
 * Names the pages, and puts them in reading order. `groups` has one list of documents for each file pattern in the
 * `guides` setting, and earlier groups come first. A folder's README.md or index.md is the parent of the folder's other
 * Markdown files, which follow in the order in which the parent links to them.
 */
export function outline(groups: readonly (readonly GuideDocument[])[], root: string): OutlineEntry[] {
  const documents = groups.flat();
  const folderPages = new Map(
    documents
      .filter(isFolderPage)
      .reverse()
      .map((each) => [path.dirname(each.file), each]),
  );
  const parentOf = (
    document: GuideDocument,
    folder = path.dirname(document.file),
  ): GuideDocument | undefined => {
    if (document.format !== 'markdown') return undefined;
    const page = folderPages.get(folder);
    if (page && page !== document) return page;
    return path.dirname(folder) === folder ? undefined : parentOf(document, path.dirname(folder));
  };
  const groupOf = new Map(groups.flatMap((group, index) => group.map((document) => [document, index])));

  const entries: OutlineEntry[] = [];
  const names = new Set<string>();
  const addChapter = (
    document: GuideDocument,
    chapter: Chapter,
    parent: OutlineEntry | undefined,
  ): OutlineEntry => {
    const wanted = pageName(document, chapter, root);
    let name = wanted;
    // Number the name if it is taken. Compare in lower case, since some file systems ignore case.
    for (let count = 2; names.has(name.toLowerCase()); count++) name = `${wanted}-${count}`;
    names.add(name.toLowerCase());
    const entry = { document, chapter, name, parent };
    entries.push(entry);
    for (const child of chapter.children) addChapter(document, child, entry);
    return entry;
  };
  const addDocumentsUnder = (parent: OutlineEntry | undefined): void => {
    const linked = parent ? linkedPlaces(parent.document, root) : [];
    const linkRank = (document: GuideDocument): number => {
      const index = linked.findIndex(
        (place) =>
          place === document.file || (isFolderPage(document) && place === path.dirname(document.file)),
      );
      return index < 0 ? linked.length : index;
    };
    const children = documents
      .filter((document) => parentOf(document) === parent?.document)
      .sort(
        (a, b) =>
          (groupOf.get(a) ?? 0) - (groupOf.get(b) ?? 0) ||
          linkRank(a) - linkRank(b) ||
          byName.compare(a.file, b.file),
      );
    for (const document of children) {
      const entry = addChapter(document, document.top, parent);
      if (isFolderPage(document)) addDocumentsUnder(entry);
    }
  };
  addDocumentsUnder(undefined);
  return entries;
}

/** Sorts numbers by value, so that `2-install.md` comes before `10-use.md`. */
const byName = new Intl.Collator('en', { numeric: true });

function linkedPlaces({ file, places }: GuideDocument, root: string): string[] {
  return [...places.keys()].flatMap((node) => (node.kind === 'url' ? placeOf(node.url, file, root) : []));
}

/**
 * A page's file name without `.html`. A DocBook chapter with an id uses that id, as DocBook's own style sheets do. Any
 * other page gets `guide-` and the path of its source file.
 */
function pageName(document: GuideDocument, chapter: Chapter, root: string): string {
  const safe = (text: string): string => text.replace(/[^\p{L}\p{N}_.-]+/gu, '-').replace(/^[.-]+|-+$/g, '');
  if (chapter.id && chapter.id !== 'index' && safe(chapter.id)) return safe(chapter.id);
  const file = projectPath(root, document.file)
    .replace(/\.[^./]*$/, '')
    .replace(/^(\.\.\/|docs?\/|guides?\/)+|\/C(?=\/)/g, '')
    .replace(/(?<=.)\/(index(-in)?|readme)$/i, '');
  const number = chaptersIn(document.top).indexOf(chapter);
  return safe(`guide-${file.toLowerCase()}${number > 0 ? `-${number}` : ''}`);
}
