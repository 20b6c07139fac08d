import path from 'node:path';
import { Source } from '../../base/source';
import { decodeByteText, type ByteText } from './bytes';
import { decodeEntities } from '../../doxygen/entities';
import { destinationOf, type DeadLink, type Destination, type Destinations } from './link-check';

/** A link that is resolved once, and shared by all the pages of a folder that contain it. */
interface SharedLink {
  readonly link: string;
  readonly destination: Destination | undefined;
  problem?: DeadLink['problem'] | undefined;
}

interface PageLinks {
  readonly file: string;
  readonly links: SharedLink[];
  readonly offsets: number[];
}

const REMOTE = /^https?:/;

/** Finds the dead links of pages and SVG images. `links` counts the local links. */
export function checkPages(
  files: readonly string[],
  destinations: Destinations,
): { links: number; dead: DeadLink[] } {
  const byFolder = new Map<string, Map<ByteText, SharedLink>>();
  const distinct: SharedLink[] = [];
  const pages = files.map((file): PageLinks => {
    const absolute = path.resolve(file);
    const inFolder = byFolder.get(path.dirname(absolute)) ?? new Map<ByteText, SharedLink>();
    byFolder.set(path.dirname(absolute), inFolder);
    const page: PageLinks = { file, links: [], offsets: [] };
    destinations.readPage(file, (value, offset) => {
      if (REMOTE.test(value)) return;
      let shared = inFolder.get(value);
      if (!shared) {
        const written = decodeByteText(value);
        const link = decodeEntities(written);
        distinct.push((shared = { link, destination: destinationOf(link, absolute) }));
        // Share only links that resolve alike on every page of the folder, which `#details` does not.
        if (written === value && /^[\w.]/.test(link)) inFolder.set(written, shared);
      }
      if (!shared.destination) return;
      page.links.push(shared);
      page.offsets.push(offset);
    });
    return page;
  });
  for (const link of distinct) link.problem = link.destination && destinations.problemOf(link.destination);
  return {
    links: pages.reduce((sum, { links }) => sum + links.length, 0),
    dead: pages.flatMap((page) => locateDeadLinks(page, destinations)),
  };
}

/** Adds line numbers to a page's dead links. Pages are not kept in memory, so this reads the page again. */
function locateDeadLinks({ file, links, offsets }: PageLinks, destinations: Destinations): DeadLink[] {
  let source: Source | undefined;
  const dead: DeadLink[] = [];
  links.forEach(({ link, destination, problem }, index) => {
    if (!problem || !destination) return;
    source ??= new Source(file, destinations.textOf(file));
    dead.push({ ...source.locate(offsets[index] ?? 0), problem, link, ...destination });
  });
  return dead;
}
