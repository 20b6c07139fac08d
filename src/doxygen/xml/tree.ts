import { SaxesParser } from 'saxes';
import { limits } from '../../base/limits';

/** An element of Doxygen's XML. Its children are elements and strings in document order, since comments mix the two. */
export interface Element {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlNode[];
}

export type XmlNode = Element | string;

const HOLDS_ONLY_ELEMENTS = new Set(['compounddef', 'sectiondef', 'memberdef', 'enumvalue', 'param']);
/**
 * Matches the elements and attributes that Doxygen writes for most members but gmmdoc never reads, such as empty
 * descriptions. Cutting them out of the text is much faster than parsing them.
 */
const UNUSED =
  /<(definition|qualifiedname)>[^<]*<\/\1>\s*|<(inbody|brief|detailed)description>\s*<\/\2description>\s*|(?: (?:static|const|explicit|inline)="no")+(?= virt="[\w-]+">)/g;
const TAG = /<(\/?)([A-Za-z][\w:.-]*)[^<>]*>/g;

/**
 * Parses one of Doxygen's XML files. The elements named in `skipped` are cut out first, since they make up half of its
 * bytes. XML errors are tolerated, because Doxygen copies some of an author's text unescaped.
 */
export function parseTree(xml: Buffer, skipped: readonly string[]): Element {
  const wanted = skipped.reduce(without, xml).toString().replace(UNUSED, '');
  const { top, isWellFormed } = parse(wanted);
  return isWellFormed ? top : parse(withoutStrayEndTags(wanted)).top;
}

function parse(xml: string): { top: Element; isWellFormed: boolean } {
  let isWellFormed = true;
  const top: Element = { name: '', attributes: {}, children: [] };
  const open: Element[] = [];
  let current = top;
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const addText = (text: string): void => {
    // Drop the text in these elements, since it is only indentation.
    if (!HOLDS_ONLY_ELEMENTS.has(current.name)) current.children.push(text);
  };
  parser.on('error', () => void (isWellFormed = false));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (open.push(current) > limits.nestingDepth) return;
    const element: Element = { name, attributes, children: [] };
    current.children.push(element);
    current = element;
  });
  parser.on('closetag', () => void (current = open.pop() ?? top));
  parser.write(xml).close();
  return { top, isWellFormed };
}

/**
 * Removes end tags that match no open element. Doxygen writes those where styles overlap, as for `@a size<tt>[0]</tt>`.
 * At such a tag the parser would close every open element, and so cut the later members off from their class.
 */
function withoutStrayEndTags(xml: string): string {
  const open: string[] = [];
  return xml.replace(TAG, (tag, slash: string, name: string) => {
    if (slash === '') {
      if (!tag.endsWith('/>')) open.push(name);
      return tag;
    }
    const depth = open.lastIndexOf(name);
    if (depth < 0) return '';
    open.length = depth;
    return tag;
  });
}

function without(xml: Buffer, name: string): Buffer {
  const start = xml.indexOf(`<${name}>`);
  const end = start < 0 ? -1 : xml.indexOf(`</${name}>`, start);
  return end < 0 ? xml : Buffer.concat([xml.subarray(0, start), xml.subarray(end + name.length + 3)]);
}

export function childOf(parent: Element | undefined, name: string): Element | undefined {
  if (parent)
    for (const child of parent.children) if (typeof child !== 'string' && child.name === name) return child;
  return undefined;
}

export function childrenOf(parent: Element | undefined, name: string): Element[] {
  return (
    parent?.children.filter((child): child is Element => typeof child !== 'string' && child.name === name) ??
    []
  );
}

export function textOf(node: XmlNode | undefined): string {
  if (typeof node !== 'object') return node ?? '';
  let text = '';
  for (const child of node.children) text += textOf(child);
  return text;
}

/** The text of a child, without the space around it. */
export function childText(parent: Element | undefined, name: string): string {
  return textOf(childOf(parent, name)).trim();
}
