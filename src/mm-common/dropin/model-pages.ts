import path from 'node:path';
import { headerCodeOf } from '../../api/header-code';
import { formatApi } from '../../api/json';
import { Diagnostics } from '../../base/diagnostics';
import { writeScratchFile } from '../../base/disk/scratch';
import { isFile } from '../../base/files';
import { remembering } from '../../base/remember';
import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';
import { makeModel, readDependencies } from '../../build/model';
import { writePages } from '../../build/pages';
import { drawDiagrams } from '../../doxygen/diagrams';
import { decodeEntities } from '../../doxygen/entities';
import type { ValuesOf } from '../../doxygen/helper-programs';
import { readLook } from '../../doxygen/look';
import { XML_FOLDER, type PageSetup } from '../../doxygen/page-setup';
import type { Doxygen } from '../../doxygen/program';
import { sharedTagFile } from '../../doxygen/tagfile';

/** A finished run of Doxygen on the project's Doxyfile. */
export interface FinishedRun {
  readonly valuesOf: ValuesOf;
  /** The folder that the Doxyfile's relative paths start from. */
  readonly folder: string;
  readonly setup: PageSetup;
  readonly doxygen: Doxygen;
  /** A scratch folder, which has the XML in `XML_FOLDER`. */
  readonly work: string;
  readonly tagText: string;
}

/**
 * Renders HTML pages from the XML of a Doxygen run, into `work/html`. Returns the text of the tag file, and that of
 * `api.json`, which holds the library's symbols and docs (the API model).
 */
export function writeModelPages(
  run: FinishedRun,
  diagnostics: Diagnostics,
): { tagText: string; modelText: Buffer } {
  const { valuesOf, folder, setup, work } = run;
  const [html, xml] = [path.join(work, 'html'), path.join(work, XML_FOLDER)];
  const pathsOf = (option: string): string[] =>
    valuesOf(option)
      .map((file) => path.resolve(folder, file))
      .filter((file) => file !== shippedPath('css', 'doxygen-extra.css'));
  const [title = '', version, description] = ['PROJECT_NAME', 'PROJECT_NUMBER', 'PROJECT_BRIEF'].map(
    (option) => decodeEntities(valuesOf(option).join(' ')),
  );
  const identity = { title, ...(version && { version }), ...(description && { description }) };
  const { look, files } = readLook({ valuesOf, pathsOf }, identity);
  const name = path.basename(valuesOf('GENERATE_TAGFILE')[0] ?? title, '.tag');
  const tagFiles = setup.tagFiles.flatMap(({ name: given, url }) => {
    // Skip a tag file that cannot be read, since Doxygen has already reported it.
    const source = new Diagnostics().attempt(() => Source.read(path.resolve(folder, given)));
    return source && new Diagnostics().attempt(() => sharedTagFile(source))
      ? [{ path: given, source, url }]
      : [];
  });
  const headers = new Headers(pathsOf, folder);
  const { index, tagText } = makeModel(
    {
      xml,
      tagText: run.tagText,
      library: { name, ...identity, look },
      dependencies: readDependencies(tagFiles),
      isOn: setup.isOn,
      headerOf: headers.nameOf,
      sourceOf: (file, line) => ({ file: headers.nameOf(file), line }),
      textOf: (file) => headers.textOf(file),
    },
    diagnostics,
  );
  index.api.code = headerCodeOf(headers.texts());
  const pictures = drawDiagrams(
    index,
    { valuesOf, pathsOf, doxygen: run.doxygen, work: path.join(work, 'diagrams') },
    diagnostics,
  );
  for (const [file, content] of [...files, ...pictures]) writeScratchFile(path.join(html, file), content);
  writePages(index, { html, xml }, diagnostics);
  return { tagText, modelText: formatApi(index) };
}

/**
 * Gives the headers their `#include` names, wherever in the source or build folder they lie. No name is an absolute
 * path.
 */
class Headers {
  private readonly files = new Map<string, string>();

  constructor(
    private readonly pathsOf: ValuesOf,
    private readonly folder: string,
  ) {}

  /**
   * The `#include` name for a path from Doxygen's output, which is either absolute or has a STRIP_FROM_PATH folder
   * removed.
   */
  readonly nameOf = remembering((given: string): string => {
    const stripped = ['STRIP_FROM_INC_PATH', 'STRIP_FROM_PATH'].flatMap((option) =>
      this.pathsOf(option).toSorted((a, b) => b.length - a.length),
    );
    const file = [...stripped, this.folder].map((start) => path.resolve(start, given)).find(isFile);
    const start = stripped.find((each) => file?.startsWith(each + path.sep));
    const name = (
      file && start ? path.relative(start, file) : path.isAbsolute(given) ? path.basename(given) : given
    ).replaceAll(path.sep, '/');
    if (file) this.files.set(name, file);
    return name;
  });

  /** The name and text of each header that `nameOf` has seen so far. */
  texts(): [name: string, text: string][] {
    return Array.from(this.files, ([name, file]) => [name, Source.read(file).text]);
  }

  textOf(name: string): string | undefined {
    const file = this.files.get(name);
    return file && Source.read(file).text;
  }
}
