import type { ApiSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { remembering } from '../base/remember';

const COMMENT = /\/\*[^]*?\*\/|\/\/.*|\bdnl\b.*/g;
/** Matches what the generator adds to a name from a macro: `_WRAP_SIGNAL(void clicked())` declares `signal_clicked`. */
const AFFIX = /^(?:signal|(?:child_)?property|on|get|set)_|_vfunc$|^~/;

/**
 * Corrects each symbol's line in its `.hg` file, which the generator knows only roughly, to the nearest line of code
 * that names the symbol. A member that a macro adds implicitly, such as `gobj()`, gets its class's line.
 */
export function correctSourceLines(index: SymbolIndex, textOf: (file: string) => string | undefined): void {
  const linesOf = remembering((file: string) =>
    (textOf(file) ?? '')
      .replace(COMMENT, (comment) => comment.replace(/.+/g, ''))
      .replaceAll('-', '_')
      .split('\n'),
  );
  for (const symbol of index.api.symbols) {
    const { source } = symbol;
    if (!source || !/\.hg$/i.test(source.file) || 'title' in symbol) continue;
    const lines = linesOf(source.file);
    const isImplicit = symbol.isPlumbing && symbol.kind !== 'class';
    const line = isImplicit ? undefined : nearestLine(lines, source.line, testFor(symbol));
    const owner = index.get(symbol.relatedTo ?? symbol.parent)?.source;
    if (line !== undefined) source.line = line;
    else if (owner) symbol.source = owner;
    else if (source.line > lines.length) delete symbol.source;
  }
}

function testFor({ kind, name }: ApiSymbol): (line: string) => boolean {
  const words = [name, name.replace(AFFIX, '')];
  const hasWord = (line: string, word: string): boolean =>
    line.includes(word) && (/\W/.test(word) || line.split(/\W+/).includes(word));
  if (kind === 'class')
    return (line) =>
      hasWord(line, name.replace(/<.*/, '')) && /\b(?:class|struct|union)\b[^;]*$|_WRAP_GERROR/.test(line);
  return (line) => words.some((word) => hasWord(line, word));
}

function nearestLine(
  lines: readonly string[],
  start: number,
  isWanted: (line: string) => boolean,
): number | undefined {
  for (let distance = 0; distance < Math.max(start, lines.length); distance++)
    for (const line of [start + distance, start - distance])
      if (lines[line - 1] && isWanted(lines[line - 1] ?? '')) return line;
  return undefined;
}
