import { remembering } from '../../../base/remember';
import { tokenPattern } from './phrase';
import { ROLES } from './roles';

/** Named pieces of patterns. `{name}` stands for one, and `{group:name}` also captures it. */
export type Parts = Readonly<Record<string, string>>;

const COMMON: Parts = {
  ...Object.fromEntries(ROLES.map((role) => [role, tokenPattern(role)])),
  token: tokenPattern(),
  word: "[\\w'’+-]+",
  thing: '{word}|{token}',
  a: '\\ban?',
  the: '\\b(?:the|this|an?)',
  aside: '\\([^()]*\\)',
  /** Matches up to the next comma or semicolon that is not in parentheses. */
  restOfClause: '(?:[^,;()]|{aside})*',
  restOfStatement: '(?:[^;()]|{aside})*',
  joint: '[,;]? (?:or else|or|and|else|otherwise),? |[,;] ',
  clauseEnd: '(?=$|[,;)]| \\(| or )',
  /** What may stand before the words that matter at the start of a sentence. */
  opening: '^(?:note that |however, |also, |for example,? |optionally, )?',
  /** Matches what joins a condition to its consequence, such as ", then " in "If it is damp, then it waits". */
  then: '(?:,? then |, | (?=(?:it|the|this|an?|no) |{token}))(?!or |and )',
  named: '{parameter}|{instance}|{absent}|{result}|{length}|{error}',
  argument: '(?:the )?{it:named}(?: argument| parameter)?',
  is: 'is|are|was|gets|(?:will|may|can|would|must)(?: also)? be|has been',
  call: '(?:this|the) (?:function|method|call|operation)',
};

const PART = /\{(?:([a-z]+):)?([a-z][A-Za-z]*)\}/g;

function expand(source: string, parts: Parts): string {
  return source.replace(PART, (_, group: string | undefined, name: string) => {
    const part = parts[name] ?? COMMON[name];
    if (part === undefined) throw new Error(`no part of a pattern is named ${name}`);
    return `(?${group ? `<${group}>` : ':'}${expand(part, parts)})`;
  });
}

/** Appends a number to each group's name, since no two groups may share a name. `groupsOf` takes it off again. */
function numbered(source: string): string {
  let count = 0;
  return source.replace(/\(\?<([a-z]+)>/g, (_, name: string) => `(?<${name}_${count++}>`);
}

/**
 * Makes a case-insensitive pattern from `source`, with each `{name}` expanded. It is compiled on first use. It runs on
 * sentences that `Phrase` has encoded, in which each piece of markup is a two-character token.
 */
export function pattern(source: string, parts: Parts = {}, flags = ''): () => RegExp {
  let compiled: RegExp | undefined;
  return () => (compiled ??= new RegExp(numbered(expand(source, parts)), `i${flags}`));
}

const nameOfGroup = remembering((key: string) => key.slice(0, key.indexOf('_')));

/** What each named group found. */
export function groupsOf(match: RegExpExecArray | null): Record<string, string | undefined> {
  const groups: Record<string, string | undefined> = {};
  const numberedGroups = match?.groups;
  for (const key in numberedGroups) groups[nameOfGroup(key)] ??= numberedGroups[key];
  return groups;
}
