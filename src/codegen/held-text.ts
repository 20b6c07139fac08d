import type { Location } from '../base/diagnostics';
import type { Source } from '../base/source';

interface Entry {
  readonly text: string;
  /** `source` comes back as it is; `comment` is indented like its first line; `code` may hold tickets itself. */
  readonly kind: 'source' | 'comment' | 'code';
  /** Where its line number `line`, counted from 0, was written; past its end, where what follows it was. */
  readonly originOf?: (line: number, isInside: boolean) => Location;
}

// eslint-disable-next-line no-control-regex
const TICKET = /\x01\d+\x02/y;

export interface Restored {
  readonly text: string;
  /** Where a line of `text` came from. */
  originOf(line: number): Location | undefined;
}

/** Keeps text away from m4: hands out a ticket that m4 passes through, and swaps it back at the end. */
export class HeldText {
  private readonly entries: Entry[] = [];

  code(text: string): string {
    return this.hold({ text, kind: 'code' });
  }

  source(source: Source, start: number, end: number): string {
    const originOf = (line: number): Location => ({
      file: source.file,
      line: (source.locate(start).line ?? 1) + line,
    });
    return this.hold({ text: source.text.slice(start, end), kind: 'source', originOf });
  }

  comment(text: string, origin: Location, declaredAt: Location): string {
    return (
      text &&
      this.hold({ text, kind: 'comment', originOf: (_, isInside) => (isInside ? origin : declaredAt) })
    );
  }

  /** A ticket for the same comment without its delimiters. */
  inside(ticket: string): string {
    const entry = this.entries[Number(ticket.slice(1, -1))];
    if (!ticket || !entry) return ticket;
    return this.hold({ ...entry, text: entry.text.slice(3, -2).replace(/^ /, '').trimEnd() });
  }

  restore(withTickets: string): Restored {
    const placed: Entry[] = [];
    const text = this.swap(withTickets, placed);
    return { text, originOf: (line) => originOf(text, placed, line) };
  }

  private hold(entry: Entry): string {
    return `\x01${this.entries.push(entry) - 1}\x02`;
  }

  private swap(text: string, placed: Entry[]): string {
    let result = '';
    let from = 0;
    for (let offset = text.indexOf('\x01'); offset >= 0; offset = text.indexOf('\x01', offset + 1)) {
      TICKET.lastIndex = offset;
      const entry = TICKET.test(text) && this.entries[Number(text.slice(offset + 1, TICKET.lastIndex - 1))];
      if (!entry) continue;
      result += text.slice(from, offset);
      from = TICKET.lastIndex;
      result += entry.kind === 'code' ? this.swap(entry.text, placed) : place(entry, text, offset, placed);
    }
    return result + text.slice(from);
  }
}

function place(entry: Entry, text: string, offset: number, placed: Entry[]): string {
  const margin = entry.kind === 'comment' ? marginAt(text, offset) : '';
  const restored = margin ? entry.text.replaceAll('\n', `\n${margin}`) : entry.text;
  placed.push(margin ? { text: restored, kind: entry.kind, originOf: entry.originOf } : entry);
  return restored;
}

function marginAt(text: string, offset: number): string {
  const start = text.lastIndexOf('\n', offset) + 1;
  let end = start;
  while (text[end] === ' ') end++;
  return text.slice(start, end);
}

function originOf(text: string, placed: readonly Entry[], line: number): Location | undefined {
  const newlines = (part: string): number => part.split('\n').length - 1;
  let origin: Location | undefined;
  let offset = 0;
  let startLine = 1;
  for (const entry of placed) {
    const start = text.indexOf(entry.text, offset);
    startLine += newlines(text.slice(offset, start));
    if (startLine > line) break;
    const height = newlines(entry.text);
    origin = entry.originOf?.(line - startLine, line <= startLine + height);
    startLine += height;
    offset = start + entry.text.length;
  }
  return origin;
}
