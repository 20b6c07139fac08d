import path from 'node:path';
import { BulkReader, removeLinksToFolders } from '../base/disk/bulk';
import type { Diagnostics } from '../base/diagnostics';
import { decodeText, encodeText } from '../base/encoding';
import { writeFile } from '../base/files';
import type { LinkMapping } from '../html/link-mapping';
import { LinkRewriter } from '../html/link-rewriter';
import { isPageName } from '../html/markup';
import { DOXYGEN_SUBFOLDER, planInstall, siteTopFinder, type InstallOperands } from '../html/install-plan';
import { finalBookFolder, staged } from '../html/staging';
import { folderPrefix, type Match } from '../base/file-search';

export interface InstallOptions extends InstallOperands {
  /** The permissions of each file; 0o644 by default. */
  readonly mode?: number | undefined;
  readonly mappings?: readonly LinkMapping[] | undefined;
  /** Where a Devhelp book among the sources finds its HTML. */
  readonly bookBase?: string | undefined;
  /** The book gets relative links and no `base` wherever its final folder can be told. */
  readonly portableBook?: boolean | undefined;
  /** Links to local folders, and a book's links to its HTML, become relative paths. */
  readonly relativeLinks?: boolean | undefined;
  /** A staging folder that is put in front of the target. Links know nothing of it. */
  readonly destdir?: string | undefined;
  /** Is told what happens to each file. */
  readonly log?: ((line: string) => void) | undefined;
}

export interface InstallResult {
  readonly files: readonly string[];
  readonly rewrittenLinks: number;
  /** Whether one of those links became relative. */
  readonly hasRelativeLinks: boolean;
}

/** Copies documentation with its subfolders, and points its external links at their installed places. */
export async function install(options: InstallOptions, diagnostics: Diagnostics): Promise<InstallResult> {
  const { mappings = [], mode = 0o644, bookBase, relativeLinks, destdir, log } = options;
  const { folder, files } = await planInstall(options);
  const reader = new BulkReader();
  const rewriter = new LinkRewriter(mappings);
  for (const { file } of files)
    if (rewriter.wantsToLearn && isPageName(file)) rewriter.learnBases(reader.read(file));
  const siteTopOf = siteTopFinder(files);

  const translate = async ({ file, name }: Match): Promise<[content: Buffer, what: string]> => {
    const content = reader.read(file);
    const type = typeOf(file, content);
    if (type === 'book' && bookBase) {
      const relativeTo = bookFolderOf(path.dirname(path.join(folder, name)), bookBase, options);
      return [encodeText(await rebaseBook(decodeText(content, file), bookBase, relativeTo)), 'book base set'];
    }
    if (type === 'book' || type === 'other' || mappings.length === 0) return [content, 'copied'];
    const top = siteTopOf(name);
    const relativeTo = relativeLinks ? path.join(folder, top) : undefined;
    const before = rewriter.rewritten;
    const result = rewriter.rewrite(content, { syntax: type, depth: linkDepth(name, top, type), relativeTo });
    return [result, `links rewritten: ${rewriter.rewritten - before}`];
  };

  const target = staged(folder, destdir);
  const inStaged = folderPrefix(target);
  removeLinksToFolders(
    target,
    files.map(({ name }) => name),
  );
  for (const match of files) {
    const [content, what] = await translate(match);
    writeFile(inStaged + match.name, content, mode);
    log?.(`${match.name}: ${what}`);
  }
  for (const mapping of mappings) {
    if (mapping.optional || rewriter.used.has(mapping)) continue;
    const hint =
      mapping.kind === 'tag' ? 'From Doxygen 1.8.16 on, write s@PUBLIC_ADDRESS@NEW_BASE.' : undefined;
    diagnostics.report('unused-mapping', undefined, `no link matches ${mapping.from}`, hint);
  }
  const { rewritten: rewrittenLinks, hasRelativeLinks } = rewriter;
  return { files: files.map(({ name }) => inStaged + name), rewrittenLinks, hasRelativeLinks };
}

function typeOf(file: string, content: Buffer): 'markup' | 'script' | 'book' | 'other' {
  if (isPageName(file) || /\.svg$/i.test(file)) return 'markup';
  if (/\.js$/i.test(file)) return 'script';
  if (/\.(?:png|md5|css)$/.test(file)) return 'other';
  if (/\.devhelp2?$/i.test(file)) return 'book';
  const start = content.toString('latin1', 0, 4096).replace(/<!--[^]*?-->|<[?!][^<>]*>/g, '');
  const root = /^(?:\xef\xbb\xbf)?\s*<(html|svg|book)[\s>]/i.exec(start)?.[1];
  return root === undefined ? 'other' : root === 'book' ? 'book' : 'markup';
}

/** The tree view reads its scripts' links from the top, wherever CREATE_SUBDIRS has put the scripts. */
function linkDepth(name: string, top: string, syntax: 'markup' | 'script'): number {
  const below = path.posix.dirname(top === '.' ? name : name.slice(top.length + 1));
  const isTreeScript = syntax === 'script' && below !== 'search' && DOXYGEN_SUBFOLDER.test(below);
  return below === '.' || isTreeScript ? 0 : below.split('/').length;
}

/** The folder that the book's links shall start from, or nothing if it is to get a `base`. */
function bookFolderOf(folder: string, base: string, options: InstallOptions): string | undefined {
  if (options.relativeLinks) return folder;
  if (!options.portableBook || !path.isAbsolute(base)) return undefined;
  return options.destdir ? folder : finalBookFolder(folder, base);
}

async function rebaseBook(book: string, base: string, relativeTo: string | undefined): Promise<string> {
  const { withBookBase, withLinkPrefix } = await import('../books/book-links');
  if (relativeTo === undefined) return withBookBase(book, base);
  const way = path.relative(relativeTo, path.resolve(relativeTo, base));
  // No relative path leads to another drive.
  if (path.isAbsolute(way)) return withBookBase(book, base);
  return withLinkPrefix(book, way);
}
