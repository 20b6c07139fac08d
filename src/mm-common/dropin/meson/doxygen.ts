import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { readBytes } from '../../../base/files';
import { formatSettings } from '../../../doxygen/doxyfile';
import { buildOwnReference } from '../reference-pages';

export interface ReferenceOptions {
  readonly docToolDir: string;
  /** The path of the tag file to write. The Doxyfile lies in the same folder, and html/ is written there. */
  readonly tagFile: string;
  readonly headers: readonly string[];
}

/** Runs Doxygen on the Doxyfile that Meson has configured. */
export function buildReference(options: ReferenceOptions, diagnostics: Diagnostics): Promise<void> {
  const reference = path.dirname(path.resolve(options.tagFile));
  // Reading the Doxyfile first gives a clear message if it is missing.
  readBytes(path.join(reference, 'Doxyfile'));
  // Include the Doxyfile by a short relative path. Special characters cannot be escaped in an @INCLUDE, and the build
  // folder's full path might have some.
  const doxyfile = formatSettings({
    '@INCLUDE': `${path.basename(reference)}/Doxyfile`,
    INPUT: options.headers,
  });
  // The paths in mm-common-style Doxyfiles are relative to the parent of the reference folder.
  const request = {
    doxyfile,
    folder: path.dirname(reference),
    variables: { MMDOCTOOLDIR: options.docToolDir },
  };
  return buildOwnReference(request, diagnostics);
}
