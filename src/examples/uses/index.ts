import path from 'node:path';
import type { CodeBlock, CodeLink } from '../../api/doc';
import { linkTo } from '../../api/link';
import type { Call, PageSymbol } from '../../api/model';
import { firstOfEach } from '../../api/order';
import type { SymbolIndex } from '../../api/symbol-index';
import { Diagnostics, Failure } from '../../base/diagnostics';
import { filesBelow } from '../../base/file-search';
import { isFolder } from '../../base/files';
import { Source } from '../../base/source';
import { programPage } from '../../output/addresses';
import type { Project } from '../../project/project';
import { CallFinder } from './call-finder';
import { ProgramNames } from './program-names';
import { parseProgram, type ProgramFile } from './syntax';

const CPP_FILE = /\.(?:cc|cpp|cxx|c\+\+|h|hh|hpp|hxx)$/i;
const IN_PROGRAM_FOLDER = /(?:^|\/)(?:examples?|demos?|samples?)\//i;
/** Longer files are skipped: they are usually generated or vendored code, not examples. */
const MAX_PROGRAM_LENGTH = 200_000;

/** Parses the project's demos and examples, and the C++ in the folders that `examples` in gmmdoc.json names. */
export function readPrograms({ root, files, headers, modules, config, places }: Project): ProgramFile[] {
  const named = (config.examples ?? []).flatMap((name) => {
    const folder = path.resolve(root, name);
    if (!isFolder(folder))
      throw new Failure('bad-config', places.examples, `"examples" names ${name}, which is not a folder`);
    return filesBelow(folder, { followLinks: false }).map(({ file }) =>
      path.relative(root, file).replaceAll(path.sep, '/'),
    );
  });
  if (headers.length + modules.length === 0) return [];
  const isHeader = new Set(headers.map(({ source }) => source.file));
  const found = [...new Set([...files.filter((file) => IN_PROGRAM_FOLDER.test(file)), ...named])].filter(
    (file) => CPP_FILE.test(file) && !isHeader.has(path.join(root, file)),
  );
  return found.sort().flatMap((file) => {
    // Skip a file that cannot be read as text, without a diagnostic: it should not fail the docs.
    const text = new Diagnostics().attempt(() => Source.read(path.join(root, file)).text);
    return text === undefined || text.length > MAX_PROGRAM_LENGTH ? [] : parseProgram(file, text);
  });
}

/** Gives a page to each program that uses the library: its source with the names linked, and a list of its calls. */
export function addPrograms(index: SymbolIndex, programs: readonly ProgramFile[]): void {
  const names = new ProgramNames(programs);
  const examples = index.api.symbols.filter(
    (each): each is PageSymbol => each.kind === 'page' && each.role === 'example',
  );
  for (const program of programs) {
    const { file, text } = program;
    const mentions = new CallFinder(program, names, index).mentions
      .filter(({ symbol }) => symbol.address !== '')
      .sort((a, b) => a.at.from - b.at.from);
    if (mentions.every(({ symbol }) => symbol.library !== undefined)) continue;
    const source = new Source(file, text);
    const lineAt = (offset: number): number => source.locate(offset).line ?? 1;
    const calls = mentions.flatMap(({ symbol, at, call }): Call[] =>
      call && symbol.library === undefined
        ? [
            {
              key: symbol.key,
              ...(!call.isCertain && { isAnyOverload: true }),
              ...(call.isForwarded && { isForwarded: true }),
              line: lineAt(at.from),
              lines: [lineAt(call.statement.from), lineAt(call.statement.to - 1)],
            },
          ]
        : [],
    );
    let linkedUpTo = 0;
    const links = mentions.flatMap(({ symbol, at }): CodeLink[] =>
      at.from < linkedUpTo ? [] : [{ ...linkTo(symbol), start: at.from, end: (linkedUpTo = at.to) }],
    );
    const code: CodeBlock = { kind: 'codeBlock', text: text.trimEnd(), language: 'cpp', firstLine: 1, links };
    // Reuse the page that Doxygen made if an `@example` command names this file. That page ends with the file's source,
    // which is replaced by the linked version.
    const page =
      examples.find(
        ({ name, doc }) =>
          `/${file}`.endsWith(`/${name}`) && doc.body.at(-1)?.kind === 'codeBlock' && isOnly(name, programs),
      ) ?? newPage(file, index);
    page.doc.body = [...page.doc.body.slice(0, -1), code];
    Object.assign(page, {
      source: { file, line: 1 },
      calls: firstOfEach(calls, ({ key, line }) => `${line} ${key}`),
    });
  }
}

function isOnly(name: string, programs: readonly ProgramFile[]): boolean {
  return programs.filter(({ file }) => `/${file}`.endsWith(`/${name}`)).length === 1;
}

function newPage(file: string, { api }: SymbolIndex): PageSymbol {
  const name = file.replace(/^(?:\.\.\/)+/, '');
  const page: PageSymbol = {
    kind: 'page',
    role: 'example',
    key: `page:program ${file}`,
    name,
    qualifiedName: name,
    address: programPage(file),
    title: [name],
    doc: { brief: [], body: [] },
  };
  api.symbols.push(page);
  return page;
}
