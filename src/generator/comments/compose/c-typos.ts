import { code, mapRuns, paragraph, plainText, section, text, type Block, type Inline } from '../tree';
import { chaptersOf, textOf } from './prose';

// Corrects the typos that are common in the long C description of a class.

/**
 * Matches a word such as "library" after a name. A library may be named like its main class, and before such a word the
 * name means the library, so it must not become the C++ class.
 */
const OF_A_LIBRARY = /^ (?:library|repository|source code|project)\b/;
const MISSING_SPACE = /^\.(?=[A-Z][a-z]* )/;

/** The start of a paragraph of references, in words or as the `@see_also:` field of gtk-doc without its `@`. */
const SEE_ALSO = /^see[ _]also:\s*/i;

/**
 * Matches the plural ending in `#KilnTray-s`, as the doc tool Hotdoc writes it, and a following noun such as
 * "elements".
 */
const PLURAL_ENDING = /^-e?s\b( (?:elements|objects|instances|values)\b)?/;
/** Matches Hotdoc's or DocBook's directive to include a file. It is removed, as the included file is not installed. */
const INCLUDE = /^\{\{ ?\S+ ?\}\}$|^\s*<xi:include\b[^]*(?:<\/xi:include>|\/>)\s*$/;
/**
 * Matches words such as "was called". The C name after them is a former one, so it is not turned into the C++ name,
 * even though it may differ from the present C name only in case.
 */
const FORMERLY = /\b(?:was|were|formerly|previously) (?:called|named|known as) $/;

/** Corrects the markup and punctuation typos in a description. `isEnum` tells whether a C type is an enum. */
export function withoutCTypos(written: readonly Block[], isEnum: (cName: string) => boolean): Block[] {
  const blocks = withoutIncludes(written).map(asSeeSection);
  const correctRun = (run: readonly Inline[]): Inline[] =>
    run.map((node, index) => withPlural(correctNode(node, index, run), run[index - 1], isEnum));
  return mapRuns(blocks, correctRun).map((block, index) => {
    const last = block.kind === 'paragraph' ? block.content.at(-1) : undefined;
    const next = blocks[index + 1];
    const start = next?.kind === 'paragraph' ? next.content[0] : undefined;
    const isEnd =
      !next || next.kind === 'heading' || (start?.kind === 'text' && /^[A-Z][a-z]/.test(start.text));
    // A comma that ends a paragraph by mistake becomes a full stop, or the reader would look for the sentence's rest.
    return block.kind === 'paragraph' && last?.kind === 'text' && last.text.endsWith(',') && isEnd
      ? { ...block, content: block.content.with(-1, text(`${last.text.slice(0, -1)}.`)) }
      : block;
  });
}

/** Removes the directives to include a file, and any heading that has nothing else under it. */
function withoutIncludes(blocks: readonly Block[]): Block[] {
  const isInclude = (block: Block): boolean => INCLUDE.test(textOf(block));
  return chaptersOf(blocks).flatMap((chapter) => {
    const kept = chapter.filter((block) => !isInclude(block));
    return kept.length < chapter.length && kept.every(({ kind }) => kind === 'heading') ? [] : kept;
  });
}

function withPlural(node: Inline, before: Inline | undefined, isEnum: (cName: string) => boolean): Inline {
  if (node.kind !== 'text' || (before?.kind !== 'name' && before?.kind !== 'code')) return node;
  if (!PLURAL_ENDING.test(node.text) || !/^[A-Z][\w:]*$/.test(before.text)) return node;
  const usual = isEnum(before.kind === 'name' ? before.cName : before.text) ? ' values' : ' objects';
  return text(node.text.replace(PLURAL_ENDING, (_, noun?: string) => noun ?? usual));
}

function asSeeSection(block: Block): Block {
  const [first, ...rest] = block.kind === 'paragraph' ? block.content : [];
  if (first?.kind !== 'text' || !SEE_ALSO.test(first.text)) return block;
  return section('see', '', paragraph(first.text.replace(SEE_ALSO, ''), ...rest));
}

function correctNode(node: Inline, index: number, run: readonly Inline[]): Inline {
  const next = run[index + 1];
  if (
    node.kind === 'name' &&
    node.cName &&
    FORMERLY.test(plainText(run.slice(Math.max(0, index - 1), index)))
  )
    return code(node.cName);
  if (
    node.kind === 'name' &&
    /^[A-Z]\w+$/.test(node.cName) &&
    next?.kind === 'text' &&
    OF_A_LIBRARY.test(next.text)
  )
    return { kind: 'word', text: node.cName };
  if (node.kind === 'text' && run[index - 1]?.kind === 'name' && MISSING_SPACE.test(node.text))
    return text(node.text.replace(MISSING_SPACE, '. '));
  return node;
}
