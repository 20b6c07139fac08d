import { noneInWords } from '../../result-facts';
import {
  all,
  always,
  inParameter,
  isCopy,
  isFirst,
  not,
  ofProperty,
  ofType,
  parametersOf,
  sentenceAt,
  usesIn,
} from '../facts';
import type { PresentParameter } from '../facts';
import { pattern } from '../parts';
import { cannotBeNull, parameterAt, tokenFor, unsetter, valueAt } from '../referent';
import { describes, dropClause, dropSentence, returns, say, type Fact, type Spot, type Table } from '../rule';

const parts = {
  copula: '\\b(?:is|are|was|be|been|if|being|never|always|also|when)',
  nullNoun: '(?: (?:pointer|value|string)\\b)?',
};

function adjectiveAndNoun(spot: Spot): string[] | undefined {
  const value = valueAt(spot);
  return value?.none.kind === 'empty' ? noneInWords(value).split(' ').slice(1) : undefined;
}

/** The text lists NULL beside "empty" as a separate case, so NULL cannot become "empty" too. */
const isBesideEmpty: Fact = ({ before, after }) =>
  /\bempty(?: \w+)?,? or $/.test(before) || /^,? or (?:an |the )?empty/.test(after);
const nullIsEmpty: Fact = (spot) =>
  adjective(spot) === 'empty' ? !isBesideEmpty(spot) : adjective(spot) !== '';
const adjective = (spot: Spot): string => adjectiveAndNoun(spot)?.[0] ?? '';
const noun = (spot: Spot): string => adjectiveAndNoun(spot)?.[1] ?? '';
const ofCopy: Fact = (spot) => nullIsEmpty(spot) && isCopy(spot.topic.value);

/**
 * Whether the value cannot be null in C++, so that "never NULL" should be dropped. Of a reference those words say
 * nothing, and of a string or a container they would become the false "never empty".
 */
const hasNoNull: Fact = (spot) => {
  const use = parameterAt(spot);
  return (
    cannotBeNull(spot) ||
    isCopy(spot.groups['it'] && use?.kind === 'parameter' ? use.value : spot.topic.value)
  );
};

const OF_A_PROPERTY = pattern('{property}(?: property| properties)? (?!or )(?:{word} )+(?:non-)?$');
const READS = pattern('\\breturn|\\bwill be $|or $');
const AIM = pattern('^ (?:to|for) ');
/**
 * The NULL is a value of a string property. A property proxy passes an empty string unchanged, so "empty" would be
 * wrong.
 */
const ofStringProperty: Fact = (spot) => {
  const { before, after, topic } = spot;
  if (OF_A_PROPERTY().test(before)) return valueAt(spot)?.form === 'string';
  const isRead = READS().test(before) && !AIM().test(after);
  return ofProperty(spot) && topic.value?.form === 'string' && topic.subject.isWritable && !isRead;
};

/** The parameter that the NULL is offered for, if C++ cannot pass it. */
function stuckAt(spot: Spot): PresentParameter | undefined {
  const value = valueAt(spot);
  const parameter = parametersOf(spot.topic).find((each) => each.value === value);
  return parameter && /^(never|unset|overload)$/.test(parameter.value.none.kind) ? parameter : undefined;
}

/** Whether the NULL is in a comparison such as "the same as setting it to NULL", and so is another call's argument. */
const isLikened: Fact = ({ before }) => /\b(?:equivalent to|same(?: effect)? as) \w+ing /.test(before);

function noSuchWay(spot: Spot): string {
  if (isLikened(spot)) return '';
  const it = tokenFor(stuckAt(spot), spot);
  const method = unsetter({ ...spot, groups: { it } });
  return method ? `In C++, ${method} stands for a null ${it}.` : `In C++, ${it} cannot be null.`;
}

/**
 * Whether a parameter whose name ends in "type" takes `nullptr`. If none does, "a NULL type" can become "no type": C
 * passes a type as a pointer, such as a `GVariantType*`, but C++ usually passes a value.
 */
const hasPointerToAType: Fact = ({ topic }) =>
  parametersOf(topic).some(({ name, value }) => name.endsWith('type') && value.none.kind === 'nullptr');

const NAMES_ANOTHER_MEMBER = pattern('{function}|{property}|{signal}|{other}');
const NULLS = pattern('{null}', {}, 'g');
const MAY_HOLD_A_POINTER = /\*|pointer|ptr\b|slot/i;

/**
 * The sentence names no other member, and its own declaration has no pointer that could be `nullptr`: it is an enum, or
 * a function with no pointer among its parameters and result.
 */
const concernsNoPointer: Fact = (spot) => {
  const { subject, setting } = spot.topic;
  const sentence = sentenceAt(spot);
  if (NAMES_ANOTHER_MEMBER().test(sentence)) return false;
  if (ofType(spot)) return setting.names.isEnum(subject.cName) && !/\breturn/i.test(sentence);
  const values = [subject.result, ...parametersOf(spot.topic).map(({ value }) => value)];
  return (
    subject.kind === 'function' &&
    subject.isFullyPaired &&
    !usesIn(sentence, spot).some(({ kind }) => kind === 'absent' || kind === 'instance') &&
    !values.some((value) => value && (value.form.endsWith('pointer') || MAY_HOLD_A_POINTER.test(value.type)))
  );
};

/** Rules that replace NULL with its C++ equivalent, such as an empty string. */
export const empties: Table = {
  concerns: '{null}',
  parts,
  rules: [
    {
      name: 'null-is-no-pointer',
      fact: always,
      find: '{null}(?= (?:state|characters?|bytes?)\\b|[- ]terminat)|(?<=(?:terminated|ending) (?:by|with) (?:a )?){null}',
      effect: say(({ phrase }) => phrase.code('NULL')),
      example: describes('void f()', 'Goes to the %NULL state.', 'Goes to the `NULL` state.'),
    },
    {
      // "Without" is true however the other method omits the argument: by a null pointer, an empty value or an
      // overload.
      name: 'other-call-without-it',
      fact: always,
      find: '(?<={function} )with {it:other} set to {null}',
      effect: say('without {it}'),
      example: describes(
        'void f()',
        'Like kiln_oven_cool() with @fan set to %NULL.',
        'Like cool_down() without `fan`.',
      ),
    },
    {
      name: 'null-or-empty-is-empty',
      cues: ['empty'],
      fact: (spot) => isCopy(valueAt(spot)) && !ofStringProperty(spot),
      find: '{null} or (?=empty\\b|(?:an|the) empty )|(?<=\\bempty(?: {word})?) or {null}(?=$|[,;)]| to | for )|non-{null} and (?=non-empty)',
      effect: say(''),
      example: describes(
        'void f(const Glib::ustring& name)',
        'To fire all, set @name to %NULL or an empty string.',
        'To fire all, set @a name to an empty string.',
      ),
    },
    {
      name: 'never-null',
      fact: all(hasNoNull, not(isFirst)),
      find: '{opening}(?:(?:both {parameter} and )?{argument}|it|this|{call}) (?:(?:is|are|will) (?:guaranteed to )?never (?:be |return )?|(?:must|may|can) ?not be |must be non-){null}(?: {aside})?$|(?:must|may|can) ?not be {null}$|{null} {is} never returned$',
      effect: dropSentence,
      example: returns('Glib::ustring f()', 'the label. It is never %NULL.', 'The label.'),
    },
    {
      name: 'rather-than-null',
      fact: (spot) =>
        ofCopy(spot) ||
        (inParameter(spot) && cannotBeNull(spot)) ||
        /\bempty (?:string|list|array)/.test(sentenceAt(spot)),
      find: '(?:but )?(?:not |never |always non-|rather than |instead of ){null}',
      effect: dropClause,
      example: returns('Glib::ustring f()', 'the label, never %NULL', 'The label.'),
    },
    {
      name: 'property-is-unset',
      fact: ofStringProperty,
      find: '(?<={copula} )(?:set to )?(?<not>non-?|not )?{null}(?! (?:is|will be) )',
      effect: say(({ groups }) => (groups['not'] ? 'set' : 'unset')),
      example: describes(
        'property Glib::ustring',
        'If this is %NULL, a number is shown.',
        'If this is unset, a number is shown.',
      ),
    },
    {
      name: 'property-is-reset',
      fact: all(ofProperty, ofStringProperty),
      find: '{null}',
      effect: say(({ phrase }) => phrase.code('NULL')),
      adds: ({ phrase }) => `The proxy's ${phrase.code('reset_value()')} sets it to ${phrase.code('NULL')}.`,
      example: describes(
        'property Glib::ustring',
        'Set this to %NULL to show none.',
        "Set this to `NULL` to show none. The proxy's `reset_value()` sets it to `NULL`.",
      ),
    },
    {
      name: 'null-as-adjective',
      fact: all(nullIsEmpty, not(ofStringProperty)),
      find: '(?<={a} |\\bnon-|\\bnot )(?<!never |always (?:be )?non-){null}(?<noun>{nullNoun})|(?<={copula} )(?<!never (?:be )?){null}(?! {is} returned)',
      effect: say((spot) => adjective(spot) + (spot.groups['noun'] ? ` ${noun(spot)}` : '')),
      example: returns(
        'Glib::ustring f()',
        'a non-%NULL label. The result is %NULL if it is bare.',
        'A non-empty label. The result is empty if it is bare.',
      ),
    },
    {
      name: 'an-empty-value',
      fact: all(nullIsEmpty, not(ofStringProperty)),
      find: '(?<!non-|never (?:{word} )?){null}(?! {is} never){nullNoun}',
      effect: say((spot) => `${adjective(spot) === 'null' ? 'a' : 'an'} ${adjective(spot)} ${noun(spot)}`),
      example: returns('std::vector<int> f()', 'the shelves, or %NULL', 'The shelves, or an empty vector.'),
    },
    {
      name: 'null-type-is-no-type',
      cues: [' type'],
      fact: not(hasPointerToAType),
      find: '(?<=\\b(?:with|has|have) )a {null}(?= (?:{word} )?type\\b)|(?<=\\bif )the (?<what>(?:{word} )?type) (?<verb>is|was) {null}(?=$|,| then )',
      effect: say(({ groups: { what, verb } }) => (what ? `there ${verb} no ${what}` : 'no')),
      example: describes(
        'void f()',
        'Skips pots with a %NULL glaze type. If the clay type is %NULL, it waits.',
        'Skips pots with no glaze type. If there is no clay type, it waits.',
      ),
    },
    {
      name: 'null-is-only-in-c',
      fact: (spot) => stuckAt(spot) !== undefined && !/\bnon-$|\bnot $/.test(spot.before),
      find: '{null}',
      effect: say(({ phrase }) => phrase.code('NULL')),
      adds: noSuchWay,
      example: describes(
        'void f(Tray& tray)',
        'A %NULL @tray stops all firing.',
        'A `NULL` @a tray stops all firing. In C++, @a tray cannot be null.',
      ),
    },
    {
      name: 'nothing-is-a-pointer',
      fact: concernsNoPointer,
      find: '^.*{null}.*',
      effect: say(({ phrase, found }) => found.replace(NULLS(), () => phrase.code('NULL'))),
      adds: (spot) => (ofType(spot) ? '' : 'In C++, this function neither takes nor returns a pointer.'),
      example: describes('enum KilnHeat', 'From %NULL to warm.', 'From `NULL` to warm.'),
    },
  ],
};
