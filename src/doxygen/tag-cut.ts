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
  /** Those of them that comments include as examples. */
  readonly examples: readonly string[];
}

/** With no scope and no template arguments. */
export function shortName(type: string): string {
  return (
    type
      .replace(/(?:<|&lt;).*/, '')
      .match(WORD)
      ?.at(-1) ?? ''
  );
}

/**
 * Doxygen does almost as much for another library's member as for one of ours. This takes out of tag files each
 * member that the input cannot lead to. The links stay, but Doxygen's lists of inherited members get gaps.
 */
export class TagCutter {
  /** The input's words, with the names that come with them. */
  readonly named: ReadonlySet<string>;
  /** In an example, `a.b().c()` leads into a class that nobody names. */
  private readonly called: ReadonlySet<string>;
  /** Each enum of flags has seven operators. Only a full name is taken to mean one of another library. */
  private readonly withOperators: ReadonlySet<string>;

  constructor({ texts, examples }: RunInput, tagFiles: readonly TagFile[]) {
    const [named, implied] = [matchesIn(texts, WORD), impliedNames(tagFiles)];
    // A set's loop also visits what is added on the way.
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

/** What comes with a name: a class's bases, and a typedef's type. */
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
