import { anyOf, pattern } from '../patterns';
import type { Block } from '../tree';
import { BLOCK_ELEMENTS, blockElementAt } from './block-elements';
import { isTooDeep, matchAt, nested, type Dialect, type Parsed } from './dialect';
import { parseInlines } from './inlines';
import { dedent, indentedBodyAt, listAt, tableAt } from './layout';
import { admonition, exampleOf } from './nodes';
import { sectionAt, SECTION_START } from './sections';

type Reader = (source: string, at: number, dialect: Dialect) => Parsed<Block> | undefined;

const FENCE = /`{3}|~{3}|[@\\]code\b/;
const LINE_MARKER = /#{1,6} |[-*+] +\S|1[.)] |> |::: /;
const TABLE_HEAD = /\|.*\n[ \t]*\|? *:?-(?:-|:? *\|)/;
const LINE_STARTER = anyOf(FENCE, LINE_MARKER, TABLE_HEAD, SECTION_START);
const AT_LINE_END = String.raw`\n[ \t]*(?:\n|(?=${LINE_STARTER}))`;
const WITHIN_LINE = String.raw`(?<!\x60)(?=\|\[|<(?:${BLOCK_ELEMENTS})[\s>])`;
const PARAGRAPH_END = pattern('g', anyOf(AT_LINE_END, WITHIN_LINE));

const LEADS_ON = anyOf('a|an|the|of|in|on|to|by|as|at|or|and|for|from|with|is|are|see|called|named|like');
/** Matches a line break before a new sentence, where the line before lacks its full stop. */
const MISSING_FULL_STOP = pattern(
  'g',
  /\n(?=[ \t]*(?:This|The|See|Note|If|It|You|Use|Free|When) [a-z@#%`[])/,
  String.raw`(?<=(?:[\w\x60\]]|\(\))\n)(?<!\b${LEADS_ON}\n)`,
);

/** A quick test that rules out other kinds of block, since most blocks are paragraphs. */
const MAY_START_BLOCK =
  /[^A-Za-z]|since|deprecated|stability|virtual|rename|return(?:s| value)?(?::| \()|note|warning|.*\||(?<= {4})/iy;

// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;

/** Parses doc text: gtk-doc, DocBook, Markdown and gi-docgen, in any mix. Bad markup survives as text. */
export function parseDoc(source: string, { isOverride, isParameter, depth }: Omit<Dialect, 'read'>): Block[] {
  const clean = source.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replace(CONTROL, ' ');
  return parseBlocks(withoutMargin(clean), { isOverride, isParameter, depth, read: READ });
}

const READ = { blocks: parseBlocks, inlines: parseInlines, paragraphAt };

/**
 * Removes indentation that a whole text has only to suit its XML file. The first line may follow the XML tag,
 * unindented.
 */
function withoutMargin(source: string): string {
  if (!source.includes('\n    ')) return source;
  const [first = '', ...later] = source.split('\n');
  const goesOnIndented = !first.trim() || /^ {4}/.test(first) || later[0]?.trim();
  return goesOnIndented ? `${first}\n${dedent(later.join('\n'))}` : source;
}

function parseBlocks(raw: string, dialect: Dialect): Block[] {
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

function paragraphAt(source: string, at: number, dialect: Dialect): Parsed<Block> {
  let found = matchAt(PARAGRAPH_END, source, at + 1);
  // A false start of a block, such as a `<table>` that is never closed, does not end the paragraph.
  while (
    found &&
    !/\n[ \t]*\n/.test(found[0]) &&
    !startsBlock(source, found.index + found[0].length, dialect)
  )
    found = matchAt(PARAGRAPH_END, source, found.index + 1);
  const end = found?.index ?? source.length;
  const words = source.slice(at, end).trim().replace(MISSING_FULL_STOP, '.$&');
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

const OPENING_FENCE = /(?<fence>`{3,}|~{3,})[ \t]*\{?[ \t]*\.?(?<language>[\w+#-]*)[^\n`]*\n/;
const CLOSING_FENCE = String.raw`(?:(?<=\n)[ \t]*\k<fence>[\x60~]*|\k<fence>(?=\n|$)|$)`;
const EXAMPLES = [
  pattern('y', OPENING_FENCE, /(?<text>[^]*?)/, CLOSING_FENCE),
  /\|\[(?:\s*<!--\s*language="(?<language>[^"]*)"\s*-->)?(?<text>[^]*?)\]\|/y,
];
const DOXYGEN_EXAMPLE =
  /[@\\](?:code(?:\{\.(?<language>\w+)\})?|verbatim)\s(?<text>[^]*?)[@\\]end(?:code|verbatim)/y;

const exampleAt: Reader = (source, at, dialect) => {
  for (const form of dialect.isOverride ? [...EXAMPLES, DOXYGEN_EXAMPLE] : EXAMPLES) {
    const match = matchAt(form, source, at);
    if (!match) continue;
    const language = match.groups?.['language'] ?? (match[0].startsWith('code', 1) ? 'cpp' : '');
    return { nodes: [exampleOf(language, match.groups?.['text'] ?? '')], end: at + match[0].length };
  }
  return undefined;
};

/**
 * Reads Markdown's indented code. Not in an override (a maintainer's replacement for a C text), which is often indented
 * only to suit its XML file.
 */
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

const admonitionAt: Reader = (source, at, dialect) => {
  const [head, type = '', title = ''] = matchAt(/::: +(\w+)(?: +"(.*)")?\s*/y, source, at) ?? [];
  if (!head) return undefined;
  const { body, end } = indentedBodyAt(source, at + head.length, at);
  return { nodes: [admonition(type, title, parseBlocks(body, nested(dialect)))], end };
};

const READERS: readonly Reader[] = [
  exampleAt,
  (source, at, dialect) => (source[at] === '<' ? blockElementAt(source, at, dialect) : undefined),
  listAt,
  indentedExampleAt,
  headingAt,
  quoteAt,
  admonitionAt,
  tableAt,
  sectionAt,
];
