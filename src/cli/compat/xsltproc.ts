import path from 'node:path';
import { writeFiles } from '../../base/files';
import { manualPages } from '../../mm-common/commands/manual';
import { run } from '../run';

/** DocBook's style sheets that write a page of HTML for each chapter. */
const CHUNKED_HTML = /(^|[\\/])x?html[\w-]*[\\/](profile-)?chunk(fast)?\.xsl$/;
const ONE_VALUE = /^--?(o|output|path|encoding|maxdepth|maxvars|maxparserdepth|writesubtree|seed-rand)$/;
const PARAMETER = /^--?(string)?param$/;
const NOT_FOUND_STATUS = 127;

/** A minimal replacement for xsltproc. It only turns a DocBook manual into HTML, and refuses any other use. */
export async function main(args: readonly string[]): Promise<void> {
  const operands: string[] = [];
  const values = new Map<string, string | undefined>();
  for (const rest = [...args]; rest.length > 0;) {
    const word = rest.shift() ?? '';
    if (PARAMETER.test(word)) values.set(rest.shift() ?? '', rest.shift()?.replace(/^(['"])(.*)\1$/, '$2'));
    else if (ONE_VALUE.test(word)) values.set(/^--?o/.test(word) ? '-o' : word, rest.shift());
    else if (!word.startsWith('-')) operands.push(word);
  }
  const [styleSheet = '', file] = operands;
  if (!CHUNKED_HTML.test(styleSheet) || file === undefined || operands.length > 2) {
    process.stderr.write(
      "xsltproc is not installed. This stand-in, from 'gmmdoc env', only turns one DocBook file into HTML, as html/chunk.xsl does.\n",
    );
    process.exitCode = NOT_FOUND_STATUS;
    return;
  }
  // xsltproc writes the pages into the `-o` path if it ends in a slash, and otherwise into its parent folder. With `_`
  // appended, `dirname` gives the right folder in both cases.
  const folder = path.resolve(path.dirname(`${values.get('-o') ?? ''}_`), values.get('base.dir') ?? '');
  await run({}, async (diagnostics) => {
    const pages = await manualPages(file, { copiesFiles: false }, diagnostics);
    writeFiles(Array.from(pages, ([name, content]) => ({ file: path.join(folder, name), content })));
  });
}
