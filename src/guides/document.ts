import path from 'node:path';
import type { Block, Image, Inline, UrlNode } from '../api/doc';
import type { SourcePosition } from '../api/link';
import type { Location } from '../base/diagnostics';

/** A Markdown or DocBook file after parsing. Its links and images still have the addresses that the author wrote. */
export interface GuideDocument {
  readonly format: 'markdown' | 'docbook';
  readonly file: string;
  readonly top: Chapter;
  /**
   * The file and line where each link and image was written, which may be in an included file. A relative address
   * starts from the folder of the file in which it was written.
   */
  readonly places: ReadonlyMap<UrlNode | Image, Location>;
  /** The text to show for a link to a DocBook element, usually the element's title, by the element's id. */
  readonly labels: ReadonlyMap<string, readonly Inline[]>;
}

/** The content of one page: a whole file, or a part, chapter or appendix of a book. */
export interface Chapter {
  /** The DocBook element's `id`. */
  readonly id?: string | undefined;
  readonly title: Inline[];
  readonly blocks: Block[];
  readonly at: Location;
  readonly children: Chapter[];
}

/** A chapter and all below it, in reading order. */
export function chaptersIn(chapter: Chapter): Chapter[] {
  return [chapter, ...chapter.children.flatMap(chaptersIn)];
}

/** A file's path from the project's folder, with `/`. */
export function projectPath(root: string, file: string): string {
  return path.relative(root, file).replaceAll(path.sep, '/');
}

export function sourcePosition(root: string, { file, line = 1 }: Location): SourcePosition {
  return { file: projectPath(root, file), line };
}
