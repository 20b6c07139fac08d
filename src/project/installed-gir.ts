import path from 'node:path';
import { isFile } from '../base/files';
import { Source } from '../base/source';
import { girsOfPackages, type InstalledGir } from '../capi/gir/installed';

const BUILD_FILES = ['meson.build', 'configure.ac', 'configure.in', 'CMakeLists.txt'];
const STARTS_PROJECT = /^\s*(?:project|AC_INIT)\b/im;
const DEEPEST_MODULE = 4;

/**
 * The installed GIR files of the C libraries that the build files around `sourceDir` name, and those that they
 * include. A binding's own build runs this for each file, so the build files are searched, and not evaluated.
 */
export function installedGirsFor(sourceDir: string): InstalledGir[] {
  const words = new Set<string>();
  let folder = path.resolve(sourceDir);
  for (let depth = 0; depth <= DEEPEST_MODULE; depth++, folder = path.dirname(folder)) {
    if (/"findGir"\s*:\s*false/.test(textOf(folder, 'gmmdoc.json'))) return [];
    const text = BUILD_FILES.map((name) => textOf(folder, name)).join('\n');
    for (const word of text.replace(/(?:#|\bdnl\b).*/g, '').match(/[\w+.-]+/g) ?? []) words.add(word);
    if (STARTS_PROJECT.test(text)) break;
  }
  return words.size > 0 ? withOneVersionEach(girsOfPackages((module) => words.has(module))) : [];
}

function textOf(folder: string, name: string): string {
  const file = path.join(folder, name);
  return isFile(file) ? Source.read(file).text : '';
}

/** Build files that name two versions of a library do not say which one the sources wrap. */
function withOneVersionEach(girs: readonly InstalledGir[]): InstalledGir[] {
  const namespaceOf = ({ id }: InstalledGir): string => id.slice(0, id.indexOf('-'));
  return girs.filter((gir) =>
    girs.every((other) => other === gir || namespaceOf(other) !== namespaceOf(gir)),
  );
}
