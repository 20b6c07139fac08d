import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { Source } from '../base/source';
import { escapeXml } from '../base/xml';
import { hasMainPage, MAIN_PAGE_INPUT } from '../doxygen/main-page';
import { namespacePage } from '../output/addresses';
import type { Header } from '../project/headers';
import type { ProjectDoxyfile } from '../project/project-doxyfile';
import type { Project } from '../project/project';

export const INPUT_FOLDER = 'input';
export const MARKDOWN_MAIN_PAGE = 'main-page.md';

/**
 * Matches the characters that make Doxygen skip a file if they are in its path. That includes a colon after a single
 * letter, since Doxygen takes `c:` for a Windows drive even in mid-path.
 */
const ODD_CHARACTER = /[\\\p{Cc}]|(?<=(?:^|\/)[a-zA-Z]):/gu;

/** Collects Doxygen's input files, by their paths in the folder that Doxygen will run in. */
export function gatherInput(
  { root, config, places }: Project,
  headers: readonly Header[],
  doxyfile: ProjectDoxyfile,
  diagnostics: Diagnostics,
): Map<string, Source> {
  const input = new Map<string, Source>();
  const { inputEncoding } = doxyfile;
  // The headers were first read before INPUT_ENCODING was known, so read them again. An m4 template is not reread,
  // since `source` holds its expansion.
  const add = (name: string, source: Source): void => {
    const isReread = inputEncoding !== undefined && !/\.m4$/i.test(source.file);
    input.set(name, isReread ? Source.read(source.file, undefined, inputEncoding) : source);
  };
  for (const { includeName, source } of headers) {
    if (doxyfile.excludes(source.file)) continue;
    const name = includeName.replace(ODD_CHARACTER, '_');
    if (name !== includeName) {
      const message = `Doxygen cannot take this path, so the pages call the header ${name}`;
      diagnostics.report('odd-path', { file: source.file }, message, 'Rename the file or its folder.');
    }
    add(`${INPUT_FOLDER}/${name}`, source);
  }
  if (config.mainPage)
    add(MARKDOWN_MAIN_PAGE, Source.read(path.resolve(root, config.mainPage), places.mainPage));
  else if (![...input.values()].some(({ text }) => hasMainPage(text)))
    input.set('main-page.dox', new Source(root, MAIN_PAGE_INPUT));
  return input;
}

/**
 * Makes a stub page (its path and HTML) for each namespace that belongs to another library, so that old links to the
 * namespace work. Used only when Doxygen writes the HTML; when gmmdoc does, `addForeignNamespaces` adds the stubs.
 */
export function namespaceStubs(
  namespaces: readonly string[],
  addressOf: (namespace: string) => string | undefined,
): [string, string][] {
  return namespaces.map((name) => {
    const address = addressOf(name);
    const library = address ? `<a href="${escapeXml(address)}">another library</a>` : 'another library';
    const page = [
      '<!-- Written by gmmdoc. -->',
      '<!DOCTYPE html>',
      `<html lang="en"><head><meta charset="utf-8"><meta name="robots" content="noindex"><title>${name}</title></head>`,
      `<body><main><h1>${name}</h1><p>This namespace belongs to ${library}.</p></main></body></html>\n`,
    ];
    return [`html/${namespacePage(name)}`, page.join('\n')];
  });
}
