import type {
  Aside,
  Block,
  Diagram,
  Doc,
  Inline,
  List,
  ParameterList,
  Table,
  TableCell,
} from '../../api/doc';
import { plainText } from '../../api/doc-walk';
import { pageOf } from '../../api/link';
import { decodeEntities } from '../entities';
import { OVERVIEW_MARK } from '../main-page';
import type { Ids } from './ids';
import { characterOf, parseTitle, readFormula, readImage, STYLES, trimmed } from './inlines';
import { readListing } from './listing';
import { childOf, childrenOf, textOf, type Element, type XmlNode } from './tree';

export interface DocSources {
  readonly ids: Ids;
  readonly hasSubfolders: boolean;
  /** The text of a diagram's file, which Doxygen has copied beside its XML. */
  readDiagram(name: string): string;
  onUnknownElement(name: string): void;
}

/** The elements to skip: text for other output formats, and index entries for printed manuals. */
const NOT_FOR_PAGES = new Set(['manonly', 'xmlonly', 'rtfonly', 'latexonly', 'docbookonly', 'indexentry']);
/** The elements that only group others. Their children are read, but they produce no block or inline of their own. */
const CONTAINERS = new Set([
  'para',
  'parblock',
  'internal',
  'language',
  'copydoc',
  'center',
  'javadocliteral',
  'title',
]);
const PARAMETER_ROLES: Readonly<Record<string, ParameterList['role']>> = {
  param: 'parameter',
  templateparam: 'templateParameter',
  exception: 'exception',
  retval: 'returnValue',
};
const DIAGRAM = /^(dot|msc|plantuml|mermaid|dia)(file)?$/;

/**
 * Collects finished blocks, and the text of the paragraph still open after them. Doxygen nests lists and other blocks
 * inside paragraphs, so each block ends the open paragraph.
 */
class Flow {
  readonly blocks: Block[] = [];
  inlines: Inline[] = [];

  addBlock(block?: Block): void {
    const children = this.inlines.length > 0 ? trimmed(this.inlines) : [];
    if (children.length > 0) this.blocks.push({ kind: 'paragraph', children });
    this.inlines = [];
    if (block) this.blocks.push(block);
  }
}

/** Converts the doc comments in Doxygen's XML into gmmdoc's own tree of blocks and inline text (`Doc`). */
export class DocReader {
  constructor(private readonly sources: DocSources) {}

  /** Reads the doc comment of a class, file, page, member or enumerator. */
  docOf(owner: Element): Doc {
    const [first, ...rest] = this.blocksOf(childOf(owner, 'briefdescription'));
    const body = this.blocksOf(childOf(owner, 'detaileddescription')).concat(
      this.blocksOf(childOf(owner, 'inbodydescription')),
    );
    if (first?.kind !== 'paragraph')
      return { brief: [], body: [...(first ? [first] : []), ...rest, ...body] };
    // For a page or an example, Doxygen repeats the brief at the start of the detailed description.
    const isRepeated =
      body[0]?.kind === 'paragraph' &&
      owner.name === 'compounddef' &&
      plainText(body[0].children) === plainText(first.children);
    return { brief: first.children, body: [...rest, ...body.slice(isRepeated ? 1 : 0)] };
  }

  blocksOf(element: Element | undefined, except?: Element): Block[] {
    const flow = new Flow();
    for (const child of element?.children ?? []) if (child !== except) this.read(child, flow);
    flow.addBlock();
    return flow.blocks;
  }

  /** Reads an element as inline text only, for a title or a caption. */
  inlinesOf(element: Element | undefined): Inline[] {
    return this.blocksOf(element).flatMap((block) =>
      block.kind === 'paragraph' ? block.children : block.kind === 'figure' ? (block.caption ?? []) : [],
    );
  }

  titleOf(element: Element | undefined): Inline[] {
    const isText = element?.children.every((child) => typeof child === 'string');
    return isText ? parseTitle(textOf(element).replace(/\s+/g, ' ').trim()) : this.inlinesOf(element);
  }

  private read(node: XmlNode, flow: Flow): void {
    if (typeof node === 'string') return void flow.inlines.push(node.replace(/[ \t\n]{2,}|[\t\n]/g, ' '));
    const { name, attributes } = node;
    const { ids } = this.sources;
    const style = STYLES.get(name);
    if (style) return this.readInside(node, flow, (children) => ({ kind: style, children }));
    if (CONTAINERS.has(name)) {
      const isBlock = name !== 'javadocliteral';
      if (isBlock) flow.addBlock();
      for (const child of node.children) this.read(child, flow);
      return isBlock ? flow.addBlock() : undefined;
    }
    switch (name) {
      case 'ref': {
        const link = ids.linkTo(attributes['refid'], attributes['external']);
        return this.readInside(node, flow, link && ((children) => ({ kind: 'link', ...link, children })));
      }
      case 'ulink':
        return this.readInside(node, flow, (children) => ({
          kind: 'url',
          url: attributes['url'] ?? '',
          children,
        }));
      case 'anchor':
        flow.inlines.push({ kind: 'anchor', anchor: ids.anchorOf(attributes['id'] ?? '') });
        return this.readInside(node, flow);
      case 'linebreak':
        return void flow.inlines.push({ kind: 'break' });
      case 'formula':
        return void flow.inlines.push(readFormula(node));
      case 'emoji':
        return void flow.inlines.push(decodeEntities(attributes['unicode'] ?? attributes['name'] ?? ''));
      case 'image':
        return this.readPicture(node, flow);
      case 'htmlonly': {
        const html = textOf(node);
        if (html.trim() === OVERVIEW_MARK) return;
        const isBlock =
          attributes['block'] === 'yes' || /<\/?(?:div|p|table|[uod]l|h\d|pre|section|form)\b/i.test(html);
        return isBlock
          ? flow.addBlock({ kind: 'htmlBlock', html })
          : void flow.inlines.push({ kind: 'html', html });
      }
    }
    if (/^sect\d$/.test(name)) return this.readSection(node, flow);
    if (NOT_FOR_PAGES.has(name)) return;
    const block = this.blockOf(node);
    if (block) return flow.addBlock(block);
    const character = node.children.length === 0 ? characterOf(name) : undefined;
    if (character !== undefined) return void flow.inlines.push(character);
    this.sources.onUnknownElement(name);
    this.readInside(node, flow);
  }

  /** Reads an element's children, and puts `wrap` around each run of text among them. */
  private readInside({ children }: Element, flow: Flow, wrap?: (children: Inline[]) => Inline): void {
    if (!wrap) return children.forEach((child) => this.read(child, flow));
    const inner = new Flow();
    for (const child of children) this.read(child, inner);
    for (const block of inner.blocks) {
      if (block.kind === 'paragraph') flow.inlines.push(wrap(block.children));
      flow.addBlock(block.kind === 'paragraph' ? undefined : block);
    }
    if (inner.inlines.length > 0) flow.inlines.push(wrap(inner.inlines));
  }

  private readSection(section: Element, flow: Flow): void {
    const title = childOf(section, 'title');
    // If a comment skips a heading level, Doxygen 1.18 inserts an untitled section, which gets no heading here.
    const isFiller = !title && /_1s\d+$/.test(section.attributes['id'] ?? '');
    const anchor = this.sources.ids.anchorOf(section.attributes['id'] ?? '');
    const children = this.titleOf(title);
    if (!isFiller)
      flow.addBlock({
        kind: 'heading',
        level: Number(section.name.slice(-1)),
        anchor,
        children: children.length > 0 ? children : [anchor],
      });
    for (const block of this.blocksOf(section, title)) flow.addBlock(block);
  }

  private readPicture(element: Element, flow: Flow): void {
    const { type = 'html', inline, caption: titled } = element.attributes;
    if (type !== 'html') return;
    const text = this.inlinesOf(element);
    const image = readImage(element, text, this.sources.hasSubfolders);
    if (inline === 'yes') return void flow.inlines.push(image);
    const caption = titled ? parseTitle(titled) : text;
    flow.addBlock({
      kind: 'figure',
      blocks: [{ kind: 'paragraph', children: [image] }],
      ...(caption.length > 0 && { caption }),
    });
  }

  private blockOf(element: Element): Block | undefined {
    const { name, attributes } = element;
    switch (name) {
      case 'simplesect': {
        const title = childOf(element, 'title');
        const aside: Aside = {
          kind: 'aside',
          role: attributes['kind'] ?? 'par',
          blocks: this.blocksOf(element, title),
        };
        if (textOf(title).trim() !== '') aside.title = this.inlinesOf(title);
        return aside;
      }
      case 'xrefsect':
        return this.listedAside(element);
      case 'parameterlist':
        return this.parametersOf(element);
      case 'programlisting':
      case 'preformatted':
      case 'verbatim':
        return readListing(element, this.sources.ids);
      case 'itemizedlist':
      case 'orderedlist':
        return this.listOf(element);
      case 'variablelist': {
        const texts = childrenOf(element, 'listitem');
        const items = childrenOf(element, 'varlistentry').map((entry, at) => ({
          term: this.inlinesOf(childOf(entry, 'term')),
          blocks: this.blocksOf(texts[at]),
        }));
        return { kind: 'definitions', items };
      }
      case 'toclist': {
        const items = childrenOf(element, 'tocitem').map((item) => ({
          blocks: this.blocksOf({
            ...item,
            children: [{ ...item, name: 'ref', attributes: { refid: item.attributes['id'] } }],
          }),
        }));
        return { kind: 'list', items };
      }
      case 'table':
        return this.tableOf(element);
      case 'heading':
        return {
          kind: 'heading',
          level: Number(attributes['level'] ?? 1),
          children: this.inlinesOf(element),
        };
      case 'blockquote':
        return { kind: 'quote', blocks: this.blocksOf(element) };
      case 'details': {
        const summary = childOf(element, 'summary');
        return {
          kind: 'details',
          summary: summary ? this.inlinesOf(summary) : ['Details'],
          blocks: this.blocksOf(element, summary),
        };
      }
      case 'hruler':
        return { kind: 'rule' };
      default:
        return this.diagramOf(element);
    }
  }

  /**
   * Reads a note that Doxygen also collects on a list page: `@deprecated`, `@todo`, `@newin` or any other `@xrefitem`.
   */
  private listedAside(element: Element): Aside {
    const id = element.attributes['id'] ?? '';
    const link = this.sources.ids.linkTo(id);
    const list = (link ? pageOf(link) : id.replace(/_1_.*/, '')).replace(/^.*\/|\.html$/g, '');
    const blocks = this.blocksOf(childOf(element, 'xrefdescription'));
    if (list === 'deprecated') return { kind: 'aside', role: 'deprecated', list, blocks };
    const children = this.titleOf(childOf(element, 'xreftitle'));
    return {
      kind: 'aside',
      role: 'par',
      title: link ? [{ kind: 'link', ...link, children }] : children,
      list,
      blocks,
    };
  }

  private parametersOf(element: Element): ParameterList {
    const items = childrenOf(element, 'parameteritem').map((item) => {
      const lists = childrenOf(item, 'parameternamelist');
      const names = lists.flatMap((list) => [
        ...childrenOf(list, 'parametertype'),
        ...childrenOf(list, 'parametername'),
      ]);
      const direction = names.at(-1)?.attributes['direction'];
      return {
        names: names.map((each) => this.inlinesOf(each)),
        ...(direction && { direction }),
        blocks: this.blocksOf(childOf(item, 'parameterdescription')),
      };
    });
    return {
      kind: 'parameters',
      role: PARAMETER_ROLES[element.attributes['kind'] ?? ''] ?? 'parameter',
      items,
    };
  }

  private listOf(element: Element): List {
    const items = childrenOf(element, 'listitem').map((item) => {
      const { override, value } = item.attributes;
      return {
        blocks: this.blocksOf(item),
        ...(override && { isChecked: override === 'checked' }),
        ...(value && { value: Number(value) }),
      };
    });
    if (element.name === 'itemizedlist') return { kind: 'list', items };
    const { type, start } = element.attributes;
    const numbering = (['a', 'A', 'i', 'I'] as const).find((each) => each === type) ?? '1';
    return { kind: 'list', numbering, ...(start && { start: Number(start) }), items };
  }

  private tableOf(element: Element): Table {
    const cellOf = (entry: Element): TableCell => {
      const { thead, colspan, rowspan, align } = entry.attributes;
      return {
        blocks: this.blocksOf(entry),
        ...(thead === 'yes' && { isHeader: true }),
        ...(Number(colspan) > 1 && { columnSpan: Number(colspan) }),
        ...(Number(rowspan) > 1 && { rowSpan: Number(rowspan) }),
        ...((align === 'left' || align === 'center' || align === 'right') && { align }),
      };
    };
    const table: Table = {
      kind: 'table',
      rows: childrenOf(element, 'row').map((row) => childrenOf(row, 'entry').map(cellOf)),
    };
    const caption = childOf(element, 'caption');
    if (!caption) return table;
    const { id } = caption.attributes;
    const anchors: Inline[] = id ? [{ kind: 'anchor', anchor: this.sources.ids.anchorOf(id) }] : [];
    return { ...table, caption: [...anchors, ...this.inlinesOf(caption)] };
  }

  private diagramOf(element: Element): Diagram | undefined {
    const [, language, isFile] = DIAGRAM.exec(element.name) ?? [];
    if (!language) return undefined;
    const { name = '', caption: titled = '' } = element.attributes;
    const caption = isFile ? this.inlinesOf(element) : parseTitle(titled);
    const text = (isFile ? this.sources.readDiagram(name) : textOf(element)).trim();
    return {
      kind: 'diagram',
      language: language as Diagram['language'],
      text,
      ...(caption.length > 0 && { caption }),
    };
  }
}
