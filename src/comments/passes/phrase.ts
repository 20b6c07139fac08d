import { remembering } from '../../base/remember';
import { useOf, type ParameterUse, type Topic } from '../subject';
import { text, type Inline } from '../tree';

/**
 * Rules about wording see a paragraph as a string in which each node other than text is one token: a
 * character for its role, then one for its place in `atoms`. A pattern names a token as `<role>`.
 */
const ROLES = [
  ...['null', 'true', 'false', 'parameter', 'instance', 'result', 'absent', 'length', 'data', 'destroy'],
  ...['error', 'errorCode', 'errorType', 'release', 'retain', 'cList', 'number', 'other'],
] as const;
export type Role = (typeof ROLES)[number];

// Control characters come first: patterns are compiled anew, and run slower, for a string beyond Latin-1.
const FIRST_ROLE = 0x0e;
const [FIRST_INDEX, LATIN_INDEXES, FIRST_WIDE_INDEX] = [0x80, 32, 0xe000];
export const MOST_ATOMS = 0xf8ff - FIRST_WIDE_INDEX;
const ROLE = '[\\x0e-\\x1f]';
const INDEX = '[\\x80-\\x9f\\ue000-\\uf8ff]';
const TOKEN = new RegExp(ROLE + INDEX, 'g');
const LIKE_TOKENS = new RegExp(`(?:${ROLE}|${INDEX})+`, 'g');

/** A tag for patterns over phrases. `<any>` is any token, and `<a|b>` a token of either role. */
export function pattern(flags = ''): (source: TemplateStringsArray, ...parts: string[]) => RegExp {
  const roleOf = (name: string): string => String.fromCharCode(FIRST_ROLE + ROLES.indexOf(name as Role));
  return (source, ...parts) =>
    new RegExp(
      String.raw(source, ...parts).replace(/(?<!\(\?)<([a-zA-Z|]+)>/g, (_, names: string) =>
        names === 'any' ? `(?:${ROLE}${INDEX})` : `(?:[${names.split('|').map(roleOf).join('')}]${INDEX})`,
      ),
      flags,
    );
}

const RELEASE = /(?:_|^)(?:free|unref|strfreev|free_(?!to_|and_|space|size)[a-z]+)(?:\(\))?$/;

function roleOf(node: Inline, topic: Topic): Role {
  if (node.kind === 'parameter') return useOf(topic.subject, node.name)?.kind ?? 'other';
  if (node.kind === 'code') {
    if (/_(?:free|unref|ref)(?:_full)?\b(?! ?\(\)$)/.test(node.text) && node.text.includes('('))
      return 'release';
    if (node.text === '-1' || node.text === '0') return 'number';
    return node.text === 'nullptr'
      ? 'null'
      : node.text === 'true' || node.text === 'false'
        ? node.text
        : 'other';
  }
  if (node.kind !== 'name' && node.kind !== 'reference') return 'other';
  if (node.kind === 'reference' && node.text.endsWith('_destroy()')) return 'release';
  return roleOfName(node.kind === 'name' ? node.cName : node.text);
}

const roleOfName = remembering((cName: string): Role => {
  if (RELEASE.test(cName)) return 'release';
  if (/_ref(?:_sink)?\(\)$/.test(cName)) return 'retain';
  if (/^[A-Z_]+_ERROR_[A-Z\d_]+$/.test(cName)) return 'errorCode';
  if (/^[A-Z]\w*(?:Error|_ERROR)$/.test(cName)) return 'errorType';
  return /^G(?:S?List|PtrArray|Array|Strv)$/.test(cName) ? 'cList' : 'other';
});

export class Phrase {
  private readonly atoms: Inline[] = [];

  constructor(readonly topic: Topic) {}

  token(node: Inline): string {
    const role = ROLES.indexOf(roleOf(node, this.topic));
    const index = this.atoms.push(node) - 1;
    return String.fromCharCode(
      FIRST_ROLE + role,
      index + (index < LATIN_INDEXES ? FIRST_INDEX : FIRST_WIDE_INDEX),
    );
  }

  atom(token: string): Inline | undefined {
    const code = token.charCodeAt(1);
    return this.atoms[code - (code < FIRST_WIDE_INDEX ? FIRST_INDEX : FIRST_WIDE_INDEX)];
  }

  use(token: string): ParameterUse | undefined {
    const node = this.atom(token);
    return node?.kind === 'parameter' ? useOf(this.topic.subject, node.name) : undefined;
  }

  encode(run: readonly Inline[]): string {
    let encoded = '';
    for (const node of run) {
      if (node.kind === 'reference' && node.otherwise === 'text' && !node.label && !RELEASE.test(node.text))
        encoded += node.text === 'GError' ? this.token(node) : node.text;
      else if (node.kind !== 'text') encoded += this.token(node);
      else if (node.text.search(LIKE_TOKENS) < 0) encoded += node.text;
      else encoded += node.text.replace(LIKE_TOKENS, (own) => this.token(text(own)));
    }
    return encoded.replace(/[\t\n][ \t\n]*| [ \t\n]+/g, ' ').trim();
  }

  decode(encoded: string): Inline[] {
    const run: Inline[] = [];
    let from = 0;
    for (; TOKEN.test(encoded); from = TOKEN.lastIndex) {
      const start = TOKEN.lastIndex - 2;
      if (start > from) run.push(text(encoded.slice(from, start)));
      run.push(this.atom(encoded.slice(start, start + 2)) ?? text(''));
    }
    if (from < encoded.length) run.push(text(encoded.slice(from)));
    return run;
  }
}

export interface SentencePass {
  /** A quick test for what the pass is about, so that most text never meets its long patterns. */
  readonly concerns: RegExp;
  /** Takes one sentence without its closing full stop. Gives `''` to drop it. */
  readonly rewrite: (sentence: string, phrase: Phrase) => string;
}

export function sentencePass(concerns: RegExp, rewrite: SentencePass['rewrite']): SentencePass {
  return { concerns, rewrite };
}

export function capitalize(sentence: string): string {
  if (!/^\(?[a-z][a-z'’-]*(?:[ ,.:;]|$)/.test(sentence)) return sentence;
  const end = sentence[0] === '(' ? 2 : 1;
  return sentence.slice(0, end).toUpperCase() + sentence.slice(end);
}

/** `a` or `an`, in the case of `article`, for what follows. */
export function articleFor(article: string, next: string, phrase: Phrase): string {
  const node = phrase.atom(next);
  const word = node && 'text' in node ? node.text : next;
  return article.charAt(0) + (/^(?!UTF|UR[IL]|uni|use)[aeiouAEIOU]/.test(word) ? 'n' : '');
}
