import type { Location } from '../../../base/diagnostics';
import { spotOf } from '../rules/apply';
import { pattern } from '../rules/parts';
import type { Passage } from '../rules/rewrite';
import type { Previous } from '../rules/rule';
import { LONGEST_SENTENCE, splitSentences } from '../rules/sentences';
import type { Setting } from '../subject';
import { plainText } from '../tree';
import type { Check } from './check';
import { cContainer } from './checks/c-container';
import { cError } from './checks/c-error';
import { failureValue } from './checks/failure-value';
import { looseStart } from './checks/loose-start';
import { memoryAdvice } from './checks/memory-advice';
import { missingParameter } from './checks/missing-parameter';
import { nullPointer } from './checks/null-pointer';
import { unknownParameter } from './checks/unknown-parameter';
import { voidResult } from './checks/void-result';
import { fieldOf, overrideFor } from './override';

// A doubt is a sentence of a finished comment that still seems to contradict its C++ declaration. This file finds and
// reports doubts. A maintainer settles one in the C docs' text with an override: an entry in an XML file that replaces
// that text.

/** The checks, by the harm of what they find: a crash first, then a missed exception, then mere confusion. */
export const CHECKS: readonly Check[] = [
  memoryAdvice,
  nullPointer,
  failureValue,
  cError,
  voidResult,
  missingParameter,
  cContainer,
  looseStart,
  unknownParameter,
];

const COMPILED = CHECKS.map((check) => ({ check, find: pattern(check.find, check.parts, 'g') }));
/** A quick test, so that most text skips the checks. */
const CONCERNS = pattern(
  '(?!{parameter}|{true}|{signal}|{property}){token}|free|unref|floating|return|terminated|interned|error|fail|^(?:o[tr]|and|but|i[fn]|how)',
);

export interface Doubt {
  readonly check: Pick<Check, 'name' | 'reason'>;
  /** The doubted sentence of the finished comment, without markup. */
  readonly sentence: string;
  /** The name of the documented declaration in the C docs. */
  readonly cName: string;
  readonly at: Location;
  /**
   * An entry for the override file, holding the doubted C text. Empty for an author's comment, which is edited in
   * place.
   */
  override(): string;
  readonly isAuthors: boolean;
}

/** Finds the doubts in `passages`: at most one from each check for each text. Overrides are not checked. */
export function doubtsIn(passages: readonly Passage[]): Doubt[] {
  return passages.filter(mayBeDoubted).flatMap((passage) => {
    const { source, topic } = passage;
    const found = [...sentencesDoubted(passage)];
    const { cName } = topic.subject;
    if (found.length === 0) return [];
    const isAuthors = source.origin === 'author';
    const field = isAuthors ? undefined : fieldOf(source, topic.setting.api.doc(cName));
    if (!isAuthors && !field) return [];
    const override = (): string => (field ? overrideFor(cName, field, source.text) : '');
    return found.map(([check, sentence]) => ({ check, sentence, cName, at: source.at, override, isAuthors }));
  });
}

function mayBeDoubted({ topic, paragraphs }: Passage): boolean {
  return !topic.isOverride && paragraphs.some(({ encoded }) => CONCERNS().test(encoded));
}

function sentencesDoubted({ topic, paragraphs }: Passage): Map<Check, string> {
  const doubted = new Map<Check, string>();
  let previous: Previous | undefined = topic.continuesText
    ? { words: '', rules: [], isDropped: false }
    : undefined;
  for (const { phrase, encoded } of paragraphs) {
    for (const words of CONCERNS().test(encoded) ? splitSentences(encoded) : []) {
      for (const { check, find } of words.length > LONGEST_SENTENCE ? [] : COMPILED) {
        if (doubted.has(check) || check.appliesTo?.(topic) === false || words.search(find()) < 0) continue;
        const spots = Array.from(words.matchAll(find()), (match) =>
          spotOf(match, { topic, phrase, previous }),
        );
        if (spots.some((spot) => check.fact?.(spot) ?? true))
          doubted.set(check, plainText(phrase.decode(words)));
      }
      previous = { words, rules: [], isDropped: false };
    }
    if (encoded !== '') previous = { words: '', rules: [], isDropped: false };
  }
  return doubted;
}

export function describeDoubt({ cName, check }: Doubt): string {
  return `the comment ${cName ? `on ${cName}` : 'here'} ${check.reason}`;
}

/** Reports each doubt as a note. Overloads share their texts, and `Diagnostics` drops the repeated reports. */
export function reportDoubts(find: () => readonly Doubt[], { diagnostics }: Setting): void {
  if (diagnostics.severities['doubtful-comment'] === 'off') return;
  for (const doubt of find()) {
    const remedy = doubt.isAuthors ? 'Reword it here.' : '`gmmdoc doubts` gives an override to start from.';
    const hint = `It says "${doubt.sentence}" ${remedy}`;
    diagnostics.report('doubtful-comment', doubt.at, describeDoubt(doubt), hint);
  }
}
