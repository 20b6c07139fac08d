import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { readBytes } from '../../../base/files';
import { formatSettings } from '../../../doxygen/doxyfile';
import { buildOwnReference } from '../reference-pages';

export interface ReferenceOptions {
  readonly docToolDir: string;
  /** What the Doxyfile calls its tag file. The Doxyfile lies beside it, and so will html/. */
  readonly tagFile: string;
  readonly headers: readonly string[];
}

/** Runs Doxygen on the Doxyfile that Meson has configured. */
export function buildReference(options: ReferenceOptions, diagnostics: Diagnostics): Promise<void> {
  const reference = path.dirname(path.resolve(options.tagFile));
  // Reading the Doxyfile first gives a clear message if it is missing.
  readBytes(path.join(reference, 'Doxyfile'));
  // Doxygen takes no escapes in an @INCLUDE, so the path is kept short.
  const doxyfile = formatSettings({
    '@INCLUDE': `${path.basename(reference)}/Doxyfile`,
    INPUT: options.headers,
  });
  // The paths in these Doxyfiles start one folder up.
  const request = {
    doxyfile,
    folder: path.dirname(reference),
    variables: { MMDOCTOOLDIR: options.docToolDir },
  };
  return buildOwnReference(request, diagnostics);
}
