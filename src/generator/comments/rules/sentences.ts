/** The rules skip a sentence with more characters than this, because their patterns would be slow. */
export const LONGEST_SENTENCE = 1200;

const ABBREVIATION = /\b(?:e\.g|i\.e|[ei]g|ie|cf|vs|resp|approx)$|\.$/;
const MARK = /[()]|[.!?](?= |$)/g;

/**
 * Matches the space before advice such as "Free it with…" where a full stop is missing. C docs often put that advice on
 * a line of its own, and leave the line before unfinished.
 */
const UNMARKED_ADVICE = /(?<=[a-z\x80-\x9f]) (?=(?:Free|Do not free) (?:it|the|with)[ .])/g;

/** Splits a paragraph into sentences. A full stop in parentheses, or after an abbreviation, ends no sentence. */
export function splitSentences(paragraph: string): string[] {
  const encoded = paragraph.replace(UNMARKED_ADVICE, '. ');
  const sentences: string[] = [];
  const lastClose = encoded.lastIndexOf(')');
  let [from, depth] = [0, 0];
  while (MARK.test(encoded)) {
    const index = MARK.lastIndex - 1;
    const mark = encoded[index];
    if (mark === '(') depth += index < lastClose ? 1 : 0;
    else if (mark === ')') depth = Math.max(0, depth - 1);
    if (depth > 0 || mark === '(') continue;
    const before = encoded.slice(Math.max(0, index - 7), index);
    const after = encoded.slice(index + 1, index + 3);
    const isEnd =
      mark === ')'
        ? encoded[from] === '(' && before.endsWith('.') && !after.startsWith('.')
        : !ABBREVIATION.test(before) && !(before.endsWith('etc') && /^ [a-z]/.test(after));
    if (!isEnd) continue;
    sentences.push(encoded.slice(from, index + 1).trim());
    from = index + (after.startsWith(' ') ? 2 : 1);
  }
  return from < encoded.length ? [...sentences, encoded.slice(from)] : sentences;
}

/** Separates a sentence's words from its closing mark, and from parentheses around the whole. */
export function unwrap(sentence: string): { open: string; words: string; close: string } {
  const isAside = sentence.startsWith('(') && /^\([^()]*\)\.?$/.test(sentence);
  const open = isAside ? '(' : '';
  const close = (isAside ? /\.?\)\.?$/ : /[.!?:]?$/).exec(sentence.slice(-3))?.[0] ?? '';
  return { open, words: sentence.slice(open.length, sentence.length - close.length), close };
}

/** Capitalizes the first word, unless it may be a name such as `x_pos` or `eDP`. */
export function capitalize(sentence: string): string {
  if (!/^\(?[a-z][a-z'’-]*(?:[ ,.:;]|$)/.test(sentence)) return sentence;
  const end = sentence[0] === '(' ? 2 : 1;
  return sentence.slice(0, end).toUpperCase() + sentence.slice(end);
}

const VOWEL_SOUND = /^(?:[aeio8]|hour|u(?![nst][aeiou]|r[il]|tf|i|string|long|short|char))/i;
const CONSONANT_SOUND = /^(?:one|eu|U[A-Z])/;
/** Matches the start of a word that is spoken letter by letter and begins with a vowel sound, such as "HTML" or "x". */
const SPELT_OUT = /^(?:[FHLMNRSX][B-DF-HJ-NP-TV-Z]|[fhlmnrsxX](?![a-z]))/;

/** `a` or `an`, in the case of `article`, as `words` are spoken. */
export function articleFor(article: string, words: string): string {
  const word = words.replace(/^\W+/, '');
  const takesAn = (VOWEL_SOUND.test(word) && !CONSONANT_SOUND.test(word)) || SPELT_OUT.test(word);
  return article.charAt(0) + (takesAn ? 'n' : '');
}
