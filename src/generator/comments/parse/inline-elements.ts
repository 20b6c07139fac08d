import { code, text, type Inline, type Style } from '../tree';
import { matchAt, nested, type Dialect, type Parsed } from './dialect';
import { attributeOf, decodeEntities, elementAt, elementsIn, type Element } from './elements';
import { linkTo, linkToId } from './links';
import { codeSpan } from './nodes';

const names = (list: string): Set<string> => new Set(list.split(' '));

const CODE = names(
  'code tt literal constant envar filename function option structfield structname varname type classname ' +
    'command userinput computeroutput symbol property errorcode errorname systemitem returnvalue sgmltag tag',
);
const KEYS = names('kbd keycap keysym');
const PLAIN = names(
  'application acronym abbrev phrase productname trademark guimenu guimenuitem guibutton guilabel ' +
    'mousebutton citerefentry refentrytitle email entry para simpara',
);
const STYLES = new Map<string, Style>([
  ...['em', 'i', 'emphasis', 'replaceable', 'firstterm', 'citetitle', 'var'].map(
    (n) => [n, 'emphasis'] as const,
  ),
  ...(['b', 'strong'] as const).map((name) => [name, 'strong'] as const),
  ...(['sub', 'subscript'] as const).map((name) => [name, 'subscript'] as const),
  ...(['sup', 'superscript'] as const).map((name) => [name, 'superscript'] as const),
]);

/** A DocBook or HTML element within a line. An unknown tag, such as `<ctl>`, stays text. */
export function inlineElementAt(source: string, at: number, dialect: Dialect): Parsed<Inline> | undefined {
  const comment = matchAt(/<!--[^]*?-->|<!>/y, source, at);
  if (comment) return { nodes: [], end: at + comment[0].length };
  const [address, url] = matchAt(/<(https?:\/\/[^\s<>]+)>/y, source, at) ?? [];
  if (address && url) return { nodes: [linkTo(url, [])], end: at + address.length };
  const element = elementAt(source, at);
  const nodes = element && convert(element, nested(dialect));
  return nodes && { nodes, end: element.end };
}

function convert(element: Element, dialect: Dialect): readonly Inline[] | undefined {
  const { name, inner } = element;
  const content = (): Inline[] => dialect.read.inlines(inner, dialect);
  const literal = (): string =>
    decodeEntities(
      inner
        .replace(/<!--[^]*?-->/g, '')
        .trim()
        .replace(/\s+/g, ' '),
    );
  // DocBook's `<tag>` has a `class` attribute. One with no attributes is a writer's example of XML, and stays text.
  if (name === 'tag' && element.attributes === '') return undefined;
  const style = attributeOf(element, 'role') === 'bold' ? 'strong' : STYLES.get(name);
  if (style) return [{ kind: 'styled', style, content: content() }];
  if (CODE.has(name) && inner.includes('</')) return [{ kind: 'styled', style: 'code', content: content() }];
  if (CODE.has(name)) return [codeSpan(literal(), dialect)];
  if (KEYS.has(name)) return [code(literal())];
  if (PLAIN.has(name)) return content();
  switch (name) {
    case 'parameter':
      return [/^\w+$/.test(inner) ? { kind: 'parameter', name: inner } : code(literal())];
    case 'quote':
      return [text('“'), ...content(), text('”')];
    case 'footnote':
    case 'manvolnum':
      return [
        text(name === 'footnote' ? ' (' : '('),
        ...dialect.read.inlines(inner.trim(), dialect),
        text(')'),
      ];
    case 'keycombo':
      return [
        code(
          elementsIn(inner, 'keycap', 'keysym', 'mousebutton')
            .map((key) => key.inner)
            .join('+'),
        ),
      ];
    case 'br':
      return [{ kind: 'break' }];
    case 'anchor':
    case 'indexterm':
      return [];
    case 'a':
    case 'ulink':
    case 'link':
    case 'xref':
      return linkOf(element, content());
    case 'picture':
    case 'mediaobject':
    case 'inlinemediaobject':
      return elementsIn(inner, 'img', 'imagedata').slice(0, 1).flatMap(imageOf);
    case 'img':
    case 'graphic':
    case 'inlinegraphic':
      return imageOf(element);
    default:
      return undefined;
  }
}

function linkOf(element: Element, content: readonly Inline[]): readonly Inline[] | undefined {
  const url = attributeOf(element, 'href') ?? attributeOf(element, 'url');
  if (url !== undefined) return [linkTo(url, content)];
  const id = attributeOf(element, 'linkend');
  return id === undefined ? undefined : linkToId(id, content.length > 0 ? content : [text(id)]);
}

function imageOf(element: Element): Inline[] {
  const url = attributeOf(element, 'src') ?? attributeOf(element, 'fileref');
  return url === undefined ? [] : [{ kind: 'image', url, text: attributeOf(element, 'alt') ?? '' }];
}
