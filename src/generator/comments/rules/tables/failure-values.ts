import { falseMeansError, nullMeansError } from '../../result-facts';
import { all, always, inResult, isFirst, not, sentenceAt } from '../facts';
import { functionsBefore } from '../other-member';
import { pattern } from '../parts';
import { describes, dropClause, dropSentence, keep, returns, say, type Fact, type Table } from '../rule';
import { ERROR_PARTS } from './error-parts';

const parts = {
  ...ERROR_PARTS,
  succeeded:
    '(?:{true}|^true ).*(?:success|succeed|correctly|\\bcould be |\\b(?:was|were|has been|have been) \\w*(?:ed|set|sent|written)\\b|on the )|\\bif (?:[^,;]* )?(?:(?<!not )successful|(?<!not )succeed(?:ed|s)|no (?:{word} )?error)|\\bwithout (?:an |any )?error|\\b(?:on|for) success',
  orElse: '{failure} (?:otherwise|if not)|(?:otherwise|else),? {failure}',
  firstOfCases: '(?<={failure} ){onFailure}{andThrows}?,? or (?=if |when |on )',
  lastOfCases:
    '(?<=(?:{failure}|{other}(?= if )) {restOfClause}),? or (?:{onFailure}$|(?:{failed}|{thrown})(?=$|,))',
  /** The words between the failure value and the success value, as in "-1 on error, otherwise the count". */
  beforeTheOther:
    '[,;]? (?:otherwise|else|or(?= {the} | {token})),? |[,;] (?={true}|.* (?:otherwise|on success|if successful)$)',
  otherFailure:
    '(?:{other}|{errorType}|(?:an )?un(?:determined|defined|specified) value) {onFailure}|(?<=\\bfails?, )returning {failure}',
  couldNot:
    "(?:(?:could ?n[o'’]t|cannot|can['’]t)(?<missing> be determined)?|(?<missing>\\bnot (?:be )?found|\\binvalid)|none could|\\bunable|(?<failed>\\bfail(?:s|ed)))",
};

const SPEAKS_OF_FAILURE = ['error', 'fail', 'exception', 'successful', 'wrong'];
const SUCCEEDED = pattern('{succeeded}', parts);
const saysThrown: Fact = ({ before }) => /\bthrow/i.test(before);
const falseIsThrown: Fact = ({ before, previous, topic }) =>
  SUCCEEDED().test(before || (previous?.words ?? '')) ||
  (topic.value?.form === 'bool' && falseMeansError(topic.subject, topic.setting));
/**
 * Whether the matched case, such as "if it could not be read", is an error. Unless the text says that something fails,
 * the case may be an ordinary outcome: if the result can be NULL, or is a number or `bool` for "not found".
 */
const caseIsAFailure: Fact = ({ topic: { subject, value }, groups }) =>
  groups['failed'] !== undefined ||
  (subject.resultInC?.nullable !== true &&
    !(groups['missing'] && /^(?:number|bool)$/.test(value?.form ?? '')));

const RETURNS = pattern('\\breturns? $|\\breturn value (?:is|will be) $');
const IS_RETURNED = pattern('^ {is} returned');
const DENIES_AN_ERROR = pattern(
  "\\b(?:no|not|without|unless|n['’]t) (?:{word} ){0,3}(?:error|exception)|thrown?\\b",
);
/** The value is the function's own result, and the sentence does not say that it comes with no error. */
const stillGivesAValue: Fact = (spot) =>
  (inResult(spot) ||
    ((RETURNS().test(spot.before) || IS_RETURNED().test(spot.after)) &&
      functionsBefore(spot).length === 0)) &&
  !DENIES_AN_ERROR().test(sentenceAt(spot));

/**
 * Rules that remove or reword C's failure values, such as "or -1 on error". The C++ function throws instead, so its
 * caller never sees those values.
 */
export const failureValues: Table = {
  appliesTo: ({ subject }) => subject.throws,
  concerns: '{failure}|thrown| on error|an error occur|suc+e|{error}',
  correctsAuthors: true,
  parts,
  rules: [
    {
      name: 'failure-means-thrown',
      needs: '^if {failure}',
      fact: always,
      find: '^if {failure}(?: is returned)?(?: and {theError} is (?:present|non-{null}))?{then}(?:(?={thrown})|(?<it>it {is} set{manner}$))',
      effect: say(({ groups }) => `on failure, ${groups['it'] ? 'an exception is thrown' : ''}`),
      example: describes(
        'bool f() throws',
        'If %FALSE is returned, @error is set.',
        'On failure, an exception is thrown.',
      ),
    },
    {
      name: 'returned-and-thrown',
      needs: 'throw',
      cues: ['return'],
      fact: always,
      find: '{returned},? and (?={thrown})|\\breturns? {failure},? (?:and (?=throw)|\\(and (?<throws>throws? an exception)\\))',
      effect: say('{throws}'),
      example: describes(
        'bool f() throws',
        'If damp, %FALSE is returned and @error is set.',
        'If damp, an exception is thrown.',
      ),
    },
    {
      name: 'thrown-and-returned',
      cues: ['return'],
      fact: saysThrown,
      find: '(?<=and ){returned}',
      effect: dropClause,
      example: describes(
        'bool f() throws',
        'If damp, @error is set and %FALSE is returned.',
        'If damp, an exception is thrown.',
      ),
    },
    {
      name: 'returned-on-failure',
      needs: 'returned|returns? {failure}|return value|{failure}$',
      cues: SPEAKS_OF_FAILURE,
      fact: always,
      find: '^(?<case>{onFailure}),? (?:then )?(?:{returned}|{failure})$|^{returned} (?<case>{onFailure}){andThrows}?$',
      effect: say(
        ({ groups: { case: when = '' } }) =>
          `${when.includes('thrown') ? 'on failure' : when}, an exception is thrown`,
      ),
      example: describes('int f() throws', 'On error, -1 is returned.', 'On error, an exception is thrown.'),
    },
    {
      name: 'error-tells-failure',
      cues: ['use ', 'check ', 'test ', 'inspect '],
      fact: not(isFirst),
      find: '(?:use|check|test|inspect) {theError} to (?:(?:{word} ){1,3}(?:whether|if)|tell|distinguish) [^,;]*$',
      effect: dropSentence,
      example: describes('int f() throws', 'Counts. Check @error to see if it failed.', 'Counts.'),
    },
    {
      name: 'only-success-returns',
      cues: ['suc'],
      fact: all(inResult, ({ topic }) => topic.value?.form === 'bool'),
      find: '^(?:(?:a )?boolean )?success(?: value| indicator| status| or failure)?$|^whether (?:or not )?(?<case>[^,;]*?suc+e[^,;]*?)(?: or not)?$',
      effect: say(
        ({ phrase, groups }) =>
          `${phrase.code('true')} ${groups['case'] ? `if ${groups['case']}` : 'on success'}`,
      ),
      example: returns(
        'bool f() throws',
        'whether the firing succeeded or not',
        '`true` if the firing succeeded.',
      ),
    },
    {
      name: 'failure-or-the-end',
      cues: ['end of'],
      fact: always,
      find: '(?<={failure} )on (?:error or (?:at )?(?:the )?end of (?:the )?{a:word}|end of (?:the )?{b:word} or error)',
      effect: say('at the end of the {a}{b}'),
      example: returns(
        'int f() throws',
        'a shelf, or -1 on error or end of stack',
        'A shelf, or -1 at the end of the stack.',
      ),
    },
    {
      name: 'failure-comes-first',
      needs: '^{failure}',
      cues: SPEAKS_OF_FAILURE,
      fact: always,
      find: '^{failure},? {onFailure}{andThrows}?{beforeTheOther}(?<other>.+?)(?:,? otherwise)?$',
      effect: say(({ phrase, groups: { other = '' } }) =>
        other.length === 2 && phrase.role(other) === 'true' ? `${other} on success` : other,
      ),
      example: returns('int f() throws', '-1, if there was an error, the count otherwise', 'The count.'),
    },
    {
      // Must run before `failure-among-others`: a case that the text lists beside an error is not an error itself.
      name: 'failure-if-it-could-not',
      needs: '{failure} (?:if|for) ',
      cues: ['could', 'cannot', "can't", 'can’t', 'found', 'invalid', 'unable', 'fail'],
      fact: all(inResult, caseIsAFailure),
      find: '(?:^|{joint}){failure} (?!{onFailure}(?:$|[,;]| and | or | \\()|.* or (?:{onFailure}|{failed}|{thrown}))(?:if |for (?=invalid$|not found$))(?<case>[^,;]*{couldNot}[^,;]*?(?:{aside})?){andThrows}?$',
      effect: say(({ before, groups }) => `${before && '. '}An exception is thrown if ${groups['case']}`),
      example: returns(
        'int f() throws',
        'the count, or 0 if the log could not be read',
        'The count. An exception is thrown if the log could not be read.',
      ),
    },
    {
      name: 'failure-among-others',
      needs: '(?:{failure}|{other} if).* or ',
      cues: SPEAKS_OF_FAILURE,
      fact: always,
      find: '{firstOfCases}|{lastOfCases}|(?<={failure} if )either (?<case>[^,;]*) or (?:{failed}|{thrown})$',
      effect: say('{case}'),
      example: returns(
        'int f() throws',
        'a shelf, or -1 on error or if all are full',
        'A shelf, or -1 if all are full.',
      ),
    },
    {
      name: 'failure-with-its-cause',
      needs: '{failure}.*(?:\\)$|if any )',
      cues: SPEAKS_OF_FAILURE,
      fact: inResult,
      find: '{joint}{failure} (?:if {thrown} \\((?<cause>[^()]*)\\)|(?<case>{onFailure}(?!{andThrows}) \\([^()]*\\)|if any [^,;]*error.*))$',
      effect: say(
        ({ groups }) => `. An exception is thrown ${groups['case'] ?? `on failure (${groups['cause']})`}`,
      ),
      example: returns(
        'int f() throws',
        'the count, or -1 on error (such as a draught)',
        'The count. An exception is thrown on error (such as a draught).',
      ),
    },
    {
      name: 'failure-clause',
      needs: '{failure}|(?:{other}|{errorType}|ed value) (?:on|upon|in|for|to|if|when) ',
      cues: SPEAKS_OF_FAILURE,
      fact: always,
      find: '(?:returns )?{failure}(?:(?: is returned)?,? {onFailure}{andThrows}?|(?: otherwise)?{andThrows}(?: otherwise| {onFailure})?)|{otherFailure}',
      effect: dropClause,
      example: returns('int f() throws', 'the count, or %0 if an error occurred', 'The count.'),
    },
    {
      name: 'failure-sentence',
      needs: '^(?:can be |returns )?{failure}',
      cues: SPEAKS_OF_FAILURE,
      fact: inResult,
      find: '(?:can be |returns )?{failure}(?: {onFailure}{andThrows}?|(?: otherwise)?{andThrows})$',
      effect: dropSentence,
      example: returns('int f() throws', '-1 if @error is set. Otherwise the count.', 'The count.'),
    },
    {
      name: 'null-is-only-for-failure',
      fact: all(inResult, ({ topic }) => nullMeansError(topic.subject, topic.setting)),
      find: '(?<=or ){null}$',
      effect: dropClause,
      example: returns('Glib::RefPtr<Tray> new_tray() throws', 'a new tray, or %NULL', 'A new tray.'),
    },
    {
      name: 'false-otherwise',
      cues: ['otherwise', 'else', 'if not'],
      fact: all(inResult, falseIsThrown),
      find: '(?:^|{joint}| (?=otherwise))(?:{orElse}|(?<=(?:else|otherwise),? ){failure})$',
      effect: say(''),
      example: returns(
        'bool f() throws',
        '%TRUE if it was loaded. %FALSE otherwise.',
        '`true` if it was loaded.',
      ),
    },
    {
      // The fallback for a failure value that none of the rules above could remove safely.
      name: 'failure-is-thrown-all-the-same',
      cues: SPEAKS_OF_FAILURE,
      fact: all(stillGivesAValue, ({ topic }) => !topic.isAuthors),
      find: '(?:{null}|{false}|-1\\b)(?= (?:(?!{true})[^;])*\\b(?:errors?|fail(?:s|ed|ure)?)\\b)',
      effect: keep,
      adds: 'In C++, an error is thrown as an exception, so nothing is returned then.',
      example: returns(
        'int f() throws',
        'a shelf, or -1 on either an error or a full oven',
        'A shelf, or -1 on either an error or a full oven. In C++, an error is thrown as an exception, so nothing is returned then.',
      ),
    },
  ],
};
