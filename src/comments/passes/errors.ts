import { pattern, sentencePass } from './phrase';

const MENTIONS = pattern(
  'i',
)`<error|errorCode|errorType>|error|(?:<null|false|number>|\b[01]\b|zero).*(?:fail|otherwise)|(?:fail|otherwise|else).*(?:<null|false|number>|\b[01]\b)|<false> if not`;

/** What a C function returns when it fails. */
const FAILURE = String.raw`(?:<null|false|number>|-1|0|zero)`;
const ERROR = String.raw`(?:(?:[Tt]he |[Aa]n? )?\*?<error>(?: (?:argument|parameter|location|variable))?|[Tt]he <errorType>)(?: \(if (?:non-|not )<null>\)|, if (?:non-|not )<null>,)?`;
const MANNER = String.raw`(?: (?:accordingly|appropriately|if present|if (?:non-|not )<null>|to (?:indicate|reflect) the error(?: status)?|to the error(?=$|,| and)))*`;
const TO_WHAT = String.raw`(?: (?:to|with) (?:the error )?(<errorCode>)| (?:to |with )?(?:an? (?:appropriate |suitable )?(?:<errorType>|error(?! message)|value))( from| in)?| to (describe|indicate|explain|contain)| (to|with)(?= ))?`;

const IS_SET = pattern(
  'g',
)`${ERROR} (is|will(?: also)? be|gets|may be|can be|has been|was|won't be|will not be|is not|is only) (?:set|assigned|filled(?: in)?)${MANNER}${TO_WHAT}${MANNER}`;
const SETS = pattern('g')`\b(set|sets|setting|Sets|fills? in) ${ERROR}${MANNER}${TO_WHAT}${MANNER}`;
const WITH_SET = pattern(
  'g',
)`,? (?:\(with ${ERROR} set${MANNER}\)|(?:with|and) ${ERROR} set${MANNER}${TO_WHAT})`;
const IS_UNSET = pattern('g')`${ERROR} (is|will be|remains) (?:left )?(?:unset|<null>)`;
const CODE_IS_RETURNED = pattern(
  'g',
)`(?:\b(?:[Tt]he|[Aa]n?) (?:error )?)?(<errorCode>)(?: error)? (is|will be|may be|can be|would be) (?:returned|set|reported|raised)(?: in <error>)?`;
const RETURNS_CODE = pattern(
  'g',
)`\b(return|returns|returning) (?:(?:the|an?) (?:error )?)?(<errorCode>)(?: error)?(?: in <error>)?`;
const ERROR_IS_RETURNED = pattern(
  'g',
)`\b([Aa])n error (is|will be|may be) (?:returned|set)(?: in <error>)?|(?<=\b(?:will|function|method|call|it|and|then|not|may|also|immediately) )(returns?) an (?:appropriate )?error\b(?: in \*?<error>)?`;

const TYPE_IS_RETURNED = pattern(
  'g',
)`(?<=\b[Aa]n? <errorType>(?: error)? (?:is|will be|may be) )(?:returned|set)(?: in <error>)?`;
const FROM_TYPE = pattern('g')`\b([Aa])n exception (is|will be) thrown from (<errorType>)`;

const THROWN = String.raw`[Aa]n exception(?: with code <any>)? (?:is|will be|will also be|may be) thrown`;
const RETURNED = String.raw`(?:(?:${FAILURE}|<any>) (?:is|will be) returned|the return value (?:is|will be) <any>|(?:(?:this|the) (?:function|method|call)|it) (?:will )?returns? ${FAILURE}|[Rr]eturns ${FAILURE})`;
const RETURNED_BEFORE = pattern('g')`${RETURNED},? and (?=${THROWN})`;
const RETURNED_AFTER = pattern('g')`(?<=thrown(?: [^,;]{0,80})?),? and ${RETURNED}`;
const RETURNS_BEFORE = pattern(
  'g',
)`\b([Rr])eturns? ${FAILURE},? (?:and t(hrow)|\(and t(hrows? an exception)\))`;
const RETURNS_AFTER = pattern('g')`(?<=throws? an exception(?: with code <any>)?),? and returns? ${FAILURE}`;

const ON_FAILURE = String.raw`(?:(?:on|upon|in case of|for) (?:an? )?(?:error|failure)s?|if (?:an error (?:occurr?ed|occurs|has occurred)|there (?:was|is) an? (?:error|failure)|${THROWN}|(?:it|the operation|the call) fail(?:s|ed))|in (?:the )?case (?:that there was|of) an error)`;
const AND_THROWS = String.raw`(?:,? \(?(?:and|in which case) ${THROWN}\)?|, throwing an exception)`;
const CLAUSE_END = String.raw`(?=$|[,;)]| \(| or )`;
const FAILS_OR = pattern(
  'g',
)`(${FAILURE}) ${ON_FAILURE}${AND_THROWS}? or (?=if |when |on )|(?<=${FAILURE} [^,;]{0,80}),? or ${ON_FAILURE}$`;
const OR_FAILS = pattern(
  'gi',
)`(?:[,;]? (?:or|and|else|otherwise)|[,;]) (?:returns )?(?:${FAILURE},? ${ON_FAILURE}${AND_THROWS}?|${FAILURE}(?: otherwise)?${AND_THROWS})(?: \((?:e\.g\.|such as|for example)[^()]*\))?${CLAUSE_END}`;
const FAILS_ELSE = pattern(
  'i',
)`^${FAILURE} ${ON_FAILURE}(?:, (?:otherwise|else|or),? |, (?=<true>)|$)|^${FAILURE} otherwise${AND_THROWS}$`;
const FAILS_ALONE = pattern(
  'g',
)`(?<=^(?:On (?:an )?(?:error|failure)s?|If (?:an error|there is an error|(?:this|the) \w+ fails)[^,]{0,40}),? (?:then )?)${RETURNED}$`;
const IF_FAILURE = pattern()`^If ${FAILURE} is returned,? (?:then )?(?=${THROWN})`;
const SUCCESS_ELSE = pattern()`^(<true> (?:on success|if [^,;]*(?:success|succeed)[^,;]*))[,;]? (?:or |and )?(?:<false> (?:otherwise|if not)|(?:otherwise|else) <false>)$`;

// Most sentences need not meet the long patterns above.
const NAMES_ERROR = pattern()`<error|errorCode|errorType>|n (?:appropriate )?error`;
const HAS_FAILURE = pattern('i')`${FAILURE}`;

function exception(code: string | undefined): string {
  return code ? `an exception with code ${code}` : 'an exception';
}

/** What is left to say after "set to": a domain, a purpose, or something that the rules do not know. */
function remainder(from?: string, purpose?: string, unknown?: string): string {
  return from ?? (purpose ? ` to ${purpose.replace('contain', 'report')}` : unknown ? ' with' : '');
}

type Groups = (string | undefined)[];

/** Where C sets a `GError` and returns a failure value, C++ throws and returns nothing. */
export const wordErrors = sentencePass(MENTIONS, (sentence, { topic }) => {
  if (!topic.subject.throws) return sentence;
  let result = NAMES_ERROR.test(sentence) ? withExceptions(sentence) : sentence;
  if (/throw/.test(result)) result = withoutReturns(result);
  if (/^(?:On|If) /.test(result)) result = result.replace(FAILS_ALONE, 'an exception is thrown');
  if (HAS_FAILURE.test(result))
    result = result
      .replace(FAILS_OR, (_, failure?: string) => (failure ? `${failure} ` : ''))
      .replace(OR_FAILS, '');
  result = result.replace(FROM_TYPE, '$1 $3 $2 thrown');
  return topic.part === 'result' ? result.replace(FAILS_ELSE, '').replace(SUCCESS_ELSE, '$1') : result;
});

function throwing(verb = ''): string {
  return verb.endsWith('ing') ? 'throwing' : /s\b/.test(verb) ? 'throws' : 'throw';
}

function withExceptions(sentence: string): string {
  return sentence
    .replace(IS_UNSET, (_, verb: string) => `no exception ${verb === 'will be' ? verb : 'is'} thrown`)
    .replace(IS_SET, (_, ...[verb = '', code, from, purpose, unknown]: Groups) => {
      const thrown = `${verb.replace('gets', 'is')} thrown`;
      return `${exception(code)} ${thrown}${remainder(from, purpose, unknown)}`;
    })
    .replace(WITH_SET, (_, ...[code, from, purpose, unknown]: Groups) => {
      return ` and ${exception(code)} is thrown${remainder(from, purpose, unknown)}`;
    })
    .replace(SETS, (_, ...[verb, code, from, purpose, unknown]: Groups) => {
      return `${throwing(verb)} ${exception(code)}${remainder(from, purpose, unknown)}`;
    })
    .replace(CODE_IS_RETURNED, (_, code: string, verb: string) => `${exception(code)} ${verb} thrown`)
    .replace(RETURNS_CODE, (_, verb: string, code: string) => `${throwing(verb)} ${exception(code)}`)
    .replace(ERROR_IS_RETURNED, (_, ...[article, verb, returns]: Groups) =>
      returns ? `${throwing(returns)} an exception` : `${article}n exception ${verb} thrown`,
    )
    .replace(TYPE_IS_RETURNED, 'thrown');
}

/** What throws returns nothing. */
function withoutReturns(sentence: string): string {
  return sentence
    .replace(IF_FAILURE, 'On failure, ')
    .replace(RETURNED_BEFORE, '')
    .replace(RETURNED_AFTER, '')
    .replace(
      RETURNS_BEFORE,
      (_, ...[initial, verb, phrase]: Groups) => `${initial === 'R' ? 'T' : 't'}${verb ?? phrase}`,
    )
    .replace(RETURNS_AFTER, '');
}
