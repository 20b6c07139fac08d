import { distance } from 'fastest-levenshtein';
import { blanked } from './code-text';
import type { CompilerError } from './compiler';
import { PLACEHOLDER } from './supply';

/** What GCC and Clang say of a plain name that nothing declares. */
const UNDECLARED =
  /^'(\w+)' (?:was not declared in this scope|has not been declared|does not name a type)|^(?:use of undeclared identifier|unknown type name|no template named) '(\w+)'/;
/** What GCC and Clang say of code that was cut out of a class or a template. */
const OUT_OF_CLASS =
  /invalid use of 'this'|'this' (?:may only|is unavailable|was not captured)|virt-specifiers .* not allowed outside|(?:non-member function|outside (?:a )?class)|before '(?:public|protected|private)'|only constructors take|forbids declaration of 'type name'|expected class[- ]name/;
/** What GCC and Clang say of a name that a known class or namespace lacks. No other fault can cause it. */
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
  /** The errors that are faults of the example. */
  readonly faults: readonly CompilerError[];
  /** With no faults: why it is a fragment that cannot be compiled alone. */
  readonly lacks: string;
}

/** What is known beyond the example itself. */
export interface Surroundings {
  /** The library's and its dependencies' outermost namespaces. */
  readonly namespaces: readonly string[];
  /** The folders that the library's headers are included from. */
  readonly headerFolders: readonly string[];
}

/** Distinguishes an author's mistakes from the errors caused by showing only a part of a program. */
export function judge(
  text: string,
  errors: readonly CompilerError[],
  { namespaces, headerFolders }: Surroundings,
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
  // After a type that it does not know, a compiler misreads what follows.
  const isDerailed =
    isCutOut || isElided || unknown.some((name) => /^[A-Z]/.test(name) && !/^[A-Z\d_]+$/.test(name));
  const excusedLines = errors.filter(isExcused).map(({ line }) => line);
  const faults = errors.filter(
    (error) =>
      !isExcused(error) &&
      (NO_SUCH_MEMBER.test(error.message) || !(isDerailed || excusedLines.includes(error.line))),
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

/** `buton` beside `button`, but not `label2` beside `label`, nor `Label` or `labels`. */
function isTypoOf(name: string, word: string): boolean {
  const stem = (each: string): string => each.toLowerCase().replace(/^m_|[\d_s]+$/g, '');
  if (name.length < 3 || stem(name) === stem(word)) return false;
  const isShuffled = distance(name, word) === 2 && [...name].sort().join('') === [...word].sort().join('');
  return isShuffled || (name.length > 4 && name[0] === word[0] && distance(name, word) === 1);
}
