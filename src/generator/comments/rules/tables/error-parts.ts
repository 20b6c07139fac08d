import type { Parts } from '../parts';

/** Named pieces of patterns for the ways in which C docs speak of failure. `{name}` in a pattern stands for one. */
export const ERROR_PARTS: Parts = {
  /** What a C function returns when it fails. */
  failure: '{null}|{false}|{number}|%?-1(?:\\.0)?\\b|%?\\b0(?:\\.0|x0+)?\\b|\\bzero|\\bfalse\\b',
  theError:
    '(?:{the} )?\\*?{error}(?: argument| parameter| location)?|{the} {gError}|(?<=(?:if|and|then) )error|(?<=\\bsets? )the error(?= appropriately| accordingly|$)',
  isSet: 'set|assigned|filled(?: in| out)?|populated|updated|used',
  inTheError: ' (?:in|on|via|through) (?:the (?:given )?)?\\*?{error}(?: argument| parameter)?',
  manner:
    "(?: (?:accordingly|appropriately|as appropriate|if present|if it (?:is|was)(?: not|n['’]t) {null}))*",
  toCode: ' (?:to|with) (?:the error |code )?{code:errorCode}',
  toSayWhy: ' to (?:indicate|reflect|contain|describe) the errors?(?: status)?{clauseEnd}',
  toAnError: ' (?:to |with )?{the} (?:appropriate |suitable )?(?:{gError}|errors?\\b(?! message)|value)',
  toOneOf: '(?<list> (?:either )?(?:to|with)(?= either | an? | one of | {token}))',
  setTo: '{manner}(?:{toCode}|{toSayWhy}| to contain the errors|{toAnError}|{toOneOf})?{manner}',
  thrown: 'an exception(?: with code {token})? {is} thrown',
  failed:
    '(?:an? |any |some )?(?:error|failure)s? (?:occurr?(?:ed|s)?|has occurred|happen(?:s|ed)|(?:was|is) encountered)|something (?:went|goes) wrong|(?:there (?:was|is|were)|(?:it|{call}) had) (?:an? |any )?(?:error|failure)s?',
  gaveUp: '(?:(?:it|{call}|operation) )?(?:fail(?:s|ed)|(?:(?:is|was) )?(?:not |un)successful)',
  onFailure:
    '(?:on|upon|in (?:the )?(?:case|event) of|for|to indicate) (?:an? |any )?(?:error|fail(?:ure)?|exception)s?\\b|(?:if|when|in case) (?:{failed}|{gaveUp}|{thrown}|{a} {gError} is thrown|error(?=$|[,;)]))',
  andThrows:
    ',? (?:and|in which case|where) {thrown}|(?:,? and|,) throw(?:s|ing) an exception(?: if possible)?| \\((?:(?:and |in which case )?{thrown}|throwing an exception|see {error})\\)',
  /** Words that stand before "return" when the function is its subject, as in "it returns" or "will return". */
  asserted: 'will|{call}|it|and|then|not|may|also|immediately',
  itReturns: '(?:(?:{call}|it) (?:will )?)?(?:also )?returns? {failure}',
  returned:
    '(?:{failure}|{token}) {is}(?: also)? returned|the return value {is} (?:{failure}|{token})|{itReturns}',
};
