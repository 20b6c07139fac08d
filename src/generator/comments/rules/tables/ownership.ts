import { plainText } from '../../tree';
import { all, allIsManaged, either, inResult, isFirst, not, ofType } from '../facts';
import { callerHasCopy, cppLooksAfterIt } from '../owned-value';
import { describes, dropSentence, keep, returns, say, type Fact, type Table } from '../rule';

const countsReferences: Fact = ({ phrase, groups: { how = '' } }) =>
  /ref(?:_sink)?\(\)$/.test(plainText(phrase.decode(how)));

/** What is left of memory talk once its sentences and clauses are gone. */
export const ownership: Table = {
  concerns: 'allocated|owned by|\\bvalid |be modified|floating|ref(?:erence)? ?count|{advice}',
  parts: {
    theCopy: 'it|(?:the|this) (?:return(?:ed)? )?(?:string|list|array|value|memory)(?: {whichOne})?',
    whichOne: 'that is returned|returned in {parameter}',
    isValid: '(?:is|remains|will (?:only )?remain) (?:only )?valid',
    isNotToChange: '(?:should|must) not be modified(?: in any way)?',
    told: '\\b(?:must|should|needs? to|have to|use|call)\\b',
    counter: '{release}|{retain}',
    advises: '{told} (?:{thing} ){0,3}{advice}',
    advice: '{release}|{retain}|\\b(?:be freed(?! of| from)|unref|(?:ref|free) it)',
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
      name: 'copy-is-not-allocated',
      fact: callerHasCopy,
      find: '\\b(?:(?:newly|freshly|dynamically)[- ]|(?<=^an ))allocated,? (?={thing})',
      effect: say(''),
      example: returns('Glib::ustring f()', 'a newly allocated orange label', 'An orange label.'),
    },
    {
      name: 'newly-allocated',
      fact: cppLooksAfterIt,
      find: '\\b(?:newly|freshly)[- ]allocated(?= {thing})',
      effect: say('new'),
      example: returns('Glib::RefPtr<Tray> f()', 'a newly-allocated tray', 'A new tray.'),
    },
    {
      name: 'floating-reference',
      fact: cppLooksAfterIt,
      find: '{a} (?:new )?floating reference to (?=an? |the )|(?<=\\b(?:a|new),? )(?:non-)?floating,? (?={token})',
      effect: say(''),
      example: returns('Tray f()', 'a floating reference to a new tray', 'A new tray.'),
    },
    {
      name: 'reference-count',
      fact: cppLooksAfterIt,
      find: ',? with (?:a ref(?:erence)? ?count of (?:one|1)|its refcount incremented)\\b',
      effect: say(''),
      example: returns('Glib::RefPtr<Tray> f()', 'a tray with a reference count of 1', 'A tray.'),
    },
    {
      name: 'counting-by-hand',
      fact: all(either(allIsManaged, ofType), countsReferences),
      find: '(?<=\\b(?:reference|freed?|released?)\\b[^,;]*) (?:with|using|via|by calling) {how:counter}(?=$|[,;)])',
      effect: say(''),
      example: describes(
        'void f(Tray& tray)',
        'Then drop your reference with g_object_unref().',
        'Then drop your reference.',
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
      // A class's sentence may still be left out as one that its author has, and the remark must go with it.
      name: 'advice-on-a-type-is-for-c',
      fact: ofType,
      find: '(?<statement>{advises}.*)',
      effect: say('{statement} (in C++, the wrappers look after memory and references)'),
      example: describes(
        'enum KilnHeat',
        'You must unref the oven first.',
        'You must unref the oven first (in C++, the wrappers look after memory and references).',
      ),
    },
    {
      name: 'advice-is-for-c',
      fact: allIsManaged,
      find: '{advises}',
      effect: keep,
      adds: 'In C++, the wrappers look after memory and references.',
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray. You must unref it before it cools.',
        'A tray. You must unref it before it cools. In C++, the wrappers look after memory and references.',
      ),
    },
  ],
};
