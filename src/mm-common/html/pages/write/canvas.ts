import { textOf } from '../elements';
import { linked } from '../links';
import type { Site } from '../site';

/** A line of the sidebar. */
export interface Pointer {
  /** HTML. */
  readonly label: string;
  /** From the top folder. A line with none is a caption. */
  readonly link?: string | undefined;
  readonly isDeprecated?: boolean;
}

export interface Section {
  readonly title: string;
  readonly html: string;
  readonly pointers: readonly Pointer[];
  readonly isFolded?: boolean;
  /** Set where it only lists names, as the sidebar does. */
  readonly isList?: boolean;
}

/** The page that is being written. */
export class Canvas {
  private readonly taken: Set<string>;

  constructor(
    readonly site: Site,
    readonly page: string,
    anchors: Iterable<string>,
  ) {
    this.taken = new Set(anchors);
  }

  link(link: string | undefined, html: string): string {
    return linked(this.page, link, html);
  }

  /** An anchor made of a title, that neither Doxygen nor the author has used. */
  newAnchor(title: string): string {
    const words = textOf(title)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? ['section'];
    let anchor = words.join('-');
    for (let count = 2; this.taken.has(anchor); count++) anchor = [...words, count].join('-');
    this.taken.add(anchor);
    return anchor;
  }
}

export function badge(html: string, kind = ''): string {
  return `<span class="gmm-badge${kind && ` gmm-${kind}`}">${html}</span>`;
}

/** Names and values. Those with no value are left out. */
export function facts(rows: readonly (readonly [name: string, html: string | undefined])[]): string {
  const items = rows.filter(([, html]) => html).map(([name, html]) => `<dt>${name}</dt><dd>${html}</dd>`);
  return items.length > 0 ? `<dl class="gmm-facts">${items.join('')}</dl>\n` : '';
}
