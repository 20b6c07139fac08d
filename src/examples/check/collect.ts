import path from 'node:path';
import type { CodeBlock } from '../../api/doc';
import { forEachBlock } from '../../api/doc-walk';
import type { SourcePosition } from '../../api/link';
import type { Api, ApiSymbol } from '../../api/model';
import { isFile } from '../../base/files';
import { once, remembering } from '../../base/remember';
import { Source } from '../../base/source';
import type { Project } from '../../project/project';
import { looksLikeCpp } from './code-text';

export interface Example {
  readonly symbol: ApiSymbol;
  readonly origin: 'author' | 'translated' | 'c';
  /** The example as written, including the `// [setup]` lines that pages hide. */
  readonly text: string;
  /**
   * The position of the example's first line. An example taken from the C library's docs is in no project file, so it
   * gets the position of the symbol that it documents.
   */
  readonly at: SourcePosition;
  /** Whether the example's text is really in the file at `at`, so that an error can point to its exact line. */
  readonly isInFile: boolean;
  readonly isSkipped: boolean;
}

/** Every C and C++ example in the comments and guides. Overloads that share a comment count once. */
export function collectExamples(api: Api, project: Project): Example[] {
  const locate = locator(project);
  const examples = new Map<string, Example>();
  for (const symbol of api.symbols) {
    // Skip the pages of demo programs: the project's own build compiles those.
    if (symbol.kind === 'page' && symbol.role === 'example') continue;
    const groups = 'memberGroups' in symbol ? (symbol.memberGroups ?? []) : [];
    forEachBlock([...symbol.doc.body, ...groups.flatMap(({ text }) => text)], (block) => {
      const origin = block.kind === 'codeBlock' ? originOf(block) : undefined;
      if (block.kind !== 'codeBlock' || !origin) return;
      const text = block.written ?? block.text;
      const found =
        block.source ??
        (origin === 'translated' ? undefined : locate(text, block.title, symbol.source, origin === 'author'));
      const at = found ?? symbol.source ?? { file: '.', line: 1 };
      const key = JSON.stringify([at.file, found?.line, text]);
      if (!examples.has(key))
        examples.set(key, {
          symbol,
          origin,
          text,
          at,
          isInFile: found !== undefined,
          isSkipped: block.isSkipped === true,
        });
    });
  }
  return [...examples.values()].sort(({ at: a }, { at: b }) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}

function originOf({ original, language, text, source }: CodeBlock): Example['origin'] | undefined {
  if (original !== undefined) return 'translated';
  if (language === 'c') return 'c';
  // A block with a `source` is from a guide, whose author named its language. Other blocks only default to C++.
  return language === 'cpp' && (source !== undefined || looksLikeCpp(text)) ? 'author' : undefined;
}

/** Normalizes a line of code, so that it equals the same line inside a comment. */
function normalizeLine(line: string): string {
  return line
    .replace(/^\s*(?:\/\/[/!]|\*(?!\/))*|.*[@\\]code(?:\{.*?\})?|[@\\]endcode.*/g, '')
    .replace(/[\s*\u2060]/g, '');
}

/**
 * Finds where an example's text is in the sources. `title` is the file name, if the example comes from an `@include`.
 */
type Locate = (
  text: string,
  title: string | undefined,
  near: SourcePosition | undefined,
  looksEverywhere: boolean,
) => SourcePosition | undefined;

/**
 * Makes a function that finds an example in the sources, since Doxygen does not report its position. The function
 * searches for the example's text: first near its symbol, then in all sources.
 */
function locator({ root, files, headers, modules }: Project): Locate {
  const linesOf = remembering((file: string): string[] =>
    isFile(path.join(root, file))
      ? Source.read(path.join(root, file)).text.split('\n').map(normalizeLine)
      : [],
  );
  const allSources = once(() => {
    const places = [
      ...modules.flatMap(({ hgFiles }) => hgFiles),
      ...headers.map(({ source }) => source.file),
    ];
    return places.map((file) => path.relative(root, file).replaceAll(path.sep, '/'));
  });
  return (text, title, near, looksEverywhere) => {
    const wanted = text.split('\n').map(normalizeLine);
    const inFile = (file: string): SourcePosition | undefined => {
      const lines = linesOf(file);
      const starts = lines.flatMap((_, start) =>
        wanted.every((line, offset) => lines[start + offset] === line) ? start + 1 : [],
      );
      // Prefer the last match above the symbol, since a doc comment precedes its declaration.
      const line = starts.findLast((start) => file === near?.file && start <= near.line) ?? starts[0];
      return line === undefined ? undefined : { file, line };
    };
    const included = title === undefined ? [] : files.filter((file) => path.posix.basename(file) === title);
    for (const file of [...included, ...(near ? [near.file] : [])]) if (inFile(file)) return inFile(file);
    for (const file of looksEverywhere ? allSources() : []) if (inFile(file)) return inFile(file);
    return undefined;
  };
}
