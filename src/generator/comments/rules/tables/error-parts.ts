import type { Parts } from '../parts';

/** How C docs speak of failure. */
export const ERROR_PARTS: Parts = {
  /** What a C function returns when it fails. */
  failure: '{null}|{false}|{number}|%?-1\\b|%?\\b0(?:\\.0)?\\b|\\bzero',
  theError:
    '(?:{the} )?\\*?{error}(?: argument| parameter| location)?|{the} {gError}|(?<=(?:if|and|then) )error',
  manner: '(?: (?:accordingly|appropriately|as appropriate|if present))*',
  toCode: ' (?:to|with) (?:the error |code )?{code:errorCode}',
  toSayWhy: ' to (?:indicate|reflect|contain|describe) the errors?(?: status)?{clauseEnd}',
  toAnError: ' (?:to |with )?{the} (?:appropriate |suitable )?(?:{gError}|errors?\\b(?! message)|value)',
  toOneOf: '(?<list> (?:either )?(?:to|with)(?= either | an? | one of | {token}))',
  setTo: '{manner}(?:{toCode}|{toSayWhy}| to contain the errors|{toAnError}|{toOneOf})?{manner}',
  thrown: 'an exception(?: with code {token})? {is} thrown',
  failed: 'an error (?:occurr?ed|occurs|has occurred)|there (?:was|is|were) (?:an? )?(?:error|failure)s?',
  gaveUp: '(?:it|{call}|operation) fail(?:s|ed)',
  onFailure:
    '(?:on|upon|in case of|for) (?:an? )?(?:error|failure|exception)s?|if (?:{failed}|{gaveUp}|{thrown}|{a} {gError} is thrown)',
  andThrows: ',? (?:and|in which case) {thrown}| \\((?:and|in which case) {thrown}\\)',
  /** Before a verb whose subject is the call. */
  asserted: 'will|{call}|it|and|then|not|may|also|immediately',
  itReturns: '(?:(?:{call}|it) (?:will )?)?returns? {failure}',
  returned: '(?:{failure}|{token}) {is} returned|the return value {is} (?:{failure}|{token})|{itReturns}',
};
