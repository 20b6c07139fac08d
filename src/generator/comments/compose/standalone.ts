import { DEPENDENT } from '../author/draft';
import { Phrase, tokenPattern } from '../rules/phrase';
import { capitalize } from '../rules/sentences';
import { plainText, text, type Inline } from '../tree';
import type { Sentence } from './prose';

// Rewords a sentence or a clause so that it still reads well when the text before it is removed.

/** Words that only tie a sentence to the one before it, and that it can do without. */
const CONNECTIVE =
  /^(?:However|But|Also|Therefore|Thus|So|Hence|Additionally|In addition|Furthermore|Moreover|Alternatively|Finally|Similarly|Likewise),? /;
/** Matches openings such as "It is safe to" or "This class", which only seem to refer to the sentence before. */
const SELF_CONTAINED =
  /^(?:It is (?:also )?\w+ (?:to|that)|This (?:class|widget|object|interface|callback|function|signal|property))\b/;
const BRIEF_VERB =
  /^(?:Acts|Allows|Contains|Describes|Handles|Holds|Implements|Manages|Provides|Represents|Stores) /;

/**
 * The sentence as it reads without `before`, the sentence that preceded it. Undefined if it cannot do without that one.
 * `className` is given for a class's description.
 */
export function standingAlone(
  sentence: Sentence,
  before: Sentence = [],
  className?: Inline,
): Sentence | undefined {
  const [first, ...rest] = withoutParentheses(sentence);
  if (first?.kind !== 'text') return sentence;
  const start = capitalize(first.text.replace(CONNECTIVE, ''));
  if (SELF_CONTAINED.test(start)) return [text(start), ...rest];
  const [pronoun] = /^(?:It|This call)(?= )/.exec(start) ?? [];
  const noun = pronoun === 'It' ? classIn(before, className) : pronoun && onlyMethodIn(before);
  if (pronoun && noun) return [noun, text(start.slice(pronoun.length)), ...rest];
  return DEPENDENT.test(start) || /^[a-z]/.test(first.text) ? undefined : [text(start), ...rest];
}

/**
 * Puts the class's name before a summary that starts with a verb: "Holds pots." becomes "Kiln::Tray holds pots." The
 * summary needs that subject when it stands below other text.
 */
export function withSubject(brief: Sentence, className: Inline | undefined): Sentence {
  const [first, ...rest] = brief;
  if (!className || first?.kind !== 'text' || !BRIEF_VERB.test(first.text)) return brief;
  return [className, text(` ${first.text.charAt(0).toLowerCase()}${first.text.slice(1)}`), ...rest];
}

/** `className`, if the class is what the sentence is about. */
function classIn(sentence: Sentence, className: Inline | undefined): Inline | undefined {
  if (!className) return undefined;
  const namesClass = new RegExp(
    `^(?:An? |The )?${plainText([className])}\\b(?!::)|\\bthis (?:class|widget|container|interface)[.!]$`,
  );
  return namesClass.test(plainText(sentence)) ? className : undefined;
}

function onlyMethodIn(sentence: Sentence): Inline | undefined {
  const methods = sentence.filter((node) => node.kind === 'name' && node.text.endsWith('()'));
  return methods.length === 1 ? methods[0] : undefined;
}

/** A remark in parentheses becomes a sentence of its own. */
function withoutParentheses(sentence: Sentence): Sentence {
  const [first, last] = [sentence[0], sentence.at(-1)];
  if (
    first?.kind !== 'text' ||
    last?.kind !== 'text' ||
    !/^\([A-Z]/.test(first.text) ||
    !last.text.endsWith('.)')
  )
    return sentence;
  if (first === last) return [text(first.text.slice(1, -1))];
  return [text(first.text.slice(1)), ...sentence.slice(1, -1), text(last.text.slice(0, -1))];
}

const NAME = tokenPattern();
const AUXILIARY = String.raw`(?:does|is|are|can|cannot|must|will|may|should|has)\b`;
const CONJUNCTION = /[,;] (?:and|but|so) |; | (?:and|but) /g;
/**
 * Matches a first clause that must not be split from the second: a condition ("if") holds for both clauses, and
 * "either" or "both" pairs them.
 */
const INSEPARABLE = /^\(|\b(?:if|unless|either|both|between|not only)\b|^(?:When|While|Once|As)\b/i;
const SUBJECT = new RegExp(
  String.raw`^(?:It|(?:(?:An?|The) )?${NAME}(?: widget| object)?|This \w+)(?= ${AUXILIARY}| \w+s\b)`,
);
const SUBORDINATE = /\b(?:that|which|when|where|because)\b/;
const STARTS_WITH_VERB = new RegExp(`^${AUXILIARY}`);
const STARTS_WITH_PRONOUN = /^(?:it|you|there|if) /;
const STATEMENT = new RegExp(
  String.raw`^(?:use|see|call) |^[^,]+ ${AUXILIARY}|^[^,]+ \w+s? (?:through|to|from) `,
);

/** Each way to split a sentence of two clauses into two sentences that say the same. */
export function* splitsOf(sentence: Sentence): Generator<readonly [Sentence, Sentence]> {
  if (!Phrase.canHold(sentence)) return;
  const phrase = new Phrase();
  const encoded = phrase.encode(sentence);
  if (!encoded.endsWith('.')) return;
  for (const { 0: conjunction, index } of encoded.matchAll(CONJUNCTION)) {
    const [first, rest] = [encoded.slice(0, index), encoded.slice(index + conjunction.length)];
    if (INSEPARABLE.test(first)) return;
    if (first.lastIndexOf('(') > first.lastIndexOf(')')) continue;
    const second = secondSentence(first, conjunction, rest);
    if (second) yield [phrase.decode(`${first}.`), phrase.decode(second)];
  }
}

/** `rest` as a sentence of its own, if it is a clause, or a second verb with the subject of `first`. */
function secondSentence(first: string, conjunction: string, rest: string): string | undefined {
  const hasPause = !conjunction.startsWith(' ');
  // Without a comma, the words after "and" may belong to a subordinate clause.
  if (!hasPause && SUBORDINATE.test(first)) return undefined;
  if (STARTS_WITH_VERB.test(rest)) {
    const subject = SUBJECT.exec(first)?.[0];
    return subject && `${subject} ${rest}`;
  }
  const isClause = STARTS_WITH_PRONOUN.test(rest) || (conjunction === '; ' && STATEMENT.test(rest));
  return isClause ? capitalize(rest) : undefined;
}
