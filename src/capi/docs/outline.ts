import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { parseXmlTree, type Attributes, type XmlElement } from '../../base/xml';

/** A child of a docs file's root. */
export interface DocsItem {
  readonly source: Source;
  readonly tag: string;
  readonly attributes: Attributes;
  readonly offset: number;
  /** Its end, or all of it if it has been parsed. */
  readonly extent: number | XmlElement;
}

const PROLOGUE = /(?:<\?xml[^>]*>)?\s*(?:<!--[^]*?-->\s*)??<root>/y;
const ENTRY = /\s*<(function|signal|property|enum) name="([^"&<]*)">/y;
const ENTRY_TAG = /<\/?(?:function|signal|property|enum)\b|<!\[/g;
const EMPTY_ELEMENT = /\s*<(substitute_\w+)((?:\s+\w+="[^"&<]*"){1,8})\s*\/>/y;
const COMMENT = /\s*<!--[^]*?-->/y;
const EPILOGUE = /\s*<\/root>\s*$/y;

/** Lists what a docs file holds. A file of the usual shape is only skimmed, unless `validate` is set. */
export function outlineDocs(source: Source, validate: boolean): DocsItem[] {
  return (validate ? undefined : skim(source)) ?? parseWhole(source);
}

export function elementOf({ source, offset, extent }: DocsItem): XmlElement {
  return typeof extent === 'number' ? parseXmlTree(source, { start: offset, end: extent }) : extent;
}

function parseWhole(source: Source): DocsItem[] {
  const root = parseXmlTree(source);
  if (root.name.toLowerCase() !== 'root')
    throw new Failure(
      'bad-docs',
      source.locate(root.offset),
      `a docs file begins with <root>, not <${root.name}>`,
    );
  return root.children.map((extent) => {
    const { name, attributes, offset } = extent;
    return { source, tag: name.toLowerCase(), attributes, offset, extent };
  });
}

/** Gives up at anything unusual, a fault included: the XML parser then has the last word. */
function skim(source: Source): DocsItem[] | undefined {
  const { text } = source;
  const items: DocsItem[] = [];
  let at = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  if (!take(PROLOGUE)) return undefined;
  for (;;) {
    const match = take(ENTRY) ?? take(EMPTY_ELEMENT);
    if (!match) {
      if (take(COMMENT)) continue;
      return take(EPILOGUE) ? items : undefined;
    }
    const tag = match[1] ?? '';
    const attributes: Record<string, string | undefined> = {};
    if (tag.startsWith('substitute_')) {
      for (const [, name = '', value] of match[0].matchAll(/(\w+)="([^"]*)"/g)) attributes[name] = value;
    } else {
      attributes['name'] = match[2];
      if (take(ENTRY_TAG)?.[0] !== `</${tag}` || text[at++] !== '>') return undefined;
    }
    items.push({ source, tag, attributes, offset: text.indexOf('<', match.index), extent: at });
  }
}
