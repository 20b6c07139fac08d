import type { Value } from '../../../binding/analysis/facts';
import { all, either, isCopy, isFirst, isManaged, not, parametersOf, usesIn } from '../facts';
import { ADVICE_PARTS, holdsNoCData, isOnlyAdvice } from '../advice';
import { hasOnlyMemoryWords } from '../memory-words';
import { cppLooksAfterIt, isLentPointer, ownedValueAt } from '../owned-value';
import { pattern } from '../parts';
import { describes, dropSentence, returns, say, type Fact, type Table } from '../rule';

const parts = {
  freeing: '\\b(?:free(?:d|ing|-function)?(?![\\w-])|unref|deallocat)|{release}|{retain}',
  owning:
    '\\b(?:owned by|belongs? to \\S|owns?\\b|ownership|(?:newly|internally).allocated|allocated by {call}|internal to|life-?time (?:of|as)|floating)',
  counting: '\\bref(?:erence)? ?count|\\b(?:a|new|your|their|borrowed) ref(?:erence)?\\b',
  memory: '{freeing}|{owning}|{counting}',
  modal: '(?:must|should|needs?|will|has|have|is|are|does|do|can|may|(?<=(?:, which|and) )belongs?)\\b',
  subordinate:
    ',? (?:which|(?:and )?that|and) (?={modal}|you |the caller )| and (?={advice})|(?<!\\bto),? (?=to be freed|free (?:it )?with)',
  coordinate: '(?:[,;:] (?:and |but |so )?| (?:so|but|[-–—]+) )(?!{alternative})',
  /** The start of another possible result, as in ", or NULL", which is not a new clause. */
  alternative: '(?:otherwise|else|or|an?)\\b|{null}|\\w+ed,? or |(?:the )?{thing} (?:that|which) ',
  ...ADVICE_PARTS,
  handedOver: '(?:sinks?|frees?|unrefs?|consumes?) (?:the )?(?:{parameter}|{instance})',
  /** Matches the end of a clause about memory: before another value that may be returned, or a further statement. */
  memoryClauseEnd: '(?=$|;|,? or {null}|, (?:{null}|{false}|otherwise|else))',
};

const MEMORY = pattern('{memory}', parts);
const ADVISES = pattern('(?:^|must |should ){freeing}', parts);
const BARE_CONDITION = pattern('^(?:note that )?(?:if|when|once|after|since|because|for|to|as)\\b[^,]*$');

const isShared: Fact = (spot) => cppLooksAfterIt(spot) && ownedValueAt(spot)?.form === 'pointer';
const saysNothingElse: Fact = (spot) =>
  MEMORY().test(spot.found) && hasOnlyMemoryWords(spot.found, ownedValueAt(spot), spot);
const leavesAStatement: Fact = ({ before }) =>
  before !== '' && !BARE_CONDITION().test(before) && !ADVISES().test(before);

/**
 * Whether the match only says that the call takes over an argument or the instance. That is untrue in C++, where the
 * wrapper gives C a reference of its own and the caller keeps theirs.
 */
const argumentStaysOurs: Fact = (spot) => {
  const isWrapper = ({ value }: { value: Value }): boolean =>
    isManaged(value) && value.type.includes('const');
  const given = parametersOf(spot.topic).find((each) => isWrapper(each) && !isCopy(each.value));
  const isMovedIn = usesIn(spot.found, spot).some(
    (use) => use.kind === 'parameter' && use.value.type.endsWith('&&'),
  );
  const isInstance = usesIn(spot.found, spot).some(({ kind }) => kind === 'instance');
  return (
    (given !== undefined || isInstance) && !isMovedIn && hasOnlyMemoryWords(spot.found, given?.value, spot)
  );
};

const isOnlyAboutMemory = either(all(either(cppLooksAfterIt, isLentPointer), saysNothingElse), isOnlyAdvice);

/** Rules for advice on who frees what, where a C++ type does the freeing. With a raw pointer the C text still holds. */
export const memory: Table = {
  concerns: '{memory}|consum|\\bsinks? |(?:releas|destroy|dispos|drop|remov)\\w* (?:of )?(?:it|them|{held})',
  parts,
  rules: [
    {
      name: 'shared-is-not-modified',
      fact: isShared,
      find: 'modified or (?:freed|unreffed)|(?:freed|unreffed) or modified',
      effect: say('modified'),
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray, never to be modified or freed',
        'A tray, never to be modified.',
      ),
    },
    {
      name: 'memory-sentence',
      fact: all(not(isFirst), isOnlyAboutMemory),
      find: '.*',
      effect: dropSentence,
      example: returns('Glib::ustring f()', 'the label. Free it with g_free() when done.', 'The label.'),
    },
    {
      name: 'memory-aside',
      fact: isOnlyAboutMemory,
      find: ' {aside}',
      effect: say(''),
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray (you have to release the result), still warm',
        'A tray, still warm.',
      ),
    },
    {
      name: 'memory-clause',
      fact: all(leavesAStatement, isOnlyAboutMemory),
      find: '(?:{subordinate}|{coordinate}).*?{memoryClauseEnd}',
      effect: say(''),
      example: returns(
        'Glib::RefPtr<Tray> f()',
        'a tray which you must unref, or %NULL',
        'A tray, or `nullptr`.',
      ),
    },
    {
      name: 'handed-over',
      fact: holdsNoCData,
      find: '(?<=\\b(?:will|{call}|it) ){handedOver}(?: and {handedOver})?,? (?:and|but otherwise|but) (?!{handedOver})|,? and {handedOver}(?=$|[,;])',
      effect: say(''),
      example: describes(
        'void f(Tray& tray)',
        'If cold, it will sink @tray and free @oven, but otherwise do nothing.',
        'If cold, it will do nothing.',
      ),
    },
    {
      name: 'argument-is-consumed',
      fact: all(not(isFirst), argumentStaysOurs),
      find: '.*(?:floating|ownership|consume|stolen|ref(?:erence)? ?count|\\bsinks |\\bfree {parameter}).*',
      effect: dropSentence,
      example: describes(
        'void f(const Glib::RefPtr<Tray>& tray)',
        'Loads. If @tray is floating, it is consumed.',
        'Loads.',
      ),
    },
  ],
};
