import { COMPOUND } from './tag-text';
import { isClassLike, type TagFile } from './tagfile-model';

const MEMBER =
  /<member [^>]*?\bkind="(\w+)"[^>]*>(?:\s*<type>[^<]*<\/type>)?\s*<name>[\s~]*(\w*)[^]*?<\/member>/g;
const EXAMPLE = /[@\\]code\b[^]*?(?:[@\\]endcode|$)|(```|~~~)[^]*?(?:\1|$)/g;
const AFTER_OBJECT = /(?:\.|->)\s*\w+/g;
const OPERATOR_IN_SCOPE = /::operator(?<=(\w+)::operator)/g;
const WORD = /\w+/g;

/** All that a run of Doxygen reads, besides the tag files. */
export interface RunInput {
  readonly texts: readonly string[];
  /** The input files that comments include as examples. */
  readonly examples: readonly string[];
}

/** A type's name without its scope and its template arguments. */
export function shortName(type: string): string {
  return (
    type
      .replace(/(?:<|&lt;).*/, '')
      .match(WORD)
      ?.at(-1) ?? ''
  );
}

/**
 * Doxygen does almost as much work for another library's member as for one of ours. This takes out of tag files each
 * member that the input cannot refer to. The links stay, but Doxygen's lists of inherited members get gaps.
 */
export class TagCutter {
  /** The words of the input, and the names that they imply (see `impliedNames`). */
  readonly named: ReadonlySet<string>;
  /** The names that examples call: `a.b().c()` uses a member of a class that the input never names. */
  private readonly called: ReadonlySet<string>;
  /** Each enum of flags has seven operators. Another library's operator is kept only if the input has its full name. */
  private readonly withOperators: ReadonlySet<string>;

  constructor({ texts, examples }: RunInput, tagFiles: readonly TagFile[]) {
    const [named, implied] = [matchesIn(texts, WORD), impliedNames(tagFiles)];
    // Iterating over a Set also visits the items that are added during the loop.
    for (const name of named) implied.get(name)?.forEach((each) => named.add(each));
    this.named = named;
    this.called = matchesIn(matchesIn([...examples, ...matchesIn(texts, EXAMPLE)], AFTER_OBJECT), WORD);
    this.withOperators = new Set(
      texts.flatMap((text) => Array.from(text.matchAll(OPERATOR_IN_SCOPE), ([, scope = '']) => scope)),
    );
  }

  cut(tagText: string): string {
    return tagText.replace(COMPOUND, (compound, kind: string) => {
      const scope = shortName(/<name>([^<]*)/.exec(compound)?.[1] ?? '');
      const isClass = isClassLike({ kind });
      return compound.replace(MEMBER, (member, memberKind: string, name: string) =>
        this.isNeeded(memberKind, name, scope, isClass) ? member : '',
      );
    });
  }

  private isNeeded(kind: string, name: string, scope: string, isClass: boolean): boolean {
    if (kind === 'typedef' || name === '' || scope === '') return true;
    if (isClass && !this.named.has(scope)) return this.called.has(name);
    if (name === 'operator' && !isClass) return this.withOperators.has(scope);
    // A value may be named without its enum.
    return kind === 'enumeration' || this.named.has(name);
  }
}

function matchesIn(texts: Iterable<string>, pattern: RegExp): Set<string> {
  const found = new Set<string>();
  for (const text of texts) text.match(pattern)?.forEach(found.add, found);
  return found;
}

/** The names that each name implies: a class's bases, and a typedef's type. */
function impliedNames(tagFiles: readonly TagFile[]): Map<string, string[]> {
  const implied = new Map<string, string[]>();
  const add = (name: string, other: string): void => {
    const [key, value] = [shortName(name), shortName(other)];
    if (!implied.get(key)?.push(value)) implied.set(key, [value]);
  };
  for (const { name, bases, members } of tagFiles.flatMap(({ compounds }) => compounds)) {
    for (const base of bases) add(name, base);
    for (const member of members) if (member.kind === 'typedef') add(member.name, member.type);
  }
  return implied;
}
