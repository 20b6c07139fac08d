import type { Block, Image, ListItem, Styled, UrlNode } from '../../api/doc';
import { plainText } from '../../api/doc-walk';
import type { Location } from '../../base/diagnostics';
import { sourcePosition } from '../document';
import { childElement, childElements, contentWithout, textOf, type Content, type Element } from '../element';
import { styled, toBlocks, toInlines, withAnchor, type Flow } from '../flow';
import { languageNamed } from '../languages';
import { htmlCell } from '../table-cell';

const STYLES = new Map(
  Object.entries({
    code: 'code tt samp',
    strong: 'strong b mark',
    emphasis: 'em i var dfn',
    strike: 's del strike',
    underline: 'u',
    inserted: 'ins',
    subscript: 'sub',
    superscript: 'sup',
    small: 'small',
    citation: 'cite',
    keyboard: 'kbd',
  }).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as Styled['kind']])),
);

/** HTML elements that are dropped with their content, as on GitHub. */
const DROPPED =
  /^(script|style|iframe|object|embed|template|title|textarea|noembed|noframes|svg|source|input)$/;
const CONTAINER = /^(div|section|center|article|aside|header|footer|main|nav|address)$/;
const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(.*)\n?/i;
const TASK = /^\s*\[([ xX~])\]\s+/;
const TABLE_OF_CONTENTS = /^\s*(\[TOC\]|\[\[_?TOC_?\]\])\s*$/;

/** Turns the HTML of one Markdown file into the doc tree. Unknown tags and attributes are dropped. */
export class HtmlConverter {
  readonly places = new Map<UrlNode | Image, Location>();
  private readonly slugs = new Set<string>();

  constructor(private readonly root: string) {}

  blocks(content: readonly Content[]): Block[] {
    return toBlocks(this.flow(content));
  }

  private flow(content: readonly Content[]): Flow {
    return content.flatMap((node) => {
      if (typeof node === 'string') return node;
      return withAnchor(
        node.attributes.id ?? (node.name === 'a' ? node.attributes.name : ''),
        this.element(node),
      );
    });
  }

  private element(element: Element): Flow {
    const { name, attributes, children, at } = element;
    const style = STYLES.get(name);
    if (style) return styled(style, this.flow(children));
    if (DROPPED.test(name)) return [];
    if (CONTAINER.test(name)) return this.blocks(children);
    if (/^h[1-6]$/.test(name)) return [this.heading(element)];
    const math = attributes['data-math-style'];
    if (math)
      return [
        { kind: 'formula', latex: textOf(element).trim(), ...(math === 'display' && { isDisplay: true }) },
      ];
    switch (name) {
      case 'p':
        // Drop a `[TOC]` marker, since the sidebar already lists the headings.
        return TABLE_OF_CONTENTS.test(textOf(element)) && !childElement(element, 'code')
          ? []
          : this.blocks(children);
      case 'a':
        if (attributes.href === undefined) return this.flow(children);
        return [
          this.placed(
            { kind: 'url', url: attributes.href.trim(), children: toInlines(this.flow(children)) },
            at,
          ),
        ];
      case 'img':
      case 'video':
      case 'audio':
        return this.image(element);
      case 'br':
        return [{ kind: 'break' }];
      case 'hr':
        return [{ kind: 'rule' }];
      case 'q':
        return ['“', ...this.flow(children), '”'];
      case 'pre':
        return [this.preformatted(element)];
      case 'blockquote':
        return [this.quote(element)];
      case 'ul':
      case 'ol':
        return [this.list(element)];
      case 'dl':
        return [this.definitions(element)];
      case 'table':
        return [this.table(element)];
      case 'details': {
        const summary = toInlines(this.flow(childElement(element, 'summary')?.children ?? ['Details']));
        return [{ kind: 'details', summary, blocks: this.blocks(contentWithout(element, 'summary')) }];
      }
      case 'figure':
        return [
          {
            kind: 'figure',
            blocks: this.blocks(contentWithout(element, 'figcaption')),
            ...this.caption(childElement(element, 'figcaption')),
          },
        ];
      default:
        return this.flow(children);
    }
  }

  private placed<Node extends UrlNode | Image>(node: Node, at: Location): Node {
    this.places.set(node, at);
    return node;
  }

  private caption(element: Element | undefined): Pick<Block & { kind: 'figure' }, 'caption'> {
    return element ? { caption: toInlines(this.flow(element.children)) } : {};
  }

  private image(element: Element): Flow {
    const { alt, width, height, src = childElement(element, 'source')?.attributes.src } = element.attributes;
    if (!src) return [];
    if (element.name !== 'img') return [this.placed({ kind: 'url', url: src, children: [src] }, element.at)];
    const image: Image = {
      kind: 'image',
      file: src,
      ...(alt && { alt }),
      ...(width && { width }),
      ...(height && { height }),
    };
    return [this.placed(image, element.at)];
  }

  /**
   * Converts a heading, with the same anchor as on GitHub. A Doxygen-style `{#label}` at its end adds a second anchor.
   */
  private heading({ name, children: content }: Element): Block {
    const last = content.at(-1);
    const [, rest, label] = (typeof last === 'string' && /^([^]*)\{#([\w.:-]+)\}\s*$/.exec(last)) || [];
    const children = toInlines(withAnchor(label, this.flow(label ? content.with(-1, rest ?? '') : content)));
    const slug = plainText(children)
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}\p{Pc} -]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let count = 1; anchor === '' || this.slugs.has(anchor); count++) anchor = `${slug}-${count}`;
    this.slugs.add(anchor);
    return { kind: 'heading', level: Number(name[1]), anchor, children };
  }

  private preformatted(element: Element): Block {
    const fromClass = /language-(\S+)/.exec(childElement(element, 'code')?.attributes.class ?? '')?.[1];
    const written = element.attributes['data-info'] ?? element.attributes.lang ?? fromClass ?? '';
    const [, name = '', info = ''] = /^\{?\.?([\w+#-]*)\}?[\s,]*(.*)/.exec(written) ?? [];
    const language = languageNamed(name);
    const text = textOf(element).replace(/\n$/, '');
    if (language === 'math')
      return { kind: 'paragraph', children: [{ kind: 'formula', latex: text.trim(), isDisplay: true }] };
    if (language === 'mermaid' || language === 'plantuml') return { kind: 'diagram', language, text };
    const title = /\btitle="([^"]+)"/.exec(info)?.[1];
    const source = sourcePosition(this.root, element.at);
    return {
      kind: 'codeBlock',
      text,
      ...(language && { language }),
      ...(info && { info }),
      ...(title && { title }),
      source,
    };
  }

  private quote(element: Element): Block {
    const [, role, title] = takePrefix(element, ALERT) ?? [];
    const blocks = this.blocks(element.children);
    return role
      ? { kind: 'aside', role: role.toLowerCase(), ...(title && { title: [title] }), blocks }
      : { kind: 'quote', blocks };
  }

  private list(element: Element): Block {
    const items = childElements(element).map((item): ListItem => {
      const [, mark] = takePrefix(item, TASK) ?? [];
      return { blocks: this.blocks([item]), ...(mark && { isChecked: /x/i.test(mark) }) };
    });
    if (element.name === 'ul') return { kind: 'list', items };
    const numbering = (['a', 'A', 'i', 'I'] as const).find((each) => each === element.attributes.type) ?? '1';
    const start = Number.parseInt(element.attributes.start ?? '');
    return { kind: 'list', numbering, ...(start >= 0 && { start }), items };
  }

  private definitions(element: Element): Block {
    const items: (Block & { kind: 'definitions' })['items'] = [];
    for (const child of childElements(element)) {
      if (child.name === 'dt' || items.length === 0) items.push({ term: [], blocks: [] });
      if (child.name === 'dt') items.at(-1)?.term.push(...toInlines(this.flow([child])));
      else items.at(-1)?.blocks.push(...this.blocks([child]));
    }
    return { kind: 'definitions', items };
  }

  private table(element: Element): Block {
    const rows = childElements(element, 'thead', 'tbody', 'tfoot')
      .flatMap((group) => childElements(group, 'tr'))
      .map((row) => childElements(row, 'th', 'td').map((cell) => htmlCell(cell, this.blocks(cell.children))));
    return { kind: 'table', ...this.caption(childElement(element, 'caption')), rows };
  }
}

/** Removes what a pattern matches at the start of an element's text, or of its first paragraph's. */
function takePrefix(element: Element, pattern: RegExp): RegExpExecArray | null {
  const index = element.children.findIndex((child) => typeof child !== 'string' || child.trim() !== '');
  const first = element.children[index] ?? '';
  if (typeof first !== 'string') return first.name === 'p' ? takePrefix(first, pattern) : null;
  const match = pattern.exec(first);
  if (match) element.children[index] = first.slice(match[0].length);
  return match;
}
