import type { CodeBlock, CodeLink } from '../../api/doc';
import { shownName } from '../attachments';
import type { Ids } from './ids';
import { childrenOf, type Element, type XmlNode } from './tree';

const LANGUAGES = new Map(
  Object.entries({
    cc: 'cpp',
    cxx: 'cpp',
    'c++': 'cpp',
    h: 'cpp',
    hh: 'cpp',
    hpp: 'cpp',
    hxx: 'cpp',
    ui: 'xml',
    unparsed: '',
    txt: '',
    text: '',
  }),
);

/** Reads a code block: from `@code`, `@include`, `@snippet`, `@verbatim` or `<pre>`. */
export function readListing(element: Element, ids: Ids): CodeBlock {
  let text = '';
  const links: CodeLink[] = [];
  const add = (node: XmlNode): void => {
    if (typeof node === 'string') return void (text += node);
    if (node.name === 'linebreak') text += '\n';
    // Doxygen writes each space or control character in code as an `<sp>` element. Both become a space.
    if (node.name === 'sp') text += ' ';
    const start = text.length;
    node.children.forEach(add);
    const link =
      node.name === 'ref' ? ids.linkTo(node.attributes['refid'], node.attributes['external']) : undefined;
    if (link && (links.at(-1)?.end ?? 0) <= start) links.push({ ...link, start, end: text.length });
  };
  const lines = childrenOf(element, 'codeline');
  if (element.name !== 'programlisting') element.children.forEach(add);
  for (const line of lines) {
    childrenOf(line, 'highlight').forEach(add);
    text += '\n';
  }
  const { filename = '' } = element.attributes;
  const ending = /\.([^./]+)$/.exec(filename)?.[1]?.toLowerCase() ?? (filename ? '' : 'cpp');
  const language = element.name === 'programlisting' ? (LANGUAGES.get(ending) ?? ending) : '';
  const firstLine = Number(lines[0]?.attributes['lineno']);
  return {
    kind: 'codeBlock',
    text: text.trimEnd(),
    ...(language && { language }),
    ...(/^[^.]/.test(filename) && { title: shownName(filename) }),
    ...(firstLine > 0 && { firstLine }),
    ...(links.length > 0 && { links }),
  };
}
