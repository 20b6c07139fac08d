import type { Block, Row } from '../tree';
import { matchAt, nested, type Dialect, type Parsed } from './dialect';

const MARKER = /(?:[-*+]|(\d{1,3})[.)]) +(?=\S)/y;

export function dedent(text: string): string {
  const lines = text.split('\n');
  const margin = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    Infinity,
  );
  return lines.map((line) => line.slice(margin)).join('\n');
}

function columnOf(source: string, at: number): number {
  return at === 0 ? 0 : at - source.lastIndexOf('\n', at - 1) - 1;
}

/**
 * The body of the list item or admonition whose marker is at `markerAt`. Extracted docs have often lost
 * their indentation, so it takes all lines up to a blank one, and after that only those that are indented.
 */
export function indentedBodyAt(source: string, at: number, markerAt: number): { body: string; end: number } {
  const column = columnOf(source, markerAt);
  const inList = matchAt(MARKER, source, markerAt) !== null;
  const lineEnd = (from: number): number => from + (matchAt(/.*/y, source, from)?.[0].length ?? 0);
  const firstEnd = lineEnd(at);
  let end = firstEnd;
  while (end < source.length) {
    const [gap = '', indent = ''] = matchAt(/(?:\n([ \t]*))+/y, source, end) ?? [];
    const next = end + gap.length;
    const isIndented = indent.length > column + 1;
    const followsBlank = gap.length > indent.length + 1;
    const startsOther =
      matchAt(/Since:|Deprecated:|::: |#+ /y, source, next) ?? (inList && matchAt(MARKER, source, next));
    if (!isIndented && (followsBlank || startsOther)) break;
    // An example may hold blank lines and what looks like markers.
    end = lineEnd(next + (matchAt(/```[^]*?```|\|\[[^]*?\]\|/y, source, next)?.[0].length ?? 0));
  }
  return { body: source.slice(at, firstEnd) + dedent(source.slice(firstEnd, end)), end };
}

export function listAt(source: string, start: number, dialect: Dialect): Parsed<Block> | undefined {
  let marker = matchAt(MARKER, source, start);
  if (!marker) return undefined;
  const ordered = marker[1] !== undefined;
  const items: Block[][] = [];
  let end = start;
  while (marker && (marker[1] !== undefined) === ordered) {
    const item = indentedBodyAt(source, marker.index + marker[0].length, marker.index);
    items.push(dialect.read.blocks(item.body, nested(dialect)));
    end = item.end;
    marker = matchAt(MARKER, source, end + (matchAt(/\s*/y, source, end)?.[0].length ?? 0));
  }
  return { nodes: [{ kind: 'list', ordered, items }], end };
}

const TABLE = /(.*)\n(?=.*\|)(?=.*--)[-|: \t]+(?=\n|$)((?:\n(?=.*\|).*)*)/y;

export function tableAt(source: string, at: number, dialect: Dialect): Parsed<Block> | undefined {
  const [whole, head = '', body = ''] = matchAt(TABLE, source, at) ?? [];
  if (!whole || !head.includes('|')) return undefined;
  const rowOf = (line: string): Row =>
    line
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/)
      .map((cell) => dialect.read.inlines(cell.trim(), dialect));
  const hasHead = /[^|\s]/.test(head);
  const rows = [...(hasHead ? [head] : []), ...body.split('\n').slice(1)].map(rowOf);
  return { nodes: [{ kind: 'table', hasHead, rows }], end: at + whole.length };
}
