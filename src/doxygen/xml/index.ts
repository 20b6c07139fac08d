import path from 'node:path';
import type { ApiSymbol } from '../../api/model';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { isFile, readBriefly } from '../../base/files';
import { Source } from '../../base/source';
import { DocReader } from './doc';
import { GRAPHS } from './graphs';
import { Ids, type ImportedTagFile } from './ids';
import { Importer, type ImportSettings } from './importer';
import { childOf, parseTree } from './tree';

export type { ImportedTagFile, ImportSettings };

const COMPOUND_ID = /<compound refid="([^"]*)"/g;

/** Reads the folder of XML that Doxygen has written. The symbols are as Doxygen knows them; the passes refine them. */
export function importXml(
  folder: string,
  imports: readonly ImportedTagFile[],
  settings: ImportSettings,
  diagnostics: Diagnostics,
): { symbols: ApiSymbol[]; language: string } {
  const read = (name: string, lastTag: string): string => {
    const file = path.join(folder, `${name}.xml`);
    const text = isFile(file) ? readBriefly(file).toString() : '';
    // Doxygen does not notice a write that fails.
    if (text.trimEnd().endsWith(lastTag)) return text;
    throw new Failure(
      'cannot-write',
      { file },
      'Doxygen did not write all of this file',
      'Is the disk full?',
    );
  };
  const contents = read('index', '</doxygenindex>');
  const listed = Array.from(contents.matchAll(COMPOUND_ID), ([, id = '']) => id);
  // The index also lists some of the dependencies' compounds, which get no file.
  const compoundIds = [...new Set(listed)].filter((id) => isFile(path.join(folder, `${id}.xml`)));
  const ids = new Ids(compoundIds, imports);
  const docs = new DocReader({
    ids,
    hasSubfolders: settings.isOn('CREATE_SUBDIRS'),
    readDiagram: (name) => {
      const file = path.resolve(folder, name);
      // A Dia file is not text.
      return name.endsWith('.dia') ? file : isFile(file) ? Source.read(file).text : '';
    },
    onUnknownElement: (name) =>
      diagnostics.report(
        'page-not-understood',
        undefined,
        `Doxygen's XML has an unknown element <${name}>; the pages show only its text`,
      ),
  });
  const unwantedGraphs = Object.entries(GRAPHS).filter(
    ([, { option }]) => !settings.isOn('HAVE_DOT') || !settings.isOn(option),
  );
  const skipped = ['listofallmembers', ...unwantedGraphs.map(([element]) => element)];
  const importer = new Importer(ids, docs, settings);
  for (const id of compoundIds) {
    const compound = childOf(childOf(parseTree(read(id, '</doxygen>'), skipped), 'doxygen'), 'compounddef');
    if (compound) importer.add(compound);
  }
  return { symbols: importer.finish(), language: / xml:lang="([\w-]+)"/.exec(contents)?.[1] ?? 'en' };
}
