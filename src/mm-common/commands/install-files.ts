import path from 'node:path';
import { BulkReader } from '../../base/disk/bulk';
import { decodeText } from '../../base/text';
import type { Match } from '../../base/file-search';
import { writeFile } from '../../base/files';
import { DOXYGEN_SUBFOLDER, siteTopFinder, type InstallPlan } from '../html/install-plan';
import type { LinkMapping } from '../html/link-mapping';
import { LinkRewriter, type LearntBases, type Rewrites } from '../html/link-rewriter';
import { isPageName } from '../html/markup';
import { finalBookFolder } from '../html/staging';
import { runWorker, type Job } from '../../cache/workers';

/** The request that is sent to each install worker. `InstallOptions` in install.ts describes the fields. */
export interface InstallRequest extends InstallPlan {
  /** The target folder, including any DESTDIR, with a final separator. */
  readonly prefix: string;
  readonly mode: number;
  readonly mappings: readonly LinkMapping[];
  readonly learnt: LearntBases;
  readonly bookBase: string | undefined;
  readonly portableBook: boolean | undefined;
  readonly relativeLinks: boolean | undefined;
  readonly destdir: string | undefined;
}

export interface Installed {
  readonly what: string;
  readonly rewrites?: Rewrites;
}

export const INSTALLATION: Job<InstallRequest, Installed> = {
  program: 'install-worker',
  async run(request, indexes) {
    const { folder, files, prefix, mode, mappings, learnt, bookBase, relativeLinks } = request;
    const reader = new BulkReader();
    const rewriter = new LinkRewriter(mappings, learnt);
    const siteTopOf = siteTopFinder(files);

    const translate = async ({ file, name }: Match): Promise<[content: Buffer, Installed]> => {
      const content = reader.read(file);
      const type = typeOf(file, content);
      if (type === 'book' && bookBase) {
        const relativeTo = bookFolderOf(path.dirname(path.join(folder, name)), bookBase, request);
        return [
          Buffer.from(await rebaseBook(decodeText(content, file), bookBase, relativeTo)),
          { what: 'book base set' },
        ];
      }
      if (type === 'book' || type === 'other' || mappings.length === 0) return [content, { what: 'copied' }];
      const top = siteTopOf(name);
      const relativeTo = relativeLinks ? path.join(folder, top) : undefined;
      const [result, rewrites] = rewriter.rewrite(content, {
        syntax: type,
        depth: linkDepth(name, top, type),
        relativeTo,
      });
      return [result, { what: `links rewritten: ${rewrites.count}`, rewrites }];
    };

    const results: Installed[] = [];
    for (const match of indexes.flatMap((index) => files[index] ?? [])) {
      const [content, installed] = await translate(match);
      writeFile(prefix + match.name, content, mode);
      results.push(installed);
    }
    return results;
  },
};

export function main([taskFile]: readonly string[]): Promise<void> {
  return runWorker(INSTALLATION, taskFile);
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

/**
 * How many folders below the site's top a file's relative links start. For the scripts of Doxygen's tree view it is 0,
 * wherever CREATE_SUBDIRS has put them.
 */
function linkDepth(name: string, top: string, syntax: 'markup' | 'script'): number {
  const below = path.posix.dirname(top === '.' ? name : name.slice(top.length + 1));
  const isTreeScript = syntax === 'script' && below !== 'search' && DOXYGEN_SUBFOLDER.test(below);
  return below === '.' || isTreeScript ? 0 : below.split('/').length;
}

/**
 * The folder that a Devhelp book's links are made relative to, or undefined if the book gets a `base` attribute
 * instead.
 */
function bookFolderOf(folder: string, base: string, options: InstallRequest): string | undefined {
  if (options.relativeLinks) return folder;
  if (!options.portableBook || !path.isAbsolute(base)) return undefined;
  return options.destdir ? folder : finalBookFolder(folder, base);
}

async function rebaseBook(book: string, base: string, relativeTo: string | undefined): Promise<string> {
  const { withBookBase, withLinkPrefix } = await import('../books/book-links');
  if (relativeTo === undefined) return withBookBase(book, base);
  const relativePath = path.relative(relativeTo, path.resolve(relativeTo, base));
  // On Windows no relative path leads to another drive, so in that case give the book an absolute `base` attribute.
  if (path.isAbsolute(relativePath)) return withBookBase(book, base);
  return withLinkPrefix(book, relativePath);
}
