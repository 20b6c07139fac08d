import type { None, ParameterUse, Value } from '../../binding/analysis/facts';
import { parametersOf, sentenceAt, usesIn } from './facts';
import { valueOfMember } from './other-member';
import { groupsOf, pattern } from './parts';
import type { Fact, Spot } from './rule';

// Works out which parameter, result or property a NULL in a sentence of the C docs refers to. A `Spot` is the place in
// the sentence where a wording rule's pattern matched.

function isPointer(use: ParameterUse): boolean {
  if (use.kind === 'parameter' && use.value.form === 'slot') return true;
  return 'inC' in use && /\*$|^$|pointer$|Func|Callback|Notify|Strv/.test(use.inC.type);
}

/**
 * The parameter that a pattern's group `it` names. Without that group, the only parameter that the sentence can mean.
 */
export function parameterAt(spot: Spot): ParameterUse | undefined {
  const { topic, phrase, groups, previous } = spot;
  if (groups['it']) return phrase.use(groups['it']);
  const parameters = parametersOf(topic);
  // With no other argument, a call "with NULL" is one with no instance.
  if (parameters.length === 0 && spot.found.startsWith('called with ')) return { kind: 'instance' };
  if (topic.part === 'parameter')
    return parameters.find((each) => each.value === topic.value && isPointer(each));
  if (topic.part === 'result' || topic.subject.kind !== 'function') return undefined;
  const pointers = [...topic.subject.parameters.values()].filter(isPointer);
  const noun = groups['noun']?.toLowerCase().replaceAll(' ', '_');
  if (noun) {
    const isNamed = (use: ParameterUse): boolean =>
      use.kind === 'parameter' && `_${noun}`.endsWith(`_${use.name}`);
    return pointers.find(isNamed) ?? (topic.subject.cName.endsWith(`_${noun}`) ? pointers[0] : undefined);
  }
  if (pointers.length === 1 && topic.subject.result?.form === 'void') return pointers[0];
  const named = new Set(usesIn(previous?.words ?? '', spot).filter(isPointer));
  return named.size === 1 ? [...named][0] : undefined;
}

/** What a C++ caller does instead of passing NULL for the parameter that `parameterAt` finds. */
export function noneAt(spot: Spot): None | undefined {
  const use = parameterAt(spot);
  if (use?.kind === 'instance' || use?.kind === 'result' || use?.kind === 'error') return { kind: 'never' };
  if (use?.kind !== 'parameter') return undefined;
  // An output's `none` describes the value that it receives. The reference itself cannot be null.
  return use.value.isOutput && use.value.type.endsWith('&') ? { kind: 'never' } : use.value.none;
}

export const cannotBeNull: Fact = (spot) => /^(never|unset|overload)$/.test(noneAt(spot)?.kind ?? '');
export const hasUnsetter: Fact = (spot) => noneAt(spot)?.kind === 'unset';
export const hasOverload: Fact = (spot) => noneAt(spot)?.kind === 'overload';
export const isAbsent: Fact = (spot) =>
  parameterAt(spot)?.kind === 'absent' && spot.topic.subject.isFullyPaired;

/** A new token for the parameter, for use in a sentence that did not name it. */
export function tokenFor(use: ParameterUse | undefined, { topic, phrase }: Spot): string {
  const [name = ''] = [...topic.subject.parameters].find(([, each]) => each === use) ?? [];
  return phrase.token({ kind: 'parameter', name });
}

export function unsetter(spot: Spot): string {
  const none = noneAt(spot);
  return none?.kind === 'unset' ? spot.phrase.name(`${none.method}()`) : '';
}

const PARTS = {
  linking:
    'is|are|was|be|to|may|can|must|should|will|also|not|if|set|as|of|being|either|always|never|typically|usually|given|passed|guaranteed',
};
const NAMED_BEFORE = pattern(
  '(?<it>{named}|{property})(?: argument| parameter| property| properties)?,? (?:{linking} )+(?:non-?)?$',
  PARTS,
);
const UNMARKED_BEFORE = pattern('\\bif (\\w+) is (?:not |non-)?$');
const TYPED_BEFORE = pattern('{it:other}(?: {word})?,? \\(?which (?:{linking} )+$', PARTS);
const OPENS_A_CONDITION = pattern('^(?:if|when) (?:not |non-)?$');
const NAMED_NEXT = pattern('^, (?:the )?{it:parameter} (?:should|must|will) ');
const NAMED_AFTER = pattern('^ (?:(?:for|as|to|in) (?:the )?)?{it:named}');
const RETURNED_BY = pattern(
  '{it:function} (?:(?:will|may|might|would|can|also|always|then) )*(?:returns?|has returned|is) (?:non-?)?$',
);
const RETURNED = pattern(
  '\\b(?:return(?:s|ed|ing)?|result)\\b|^(?:gets?|retrieves|obtains|looks up|finds|fetches) ',
);
const IT_IS = pattern('\\bif it is (?:not |non-)?$');
const NAMED_THEN_IT = pattern('{it:parameter},? if it is (?:not |non-)?$');
const TESTED_BEFORE = pattern('^if {it:parameter} is (?:not |non-)?{null}');
const NAMES_A_PROPERTY = pattern('{property}');
const OF_ARGUMENTS = pattern('\\b(?:parameters|arguments) (?:{linking} )+(?:non-?)?$', PARTS);
const RETURNED_AFTER = pattern('^ (?:{is}|being) (?:never |also )?returned');

/** In "the value of @x if it is NULL" and "If @x is set… If it is NULL", the parameter that "it" stands for. */
function lastNamed(spot: Spot): Value | undefined {
  const { before, previous, topic } = spot;
  const earlier = groupsOf(NAMED_THEN_IT().exec(before) ?? TESTED_BEFORE().exec(previous?.words ?? ''))['it'];
  const use = earlier !== undefined && topic.part === 'description' ? spot.phrase.use(earlier) : undefined;
  return use?.kind === 'parameter' ? use.value : undefined;
}

const IS_THE_SUBJECT = pattern(
  '^(?:the )?{it:parameter} (?:(?!{function}|{property}|{other}|\\b(?:if|when|which|that|its?) ).)*\\b(?:be|to) (?:non-)?$',
);
const NAMES_A_VALUE = pattern('{function}|{property}|{signal}|{other}|{named}|{gError}');

/**
 * The only parameter that can stand for NULL, if the sentence names no value itself. A `Cancellable` is not counted,
 * because C docs describe it in separate sentences.
 */
function onlyOneThatMayBeNull(spot: Spot): Value | undefined {
  if (NAMES_A_VALUE().test(sentenceAt(spot))) return undefined;
  const candidates = parametersOf(spot.topic).filter(
    ({ value }) => value.none.kind !== 'never' && !value.type.includes('Cancellable'),
  );
  return candidates.length === 1 ? candidates[0]?.value : undefined;
}

/** The parameter, result or property that the NULL at `spot` refers to, if the sentence makes that clear. */
export function valueAt(spot: Spot): Value | undefined {
  const { before, after, phrase, topic } = spot;
  const token = groupsOf(
    NAMED_BEFORE().exec(before) ??
      NAMED_AFTER().exec(after) ??
      RETURNED_BY().exec(before) ??
      (OPENS_A_CONDITION().test(before) ? NAMED_NEXT().exec(after) : null),
  )['it'];
  if (token) {
    const use = phrase.use(token);
    if (!use) return valueOfMember(token, spot);
    return use.kind === 'parameter' ? use.value : use.kind === 'result' ? topic.subject.result : undefined;
  }
  // C docs often leave out the `@` before a parameter.
  const word = UNMARKED_BEFORE().exec(before)?.[1];
  const unmarked = parametersOf(topic).find(({ name }) => name === word);
  if (unmarked) return unmarked.value;
  const typed = valueOfMember(groupsOf(TYPED_BEFORE().exec(before))['it'] ?? '', spot);
  if (typed) return typed;
  if (OF_ARGUMENTS().test(before)) return undefined;
  const antecedent = IT_IS().test(before) ? lastNamed(spot) : undefined;
  if (antecedent) return antecedent;
  if (topic.part !== 'description' || RETURNED().test(before) || RETURNED_AFTER().test(after))
    return topic.value;
  if (parametersOf(topic).length === 0) return topic.value;
  const subject = phrase.use(groupsOf(IS_THE_SUBJECT().exec(before))['it'] ?? '');
  if (subject?.kind === 'parameter' && isPointer(subject)) return subject.value;
  const use =
    topic.value?.form === 'void' && !NAMES_A_PROPERTY().test(sentenceAt(spot))
      ? parameterAt(spot)
      : undefined;
  return use?.kind === 'parameter' ? use.value : onlyOneThatMayBeNull(spot);
}
