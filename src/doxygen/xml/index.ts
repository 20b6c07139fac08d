import path from 'node:path';
import type { ApiSymbol } from '../../api/model';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { isFile, readBriefly } from '../../base/files';
import { Source } from '../../base/source';
import { isClassLike } from '../tagfile-model';
import { DocReader } from './doc';
import { GRAPHS } from './graphs';
import { Ids, type ImportedTagFile } from './ids';
import { Importer, type ImportSettings } from './importer';
import { childOf, parseTree } from './tree';

export type { ImportedTagFile, ImportSettings };

const COMPOUND_ID = /<compound refid="([^"]*)"/g;

/**
 * Reads the folder of XML that Doxygen writes into symbols, which later passes refine. The classes can be read while
 * Doxygen still runs, since it writes the tag file first, then the classes, and its index last.
 */
export class XmlImport {
  private readonly ids: Ids;
  private readonly importer: Importer;
  private readonly skippedElements: readonly string[];
  private readonly classIds: readonly string[];
  private classesRead = 0;

  constructor(
    private readonly folder: string,
    imports: readonly ImportedTagFile[],
    readonly settings: ImportSettings,
    diagnostics: Diagnostics,
  ) {
    const withPages = settings.tags.compounds.filter(({ page }) => page !== '');
    const idOf = ({ page }: { page: string }): string => page.replace(/\.html$/, '');
    this.classIds = [...new Set(withPages.filter(isClassLike).map(idOf))];
    this.ids = new Ids(imports);
    this.ids.addCompounds(withPages.map(idOf));
    const docs = new DocReader({
      ids: this.ids,
      hasSubfolders: settings.isOn('CREATE_SUBDIRS'),
      readDiagram: (name) => {
        const file = path.resolve(folder, name);
        // A Dia file is binary, so return its path in place of its text.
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
    this.skippedElements = ['listofallmembers', ...unwantedGraphs.map(([element]) => element)];
    this.importer = new Importer(this.ids, docs, settings);
  }

  /** Reads the next class if Doxygen has finished writing its file. Returns whether it did. */
  readNextClass(): boolean {
    const id = this.classIds[this.classesRead];
    const xml = id === undefined ? undefined : this.readIfComplete(id, '</doxygen>');
    if (xml === undefined) return false;
    this.classesRead++;
    this.add(xml);
    return true;
  }

  /** Reads the remaining files, and returns all symbols. Call it after Doxygen has exited. */
  finish(): { symbols: ApiSymbol[]; language: string } {
    while (this.readNextClass());
    const contents = this.read('index', '</doxygenindex>').toString();
    const listed = new Set(Array.from(contents.matchAll(COMPOUND_ID), ([, id = '']) => id));
    for (const id of this.classIds.slice(0, this.classesRead)) listed.delete(id);
    // Skip the ids that have no XML file. Doxygen's index also lists some classes and namespaces of the dependencies.
    const rest = [...listed].filter((id) => isFile(path.join(this.folder, `${id}.xml`)));
    this.ids.addCompounds(rest);
    for (const id of rest) this.add(this.read(id, '</doxygen>'));
    return { symbols: this.importer.finish(), language: / xml:lang="([\w-]+)"/.exec(contents)?.[1] ?? 'en' };
  }

  private add(xml: Buffer): void {
    const compound = childOf(childOf(parseTree(xml, this.skippedElements), 'doxygen'), 'compounddef');
    if (compound) this.importer.add(compound);
  }

  /**
   * Returns the bytes of an XML file, or undefined if it is missing or does not end with `lastTag`. The buffer is
   * reused, so the bytes are valid only until the next file is read.
   */
  private readIfComplete(name: string, lastTag: string): Buffer | undefined {
    const file = path.join(this.folder, `${name}.xml`);
    const xml = isFile(file) ? readBriefly(file) : undefined;
    // Search a few bytes more than the tag's length, since a line end follows the tag.
    return xml?.subarray(-2 * lastTag.length).includes(lastTag) ? xml : undefined;
  }

  /**
   * Returns the bytes of an XML file, and throws if it is missing or cut short. Doxygen itself does not report a failed
   * write, such as on a full disk.
   */
  private read(name: string, lastTag: string): Buffer {
    const xml = this.readIfComplete(name, lastTag);
    if (xml) return xml;
    const file = path.join(this.folder, `${name}.xml`);
    throw new Failure(
      'cannot-write',
      { file },
      'Doxygen did not write all of this file',
      'Is the disk full?',
    );
  }
}
