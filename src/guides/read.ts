import type { PageSymbol } from '../api/model';
import { Diagnostics, type Diagnostic } from '../base/diagnostics';
import { Source } from '../base/source';
import { readDocBook } from './docbook';
import { sourcePosition, type GuideDocument } from './document';
import { LinkResolver, type LinkSetup, type UnresolvedLink } from './links';
import { readMarkdown } from './markdown';
import { hasDoxygenCommands, headingsOnly, withLinks } from './markdown/doxygen-input';
import { outline, type OutlineEntry } from './outline';

export interface GuideSetup extends LinkSetup {
  /** The absolute paths of the guide files, in one list for each file pattern in the `guides` setting. */
  readonly groups: readonly (readonly string[])[];
  /**
   * True if gmmdoc found these guides by itself, in a project that has headers. A broken one is then skipped with a
   * warning.
   */
  readonly areOptional?: boolean;
}

/**
 * A Markdown file that the `mainPage` or `headers` setting names, and that Doxygen therefore also reads. Doxygen
 * chooses the page's address, and doc comments can link to the page.
 */
export interface DoxygenPage {
  readonly file: string;
  /** gmmdoc's own parse of the file. Its address is provisional until Doxygen has chosen one. */
  readonly page: PageSymbol;
  /** True if the file uses Doxygen's commands. The page then shows Doxygen's rendering of the file. */
  readonly needsDoxygen: boolean;
  /** The text that Doxygen is given instead of the file's. */
  readonly input: string;
}

export interface Guides {
  /** The pages of all guides, in reading order. */
  readonly pages: PageSymbol[];
  readonly doxygenPages: readonly DoxygenPage[];
  /** The images and other files to copy for the pages: maps each name in the HTML folder to the source file's path. */
  readonly files: ReadonlyMap<string, string>;
  readonly unresolvedLinks: readonly UnresolvedLink[];
}

const DOCBOOK_START = /^\s*<(\?xml|!DOCTYPE (?!html)|(book|article|chapter|set)\b)/;

export function readGuides(setup: GuideSetup, diagnostics: Diagnostics): Guides {
  const { root } = setup;
  const entries = outline(readDocuments(setup, diagnostics), root);
  const shared = (setup.doxygenPages ?? []).map((file, index) => {
    const source = Source.read(file);
    const document = readMarkdown(source, root);
    return {
      source,
      entry: { document, chapter: document.top, name: `doxygen-page-${index}`, parent: undefined },
    };
  });
  const links = new LinkResolver([...entries, ...shared.map(({ entry }) => entry)], setup, diagnostics);
  for (const entry of entries) links.resolve(entry);
  const doxygenPages = shared.map(({ source, entry }): DoxygenPage => {
    const needsDoxygen = hasDoxygenCommands(source.text);
    if (!needsDoxygen) links.resolve(entry);
    const input = needsDoxygen
      ? withLinks(source.text, (url) => links.addressOf(url, source, entry))
      : headingsOnly(source.text);
    return { file: source.file, page: toPage(entry, root), needsDoxygen, input };
  });
  const pages = entries.map((entry) => toPage(entry, root));
  return { pages, doxygenPages, files: links.files, unresolvedLinks: links.unresolvedLinks };
}

function toPage({ name, parent, chapter }: OutlineEntry, root: string): PageSymbol {
  return {
    kind: 'page',
    role: 'guide',
    key: `page:${name}`,
    name,
    qualifiedName: name,
    address: `${name}.html`,
    ...(parent && { parent: `page:${parent.name}` }),
    title: chapter.title,
    doc: { brief: [], body: chapter.blocks },
    source: sourcePosition(root, chapter.at),
  };
}

/**
 * Parses the guide files. A file that another one includes, such as a book's chapter, is skipped, along with any errors
 * from parsing it alone.
 */
function readDocuments(
  { root, groups, areOptional }: GuideSetup,
  diagnostics: Diagnostics,
): GuideDocument[][] {
  const included = new Set<string>();
  const results = groups.map((files) =>
    files.map((file) => {
      const faults = new Diagnostics();
      const document = faults.attempt(() => {
        const source = Source.read(file);
        const isDocBook =
          /\.(xml|docbook|dbk)$/i.test(file) ||
          (!/\.(md|markdown)$/i.test(file) && DOCBOOK_START.test(source.text));
        return isDocBook
          ? readDocBook(source, root, (each) => included.add(each))
          : readMarkdown(source, root);
      });
      return { file, document, faults };
    }),
  );
  return results.map((group) =>
    group.flatMap(({ file, document, faults }) => {
      if (included.has(file)) return [];
      const asWarning = (fault: Diagnostic): Diagnostic => ({
        ...fault,
        code: 'guide-left-out',
        message: `${fault.message}, so the guide is left out`,
      });
      diagnostics.addAll(areOptional ? faults.all.map(asWarning) : faults.all);
      return document ?? [];
    }),
  );
}
