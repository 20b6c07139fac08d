import { matchAt } from './dialect';

/** A DocBook or HTML element. Doc text is not XML, so only a tag that is closed, or empty, counts as one. */
export interface Element {
  readonly name: string;
  readonly attributes: string;
  readonly inner: string;
  readonly end: number;
}

const OPEN_TAG = /<([a-z][a-z\d]{0,40})((?:\s+[\w:-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/y;
const EMPTY_ELEMENTS = new Set(['br', 'img', 'source', 'hr']);

export function elementAt(source: string, at: number): Element | undefined {
  const [tag, name = '', attributes = '', slash] = matchAt(OPEN_TAG, source, at) ?? [];
  if (!tag) return undefined;
  const start = at + tag.length;
  if (slash || EMPTY_ELEMENTS.has(name)) return { name, attributes, inner: '', end: start };
  if (!source.includes(`</${name}`, start)) return undefined;
  const tags = new RegExp(`<(/?)${name}(?:\\s[^<>]*)?(?<!/)>`, 'g');
  tags.lastIndex = start;
  for (let depth = 1, found = tags.exec(source); found; found = tags.exec(source)) {
    depth += found[1] ? -1 : 1;
    if (depth === 0)
      return { name, attributes, inner: source.slice(start, found.index), end: tags.lastIndex };
  }
  return undefined;
}

/** The outermost elements in `source` that have one of the names. */
export function elementsIn(source: string, ...names: string[]): Element[] {
  const elements: Element[] = [];
  const starts = new RegExp(`<(?:${names.join('|')})[\\s/>]`, 'g');
  for (let found = starts.exec(source); found; found = starts.exec(source)) {
    const element = elementAt(source, found.index);
    if (!element) continue;
    elements.push(element);
    starts.lastIndex = element.end;
  }
  return elements;
}

export function attributeOf({ attributes }: Element, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`).exec(attributes);
  return found ? decodeEntities(found[1] ?? found[2] ?? '') : undefined;
}

// XML's entities, the usual typographic ones, and those that gtk-doc has for escaping `#`, `%` and `@`.
const ENTITIES = new Map(
  Object.entries({
    ...{ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00a0', mdash: '—', ndash: '–' },
    ...{ hellip: '…', times: '×', deg: '°', copy: '©', le: '≤', ge: '≥', rarr: '→', larr: '←', pi: 'π' },
    ...{ lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', ast: '*', num: '#', percnt: '%', commat: '@' },
    ...{ sol: '/', bsol: '\\', colon: ':', lpar: '(', rpar: ')', lsqb: '[', rsqb: ']', dollar: '$' },
    ...{ rArr: '⇒', lArr: '⇐', plusmn: '±', micro: 'µ', reg: '®', trade: '™' },
  }),
);

export function decodeEntities(source: string): string {
  if (!source.includes('&')) return source;
  return source.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (whole, digits?: string, name?: string) => {
    if (name) return ENTITIES.get(name) ?? whole;
    const point = Number(`0${digits}`);
    const isPrintable = point >= 0x20 && point <= 0x10ffff && !/\p{C}/u.test(String.fromCodePoint(point));
    return isPrintable ? String.fromCodePoint(point) : whole;
  });
}
