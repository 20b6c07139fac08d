import type { Block, Heading, Inline } from '../../api/doc';
import { forEachBlock, inlineListsIn } from '../../api/doc-walk';
import type { ApiSymbol, PageSymbol } from '../../api/model';

/** In a very long page, what stands further from a name than this many passages says nothing about it. */
const REACH = 400;

export interface Section {
  /** Absent for the text before a page's first heading. */
  readonly heading?: Heading;
  readonly parent?: Section | undefined;
}

/** A page's title, a heading, a paragraph or the like, or a code block. */
export interface Passage {
  readonly section: Section;
  readonly block: Block;
  readonly inlines: Inline[];
  /** The classes that it names, and those of the members that it names, in order. */
  readonly classes: ApiSymbol[];
}

/** A page as a flat list, in reading order. */
export function passagesOf({ title, doc }: PageSymbol): Passage[] {
  let section: Section = {};
  const passages: Passage[] = [
    { section, block: { kind: 'heading', level: 0, children: title }, inlines: title, classes: [] },
  ];
  forEachBlock(doc.body, (block) => {
    if (block.kind === 'heading') {
      let parent: Section | undefined = section;
      while (parent?.heading && parent.heading.level >= block.level) parent = parent.parent;
      section = { heading: block, parent };
    }
    for (const inlines of block.kind === 'codeBlock' ? [[]] : inlineListsIn(block))
      passages.push({ section, block, inlines, classes: [] });
  });
  return passages;
}

/**
 * The classes that a passage may be about, likeliest first: those that it names, then those of its section's prose,
 * of the enclosing sections' prose, of its section's code, and of the rest of the page. Nearer passages come first.
 */
export function classesAround(passages: readonly Passage[], position: number): ApiSymbol[] {
  const own = passages[position]?.section;
  const enclosing: Section[] = [];
  for (let section = own; section; section = section.parent) enclosing.push(section);
  const rank = ({ section, block }: Passage, index: number): number => {
    const depth = enclosing.indexOf(section);
    const isCode = block.kind === 'codeBlock';
    const tier = isCode
      ? depth === 0
        ? enclosing.length
        : Infinity
      : depth < 0
        ? enclosing.length + 1
        : depth;
    // A text more often continues about a class that it has named than leads up to one, so earlier passages come first.
    return tier * 2 * passages.length + (index <= position ? position - index : 2 * (index - position));
  };
  const start = Math.max(0, position - REACH);
  const ranked = passages
    .slice(start, position + REACH)
    .flatMap((passage, index) =>
      passage.classes.length > 0 ? { passage, rank: rank(passage, start + index) } : [],
    )
    .filter((each) => each.rank < Infinity)
    .sort((a, b) => a.rank - b.rank);
  return [...new Set(ranked.flatMap(({ passage }) => passage.classes))];
}
