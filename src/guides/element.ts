import type { Location } from '../base/diagnostics';

/** An element of a DocBook file, or of the HTML that Markdown gives. Its text and its child elements stay in order. */
export interface Element {
  /** The tag name, without a namespace prefix. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: Content[];
  /** The source position of the end of the element's start tag. */
  readonly at: Location;
}

export type Content = Element | string;

/** The child elements that have one of the names, or all of them if no name is given. */
export function childElements({ children }: Element, ...names: string[]): Element[] {
  return children.filter(
    (child): child is Element =>
      typeof child !== 'string' && (names.length === 0 || names.includes(child.name)),
  );
}

export function childElement(parent: Element, ...names: string[]): Element | undefined {
  return childElements(parent, ...names)[0];
}

/** The content of an element, less the child elements with these names. */
export function contentWithout({ children }: Element, ...names: string[]): Content[] {
  return children.filter((child) => typeof child === 'string' || !names.includes(child.name));
}

/** An element and all elements below it, in document order. */
export function* elementsIn(element: Element): Generator<Element> {
  yield element;
  for (const child of childElements(element)) yield* elementsIn(child);
}

export function textOf(content: Content): string {
  return typeof content === 'string' ? content : content.children.map(textOf).join('');
}
