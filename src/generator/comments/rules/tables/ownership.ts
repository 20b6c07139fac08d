import { plainText } from '../../tree';
import { ADVICE_PARTS, holdsNoCData, isAdviceForC } from '../advice';
import { all, inResult, isFirst, not } from '../facts';
import { callerHasCopy, cppLooksAfterIt } from '../owned-value';
import { describes, dropSentence, returns, say, type Fact, type Table } from '../rule';

const countsReferences: Fact = ({ phrase, groups: { how = '' } }) =>
  /ref(?:_sink)?\(\)$/.test(plainText(phrase.decode(how)));

/** Rewords what the `memory` table could not drop as a whole sentence or clause. */
export const ownership: Table = {
  concerns:
    'allocated|owned by|\\bvalid |be modified|floating|ref(?:erence)? ?count|{release}|{retain}|free|unref|reff?ed|\\bref ',
  parts: {
    ...ADVICE_PARTS,
    theCopy: 'it|(?:the|this) (?:return(?:ed)? )?(?:string|list|array|value|memory)(?: {whichOne})?',
    whichOne: 'that is returned|returned in {parameter}',
    isValid: '(?:is|remains|will (?:only )?remain) (?:only )?valid',
    isNotToChange: '(?:should|must) not be modified(?: in any way)?',
    byHand: '(?:with|using|via|by calling) (?:{release}|{retain})',
  },
  rules: [
    {
      name: 'copy-has-no-lifetime',
      fact: all(callerHasCopy, not(isFirst)),
      find: '(?:note that )?{theCopy} (?:{isValid} (?:until|as long|for )[^,;]*|{isNotToChange})$',
      effect: dropSentence,
      example: returns('Glib::ustring f()', 'the label. It is valid until the oven is fired.', 'The label.'),
    },
    {
      name: 'copy-has-no-owner',
      fact: all(inResult, callerHasCopy),
      find: ',? (?:(?:that|which) is )?(?:owned|allocated) by (?:the {word}|{thing})(?=$|,| or )',
      effect: say(''),
      example: returns('Glib::ustring f()', 'a string owned by @oven', 'A string.'),
    },
    {
      name: 'newly-allocated',
      fact: cppLooksAfterIt,
      find: '\\b(?:(?:newly|freshly|dynamically)[- ]|(?<=\\ban )|new )allocated,? (?={thing})',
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
      find: '(?<=except ){retain} and {how:release}|\\bcall(?<ending>ing)? {how:release} on\\b',
      effect: say(({ found, groups }) =>
        /^call/i.test(found) ? `releas${groups['ending'] ?? 'e'}` : 'taking and dropping references',
      ),
      example: describes(
        'void f(Tray& tray)',
        'Leave @tray alone, except by calling g_object_unref() on it.',
        'Leave @a tray alone, except by releasing it.',
      ),
    },
    {
      // The remark is part of the sentence, so that it goes too if a class's author has that sentence.
      name: 'advice-is-for-c',
      // A first sentence such as "Frees the tray" says what the function does.
      fact: all(isAdviceForC, (spot) => !isFirst(spot) || spot.before !== ''),
      find: '(?<statement>(?:(?:^|{obliged} (?:{adverb} )?){releases}|{toBeReleased}|\\b(?:use|call) (?:{thing} ){0,3}(?:{release}|{retain})).*)',
      effect: say('{statement} (in C++, the wrappers look after memory and references)'),
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray. You must unref it, and then call kiln_oven_cool().',
        'A tray. You must unref it, and then call cool_down() (in C++, the wrappers look after memory and references).',
      ),
    },
  ],
};
