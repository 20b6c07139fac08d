import type { Block, Heading, Inline } from '../../api/doc';
import { forEachBlock, inlineListsIn } from '../../api/doc-walk';
import type { ApiSymbol, PageSymbol } from '../../api/model';

/** Only this many passages before and after a name are searched for its class. */
const MAX_CONTEXT_DISTANCE = 400;

export interface Section {
  /** The heading that starts the section. Absent for the text before a page's first heading. */
  readonly heading?: Heading;
  readonly parent?: Section | undefined;
}

/** A page's title, a heading, a paragraph or the like, or a code block. */
export interface Passage {
  readonly section: Section;
  readonly block: Block;
  readonly inlines: Inline[];
  /** The classes that the passage names, directly or through one of their members, in order. */
  readonly classes: ApiSymbol[];
}

/** Splits a page into a flat list of passages, in reading order. */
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
    // A later passage counts as twice as far away, since text usually refers back to a class that it has already named.
    return tier * 2 * passages.length + (index <= position ? position - index : 2 * (index - position));
  };
  const start = Math.max(0, position - MAX_CONTEXT_DISTANCE);
  const ranked = passages
    .slice(start, position + MAX_CONTEXT_DISTANCE)
    .flatMap((passage, index) =>
      passage.classes.length > 0 ? { passage, rank: rank(passage, start + index) } : [],
    )
    .filter((each) => each.rank < Infinity)
    .sort((a, b) => a.rank - b.rank);
  return [...new Set(ranked.flatMap(({ passage }) => passage.classes))];
}
