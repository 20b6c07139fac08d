import type { Setting } from '../subject';
import { mapProse, type Paragraph } from './paragraphs';

/** Matches a DocBook element, such as `<literal>`, that an author copied from the C docs. Doxygen needs HTML. */
const DOCBOOK =
  /<(literal|type|filename|function|envar|varname|constant|option|emphasis|firstterm)>(?:([^<]*)<\/\1>|(\S*[^\s.,;]))/g;
/**
 * Matches the `%` of a printf format such as `%s`. It needs an escape, because Doxygen reads `%` as "do not link this
 * word" and hides it. Directly after a name, `%s` is a plural ending, and is not matched.
 */
const FORMAT = /(?<=^|[\s(])%(?=[sdufx]\b)/g;
const MAY_HOLD_TYPO = /<[a-z]{4,9}>|%[sdufx]\b/;

/** Corrects markup that Doxygen would not show as the author meant it. Line breaks stay where they are. */
export function withoutTypos(words: string, paragraph: Paragraph, setting: Setting): string {
  const corrected = MAY_HOLD_TYPO.test(words) ? mapProse(words, correctProse) : words;
  if (paragraph.command === 'throws') return withExceptionClass(corrected);
  return paragraph.command === 'param' ? withoutStrayLink(corrected, paragraph.name, setting) : corrected;
}

function correctProse(prose: string): string {
  return prose
    .replace(DOCBOOK, (_, element: string, closed?: string, unclosed?: string) => {
      const tag = /^(?:emphasis|firstterm)$/.test(element) ? 'em' : 'tt';
      return `<${tag}>${closed ?? unclosed}</${tag}>`;
    })
    .replace(FORMAT, '\\%');
}

/**
 * Puts `Glib::Error` before a `@throws` text that starts with prose, such as "If the file is missing". Doxygen would
 * otherwise take the first word for the exception class.
 */
function withExceptionClass(words: string): string {
  return /^(?:[Tt]hrows?|[Ii]f|[Ww]hen|[Oo]n|[Aa]n?|[Tt]he)\s/.test(words) ? `Glib::Error ${words}` : words;
}

/**
 * Puts `%` before a parameter's text if Doxygen would link its first word by mistake. In
 * `@param object_path Object path`, it would link "Object" to the class `Object`.
 */
function withoutStrayLink(words: string, parameter: string, { names }: Setting): string {
  const [, first = '', second = ''] = /^([A-Z][a-z]+) ([a-z]+)/.exec(words) ?? [];
  const isCompound = first !== '' && `_${parameter}_`.includes(`_${first.toLowerCase()}_${second}_`);
  return isCompound && names.isTypeName(first) ? `%${words}` : words;
}
