import { useOf, type Subject } from '../subject';
import { code, text, type Inline } from '../tree';
import { roleOf, ROLES, type Role } from './roles';

// The first character of a token (see `Phrase`), one for each role. These and the first 32 indexes are Latin-1 control
// characters, because patterns are compiled anew, and run slower, for a string beyond Latin-1.
const ROLE_MARKS = '\x01\x02\x03\x04\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f';
const [FIRST_INDEX, LATIN_INDEXES, FIRST_WIDE_INDEX] = [0x80, 32, 0xe000];
const INDEX = '[\\x80-\\x9f\\ue000-\\uf8ff]';
/** Half of the indexes are reserved for the nodes that rules add. */
const MOST_NODES = (0xf8ff - FIRST_WIDE_INDEX) / 2;

/** The first character of each token with `role`. */
export function roleMark(role: Role): string {
  return ROLE_MARKS.charAt(ROLES.indexOf(role));
}

/** The source of a pattern for one token with `role`, or with any. */
export function tokenPattern(role?: Role): string {
  return `[${role ? roleMark(role) : ROLE_MARKS}]${INDEX}`;
}

const TOKEN = new RegExp(tokenPattern(), 'g');
/** `encode` turns "non NULL" into "non-NULL", the only spelling that the rules' patterns match. */
const [UNHYPHENATED, HYPHENATED] = [` non ${roleMark('null')}`, ` non-${roleMark('null')}`];
const LIKE_TOKENS = new RegExp(`(?:[${ROLE_MARKS}]|${INDEX})+`, 'g');

/**
 * Encodes a paragraph as a string, so that the wording rules can search it with regular expressions. Each node other
 * than text becomes a token of two characters: one for its role (its category, such as `null` or `function`), then one
 * for its place in `nodes`.
 */
export class Phrase {
  private readonly nodes: Inline[] = [];

  /** `subject` is the documented declaration. Without it, every parameter gets the role `other`. */
  constructor(private readonly subject?: Subject) {}

  /** Whether the run is short enough for each of its nodes to get a token index. */
  static canHold(run: readonly Inline[]): boolean {
    return run.reduce((sum, node) => sum + (node.kind === 'text' ? node.text.length / 2 : 1), 0) < MOST_NODES;
  }

  token(node: Inline, role = roleOf(node, this.subject)): string {
    const index = this.nodes.push(node) - 1;
    const offset = index < LATIN_INDEXES ? FIRST_INDEX : FIRST_WIDE_INDEX;
    return roleMark(role) + String.fromCharCode(index + offset);
  }

  code(words: string): string {
    return this.token(code(words));
  }

  /** Makes a token for a C++ name that Doxygen is to link. */
  name(cppName: string): string {
    return this.token({ kind: 'name', text: cppName, cName: '' }, 'function');
  }

  /** The node of the token with which `words` begin, if they do. */
  node(words: string): Inline | undefined {
    if (words === '' || !ROLE_MARKS.includes(words.charAt(0))) return undefined;
    const index = words.charCodeAt(1);
    return this.nodes[index - (index < FIRST_WIDE_INDEX ? FIRST_INDEX : FIRST_WIDE_INDEX)];
  }

  role(token: string): Role | undefined {
    return token === '' ? undefined : ROLES[ROLE_MARKS.indexOf(token.charAt(0))];
  }

  use(token: string): ReturnType<typeof useOf> {
    const node = this.node(token);
    return node?.kind === 'parameter' && this.subject ? useOf(this.subject, node.name) : undefined;
  }

  tokensIn(words: string): string[] {
    return words.match(TOKEN) ?? [];
  }

  encode(run: readonly Inline[]): string {
    let encoded = '';
    for (const node of run) {
      if (node.kind === 'text') encoded += node.text.replace(LIKE_TOKENS, (own) => this.token(text(own)));
      else {
        const role = roleOf(node, this.subject);
        const isPlainWord = node.kind === 'reference' && node.otherwise === 'text' && !node.label;
        encoded += isPlainWord && role === 'other' ? node.text : this.token(node, role);
      }
    }
    const line = encoded.replace(/[\t\n][ \t\n]*| [ \t\n]+/g, ' ').trim();
    return line.includes(UNHYPHENATED) ? line.replaceAll(UNHYPHENATED, HYPHENATED) : line;
  }

  decode(encoded: string): Inline[] {
    const run: Inline[] = [];
    let from = 0;
    for (; TOKEN.test(encoded); from = TOKEN.lastIndex) {
      const start = TOKEN.lastIndex - 2;
      if (start > from) run.push(text(encoded.slice(from, start)));
      run.push(this.node(encoded.slice(start, start + 2)) ?? text(''));
    }
    if (from < encoded.length) run.push(text(encoded.slice(from)));
    return run;
  }
}
