import { plainText } from '../../tree';
import { ADVICE_PARTS, holdsNoCData, isAdviceForC } from '../advice';
import { all, inResult, isFirst, not, parametersOf } from '../facts';
import { callerHasCopy, cppLooksAfterIt } from '../owned-value';
import { describes, dropSentence, returns, say, type Fact, type Table } from '../rule';

const countsReferences: Fact = ({ phrase, groups: { how = '' } }) =>
  /ref(?:_sink)?\(\)$/.test(plainText(phrase.decode(how)));

/**
 * Whether the argument that the function is said to take ownership of is a const `RefPtr`. The C++ wrapper then gives C
 * a new reference, so the caller keeps its own.
 */
const takesAWrapper: Fact = ({ topic, phrase, groups: { taken } }) => {
  if (!taken || topic.subject.kind !== 'function' || topic.part === 'result') return false;
  const use = phrase.use(taken);
  const values = use?.kind === 'parameter' ? [use.value] : parametersOf(topic).map(({ value }) => value);
  return values.length === 1 && /^const .*RefPtr</.test(values[0]?.type ?? '');
};

/** Rewords what the `memory` table could not drop as a whole sentence or clause. */
export const ownership: Table = {
  concerns:
    'allocate|owned by|\\bvalid |be modified|invalidated|become invalid|ownership of|floating|ref(?:erence)? ?count|{release}|{retain}|free|unref|reff?ed|\\bref ',
  parts: {
    ...ADVICE_PARTS,
    theCopy:
      'it|this|(?:the|this) (?:return(?:ed)? {word}|string|list|array|value|memory)(?: {whichOne}| and (?:the|its) {word})?',
    whichOne: 'that is returned|returned in {parameter}',
    /** Matches what C docs say of memory that the library lends, such as "must not be freed". It is false of a copy. */
    isLent:
      '{hasLifetime}|(?:should|must|may) not be (?:modified|changed|freed)(?: or \\w+ed)?(?: in any way)?|(?:is|are) (?:{the} internal {word} (?:used by|of)|owned by) (?:the )?{thing}',
    hasLifetime:
      '(?:(?:is|are|remains?|will (?:only )?(?:remain|be)) (?:only )?valid (?:until|as long|while|for (?:as long|the ))|(?:may|might|will) (?:be invalidated|become invalid))[^,;]*',
    byHand: '(?:with|using|via|by calling) (?:{release}|{retain})',
  },
  rules: [
    {
      name: 'copy-has-no-lifetime',
      cues: ['valid', 'not be ', 'internal', 'owned by'],
      fact: all(callerHasCopy, not(isFirst)),
      find: '(?:(?:note|beware) that )?{theCopy} {isLent}(?:,? (?:and|but|so) (?:it )?{isLent})*$',
      effect: dropSentence,
      example: returns('Glib::ustring f()', 'the label. It is valid until the oven is fired.', 'The label.'),
    },
    {
      name: 'copy-has-no-owner',
      cues: ['owned by', 'allocated by'],
      fact: all(inResult, callerHasCopy),
      find: ',? (?:(?:that|which) is )?(?:owned|allocated) by (?:the {word}|{thing})(?=$|,| or )',
      effect: say(''),
      example: returns('Glib::ustring f()', 'a string owned by @oven', 'A string.'),
    },
    {
      name: 'newly-allocated',
      // Without "newly", the word may be about a widget's size.
      fact: (spot) =>
        (spot.groups['bare'] === undefined ? cppLooksAfterIt : all(inResult, callerHasCopy))(spot),
      find: '\\b(?:(?:newly|freshly|dynamically)[- ]allocated?|(?:(?<=\\ban )|new |(?<bare>(?<=^|^the )))allocated),? (?={thing})',
      effect: say((spot) => (callerHasCopy(spot) ? '' : 'new ')),
      example: returns('Glib::ustring f()', 'a newly allocated orange label', 'An orange label.'),
    },
    {
      name: 'reference-state',
      fact: cppLooksAfterIt,
      find: '{a} (?:new )?floating reference to (?=an? |the )|(?<=\\b(?:a|new),? )(?:non-)?floating,? (?={token})|,? with (?:a ref(?:erence)? ?count of (?:one|1)|its refcount incremented)\\b',
      effect: say(''),
      example: returns('Tray f()', 'a floating reference to a new tray', 'A new tray.'),
    },
    {
      name: 'counting-by-hand',
      fact: holdsNoCData,
      find: '(?<=\\b(?:reference|freed?|released?)\\b[^,;]*) (?:{byHand}(?=$|[,;)])|\\({byHand}\\))|(?<kept>\\bbe reff?ed)(?: {byHand})?|(?<=\\b(?:to|must|should) )ref (?<it>it|them|{parameter})(?: yourself)?(?: {byHand})?',
      effect: say(({ phrase, groups: { kept, it } }) =>
        kept || it ? `${it ? `hold ${it}` : 'be held'} in a ${phrase.name('Glib::RefPtr')}` : '',
      ),
      example: describes(
        'void f(Tray& tray)',
        'To fire @tray later, you need to ref it with g_object_ref().',
        'To fire @a tray later, you need to hold it in a Glib::RefPtr.',
      ),
    },
    {
      name: 'ref-and-unref',
      fact: countsReferences,
      find: '(?<=except |than )(?:{retain} and )?{how:release}|\\bcall(?<ending>ing)? {how:release} on\\b',
      effect: say(({ found, groups }) =>
        /^call/i.test(found)
          ? `releas${groups['ending'] ?? 'e'}`
          : `${found.includes(' and ') ? 'taking and ' : ''}dropping references`,
      ),
      example: describes(
        'void f(Tray& tray)',
        'Leave @tray alone, except by calling g_object_unref() on it.',
        'Leave @a tray alone, except by releasing it.',
      ),
    },
    {
      // The remark goes inside the sentence, in parentheses. If the sentence is later dropped as a repeat of the
      // class's hand-written comment, the remark is dropped with it.
      name: 'advice-is-for-c',
      // A match at the very start of the text is skipped: there, "Frees the tray" says what the function does.
      fact: all(
        (spot) => (spot.groups['taken'] ? takesAWrapper : isAdviceForC)(spot),
        (spot) => !isFirst(spot) || spot.before !== '',
      ),
      find: '(?<statement>(?:\\btakes? (?:over )?(?:the )?ownership of (?:the )?(?<taken>{thing})|(?:^|{obliged} (?:{adverb} )?){releases}|{toBeReleased}|\\b(?:use|call) (?:{thing} ){0,3}(?:{release}|{retain})|(?<=\\bcall .*_)(?:unref|free) ?\\(|\\bmay (?:safely )?be (?:freed|unreffed) after|\\breference count is not incre).*)',
      effect: say('{statement} (in C++, the wrappers look after memory and references)'),
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray. You must unref it, and then call kiln_oven_cool().',
        'A tray. You must unref it, and then call cool_down() (in C++, the wrappers look after memory and references).',
      ),
    },
  ],
};
