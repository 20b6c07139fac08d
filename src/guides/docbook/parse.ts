import { SaxesParser } from 'saxes';
import { Failure, type Location } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import type { Source } from '../../base/source';
import { textOf, type Content, type Element } from '../element';
import { Entities, type ExpansionBudget } from './entities';

/**
 * Delimits the placeholder for an entity. The XML parser (saxes) can expand an entity only to plain text, but DocBook's
 * entities may hold markup. So each expands to an index between two of these marks, which valid XML cannot contain, and
 * the entity's parsed content replaces that placeholder afterwards.
 */
const ENTITY_MARK = '\uffff';
const XML_DECLARATION = /^\s*<\?xml\s[^>]*\?>/;

/** Parses one XML file with its entities, which may hold markup. Names lose their prefixes, so `xlink:href` is `href`. */
export function parseWithEntities(source: Source, root: string, budget: ExpansionBudget): Element {
  const content = parse(source, { entities: new Entities(root, budget), open: [], depth: 0 });
  const top = content.find((node) => typeof node !== 'string');
  if (!top) throw new Failure('bad-xml', source.locate(0), 'broken XML: there is no element');
  return top;
}

interface Context {
  readonly entities: Entities;
  /** The entities that are being expanded, outermost first. */
  readonly open: readonly string[];
  /** How many elements enclose the text. */
  readonly depth: number;
  /** When parsing an internal entity's text: where the entity is used. Errors in that text are reported there. */
  readonly usedAt?: Location | undefined;
}

function parse(source: Source, { entities, open, depth, usedAt }: Context): Content[] {
  const parser = new SaxesParser({ position: false, xmlns: false, fragment: open.length > 0 } as const);
  const here = (): Location =>
    usedAt ?? source.locate(Math.max(0, Math.min(parser.position, source.text.length) - 1));
  const top: Content[] = [];
  const parents: Element[] = [];
  const expansions: Content[][] = [];
  const withEntities = (text: string): Content[] =>
    text
      .split(ENTITY_MARK)
      .flatMap((part, index) => (index % 2 ? (expansions[Number(part)] ?? []) : part || []));
  const append = (content: Content[]): void => {
    for (const node of content) (parents.at(-1)?.children ?? top).push(node);
  };

  const refuseAmpersand = (offset: number): never => {
    throw new Failure(
      'bad-xml',
      usedAt ?? source.locate(offset),
      'broken XML: this & starts no entity',
      'Write & as &amp;.',
    );
  };
  const expand = (name: string): string => {
    const at = here();
    if (!/^[\p{L}_][\p{L}\p{N}_.:-]*$/u.test(name)) refuseAmpersand(parser.position - name.length - 2);
    if (open.includes(name)) throw new Failure('bad-xml', at, `the entity &${name}; contains itself`);
    if (open.length >= limits.includeDepth)
      throw new Failure('limit-exceeded', at, `entities nest more than ${limits.includeDepth} deep`);
    const entity = entities.expand(name, at);
    if (typeof entity === 'string') return entity;
    const inner = {
      entities,
      open: [...open, name],
      depth: depth + parents.length,
      usedAt: entity.isFile ? undefined : at,
    };
    return `${ENTITY_MARK}${expansions.push(parse(entity.xml, inner)) - 1}${ENTITY_MARK}`;
  };
  parser.ENTITIES = new Proxy(parser.ENTITIES, {
    get: (predefined, name: string) =>
      /^(amp|lt|gt|quot|apos)$/.test(name) ? predefined[name] : expand(name),
  });

  let lastClosed: Element | undefined;
  let afterMarkup = 0;
  parser.on('error', ({ message }) => {
    // After a stray & with no semicolon, saxes reads the rest of the file as an entity name. Report the & instead.
    const ampersand = source.text.indexOf('&', Math.max(afterMarkup, source.text.lastIndexOf(';')));
    if (ampersand >= 0 && parser.position >= source.text.length) refuseAmpersand(ampersand);
    const unclosed = message.startsWith('unexpected close')
      ? lastClosed
      : message.startsWith('unclosed') && parents.at(-1);
    const hint = unclosed ? `The <${unclosed.name}> of line ${unclosed.at.line} is still open.` : undefined;
    throw new Failure('bad-xml', here(), `broken XML: ${message.replace(/\.$/, '')}`, hint);
  });
  parser.on('doctype', (doctype) => entities.declare(doctype, here()));
  parser.on('opentag', (tag) => {
    if (depth + parents.length >= limits.nestingDepth)
      throw new Failure('limit-exceeded', here(), `elements nest more than ${limits.nestingDepth} deep`);
    const attributes: Record<string, string | undefined> = {};
    for (const [name, value] of Object.entries(tag.attributes))
      if (!name.startsWith('xmlns')) attributes[localName(name)] = withEntities(value).map(textOf).join('');
    if (attributes.entityref) attributes.fileref = entities.addressOf(attributes.entityref);
    const element = { name: localName(tag.name), attributes, children: [], at: here() };
    append([element]);
    parents.push(element);
    afterMarkup = parser.position;
  });
  parser.on('closetag', () => void (lastClosed = parents.pop()));
  parser.on('text', (text) => append(withEntities(text)));
  parser.on('cdata', (text) => append([text]));
  // saxes rejects `<?xml …?>` in a fragment or after a blank line. Replace it with spaces, which keeps the offsets.
  parser.write(source.text.replace(XML_DECLARATION, (declaration) => ' '.repeat(declaration.length))).close();
  return top;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
