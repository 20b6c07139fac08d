import type { Value } from '../../binding/analysis/facts';
import { isCopy, isManaged } from './facts';
import { pattern } from './parts';
import type { Role } from './roles';
import type { Spot } from './rule';

/**
 * The first of four word lists by which a sentence that is only about memory management is recognized: all its words
 * are from these lists. One other word, such as "disk", shows that it says more, and so must be kept.
 */
const GRAMMAR = `a an the this that these those it its itself they them their each every all any both either no not
  never only also just then too well still later eventually always safely probably directly simply automatically
  and or but so nor of on in to with by for from via using as if when once after since because therefore which
  is are be been being was has have does do don't doesn't will won't would can may must mustn't should
  shouldn't need needs
  you you're your yourself caller callers user application handler programmer one there otherwise please anymore it's than see note`;
const MEMORY = `free freed freeing free'd free-function unref unrefs unreffed unrefed unref'ed unref'd unreffing unreference unreferenced
  unreferencing deallocate deallocated release released destroy destroyed dispose drop ref reffed refs
  reference references referenced refcount refcounting count own owns owned ownership transferred newly
  allocated floating non-floating sink sinks sunk consume consumes consumed internal internally static interned stored borrowed`;
const ADVICE = `call calling use used usage done finished longer needed required necessary appropriate sufficient
  responsible responsibility expected remember sure make forget want wants get keep around add added adding acquire
  increase increased incremented increases removed taken thus after associated new additional extra way means contents contains inside i.e e.g hold take
  assumes acquires requested about more information adopt afterwards`;
const THINGS = `return returns returned result resulting value values string strings list lists array arrays
  element elements item items object objects instance data memory copy structure pointer pointers argument
  arguments function method container`;

const wordsOf = (...lists: string[]): Set<string> => new Set(lists.join(' ').split(/\s+/));
const VOCABULARY = wordsOf(GRAMMAR, MEMORY, ADVICE, THINGS);
/**
 * Words about modifying a value. They count as memory words only for a value that is no pointer, since a copy may be
 * changed.
 */
const OF_COPIES = wordsOf('modify modified modifed change changed altered points storage');

const PARTS = {
  owner: '(?:the |this |its )?{thing}(?: (?!and |or |but |so |until |while |as |if ){thing}){0,2}',
  lifetime: '(?:the (?:same )?life-?time (?:of|as) {owner}|as long as {owner} (?:exists|is alive))',
};
/**
 * Patterns for phrases about memory, such as "owned by the oven", that may hold words from outside the vocabulary. They
 * are removed from a sentence before its words are checked.
 */
const OPEN_PHRASES = [
  '(?:(?:owned|allocated|[\'"“]?stolen[\'"”]?) by|belongs? to|internal to|storage in) {owner}',
  '(?:ref(?:erence)? ?count (?:of|on)|refs) {owner}',
  '(?:returned|resulting) {thing}',
  'if {error} is set',
  '(?:takes?|passes) (?:over )?(?:the )?ownership',
  '{release} (?:{thing} ){0,6}resources',
  'with the results',
  '(?:the )?signal(?: handler)?',
  'cannot use it afterwards',
  'write code like',
].map((source) => pattern(`(?<!\\w)${source}`, PARTS, 'g'));
const LIFETIME = pattern('(?:(?:is|remains) (?:only )?valid (?:for )?|has ){lifetime}', PARTS, 'g');
const ANY_NOUN = pattern(
  '\\b(?:the|this|each|its|every|unref) (?!{word}s an? ){word}(?: {word}(?= (?:should|must|after|with) ))?',
  {},
  'g',
);
/** Phrases that can only be about memory, unlike "free" or "own". */
const UNMISTAKABLE = pattern(
  '{release}|{retain}|\\bunref|\\bref and sink|floating ref|floating\\b.*(?:ownership|\\bsink)|ref(?:erence)? ?count (?:of|on|will)|its refcount|ownership of the',
);
const WORD = pattern("{token}(?:['’]?e?d|['’]s)?|[\\w.'’+-]+", {}, 'g');

const HARMLESS: ReadonlySet<Role | undefined> = new Set([
  'release',
  'retain',
  'cList',
  'null',
  'instance',
  'result',
]);

/** Whether `words` speak of nothing but the memory of `value`. */
export function hasOnlyMemoryWords(words: string, value: Value | undefined, spot: Spot): boolean {
  const { phrase, topic } = spot;
  const type = value?.type.toLowerCase() ?? '';
  let rest = OPEN_PHRASES.reduce((left, open) => left.replace(open(), ' '), words);
  // Keep remarks on lifetime for an iterator or a raw pointer, which does depend on its owner.
  if (!type.includes('iter') && value?.isOwner !== false) rest = rest.replace(LIFETIME(), ' ');
  // Any noun is allowed in a result's text, where it can hardly mean another value, or if memory is plainly meant.
  if (topic.part === 'result' || UNMISTAKABLE().test(words)) rest = rest.replace(ANY_NOUN(), ' ');
  return (rest.replaceAll('’', "'").match(WORD()) ?? []).every((word) => {
    const node = phrase.node(word);
    const use = phrase.use(word);
    if (use?.kind === 'parameter') return isManaged(use.value) && (!isCopy(use.value) || use.value.isOutput);
    if (node)
      return HARMLESS.has(phrase.role(word)) || ('text' in node && /^[A-Z][\w:]*[a-z]$/.test(node.text));
    const plain = word.toLowerCase().replace(/\.$|^non-$/, '');
    if (plain === '' || plain === '1' || VOCABULARY.has(plain)) return true;
    if (OF_COPIES.has(plain)) return value?.form !== 'pointer' && value?.form !== 'c-pointer';
    return plain.length > 2 && type.includes(plain.replace(/s$/, ''));
  });
}
