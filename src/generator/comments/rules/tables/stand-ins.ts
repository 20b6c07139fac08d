import { all, always, parametersOf, throws } from '../facts';
import { nounFor } from '../parameter-names';
import { describes, keep, say, type Fact, type Spot, type Table } from '../rule';

const parts = {
  given: '(?:given|specified|passed(?:[- ]in)?|provided|supplied) ',
  nounEnd: '(?=$|[,;)]| (?:to|in|with|from|at|and|as|by|into|for) )',
  /** A word that may stand between an article and its noun. */
  modifier:
    '(?!(?:of|in|to|from|on|with|for|by|at|as|and|or|if|that|which|is|are|has|the|an?) )(?:{token}|[\\w/-]*[^s\\W])',
  stores: '\\b(?<verb>(?:stor|plac|writ|sav)(?:es?|ing)|put(?:s|ting)?)',
  inTheResult: ' (?:in|into) (?:{the} {given}?(?:{word} )??)?{result}(?: (?!as |and |to ){word})?{nounEnd}',
  adjective: 'same|new|whole|entire|current|original|old|\\w+(?:ed|ing)',
  determined:
    '\\b(?:(?:the|an?|its) (?!{given}){adjective}|an? (?!{given}){thing}|each|every|any|another|no|its|your)',
};

const GENERAL_NOUN = /^(?:object|instance|widget|structure|argument|parameter|application)$/;

function noun({ phrase, groups: { it = '' }, topic, before }: Spot): string {
  const node = phrase.node(it);
  const own = nounFor(node?.kind === 'parameter' ? node.name : '', topic.subject);
  // Use "object" where the noun would be repeated: "the permission represented by this permission" says nothing.
  return before.endsWith(` ${own} represented by `) ? 'object' : own;
}

/** Whether the group `same` only repeats what the instance is: "the oven @oven", "the @oven #KilnOven". */
function isRepeated(same: string, spot: Spot): boolean {
  const node = spot.phrase.node(same);
  if (node) return node.kind === 'name' && node.cName === spot.topic.subject.owner?.cName;
  const own = noun(spot);
  return (
    ` ${own}`.endsWith(` ${same}`) ||
    (same.length > 5 && own.replaceAll(' ', '').endsWith(same)) ||
    (own.length > 3 && same.startsWith(own) && !same.endsWith('s')) ||
    GENERAL_NOUN.test(same)
  );
}

/**
 * Whether the words before the instance parameter already describe it, by any noun, so that its name can be dropped. An
 * example is "on the pottery furnace @oven".
 */
const endsADescription: Fact = ({ before, groups: { noun: words = '' } }) =>
  /\b(?:of|on|in|within|from|for|by|with) $/.test(before) &&
  /^the (?:\S+ )+(?!(?:of|on|in|to|from|for|by|with|at|as|and|or|than|into|onto|inside|within|under|over|above|below|around|behind|before|after|containing)$)[a-z]+(?<!ed|ing|s)$/.test(
    words,
  );

/** Whether the C parameter for the instance is named with a noun, such as `oven`, and not `self` or `a`. */
function isNamedAsItsClass({ phrase, groups: { it = '' } }: Spot): boolean {
  const node = phrase.node(it);
  return node?.kind === 'parameter' && node.name.length > 2 && node.name !== 'self';
}

function thisNoun(spot: Spot): string {
  const { next = '' } = spot.groups;
  return `${noun(spot)}${next === '' || isRepeated(next.trim(), spot) ? '' : next}`;
}

const measured = ({
  phrase,
  groups: { it = '' },
  topic,
}: Spot): ReturnType<typeof parametersOf>[number] | undefined => {
  const use = phrase.use(it);
  return parametersOf(topic).find(({ name }) => use?.kind === 'length' && use.of === name);
};

/** The call that gives a size in C's unit: bytes for a `Glib::ustring`. */
function sizeCall(spot: Spot): string {
  const { name = '', value } = measured(spot) ?? {};
  return spot.phrase.code(`${name}.${value?.type.includes('ustring') ? 'bytes' : 'size'}()`);
}

const isFullyPaired: Fact = ({ topic }) => topic.subject.isFullyPaired;

/** The token of a C parameter that this overload lacks. A sentence may name it in plain words: "the given tray". */
function lackingParameter({ groups: { it, noun: name = '' }, phrase, topic }: Spot): string | undefined {
  if (it) return it;
  const isAbsent = topic.subject.parameters.get(name)?.kind === 'absent';
  return isAbsent ? phrase.token({ kind: 'parameter', name }) : undefined;
}

/** Rules that reword C parameters which C++ has in another form, such as the instance, a length or an output. */
export const standIns: Table = {
  concerns:
    '{instance}|{length}|{result}|{data}|{absent}|{destroy}|{error}|{gError}|th(?:e|is) self\\b|the (?:specified|given) ',
  parts,
  rules: [
    {
      name: 'instance-in-apposition',
      fact: (spot) =>
        spot.groups['noun']
          ? isRepeated(spot.groups['same'] ?? '', spot) || endsADescription(spot)
          : ` ${noun(spot)}`.endsWith(` ${spot.groups['same']}`),
      find: '\\b(?<noun>(?:the|an?) (?:{modifier} ){0,2}?{same:thing}(?: or {word})?) {it:instance}(?:{nounEnd}|(?<=\\b(?:where|when|if|whether) the {thing} {instance}))|(?<=\\b(?:of|in|to|from|on|with|for|\\w+ing) |^\\w+s ){same:word} {it:instance}',
      effect: say(({ groups }) => groups['noun'] ?? `this ${groups['same']}`),
      example: describes(
        'void f()',
        'Fires the given oven @oven. Lists the pots of oven @oven.',
        'Fires the given oven. Lists the pots of this oven.',
      ),
    },
    {
      name: 'instance-after-another-noun',
      fact: (spot) => !isNamedAsItsClass(spot),
      find: '(?<=\\bthe (?:first|second|left|right|source|given) (?!{given}){modifier} ){it:instance}{nounEnd}',
      effect: say((spot) => `(this ${noun(spot)})`),
      example: describes(
        'void f()',
        'Pits the first rival @self with all.',
        'Pits the first rival (this oven) with all.',
        'self',
      ),
    },
    {
      name: 'instance-with-a-determiner',
      fact: always,
      find: '(?:(?<={determined} )|(?<=\\bthe (?!{given}){word} )(?={instance}{nounEnd})){it:instance}(?<next> {thing})?',
      effect: say(thisNoun),
      example: describes('void f()', 'Fires the whole @oven.', 'Fires the whole oven.'),
    },
    {
      name: 'instance',
      fact: always,
      find: '(?:{the} {given}?|(?<=\\b(?:for|of|in|to|from|on|with) ){given})?{it:instance}(?<next> (?!{instance}){thing})?',
      effect: say((spot) => `this ${thisNoun(spot)}`),
      example: describes(
        'void f()',
        'Looks in given @oven, and fires the @oven object.',
        'Looks in this oven, and fires this oven.',
      ),
    },
    {
      name: 'self-as-a-word',
      fact: ({ topic }) =>
        topic.subject.kind === 'property' || topic.subject.parameters.get('self')?.kind === 'instance',
      find: '\\bth(?:e|is) self(?= |$)(?! signed| contained)',
      effect: say((spot) => `this ${noun(spot)}`),
      example: describes('void f()', 'Asks if the self is hot.', 'Asks if this oven is hot.', 'self'),
    },
    {
      name: 'length-of-a-parameter',
      fact: (spot) => measured(spot) !== undefined,
      find: '{it:length}(?: argument| parameter)?',
      effect: say(sizeCall),
      example: describes(
        'void f(const std::vector<int>& pots)',
        'Fires the first @length pots.',
        'Fires the first `pots.size()` pots.',
        'const-gint* pots, gsize length',
      ),
    },
    {
      name: 'stored-is-returned',
      cues: [' in', 'initializes'],
      fact: always,
      find: '{stores}(?: (?<what>(?:(?! and )[^,;])+?))?{inTheResult}|\\b(?:stored|placed|written|put|returned){inTheResult}|^(?<verb>initializes) {result} (?:to|with) (?<what>{the})(?= )',
      effect: say(({ groups: { verb, what = 'it' } }) =>
        verb ? `return${/ing$|s$/.exec(verb)?.[0] ?? ''} ${what}` : 'returned',
      ),
      example: describes(
        'Glib::ustring f()',
        'Counts, and stores the hours in the given @log location.',
        'Counts, and returns the hours.',
        'gchar** log',
      ),
    },
    {
      name: 'output-is-the-result',
      fact: always,
      find: '(?:{the} {given}?(?:{modifier} (?={result}{nounEnd}))?)?{result}(?: argument| parameter| location)?',
      effect: say('the result'),
      example: describes(
        'Glib::ustring f()',
        'Writes the hours to @log.',
        'Writes the hours to the result.',
        'gchar** log',
      ),
    },
    {
      name: 'error-is-the-exception',
      fact: (spot) => !spot.groups['type'] || throws(spot),
      find: '(?:{the} )?\\*?{error}(?: argument| parameter)?|\\bthe returned {type:gError}',
      effect: say('the exception'),
      example: describes('void f() throws', 'The cause is in @error.', 'The cause is in the exception.'),
    },
    {
      name: 'still-speaks-of-the-absent',
      fact: all(isFullyPaired, (spot) => lackingParameter(spot) !== undefined),
      find: '(?<it>{absent}|{data}|{destroy}|{length})|\\bthe (?:specified|given) {noun:word}(?=$|[,;)])',
      effect: keep,
      adds: (spot) => `This overload has no ${lackingParameter(spot)} parameter.`,
      example: describes(
        'void f(Tray& tray{?})',
        'Fires what stands on @tray.',
        'Fires what stands on `tray`. This overload has no `tray` parameter.',
      ),
    },
  ],
};
