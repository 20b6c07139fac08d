import { once } from '../../../base/remember';
import type { Topic } from '../subject';
import { plainText } from '../tree';
import { cuesOf } from './cues';
import { leavesWholeSentence } from './cuts';
import { groupsOf, pattern } from './parts';
import type { Phrase } from './phrase';
import type { Effect, Previous, Rule, Spot, Table, Words } from './rule';
import { articleFor } from './sentences';

/**
 * For each kind of drop, extends a rule's pattern to the punctuation and conjunctions that are dropped with the
 * match.
 */
const DROPPED_WITH: Readonly<Record<NonNullable<Effect['drops']>, (find: string) => string>> = {
  sentence: (find) => `^(?:${find})`,
  clause: (find) => `(?: ?\\((?:or )?|{joint})(?:${find}){clauseEnd}`,
  insertion: (find) => `(?:, | ?\\()(?:${find})(?:[,)]|$)`,
};

/** A table of rules, whose patterns are compiled on first use. */
export interface Compiled {
  concerns(words: string, topic: Topic): boolean;
  rules(): readonly CompiledRule[];
}

interface CompiledRule {
  readonly rule: Rule;
  readonly cues: readonly string[];
  readonly needs: (() => RegExp) | undefined;
  readonly find: () => RegExp;
}

export function compile({ appliesTo, concerns, parts, rules }: Table): Compiled {
  const wholePattern = ({ find, effect: { drops } }: Rule): string =>
    drops ? DROPPED_WITH[drops](find) : find;
  const isAbout = pattern(concerns, parts);
  return {
    concerns: (words, topic) => (appliesTo?.(topic) ?? true) && isAbout().test(words),
    rules: once(() =>
      rules.map((rule) => ({
        rule,
        cues: rule.cues ?? cuesOf(rule.find),
        needs: rule.needs === undefined ? undefined : pattern(rule.needs, parts),
        find: pattern(wholePattern(rule), parts, 'g'),
      })),
    ),
  };
}

export interface Surroundings {
  readonly topic: Topic;
  readonly phrase: Phrase;
  readonly previous: Previous | undefined;
}

/** One rule that fired. */
export interface Step {
  readonly rule: Rule;
  /** The whole sentence afterwards. */
  readonly words: string;
  readonly adds: string | undefined;
}

/**
 * Runs the rules in their order on one sentence, which comes without its full stop. Only the `likely` tables are tried,
 * until a rule fires. After that all tables are tried, since the change may make any of them apply.
 */
export function applyRules(
  sentence: string,
  tables: readonly Compiled[],
  likely: readonly Compiled[],
  around: Surroundings,
): Step[] {
  const steps: Step[] = [];
  let words = sentence;
  let lowerCase = words.toLowerCase();
  for (const table of tables) {
    if ((steps.length === 0 && !likely.includes(table)) || !table.concerns(words, around.topic)) continue;
    for (const { rule, cues, needs, find } of table.rules()) {
      if (!containsAny(lowerCase, cues) || needs?.().test(words) === false) continue;
      for (let from = 0, match; words !== '' && (match = matchFrom(find(), words, from));) {
        const spot = spotOf(match, around);
        const proposed = rule.fact(spot) ? changeAt(spot, rule.effect) : undefined;
        const change =
          proposed && leavesWholeSentence(spot, proposed.before + proposed.after) ? proposed : undefined;
        if (change) {
          words = join(change.before, change.after, around.phrase);
          lowerCase = words.toLowerCase();
          steps.push({ rule, words, adds: rule.adds && fill(rule.adds, spot) });
        }
        // A rule is not applied again to text that it wrote.
        from = change && spot.found !== '' ? words.length - spot.after.length : match.index + 1;
      }
    }
  }
  return steps;
}

function containsAny(words: string, cues: readonly string[]): boolean {
  for (const cue of cues) if (words.includes(cue)) return true;
  return false;
}

export function spotOf(match: RegExpExecArray, { topic, phrase, previous }: Surroundings): Spot {
  const { 0: found, index, input } = match;
  const before = input.slice(0, index);
  return {
    topic,
    phrase,
    previous,
    before,
    found,
    after: input.slice(index + found.length),
    groups: groupsOf(match),
  };
}

function matchFrom(find: RegExp, words: string, from: number): RegExpExecArray | null {
  find.lastIndex = Math.max(from, 0);
  return find.exec(words);
}

function fill(words: Words, spot: Spot): string {
  if (typeof words !== 'string') return words(spot);
  return words.replace(/\{(\w+)\}/g, (_, group: string) => spot.groups[group] ?? '');
}

/** The sentence after a rule's change, in two halves that meet where the change starts. */
function changeAt(spot: Spot, effect: Effect): { before: string; after: string } {
  const { before, found, after } = spot;
  switch (effect.drops) {
    case 'sentence':
      return { before: '', after: '' };
    case 'clause':
      return { before, after: /^ ?\(/.test(found) ? after.replace(/^\)/, '') : after };
    case 'insertion':
      return { before, after };
    default:
      return { before, after: fill(effect.says, spot) + after };
  }
}

/** Joins the two halves. An article is made to agree with its new noun, and no comma is left at either end. */
function join(before: string, after: string, phrase: Phrase): string {
  const node = phrase.node(after);
  const next = node ? plainText([node]) : after;
  const agreed = before.replace(/\b[Aa]n?(?= $)/, (article) => articleFor(article, next));
  return (agreed + after).replace(/^[ ,;]+|(?<![ ,;])[ ,;]+$/g, '');
}
