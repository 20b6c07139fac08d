import { pattern } from './parts';

/** Matches a sentence that breaks off: it ends on a word such as "the", "and" or "if". */
const OPEN_END = pattern(
  '(?:^|[ (])(?:an?|the|and|or|but|so|if|when|unless|because|which|whose|than|must|should|will|be|to be|either|both|your|its|then|using|via|by)[ ,;:(]*$',
);
/** Matches a condition or a purpose with no main clause after it, such as "If it is damp". */
const LONE_CLAUSE = pattern(
  '^(?:note that |however, |also, )?(?:if|when|once|after|before|since|because|unless|while|although|(?:in order )?to)\\b(?:(?! then )[^,;:])*$',
);
/** Matches a linking word that has lost its sentence, such as "Finally". */
const LONE_LINK = pattern(
  '^(?:finally|lastly|afterwards?|next|later|however|otherwise|therefore|also|in addition|after that)[ ,;:]*$',
);
const ENDS_IN_VALUE = pattern('(?:{null}|{false}|{number})[ ,]*$');
const ABOUT_THE_VALUE = pattern('^,? (?:to|if|for|when|in which case|which|meaning|means|on|in case)\\b');
const OPENING_CONJUNCTION = pattern('^[ ,;]*(?:and|or|but)\\b');

const unclosed = (words: string): number => words.split('(').length - words.split(')').length;

/**
 * Whether a sentence is still whole, and means what it did, once a rule has changed `found` and so made
 * `result` of it. Every rule's change passes this test, so no pattern has to foresee every wording.
 */
export function leavesWholeSentence(
  { before, found, after }: { before: string; found: string; after: string },
  result: string,
): boolean {
  const original = before + found + after;
  if (result === '') return true;
  if (unclosed(original) !== unclosed(result)) return false;
  const isNew = (fault: () => RegExp): boolean => fault().test(result) && !fault().test(original);
  if (isNew(OPEN_END) || isNew(LONE_LINK) || isNew(OPENING_CONJUNCTION)) return false;
  if (result.length < original.length && isNew(LONE_CLAUSE) && result.length <= before.length + 1)
    return false;
  // In "a tray, or NULL to unset it", cutting only "or NULL" would say that a tray unsets it.
  const isBareCut = result === before + after && before !== '';
  // "In which case" would come to mean the case before the one that was cut.
  if (isBareCut && /^,? in which case /.test(after)) return false;
  return !(isBareCut && ENDS_IN_VALUE().test(found) && ABOUT_THE_VALUE().test(after));
}
