import { anyOf, pattern } from '../patterns';
import type { Block, Inline, Section } from '../tree';
import { printExample } from './examples';
import { escapeText, HARD_SPACE, printInlines } from './inlines';

const WIDTH = 96;
/** Matches text such as `-` or `1.`, which Doxygen takes for a list, a rule or a heading at the start of a line. */
const MARKER = /(?:[-+=]+|\d+[.)]|\.)(?= |$)/y;

function startsWithMarker(words: string, at: number): boolean {
  MARKER.lastIndex = at;
  return MARKER.test(words);
}

/** Breaks printed text into lines. `lead` starts the first, and `indent` the others. */
export function wrap(printed: string, lead = '', indent = ''): string[] {
  let words = printed.trim().replace(/[\t\n][ \t\n]*| [ \t\n]+/g, ' ');
  if (startsWithMarker(words, 0)) words = words.replace(/^(\d*)([-+=.])/, '$1\\$2');
  const spaced = words.replaceAll(HARD_SPACE, ' ');
  const lines: string[] = [];
  for (let from = 0, prefix = lead; from < words.length || lines.length === 0; prefix = indent) {
    const limit = from + WIDTH - prefix.length;
    let end = limit >= words.length ? words.length : words.lastIndexOf(' ', limit);
    if (end <= from && prefix === lead && prefix.length > WIDTH / 2) {
      lines.push(prefix.trimEnd());
      continue;
    }
    if (end <= from) end = words.indexOf(' ', from);
    while (end >= 0 && startsWithMarker(words, end + 1)) end = words.indexOf(' ', end + 1);
    if (end < 0) end = words.length;
    lines.push(prefix + spaced.slice(from, end));
    from = end + 1;
  }
  return lines;
}

const MARKUP = /\\.|<\/?\w[^>]*>|`[^`]*`/;
const ABBREVIATION = /e\.g|i\.e|[ei]g|ie|cf|vs|resp|approx|incl|esp|viz/;
/**
 * Matches a short word whose full stop comes before a lower-case word or a digit, as in "max. 5". It is taken for an
 * abbreviation only there, since words such as `etc.` may also end a sentence.
 */
const BEFORE_LOWER_CASE = /[A-Za-z]{1,6}(?=\.\s+(?:[a-z]+[ ,]|\d))/;
const FULL_STOP = String.raw`(\b${anyOf(ABBREVIATION, BEFORE_LOWER_CASE)})?\.(?![\w.])\s*`;
const BRIEF_PARTS = pattern('g', anyOf(MARKUP, FULL_STOP));

/**
 * Keeps Doxygen from ending the brief description too early. Doxygen ends it at the first full stop, unless an escaped
 * space follows. So this adds such a space after an abbreviation, and after a full stop inside an HTML element, which
 * would be left open.
 */
function keepBriefWhole(printed: string): string {
  let depth = 0;
  let hasEnded = false;
  return printed.replace(BRIEF_PARTS, (found, abbreviation?: string) => {
    if (found.startsWith('<') && !/^<(?:br|img)/.test(found)) depth += found[1] === '/' ? -1 : 1;
    if (hasEnded || !(abbreviation || found.startsWith('.'))) return found;
    hasEnded = depth === 0 && !abbreviation;
    const staysAsItIs = hasEnded || (depth === 0 && found.endsWith('.'));
    return staysAsItIs ? found : `${abbreviation ?? ''}.\\${HARD_SPACE}`;
  });
}

function soleParagraph(blocks: readonly Block[]): readonly Inline[] | undefined {
  const first = blocks[0];
  return blocks.length === 1 && first?.kind === 'paragraph' ? first.content : undefined;
}

function element(tag: string, blocks: readonly Block[]): string[] {
  const content = soleParagraph(blocks);
  return content
    ? wrap(`<${tag}>${printInlines(content)}</${tag}>`)
    : [`<${tag}>`, ...printNested(blocks), `</${tag}>`];
}

function printSection({ command, argument, blocks }: Section): string[] {
  if (command === 'newin') return [`@newin{${argument}}`];
  const since = command === 'deprecated' && argument && `Since ${argument}.`;
  const head = `@${command} ${since || (command === 'par' ? escapeText(argument) : argument)}`.trimEnd();
  const content = soleParagraph(blocks);
  if (blocks.length === 0) return [head];
  if (command === 'par' && blocks.length === 1 && blocks[0]?.kind === 'list')
    return [head, ...printNested(blocks)];
  if (!content) return [head, '@parblock', ...printNested(blocks), '@endparblock'];
  return command === 'par'
    ? [head, ...wrap(printInlines(content))]
    : wrap(printInlines(content), `${head} `, '  ');
}

function isPicture(run: readonly Inline[]): boolean {
  const shown = run.filter((node) => node.kind !== 'text' || node.text.trim());
  return shown.length > 0 && shown.every(({ kind }) => kind === 'image');
}

function printBlock(block: Block): string[] {
  switch (block.kind) {
    case 'paragraph':
      return wrap(
        isPicture(block.content)
          ? `<div${HARD_SPACE}class="image">${printInlines(block.content)}</div>`
          : printInlines(block.content),
      );
    case 'heading':
      return wrap(`<h3>${printInlines(block.content)}</h3>`);
    case 'example':
      return printExample(block);
    case 'list': {
      const items = block.items.map(soleParagraph).filter((item) => item !== undefined);
      const marker = (index: number): string => (block.ordered ? `${index + 1}. ` : '- ');
      if (items.length === block.items.length)
        return items.flatMap((item, index) => wrap(printInlines(item), marker(index), '  '));
      const tag = block.ordered ? 'ol' : 'ul';
      return [`<${tag}>`, ...block.items.flatMap((item) => element('li', item)), `</${tag}>`];
    }
    case 'definitions': {
      const items = block.items.flatMap(({ term, blocks }) => [
        ...wrap(`<dt>${printInlines(term)}</dt>`),
        ...element('dd', blocks),
      ]);
      return items.length > 0 ? ['<dl>', ...items, '</dl>'] : [];
    }
    case 'table': {
      const rows = block.rows
        .filter((row) => row.length > 0)
        .flatMap((row, index) => {
          const tag = block.hasHead && index === 0 ? 'th' : 'td';
          return wrap(`<tr>${row.map((cell) => `<${tag}>${printInlines(cell)}</${tag}>`).join(' ')}</tr>`);
        });
      return rows.length > 0 ? ['<table class="doxtable">', ...rows, '</table>'] : [];
    }
    case 'quote':
      return element('blockquote', block.blocks);
    case 'section':
      return printSection(block);
  }
}

/** Doxygen's sections do not nest, so an inner one is printed as plain blocks. */
function printNested(blocks: readonly Block[]): string[] {
  const flatten = (block: Block): Block[] => {
    if (block.kind !== 'section') return [block];
    const label =
      block.command === 'newin' ? `Since ${block.argument.replaceAll(',', '.')}.` : block.argument;
    const words = label || `${block.command.charAt(0).toUpperCase()}${block.command.slice(1)}:`;
    const title: Inline = { kind: 'styled', style: 'strong', content: [{ kind: 'text', text: words }] };
    return [{ kind: 'paragraph', content: [title] }, ...block.blocks.flatMap(flatten)];
  };
  return printBlocks(blocks.flatMap(flatten));
}

/** The lines of a comment, without its delimiters. `isStart` if the first sentence will be the brief. */
export function printBlocks(blocks: readonly Block[], isStart = false): string[] {
  const lines: string[] = [];
  for (const block of blocks) {
    const isBrief = isStart && lines.length === 0 && block.kind === 'paragraph' && !isPicture(block.content);
    const own = isBrief ? wrap(keepBriefWhole(printInlines(block.content))) : printBlock(block);
    if (lines.length > 0 && own.length > 0) lines.push('');
    for (const line of own) lines.push(line);
  }
  return lines;
}
