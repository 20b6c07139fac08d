import { parametersOf } from './facts';
import { cppLooksAfterIt } from './owned-value';
import { groupsOf, pattern, type Parts } from './parts';
import type { Fact } from './rule';

/**
 * Named pieces of patterns for advice to release something, such as "you must free it": who is told, by which verb, and
 * what may stand around that.
 */
export const ADVICE_PARTS: Parts = {
  obliged:
    "(?:(?:you|(?:the )?callers?|the (?:user|application|recipient)) (?:{adverb} )?(?:must|should|(?:will )?needs? to|ha(?:ve|s) to|(?:is|are) (?:responsible (?:for|to)|(?:expected|required) to))|(?:you (?:can|may)|it is safe to)(?= (?:{adverb} )?(?:free|unref))|(?:do not|don['’]t) forget to|remember to|(?:be|make) sure to|it is (?:your|the caller['’]s) (?:responsibility|job) to)",
  adverb: 'then|also|still|just|simply|always|later|eventually|therefore|manually|explicitly|safely',
  /** Matches what is to be released: a result or a reference. Not resources or locks, which C++ must release too. */
  held: '(?:(?:the|that|this|your|each|all(?: the)?) )?(?:return(?:ed)? {word}|result|ref(?:erence)?s?)\\b',
  releases:
    '(?:free(?:ing)?|unref(?:f?ing|erence|erencing)?|deallocat(?:e|ing)) (?!up |of |from |to |for |(?:{word} )?(?:resources|space))|(?:releas|destroy|dispos|drop|remov)(?:e|p?ing)?(?: of)? (?={held}|(?:it|them|{token}) (?:with|using|via|by calling) {release}|(?<pronoun>it|them)\\b)|(?:call|us)(?:e|ing)? (?:{release}|{retain})',
  toBeReleased:
    '(?:must|should|needs? to|ha(?:s|ve) to|can|(?:is|are) to) (?:{adverb} )?be (?:{adverb} )?(?:freed(?! of| from)|unref(?:f?ed|erenced)|deallocated|(?:released|destroyed)(?= (?:with|using|via) {release}))',
  advice:
    '(?:{adverb},? )?(?:(?:{obliged} (?:{adverb} )?)?{releases}|(?:(?!and |but |so ){thing} ){1,6}?{toBeReleased})',
  /** Matches the rest of a piece of advice, as long as it names no other call and starts no other statement. */
  adviceEnd:
    '(?:(?!{function}|,? (?:but|so|otherwise|or else) |,? (?:and|or) (?!(?:then )?{releases})(?:then|you|it|the|call|set|use)\\b|, or |;).)*',
  circumstance: '(?:if|when|once|after|before|to|for|since|because|as)\\b[^,;]*, ',
};

const UNMISTAKABLE = pattern('\\b(?:free(?:d|ing)?(?![\\w-])|unref|deallocat|yourself)|{release}|{retain}');
const ONLY_ADVICE = pattern(
  '^[ ,;:(–—-]*(?:(?:and|but|so|which|that|note that|(?:however|also|finally|lastly|afterwards),) )*(?:{circumstance}(?:but )?){0,2}(?:{advice}|(?<=(?:which|that) ){toBeReleased}){adviceEnd}(?:;.*\\b(?:it|them)\\b[^,]*)?$',
  ADVICE_PARTS,
);

/** Whether no parameter or result is a raw pointer to C data. If so, any advice to free something is only for C. */
export const holdsNoCData: Fact = ({ topic }) =>
  [topic.value, topic.subject.result, ...parametersOf(topic).map(({ value }) => value)].every(
    (value) => !value || value.isOwner || value.form === 'pointer',
  );

/**
 * Whether the matched advice to release something applies only to C. Words such as "free" or "unref" settle that. But
 * "release it" may mean a lock, and "drop your reference" a `RefPtr`, so those count only if the sentence is about a
 * value that the call gives and that a C++ type manages.
 */
export const isAdviceForC: Fact = (spot) => {
  const { found, groups, topic } = spot;
  if (!holdsNoCData(spot)) return false;
  if (UNMISTAKABLE().test(found)) return true;
  return groups['pronoun'] ? topic.part === 'result' && cppLooksAfterIt(spot) : cppLooksAfterIt(spot);
};

/** Whether the matched words only tell the caller to release something that a C++ type manages. */
export const isOnlyAdvice: Fact = (spot) => {
  const match = ONLY_ADVICE().exec(spot.found);
  return match !== null && isAdviceForC({ ...spot, groups: groupsOf(match) });
};
