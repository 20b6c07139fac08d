import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { isFile, writeFile } from '../../../base/files';
import { fingerprintFiles } from '../../../base/fingerprint';
import { Source } from '../../../base/source';
import { parseXmlTree } from '../../../base/xml';
import { refreshFolders } from '../refresh';
import type { ReferenceOptions } from './doxygen';

/** What the pages in a build folder were made from. */
interface LastReference extends ReferenceOptions {
  readonly fingerprint: string;
}

const LAST_REFERENCE = '.gmmdoc-reference.json';

/** The `doxygen` step of Meson's script. */
export async function updateReference(options: ReferenceOptions, diagnostics: Diagnostics): Promise<void> {
  await refreshFolders(options.headers.map(path.dirname), diagnostics);
  if (diagnostics.hasErrors) return;
  const fingerprint = fingerprintFiles(options.headers);
  await (await import('./doxygen')).buildReference(options, diagnostics);
  const last: LastReference = {
    docToolDir: options.docToolDir && path.resolve(options.docToolDir),
    tagFile: path.resolve(options.tagFile),
    headers: options.headers.map((header) => path.resolve(header)),
    fingerprint,
  };
  if (!diagnostics.hasErrors)
    writeFile(path.join(path.dirname(last.tagFile), LAST_REFERENCE), JSON.stringify(last));
}

/** Before the docs are installed or released: makes them again if Ninja has missed an edit that changes a header. */
export async function refreshReference(book: string, diagnostics: Diagnostics): Promise<void> {
  const file = path.join(path.dirname(book), LAST_REFERENCE);
  if (!isFile(file)) return;
  const last = JSON.parse(Source.read(file).text) as LastReference;
  // The build folder may have been copied away from its sources.
  if (!last.headers.every(isFile) || path.dirname(last.tagFile) !== path.resolve(path.dirname(book))) return;
  await refreshFolders(last.headers.map(path.dirname), diagnostics);
  if (diagnostics.hasErrors || fingerprintFiles(last.headers) === last.fingerprint) return;
  await updateReference(last, diagnostics);
  if (diagnostics.hasErrors) return;
  const { name = '', title = '' } = parseXmlTree(Source.read(book)).attributes;
  const { devhelp } = await import('../../commands/devhelp');
  const html = path.join(path.dirname(book), 'html');
  await devhelp({ tagFile: last.tagFile, output: book, name, title, base: 'html', html }, diagnostics);
}
