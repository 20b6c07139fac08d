import path from 'node:path';
import { askProgram } from '../../../base/disk/ask-program';
import { isFile } from '../../../base/files';
import type { GirNamespace } from '../../../capi/gir/namespace';
import { pkgConfigVariable } from '../../../project/pkg-config';

/**
 * The symbols that the library's shared objects export. `undefined` if one of those files is not found, or `nm` fails.
 */
export function exportedSymbols(
  { sharedLibraries }: GirNamespace,
  modules: readonly string[],
): Set<string> | undefined {
  const folders = modules.flatMap((module) => pkgConfigVariable(module, 'libdir') ?? []);
  const files = sharedLibraries.flatMap(
    (name) => folders.map((folder) => path.resolve(folder, name)).find(isFile) ?? [],
  );
  if (files.length === 0 || files.length < sharedLibraries.length) return undefined;
  const symbols = askProgram('nm', ['-D', '--defined-only', ...files]).output?.match(/(?<= \w )\w+/g);
  return symbols ? new Set(symbols) : undefined;
}
