import type { Topic } from '../subject';
import type { Value } from '../values';
import { articleFor, pattern, sentencePass } from './phrase';

const MENTIONS = pattern('i')`terminated|<cList>|location|pointer|address of|place to`;
const TERMINATED = String.raw`(?:<null>|nul|null|zero|0)[- ]terminated`;
const ONLY_SAYS_TERMINATED = pattern(
  'i',
)`^(?:the|this|it)\b[^,;]* (?:is|are|will be|must be|should be) (?:always )?${TERMINATED}(?:$|, so )`;
const C_CONTAINER = pattern(
  'gi',
)`\b(?:(an?) )?(?:${TERMINATED},? )?(?:(array|list) (?=of )|<cList>( |$))|(?:\b(an?) )?${TERMINATED},? (?=(<any>|\w+))`;
const TERMINATED_AFTER = pattern(
  'gi',
)`,? \(?(?:terminated|ending|ended) (?:by|with) (?:a )?<null>\)?|, ${TERMINATED}$`;
const OUT_LOCATION = pattern(
  'i',
)`^(?:(?:an?|the) )?(?:optional )?(?:(?:return|output) (?:location|address) (?:for|of|to (?:store|place|put))|(?:location|place|pointer|address)(?: in which| where)? to (?:store|place|put|return|receive)|location for) `;
const POINTER_TO = /^(?:(?:an?|the) )?pointer to (?=an? |the )/i;

function containerOf({ part, value, subject }: Topic): Value | undefined {
  const parameters = [...subject.parameters.values()].map((use) =>
    use.kind === 'parameter' ? use.value : undefined,
  );
  return (part === 'description' ? [value, ...parameters] : [value]).find((v) => v?.form === 'container');
}

/** C's lists, terminated arrays and pointers to results have become containers, strings and references. */
export const wordContainers = sentencePass(MENTIONS, (sentence, phrase) => {
  const { part, value } = phrase.topic;
  let result = sentence;
  if (part !== 'description' && value && value.form !== 'c-pointer') {
    if (part === 'result') result = result.replace(OUT_LOCATION, '');
    else if (value.isOutput || value.form === 'object') result = result.replace(OUT_LOCATION, 'receives ');
    if (value.form !== 'pointer') result = result.replace(POINTER_TO, '');
  }
  const container = containerOf(phrase.topic);
  if (!container && (value?.form !== 'string' || part === 'description')) return result;
  if (ONLY_SAYS_TERMINATED.test(result)) return '';
  return result
    .replace(TERMINATED_AFTER, '')
    .replace(
      C_CONTAINER,
      (whole, article?: string, noun?: string, space?: string, before?: string, next?: string) => {
        if (next) return before ? `${articleFor(before, next, phrase)} ` : '';
        if (!container || (noun && !/terminated/.test(whole))) return whole;
        return `${article ? `${article.charAt(0)} ` : ''}${container.noun}${space ?? ' '}`;
      },
    );
});
