import { COMPOUND } from './tag-text';
import { isClassLike, type TagFile } from './tagfile-model';

const MEMBER =
  /<member [^>]*?\bkind="(\w+)"[^>]*>(?:\s*<type>[^<]*<\/type>)?\s*<name>\W*(\w*)[^]*?<\/member>/g;
const EXAMPLE = /[@\\]code\b[^]*?(?:[@\\]endcode|$)|(```|~~~)[^]*?(?:\1|$)/g;
const AFTER_OBJECT = /(?:\.|->)\s*\w+/g;
const OPERATOR_IN_SCOPE = /::operator(?<=(\w+)::operator)/g;
const WORD = /\w+/g;

/** All that a run of Doxygen reads, besides the tag files. */
export interface RunInput {
  readonly texts: readonly string[];
  /** Those of them that comments include as examples. */
  readonly examples: readonly string[];
}

/** With no scope and no template arguments. */
export function shortName(type: string): string {
  return /(\w+)\W*$/.exec(type.replace(/(?:<|&lt;).*/, ''))?.[1] ?? '';
}

/**
 * Doxygen does almost as much for another library's member as for one of ours. This gives what takes out of a tag
 * file's text each member that `input` cannot lead to. The links stay, but Doxygen's lists of inherited members get gaps.
 */
export function tagCutter(
  { texts, examples }: RunInput,
  tagFiles: readonly TagFile[],
): (text: string) => string {
  const named = matchesIn(texts, WORD);
  // In an example, `a.b().c()` leads into a class that nobody names.
  const called = matchesIn(matchesIn([...examples, ...matchesIn(texts, EXAMPLE)], AFTER_OBJECT), WORD);
  const withOperators = new Set(
    texts.flatMap((text) => Array.from(text.matchAll(OPERATOR_IN_SCOPE), ([, scope]) => scope)),
  );
  const implied = impliedNames(tagFiles);
  // A set's loop also visits what is added on the way.
  for (const name of named) implied.get(name)?.forEach((each) => named.add(each));

  const cutCompound = (compound: string, kind: string): string => {
    const scope = shortName(/<name>([^<]*)/.exec(compound)?.[1] ?? '');
    const isClass = isClassLike({ kind });
    const isInSight = !isClass || named.has(scope);
    // Each enum of flags has seven operators, and only a full name can mean one of another library.
    const lacksOperators = !isClass && !withOperators.has(scope);
    const isNeeded = (memberKind: string, name: string): boolean => {
      if (memberKind === 'typedef' || name === '') return true;
      if (!isInSight) return called.has(name);
      return memberKind === 'enumeration' || (named.has(name) && !(name === 'operator' && lacksOperators));
    };
    return compound.replace(MEMBER, (member, memberKind: string, name: string) =>
      isNeeded(memberKind, name) ? member : '',
    );
  };
  return (text) => text.replace(COMPOUND, cutCompound);
}

function matchesIn(texts: Iterable<string>, pattern: RegExp): Set<string> {
  const found = new Set<string>();
  for (const text of texts) text.match(pattern)?.forEach(found.add, found);
  return found;
}

/** What comes with a name: a class's bases, and a typedef's type. */
function impliedNames(tagFiles: readonly TagFile[]): Map<string, string[]> {
  const implied = new Map<string, string[]>();
  const add = (name: string, other: string): void => {
    const others = implied.get(shortName(name)) ?? [];
    implied.set(shortName(name), others);
    others.push(shortName(other));
  };
  for (const { name, bases, members } of tagFiles.flatMap(({ compounds }) => compounds)) {
    for (const base of bases) add(name, base);
    for (const member of members) if (member.kind === 'typedef') add(member.name, member.type);
  }
  return implied;
}
