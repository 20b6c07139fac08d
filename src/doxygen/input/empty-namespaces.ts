import { depthChange, type Edit, type Piece } from './outline';

const OPENS_NAMESPACE = /^(?:inline )?namespace ([\w: ]+?) ?\{$/;
const FORWARD_DECLARATION =
  /^(?:(?:template ?<.*> ?)?(?:enum )?(?:class|struct|union|enum)(?: [A-Z][A-Z\d_]+)* \w+(?: ?: ?[\w ]+)? ?)?;$/;
const NAMESPACE_COMMAND = /[@\\]namespace\s+([\w:]+)/g;
/**
 * Matches a comment that defines a group, a page or the file's own docs, and so does not document the namespace that
 * follows it.
 */
const STANDS_ALONE = /[@\\](?:(?:(?:def|addto|weak)group|(?:main)?page|file)\b|[{}])/;

interface Block {
  readonly name: string;
  readonly header: string;
  readonly pieces: Piece[];
}

export interface EmptyNamespaces {
  readonly names: readonly string[];
  /** The edits that remove the namespaces, by header. Line numbers do not change. */
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
}

/**
 * Finds the namespaces that the headers open only to forward-declare classes. They are removed, since Doxygen would
 * give each a page that is blank or lists another library's contents.
 */
export function findEmptyNamespaces(
  outlines: ReadonlyMap<string, readonly Piece[]>,
  texts: ReadonlyMap<string, string>,
): EmptyNamespaces {
  const filled = new Set<string>();
  const fill = (name: string): void => {
    if (filled.has(name)) return;
    name.split('::').forEach((_, index, parts) => filled.add(parts.slice(0, index + 1).join('::')));
  };
  for (const text of texts.values()) {
    for (const [, name = ''] of text.matchAll(NAMESPACE_COMMAND)) fill(name);
  }
  const blocks = [...outlines].flatMap(([header, pieces]) => blocksIn(header, pieces, fill));
  const empty = blocks.filter(({ name }) => !filled.has(name));
  const edits = new Map<string, Edit[]>();
  for (const { header, pieces } of empty) {
    const text = texts.get(header) ?? '';
    const blanks = pieces.map(({ start, end }) => ({
      start,
      end,
      text: text.slice(start, end).replace(/./g, ' '),
    }));
    edits.set(header, [...(edits.get(header) ?? []), ...blanks]);
  }
  return { names: [...new Set(empty.map(({ name }) => name))].sort(), edits };
}

function blocksIn(header: string, pieces: readonly Piece[], fill: (name: string) => void): Block[] {
  const blocks: Block[] = [];
  /** The stack of open braces: a namespace's block, or `undefined` for any other brace. */
  const open: (Block | undefined)[] = [];
  pieces.forEach((piece, index) => {
    const { kind, text } = piece;
    const outer = open.findLast((block) => block !== undefined);
    const name = kind === 'code' ? OPENS_NAMESPACE.exec(text)?.[1]?.replaceAll(' ', '') : undefined;
    if (name !== undefined) {
      const block = { name: outer ? `${outer.name}::${name}` : name, header, pieces: [piece] };
      const before = pieces[index - 1];
      if (before?.kind === 'doc' && !STANDS_ALONE.test(before.text)) fill(block.name);
      blocks.push(block);
      open.push(block);
    } else if (kind !== 'directive') {
      if (outer && (text === '}' || FORWARD_DECLARATION.test(text))) outer.pieces.push(piece);
      else if (outer) fill(outer.name);
      if (depthChange(piece) > 0) open.push(undefined);
      if (depthChange(piece) < 0) open.pop();
    }
  });
  return blocks;
}
