import type { Value } from '../values';
import { articleFor, pattern, type Phrase, sentencePass } from './phrase';

const NULL = pattern()`<null>`;
const NAMED = String.raw`(?:the )?(<parameter|instance|absent>)(?: (?:argument|parameter))?`;
const CONDITION = pattern(
  'i',
)`^(?:note that )?if ${NAMED} is (not |non-?)?<null>(?:,? then |, | (?=it |the |this |<any>))(?!or |and )`;
const NEEDS_ABSENT = pattern('i')`^if <absent> is (?:not |non-?)<null>,? and `;
const NULL_INSTANCE = pattern(
  'g',
)`<instance> is <null>,? or (?:if )?|called with <null> or if |,? or (?:if )?<instance> is <null>| \([^()]*<instance> is <null>\)|(?<=<instance>),? which (?:may|can) be <null>,?`;
const IF_GIVEN = pattern('g')`(<parameter>)(?:, if (?:not |non-)<null>,| \(if (?:not |non-)<null>\))`;
const MAY_BE = pattern('i')`^${NAMED} (?:may|can) (?:also |optionally )?be <null>[^;]*$`;

/** Ways for a parameter's own text to offer a null pointer. */
const OFFER_FIRST = pattern('i')`^(?:<null>,? or |if (?:not |non-)<null>,? (?:then )?)`;
const NON_NULL = pattern('i')`^(an?) non-<null> (?=(<any>|\w+))`;
const OFFER_SENTENCE = pattern(
  'i',
)`^(?:(?:(?:this|it) )?(?:may|can) (?:also )?be|(?:you (?:may|can) )?(?:pass|use|set to|specify)|if|or)? ?<null>(?![- ]terminated)`;
const OFFER_AFTER = pattern(
  'gi',
)` ?\((?:or|(?:may|can) be|use|pass) <null>[^()]*\)|(?:[,;]? or|[,;](?: (?:may|can) be| use| pass)?) <null>(?:$|(?= \()| (?:to|if|for|when|in|means?|indicates?)\b[^;]*)|, if (?:not |non-)<null>`;

/** Sentences that have no point where the value cannot be null. */
const ONLY_ABOUT_NULL = pattern(
  'i',
)`^(?:to [^,]*, )?(?:you (?:may|can) )?(?:pass|use|set)\w* (?:[^ ,]+ ){0,4}<null>|^if (?!.*\bor\b.*,)[^,]* (?:is|are) <null>,|^[^,;]* (?:must|may|can) ?(?:not be |be non-)<null>$`;
/** That there is no null pointer does not mean that a string or a container is never empty. */
const NEVER_NULL = pattern(
  'i',
)`\b(?:never|guaranteed|always (?:be |returns? )?non)\b[^,;]*<null>|<null> (?:is|will) never`;
const RATHER_THAN = pattern(
  'g',
)` \((?:and )?(?:not|never) <null>\)|,? (?:rather than|instead of|and not|but not|but never) <null>`;

const MENTION = pattern('g')`(\ban? )?(non-?|not )?<null>(?![- ]terminated)( (?:pointer|value|string)\b)?`;
const NAMED_BEFORE = pattern()`(<parameter|result>)(?: (?:argument|parameter))?,? (?:(?:is|are|was|be|to|may|can|must|should|will|also|not|if|set|as|of|being|either) )+$`;
const NAMED_AFTER = pattern()`^ (?:(?:for|as|to|in) (?:the )?)?(<parameter>)`;
const RETURNED_BEFORE =
  /\b(?:[Rr]eturn(?:s|ed|ing)?|[Rr]esult|^Gets|^Retrieves|^Obtains|^Looks up|^Finds|^Fetches)\b/;
const RETURNED_AFTER = /^ (?:is|will be|may be|can be|being) (?:never )?returned/;
const AFTER_COPULA = /\b(?:is|are|was|be|been|if|If|being|never|always) $/;

function valueNamed(token: string | undefined, phrase: Phrase): Value | undefined {
  const use = token === undefined ? undefined : phrase.use(token);
  return use?.kind === 'parameter'
    ? use.value
    : use?.kind === 'result'
      ? phrase.topic.subject.result
      : undefined;
}

/** The value that a null between `before` and `after` belongs to, where the sentence makes that plain. */
function referent(before: string, after: string, phrase: Phrase): Value | undefined {
  const { part, value, subject } = phrase.topic;
  const named = NAMED_BEFORE.exec(before)?.[1] ?? NAMED_AFTER.exec(after)?.[1];
  if (named) return valueNamed(named, phrase);
  if (part !== 'description' || RETURNED_BEFORE.test(before) || RETURNED_AFTER.test(after)) return value;
  const parameters = [...subject.parameters.values()].filter((use) => use.kind === 'parameter');
  if (parameters.length === 0) return value;
  return parameters.length === 1 && value?.form === 'void' ? parameters[0]?.value : undefined;
}

/** A reference is never null, and a parameter that the overload lacks always is. */
function settleConditions(sentence: string, phrase: Phrase): string {
  const isNeverNull = (token: string | undefined): boolean => {
    const use = token === undefined ? undefined : phrase.use(token);
    return use?.kind === 'instance' || (use?.kind === 'parameter' && use.value.nullForm === undefined);
  };
  const [condition, token = '', negated] = CONDITION.exec(sentence) ?? [];
  const isAbsent = phrase.use(token)?.kind === 'absent';
  if (condition && (isAbsent || isNeverNull(token))) {
    const consequence = sentence.slice(condition.length).replace(/[,;] (?:otherwise|else)\b.*/, '');
    const alternative = /[,;] (?:otherwise|else),? (.*)/.exec(sentence)?.[1] ?? '';
    return isAbsent === !negated ? consequence.replace(/^it\b/, token) : alternative.replace(/^it\b/, token);
  }
  if (NEEDS_ABSENT.test(sentence)) return '';
  const offered = MAY_BE.exec(sentence)?.[1];
  if (offered && (isNeverNull(offered) || phrase.use(offered)?.kind === 'absent')) return '';
  return sentence.replace(IF_GIVEN, (whole, given: string) => (isNeverNull(given) ? given : whole));
}

/** Says what stands for C's null pointer in the C++ type, and drops the offer where nothing does. */
export const wordNulls = sentencePass(NULL, (sentence, phrase) => {
  const { part, value } = phrase.topic;
  let result = settleConditions(sentence.replace(NULL_INSTANCE, ''), phrase);
  if (/\bempty (?:string|list|array)/.test(result)) result = result.replace(RATHER_THAN, '');
  if (part === 'parameter' && value && value.nullForm === undefined) {
    result = result.replace(OFFER_FIRST, '').replace(OFFER_AFTER, '');
    result = result.replace(
      NON_NULL,
      (_, article: string, next: string) => `${articleFor(article, next, phrase)} `,
    );
    if (OFFER_SENTENCE.test(result)) return '';
  }
  let hasPoint = true;
  const worded = result.replace(MENTION, (whole, article = '', negation = '', noun = '', at: number) => {
    const [before, after] = [result.slice(0, at), result.slice(at + whole.length)];
    const owner = referent(before, after, phrase);
    if (!owner || owner.nullForm === 'nullptr') return whole;
    const words =
      owner.nullForm ?? (owner.form === 'string' && owner.isOutput ? 'an empty string' : undefined);
    if (!words) {
      hasPoint &&= owner.form === 'void' || owner.form === 'bool' || !ONLY_ABOUT_NULL.test(result);
      return whole;
    }
    if (owner.form !== 'object' && NEVER_NULL.test(result)) {
      hasPoint &&= /[,;(]| and | but /.test(result);
      return whole;
    }
    const thing = noun ? ` ${owner.noun}` : '';
    if (negation) return `${article}${negation.replace(/non$/, 'non-')}empty${thing}`;
    if (article) return `${article.charAt(0)}n empty${thing}`;
    return AFTER_COPULA.test(before) && !RETURNED_AFTER.test(after) ? `empty${thing}` : words;
  });
  return hasPoint ? worded : '';
});
