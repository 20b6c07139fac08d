import path from 'node:path';
import type { Block } from '../../api/doc';
import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import type { Chapter, GuideDocument } from '../document';
import { childElements, type Element } from '../element';
import { toBlocks, withAnchor } from '../flow';
import { blockRules, credits, headingOf, introduction } from './block-rules';
import { bodyOf, Converter } from './converter';
import { ExpansionBudget } from './entities';
import { parseWithIncludes } from './includes';
import { inlineRules } from './inline-rules';

const HOLDS_CHAPTERS = /^(set|book|part|reference)$/;
const CHAPTER =
  /^(book|part|reference|chapter|appendix|preface|article|refentry|glossary|bibliography|colophon|dedication|acknowledgements|topic)$/;
const OTHER_TOP_ELEMENT = /^(set|section|sect1)$/;

/** Reads a DocBook 4 or 5 file. A book gives a page for each part, chapter and appendix. */
export function readDocBook(source: Source, root: string, onInclude: (file: string) => void): GuideDocument {
  const { file } = source;
  const budget = new ExpansionBudget((each) => each !== file && onInclude(each));
  const top = parseWithIncludes(source, root, budget);
  if (!CHAPTER.test(top.name) && !OTHER_TOP_ELEMENT.test(top.name))
    throw new Failure('bad-guide', top.at, `<${top.name}> does not start a DocBook book, article or chapter`);
  const converter = new Converter(root, { ...inlineRules, ...blockRules });
  const chapter = toChapter(top, converter, path.parse(file).name);
  return { format: 'docbook', file, top: chapter, places: converter.places, labels: converter.labels };
}

function toChapter(element: Element, converter: Converter, fallbackTitle: string): Chapter {
  const inner = HOLDS_CHAPTERS.test(element.name)
    ? childElements(element).filter(({ name }) => CHAPTER.test(name))
    : [];
  const title = headingOf(element, converter) ?? [fallbackTitle];
  const blocks = [
    ...introduction(element, converter),
    ...converter.blocks(
      bodyOf(element).filter((child) => typeof child === 'string' || !inner.includes(child)),
    ),
  ];
  const creditBlocks = credits(element, converter);
  if (creditBlocks.length > 0)
    blocks.push({ kind: 'details', summary: ['Authors and copyright'], blocks: creditBlocks });
  blocks.push(...footnoteList(converter.footnotes.splice(0)));
  const { id, xreflabel } = element.attributes;
  if (id && xreflabel) converter.labels.set(id, [xreflabel]);
  return {
    id,
    title,
    blocks,
    at: element.at,
    children: inner.map((child) => toChapter(child, converter, child.name)),
  };
}

function footnoteList(footnotes: readonly Block[][]): Block[] {
  const items = footnotes.map((blocks, index) => ({
    blocks: toBlocks(withAnchor(`footnote-${index + 1}`, blocks)),
  }));
  return items.length > 0 ? [{ kind: 'rule' }, { kind: 'list', numbering: '1', items }] : [];
}
