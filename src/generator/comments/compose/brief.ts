import { unqualify } from '../../binding/names/spelling';
import type { AuthorDraft } from '../author/draft';
import { contentWords } from '../author/said';
import { plainText, type Block } from '../tree';
import { isPicture, paragraphOf, sentencesOf } from './prose';
import { GENERAL_WORDS } from './repeats';

// Many descriptions start with a brief (a one-line summary), and then say it again with the class as the subject: "A
// flat board. A Shelf is a flat board." These functions keep only one of the two sentences.

/** Matches a title such as "Support for shelves.": one or two words, "for", and a few more with no main verb. */
const TITLE = /^[A-Z]\w+(?: \w+)? for (?!.*\b(?:is|are|can|must|may|will)\b)(?:\w+ ){0,6}\w+\.$/;

/** Removes the second sentence of a hand-written comment if it only restates the first. `className` is qualified. */
export function dropRestatedBrief(draft: AuthorDraft, className: string): void {
  const [brief, second] = draft.sentences;
  if (brief && second && !second.leadsOn && restates(second.text, brief.text, className))
    draft.replace(second, '');
}

/** Keeps only one of a C description's brief, which is its first paragraph, and a next sentence that restates it. */
export function withoutRestatedBrief(blocks: readonly Block[], className: string): readonly Block[] {
  const [brief, second] = blocks.filter((block) => !isPicture(block));
  if (brief?.kind !== 'paragraph') return blocks;
  // gtk-doc may join a summary and a text that starts with the same sentence into one paragraph.
  const [opening = [], next = [], ...others] = sentencesOf(brief.content);
  if (next.length > 0 && plainText(opening) === plainText(next))
    return blocks.toSpliced(blocks.indexOf(brief), 1, ...paragraphOf([opening, ...others]));
  if (second?.kind !== 'paragraph') return blocks;
  const [first = [], ...rest] = sentencesOf(second.content);
  const [sentence, inBrief] = [plainText(first), plainText(brief.content)];
  const withoutSentence = blocks.toSpliced(blocks.indexOf(second), 1, ...paragraphOf(rest));
  if (sentence === inBrief || restates(sentence, inBrief, className)) return withoutSentence;
  if (!expands(sentence, inBrief, className)) return blocks;
  return withoutSentence.toSpliced(blocks.indexOf(brief), 1, ...paragraphOf([first]));
}

/**
 * A C description without its title, such as "Support for shelves.", if the author's comment starts with the sentence
 * that follows the title. Below the author's text, the title would have nothing to introduce.
 */
export function withoutSkippedTitle(blocks: readonly Block[], draft: AuthorDraft): readonly Block[] {
  const [opening] = blocks;
  if (opening?.kind !== 'paragraph') return blocks;
  const [title = [], ...rest] = sentencesOf(opening.content);
  const [next] = rest;
  const isTitle = title.every(({ kind }) => kind === 'text') && TITLE.test(plainText(title));
  if (!next || !isTitle) return blocks;
  const twin = draft.twinOf(contentWords(plainText(next)));
  return twin && twin === draft.sentences[0] ? [...paragraphOf(rest), ...blocks.slice(1)] : blocks;
}

/** Whether a sentence on the class says all that the brief says, and so can be the brief itself. */
function expands(sentence: string, brief: string, className: string): boolean {
  const isOnClass = sentence.replace(/^(?:An?|The) /, '').startsWith(`${className} `);
  const names = brief.match(/\w+::[\w:]+/g) ?? [];
  if (!isOnClass || !sentence.endsWith('.') || !names.every((name) => sentence.includes(name))) return false;
  const words = contentWords(sentence.slice(sentence.indexOf(className) + className.length));
  const inBrief = [...contentWords(brief)].filter((word) => !GENERAL_WORDS.has(word));
  return inBrief.length >= 2 && inBrief.every((word) => words.has(word));
}

/**
 * Whether a sentence is nearly as long as the brief, or longer, counted in content words. If it also has no new words,
 * which the caller checks, then it repeats the brief whatever its subject is.
 */
function isEcho(sentence: string, brief: string): boolean {
  const [words, inBrief] = [contentWords(sentence), contentWords(brief)];
  return words.size >= 4 && words.size >= inBrief.size * 0.75;
}

function restates(sentence: string, brief: string, className: string): boolean {
  const ownName = unqualify(className).name;
  const subject = /^(?:An? |The )?%?(?:\w+::)*(\w+)(?: \w+)? (?:is|represents)\s/.exec(sentence)?.[1];
  if (!sentence.endsWith('.') || (subject !== ownName && !isEcho(sentence, brief))) return false;
  const names = sentence.match(/(?<=::)\w+/g) ?? [];
  if (names.some((each) => each !== ownName && !brief.includes(each))) return false;
  const known = [contentWords(brief), contentWords(ownName), GENERAL_WORDS];
  return [...contentWords(sentence)].every((word) => known.some((words) => words.has(word)));
}
