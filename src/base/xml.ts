import { Failure } from './diagnostics';
import { limits } from './limits';
import { plainXmlTree } from './plain-xml';
import type { Source } from './source';
import type { Attributes, XmlElement } from './xml-element';

export type { Attributes, XmlElement };

/**
 * Callbacks for `parseXml`. Offsets are positions in `source.text`, and names keep their prefixes, as in `glib:signal`.
 */
export interface XmlHandlers {
  /** Called for each start tag. `offset` is the position of its `<`, and `contentOffset` lies just after its `>`. */
  open?(name: string, attributes: Attributes, offset: number, contentOffset: number): void;
  close?(name: string, endOffset: number): void;
  /** Character data and CDATA, with references resolved. One element's text may come in pieces. */
  text?(text: string): void;
}

const ENTITY_DECLARATION = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;
const REFERENCE = /&(#x[0-9a-fA-F]+|#\d+|[^\s&;]+);/g;

/**
 * Streams a document to `handlers`. Entities that the document declares are expanded as text, up to a limit. External
 * entities are never loaded.
 */
export function parseXml(source: Source, handlers: XmlHandlers): void {
  // Load the parser only on first use: loading takes several milliseconds, and many runs read no XML.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { SaxesParser } = require('saxes') as typeof import('saxes');
  const { text } = source;
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const here = (): number => Math.min(parser.position, text.length);
  const refuse = (message: string): never => {
    throw new Failure('limit-exceeded', source.locate(here()), message);
  };
  let depth = 0;

  parser.on('error', ({ message }) => {
    const at = source.locate(Math.max(0, here() - 1));
    throw new Failure('bad-xml', at, `broken XML: ${message.replace(/\.$/, '')}`, hintFor(message));
  });
  parser.on('doctype', (doctype) => declareEntities(doctype, parser.ENTITIES, refuse));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > limits.nestingDepth) refuse(`elements nest more than ${limits.nestingDepth} deep`);
    if (!handlers.open) return;
    const end = here();
    handlers.open(name, attributes, text.lastIndexOf('<', end - 1), end);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    handlers.close?.(name, here());
  });
  if (handlers.text) {
    const onText = handlers.text.bind(handlers);
    parser.on('text', onText);
    parser.on('cdata', onText);
  }
  parser.write(text).close();
}

/** Reads a small document as a tree. */
export function parseXmlTree(source: Source): XmlElement {
  const plain = plainXmlTree(source.text);
  if (plain) return plain;
  const top: XmlElement = { name: '', attributes: {}, offset: 0, contentOffset: 0, children: [], text: '' };
  const parents: XmlElement[] = [];
  let current = top;
  const handlers: XmlHandlers = {
    open(name, attributes, offset, contentOffset) {
      const element: XmlElement = { name, attributes, offset, contentOffset, children: [], text: '' };
      current.children.push(element);
      parents.push(current);
      current = element;
    },
    close: () => void (current = parents.pop() ?? top),
    text: (text) => void (current.text += text),
  };
  parseXml(source, handlers);
  return top.children[0] ?? top;
}

/** Makes text safe as character data and in a double-quoted attribute. */
export function escapeXml(text: string): string {
  if (!/[&<>"]/.test(text)) return text;
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

function hintFor(message: string): string | undefined {
  if (message.includes('undefined entity'))
    return 'Write & as &amp;. Entities from other files are not loaded.';
  if (message.includes('disallowed character'))
    return 'If the file is not UTF-8, name its encoding in the XML declaration.';
  return undefined;
}

/**
 * Defines the entities that a DOCTYPE declares. Every expansion counts towards a limit, which stops a "billion laughs"
 * document.
 */
function declareEntities(
  doctype: string,
  entities: Record<string, string>,
  refuse: (message: string) => never,
): void {
  let expanded = 0;
  for (const [, name = '', double, single] of doctype.matchAll(ENTITY_DECLARATION)) {
    if (name in entities) continue;
    const value = (double ?? single ?? '').replace(REFERENCE, (whole, reference: string) => {
      if (!reference.startsWith('#')) return entities[reference] ?? whole;
      const code = Number(`0${reference.slice(1)}`);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    });
    Object.defineProperty(entities, name, {
      get() {
        expanded += value.length;
        if (expanded > limits.entityCharacters)
          refuse(`entities expand to more than ${limits.entityCharacters} characters`);
        return value;
      },
    });
  }
}
