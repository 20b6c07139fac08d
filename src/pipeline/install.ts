import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { decodeText } from '../base/encoding';
import { isFile, readBytes, systemReason, writeFile } from '../base/files';
import type { LinkMapping } from '../html/link-mapping';
import { LinkRewriter } from '../html/link-rewriter';
import { isPageName } from '../html/markup';
import { DOXYGEN_SUBFOLDER, planInstall, siteTopFinder, type InstallOperands } from './install-plan';

export interface InstallOptions extends InstallOperands {
  /** The permissions of each file; 0o644 by default. */
  readonly mode?: number | undefined;
  readonly mappings?: readonly LinkMapping[] | undefined;
  /** Where a Devhelp book among the sources finds its HTML. */
  readonly bookBase?: string | undefined;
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
}

/** Copies documentation with its subfolders, and points its external links at their installed places. */
export async function install(options: InstallOptions, diagnostics: Diagnostics): Promise<InstallResult> {
  const { mappings = [], mode = 0o644, bookBase, destdir, log } = options;
  const { folder, files } = await planInstall(options);
  // A missing source is found before anything is written.
  const absent = files.filter(({ file }) => !isFile(file) && !diagnostics.attempt(() => readBytes(file)));
  if (absent.length > 0) return { files: [], rewrittenLinks: 0 };

  const rewriter = new LinkRewriter(mappings);
  for (const { file } of files)
    if (rewriter.wantsToLearn && isPageName(file)) rewriter.learnBases(readBytes(file));
  const siteTopOf = siteTopFinder(files);
  const staged = destdir ? path.join(destdir, path.resolve(folder).replace(/^[a-z]:/i, '')) : folder;
  removeLinksToFolders(
    staged,
    files.map(({ name }) => name),
  );

  const installed: string[] = [];
  let rewrittenLinks = 0;
  let sawPage = false;
  for (const { file, name } of files) {
    let content: Buffer | string = readBytes(file);
    const type = typeOf(file, content);
    if (type === 'book' && bookBase) {
      const bookFolder = path.dirname(path.join(folder, name));
      content = await rebaseBook(
        decodeText(content, file),
        bookBase,
        options.relativeLinks ? bookFolder : undefined,
      );
      log?.(`${name}: book base set`);
    } else if ((type === 'markup' || type === 'script') && mappings.length > 0) {
      const top = siteTopOf(name);
      const relativeTo = options.relativeLinks ? path.join(folder, top) : undefined;
      const result = rewriter.rewrite(content, {
        syntax: type,
        depth: linkDepth(name, top, type),
        relativeTo,
      });
      content = result.bytes;
      rewrittenLinks += result.links;
      sawPage = true;
      log?.(`${name}: ${result.links} ${result.links === 1 ? 'link' : 'links'} rewritten`);
    } else {
      log?.(`${name}: copied`);
    }
    installed.push(path.join(staged, name));
    writeFile(path.join(staged, name), content, mode);
  }
  for (const mapping of mappings) {
    if (mapping.optional || rewriter.used.has(mapping)) continue;
    const hint =
      mapping.kind === 'tag' && sawPage
        ? 'From Doxygen 1.8.16 on, links need s@PUBLIC_ADDRESS@NEW_BASE.'
        : undefined;
    diagnostics.report('unused-mapping', undefined, `no link matches ${mapping.from}`, hint);
  }
  return { files: installed, rewrittenLinks };
}

function typeOf(file: string, content: Buffer): 'markup' | 'script' | 'book' | 'other' {
  if (isPageName(file) || /\.svg$/i.test(file)) return 'markup';
  if (/\.js$/i.test(file)) return 'script';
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

async function rebaseBook(book: string, base: string, relativeTo: string | undefined): Promise<string> {
  const { withBookBase, withLinkPrefix } = await import('../books/installed-book');
  if (relativeTo === undefined) return withBookBase(book, base);
  const way = path.relative(relativeTo, path.resolve(relativeTo, base));
  // No relative path leads to another drive.
  if (path.isAbsolute(way)) return withBookBase(book, base);
  return withLinkPrefix(book, way === '' ? '' : `${way.replaceAll(path.sep, '/')}/`);
}

/** A subfolder that is a symbolic link would lead the files out of the target, so it is replaced as a file is. */
function removeLinksToFolders(target: string, names: readonly string[]): void {
  for (const subfolder of new Set(names.map((name) => path.posix.dirname(name)))) {
    let file = target;
    for (const part of subfolder === '.' ? [] : subfolder.split('/')) {
      file = path.join(file, part);
      try {
        if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.rmSync(file, { force: true });
      } catch (error) {
        throw new Failure('cannot-write', { file }, `cannot make this folder: ${systemReason(error)}`);
      }
    }
  }
}
