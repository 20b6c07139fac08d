import type { Block, Image, Inline, UrlNode } from '../../api/doc';
import type { Location } from '../../base/diagnostics';
import { childElement, childElements, type Content, type Element } from '../element';
import { toBlocks, toInlines, withAnchor, type Flow } from '../flow';

export type Rule = (element: Element, converter: Converter) => Flow;
/** Conversion rules by element name. A key may list several names, separated by spaces. */
export type Rules = Readonly<Record<string, Rule>>;

const TITLES = ['title', 'titleabbrev', 'subtitle'];

/** The `info` of DocBook 5, or DocBook 4's `bookinfo`, `sect1info` and the like. */
export function infoOf(element: Element): Element | undefined {
  return childElements(element).find(isInfo);
}

function isInfo({ name }: Element): boolean {
  return name.endsWith('info') && name !== 'releaseinfo';
}

export function titleOf(element: Element, name = 'title'): Element | undefined {
  const info = infoOf(element);
  return childElement(element, name) ?? (info && childElement(info, name));
}

/** An element's content without its titles and its `info`. */
export function bodyOf({ children }: Element): Content[] {
  return children.filter(
    (child) => typeof child === 'string' || !(TITLES.includes(child.name) || isInfo(child)),
  );
}

/** Turns the elements of one DocBook document into the doc tree. An element that has no rule shows its content. */
export class Converter {
  readonly places = new Map<UrlNode | Image, Location>();
  readonly labels = new Map<string, readonly Inline[]>();
  /** The footnotes of the page that is being converted. */
  readonly footnotes: Block[][] = [];
  /** The number of each callout mark, by its id. */
  readonly callouts = new Map<string, number>();
  /** The level of the next section's heading. */
  level = 2;
  private readonly rules: ReadonlyMap<string, Rule>;

  constructor(
    readonly root: string,
    rules: Rules,
  ) {
    this.rules = new Map(
      Object.entries(rules).flatMap(([names, rule]) => names.split(/\s+/).map((name) => [name, rule])),
    );
  }

  flow(content: readonly Content[]): Flow {
    return content.flatMap((node) => (typeof node === 'string' ? node : this.element(node)));
  }

  blocks(content: readonly Content[]): Block[] {
    return toBlocks(this.flow(content));
  }

  inlines(content: readonly Content[]): Inline[] {
    return toInlines(this.flow(content));
  }

  /** Converts an element's title, and records it as the text for cross-references to that element. */
  title(element: Element, title = titleOf(element)): Inline[] | undefined {
    if (!title) return undefined;
    const inlines = this.inlines([title]);
    const { id, xreflabel } = element.attributes;
    if (id && !xreflabel) this.labels.set(id, inlines);
    if (title.attributes.id) this.labels.set(title.attributes.id, inlines);
    return inlines;
  }

  link(url: string, children: Inline[], { at }: Element): UrlNode {
    const link: UrlNode = { kind: 'url', url, children };
    this.places.set(link, at);
    return link;
  }

  private element(element: Element): Flow {
    const { id, xreflabel, linkend, href, url, endterm } = element.attributes;
    const rule = this.rules.get(element.name);
    let flow = rule ? rule(element, this) : this.flow(element.children);
    if (id && xreflabel) this.labels.set(id, [xreflabel]);
    // In DocBook 5 any element can be a link. A link with no text shows its URL. A cross-reference with no text shows
    // the label that `endterm` names, or stays empty until its target's title is filled in later.
    const address = linkend === undefined ? (href ?? url)?.trim() : `#${linkend}`;
    if (address !== undefined) {
      const text = toInlines(flow);
      const fallback = address.startsWith('#') ? (this.labels.get(endterm ?? '') ?? []) : [address];
      flow = [this.link(address, text.length > 0 ? text : structuredClone([...fallback]), element)];
    }
    const [first] = flow;
    const hasAnchor = typeof first === 'object' && first.kind === 'heading' && first.anchor === id;
    return hasAnchor ? flow : withAnchor(id, flow);
  }
}
