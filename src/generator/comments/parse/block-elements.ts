import { type Block, type Definition, type Inline } from '../tree';
import { nested, type Dialect, type Parsed } from './dialect';
import { attributeOf, decodeEntities, elementAt, elementsIn, type Element } from './elements';
import { admonition, exampleOf } from './nodes';

const CONTAINERS = 'para|simpara|p|informalexample|example|figure|informalfigure|formalpara|refsect[123]';
const ADMONITIONS = 'note|warning|tip|important|caution';

/** The names of the DocBook and HTML elements that make blocks, for a pattern. */
export const BLOCK_ELEMENTS =
  `${CONTAINERS}|${ADMONITIONS}|title|h[1-6]|blockquote|programlisting|screen|literallayout|synopsis|pre|` +
  'itemizedlist|orderedlist|simplelist|ul|ol|variablelist|glosslist|dl|table|informaltable';

export function blockElementAt(source: string, at: number, dialect: Dialect): Parsed<Block> | undefined {
  const element = elementAt(source, at);
  const nodes = element && convert(element, nested(dialect));
  return nodes && { nodes, end: element.end };
}

function convert(element: Element, dialect: Dialect): Block[] | undefined {
  const { name, inner } = element;
  const blocksOf = (part: Element): Block[] => dialect.read.blocks(part.inner, dialect);
  const inlinesOf = (part: Element): Inline[] => dialect.read.inlines(part.inner.trim(), dialect);
  if (new RegExp(`^(${CONTAINERS})$`).test(name)) return blocksOf(element);
  if (new RegExp(`^(${ADMONITIONS})$`).test(name)) return [admonition(name, '', blocksOf(element))];
  if (/^(title|h[1-6])$/.test(name)) return [{ kind: 'heading', content: inlinesOf(element) }];
  switch (name) {
    case 'blockquote':
      return [{ kind: 'quote', blocks: blocksOf(element) }];
    case 'programlisting':
    case 'screen':
    case 'literallayout':
    case 'synopsis':
    case 'pre':
      return [exampleOf(attributeOf(element, 'language') ?? '', characterData(inner))];
    case 'itemizedlist':
    case 'orderedlist':
    case 'simplelist':
    case 'ul':
    case 'ol': {
      const items = elementsIn(inner, 'listitem', 'member', 'li').map(blocksOf);
      return [{ kind: 'list', ordered: name === 'orderedlist' || name === 'ol', items }];
    }
    case 'variablelist':
    case 'glosslist':
    case 'dl': {
      const items: Definition[] = [];
      let term: Inline[] = [];
      for (const part of elementsIn(inner, 'term', 'glossterm', 'dt', 'listitem', 'glossdef', 'dd')) {
        if (part.name.endsWith('term') || part.name === 'dt')
          term.push(...dialect.read.inlines(term.length > 0 ? ', ' : '', dialect), ...inlinesOf(part));
        else [items[items.length], term] = [{ term, blocks: blocksOf(part) }, []];
      }
      return [{ kind: 'definitions', items }];
    }
    case 'table':
    case 'informaltable': {
      const cellsOf = (row: Element): Inline[][] => elementsIn(row.inner, 'entry', 'td', 'th').map(inlinesOf);
      const rows = elementsIn(inner, 'row', 'tr').map(cellsOf);
      const table: Block = { kind: 'table', hasHead: /<(thead|th)\b/.test(inner), rows };
      const [title] = elementsIn(inner, 'title', 'caption');
      return title ? [{ kind: 'heading', content: inlinesOf(title) }, table] : [table];
    }
    default:
      return undefined;
  }
}

function characterData(xml: string): string {
  return xml
    .split(/<!\[CDATA\[([^]*?)\]\]>/)
    .map((part, index) => (index % 2 ? part : decodeEntities(part.replace(/<!-- ?-->|<!>/g, ''))))
    .join('');
}
