import { shortName, TagCutter } from '../doxygen/tag-cut';
import type { TagFile } from '../doxygen/tagfile-model';

const CLASS = /<compound kind="(?:class|struct|union)">\s*<name>([^<]*)<[^]*?<\/compound>/g;
const DEFINITION =
  /\b(?:class|struct|union)\s+(?:\w+\s+)*?(\w+)\s*(?:final\s*)?(?:<[^;{}]*>\s*)?(?::[^;{}]*)?\{/g;

/**
 * The path, in Doxygen's working folder, of the project's own tag file from the last build. The quick Doxygen runs of
 * `--watch` read it to link to the classes that they do not parse.
 */
export const OWN_TAGS = 'tags/last.tag';

/**
 * Shrinks the tag files for a quick Doxygen run on a few `headers`, since reading tag files takes most of that run.
 * Drops the classes that the headers do not mention. Also drops, from the project's own tag file, the classes that the
 * headers define, or Doxygen would list each of their members twice.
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
