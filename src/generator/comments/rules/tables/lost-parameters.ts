import { plainText } from '../../tree';
import { all, inDescription, isFirst, not, parametersOf, usesIn } from '../facts';
import { describes, dropClause, dropSentence, say, type Fact, type Table } from '../rule';

const parts = {
  lost: '{absent}|{data}|{destroy}',
  lengthIsSet: '{length} {is} (?:set|filled)\\b',
  asData: '(?: (?:as|for) (?:the |its )?(?:user |last )?(?:data|argument|parameter))?',
  lostAlone: '{lost}(?![^,]*,? or | and {parameter}|.*, but it )',
  specialLength:
    '{length} {is} (?:-1|{number}|negative|less than|(?:non-|not )?{null})|{length}(?: argument| parameter)? is (?:mandatory|required)',
};

const SLOT = 'void f(const SlotDone& slot)';
const SLOT_IN_C = 'KilnDoneFunc func, gpointer user_data, GDestroyNotify notify';
const OPTIONAL = 'void f(int heat, const Glib::RefPtr<Tray>& tray{?})';

/** Every C++ parameter is matched to a C parameter. If not, a C parameter that seems absent may only be renamed. */
const isFullyPaired: Fact = ({ topic }) => topic.subject.isFullyPaired;
const namesNothingPresent: Fact = (spot) =>
  !usesIn(spot.found, spot).some(({ kind }) => kind === 'parameter' || kind === 'result');
const lacksCancellable: Fact = ({ topic }) =>
  [...topic.subject.parameters.values()].some(
    (use) => use.kind === 'absent' && use.inC.type === 'GCancellable*',
  );
const takesNoNull: Fact = ({ topic }) =>
  parametersOf(topic).every(({ value }) => value.none.kind !== 'nullptr');
const isCancelledCode: Fact = ({ phrase, found }) => plainText(phrase.decode(found)).includes('CANCELLED');

/** Rules that drop text about C parameters that this overload does not have. */
export const lostParameters: Table = {
  concerns: '{lost}|non-{null}|{length}|{errorCode}|cancel',
  parts,
  rules: [
    {
      name: 'aside-on-the-absent',
      cues: ['(', ' or '],
      fact: all(isFullyPaired, namesNothingPresent, (spot) => !spot.groups['given'] || takesNoNull(spot)),
      find: ' ?\\((?![^()]* or )[^()]*(?:{lost}|(?<given>non-{null} {word} passed))[^()]*\\)|(?<=\\bif |such as ){absent} [^,;]*,? or (?:if |(?=an? ))',
      effect: say(''),
      example: describes(
        OPTIONAL,
        'It may fail (as when @tray is wet). If @tray is wet, or if @heat is low, it waits.',
        'It may fail. If @a heat is low, it waits.',
      ),
    },
    {
      name: 'with-its-data',
      fact: isFullyPaired,
      find: ',? (?:(?:along |together )?(?<!associated )with|and|passing) (?:the (?:given |supplied )?)?{data}{asData}(?=$|[,;]| (?:when|to|for|on|in|from|if) )',
      effect: say(''),
      example: describes(
        SLOT,
        'Calls @func with @user_data when done.',
        'Calls @a slot when done.',
        SLOT_IN_C,
      ),
    },
    {
      name: 'clause-on-the-absent',
      fact: all(isFullyPaired, namesNothingPresent, ({ before }) => !/^(?:if|when)\b[^,]*$/i.test(before)),
      find: '(?:(?<=and )(?:then )?(?={lost} {is} )|(?<=, )(?:so|using|based on|with|passing) ){restOfClause}{lost}{restOfClause}$|(?<=and ){lengthIsSet}{restOfClause}$',
      effect: dropClause,
      example: describes(OPTIONAL, 'Fires at @heat, using @tray as a stand.', 'Fires at @a heat.'),
    },
    {
      name: 'condition-on-the-absent',
      fact: all(isFullyPaired, not(isFirst)),
      find: '{opening}(?:(?:if|when) )?(?:the )?(?:optional |argument )?(?:{lostAlone}|{specialLength})',
      effect: dropSentence,
      example: describes(OPTIONAL, 'Fires. If @tray is wet, @heat is halved.', 'Fires.'),
    },
    {
      name: 'sentence-on-the-absent',
      fact: all(isFullyPaired, inDescription, not(isFirst), namesNothingPresent),
      find: '(?!.*, but it ).*{lost}.*',
      effect: dropSentence,
      example: describes(SLOT, 'Fires. Afterwards @notify is called.', 'Fires.', SLOT_IN_C),
    },
    {
      name: 'cannot-be-cancelled',
      fact: all(lacksCancellable, not(isFirst)),
      find: 'if (?:the|an) operation (?:was|is) (?:{word} ){0,6}cancell?ed|on cancellation|(?:the operation|it) can be cancell?ed by',
      effect: dropSentence,
      example: describes(
        'void f()',
        'Fires. If the operation was cancelled, it cools.',
        'Fires.',
        'GCancellable* stop',
      ),
    },
    {
      name: 'no-code-for-cancelling',
      fact: all(lacksCancellable, isCancelledCode),
      find: '{errorCode} or (?={errorCode})',
      effect: say(''),
      example: describes(
        'void f()',
        'It ends in %G_IO_ERROR_CANCELLED or %KILN_ERROR_COLD.',
        'It ends in Kiln::Error::COLD.',
        'GCancellable* stop',
      ),
    },
  ],
};
