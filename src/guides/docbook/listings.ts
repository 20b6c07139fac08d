import type { Block, Inline } from '../../api/doc';
import { sourcePosition } from '../document';
import { childElements, elementsIn, textOf, type Content, type Element } from '../element';
import { toBlocks, withAnchor, type Flow } from '../flow';
import { guessLanguage, languageNamed, languageOfFile } from '../languages';
import type { Converter } from './converter';

/**
 * Converts a `programlisting`, `screen` or the like to a code block. Markup inside it is dropped, and each callout mark
 * (`<co>`, which ties a line to a numbered note) becomes its number.
 */
export function listing(element: Element, converter: Converter): Flow {
  const inner = [...elementsIn(element)].slice(1);
  const marks = inner.filter(({ name }) => name === 'co');
  marks.forEach(({ attributes }, index) => converter.callouts.set(attributes.id ?? '', index + 1));
  const plain = textOf(element);
  const included = inner.find(({ name }) => name === 'textdata');
  const { language: named, role: info } = element.attributes;
  const guess = (): string | undefined =>
    included ? languageOfFile(included.at.file) : guessLanguage(plain);
  const isCode = element.name === 'programlisting' || element.name === 'synopsis';
  const language = named === undefined ? (isCode ? guess() : undefined) : languageNamed(named);

  const withMarks = (node: Content): string => {
    if (typeof node === 'string') return node;
    if (node.name !== 'co') return node.name === 'indexterm' ? '' : node.children.map(withMarks).join('');
    // In C and C++, write the callout number as a comment, so that the code still compiles.
    const mark = `(${marks.indexOf(node) + 1})`;
    return language === 'cpp' || language === 'c' ? `/* ${mark} */` : mark;
  };
  const [, blankLines = '', text = ''] = /^((?:[ \t]*\n)*)([^]*)$/.exec(withMarks(element).trimEnd()) ?? [];
  const { file, line = 1 } = element.at;
  const at = included?.at ?? { file, line: line + blankLines.split('\n').length - 1 };
  const block: Block = {
    kind: 'codeBlock',
    text,
    ...(language && { language }),
    ...(info && { info }),
    source: sourcePosition(converter.root, at),
  };
  return inner.reduce<Flow>((flow, { attributes }) => withAnchor(attributes.id, flow), [block]);
}

/** Converts an element whose line breaks must be kept, such as an `address`, to paragraphs with explicit breaks. */
export function withLineBreaks(element: Element, converter: Converter): Block[] {
  const lines = converter
    .flow(element.children)
    .flatMap((node): Flow =>
      typeof node === 'string'
        ? node.split(/(\n)/).map((part): Inline => (part === '\n' ? { kind: 'break' } : part))
        : [node],
    );
  const isText = (node: Flow[number]): boolean =>
    typeof node === 'string' ? node.trim() !== '' : node.kind !== 'break';
  return toBlocks(lines.slice(lines.findIndex(isText), lines.findLastIndex(isText) + 1));
}

/**
 * Formats the synopsis of a command, a function or a class. DocBook gives only the parts, so the punctuation is added
 * here.
 */
export function synopsis(element: Element): Block[] {
  const text = spell(element)
    .replace(/[ \t]+/g, ' ')
    .trim();
  return [{ kind: 'codeBlock', text }];
}

function spell(node: Content): string {
  if (typeof node === 'string') return node.replace(/\s+/g, ' ');
  const parts = (...names: string[]): string[] =>
    childElements(node, ...names).map((child) => spell(child).trim());
  const { choice = 'opt', rep } = node.attributes;
  switch (node.name) {
    case 'arg':
    case 'group': {
      const inside = node.name === 'group' ? parts().join(' | ') : node.children.map(spell).join('').trim();
      const repeated = rep === 'repeat' ? `${inside}...` : inside;
      return choice === 'plain' ? repeated : choice === 'req' ? `{${repeated}}` : `[${repeated}]`;
    }
    case 'funcprototype':
      return `${parts('funcdef').join('')}(${parts('paramdef', 'varargs').join(', ')});`;
    case 'methodsynopsis':
    case 'constructorsynopsis':
    case 'destructorsynopsis':
      return `${parts('modifier', 'type', 'void', 'methodname').join(' ')}(${parts('methodparam').join(', ')});`;
    case 'funcsynopsis':
    case 'classsynopsis':
      return parts().join('\n');
    case 'cmdsynopsis':
    case 'methodparam':
    case 'fieldsynopsis':
    case 'ooclass':
      return parts().join(' ');
    case 'funcsynopsisinfo':
    case 'classsynopsisinfo':
      return textOf(node);
    case 'funcparams':
      return `(${textOf(node)})`;
    case 'varargs':
      return '...';
    case 'void':
      return 'void';
    case 'sbr':
      return '\n';
    default:
      return node.children.map(spell).join('');
  }
}
