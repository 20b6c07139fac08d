import type { ParameterUse, Value } from '../../binding/analysis/facts';
import type { Topic } from '../subject';
import type { Fact, Spot } from './rule';

// Conditions that decide whether a wording rule fires. Each `Fact` is a yes-or-no test of a `Spot`: the place where the
// rule's pattern matched in a doc text, together with the declaration that the text documents.

export const always: Fact = () => true;
export const not =
  (fact: Fact): Fact =>
  (spot) =>
    !fact(spot);
export const all =
  (...facts: Fact[]): Fact =>
  (spot) =>
    facts.every((fact) => fact(spot));
export const either =
  (...facts: Fact[]): Fact =>
  (spot) =>
    facts.some((fact) => fact(spot));

export const inResult: Fact = ({ topic }) => topic.part === 'result';
export const inParameter: Fact = ({ topic }) => topic.part === 'parameter';
export const inDescription: Fact = ({ topic }) => topic.part === 'description';
export const ofProperty: Fact = ({ topic }) => topic.subject.kind === 'property';
/** The text describes a class or an enum, so a sentence may be about any method. */
export const ofType: Fact = ({ topic }) => topic.subject.kind === 'type';
/** The sentence is the first of its text. It says what the member or value is, so most rules never drop it. */
export const isFirst: Fact = ({ previous }) => previous === undefined;
export const throws: Fact = ({ topic }) => topic.subject.throws;

export function sentenceAt({ before, found, after }: Spot): string {
  return before + found + after;
}

export type PresentParameter = Extract<ParameterUse, { kind: 'parameter' }>;

export function parametersOf({ subject }: Topic): PresentParameter[] {
  return [...subject.parameters.values()].filter((use) => use.kind === 'parameter');
}

/** For each C parameter that `words` name, what it is in C++: a parameter, the instance, absent and so on. */
export function usesIn(words: string, { phrase }: Spot): ParameterUse[] {
  return phrase.tokensIn(words).flatMap((token) => phrase.use(token) ?? []);
}

/** Whether the value is a string or a container, of which the C++ caller has its own copy. */
export function isCopy(value: Value | undefined): boolean {
  return value?.form === 'string' || value?.form === 'container';
}

/** A C++ type manages the memory of at least one value of the declaration, and no value is a pointer to C data. */
export const allIsManaged: Fact = ({ topic }) => {
  const values = [topic.value, ...parametersOf(topic).map(({ value }) => value)];
  return values.every((value) => value?.form !== 'c-pointer') && values.some(isManaged);
};

/** Whether the value has memory to free, and its C++ type frees it. */
export function isManaged(value: Value | undefined): boolean {
  return value !== undefined && value.isOwner && !/^(void|bool|number|slot)$/.test(value.form);
}
