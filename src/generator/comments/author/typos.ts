import type { Setting } from '../subject';
import { mapProse, type Paragraph } from './paragraphs';

/** DocBook elements that authors copied from C docs, and the HTML that Doxygen has for each. */
const DOCBOOK =
  /<(literal|type|filename|function|envar|varname|constant|option|emphasis|firstterm)>(?:([^<]*)<\/\1>|(\S*[^\s.,;]))/g;
/** Doxygen takes `%s` for the word "s", which it is not to link. After a name, that is a plural. */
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

/** Doxygen takes the first word after `@throws` for the class. */
function withExceptionClass(words: string): string {
  return /^(?:[Tt]hrows?|[Ii]f|[Ww]hen|[Oo]n|[Aa]n?|[Tt]he)\s/.test(words) ? `Glib::Error ${words}` : words;
}

/** In `@param object_path Object path`, Doxygen would link the first word to the class `Object`. */
function withoutStrayLink(words: string, parameter: string, { names }: Setting): string {
  const [, first = '', second = ''] = /^([A-Z][a-z]+) ([a-z]+)/.exec(words) ?? [];
  const isCompound = first !== '' && `_${parameter}_`.includes(`_${first.toLowerCase()}_${second}_`);
  return isCompound && names.isTypeName(first) ? `%${words}` : words;
}
