import path from 'node:path';
import type { Diagnostics, Location } from '../base/diagnostics';
import { includedNames, type Header } from './headers';

/**
 * Reports each header that the library's umbrella header (`gtkmm.h` for `gtkmm/*.h`, or `lamp/lamp.h`) does not
 * include, directly or indirectly. A candidate that misses half or more of the folder's headers is assumed not to be an
 * umbrella header, and nothing is reported for it.
 */
export function reportMissingFromMainHeader(
  headers: readonly Header[],
  placeOf: (header: Header) => Location,
  diagnostics: Diagnostics,
): void {
  const code = headers.filter(({ includeName }) => /\.h[\w+]*$/i.test(includeName));
  const byName = new Map(code.map((header) => [header.includeName, header]));
  for (const main of code) {
    const folder = /^([^/]+?)(?:\/\1)?\.h[\w+]*$/.exec(main.includeName)?.[1];
    const inFolder = code.filter(
      ({ includeName }) => folder !== undefined && includeName.startsWith(`${folder}/`),
    );
    if (inFolder.length === 0) continue;
    const reached = new Set([main]);
    // The loop also visits the headers that it adds.
    for (const { includeName, source } of reached)
      for (const name of includedNames(source)) {
        const included =
          byName.get(name) ?? byName.get(path.posix.join(path.posix.dirname(includeName), name));
        if (included) reached.add(included);
      }
    const missing = inFolder.filter((header) => !reached.has(header));
    if (missing.length * 2 >= inFolder.length) continue;
    for (const header of missing) {
      const message = `${main.includeName} does not include ${header.includeName}`;
      diagnostics.report(
        'forgotten-header',
        placeOf(header),
        message,
        `Add #include <${header.includeName}> to it.`,
      );
    }
  }
}
