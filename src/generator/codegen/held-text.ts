import type { Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { addOrigin, type Origins } from './origins';

interface Entry {
  readonly text: string;
  /**
   * `source` is restored unchanged; `comment` is indented to match its first line; `code` may contain more
   * placeholders.
   */
  readonly kind: 'source' | 'comment' | 'code';
  /** The source location of the text. */
  readonly origin?: () => Location;
  /** For a comment: the location of the declaration that follows it. */
  readonly declaredAt?: Location;
}

// eslint-disable-next-line no-control-regex
const PLACEHOLDER = /\x01\d+\x02/y;

export interface Restored {
  readonly text: string;
  origins(): Origins;
}

/** Protects text from m4: hands out a placeholder that m4 leaves alone, and swaps the text back in at the end. */
export class HeldText {
  private readonly entries: Entry[] = [];

  code(text: string): string {
    return this.hold({ text, kind: 'code' });
  }

  source(source: Source, start: number, end: number): string {
    return this.hold({
      text: source.text.slice(start, end),
      kind: 'source',
      origin: () => source.locate(start),
    });
  }

  comment(text: string, origin: Location, declaredAt: Location): string {
    return text && this.hold({ text, kind: 'comment', origin: () => origin, declaredAt });
  }

  /** Given a comment's placeholder, returns a placeholder for that comment without its delimiters. */
  inside(placeholder: string): string {
    const entry = this.entries[Number(placeholder.slice(1, -1))];
    if (!placeholder || !entry) return placeholder;
    return this.hold({ ...entry, text: entry.text.slice(3, -2).replace(/^ /, '').trimEnd() });
  }

  restore(withPlaceholders: string): Restored {
    const placed: Entry[] = [];
    const text = this.swap(withPlaceholders, placed);
    return { text, origins: () => originsIn(text, placed) };
  }

  private hold(entry: Entry): string {
    return `\x01${this.entries.push(entry) - 1}\x02`;
  }

  private swap(text: string, placed: Entry[]): string {
    let result = '';
    let from = 0;
    for (let offset = text.indexOf('\x01'); offset >= 0; offset = text.indexOf('\x01', offset + 1)) {
      PLACEHOLDER.lastIndex = offset;
      const entry =
        PLACEHOLDER.test(text) && this.entries[Number(text.slice(offset + 1, PLACEHOLDER.lastIndex - 1))];
      if (!entry) continue;
      result += text.slice(from, offset);
      from = PLACEHOLDER.lastIndex;
      result += entry.kind === 'code' ? this.swap(entry.text, placed) : place(entry, text, offset, placed);
    }
    return result + text.slice(from);
  }
}

function place(entry: Entry, text: string, offset: number, placed: Entry[]): string {
  const margin = entry.kind === 'comment' ? marginAt(text, offset) : '';
  const restored = margin ? entry.text.replaceAll('\n', `\n${margin}`) : entry.text;
  placed.push(
    margin ? { text: restored, kind: entry.kind, origin: entry.origin, declaredAt: entry.declaredAt } : entry,
  );
  return restored;
}

function marginAt(text: string, offset: number): string {
  const start = text.lastIndexOf('\n', offset) + 1;
  let end = start;
  while (text[end] === ' ') end++;
  return text.slice(start, end);
}

function originsIn(text: string, placed: readonly Entry[]): Origins {
  const origins: Origins = { files: [], stretches: [] };
  let [line, lineEnd, end] = [1, text.indexOf('\n'), 0];
  const lineAt = (offset: number): number => {
    for (; lineEnd >= 0 && lineEnd < offset; lineEnd = text.indexOf('\n', lineEnd + 1)) line++;
    return line;
  };
  for (const { text: own, origin, declaredAt } of placed) {
    const start = text.indexOf(own, end);
    end = start + own.length;
    if (origin) addOrigin(origins, lineAt(start), origin(), !declaredAt);
    if (declaredAt) addOrigin(origins, lineAt(end) + 1, declaredAt);
  }
  return origins;
}
