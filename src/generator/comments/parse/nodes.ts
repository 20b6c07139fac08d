import { code, section, type Block, type Inline, type Section } from '../tree';
import type { Dialect } from './dialect';
import { dedent } from './layout';
import { linkAt } from './links';
import { gtkDocReference } from './references';

// Builders for the nodes that both the Markdown and the DocBook parser produce.

/** Makes a code example from `lines`, without the blank lines around them and their common indentation. */
export function exampleOf(language: string, lines: string): Block {
  const text = dedent(lines.replace(/^\s*\n/, '').trimEnd());
  return { kind: 'example', language: language.toLowerCase(), text };
}

const ADMONITION_COMMANDS = new Map<string, Section['command']>([
  ...(['note', 'tip', 'hint'] as const).map((type) => [type, 'note'] as const),
  ...(['warning', 'important', 'caution'] as const).map((type) => [type, 'warning'] as const),
  ['seealso', 'see'],
]);

export function admonition(type: string, title: string, blocks: Block[]): Section {
  const command = title ? undefined : ADMONITION_COMMANDS.get(type.toLowerCase());
  const heading = title || type.charAt(0).toUpperCase() + type.slice(1);
  return section(command ?? 'par', command ? '' : heading, ...blocks);
}

/**
 * Makes the node for text in code font. That may be a link, a parameter or a C name, because docs for the gi-docgen
 * tool put those in code font too.
 */
export function codeSpan(content: string, dialect: Dialect): Inline {
  const [link] = /^\[[a-z]+@\S+\]$/.test(content) ? (linkAt(content, 0, dialect)?.nodes ?? []) : [];
  if (link) return link;
  const name = content.replace(/^[#%](?=[A-Z]\w)|^@(?=\w+$)/, '');
  if (dialect.isParameter(name)) return { kind: 'parameter', name };
  const reference = gtkDocReference(name, 'code');
  return reference && /[A-Z_(]|::|^g[a-z]+$/.test(name) ? reference : code(content);
}
