import path from 'node:path';
import { Failure } from '../base/diagnostics';
import { readStart } from '../base/disk/read';
import type { ConfigFile } from './config';
import type { Header } from './headers';
import { matchFiles, type ProjectFiles } from './patterns';
import { isLibraryFile, withoutAliases } from './tree';

const MARKDOWN = /\.(md|markdown)$/i;
const XML = /\.(xml|docbook|dbk)$/i;
/** Matches the start of a DocBook document, but not of a Devhelp book, which also starts with `<book>`. */
const BOOK_START =
  /^(?:\s|<\?[^>]*>|<!--(?:(?!-->)[^])*-->)*<(?:!DOCTYPE\s+)?(?:\w+:)?(?:book|article|set)[\s>[](?![^>]*devhelp)/;
/**
 * DocBook files to skip: build probes such as can_use_xmllint.xml, and gtk-doc's manuals, which include files that only
 * gtk-doc generates.
 */
const NOT_A_MANUAL = /(^|\/)can_use_[^/]*$|-docs\.xml$/;
const IN_GUIDES_FOLDER = /^(docs?\/|documentation\/)?(guides?|tutorials?|manual)\//i;
const IN_DOCS_FOLDER = /^(docs?|documentation)\//i;
/** The names of files that are for a repository's contributors, and so are no guides. */
const HOUSEKEEPING =
  /^(changelog|changes|news|contributing|code.of.conduct|security|licen[cs]e|copying|authors|hacking|todo)\b/i;

/**
 * Finds the project's guides, which are its Markdown and DocBook documents. Returns their absolute paths: one list for
 * each pattern of `guides` in gmmdoc.json or, without that setting, one list of automatically detected files.
 */
export function findGuides(
  tree: ProjectFiles,
  { config, places }: ConfigFile,
  headers: readonly Header[],
  hasApi: boolean,
): string[][] {
  const { root } = tree;
  const named = config.guides?.map((pattern) => {
    const matches = matchFiles(tree, pattern);
    if (matches.length === 0) throw new Failure('bad-config', places.guides, `no file matches ${pattern}`);
    // A pattern such as `docs/**` also matches images and build files, so keep only its Markdown and XML files.
    const isGuide = (file: string): boolean =>
      MARKDOWN.test(file) || XML.test(file) || !/[*?{]/.test(path.basename(pattern));
    const guides = matches.filter(isGuide);
    if (guides.length === 0)
      throw new Failure('bad-config', places.guides, `no Markdown or DocBook file matches ${pattern}`);
    return guides.filter((file) => !tree.isExcluded(file));
  });
  // Skip the files that `mainPage` and `headers` name, since Doxygen makes their pages.
  const seen = new Set([
    path.resolve(root, config.mainPage ?? ''),
    ...headers.map(({ source }) => source.file),
  ]);
  return (named ?? [foundGuides(tree, hasApi)])
    .map((files) => withoutAliases(root, files).map((file) => path.resolve(root, file)))
    .map((files) => files.filter((file) => !seen.has(file) && seen.add(file)))
    .filter((files) => files.length > 0);
}

/**
 * Detects a project's guides. If it has an API or a DocBook manual, Markdown counts only in a folder such as `guides/`,
 * since the rest of `docs/` is often a web site or maintainers' notes.
 */
function foundGuides({ root, files }: ProjectFiles, hasApi: boolean): string[] {
  const books = files.filter(
    (file) =>
      XML.test(file) &&
      isLibraryFile(file) &&
      !NOT_A_MANUAL.test(file) &&
      !isTranslation(file, files) &&
      BOOK_START.test(startOf(path.join(root, file))),
  );
  const markdown = files.filter((file) => MARKDOWN.test(file));
  const inFolder = markdown.filter((file) => IN_GUIDES_FOLDER.test(file));
  if (hasApi || books.length > 0) return [...books, ...inFolder];
  const pages = markdown.filter(
    (file) =>
      IN_GUIDES_FOLDER.test(file) ||
      IN_DOCS_FOLDER.test(file) ||
      !(file.includes('/') || HOUSEKEEPING.test(file)),
  );
  // A README alone does not count as a guide.
  return pages.some((file) => !/^readme\./i.test(file)) ? pages : [];
}

/**
 * Whether a file is a translated manual. GNOME keeps the original in `C/`, and each translation in a sibling folder
 * such as `de/`.
 */
function isTranslation(file: string, files: readonly string[]): boolean {
  const original = file.replace(/(?<=^|\/)[a-z]{2,3}([_@]\w+)?(?=\/[^/]+$)/, 'C');
  return original !== file && files.includes(original);
}

/** The first bytes as ASCII, without a byte order mark or the zero bytes of UTF-16. */
function startOf(file: string): string {
  return (readStart(file)?.toString('latin1') ?? '').replace(/[^\s!-~]/g, '');
}
