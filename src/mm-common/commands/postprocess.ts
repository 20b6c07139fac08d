import { Failure, Diagnostics, type Diagnostic } from '../../base/diagnostics';
import { Rewriter } from '../../base/disk/rewrite';
import { isFolder } from '../../base/files';
import { isPageName } from '../html/markup';
import { PageTidier } from '../html/tidy';
import { expandPatterns, filesBelow } from '../../base/file-search';
import { doShare, LEAST_PAGES_IN_SHARE, Shares, type Job } from '../../cache/shares';

// A pattern such as `html/*` takes these in too. Any other ending may be an HTML_FILE_EXTENSION.
const NOT_A_PAGE = /\.(?:js|css|svg|png|gif|jpe?g|webp|ico|pdf|woff2?|ttf|map|md5|dot|tag|xml|json|gz|zip)$/i;

export interface PostprocessResult {
  readonly pages: number;
  readonly changed: number;
}

const TIDYING: Job<readonly string[], { isChanged: boolean; reports: Diagnostic[] }> = {
  program: 'postprocess-share',
  atOnce: 16,
  begin(pages) {
    const tidier = new PageTidier();
    const rewriter = new Rewriter((page, output) => tidier.tidy(page, output));
    return async (place) => {
      const diagnostics = new Diagnostics();
      const isChanged = await rewriter.rewrite(pages[place] as string, diagnostics);
      return { isChanged, reports: diagnostics.all };
    };
  },
};

export function main(): Promise<void> {
  return doShare(TIDYING);
}

/** Tidies Doxygen's HTML in place: the files that the patterns match, and the pages below the folders. */
export async function postprocess(
  patterns: readonly string[],
  diagnostics: Diagnostics,
): Promise<PostprocessResult> {
  const pages = new Set<string>();
  for (const { file, isFile } of await expandPatterns(patterns)) {
    if (!isFile && isFolder(file)) {
      for (const below of filesBelow(file, { followLinks: false }))
        if (isPageName(below.name)) pages.add(below.file);
    } else if (!NOT_A_PAGE.test(file)) {
      pages.add(file);
    }
  }
  if (pages.size === 0 && patterns.length > 0) {
    throw new Failure('no-files', undefined, `there is no HTML page in ${patterns.join(' or ')}`);
  }
  const sharing = { files: pages.size, worthwhile: pages.size / LEAST_PAGES_IN_SHARE };
  const results = await new Shares(TIDYING, [...pages], sharing).finish();
  diagnostics.addAll(results.flatMap(({ reports }) => reports));
  return { pages: pages.size, changed: results.filter(({ isChanged }) => isChanged).length };
}
