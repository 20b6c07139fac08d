import type {
  Aside,
  Block,
  Diagram,
  Doc,
  Heading,
  Image,
  Inline,
  List,
  ParameterList,
  Styled,
  Table,
} from '../../api/doc';
import { forEachBlock, plainText } from '../../api/doc-walk';
import { onlyText } from '../../api/summary';
import { codeBlock, example } from './code-block';
import { formula } from './formula';
import { attribute, Html, joined, markup, type Content } from './markup';
import type { Page, SidebarItem } from './page';

const TAGS: Readonly<Record<Styled['kind'], string>> = {
  code: 'code',
  strong: 'strong',
  emphasis: 'em',
  strike: 's',
  underline: 'u',
  inserted: 'ins',
  subscript: 'sub',
  superscript: 'sup',
  small: 'small',
  citation: 'cite',
  keyboard: 'kbd',
};
/** The titles of asides, by role. A role that is not listed is shown capitalized: `note` as "Note". */
const ASIDE_TITLES = new Map(
  Object.entries({
    see: 'See also',
    return: 'Returns',
    pre: 'Precondition',
    post: 'Postcondition',
    remark: 'Remarks',
    par: '',
    rcs: '',
  }),
);
const PARAMETER_TITLES: Readonly<Record<ParameterList['role'], string>> = {
  parameter: 'Parameters',
  templateParameter: 'Template parameters',
  exception: 'Exceptions',
  returnValue: 'Return values',
};

export function inlines(nodes: readonly Inline[], page: Page): Content {
  return nodes.map((node) => (typeof node === 'string' ? node : inline(node, page)));
}

function inline(node: Exclude<Inline, string>, page: Page): Content {
  switch (node.kind) {
    case 'link':
      return page.link(node, inlines(node.children, page));
    case 'url':
      return markup`<a href="${page.url(node.url)}">${inlines(node.children, page)}</a>`;
    case 'image':
      return image(node, page);
    case 'formula':
      return formula(node, page);
    case 'anchor':
      return page.anchorTargets([node.anchor]);
    case 'break':
      return markup`<br/>`;
    case 'html':
      return new Html(node.html);
    default:
      return markup`<${TAGS[node.kind]}>${inlines(node.children, page)}</${TAGS[node.kind]}>`;
  }
}

function image({ file, alt = '', width, height }: Image, page: Page, more?: Content): Html {
  const length = (name: string, value = ''): string =>
    /^[\d.]+(px|%|r?em|[cm]m|in|pt)?$/.test(value) ? `${name}:${value.replace(/\d$/, '$&px')};` : '';
  const size = length('width', width) || length('height', height);
  return markup`<img src="${page.url(file)}" alt="${alt}"${attribute('style', size || undefined)}${more}/>`;
}

/** A comment's brief and body as one list of blocks. */
export function blocksOf({ brief, body }: Doc): Block[] {
  return brief.length > 0 ? [{ kind: 'paragraph', children: brief }, ...body] : body;
}

/**
 * Renders doc blocks as HTML. The highest headings become `<hN>` with N = `top`, whatever level the author gave them.
 */
export class Prose {
  private readonly headings: Heading[] = [];
  private readonly levels: number[];

  constructor(
    private readonly text: readonly Block[],
    private readonly top: number,
    private readonly page: Page,
  ) {
    forEachBlock(text, (block) => block.kind === 'heading' && this.headings.push(block));
    this.levels = [...new Set(this.headings.map(({ level }) => level))].sort();
    this.lastLevel = top - 1;
  }
  private lastLevel: number;

  get content(): Content {
    return this.blocks(this.text);
  }

  /** Sidebar links to the top-level headings. */
  get sidebar(): SidebarItem[] {
    return this.headings.flatMap(({ level, anchor, children }) =>
      level === this.levels[0] && anchor
        ? { label: inlines(onlyText(children), this.page), link: this.page.here(anchor) }
        : [],
    );
  }

  private blocks(blocks: readonly Block[]): Content {
    return blocks.map((block, at) => this.block(block, blocks[at - 1]));
  }

  /** Renders the content of a list item or table cell. A single paragraph gets no `<p>` around it. */
  private tight(blocks: readonly Block[]): Content {
    return blocks.length === 1 && blocks[0]?.kind === 'paragraph'
      ? inlines(blocks[0].children, this.page)
      : this.blocks(blocks);
  }

  private block(block: Block, before: Block | undefined): Content {
    const { page } = this;
    switch (block.kind) {
      case 'paragraph':
        return markup`<p>${inlines(block.children, page)}</p>\n`;
      case 'heading': {
        // Never skip a heading level (h2, then h4), since screen readers build their outline from the levels.
        const level = (this.lastLevel = Math.min(
          6,
          this.lastLevel + 1,
          this.top + this.levels.indexOf(block.level),
        ));
        return markup`<h${level}${page.id(block.anchor)}>${inlines(block.children, page)}</h${level}>\n`;
      }
      case 'list':
        return this.list(block);
      case 'definitions':
        return markup`<dl>${block.items.map(({ term, blocks }) => markup`<dt>${inlines(term, page)}</dt><dd>${this.tight(blocks)}</dd>`)}</dl>\n`;
      case 'table':
        return this.table(block);
      case 'codeBlock':
        return example(block, page);
      case 'quote':
        return markup`<blockquote>${this.blocks(block.blocks)}</blockquote>\n`;
      case 'aside':
        return this.aside(block, before);
      case 'parameters':
        return this.parameters(block);
      case 'figure':
        return this.figure(this.tight(block.blocks), block.caption);
      case 'diagram':
        return this.figure(this.diagram(block), block.caption);
      case 'details':
        return markup`<details><summary>${inlines(block.summary, page)}</summary>${this.blocks(block.blocks)}</details>\n`;
      case 'rule':
        return markup`<hr/>\n`;
      case 'htmlBlock':
        return new Html(block.html);
    }
  }

  private list({ numbering, start, items }: List): Html {
    const rows = items.map(({ blocks, isChecked, value }) => {
      const box =
        isChecked !== undefined &&
        markup`<input type="checkbox" disabled aria-label="Done"${isChecked && markup` checked`}/> `;
      return markup`<li${attribute('value', value)}>${box}${this.tight(blocks)}</li>`;
    });
    return numbering
      ? markup`<ol${attribute('type', numbering !== '1' && numbering)}${attribute('start', start)}>${rows}</ol>\n`
      : markup`<ul>${rows}</ul>\n`;
  }

  private table({ caption, rows }: Table): Html {
    const lines = rows.map((row) => {
      const cells = row.map(({ blocks, isHeader, columnSpan, rowSpan, align }) => {
        const tag = isHeader && blocks.length > 0 ? 'th' : 'td';
        return markup`<${tag}${attribute('colspan', columnSpan)}${attribute('rowspan', rowSpan)}${attribute('style', align && `text-align:${align}`)}>${this.tight(blocks)}</${tag}>`;
      });
      return markup`<tr>${cells}</tr>\n`;
    });
    return markup`<div class="gmm-table" tabindex="0"><table>${caption && markup`<caption>${inlines(caption, this.page)}</caption>`}${lines}</table></div>\n`;
  }

  private aside({ role, title, blocks }: Aside, before: Block | undefined): Html {
    const isContinued = !title && role === 'see' && before?.kind === 'aside' && before.role === role;
    const heading = title
      ? inlines(title, this.page)
      : !isContinued && (ASIDE_TITLES.get(role) ?? role.replace(/^./, (first) => first.toUpperCase()));
    return markup`<div class="gmm-aside" data-role="${role}">${heading && markup`<b>${heading}</b> `}<div>${this.tight(blocks)}</div></div>\n`;
  }

  private parameters({ role, items }: ParameterList): Html {
    const rows = items.map(({ names, direction, blocks }) => {
      const label = joined(
        names.map((name) => inlines(name, this.page)),
        ', ',
      );
      return markup`<dt>${direction && `[${direction}] `}<code>${label}</code></dt><dd>${this.tight(blocks)}</dd>`;
    });
    return markup`<div class="gmm-aside"><b>${PARAMETER_TITLES[role]}</b> <dl class="gmm-parameters">${rows}</dl></div>\n`;
  }

  private figure(content: Content, caption: readonly Inline[] | undefined): Html {
    return markup`<figure>${content}${caption && markup`<figcaption>${inlines(caption, this.page)}</figcaption>`}</figure>\n`;
  }

  private diagram({ image: picture, areas = [], text, caption = [] }: Diagram): Html {
    const { page } = this;
    if (!picture) return codeBlock({ kind: 'codeBlock', text }, page);
    const map = areas.length > 0 && page.newAnchor('map');
    const links = areas.map(
      ({ shape, coords, title, link, url = '' }) =>
        markup`<area shape="${shape}" coords="${coords}" href="${link ? page.href(link) : page.url(url)}" alt="${title}"/>`,
    );
    const drawn = image(
      { alt: caption.length > 0 ? `Diagram: ${plainText(caption)}` : 'Diagram', ...picture },
      page,
      attribute('usemap', map && `#${map}`),
    );
    return markup`<div class="gmm-diagram" tabindex="0">${drawn}${map && markup`<map name="${map}">${links}</map>`}</div>`;
  }
}
