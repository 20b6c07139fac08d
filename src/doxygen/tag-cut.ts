import { COMPOUND } from './tag-text';
import { isClassLike, type TagFile } from './tagfile-model';

const MEMBER =
  /<member [^>]*?\bkind="(\w+)"[^>]*>(?:\s*<type>[^<]*<\/type>)?\s*<name>[\s~]*(\w*)[^]*?<\/member>/g;
const EXAMPLE = /[@\\]code\b[^]*?(?:[@\\]endcode|$)|(```|~~~)[^]*?(?:\1|$)/g;
const AFTER_OBJECT = /(?:\.|->)\s*\w+/g;
const OPERATOR_IN_SCOPE = /::operator(?<=(\w+)::operator)/g;
const WORD = /\w+/g;

/** The text of all files that a Doxygen run reads, except the tag files. */
export interface RunInput {
  readonly texts: readonly string[];
  /** The texts of the files that comments include as examples. */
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
 * Removes from other libraries' tag files each member that the input cannot refer to. That saves time, since Doxygen
 * spends almost as long on an imported member as on the project's own. No link is lost, but Doxygen's lists of
 * inherited members become incomplete.
 */
export class TagCutter {
  /** Every word of the input, plus the base classes and typedef targets of those words. */
  readonly named: ReadonlySet<string>;
  /**
   * The member names that follow `.` or `->` in examples. In `a.b().c()`, `c` may belong to a class that the input
   * never names.
   */
  private readonly called: ReadonlySet<string>;
  /**
   * The scopes that the input names as `Scope::operator`. The operators of any other namespace are cut, since they are
   * many: each enum of bit flags adds seven.
   */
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
    // Keep every enum, since the input may name one of its values without the enum.
    return kind === 'enumeration' || this.named.has(name);
  }
}

function matchesIn(texts: Iterable<string>, pattern: RegExp): Set<string> {
  const found = new Set<string>();
  for (const text of texts) text.match(pattern)?.forEach(found.add, found);
  return found;
}

/**
 * Maps each class's name to the names of its bases, and each typedef's name to that of its type, all without scopes.
 */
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
