import { parametersOf } from './facts';
import { cppLooksAfterIt } from './owned-value';
import { groupsOf, pattern, type Parts } from './parts';
import type { Fact } from './rule';

/** The grammar of advice to release something: who is told, by which verb, and what may stand around that. */
export const ADVICE_PARTS: Parts = {
  obliged:
    "(?:(?:you|(?:the )?callers?|the (?:user|application|recipient)) (?:{adverb} )?(?:must|should|(?:will )?needs? to|ha(?:ve|s) to|(?:is|are) (?:responsible (?:for|to)|(?:expected|required) to))|(?:you (?:can|may)|it is safe to)(?= (?:{adverb} )?(?:free|unref))|(?:do not|don['’]t) forget to|remember to|(?:be|make) sure to|it is (?:your|the caller['’]s) (?:responsibility|job) to)",
  adverb: 'then|also|still|just|simply|always|later|eventually|therefore|manually|explicitly|safely',
  /** A result or a reference. Resources, space and locks are left out, since C++ code must release those too. */
  held: '(?:(?:the|that|this|your|each|all(?: the)?) )?(?:return(?:ed)? {word}|result|ref(?:erence)?s?)\\b',
  releases:
    '(?:free(?:ing)?|unref(?:f?ing|erence|erencing)?|deallocat(?:e|ing)) (?!up |of |from |to |for |(?:{word} )?(?:resources|space))|(?:releas|destroy|dispos|drop|remov)(?:e|p?ing)?(?: of)? (?={held}|(?:it|them|{token}) (?:with|using|via|by calling) {release}|(?<pronoun>it|them)\\b)|(?:call|us)(?:e|ing)? (?:{release}|{retain})',
  toBeReleased:
    '(?:must|should|needs? to|ha(?:s|ve) to|can|(?:is|are) to) (?:{adverb} )?be (?:{adverb} )?(?:freed(?! of| from)|unref(?:f?ed|erenced)|deallocated|(?:released|destroyed)(?= (?:with|using|via) {release}))',
  advice:
    '(?:{adverb},? )?(?:(?:{obliged} (?:{adverb} )?)?{releases}|(?:(?!and |but |so ){thing} ){1,6}?{toBeReleased})',
  /** The rest of a piece of advice names no other call, and starts no other statement. */
  adviceEnd:
    '(?:(?!{function}|,? (?:but|so|otherwise|or else) |,? (?:and|or) (?!(?:then )?{releases})(?:then|you|it|the|call|set|use)\\b|, or |;).)*',
  circumstance: '(?:if|when|once|after|before|to|for|since|because|as)\\b[^,;]*, ',
};

const UNMISTAKABLE = pattern('\\b(?:free(?:d|ing)?(?![\\w-])|unref|deallocat|yourself)|{release}|{retain}');
const ONLY_ADVICE = pattern(
  '^[ ,;:(–—-]*(?:(?:and|but|so|which|that|note that|however,|also,) )*(?:{circumstance}(?:but )?){0,2}(?:{advice}|(?<=(?:which|that) ){toBeReleased}){adviceEnd}(?:;.*\\b(?:it|them)\\b[^,]*)?$',
  ADVICE_PARTS,
);

/** No value of the declaration is bare C data, so advice to release anything is advice for C. */
export const holdsNoCData: Fact = ({ topic }) =>
  [topic.value, topic.subject.result, ...parametersOf(topic).map(({ value }) => value)].every(
    (value) => !value || value.isOwner || value.form === 'pointer',
  );

/**
 * "Release it" may mean a lock, and "drop your reference" a `RefPtr`, unless the sentence is about what a call gives.
 */
export const isAdviceForC: Fact = (spot) => {
  const { found, groups, topic } = spot;
  if (!holdsNoCData(spot)) return false;
  if (UNMISTAKABLE().test(found)) return true;
  return groups['pronoun'] ? topic.part === 'result' && cppLooksAfterIt(spot) : cppLooksAfterIt(spot);
};

/**
 * The words that were found tell the caller to release something that a C++ type manages, and give no other
 * instruction.
 */
export const isOnlyAdvice: Fact = (spot) => {
  const match = ONLY_ADVICE().exec(spot.found);
  return match !== null && isAdviceForC({ ...spot, groups: groupsOf(match) });
};
