/** A place where a doc comment names a file. */
export interface Attachment {
  /**
   * - `image`: Doxygen finds it in IMAGE_PATH and copies it.
   * - `raw-image`: named by an `<img>` tag, which Doxygen leaves alone.
   * - `include`: Doxygen finds it in EXAMPLE_PATH and quotes it.
   * - `example`: the same, but it gets a page, whose address comes from the name.
   * - `diagram`: Doxygen finds it in DOTFILE_DIRS or the like.
   */
  readonly kind: 'image' | 'raw-image' | 'include' | 'example' | 'diagram';
  readonly name: string;
  /** Where the name starts in the text. */
  readonly offset: number;
  /** The command up to the name, such as `@image html `. */
  readonly command: string;
}

const OPTIONS = String.raw`(?:\{[^}\n]{0,80}\})?`;
const NAME = String.raw`(?:"(?<quoted>[^"\n]+)"|(?<bare>[^\s*]+))`;
const PATTERNS: readonly (readonly [Attachment['kind'], RegExp])[] = [
  ['image', new RegExp(String.raw`[@\\]image${OPTIONS}[ \t]+html[ \t]+${NAME}`, 'dg')],
  ['image', /!\[[^[\]\n]*\]\((?<bare>[^\s()]+)/dg],
  ['raw-image', /<img\s[^<>]*?\bsrc\s*=\s*["'](?<quoted>[^"'\n]+)["']/dgi],
  [
    'include',
    new RegExp(
      String.raw`[@\\](?:snippet|(?:dont|verb|html)?include)(?:lineno|doc)?${OPTIONS}[ \t]+${NAME}`,
      'dg',
    ),
  ],
  ['example', new RegExp(String.raw`[@\\]example${OPTIONS}[ \t]+${NAME}`, 'dg')],
  ['diagram', new RegExp(String.raw`[@\\](?:dot|msc|dia)file[ \t]+${NAME}`, 'dg')],
];
/** Matches escapes and code, in which Doxygen shows a command as text and does not run it. */
const LITERAL =
  /[@\\][@\\]|[@\\]code\b[^]*?[@\\]endcode|[@\\]verbatim\b[^]*?[@\\]endverbatim|(```|~~~)[^]*?\1|`[^`\n]*`/g;
const URL_SCHEME = /^[a-z][a-z\d+.-]+:|^\/\//i;

/** Finds the files that the doc comments in a text name, in order. URLs, and commands inside code, are skipped. */
export function findAttachments(text: string): Attachment[] {
  const found = PATTERNS.flatMap(([kind, pattern]) =>
    Array.from(text.matchAll(pattern), (match): Attachment => {
      const { quoted, bare } = match.indices?.groups ?? {};
      const [offset, end] = quoted ?? bare ?? [0, 0];
      return { kind, name: text.slice(offset, end), offset, command: text.slice(match.index, offset) };
    }),
  ).filter(({ name }) => !URL_SCHEME.test(name));
  if (found.length === 0) return found;
  const literals = Array.from(
    text.matchAll(LITERAL),
    ({ 0: literal, index }) => [index, index + literal.length] as const,
  );
  const isLiteral = ({ offset, command }: Attachment): boolean =>
    literals.some(([start, end]) => start <= offset - command.length && offset - command.length < end);
  return found.filter((attachment) => !isLiteral(attachment)).sort((a, b) => a.offset - b.offset);
}

/**
 * A unique file name for the `count`th example that is called `name`, since Doxygen tells examples apart only by base
 * name.
 */
export function numberedName(name: string, count: number): string {
  return `gmmdoc-copy-${count}-${name}`;
}

/** The name to show for an included file: its base name, without the prefix that `numberedName` adds. */
export function shownName(file: string): string {
  return file.replace(/^.*\//, '').replace(/^gmmdoc-copy-\d+-/, '');
}
