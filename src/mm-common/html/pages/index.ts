import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { discardSoon, writeScratchFile } from '../../../base/disk/scratch';
import type { FindImage } from '../../../capi/gir/doc-images';
import { isScope, type TagCompound, type TagFile } from '../../../doxygen/tagfile-model';
import { writeSearch } from '../../../output/search';
import { anchorsIn, NotUnderstood } from './elements';
import { siteEntries } from './entries';
import { writeLook, type Look } from './look';
import type { CompoundPage, Frame } from './model';
import { MEMBER_LIST, type PageReader, type RawPage } from './page-reader';
import { readCompound } from './read/compound';
import { MEMBER_ANCHOR } from './read/members';
import { Site } from './site';
import { TagIndex, type LinkedTags } from './tag-index';
import { Canvas } from './write/canvas';
import { compoundBody } from './write/compound-page';
import { writeFrame } from './write/frame';
import { otherBody } from './write/other-page';

export interface PageSources {
  readonly tags: TagFile;
  readonly linked: readonly LinkedTags[];
  /** Doxygen's HTML_COLORSTYLE. */
  readonly colorStyle: string;
  readonly findImage: FindImage;
}

export interface RemadePages {
  readonly count: number;
  /** The files that stay as Doxygen wrote them. */
  readonly unread: readonly string[];
}

interface ReadPage {
  readonly frame: Frame;
  readonly page: CompoundPage | undefined;
}

const FOR_CRAWLERS = 'doxygen_crawl.html';
const DOXYGENS_OWN_ANCHOR = /^(r_|header-|doc-|dynsection-)/;

const hasMembers = (compound: TagCompound): boolean =>
  isScope(compound) || ['group', 'file', 'module'].includes(compound.kind);

/** Turns the pages that Doxygen wrote in a subfolder of a scratch folder into gmmdoc's, and adds the search. */
export function remakePages(reader: PageReader, sources: PageSources, diagnostics: Diagnostics): RemadePages {
  const { html } = reader;
  const tags = new TagIndex(sources.tags, sources.linked);
  const compounds = new Map(
    sources.tags.compounds.filter(hasMembers).map((compound) => [compound.page, compound]),
  );
  const names = reader.names();

  const unread = new Set<string>();
  const attempt = <T>(name: string, work: () => T): T[] => {
    try {
      return [work()];
    } catch (error) {
      if (!(error instanceof NotUnderstood)) throw error;
      unread.add(name);
      diagnostics.report(
        'page-not-understood',
        { file: name },
        `this page stays as Doxygen wrote it: ${error.message}`,
      );
      return [];
    }
  };
  const readOne = (name: string): ReadPage[] =>
    attempt(name, () => readPage(reader.page(name), compounds.get(name), tags, sources)).flat();
  const ofCompounds = names.filter((name) => compounds.has(name)).flatMap(readOne);
  // The sidebar and the inherited names take the place of these lists.
  const lists = new Set(ofCompounds.map(({ frame }) => frame.memberList));
  const isSpare = (name: string): boolean =>
    name === FOR_CRAWLERS ||
    lists.has(name) ||
    (MEMBER_LIST.test(name) && compounds.has(name.replace(MEMBER_LIST, '.html')));
  const others = names.filter((name) => !compounds.has(name) && !isSpare(name));
  const read = [...ofCompounds, ...others.flatMap(readOne)];
  const site = new Site(
    tags,
    read.flatMap(({ page }) => page ?? []),
  );
  const look = writeLook(html, sources.colorStyle);
  const discard = (name: string): void => discardSoon(path.join(html, name), path.dirname(html));
  for (const { frame, page } of read) {
    for (const text of attempt(frame.page, () => writePage(frame, page, site, look))) {
      // Some file systems wait for the disk when a file is written over.
      discard(frame.page);
      writeScratchFile(path.join(html, frame.page), text);
    }
  }

  // A page that stays may link to any of them.
  const spare = unread.size > 0 ? [] : names.filter(isSpare);
  spare.forEach(discard);
  writeSearch(html, siteEntries(sources.tags, site, new Set(names), unread));
  return { count: names.length - spare.length, unread: [...unread].map((name) => path.join(html, name)) };
}

function readPage(
  raw: RawPage,
  compound: TagCompound | undefined,
  tags: TagIndex,
  { findImage }: PageSources,
): ReadPage[] {
  // An author's own file, from HTML_EXTRA_FILES, is none of our business.
  if (!compound && !raw.isDoxygens) return [];
  return [{ frame: raw.frame(), page: compound && readCompound(raw.parts(), compound, tags, findImage) }];
}

/** Every anchor that the page had is still there, and a member's is on its entry. */
function writePage(frame: Frame, page: CompoundPage | undefined, site: Site, look: Look): string {
  const had = frame.anchors;
  const canvas = new Canvas(site, frame.page, had);
  const body = page ? compoundBody(page, canvas) : otherBody(frame, canvas);
  const kept = new Set([body.opening, ...body.sections.map(({ html }) => html)].flatMap(anchorsIn));
  const lost = [...had].filter((anchor) => !kept.has(anchor) && !DOXYGENS_OWN_ANCHOR.test(anchor));
  const member = lost.find((anchor) => MEMBER_ANCHOR.test(anchor));
  if (member) throw new NotUnderstood(`the member at #${member} has no place`);
  const opening = lost.map((anchor) => `<span id="${anchor}"></span>`).join('') + body.opening;
  return writeFrame(frame, { ...body, opening }, look, canvas);
}
