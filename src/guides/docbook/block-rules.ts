import type { Block, Inline, List } from '../../api/doc';
import { forEachBlock, forEachInline, inlineListsIn, plainText } from '../../api/doc-walk';
import { childElement, childElements, contentWithout, textOf, type Content, type Element } from '../element';
import { toBlocks, toInlines, withAnchor, type Flow } from '../flow';
import { bodyOf, infoOf, titleOf, type Converter, type Rule, type Rules } from './converter';
import { joined, media } from './inline-rules';
import { listing, synopsis, withLineBreaks } from './listings';
import { segmentedList, table } from './tables';

const CREDIT =
  /^(authorgroup|(corp)?author|editor|othercredit|edition|releaseinfo|(pub)?date|copyright|legalnotice|revhistory)$/;
const NUMBERINGS = new Map<string | undefined, List['numbering']>([
  ['loweralpha', 'a'],
  ['upperalpha', 'A'],
  ['lowerroman', 'i'],
  ['upperroman', 'I'],
]);

/**
 * The title of a section or a chapter. An untitled `preface`, `glossary` or the like is titled after its element:
 * "Preface".
 */
export function headingOf(element: Element, converter: Converter): Inline[] | undefined {
  const reference = childElement(element, 'refmeta', 'refnamediv');
  const title = titleOf(element) ?? (reference && childElement(reference, 'refentrytitle', 'refname'));
  const kind = element.name.replace('refsynopsisdiv', 'synopsis');
  const isSelfNaming = /^(preface|glossary|bibliography|colophon|dedication|acknowledgements|synopsis)$/.test(
    kind,
  );
  return (
    converter.title(element, title) ??
    (isSelfNaming ? [kind.replace(/^./, (letter) => letter.toUpperCase())] : undefined)
  );
}

const section: Rule = (element, converter) => {
  const children = headingOf(element, converter);
  const { id: anchor } = element.attributes;
  const level = converter.level++;
  const blocks = [...introduction(element, converter), ...converter.blocks(bodyOf(element))];
  converter.level--;
  return children ? [{ kind: 'heading', level, ...(anchor && { anchor }), children }, ...blocks] : blocks;
};

/** The subtitle and the abstract of a section or a chapter. */
export function introduction(element: Element, converter: Converter): Block[] {
  const info = infoOf(element);
  const parts = [titleOf(element, 'subtitle') ?? [], info ? childElements(info, 'abstract') : []].flat();
  return parts.flatMap((part) => converter.blocks([part]));
}

/** The authors, dates and licence in an element's `info`. */
export function credits(element: Element, converter: Converter): Block[] {
  const info = infoOf(element);
  const parts = info ? childElements(info).filter(({ name }) => CREDIT.test(name)) : [];
  return parts.flatMap((part) => converter.blocks([part]));
}

/** An element's title as a bold paragraph, for elements that get neither a heading nor a caption. */
function boldTitle(element: Element, converter: Converter): Block[] {
  const children = converter.title(element);
  return children ? [{ kind: 'paragraph', children: [{ kind: 'strong', children }] }] : [];
}

const titledBlocks = (element: Element, converter: Converter, content = bodyOf(element)): Block[] => [
  ...boldTitle(element, converter),
  ...converter.blocks(content),
];

/** The title and the paragraphs that a list may have before its items. */
function beforeItems(element: Element, converter: Converter, items: readonly Content[]): Block[] {
  return titledBlocks(
    element,
    converter,
    bodyOf(element).filter((child) => !items.includes(child)),
  );
}

const list: Rule = (element, converter) => {
  const items = childElements(element, 'listitem', 'step', 'member', 'callout');
  const { numeration, startingnumber, type } = element.attributes;
  if (type === 'inline') return joined(', ')(element, converter);
  const isBulleted = /^(itemizedlist|simplelist|stepalternatives)$/.test(element.name);
  const start = Number.parseInt(startingnumber ?? '');
  const before = beforeItems(element, converter, items);
  const block: Block = {
    kind: 'list',
    ...(!isBulleted && { numbering: NUMBERINGS.get(numeration) ?? '1' }),
    ...(start >= 0 && { start }),
    items: items.map((item) => {
      const value = converter.callouts.get(item.attributes.arearefs?.split(' ')[0] ?? '-');
      return { blocks: converter.blocks([item]), ...(value && { value }) };
    }),
  };
  return [...before, block];
};

/** An entry of a variable list, a glossary or a list of questions. */
function definition(entry: Element, converter: Converter): { term: Inline[]; blocks: Block[] } {
  const names = ['term', 'glossterm', 'question'];
  const terms = childElements(entry, ...names).map(({ attributes, children }) =>
    withAnchor(attributes.id, converter.inlines(children)),
  );
  const term = toInlines(terms.flatMap((each, index): Flow => (index > 0 ? [', ', ...each] : each)));
  for (const { attributes } of [entry, ...childElements(entry, ...names)])
    if (attributes.id) converter.labels.set(attributes.id, term);
  return { term: [...term], blocks: converter.blocks(contentWithout(entry, ...names)) };
}

const definitions: Rule = (element, converter) => {
  const entries = childElements(element, 'varlistentry');
  const before = beforeItems(element, converter, entries);
  const items = entries.map((entry) => {
    const { term, blocks } = definition(entry, converter);
    return { term: toInlines(withAnchor(entry.attributes.id, term)), blocks };
  });
  return [...before, { kind: 'definitions', items }];
};

const figure: Rule = (element, converter) => {
  const caption = converter.title(element);
  const blocks = converter.blocks(bodyOf(element));
  if (!caption) return blocks;
  // Use the caption as the alt text of images that have none.
  forEachBlock(blocks, (block) =>
    forEachInline(inlineListsIn(block).flat(), (inline) => {
      if (typeof inline !== 'string' && inline.kind === 'image') inline.alt ??= plainText(caption);
    }),
  );
  return [{ kind: 'figure', blocks, caption }];
};

const seeAlso =
  (words: string): Rule =>
  (element, converter) => {
    const { otherterm } = element.attributes;
    const text = converter.inlines(element.children);
    return toBlocks([words, ...(otherterm ? [converter.link(`#${otherterm}`, text, element)] : text), '.']);
  };

export const blockRules: Rules = {
  [`section sect1 sect2 sect3 sect4 sect5 simplesect refsection refsect1 refsect2 refsect3 refsynopsisdiv refentry
    appendix glossary glossdiv bibliography bibliodiv qandadiv qandaset acknowledgements topic`]: section,
  bridgehead: (element, converter) => [
    { kind: 'heading', level: converter.level, children: converter.inlines(element.children) },
  ],
  'para simpara formalpara abstract legalnotice partintro step highlights glosslist glossdef answer caption bibliomixed':
    (element, converter) => titledBlocks(element, converter),
  'itemizedlist orderedlist procedure substeps stepalternatives simplelist calloutlist': list,
  variablelist: definitions,
  'glossentry qandaentry': (element, converter) => [
    { kind: 'definitions', items: [definition(element, converter)] },
  ],
  glosssee: seeAlso('See '),
  glossseealso: seeAlso('See also '),
  'note tip warning caution important danger sidebar'(element, converter) {
    const title = converter.title(element);
    const role =
      element.name === 'danger'
        ? 'caution'
        : element.name !== 'sidebar'
          ? element.name
          : title
            ? 'par'
            : 'note';
    return [{ kind: 'aside', role, ...(title && { title }), blocks: converter.blocks(bodyOf(element)) }];
  },
  'blockquote epigraph'(element, converter) {
    const source = childElements(element, 'attribution');
    const blocks = [
      ...beforeItems(element, converter, source),
      ...converter.blocks(source.length > 0 ? ['— ', ...source] : []),
    ];
    return [{ kind: 'quote', blocks }];
  },
  'figure informalfigure example informalexample equation informalequation screenshot': figure,
  'mediaobject graphic'(element, converter) {
    const blocks = toBlocks(media(element, converter));
    const caption = childElement(element, 'caption');
    const callouts = childElements(element, 'imageobjectco').flatMap((each) =>
      childElements(each, 'calloutlist'),
    );
    const picture: Block[] = caption
      ? [{ kind: 'figure', blocks, caption: converter.inlines([caption]) }]
      : blocks;
    return [...picture, ...converter.blocks(callouts)];
  },
  'table informaltable': table,
  segmentedlist: segmentedList,
  'programlisting screen synopsis': listing,
  'literallayout address': (element, converter) =>
    (element.attributes.class === 'monospaced' ? listing : withLineBreaks)(element, converter),
  'cmdsynopsis funcsynopsis classsynopsis methodsynopsis constructorsynopsis destructorsynopsis fieldsynopsis':
    synopsis,
  refmeta: () => [],
  refnamediv: (element, converter) => toBlocks(joined(' — ')(element, converter)),
  'biblioentry revision': (element, converter) => toBlocks(joined('. ')(element, converter)),
  'affiliation publisher biblioset': joined(', '),
  authorgroup: (element, converter) => [
    { kind: 'list', items: childElements(element).map((author) => ({ blocks: converter.blocks([author]) })) },
  ],
  'author editor othercredit'(element, converter) {
    const names = [
      'personname',
      'honorific',
      'firstname',
      'givenname',
      'othername',
      'surname',
      'lineage',
      'orgname',
    ];
    const name = joined(' ')({ ...element, children: childElements(element, ...names) }, converter);
    const rest = joined(' ')({ ...element, children: contentWithout(element, ...names) }, converter);
    return name.length > 0 && rest.length > 0 ? [...name, ': ', ...rest] : [...name, ...rest];
  },
  copyright(element) {
    const texts = (name: string): string => childElements(element, name).map(textOf).join(', ');
    return [`Copyright © ${texts('year')} ${texts('holder')}`];
  },
};
