/** A paragraph or a list item of Doxygen text, outside code blocks. */
export interface Paragraph {
  /** The section command that starts it, in its usual spelling: `param`, `return`, `throws`. Empty for prose. */
  readonly command: string;
  /** The name after `@param`. */
  readonly name: string;
  /** The text before the paragraph's words, such as `@param tray ` or a list's `- `. */
  readonly lead: string;
  /** Its lines are those from `start` up to, but not including, `end`. */
  readonly start: number;
  end: number;
}

const SECTION =
  /^\s*[@\\](?:(param)(?:\[[^\]]*\])?\s+(\w+)|(?!(?:[abcep]|em|ref|link|endlink|n|parblock)\b)([a-z]+))[ \t]*/;
const LIST_MARKER = /^\s*(?:-#?|[*+]|\d+\.) +/;
const CODE_START = /[@\\](?:code|verbatim|dot|msc|htmlonly)\b|^\s*(?:```|~~~)|<pre>/;
const CODE_END = /[@\\]end(?:code|verbatim|dot|msc|htmlonly)\b|^\s*(?:```|~~~)|<\/pre>/;
const SYNONYMS = new Map(
  Object.entries({ returns: 'return', result: 'return', throw: 'throws', exception: 'throws', sa: 'see' }),
);

export function paragraphsOf(lines: readonly string[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  let open: Paragraph | undefined;
  let isInCode = false;
  lines.forEach((line, index) => {
    if (isInCode || CODE_START.test(line)) {
      isInCode = !CODE_END.test(isInCode ? line : line.replace(CODE_START, ''));
      open = undefined;
    } else if (line.trim() === '') open = undefined;
    else {
      const [lead = '', param, name = '', command = param ?? ''] =
        SECTION.exec(line) ?? LIST_MARKER.exec(line) ?? [];
      if (open && lead === '') open.end++;
      else {
        open = { command: SYNONYMS.get(command) ?? command, name, lead, start: index, end: index + 1 };
        paragraphs.push(open);
        // No prose follows these commands, so the next line starts a paragraph of its own.
        if (/^(?:newin|ingroup|image)/.test(command)) open = undefined;
      }
    }
  });
  return paragraphs;
}

/** The paragraph's words, with their line breaks. */
export function wordsIn(lines: readonly string[], { start, end, lead }: Paragraph): string {
  return lines.slice(start, end).join('\n').slice(lead.length);
}

const CODE_OR_LINK =
  /(<tt>[^]*?<\/tt>|`[^`]*`|<code>[^]*?<\/code>|<a [^]*?<\/a>|<img [^>]*>|[@\\]link\b[^]*?[@\\]endlink)/;

/** Rewrites the parts of a paragraph's words that are neither in code font nor in a link. */
export function mapProse(words: string, rewrite: (prose: string) => string): string {
  return words
    .split(CODE_OR_LINK)
    .map((part, index) => (index % 2 ? part : rewrite(part)))
    .join('');
}
