import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { isFile, writeFile } from '../../../base/files';
import { fingerprintFiles } from '../../../base/fingerprint';
import { Source } from '../../../base/source';
import { parseXmlTree } from '../../../base/xml';
import { refreshFolders } from '../refresh';
import type { ReferenceOptions } from './doxygen';

/** The arguments and the headers' hash from the last docs build, saved in the build folder. */
interface LastReference extends ReferenceOptions {
  readonly fingerprint: string;
}

const LAST_REFERENCE = '.gmmdoc-reference.json';

/**
 * The `doxygen` step of doc-reference.py: updates the generated headers, builds the docs, and records what they were
 * built from.
 */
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

/**
 * Regenerates the headers, and rebuilds the docs and the Devhelp `book` if any header differs from the last docs build.
 * Ninja does not know all of a header's inputs, so this is called before the docs are installed or released.
 */
export async function refreshReference(book: string, diagnostics: Diagnostics): Promise<void> {
  const file = path.join(path.dirname(book), LAST_REFERENCE);
  if (!isFile(file)) return;
  const last = JSON.parse(Source.read(file).text) as LastReference;
  // Do nothing if the saved paths are no longer valid, as when the build folder was copied elsewhere.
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
