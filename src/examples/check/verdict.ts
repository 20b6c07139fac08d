import { distance } from 'fastest-levenshtein';
import { blanked } from './code-text';
import type { CompilerError } from './compiler';
import { PLACEHOLDER } from './supply';

/** GCC's and Clang's errors for an undeclared, unqualified name. */
const UNDECLARED =
  /^'(\w+)' (?:was not declared in this scope|has not been declared|does not name a type)|^(?:use of undeclared identifier|unknown type name|no template named) '(\w+)'/;
/** GCC's and Clang's errors for code that is valid only inside a class or a template. */
const OUT_OF_CLASS =
  /invalid use of 'this'|'this' (?:may only|is unavailable|was not captured)|virt-specifiers .* not allowed outside|(?:non-member function|outside (?:a )?class)|before '(?:public|protected|private)'|only constructors take|forbids declaration of 'type name'|expected class[- ]name/;
/**
 * GCC's and Clang's errors for a missing member of a known class or namespace. An earlier error cannot cause these, so
 * they count as mistakes even when the example's other errors are ignored.
 */
const NO_SUCH_MEMBER =
  /is not a member of|has no member named|in (?:namespace|'\w+ [\w:]+') .*does not name|^no (?:member|type|template) named .* in |^'[\w:]+::\w+' has not been declared/;
const MISSING_HEADER = /^(\S+): No such file or directory|^'(.*)' file not found/;
const ELIDED = /(?<!catch\s*)[(,=]\s*(?:\.\.\.|…)/;

export function undeclaredNames(errors: readonly CompilerError[]): string[] {
  return [
    ...new Set(errors.flatMap(({ message }) => UNDECLARED.exec(message)?.slice(1).find(Boolean) ?? [])),
  ];
}

export interface Verdict {
  /** The errors that are real mistakes in the example. */
  readonly faults: readonly CompilerError[];
  /** If `faults` is empty: what the example needs in order to compile, such as "a declaration of foo". */
  readonly lacks: string;
}

/** The library's own names, used to tell a typo from a reference to the reader's code. */
export interface LibraryNames {
  /** The library's and its dependencies' outermost namespaces. */
  readonly namespaces: readonly string[];
  /** The folders that the library's headers are included from. */
  readonly headerFolders: readonly string[];
}

/** Distinguishes an author's mistakes from the errors caused by showing only a part of a program. */
export function classifyErrors(
  text: string,
  errors: readonly CompilerError[],
  { namespaces, headerFolders }: LibraryNames,
): Verdict {
  const code = blanked(text);
  const header = errors
    .map(({ message }) => MISSING_HEADER.exec(message)?.slice(1).find(Boolean))
    .find(Boolean);
  if (header !== undefined)
    return {
      faults: headerFolders.some((folder) => header.startsWith(`${folder}/`)) ? errors : [],
      lacks: `the header ${header}`,
    };
  const isWhole = /\bmain\s*\(/.test(code) && /^\s*#\s*include/m.test(code) && !/\.\.\.|…/.test(text);
  if (isWhole) return { faults: errors, lacks: '' };

  const undeclared = undeclaredNames(errors);
  const known = [
    ...namespaces,
    ...(code.match(/(?<![\w.>:])[A-Za-z_]\w*/g) ?? []).filter((word) => !undeclared.includes(word)),
  ];
  const unknown = undeclared.filter((name) => !known.some((word) => isTypoOf(name, word)));
  const placeholders = errors
    .flatMap(({ message }) => /no member named '(\w+)'/.exec(message)?.[1] ?? [])
    .filter((name) => PLACEHOLDER.test(name));
  const isCutOut = errors.some(({ message }) => OUT_OF_CLASS.test(message));
  const isElided = ELIDED.test(code);
  const isExcused = ({ message }: CompilerError): boolean =>
    OUT_OF_CLASS.test(message) || [...unknown, ...placeholders].some((name) => message.includes(`'${name}'`));
  // After an unknown type or omitted code, the compiler's later errors are unreliable.
  const hasCascadingErrors =
    isCutOut || isElided || unknown.some((name) => /^[A-Z]/.test(name) && !/^[A-Z\d_]+$/.test(name));
  const excusedLines = errors.filter(isExcused).map(({ line }) => line);
  const faults = errors.filter(
    (error) =>
      !isExcused(error) &&
      (NO_SUCH_MEMBER.test(error.message) || !(hasCascadingErrors || excusedLines.includes(error.line))),
  );
  const names = [...unknown, ...placeholders];
  return {
    faults,
    lacks:
      names.length > 0
        ? `a declaration of ${names.join(', ')}`
        : isElided
          ? 'the code that "..." stands for'
          : 'the code around it',
  };
}

/**
 * Whether `name` looks like a typo of `word`. `buton` is one of `button`; `label2`, `Label` and `labels` are not typos
 * of `label`.
 */
function isTypoOf(name: string, word: string): boolean {
  const stem = (each: string): string => each.toLowerCase().replace(/^m_|[\d_s]+$/g, '');
  if (name.length < 3 || stem(name) === stem(word)) return false;
  const isShuffled = distance(name, word) === 2 && [...name].sort().join('') === [...word].sort().join('');
  return isShuffled || (name.length > 4 && name[0] === word[0] && distance(name, word) === 1);
}
