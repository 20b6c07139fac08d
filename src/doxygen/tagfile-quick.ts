import { BEYOND_PLAIN_XML, plainAttributes, unescaped } from '../base/plain-xml';
import { remembering } from '../base/remember';
import type { Attributes } from '../base/xml';
import type { TagFileBuilder } from './tagfile-builder';

const SPACE = '[ \\t\\n]*';
const ATTRIBUTES = '((?: [a-z_]+="[^"<\\t\\n]*")*)';
const field = (name: string): string => `${SPACE}<${name}>([^<]*)</${name}>`;

const START = new RegExp(
  `(?:<\\?xml version=(['"])1\\.0\\1(?: encoding=\\1UTF-8\\1)?(?: standalone=\\1yes\\1)? ?\\?>)?${SPACE}<tagfile${ATTRIBUTES}>`,
  'y',
);
const MEMBER_START = new RegExp(
  `${SPACE}<member${ATTRIBUTES}>(?:${field('type')})?${['name', 'anchorfile', 'anchor', 'arglist'].map(field).join('')}`,
  'y',
);
const MEMBER_END = new RegExp(`${SPACE}</member>`, 'y');
const COMPOUND_START = new RegExp(`${SPACE}<compound${ATTRIBUTES}>`, 'y');
const COMPOUND_END = new RegExp(`${SPACE}</compound>`, 'y');
const LEAF = new RegExp(`${SPACE}<(?!member|compound)([a-z]+)${ATTRIBUTES}>([^<]*)</\\1>`, 'y');
const END = new RegExp(`${SPACE}</tagfile>${SPACE}$`, 'y');

/**
 * Reads a tag file that is laid out exactly as Doxygen writes it, several times faster than an XML
 * parser can. Returns the root's attributes, or undefined at the first difference from that layout. The
 * caller must then discard the builder and use the XML parser.
 */
export function readPlainTagFile(text: string, builder: TagFileBuilder): Attributes | undefined {
  if (BEYOND_PLAIN_XML.test(text)) return undefined;
  let at = 0;
  let repeatsAttribute = false;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) at = pattern.lastIndex;
    return found;
  };
  const attributesIn = remembering(plainAttributes);
  const attributesOf = (written = ''): Attributes => {
    const attributes = attributesIn(written);
    repeatsAttribute ||= !attributes;
    return attributes ?? {};
  };
  const takeLeaf = (): boolean => {
    const leaf = take(LEAF);
    if (leaf) builder.close(leaf[1] ?? '', attributesOf(leaf[2]), textOf(leaf[3]));
    return leaf !== null;
  };

  const root = take(START);
  if (!root) return undefined;
  for (let compound; (compound = take(COMPOUND_START));) {
    builder.open('compound', attributesOf(compound[1]));
    for (;;) {
      const m = take(MEMBER_START);
      if (m) {
        builder.openMember(
          attributesOf(m[1]),
          textOf(m[2]),
          textOf(m[3]),
          textOf(m[4]),
          textOf(m[5]),
          textOf(m[6]),
        );
        while (!take(MEMBER_END)) if (!takeLeaf()) return undefined;
        builder.closeMember();
      } else if (!takeLeaf()) break;
    }
    if (!take(COMPOUND_END)) return undefined;
    builder.close('compound', {}, '');
  }
  const attributes = attributesOf(root[2]);
  return take(END) && !repeatsAttribute ? attributes : undefined;
}

function textOf(written = ''): string {
  return unescaped(written).trim();
}
