import { shortName, TagCutter } from '../doxygen/tag-cut';
import type { TagFile } from '../doxygen/tagfile-model';

const CLASS = /<compound kind="(?:class|struct|union)">\s*<name>([^<]*)<[^]*?<\/compound>/g;
const DEFINITION =
  /\b(?:class|struct|union)\s+(?:\w+\s+)*?(\w+)\s*(?:final\s*)?(?:<[^;{}]*>\s*)?(?::[^;{}]*)?\{/g;

/** The name, in a draft's job, of the project's last tag file. */
export const OWN_TAGS = 'tags/last.tag';

/**
 * Most of a draft's run goes into reading tag files, so it also does without the classes that `headers` do not name.
 * Those that they define are left out too, or Doxygen would give them each member twice.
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
