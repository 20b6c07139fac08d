import type { Inline, Styled } from '../../api/doc';
import { childElement, childElements, textOf, type Element } from '../element';
import { styled, type Flow } from '../flow';
import type { Converter, Rule, Rules } from './converter';

const style =
  (kind: Styled['kind']): Rule =>
  ({ children }, converter) =>
    styled(kind, converter.flow(children));

const enclosed =
  (before: string, after: string): Rule =>
  ({ children }, converter) => [before, ...converter.flow(children), after];

/** Puts a separator between the parts of an element, such as the keys of a shortcut. */
export const joined =
  (separator: string): Rule =>
  ({ children }, converter) =>
    children
      .map((child) => converter.inlines([child]))
      .filter((inlines) => inlines.length > 0)
      .flatMap((inlines, index) => (index > 0 ? [separator, ...inlines] : inlines));

const EMPHASIS_ROLES = new Map<string | undefined, Styled['kind']>([
  ['bold', 'strong'],
  ['strong', 'strong'],
  ['underline', 'underline'],
  ['strikethrough', 'strike'],
]);
const TRADEMARK_SIGNS = new Map([
  ['registered', '®'],
  ['copyright', '©'],
  ['service', '℠'],
]);

export const inlineRules: Rules = {
  [`literal code classname methodname function type varname parameter constant structname structfield
    interfacename exceptionname returnvalue symbol token property envar option command filename systemitem
    computeroutput userinput prompt markup sgmltag tag errorname errorcode errortext package database uri`]:
    style('code'),
  'replaceable firstterm foreignphrase wordasword glossterm lineannotation mathphrase': style('emphasis'),
  'guibutton guilabel guimenu guisubmenu guimenuitem guiicon': style('strong'),
  'keycap keysym keycode mousebutton': style('keyboard'),
  citetitle: style('citation'),
  subscript: style('subscript'),
  superscript: style('superscript'),
  emphasis: ({ attributes, children }, converter) =>
    styled(EMPHASIS_ROLES.get(attributes.role) ?? 'emphasis', converter.flow(children)),
  quote: enclosed('“', '”'),
  'optional citation': enclosed('[', ']'),
  manvolnum: enclosed('(', ')'),
  trademark: (element, converter) =>
    enclosed('', TRADEMARK_SIGNS.get(element.attributes.class ?? '') ?? '™')(element, converter),
  keycombo: joined('+'),
  menuchoice: joined(' → '),
  citerefentry: joined(''),
  personname: joined(' '),
  email: (element, converter) => [
    converter.link(`mailto:${textOf(element).trim()}`, converter.inlines(element.children), element),
  ],
  sbr: () => [{ kind: 'break' }],
  // Dropped: index terms, generated lists, and notes that are only for the authors.
  'indexterm remark comment toc index lot beginpage screeninfo areaspec': () => [],
  footnote(element, converter): Flow {
    const number = converter.footnotes.push([]);
    converter.footnotes[number - 1] = converter.blocks(element.children);
    const mark = converter.link(`#footnote-${number}`, [`[${number}]`], element);
    if (element.attributes.id)
      converter.labels.set(element.attributes.id, [{ kind: 'superscript', children: [`[${number}]`] }]);
    return [{ kind: 'superscript', children: [mark] }];
  },
  'inlinemediaobject inlinegraphic': media,
};

/** The image formats that a browser can show. A media object may also offer others, for print. */
const WEB_IMAGE = /\.(png|jpe?g|gif|svg|webp|avif)$/i;

/** Converts a DocBook `mediaobject` or `graphic` to an image, to a link for video and audio, or else to its text. */
export function media(element: Element, converter: Converter): Inline[] {
  const objects = childElements(element, 'imageobjectco')
    .concat(element)
    .flatMap((each) => childElements(each));
  const forWeb = objects.filter(({ attributes }) => !/^(fo|pdf|print|dblatex)/.test(attributes.role ?? ''));
  const candidates = [element, ...forWeb.flatMap((each) => childElements(each))].filter(
    ({ attributes }) => attributes.fileref,
  );
  const data = candidates.find(({ attributes }) => WEB_IMAGE.test(attributes.fileref ?? '')) ?? candidates[0];
  const description = childElement(element, 'alt', 'textobject');
  if (!data) return converter.inlines(description?.children ?? []);
  const { fileref = '', format } = data.attributes;
  const file = format && !/\.\w+$/.test(fileref) ? `${fileref}.${format.toLowerCase()}` : fileref;
  const alt = description && textOf(description).replace(/\s+/g, ' ').trim();
  if (/^(video|audio)/.test(data.name)) return [converter.link(file, [alt || file], data)];
  const width = /^\d+(%|(?=px$|$))/.exec(data.attributes.contentwidth ?? data.attributes.width ?? '')?.[0];
  const image: Inline = { kind: 'image', file, ...(alt && { alt }), ...(width && { width }) };
  converter.places.set(image, data.at);
  return [image];
}
