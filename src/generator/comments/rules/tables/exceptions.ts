import { call } from '../../passes/lookup';
import { givesNullWithoutError } from '../../result-facts';
import { plainText } from '../../tree';
import { ofProperty, ofType, parametersOf, sentenceAt, throws } from '../facts';
import { functionsBefore, throwsInCpp } from '../other-member';
import { cannotBeNull } from '../referent';
import { describes, dropInsertion, say, type Fact, type Spot, type Table } from '../rule';
import { ERROR_PARTS } from './error-parts';

const SPEAKS_OF_SETTING = [' set', ' assigned', ' filled', ' populated', ' updated', ' used'];

const exception = ({ groups: { code } }: Spot): string => `an exception${code ? ` with code ${code}` : ''}`;
/** A colon, if a list of error codes follows, as in "set to either A or B". */
const listed = ({ groups }: Spot): string => (groups['list'] ? ':' : '');
const isThrown = (spot: Spot): string =>
  `${spot.groups['verb']?.replace('gets', 'is')} thrown${listed(spot)}`;

/** "Throw" in the form of the verb that it replaces. */
function throwing({ groups: { verb = '' } }: Spot): string {
  return verb.endsWith('ing') ? 'throwing' : /s\b/.test(verb) ? 'throws' : 'throw';
}

const followsWhatIsAlwaysGiven: Fact = (spot) =>
  cannotBeNull({ ...spot, groups: { it: spot.before.slice(-2) } });
const ofErrorCodes: Fact = (spot) => ofType(spot) && /Error(?:Enum)?$/.test(spot.topic.subject.cName);

/**
 * Whether the matched error is an exception in C++: the documented function throws, or a class's description names an
 * `error` parameter, which must be that of one of the class's methods.
 */
const hasException: Fact = (spot) =>
  throws(spot) ||
  (ofType(spot) && spot.phrase.tokensIn(spot.found).some((token) => spot.phrase.role(token) === 'error'));

/**
 * Whether an error code that the sentence names is thrown in C++. That is assumed whichever member the sentence is
 * about, unless the documented function does not throw and has a result or a parameter that can hold the code.
 */
const codeIsThrown: Fact = (spot) => {
  const { topic } = spot;
  const values = [topic.subject.result, ...parametersOf(topic).map(({ value }) => value)];
  return throws(spot) || !values.some((value) => /Error|\bCode\b/.test(value?.type ?? ''));
};

/** The sentence is about other methods, and they throw where C returns NULL. */
const namedMethodsThrow: Fact = (spot) => {
  const named = functionsBefore(spot);
  const neverNull = ({ result, cName }: (typeof named)[number]): boolean =>
    spot.groups['case'] !== undefined ||
    cName.includes('_new') ||
    (result.transfer !== undefined && !result.nullable && !givesNullWithoutError(cName, spot.topic.setting));
  if (named.length > 0) return named.every((each) => throwsInCpp(each) && neverNull(each));
  // For the comment's own function, this holds only in a sentence about failure.
  return throws(spot) && spot.topic.part === 'description' && /\bfail and $/.test(spot.before);
};

/** For a function that starts an asynchronous call, the method that finishes the call and throws its error. */
function finishingMethod({ topic }: Spot): string | undefined {
  const { subject, setting } = topic;
  if (subject.throws || subject.result?.form !== 'void') return undefined;
  const name = subject.cName.replace(/(?:_async)?$/, '_finish');
  const vfunc = /\.(\w+)$/.exec(name)?.[1];
  return call(
    vfunc
      ? setting.names.member(subject.owner?.cName ?? '', `${vfunc}_vfunc`)
      : setting.names.function(name, subject.scope),
    topic,
  );
}

function thrownWhenFinished(spot: Spot): string {
  const method = spot.topic.isAuthors ? undefined : finishingMethod(spot);
  if (!method || plainText(spot.phrase.decode(sentenceAt(spot))).includes(method)) return '';
  return `The exception comes from ${spot.phrase.name(method)}.`;
}

/** Rules that reword "sets @error" and the like as "throws an exception": where C sets a `GError`, C++ throws. */
export const exceptions: Table = {
  concerns:
    '{error}|if no(?:n-|t ){null}|{errorCode}|{errorType}|{gError}|\\berrors?\\b|return(?:s|ing)? {null}',
  correctsAuthors: true,
  parts: ERROR_PARTS,
  rules: [
    {
      name: 'is-always-given',
      fact: followsWhatIsAlwaysGiven,
      find: 'if (?:non-|not ){null}',
      effect: dropInsertion,
      example: describes(
        'void f() throws',
        'If damp, @error (if non-%NULL) is set.',
        'If damp, an exception is thrown.',
      ),
    },
    {
      name: 'error-is-not-set',
      cues: ['not set', 'unset', 't be set', 'no error', 'set an error'],
      fact: hasException,
      find: "{theError} (?:{verb:is} (?:not set|(?:left )?unset)|(?:will not|won't) be set|will remain unset)|\\bno error {verb:is} (?:set|returned){inTheError}?|(?<active>(?<=not |n['’]t )set an error{inTheError}?)",
      effect: say(({ groups }) =>
        groups['active']
          ? 'throw an exception'
          : `no exception ${groups['verb']?.replace('gets', 'is') ?? 'will be'} thrown`,
      ),
      example: describes(
        'void f() throws',
        'When bare, @error will be unset.',
        'When bare, no exception will be thrown.',
      ),
    },
    {
      name: 'error-is-set',
      needs: '{error}|{gError}|(?:if|and|then) error',
      cues: SPEAKS_OF_SETTING,
      fact: (spot) => hasException(spot) || (ofProperty(spot) && spot.groups['code'] !== undefined),
      find: '{theError} (?<verb>{is}(?: only)?) {isSet}{setTo}',
      effect: say((spot) => `${exception(spot)} ${isThrown(spot)}`),
      example: describes(
        'void f() throws',
        'If damp, @error is set to %KILN_ERROR_COLD.',
        'If damp, an exception with code Kiln::Error::COLD is thrown.',
      ),
    },
    {
      name: 'with-error-set',
      cues: SPEAKS_OF_SETTING,
      fact: hasException,
      find: ',? (?:\\((?:with|and) {theError} {isSet}{setTo}\\)|(?:with|and) {theError} (?:being )?{isSet}{setTo})',
      effect: say((spot) => ` and ${exception(spot)} is thrown${listed(spot)}`),
      example: describes(
        'void f() throws',
        'It may stop (with @error set).',
        'It may stop and an exception is thrown.',
      ),
    },
    {
      name: 'sets-error',
      cues: ['set', 'fill'],
      fact: hasException,
      find: '(?<fails>(?<=fail) )?\\b(?<verb>sets?|setting|fills? in) {theError}{setTo}',
      effect: say(
        (spot) => `${spot.groups['fails'] ? ', ' : ''}${throwing(spot)} ${exception(spot)}${listed(spot)}`,
      ),
      example: describes(
        'void f() throws',
        'A damp oven sets @error accordingly.',
        'A damp oven throws an exception.',
      ),
    },
    {
      name: 'code-is-returned',
      fact: codeIsThrown,
      find: '(?:{the} (?:error (?:with (?:the )?code )?)?)?{code:errorCode}(?: error)? (?<verb>{is}|being) (?:(?:returned|set|reported|raised){inTheError}?|thrown{inTheError})',
      effect: say((spot) => `${exception(spot)} ${isThrown(spot)}`),
      adds: thrownWhenFinished,
      example: describes(
        'void f() throws',
        'If damp, the error %KILN_ERROR_COLD will be returned.',
        'If damp, an exception with code Kiln::Error::COLD will be thrown.',
      ),
    },
    {
      name: 'returns-code',
      cues: ['return'],
      fact: (spot) => (spot.groups['code'] ? codeIsThrown(spot) : throws(spot)),
      find: '\\b(?<verb>returns?|(?<!of )returning) (?:(?:{the} (?:error )?)?{code:errorCode}(?: errors?)?|(?<={asserted} returns? )an (?:appropriate )?error\\b){inTheError}?',
      effect: say((spot) => `${throwing(spot)} ${exception(spot)}`),
      adds: thrownWhenFinished,
      example: describes(
        'void f() throws',
        'A damp oven returns %KILN_ERROR_COLD.',
        'A damp oven throws an exception with code Kiln::Error::COLD.',
      ),
    },
    {
      name: 'named-method-throws',
      needs: 'return\\w* (?:{null}|{false})',
      fact: namedMethodsThrow,
      find: '(?<!never |not )\\b(?<verb>returns?|returning) (?:{null}|{false}(?= (?:{onFailure}|and )))(?<case>(?: and set(?:s|ting)? {theError})?(?<when> {onFailure})|(?: and set(?:s|ting)? {theError}))?(?=$|[,;)]| \\(| if | when | in case )',
      effect: say((spot) => `${throwing(spot)} an exception${spot.groups['when'] ?? ''}`),
      example: describes(
        'enum KilnHeat',
        'If it is damp, kiln_tray_load() returns %NULL on error.',
        'If it is damp, Kiln::Tray::load() throws an exception on error.',
      ),
    },
    {
      name: 'error-is-returned',
      cues: [' returned', ' set', ' reported', ' stored'],
      fact: (spot) => hasException(spot) || finishingMethod(spot) !== undefined,
      adds: thrownWhenFinished,
      find: '(?<error>{the} (?:(?:suitable |appropriate )?error(?: from {token})?|{errorType}(?: error)?)|\\berrors from {errorType}|{errorType} errors) {verb:is} (?:returned|set(?! in the)){inTheError}?|(?<error>\\berrors|\\ban exception) {verb:is} (?:returned|reported|stored|set){inTheError}|{token} {verb:is} returned with an error(?: that contains {a} {code:errorCode} error code)?',
      effect: say((spot) => `${spot.groups['error'] ?? exception(spot)} ${spot.groups['verb']} thrown`),
      example: describes('void f() throws', 'If damp, an error is returned.', 'If damp, an error is thrown.'),
    },
    {
      name: 'codes-are-thrown',
      fact: ofErrorCodes,
      find: '(?<=(?:\\berror(?:s| codes)|{gError}) (?:(?:that |which )?{is} )?|^(?:these {is} )?)returned(?= (?:directly )?(?:by|from) )',
      effect: say('thrown'),
      example: describes(
        'enum KilnError',
        'Errors that can be returned by ovens.',
        'Errors that can be thrown by ovens.',
      ),
    },
    {
      name: 'error-of-a-domain',
      fact: hasException,
      find: 'an exception {verb:is} thrown from {type:errorType}',
      effect: say('a {type} {verb} thrown'),
      example: describes(
        'void f() throws',
        'If damp, @error is set to a value from #KilnError.',
        'If damp, a Kiln::Error is thrown.',
      ),
    },
  ],
};
