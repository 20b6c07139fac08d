import path from 'node:path';
import { Diagnostics, Failure, type Diagnostic } from '../base/diagnostics';
import { isFile } from '../base/files';
import { Source } from '../base/source';
import type { Config } from './config';

const BUILD_FILES = ['meson.build', 'configure.ac', 'configure.in', 'CMakeLists.txt'];
const STARTS_PROJECT = /^\s*(?:project|AC_INIT)\b/im;
const DEEPEST_MODULE = 4;

/**
 * Lists `sourceDir` and its parents, up to the project's top folder. Each comes with the text of the build files in it,
 * with their comments removed.
 */
export function foldersUpToProject(sourceDir: string): { folder: string; buildText: string }[] {
  const folders = [];
  let folder = path.resolve(sourceDir);
  for (let depth = 0; depth <= DEEPEST_MODULE; depth++, folder = path.dirname(folder)) {
    const files = BUILD_FILES.map((name) => path.join(folder, name)).filter(isFile);
    const text = files.map((file) => Source.read(file).text).join('\n');
    folders.push({ folder, buildText: text.replace(/(?:#|\bdnl\b).*/g, '') });
    if (STARTS_PROJECT.test(text)) break;
  }
  return folders;
}

/** The top folder of the project that a folder lies in. Outside a project it is the folder itself. */
export function projectAround(start: string): string {
  const top = foldersUpToProject(start).find(
    ({ folder, buildText }) => STARTS_PROJECT.test(buildText) || isFile(path.join(folder, 'gmmdoc.json')),
  );
  return top?.folder ?? start;
}

/** The settings of the project that a folder of .hg files belongs to. Fails if its gmmdoc.json has an error. */
export function configAround(sourceDir: string): Config {
  for (const { folder } of foldersUpToProject(sourceDir)) {
    if (!isFile(path.join(folder, 'gmmdoc.json'))) continue;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs of the generator need no JSON parser
    const { readConfig } = require('./config') as typeof import('./config');
    const diagnostics = new Diagnostics();
    const config = readConfig(folder, diagnostics)?.config;
    if (config) return config;
    const [{ code, file = folder, line, column, message, hint }] = diagnostics.all as [Diagnostic];
    throw new Failure(code, { file, line, column }, message, hint);
  }
  return {};
}
