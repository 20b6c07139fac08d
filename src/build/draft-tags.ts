const CLASS = /<compound kind="(?:class|struct|union)">\s*<name>([^<]*)<[^]*?<\/compound>/g;
const MEMBER = /<member [^>]*>(?:\s*<type>[^<]*<\/type>)?\s*<name>\W*(\w*)[^]*?<\/member>/g;
const BASE = /(?<=<base\b[^>]*>)[^<]*/g;
const DEFINITION =
  /\b(?:class|struct|union)\s+(?:\w+\s+)*?(\w+)\s*(?:final\s*)?(?:<[^;{}]*>\s*)?(?::[^;{}]*)?\{/g;

/** A class's own name, with no scope and no template arguments. */
const shortName = (name: string): string => /(\w*)\s*(?:&lt;.*)?$/.exec(name)?.[1] ?? '';

/**
 * Most of a short run of Doxygen goes into reading tag files. These keep only the classes and members that `headers`
 * name, and those classes' ancestors. The classes that `headers` define are left out, or Doxygen would give them each
 * member twice.
 */
export function tagsFor(headers: string, tagTexts: ReadonlyMap<string, string>): Map<string, string> {
  const basesOf = new Map<string, string[]>();
  for (const text of tagTexts.values()) {
    for (const [compound, name = ''] of text.matchAll(CLASS)) {
      const bases = compound.slice(0, compound.indexOf('<member') >>> 0).match(BASE) ?? [];
      basesOf.set(shortName(name), [...(basesOf.get(shortName(name)) ?? []), ...bases.map(shortName)]);
    }
  }
  const wanted = new Set(headers.match(/\w+/g));
  // A set's iteration takes in what is added on the way.
  for (const name of wanted) for (const base of basesOf.get(name) ?? []) wanted.add(base);
  const defined = new Set(Array.from(headers.matchAll(DEFINITION), ([, name]) => name));
  const isKept = (name: string, file: string): boolean =>
    wanted.has(name) && !(file === OWN_TAGS && defined.has(name));
  return new Map(
    Array.from(tagTexts, ([file, text]) => [
      file,
      text
        .replace(CLASS, (compound, name: string) => (isKept(shortName(name), file) ? compound : ''))
        .replace(MEMBER, (member, name: string) => (wanted.has(name) ? member : '')),
    ]),
  );
}

/** The name, in a draft's job, of the project's last tag file. */
export const OWN_TAGS = 'tags/last.tag';
