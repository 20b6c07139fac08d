import { Failure, Diagnostics, type Diagnostic } from '../../base/diagnostics';
import { Rewriter } from '../../base/disk/rewrite';
import { isFolder } from '../../base/files';
import { isPageName } from '../html/markup';
import { PageTidier } from '../html/tidy';
import { expandPatterns, filesBelow } from '../../base/file-search';
import { runWorker, startJob, workloadOfSite, type Job } from '../../cache/workers';

// The extensions to skip when a pattern such as `html/*` matches them. Any other may be a page, since Doxygen's
// HTML_FILE_EXTENSION can be anything.
const NOT_A_PAGE = /\.(?:js|css|svg|png|gif|jpe?g|webp|ico|pdf|woff2?|ttf|map|md5|dot|tag|xml|json|gz|zip)$/i;

export interface PostprocessResult {
  readonly pages: number;
  readonly changed: number;
}

/**
 * How many pages one process works on at a time. Overlapping them pays, since replacing a file mostly waits for the
 * disk.
 */
const CONCURRENT_PAGES = 16;

interface TidiedPage {
  readonly isChanged: boolean;
  readonly reports: readonly Diagnostic[];
}

const TIDYING: Job<readonly string[], TidiedPage> = {
  program: 'postprocess-worker',
  async run(pages, indexes) {
    const tidier = new PageTidier();
    const rewriter = new Rewriter((page, output) => tidier.tidy(page, output));
    const results: TidiedPage[] = [];
    // The concurrent loops take pages from one generator. An error in one loop closes it, which stops the others.
    const queue = (function* (): Generator<[number, number]> {
      yield* indexes.entries();
    })();
    const loops = Array.from({ length: CONCURRENT_PAGES }, async () => {
      for (const [position, index] of queue) {
        const diagnostics = new Diagnostics();
        const isChanged = await rewriter.rewrite(pages[index] as string, diagnostics);
        results[position] = { isChanged, reports: diagnostics.all };
      }
    });
    await Promise.allSettled(loops);
    await Promise.all(loops);
    return results;
  },
};

export function main([taskFile]: readonly string[]): Promise<void> {
  return runWorker(TIDYING, taskFile);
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
  const results = await startJob(TIDYING, [...pages], workloadOfSite(pages.size))();
  diagnostics.addAll(results.flatMap(({ reports }) => reports));
  return { pages: pages.size, changed: results.filter(({ isChanged }) => isChanged).length };
}
