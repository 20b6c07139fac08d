import type { Link, SourcePosition } from './link';

/** A symbol's comment, or a page's text. It holds no HTML, except what an author wrote as HTML. */
export interface Doc {
  /** The first sentence, which lists show. `body` does not repeat it. */
  brief: Inline[];
  body: Block[];
}

export type Inline = string | Styled | LinkNode | UrlNode | Image | Formula | Anchor | LineBreak | InlineHtml;

export interface Styled {
  kind:
    | 'code'
    | 'strong'
    | 'emphasis'
    | 'strike'
    | 'underline'
    | 'inserted'
    | 'subscript'
    | 'superscript'
    | 'small'
    | 'citation'
    | 'keyboard';
  children: Inline[];
}

/** A link into the pages of this library, or of a dependency. */
export interface LinkNode extends Link {
  kind: 'link';
  children: Inline[];
}

/** A link to an address that an author wrote. */
export interface UrlNode {
  kind: 'url';
  url: string;
  children: Inline[];
}

export interface Image {
  kind: 'image';
  /** A file in the HTML folder, or a URL. */
  file: string;
  alt?: string;
  width?: string;
  height?: string;
}

export interface Formula {
  kind: 'formula';
  /** The LaTeX source, without `$` or `\[` around it. */
  latex: string;
  /** Whether the formula is displayed on a line of its own. */
  isDisplay?: boolean;
}

/** A place that links can lead to. */
export interface Anchor {
  kind: 'anchor';
  anchor: string;
}

export interface LineBreak {
  kind: 'break';
}

export interface InlineHtml {
  kind: 'html';
  html: string;
}

export type Block =
  | Paragraph
  | Heading
  | List
  | Definitions
  | Table
  | CodeBlock
  | Quote
  | Aside
  | ParameterList
  | Figure
  | Diagram
  | Details
  | Rule
  | BlockHtml;

export interface Paragraph {
  kind: 'paragraph';
  children: Inline[];
}

export interface Heading {
  kind: 'heading';
  /** The heading's level; 1 is the highest. Only the relative order of the levels within one text matters. */
  level: number;
  /** The heading's anchor. If the author gave none, the build makes one from the heading's words. */
  anchor?: string;
  children: Inline[];
}

export interface List {
  kind: 'list';
  /** The style of a numbered list. Absent for a bulleted one. */
  numbering?: '1' | 'a' | 'A' | 'i' | 'I';
  start?: number;
  items: ListItem[];
}

export interface ListItem {
  blocks: Block[];
  /** The state of the checkbox, for an item of a task list. */
  isChecked?: boolean;
  /** The item's number, if it is not one more than the previous item's. */
  value?: number;
}

export interface Definitions {
  kind: 'definitions';
  items: { term: Inline[]; blocks: Block[] }[];
}

export interface Table {
  kind: 'table';
  caption?: Inline[];
  rows: TableCell[][];
}

export interface TableCell {
  blocks: Block[];
  isHeader?: boolean;
  columnSpan?: number;
  rowSpan?: number;
  align?: 'left' | 'center' | 'right';
}

export interface CodeBlock {
  kind: 'codeBlock';
  text: string;
  /**
   * The code's language in lower case, as in a Markdown fence: `cpp`, `c`, `xml`. Absent for plain preformatted text.
   */
  language?: string;
  /** Extra words after the language in a Markdown fence, such as `skip`, or a DocBook listing's `role` attribute. */
  info?: string;
  /** The name of the file that the code is from. */
  title?: string;
  /** The number of the first line. Absent if the block shows no line numbers. */
  firstLine?: number;
  /** The names in `text` that are links, in order. */
  links?: CodeLink[];
  /** For an example that gmmdoc translated to C++: the C that it came from. */
  original?: string;
  /** Set for an example from the C docs that gmmdoc could not translate. */
  isUntranslated?: boolean;
  /** For an example with hidden lines, such as `// [setup]`: the full text, including those lines. */
  written?: string;
  /** Set if the author has excluded the example from the compile check. */
  isSkipped?: boolean;
  /** The position of the code's first line in the project's sources. */
  source?: SourcePosition;
}

/** A link within a code block. `start` and `end` are the offsets of the linked name in the block's text. */
export interface CodeLink extends Link {
  start: number;
  end: number;
}

export interface Quote {
  kind: 'quote';
  blocks: Block[];
}

/** A titled part of a text, such as a note or "Returns". */
export interface Aside {
  kind: 'aside';
  /**
   * The Doxygen command that made the aside, such as `note`, `warning`, `return`, `see` or `deprecated`. It is `par` if
   * the author gave the title.
   */
  role: string;
  /** The aside's title. Absent if `role` has a standard one, such as "Note". */
  title?: Inline[];
  /** For a note made with `@xrefitem`, such as a to-do: the name of the page that collects all such notes. */
  list?: string;
  blocks: Block[];
}

export interface ParameterList {
  kind: 'parameters';
  role: 'parameter' | 'templateParameter' | 'exception' | 'returnValue';
  items: { names: Inline[][]; direction?: string; blocks: Block[] }[];
}

export interface Figure {
  kind: 'figure';
  blocks: Block[];
  caption?: Inline[];
}

/** A diagram: its source text and, once it is drawn, its image. */
export interface Diagram {
  kind: 'diagram';
  language: 'dot' | 'msc' | 'plantuml' | 'mermaid' | 'dia';
  text: string;
  /** The rendered image in the HTML folder. Absent if the diagram could not be drawn. */
  image?: Image;
  /** The parts of the picture that are links. `shape` and `coords` are those of HTML's image maps. */
  areas?: { shape: string; coords: string; title: string; url?: string; link?: Link }[];
  /** The targets of the `\ref NAME` links in `text`, by name, where Doxygen has resolved them. */
  references?: Record<string, Link>;
  caption?: Inline[];
}

/** Content that is collapsed until the reader opens it. */
export interface Details {
  kind: 'details';
  summary: Inline[];
  blocks: Block[];
}

export interface Rule {
  kind: 'rule';
}

export interface BlockHtml {
  kind: 'htmlBlock';
  html: string;
}
