import type { Value } from '../values';
import { articleFor, pattern, type Phrase, type SentencePass } from './phrase';

const MENTIONS = pattern(
  'i',
)`<release|retain>|free|unref|releas|allocated|own|belongs|floating|reference|modif`;

const MUST = String.raw`(?:should|must|needs? to|ha(?:s|ve) to|is to|can|may|will need to|need|does|do)(?:n['’]t| not| never)?(?: need to| have to)?(?: (?:always|then|also|later|eventually|still|probably just))?`;
const FREED = String.raw`(?:<retain>['’]?e?d|freed|free'd|unreff?ed|unref['’]e?d|unreferenced|deallocated|(?:released|destroyed)(?= (?:with|using|by|via)(?: calling)? <release>))`;
const CHANGED = String.raw`(?:(?:modified|changed|altered|stored),? (?:or |nor |and )?)*`;
const FREE = String.raw`(?:(?:(?:modify|ref|change) or )?(?:free|unref|unreference|deallocate)(?![\w-])(?! (?:up|to|those resources)\b)|(?:release|destroy|dispose|drop)\b[^,;]*(?:<release>|reference)|(?:call|use) (?:either )?<release|retain>|<release> )`;
/** "should be freed", without its subject. */
const PASSIVE = String.raw`${MUST} (?:be )?${CHANGED}${FREED}`;
const ACTIVE = String.raw`(?:(?:(?:you|(?:the )?callers?|the user|applications) (?:${MUST}|(?:is|are) (?:responsible for|expected to)) |(?:remember|be sure|make sure|don['’]t forget) to |do not |don['’]t |never |please |it is (?:appropriate|necessary) to )?(?:${FREE}|(?:freeing|unreffing|calling <release>))|to (?:free|release) )`;
const SUBJECT = String.raw`(?:it|they|this|these|both|each|<any>|(?:the|this|these|that|its|each|all|both|any)(?: (?!and |or |which |that |is |are )[^ ,;]+){1,6}?)(?: \([^()]*\))?(?:, if [^,]+,)?`;
const WHEN = String.raw`(?:(?:when|once|after|if)\b[^,;]*?,? )`;
const ADVICE = String.raw`(?:${WHEN}?(?:(?:${SUBJECT} )?${PASSIVE}|${ACTIVE})|to be ${FREED})`;
/** The rest of the advice. An alternative, or a further statement, ends it. */
const REST = String.raw`(?:\([^()]*\)|[^;()])*?(?=$|;|[,.]? or <null>|, (?:<null|false>|otherwise|else|but)|,? and (?:is|are|remains?|will) (?!not|be freed))`;

const ASIDE = pattern('gi')` ?\((?:${ADVICE}|(?:owned by|belongs to) |except <release>)[^()]*\)`;
const ADVICE_AFTER = pattern(
  'gi',
)`(?:,? (?:which|that) ${PASSIVE}|,? (?:which|that) (?:you|the caller) ${MUST} ${FREE}|,? to be ${FREED}|(?:,? (?:and|so|but|i\.e\.)(?: so| therefore| thus| hence)?|[,;:]| [-–—]+) ${ADVICE}| free (?:it )?(?:with|using) <release>)${REST}`;
const ADVICE_FIRST = pattern('i')`^${ADVICE}${REST}(?:; )?`;
const HAS_OWN_POINT = pattern(
  'i',
)`^(?:if|when|after)\b(?![^,]*(?:done|finished|no longer|need|non-<null>|not <null>))|\bonly\b|\b(?:before|until|while)\b`;
const SAYS_WHEN = /\b(?:only|before|until|while)\b/;
const ONLY_A_CONDITION = /^(?:if|when|once|after|since|because|for|to)\b(?![^]*\bthen\b)[^,]*$/i;
const STATEMENT_AFTER = pattern('i')`^(${SUBJECT}) ${PASSIVE}${REST},? and `;
const OWNERSHIP = pattern(
  'i',
)`^(?:${SUBJECT} (?:(?:is|are) (?:not |still )?(?:owned|allocated) by|belongs? to|points to internal|is internal|has been newly allocated)|(?:you|the caller) (?:do not |does not )?owns?|ownership of [^,;]* is transferred to the caller|the (?:list|array), but not)(?:(?! (?:and|but|so|until) )[^,;])*$`;
const OWNED_AND = pattern(
  'i',
)`^(${SUBJECT}) (?:(?:is|are) owned by|belongs? to) [^,;]*?,? and (?=is |remains |will )`;
const NEWLY_ALLOCATED = pattern(
  'gi',
)`\b(?:(an?) )?(?:(?:newly|freshly)[- ]|(?<=\ban )(?=allocated (?:UTF\S+ )?string))allocated,? (?=(<any>|\w+))`;
const FLOATING = pattern(
  'i',
)`^(?:if|when) [^,]*floating[^]*(?:consume|ownership|sunk|sink)|^this (?:function|call|method) (?:sinks|consumes)\b`;
const CALLING = pattern('g')`\b(call|calling|called) <release> on\b`;
const RETAINING = pattern('g')` \((?:with|using|via) <retain>\)|,? with a reference count of (?:one|1)\b`;
const COUNTING = pattern('g')`<retain> and <release>`;
const TELLS_TO_CALL = pattern('i')`\b(?:must|should|, use) (?:call )?<release|retain>`;
const STILL_ADVISES = pattern(
  'i',
)`\b(?:must|should|needs? to|have to|use|using|with|responsible)\b[^]*<release>`;

/** Whether C++ looks after what the sentence speaks of. With a bare C pointer the advice still holds. */
function isManaged({ topic }: Phrase): boolean {
  const values: (Value | undefined)[] = [topic.value];
  if (topic.part === 'description')
    for (const use of topic.subject.parameters.values())
      if (use.kind === 'parameter' && use.value.isOutput) values.push(use.value);
  return values.every((value) => value?.form !== 'c-pointer');
}

/** Takes out advice to free or unref what a C++ type owns, and leaves the rest of the sentence whole. */
export const dropMemoryAdvice: SentencePass = (sentence, phrase) => {
  if (!MENTIONS.test(sentence) || !isManaged(phrase)) return sentence;
  const { value } = phrase.topic;
  if (FLOATING.test(sentence)) return '';
  let result = sentence.replace(ASIDE, '').replace(RETAINING, '');
  if (!HAS_OWN_POINT.test(result))
    result = result.replace(STATEMENT_AFTER, '$1 ').replace(ADVICE_FIRST, '').replace(ADVICE_FIRST, '');
  result = result.replace(ADVICE_AFTER, (advice: string, at: number, whole: string) =>
    SAYS_WHEN.test(advice) || ONLY_A_CONDITION.test(whole.slice(0, at)) ? advice : '',
  );
  // Who owns a plain pointer's target still matters. A copy or a RefPtr is the caller's.
  if (value?.isOwner && !/^(void|bool|number)$/.test(value.form)) {
    result = result.replace(OWNED_AND, '$1 ');
    if (OWNERSHIP.test(result)) return '';
  }
  const isCopy = value?.form === 'string' || value?.form === 'container';
  result = result
    .replace(NEWLY_ALLOCATED, (_, article: string | undefined, next: string) => {
      if (!isCopy) return article ? `${article.charAt(0)} new ` : 'new ';
      return article ? `${articleFor(article, next, phrase)} ` : '';
    })
    .replace(COUNTING, 'taking and dropping references')
    .replace(CALLING, (_, verb: string) => verb.replace(/^call(ed|ing)?/, (__, end = 'e') => `releas${end}`));
  const advises = STILL_ADVISES.test(result) && !HAS_OWN_POINT.test(result);
  return advises || TELLS_TO_CALL.test(result) ? '' : result;
};
