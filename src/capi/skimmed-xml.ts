import type { Location } from '../base/diagnostics';
import { decodeText, isUtf8Text, withUnixLineEnds } from '../base/text';
import { readBriefly, readRange } from '../base/disk/read';
import { remembering } from '../base/remember';
import { Source } from '../base/source';
import { parseXmlTree, type XmlElement } from '../base/xml';

/** A parsed element, and the source text that its offsets refer to. */
export interface Excerpt {
  readonly element: XmlElement;
  readonly source: Source;
}

const TAG =
  /<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>|<(\/?)([^\s<>/]+)[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/y;

/**
 * A large XML file of which a run needs a few elements. Decoding and parsing all of GTK's docs takes
 * longer than generating a file, so callers search `text` and have single elements parsed.
 */
export class SkimmedXml {
  private constructor(
    readonly file: string,
    /** The UTF-8 bytes of the file or of a part of it, as one character for each byte, so that offsets count bytes. */
    readonly text: string,
    /** Whether the file itself is in UTF-8. */
    readonly isUtf8: boolean,
    readonly locate: (offset: number) => Location,
  ) {}

  static read(file: string, wantedAt?: Location): SkimmedXml {
    const bytes = readBriefly(file, wantedAt);
    const isUtf8 = isUtf8Text(bytes);
    const lines = new Source(
      file,
      (isUtf8 ? bytes : Buffer.from(decodeText(bytes, file))).toString('latin1'),
    );
    return new SkimmedXml(file, lines.text, isUtf8, (offset) => lines.locate(offset));
  }

  /** Reads a range of the file. For a file in UTF-8, the `whole` file is loaded only if a line number is needed. */
  static readPart(
    file: string,
    start: number,
    end: number,
    whole: () => SkimmedXml,
    isUtf8: boolean,
  ): SkimmedXml {
    const text = isUtf8 ? readRange(file, start, end).toString('latin1') : whole().text.slice(start, end);
    return new SkimmedXml(file, text, isUtf8, (offset) => whole().locate(start + offset));
  }

  /** Parses the whole file. */
  whole(): Excerpt {
    const source = Source.read(this.file);
    return { element: parseXmlTree(source), source };
  }

  /** Parses the element whose `<` is at `start`. */
  elementAt(start: number): Excerpt {
    return this.parse(start, this.endOf(start));
  }

  /** Parses the text from `start` to `end`. `closing` holds the end tags that make it a whole document. */
  parse(start: number, end: number, closing = ''): Excerpt {
    return this.parsePieces([{ start, text: this.decoded(start, end) + closing }]);
  }

  /** Parses an element, leaving out the inner elements that begin at the ascending offsets `omitted`. */
  parseWithout(start: number, end: number, omitted: readonly number[]): Excerpt {
    const pieces: Piece[] = [];
    for (const next of [...omitted, end]) {
      if (next < start) continue;
      pieces.push({ start, text: this.decoded(start, next) });
      if (next < end) start = this.endOf(next);
    }
    return this.parsePieces(pieces);
  }

  private parsePieces(pieces: readonly Piece[]): Excerpt {
    const source = new PartOfFile(this, pieces);
    return { element: parseXmlTree(source), source };
  }

  private decoded(start: number, end: number): string {
    const part = this.text.slice(start, end);
    if (!/[\0\r\x80-\xff]/.test(part)) return part;
    // Reading the whole file throws the error for the NUL byte, with its line number.
    return part.includes('\0')
      ? Source.read(this.file).text
      : withUnixLineEnds(Buffer.from(part, 'latin1').toString());
  }

  /**
   * The offset just after the element that begins at `start`. If the element is malformed, this is the end of the text,
   * so that the parser sees the error and reports it.
   */
  endOf(start: number): number {
    const name = /^<([^\s<>/]*)/.exec(this.text.slice(start, start + 100))?.[1] ?? '';
    const nextTag = tagPatternFor(name);
    nextTag.lastIndex = start;
    for (let depth = 0, match; (match = nextTag.exec(this.text));) {
      TAG.lastIndex = match.index;
      const tag = TAG.exec(this.text);
      if (!tag) break;
      nextTag.lastIndex = TAG.lastIndex;
      if (tag[2] === name && !tag[0].endsWith('/>')) depth += tag[1] ? -1 : 1;
      if (depth === 0) return TAG.lastIndex;
    }
    return this.text.length;
  }
}

const tagPatternFor = remembering(
  (name: string) => new RegExp(`<(?:[!?]|/?${name.replace(/\W/g, '.')}[\\s/>])`, 'g'),
);

interface Piece {
  /** The offset of `text` in the skimmed file. */
  readonly start: number;
  readonly text: string;
}

class PartOfFile extends Source {
  constructor(
    private readonly whole: SkimmedXml,
    private readonly pieces: readonly Piece[],
  ) {
    super(whole.file, pieces.map(({ text }) => text).join(''));
  }

  /** The line is computed on first use, because counting a large file's lines is slow and few locations are ever shown. */
  override locate(offset: number): Location {
    let found: Location | undefined;
    const place = (): Location => (found ??= this.find(offset));
    return {
      file: this.file,
      get line() {
        return place().line;
      },
      get column() {
        return place().column;
      },
    };
  }

  private find(offset: number): Location {
    let index = 0;
    for (
      let piece;
      (piece = this.pieces[index + 1] && this.pieces[index]) && offset >= piece.text.length;
      index++
    )
      offset -= piece.text.length;
    const { start = 0, text = '' } = this.pieces[index] ?? {};
    const { line: firstLine = 1, column: firstColumn = 1 } = this.whole.locate(start);
    const { line = 1, column = 1 } = new Source(this.file, text).locate(offset);
    return {
      file: this.file,
      line: firstLine + line - 1,
      column: line > 1 ? column : firstColumn + column - 1,
    };
  }
}
