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

const FIRST_ROLE = 0xe000;
const FIRST_INDEX = 0xe100;
export const MOST_ATOMS = 0xf8ff - FIRST_INDEX;
const INDEX = '[\\ue100-\\uf8ff]';
const TOKEN = /[\ue000-\ue0ff][\ue100-\uf8ff]/g;

/** A tag for patterns over phrases. `<any>` is any token, and `<a|b>` a token of either role. */
export function pattern(flags = ''): (source: TemplateStringsArray, ...parts: string[]) => RegExp {
  const roleOf = (name: string): string => String.fromCharCode(FIRST_ROLE + ROLES.indexOf(name as Role));
  return (source, ...parts) =>
    new RegExp(
      String.raw(source, ...parts).replace(/(?<!\(\?)<([a-zA-Z|]+)>/g, (_, names: string) =>
        names === 'any'
          ? `(?:[\\ue000-\\ue0ff]${INDEX})`
          : `(?:[${names.split('|').map(roleOf).join('')}]${INDEX})`,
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
  const cName = node.kind === 'name' ? node.cName : node.text;
  if (RELEASE.test(cName) || (node.kind === 'reference' && cName.endsWith('_destroy()'))) return 'release';
  if (/_ref(?:_sink)?\(\)$/.test(cName)) return 'retain';
  if (/^[A-Z_]+_ERROR_[A-Z\d_]+$/.test(cName)) return 'errorCode';
  if (/^[A-Z]\w*(?:Error|_ERROR)$/.test(cName)) return 'errorType';
  return /^G(?:S?List|PtrArray|Array|Strv)$/.test(cName) ? 'cList' : 'other';
}

export class Phrase {
  private readonly atoms: Inline[] = [];

  constructor(readonly topic: Topic) {}

  token(node: Inline): string {
    const role = ROLES.indexOf(roleOf(node, this.topic));
    return String.fromCharCode(FIRST_ROLE + role, FIRST_INDEX + this.atoms.push(node) - 1);
  }

  atom(token: string): Inline | undefined {
    return this.atoms[token.charCodeAt(1) - FIRST_INDEX];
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
      else encoded += node.text.replace(/[\ue000-\uf8ff]+/g, (own) => this.token(text(own)));
    }
    return encoded.replace(/[ \t\n]+/g, ' ').trim();
  }

  decode(encoded: string): Inline[] {
    const run: Inline[] = [];
    let from = 0;
    for (const { 0: token, index } of encoded.matchAll(TOKEN)) {
      if (index > from) run.push(text(encoded.slice(from, index)));
      run.push(this.atom(token) ?? text(''));
      from = index + token.length;
    }
    return from < encoded.length ? [...run, text(encoded.slice(from))] : run;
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
  return sentence.replace(
    /^(\(?)([a-z])(?=[a-z'’-]*(?:[ ,.:;]|$))/,
    (_, open: string, first: string) => open + first.toUpperCase(),
  );
}

/** `a` or `an`, in the case of `article`, for what follows. */
export function articleFor(article: string, next: string, phrase: Phrase): string {
  const node = phrase.atom(next);
  const word = node && 'text' in node ? node.text : next;
  return article.charAt(0) + (/^(?!UTF|UR[IL]|uni|use)[aeiouAEIOU]/.test(word) ? 'n' : '');
}
