import { shortName, tagCutter } from '../doxygen/tag-cut';
import type { TagFile } from '../doxygen/tagfile-model';

const CLASS = /<compound kind="(?:class|struct|union)">\s*<name>([^<]*)<[^]*?<\/compound>/g;
const DEFINITION =
  /\b(?:class|struct|union)\s+(?:\w+\s+)*?(\w+)\s*(?:final\s*)?(?:<[^;{}]*>\s*)?(?::[^;{}]*)?\{/g;

/** The name, in a draft's job, of the project's last tag file. */
export const OWN_TAGS = 'tags/last.tag';

/**
 * The tag files, cut down to what `headers` lead to. The classes that those define are left out, or Doxygen would
 * give them each member twice.
 */
export function tagsFor(
  headers: readonly string[],
  tagTexts: ReadonlyMap<string, string>,
  tagFiles: readonly TagFile[],
): Map<string, string> {
  const cut = tagCutter({ texts: headers, examples: [] }, tagFiles);
  const defined = new Set(Array.from(headers.join('\n').matchAll(DEFINITION), ([, name]) => name));
  const withoutDefined = (text: string): string =>
    text.replace(CLASS, (compound, name: string) => (defined.has(shortName(name)) ? '' : compound));
  return new Map(
    Array.from(tagTexts, ([file, text]) => [file, file === OWN_TAGS ? withoutDefined(cut(text)) : cut(text)]),
  );
}
