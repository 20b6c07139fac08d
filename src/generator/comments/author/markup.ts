import { printInlines, HARD_SPACE } from '../print/inlines';
import { code, text, type Inline } from '../tree';

const LITERAL = String.raw`nullptr|NULL|true|TRUE|false|FALSE`;
/**
 * Matches the markup that becomes a node: a parameter (`@a tray`), a literal (`nullptr`), a name (`Tray::load()`) or a
 * code span. The rules that correct a comment's wording see all other markup as plain text.
 */
const MARKED_WORD = new RegExp(
  [
    String.raw`[@\\][ap]\s+(?<parameter>\w+)`,
    String.raw`(?:<tt>|\x60)(?<inCode>${LITERAL}|0|-1)(?:</tt>|\x60)`,
    String.raw`(?:[@\\]c\s+|%|\b(?=n|[A-Z]))(?<literal>${LITERAL})\b`,
    String.raw`(?<![\w:])%?(?<name>(?:\w+::)*\w+\(\)|(?:\w+::)+\w+|GError\b)`,
    String.raw`<tt>[^]*?</tt>|\x60[^\x60]*\x60`,
  ].join('|'),
  'g',
);

/**
 * Parses a paragraph of hand-written Doxygen text into nodes, so that the wording rules in `../rules` can correct it.
 * Each node that the rules keep is printed with its original markup.
 */
export class AuthorMarkup {
  readonly run: Inline[] = [];
  private readonly sources = new Map<Inline, string>();

  constructor(words: string) {
    let from = 0;
    for (const { 0: source, groups = {}, index } of words.matchAll(MARKED_WORD)) {
      const node = nodeOf(source, groups);
      this.sources.set(node, source.replace(/\s+/g, HARD_SPACE));
      this.run.push(text(words.slice(from, index)), node);
      from = index + source.length;
    }
    this.run.push(text(words.slice(from)));
  }

  /** Turns `run`, this paragraph as the rules rewrote it, back into Doxygen text. */
  print(run: readonly Inline[]): string {
    return run
      .map((node) => this.sources.get(node) ?? (node.kind === 'text' ? node.text : printInlines([node])))
      .join('');
  }
}

function nodeOf(
  source: string,
  { parameter, inCode, literal, name }: Record<string, string | undefined>,
): Inline {
  if (parameter) return { kind: 'parameter', name: parameter };
  if (name) return { kind: 'name', text: name, cName: name };
  const word = inCode ?? literal;
  return code(word === 'NULL' ? 'nullptr' : (word?.toLowerCase() ?? source.replace(/<\/?tt>|`/g, '')));
}
