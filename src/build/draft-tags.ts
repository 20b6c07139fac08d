import { shortName, TagCutter } from '../doxygen/tag-cut';
import type { TagFile } from '../doxygen/tagfile-model';

const CLASS = /<compound kind="(?:class|struct|union)">\s*<name>([^<]*)<[^]*?<\/compound>/g;
const DEFINITION =
  /\b(?:class|struct|union)\s+(?:\w+\s+)*?(\w+)\s*(?:final\s*)?(?:<[^;{}]*>\s*)?(?::[^;{}]*)?\{/g;

/**
 * The path at which Doxygen gets the project's own tag file from the last build, when it drafts pages for `--watch`.
 */
export const OWN_TAGS = 'tags/last.tag';

/**
 * Shrinks the tag files for a quick Doxygen run on a few `headers`, since reading them takes most of that run. Classes
 * that the headers do not name are dropped. So are those that they define, or Doxygen would list each member twice.
 */
export function tagsFor(
  headers: readonly string[],
  tagTexts: ReadonlyMap<string, string>,
  tagFiles: readonly TagFile[],
): Map<string, string> {
  const cutter = new TagCutter({ texts: headers, examples: [] }, tagFiles);
  const defined = new Set(Array.from(headers.join('\n').matchAll(DEFINITION), ([, name]) => name));
  const isKept = (name: string, file: string): boolean =>
    cutter.named.has(name) && !(file === OWN_TAGS && defined.has(name));
  return new Map(
    Array.from(tagTexts, ([file, text]) => [
      file,
      cutter.cut(
        text.replace(CLASS, (compound, name: string) => (isKept(shortName(name), file) ? compound : '')),
      ),
    ]),
  );
}
