import type { Value } from '../values';
import { articleFor, pattern, type Phrase, sentencePass } from './phrase';

const MENTIONS_FREEING = pattern(
  'i',
)`<release|retain>|\bfree(?:d|ing)?\b|\bunref|deallocat|\bdrop [^,]*reference|reference count of`;
const MENTIONS_OWNING =
  /\bown(?:ed|s|ership)?\b|\bbelongs?\b|allocated|floating|\bsinks\b|internal|\bvalid\b/i;

const MUST = String.raw`(?:should|must|needs? to|ha(?:s|ve) to|is to|can|may|will need to|need|does|do)(?:n['’]t| not| never)?(?: need to| have to)?(?: (?:always|then|also|later|eventually|still|safely|probably just))?`;
const FREED = String.raw`(?:<retain>['’]?e?d|freed|free'd|unreff?ed|unref['’]e?d|unreferenced|deallocated|(?:released|destroyed)(?= (?:with|using|by|via)(?: calling)? <release>))`;
const CHANGED = String.raw`(?:(?:modified|changed|altered|stored),? (?:or |nor |and )?)*`;
const FREE = String.raw`(?:(?:(?:modify|ref|change) or )?(?:free|unref|unreference|deallocate)(?![\w-])(?! (?:up|to|those resources)\b)|(?:release|destroy|dispose|drop)\b[^,;]*(?:<release>|reference)|(?:call|use) (?:either )?<release|retain>|<release> )`;
/** "should be freed", without its subject. */
const PASSIVE = String.raw`${MUST} (?:be )?${CHANGED}${FREED}`;
const ACTIVE = String.raw`(?:(?:(?:you|(?:the )?callers?|the user|(?:the )?applications?) (?:${MUST}|(?:is|are) (?:responsible for|expected to)) |(?:remember|be sure|make sure|don['’]t forget) to |do not |don['’]t |never |please |it is (?:appropriate|necessary) to )?(?:${FREE}|(?:freeing|unreffing|calling <release>))|to (?:free|release) )`;
const SUBJECT = String.raw`(?:it|they|this|these|both|each|<any>|(?:the|this|these|that|its|each|all|both|any)(?: (?!and |or |which |that |is |are )[^ ,;]+){1,6}?)(?: \([^()]*\))?(?:, if [^,]+,)?`;
const RESULT = String.raw`(?:it|(?:the|this|these) (?:return(?:ed)? [^ ,;]+(?: object)?|(?:<any> )?(?:string|object|value|list|array|data|elements|result|reference|instance|memory|list elements|contents of the list)s?(?: itself)?))`;
const WHEN = String.raw`(?:(?:when|once|after|if)\b[^,;]*?,? )`;
const ADVICE = String.raw`(?:${WHEN}?(?:(?:${SUBJECT} )?${PASSIVE}|${ACTIVE})|to be ${FREED})`;
/** The rest of the advice. An alternative, or a further statement, ends it. */
const REST = String.raw`(?:\([^()]*\)|[^;()])*?(?=$|;|[,.]? or <null>|, (?:<null|false>|otherwise|else|but)|,? and (?:is|are|remains?|will) (?!not|be freed))`;

const ASIDE = pattern('gi')` ?\((?:${ADVICE}|except <release>)[^()]*\)`;
const ADVICE_AFTER = pattern(
  'gi',
)`(?:,? (?:which|that) ${PASSIVE}|,? (?:which|that) (?:you|the caller) ${MUST} ${FREE}|,? to be ${FREED}|(?:,? (?:and|so|but|i\.e\.)(?: so| therefore| thus| hence)?|[,;:]| [-–—]+) ${ADVICE}| free (?:it )?(?:with|using) <release>)${REST}`;
const ADVICE_FIRST = pattern('i')`^${ADVICE}${REST}(?:; )?`;
const HAS_OWN_POINT = pattern(
  'i',
)`^(?:if|when|after)\b(?![^,]*(?:done|finished|no longer|need|non-<null>|not <null>|<error> is set))|\bonly\b|\b(?:before|until|while)\b`;
const SAYS_WHEN = /\b(?:only|before|until|while)\b/;
const ONLY_A_CONDITION = /^(?:if|when|once|after|since|because|for|to)\b(?![^]*\bthen\b)[^,]*$/i;
const STATEMENT_AFTER = pattern('i')`^(${SUBJECT}) ${PASSIVE}${REST},? and `;
const OWNERSHIP = pattern(
  'i',
)`^(?:${RESULT} (?:(?:is|are) (?:not |still )?(?:owned|allocated) by|belongs? to|points to internal|is internal|has been newly allocated)|(?:you|the caller) (?:do not |does not )?owns?|ownership of [^,;]* is transferred to the caller|the (?:list|array), but not)(?:(?! (?:and|but|so|until) )[^,;])*$`;
const NOT_TO_BE_CHANGED = /,? and (?:it )?(?:must|should) not be modified(?: by the caller)?$/;
const OWNED_AND = pattern(
  'i',
)`^(${RESULT}) (?:(?:is|are) owned by|belongs? to) [^,;]*?,? and (?=is |remains |will )`;
const OWNED_AFTER = pattern()` \(owned by [^()]*\)|,? (?:(?:that|which) is )?owned by (?:the \w+|\w+|<any>)(?=$|,)`;
const LIFETIME =
  /^(?:the return(?:ed \w+| value)|it|this \w+) (?:is|remains) (?:only )?valid (?:for )?(?:as long as|the lifetime|until)\b[^,;]*$/i;
const NEWLY_ALLOCATED = pattern(
  'gi',
)`\b(?:(an?) )?(?:(?:newly|freshly)[- ]|(?<=\ban |^)(?=allocated (?:UTF\S+ )?(?:string|list)))allocated,? (?=(<any>|\w+))`;
const FLOATING = pattern(
  'i',
)`^(?:if|when) [^,]*floating[^]*(?:consume|ownership|sunk|sink)|^this (?:function|call|method) (?:sinks|consumes)\b`;
const CALLING = pattern('g')`\bcall(ing|ed)? <release> on\b`;
const RETAINING = pattern('g')` \((?:with|using|via) <retain>\)|,? with a reference count of (?:one|1)\b`;
const RETAIN_AS_VERB = pattern('g')`(?<=\b(?:to|must|should) )<retain>(?= (?:the |it\b|<any>))`;
const COUNTING = pattern('g')`<retain> and <release>`;
const TELLS_TO_CALL = pattern(
  'i',
)`^free-function: |\b(?:(?:must|should|have to) call|, use) <release|retain>|\b(?:must|should) <release>`;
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

function withoutAdvice(sentence: string, value: Value | undefined): string {
  let result = (sentence.includes('(') ? sentence.replace(ASIDE, '') : sentence).replace(RETAINING, '');
  // What is shared, not copied, must still not be changed.
  if (value?.form === 'pointer')
    result = result.replace(/\bmodified or freed|\bfreed or modified/, 'modified');
  if (!HAS_OWN_POINT.test(result))
    result = result.replace(STATEMENT_AFTER, '$1 ').replace(ADVICE_FIRST, '').replace(ADVICE_FIRST, '');
  result = result
    .replace(ADVICE_AFTER, (advice: string, at: number, whole: string) =>
      SAYS_WHEN.test(advice) || ONLY_A_CONDITION.test(whole.slice(0, at)) ? advice : '',
    )
    .replace(RETAIN_AS_VERB, 'hold a reference to')
    .replace(COUNTING, 'taking and dropping references')
    .replace(CALLING, (_, ending = 'e') => `releas${ending}`);
  const advises = STILL_ADVISES.test(result) && !HAS_OWN_POINT.test(result);
  return advises || TELLS_TO_CALL.test(result) ? '' : result;
}

function withoutOwnership(sentence: string, phrase: Phrase): string {
  const { value, part } = phrase.topic;
  const isCopy = value?.form === 'string' || value?.form === 'container';
  if (FLOATING.test(sentence)) return '';
  let result = sentence;
  // Who owns a plain pointer's target still matters. A copy or a RefPtr is the caller's.
  if (
    value?.isOwner &&
    !/^(void|bool|number)$/.test(value.form) &&
    /own|belong|internal|allocated/i.test(result)
  ) {
    result = result.replace(OWNED_AND, '$1 ');
    if (OWNERSHIP.test(isCopy ? result.replace(NOT_TO_BE_CHANGED, '') : result)) return '';
    if (part === 'result') result = result.replace(OWNED_AFTER, '');
  }
  if (isCopy && LIFETIME.test(result)) return '';
  return result.replace(NEWLY_ALLOCATED, (_, article: string | undefined, next: string) => {
    if (!isCopy) return article ? `${article.charAt(0)} new ` : 'new ';
    return article ? `${articleFor(article, next, phrase)} ` : '';
  });
}

/** Takes out advice to free or unref what a C++ type owns, and leaves the rest of the sentence whole. */
export const dropMemoryAdvice = sentencePass(MENTIONS_FREEING, (sentence, phrase) =>
  isManaged(phrase) ? withoutAdvice(sentence, phrase.topic.value) : sentence,
);

/** Takes out who allocated or owns a value, and how long it lasts, where the caller gets its own. */
export const dropOwnership = sentencePass(MENTIONS_OWNING, (sentence, phrase) =>
  isManaged(phrase) ? withoutOwnership(sentence, phrase) : sentence,
);
