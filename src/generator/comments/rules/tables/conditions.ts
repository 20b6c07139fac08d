import type { ParameterUse } from '../../../binding/analysis/facts';
import { all } from '../facts';
import { pattern } from '../parts';
import {
  cannotBeNull,
  hasOverload,
  hasUnsetter,
  isAbsent,
  parameterAt,
  tokenFor,
  unsetter,
} from '../referent';
import { describes, dropClause, dropSentence, say, type Fact, type Spot, type Table } from '../rule';

const parts = {
  isNull: '(?:also )?(?:set to )?(?<not>not |non-?)?{null}|(?<given>specified|given|provided|supplied)',
  namedTest:
    '(?:{parameter} and (?={parameter} are ))?{argument} (?:is|are|was) {isNull}|{null} is (?:passed|specified|given)(?: (?:for|as) {argument})?',
  /** Matches a test whose parameter is named after it, as in "If not NULL, @x will be filled". */
  namedAfter: '(?<not>not |non-){null}(?=, {it:parameter} (?:will|should|must) )',
  test: '{namedTest}|{namedAfter}|(?:(?:it|this) is )?{isNull}',
  opensWithTest: '{opening}(?:if|when) (?:both )?(?:[^,]*?,? and )?{test}(?:{then}|,? and )',
  endsWithTest:
    '(?:[\\w ]{3,25}, (?={call} ))?(?:(?! or | and | but )[^,;()])* if (?<it>{error}|{instance}) is {null}$',
  otherwise: '[,;] (?:otherwise|else),? ',
};

const asksForNull: Fact = ({ groups }) => !groups['not'] && !groups['given'];
/**
 * Whether the match says "set to NULL" of the instance or of an output. That is about the value which the argument
 * holds, and not about passing NULL.
 */
const isAboutContents: Fact = (spot) => {
  const use = parameterAt(spot);
  return (
    spot.found.includes(' set to ') &&
    (use?.kind === 'instance' || (use?.kind === 'parameter' && use.value.isOutput))
  );
};
/**
 * Whether the matched condition is always true in C++: "if @x is not NULL" where C++ cannot pass NULL, or "if @x is
 * NULL" where this overload lacks the parameter.
 */
const holds: Fact = (spot) => (asksForNull(spot) ? isAbsent(spot) : cannotBeNull(spot));
const fails: Fact = (spot) =>
  asksForNull(spot) ? cannotBeNull(spot) && !isAboutContents(spot) : isAbsent(spot);

/** The function has outputs, and C gets a pointer for every parameter. */
const noneCanBeNull: Fact = ({ topic: { subject } }) => {
  const uses = [...subject.parameters.values()];
  const isOutput = (use: ParameterUse): boolean =>
    use.kind === 'result' || (use.kind === 'parameter' && /^(?!const).*&$/.test(use.value.type));
  const isGiven = (use: ParameterUse): boolean =>
    use.kind === 'parameter' ? use.value.none.kind === 'never' : use.kind !== 'absent';
  return (
    subject.kind === 'function' && uses.some(isOutput) && uses.every((use) => isOutput(use) || isGiven(use))
  );
};

const PRONOUN =
  /^it\b|^that (?:function|callback)\b(?: that(?= will ))?|(?<=^on [^,]*, )it(?= will be )|(?<=\b(?:by|to|against|from|in|with) )(?:it|this location)\b|(?<=\bsetting )this(?= to )/;

/**
 * Replaces an "it" or "that function" in `words` by the parameter that the dropped condition named. "If @count is not
 * NULL, it is filled" becomes "@count is filled".
 */
function withName(words: string | undefined, { groups: { it } }: Spot): string {
  return it ? (words ?? '').replace(PRONOUN, it) : (words ?? '');
}

const SUBJECT = pattern('^(?:{token}|(?:the|it|this|an?|all|no|there|you) )');
const VERB = pattern('^(?:\\w+s|can|cannot|will)\\b');

/**
 * The subject to put before the second half of a condition when the first half is dropped. "@x is NULL or empty" needs
 * "@x is " before "empty". Empty if the second half has its own subject.
 */
function sharedSubject({ found, after, groups: { it } }: Spot): string {
  return found.endsWith(' if ') || SUBJECT().test(after)
    ? ''
    : `${it ?? 'it'} ${VERB().test(after) ? '' : 'is '}`;
}

/** Rules for conditions about NULL that the declaration makes always true or always false. */
export const conditions: Table = {
  concerns: '(?:{null}|{absent})(?:(?<=(?:if|when) .*)|(?=.*(?:if|when) ))',
  parts,
  rules: [
    {
      name: 'null-is-the-unsetter',
      fact: all(asksForNull, hasUnsetter),
      find: '^(?:if|when) {test}{then}',
      effect: say((spot) => `after ${unsetter(spot)}, `),
      example: describes(
        'void set_tray(Tray& tray)',
        'When set to %NULL, it stands bare.',
        'After unset_tray(), it stands bare.',
      ),
    },
    {
      name: 'null-is-another-overload',
      fact: all(asksForNull, hasOverload),
      find: '(?<=\\bif ){namedTest}',
      effect: say((spot) => `${spot.groups['it'] ?? tokenFor(parameterAt(spot), spot)} is left out`),
      example: {
        ...describes(
          'void f(Tray& tray{?})',
          'If @tray is %NULL, all are fired.',
          'If @a tray is left out, all are fired.',
        ),
        isLongest: true,
      },
    },
    {
      name: 'condition-holds',
      fact: holds,
      find: '{opening}(?:if|when) {test}{then}(?<consequence>(?:(?!{otherwise}).)*)(?:{otherwise}.*(?:\\bit\\b|{absent}).*)?$',
      effect: say((spot) => withName(spot.groups['consequence'], spot)),
      example: describes(
        'void f(int& count)',
        'If @count is not %NULL, it is filled.',
        '@a count is filled.',
      ),
    },
    {
      name: 'condition-fails',
      fact: fails,
      find: '{opensWithTest}(?!.*{otherwise})|{endsWithTest}',
      effect: dropSentence,
      example: describes('void f(Tray& tray)', 'Fires. If @tray is %NULL, it idles.', 'Fires.'),
    },
    {
      name: 'first-half-is-settled',
      cues: [' and ', ' or '],
      fact: (spot) => (spot.groups['both'] ? holds(spot) : fails(spot)),
      find: '(?<=\\bif )(?:{namedTest}|called with {null}),? (?:(?<both>and)|or) (?:if )?',
      effect: say(sharedSubject),
      example: describes(
        'void f(Tray& tray)',
        'If @tray is not %NULL and all is dry, it fires.',
        'If all is dry, it fires.',
      ),
    },
    {
      name: 'second-half-holds',
      fact: holds,
      find: '(?<=\\bif .*)(?<!{named}),? and {namedTest}(?<rest>{then}(?:it\\b)?)',
      effect: say(({ groups: { rest = '', it = 'it' } }) => rest.replace(/it$/, it)),
      example: describes(
        'void f(Tray& tray)',
        'If dry and @tray is non-%NULL, it is fired.',
        'If dry, @a tray is fired.',
      ),
    },
    {
      name: 'last-case-fails',
      fact: fails,
      find: '(?<=or )(?:{thing} ){0,8}?(?:if|when) {namedTest}(?=$|\\))',
      effect: dropClause,
      example: describes(
        'void f(Tray& tray)',
        'Loads @tray, or empties all if @tray is %NULL.',
        'Loads @a tray.',
      ),
    },
    {
      name: 'last-condition-holds',
      fact: holds,
      find: '(?<={argument}),? if (?:it is )?(?<not>not |non-){null}$',
      effect: say(''),
      example: describes(
        'void f(int& count)',
        'It is stored in @count if not %NULL.',
        'It is stored in @a count.',
      ),
    },
    {
      name: 'all-are-given',
      fact: noneCanBeNull,
      find: ',? if (?:the respective {word} (?:is|are)|they are) (?:not |non-){null}(?=$|[,;])| \\(if (?:not |non-){null}\\)',
      effect: say(''),
      example: describes(
        'void f(int& low, int& high)',
        'Fills @low and @high, if they are non-%NULL.',
        'Fills @a low and @a high.',
      ),
    },
  ],
};
