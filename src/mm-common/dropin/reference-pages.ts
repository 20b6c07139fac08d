import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { askProgram } from '../../base/disk/ask-program';
import { environmentWith } from '../../base/disk/environment';
import { discard, withScratchFolder } from '../../base/disk/scratch';
import { isFile, touch, writeFile } from '../../base/files';
import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';
import { finishDoxygenPages } from '../../build/plain-pages';
import { formatSettings, QUOTING_ENVIRONMENT } from '../../doxygen/doxyfile';
import { requireHelperPrograms, type ValuesOf } from '../../doxygen/helper-programs';
import { fixOutput, reportClashingPages, withoutBlankPages } from '../../doxygen/output';
import { modelFileBeside, readModelBeside } from '../../doxygen/model-file';
import { findDoxygen } from '../../doxygen/program';
import { excludedSymbols } from '../../doxygen/settings';
import { makeXmlFolder, optionsIn, setUpPages, XML_FOLDER } from '../../doxygen/page-setup';
import { checkHeaderSyntax, isCppHeader } from '../../generator/binding/syntax';
import { CPPREFERENCE_URL } from '../../project/linked-docs';
import { writeModelPages } from './model-pages';
import { ownedBuildPages } from './owned-pages';

/** A Doxygen run that a binding's Meson or Autotools build asks for. `doxyfile` is the configuration's text. */
export interface DoxygenRequest {
  readonly doxyfile: string;
  /** The folder that the Doxyfile's relative paths start from. */
  readonly folder: string;
  readonly variables?: NodeJS.ProcessEnv;
}

const TOOL_SHEET = /^doxygen(-extra)?\.css$/;

/** Runs Doxygen on the binding's Doxyfile, and makes the final pages. On failure the previous docs stay in place. */
export async function buildOwnReference(request: DoxygenRequest, diagnostics: Diagnostics): Promise<void> {
  const { folder } = request;
  // Some distributions build Doxygen with HAVE_DOT on by default. Turn it off unless the Doxyfile asks for it.
  const doxyfile = `HAVE_DOT = NO\n${request.doxyfile}`;
  const doxygen = findDoxygen();
  const run = (args: string[], input: string): string => {
    const { status, signal, stdout, stderr } = spawnSync(doxygen.program, args, {
      cwd: folder,
      env: environmentWith({ ...QUOTING_ENVIRONMENT, ...request.variables }),
      input,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: args.includes('-x') ? 'pipe' : ['pipe', 'inherit', 'inherit'],
    });
    if (status === 0) return stdout;
    const message = `Doxygen failed (${signal ?? `exit status ${status}`})${stderr ? `:\n${stderr.trim()}` : ''}`;
    throw new Failure('doxygen-failed', undefined, message, 'The docs of the last good run are unchanged.');
  };
  // `doxygen -x` resolves the Doxyfile's includes and variables. It prints only the options that differ from the
  // defaults, so add HAVE_DOT's default.
  const defaultDot =
    /^HAVE_DOT.*\n/m.exec(askProgram(doxygen.program, ['-s', '-g', '-']).output ?? '')?.[0] ?? '';
  const asked = defaultDot + run(['-x', '-'], doxyfile);
  const valuesOf = optionsIn(asked);
  if (valuesOf('GENERATE_HTML')[0] === 'NO') return void run(['-'], doxyfile);
  for (const file of valuesOf('INPUT').map((name) => path.resolve(folder, name)))
    if (isCppHeader(file) && isFile(file)) checkHeaderSyntax(Source.read(file), diagnostics);
  if (diagnostics.hasErrors) return;
  requireHelperPrograms(valuesOf, { cwd: folder, variables: request.variables });
  const supplied =
    replaceMmCommonFiles(valuesOf, folder) +
    formatSettings({ EXCLUDE_SYMBOLS: excludedSymbols(valuesOf('EXCLUDE_SYMBOLS')) });
  const setup = setUpPages(asked + supplied, doxygen);
  const output = path.resolve(folder, valuesOf('OUTPUT_DIRECTORY')[0] ?? '');

  await withScratchFolder(async (work) => {
    const [html, rawTags] = [path.join(work, 'html'), path.join(work, 'reference.tag')];
    const inWork = (name: string): string => `${path.basename(work)}/${name}`;
    const isOurs = setup.kind === 'gmmdoc';
    // The main run below sends its XML to the scratch folder, for gmmdoc to make the pages from. So if the project's
    // Doxyfile asks for XML too, run Doxygen an extra time to write it where the project expects it.
    if (isOurs && setup.isOn('GENERATE_XML'))
      run(['-'], `${doxyfile}\n${formatSettings({ GENERATE_HTML: false, GENERATE_TAGFILE: '' })}`);
    const places = formatSettings({
      [isOurs ? 'XML_OUTPUT' : 'HTML_OUTPUT']: inWork(isOurs ? XML_FOLDER : 'html'),
      GENERATE_TAGFILE: rawTags,
    });
    makeXmlFolder(work);
    run(['-'], `${doxyfile}\n${supplied}${setup.settings}${places}`);
    const written = Source.read(rawTags).text;
    reportClashingPages(written, diagnostics);
    const { tagText, modelText } = isOurs
      ? writeModelPages(
          {
            valuesOf: optionsIn(asked + supplied),
            folder,
            setup,
            doxygen,
            work,
            tagText: withoutBlankPages(written).tags,
          },
          diagnostics,
        )
      : {
          ...(await finishDoxygenPages(
            html,
            new Source(rawTags, fixOutput(html, written)),
            setup.colorStyle,
            diagnostics,
          )),
          modelText: undefined,
        };
    ownedBuildPages(path.resolve(output, valuesOf('HTML_OUTPUT')[0] ?? 'html')).moveIn(html);
    for (const name of valuesOf('GENERATE_TAGFILE')) {
      const model = modelFileBeside(path.resolve(folder, name));
      if (modelText !== undefined) writeFile(model, modelText);
      // Doxygen's own pages have no `api.json`, so remove one that an earlier run left.
      else if (readModelBeside(path.resolve(folder, name))) discard(model);
      // Make and Ninja tell from the tag file's modification time that this step ran, so touch the file if its text is
      // unchanged.
      if (!writeFile(path.resolve(folder, name), tagText)) touch(path.resolve(folder, name));
    }
  }, output);
}

/**
 * Doxyfile settings that replace the files which mm-common supplied, libstdc++.tag and two style sheets, with gmmdoc's
 * own.
 */
function replaceMmCommonFiles(valuesOf: ValuesOf, folder: string): string {
  const isTool = (sheet: string): boolean => {
    const file = path.resolve(folder, sheet);
    const isInToolFolder = isFile(path.join(path.dirname(file), 'tagfile-to-devhelp2.xsl'));
    return TOOL_SHEET.test(path.basename(file)) && (isInToolFolder || !isFile(file));
  };
  const [main, extra] = [valuesOf('HTML_STYLESHEET'), valuesOf('HTML_EXTRA_STYLESHEET')];
  const own = (sheets: readonly string[]): string[] => sheets.filter((sheet) => !isTool(sheet));
  const sheets = {
    HTML_STYLESHEET: own(main),
    HTML_EXTRA_STYLESHEET: [shippedPath('css', 'doxygen-extra.css'), ...own(extra)],
  };
  const hasStandardLibrary = valuesOf('TAGFILES').some((entry) =>
    /libstdc\+\+[^\s=]*\.(tag|xml)|cppreference/.test(entry),
  );
  return (
    ([...main, ...extra].some(isTool) ? formatSettings(sheets) : '') +
    (hasStandardLibrary
      ? ''
      : formatSettings({ TAGFILES: `${shippedPath('doctags', 'std.tag')}=${CPPREFERENCE_URL}` }, '+='))
  );
}
