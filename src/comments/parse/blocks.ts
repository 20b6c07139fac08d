import { section, type Block, type Section } from '../tree';
import { BLOCK_ELEMENTS, blockElementAt } from './block-elements';
import { isTooDeep, matchAt, nested, type Dialect, type Parsed } from './dialect';
import { parseInlines } from './inlines';
import { dedent, indentedBodyAt, listAt, tableAt } from './layout';
import { sectionAt, SECTION_START } from './sections';

type Reader = (source: string, at: number, dialect: Dialect) => Parsed<Block> | undefined;

const LINE_STARTER = String.raw`\x60{3}|~{3}|#{1,6} |[-*+] +\S|1[.)] |> |::: |\|.*\n[ \t]*\|? *:?--|[@\\]code\b|${SECTION_START}`;
const PARAGRAPH_END = new RegExp(
  String.raw`\n[ \t]*(?:\n|(?=${LINE_STARTER}))|(?<!\x60)(?=\|\[|<(?:${BLOCK_ELEMENTS})[\s>])`,
  'g',
);

/** Most blocks are paragraphs, which this tells at once. */
const MAY_START_BLOCK =
  /[^A-Za-z]|since|deprecated|stability|virtual|rename|return(?:s| value)?:|note|warning|.*\||(?<= {4})/iy;

/** Parses doc text: gtk-doc, DocBook, Markdown and gi-docgen, in any mix. Bad markup survives as text. */
export function parseDoc(source: string, dialect: Dialect): Block[] {
  const clean = source.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(/[^\P{Cc}\t\n]/gu, ' ');
  return parseBlocks(clean, dialect);
}

export function parseBlocks(raw: string, dialect: Dialect): Block[] {
  const source = raw.trim();
  if (isTooDeep(dialect)) return [{ kind: 'paragraph', content: parseInlines(source, dialect) }];
  const blocks: Block[] = [];
  for (let at = 0; at < source.length;) {
    const parsed = blockAt(source, at, dialect) ?? paragraphAt(source, at, dialect);
    blocks.push(...parsed.nodes);
    at = parsed.end + (matchAt(/\s*/y, source, parsed.end)?.[0].length ?? 0);
  }
  return blocks;
}

function blockAt(source: string, at: number, dialect: Dialect): Parsed<Block> | undefined {
  if (!matchAt(MAY_START_BLOCK, source, at)) return undefined;
  for (const reader of READERS) {
    const parsed = reader(source, at, dialect);
    if (parsed) return parsed;
  }
  return undefined;
}

export function paragraphAt(source: string, at: number, dialect: Dialect): Parsed<Block> {
  let found = matchAt(PARAGRAPH_END, source, at + 1);
  // What only looks like the start of a block, such as a `<table>` that is never closed, ends nothing.
  while (
    found &&
    !/\n[ \t]*\n/.test(found[0]) &&
    !startsBlock(source, found.index + found[0].length, dialect)
  )
    found = matchAt(PARAGRAPH_END, source, found.index + 1);
  const end = found?.index ?? source.length;
  const words = source.slice(at, end).trim();
  const [, title] = /^(.+)\n[ \t]*(?:={3,}|-{3,})$/.exec(words) ?? [];
  if (/^[-=*_]{3,}$/.test(words)) return { nodes: [], end };
  return {
    nodes: [{ kind: title ? 'heading' : 'paragraph', content: parseInlines(title ?? words, dialect) }],
    end,
  };
}

function startsBlock(source: string, at: number, dialect: Dialect): boolean {
  const [, tag, command] = matchAt(/<(\w+)|[@\\](\w+)/y, source, at) ?? [];
  if (tag) return source.includes(`</${tag}`, at);
  if (command)
    return !dialect.isParameter(command) && (dialect.isOverride || /^(throws?|param)$/.test(command));
  return !source.startsWith('|[', at) || source.includes(']|', at);
}

/** Keeps the lines as they are, apart from blank ones around them and their common indentation. */
export function exampleOf(language: string, lines: string): Block {
  const text = dedent(lines.replace(/^\s*\n/, '').trimEnd());
  return { kind: 'example', language: language.toLowerCase(), text };
}

const EXAMPLES = [
  /(?<fence>`{3,}|~{3,})[ \t]*\{?[ \t]*\.?(?<language>[\w+#-]*)[^\n`]*\n(?<text>[^]*?)(?:(?<=\n)[ \t]*\k<fence>[`~]*|\k<fence>(?=\n|$)|$)/y,
  /\|\[(?:\s*<!--\s*language="(?<language>[^"]*)"\s*-->)?(?<text>[^]*?)\]\|/y,
];
const DOXYGEN_EXAMPLE =
  /[@\\](?:code(?:\{\.(?<language>\w+)\})?|verbatim)\s(?<text>[^]*?)[@\\]end(?:code|verbatim)/y;

const exampleAt: Reader = (source, at, dialect) => {
  for (const pattern of dialect.isOverride ? [...EXAMPLES, DOXYGEN_EXAMPLE] : EXAMPLES) {
    const match = matchAt(pattern, source, at);
    if (!match) continue;
    const language = match.groups?.['language'] ?? (match[0].startsWith('code', 1) ? 'cpp' : '');
    return { nodes: [exampleOf(language, match.groups?.['text'] ?? '')], end: at + match[0].length };
  }
  return undefined;
};

/** Markdown's indented code. Overrides are often indented only to suit their XML. */
const indentedExampleAt: Reader = (source, at, dialect) => {
  if (dialect.isOverride || dialect.depth > 0 || !matchAt(/(?<=\n\n {4,40})/y, source, at)) return undefined;
  const start = source.lastIndexOf('\n', at) + 1;
  const lines = matchAt(/(?: {4}.*(?:\n+|$))+/y, source, start)?.[0] ?? '';
  return { nodes: [exampleOf('', lines)], end: start + lines.length };
};

const headingAt: Reader = (source, at, dialect) => {
  const [line, title = ''] = matchAt(/#{1,6} (.+)/y, source, at) ?? [];
  if (!line) return undefined;
  const words = title.replace(/\{#[\w-]+\}\s*$/, '').replace(/ #+\s*$/, '');
  return {
    nodes: [{ kind: 'heading', content: parseInlines(words.trim(), dialect) }],
    end: at + line.length,
  };
};

const quoteAt: Reader = (source, at, dialect) => {
  const lines = matchAt(/> .*(?:\n[ \t]*>.*)*/y, source, at)?.[0];
  if (!lines) return undefined;
  const blocks = parseBlocks(lines.replace(/^[ \t]*> ?/gm, ''), nested(dialect));
  return { nodes: [{ kind: 'quote', blocks }], end: at + lines.length };
};

const ADMONITION_COMMANDS = new Map<string, Section['command']>([
  ...(['note', 'tip', 'hint'] as const).map((type) => [type, 'note'] as const),
  ...(['warning', 'important', 'caution'] as const).map((type) => [type, 'warning'] as const),
  ['seealso', 'see'],
]);

export function admonition(type: string, title: string, blocks: Block[]): Section {
  const command = title ? undefined : ADMONITION_COMMANDS.get(type.toLowerCase());
  return section(
    command ?? 'par',
    command ? '' : title || type.charAt(0).toUpperCase() + type.slice(1),
    ...blocks,
  );
}

const admonitionAt: Reader = (source, at, dialect) => {
  const [head, type = '', title = ''] = matchAt(/::: +(\w+)(?: +"(.*)")?\s*/y, source, at) ?? [];
  if (!head) return undefined;
  const { body, end } = indentedBodyAt(source, at + head.length, at);
  return { nodes: [admonition(type, title, parseBlocks(body, nested(dialect)))], end };
};

const READERS: readonly Reader[] = [
  exampleAt,
  (source, at, dialect) => (source[at] === '<' ? blockElementAt(source, at, dialect) : undefined),
  (source, at, dialect) => listAt(source, at, dialect),
  indentedExampleAt,
  headingAt,
  quoteAt,
  admonitionAt,
  (source, at, dialect) => tableAt(source, at, dialect),
  (source, at, dialect) => sectionAt(source, at, dialect),
];
