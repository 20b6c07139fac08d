import { spellingKey, wordsOf } from '../../binding/names/spelling';
import { useOf, type Subject, type Topic } from '../subject';
import { code, mapInlinesOf, text, type Block, type Inline } from '../tree';
import { pattern, sentencePass } from './phrase';

const LOST = pattern()`<length|data|destroy>`;
const DESTROY = pattern()`<destroy>`;
const WITH_DATA = pattern(
  'g',
)`,? (?:(?:along |together )?with|and|passing) (?:the (?:given |supplied )?)?<data>(?: (?:as|for) (?:the |its )?(?:user |last )?(?:data|argument|parameter))?(?=$|[,;]| (?:when|to|for|on|in|from|if) )|(?<=<parameter>) and <data>`;
const ABOUT_LENGTH = pattern(
  'i',
)`^(?:if |when |pass \S+ (?:as|for) |set )?(?:the )?<length>(?: (?:argument|parameter))? (?:(?:is|may be|can be) (?:-1|negative|less than|<null>|non-<null>|not <null>|also|set to)|will be set|to an? |if )`;
const LENGTH_CLAUSE = pattern(
  'g',
)`,? (?:of (?:length |size )?<length>(?: bytes| elements| items)?(?=$|[,;])|(?:and|so) <length> (?:will be|is|may|might|can)\b[^,;]*)`;

/** Drops what is said only of a slot's data or a container's length, which the caller never sees. */
export const dropLostParameters = sentencePass(LOST, (sentence) => {
  const result = sentence.replace(WITH_DATA, '').replace(LENGTH_CLAUSE, '');
  return ABOUT_LENGTH.test(result) || DESTROY.test(result) ? '' : result;
});

/** `tree view`: the C parameter's name if it says what the object is, or else the class's. */
function nounFor(name: string, { owner }: Subject): string {
  if (!owner) return 'object';
  const words = wordsOf(owner.cppName);
  const tail = words.findIndex((_, at) => spellingKey(words.slice(at).join('')) === spellingKey(name));
  const noun = words
    .slice(Math.max(tail, 0))
    .map((word) =>
      /^.[A-Z]/.test(word) ? word : /^[^aeiouy]+$/i.test(word) ? word.toUpperCase() : word.toLowerCase(),
    )
    .join(' ');
  // "This settings" would need a plural verb.
  return noun
    .replace(/\biter\b/, 'iterator')
    .replace(/ base$/, '')
    .replace(/(?<![sui])s$/, 's object');
}

const INSTANCE = pattern(
  'g',
)`(?:\b([Tt]he|[Tt]his|[Aa]n?) (?:(?:given|specified|passed(?:[- ]in)?|provided|supplied) )?|\b((?:[Tt]he|[Aa]n?|its) (?:same|new|whole|entire|current|original|existing|parent|old|underlying) |(?:[Ee]ach|[Ee]very|[Aa]ny|[Aa]nother|[Nn]o|its|your) ))?(<instance>)( [a-z]+)?`;

/** The C instance parameter is the object itself. */
export const wordInstance = sentencePass(pattern()`<instance>`, (sentence, phrase) =>
  sentence.replace(INSTANCE, (_, article = '', qualifier = '', token: string, next = '') => {
    const node = phrase.atom(token);
    const noun = nounFor(node?.kind === 'parameter' ? node.name : '', phrase.topic.subject);
    const repeatsNoun = next !== '' && ` ${noun}`.endsWith(next);
    return `${qualifier || (/^[A-Z]/.test(article) ? 'This ' : 'this ')}${noun}${repeatsNoun ? '' : next}`;
  }),
);

/** Gives each parameter its C++ name, and puts words in the place of those that C++ does not have. */
export function renameParameters(blocks: readonly Block[], { subject }: Topic): Block[] {
  let previous: Inline | undefined;
  const wordsFor = (name: string): Inline[] => {
    const use = useOf(subject, name);
    const before = previous?.kind === 'text' ? previous.text : previous ? ' ' : '';
    const the = /\b(the|an?|this) $/i.test(before) ? '' : /^$|[.!?] $/.test(before) ? 'The ' : 'the ';
    switch (use?.kind) {
      case 'parameter':
        return [{ kind: 'parameter', name: use.name }];
      case 'instance':
        return [text(`this ${nounFor(name, subject)}`)];
      case 'error':
        return [text(`${the}exception`)];
      case 'result':
        return [text(`${the}result`)];
      case 'length':
        return use.of
          ? [text(`${the}size of `), { kind: 'parameter', name: use.of }]
          : [text(`${the}size of the result`)];
      case 'data':
        return use.of ? [text(`${the}data bound to `), { kind: 'parameter', name: use.of }] : [code(name)];
      default:
        return [code(name)];
    }
  };
  const rename = (node: Inline): Inline[] | undefined => {
    const words = node.kind === 'parameter' ? wordsFor(node.name) : undefined;
    previous = node;
    return words;
  };
  return blocks.map((block) => {
    previous = undefined;
    return mapInlinesOf(block, rename);
  });
}
