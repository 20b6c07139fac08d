import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { isFile, isFolder } from '../base/files';
import { didYouMean } from '../base/suggest';
import { currentUrl, knownLibrary } from './known-libraries';
import {
  pkgConfigModules,
  pkgConfigRequires,
  pkgConfigVariable,
  pkgConfigVariableNames,
  withoutSysroot,
} from './pkg-config';

/** An installed C++ library that a project builds on. */
export interface Dependency {
  /** The library's pkg-config module. */
  readonly name: string;
  /**
   * The folders of the library's m4 files, which tell the code generator how to convert between its C and C++ types.
   * Empty for glibmm, whose m4 files are in the folder of its pkg-config variable `gmmprocdir`.
   */
  readonly m4Dirs: readonly string[];
  /** The library's Doxygen tag file. If two modules share their docs, as glibmm and giomm do, only the first has it. */
  readonly tagFile?: string | undefined;
  /** The folder of the library's installed HTML pages, without the sysroot of a cross build. */
  readonly htmlDir?: string | undefined;
  /** The URL of the library's published pages, with a final slash. */
  readonly publicUrl?: string | undefined;
}

const CPP_LIBRARY_VARIABLES = ['doxytagfile', 'gmmprocm4dir', 'gmmprocdir'];

/** The install location of the project's own docs. */
export interface InstallPlace {
  readonly prefix?: string | undefined;
  readonly destdir?: string | undefined;
}

/**
 * Looks up the named pkg-config modules and the C++ libraries that they require, directly or not, with the nearest
 * first. If a library's docs are installed in `place`, those are used, and not the docs that its .pc file names.
 */
export function resolveDependencies(
  names: readonly string[],
  diagnostics: Diagnostics,
  place: InstallPlace = {},
): Dependency[] {
  const dependencies: Dependency[] = [];
  const seenDocs = new Set<string>();
  // Iterating over a Set also visits the items that are added during the loop.
  const pending = new Set(names);
  for (const name of pending) {
    const variables = pkgConfigVariableNames(name);
    if (!variables) {
      reportMissing(name, diagnostics);
      continue;
    }
    const isCpp = CPP_LIBRARY_VARIABLES.some((variable) => variables.includes(variable));
    if (!isCpp && !names.includes(name)) continue;
    const value = (variable: string): string | undefined =>
      variables.includes(variable) ? pkgConfigVariable(name, variable) : undefined;
    const m4Dir = value('gmmprocm4dir');
    const m4Dirs = m4Dir && isFolder(m4Dir) ? [m4Dir] : [];
    const statedTagFile = value('doxytagfile');
    if (statedTagFile && !seenDocs.has(statedTagFile)) {
      seenDocs.add(statedTagFile);
      const docs =
        docsInPrefix([path.basename(statedTagFile, '.tag'), name], place) ??
        findDocs(name, statedTagFile, value('htmlrefdir'), diagnostics);
      dependencies.push({ name, m4Dirs, ...docs, publicUrl: currentUrl(name, value('htmlrefpub')) });
    } else {
      const docs = statedTagFile ? undefined : docsInPrefix([name], place);
      dependencies.push({
        name,
        m4Dirs,
        ...(docs && { ...docs, publicUrl: currentUrl(name, value('htmlrefpub')) }),
      });
    }
    for (const required of pkgConfigRequires(name)) pending.add(required);
  }
  return dependencies;
}

/**
 * The tag files of the named modules and of the libraries with docs that they require. Makes far fewer pkg-config calls
 * than `resolveDependencies`.
 */
export function installedTagFiles(names: readonly string[]): string[] {
  const found = new Set<string>();
  const pending = new Set(names);
  for (const name of pending) {
    const stated = pkgConfigVariable(name, 'doxytagfile');
    const tagFile = stated && findTagFile(name, stated);
    if (tagFile) found.add(tagFile);
    if (stated || names.includes(name)) for (const required of pkgConfigRequires(name)) pending.add(required);
  }
  return [...found];
}

/**
 * Finds docs with one of these names in the project's own install prefix. A copy under DESTDIR is preferred, since it
 * is newer.
 */
export function docsInPrefix(
  names: readonly string[],
  { prefix, destdir }: InstallPlace,
): Pick<Dependency, 'tagFile' | 'htmlDir'> | undefined {
  if (prefix === undefined) return undefined;
  for (const top of destdir ? [path.join(destdir, prefix.replace(/^[a-z]:/i, '')), prefix] : [prefix])
    for (const name of names) {
      const reference = path.join('share', 'doc', name, 'reference');
      const tagFile = path.join(top, reference, `${name}.tag`);
      if (isFile(tagFile) && isFolder(path.join(top, reference, 'html')))
        return { tagFile, htmlDir: path.join(prefix, reference, 'html') };
    }
  return undefined;
}

function findTagFile(name: string, stated: string): string | undefined {
  return placesOf(stated, knownLibrary(name)?.debianPackage).find(isFile);
}

function reportMissing(name: string, diagnostics: Diagnostics): void {
  const installed = pkgConfigModules();
  const hint = installed
    ? (didYouMean(name, installed) ?? 'Install its development package, or set PKG_CONFIG_PATH.')
    : 'Install pkg-config, or name it in PKG_CONFIG.';
  diagnostics.report('unknown-dependency', undefined, `pkg-config finds no module ${name}`, hint);
}

function findDocs(
  name: string,
  statedTagFile: string,
  statedHtmlDir: string | undefined,
  diagnostics: Diagnostics,
): Pick<Dependency, 'tagFile' | 'htmlDir'> {
  const debianPackage = knownLibrary(name)?.debianPackage;
  const tagFile = findTagFile(name, statedTagFile);
  if (!tagFile) {
    diagnostics.report(
      'no-tag-file',
      undefined,
      `names from ${name} will not be links: ${statedTagFile} is missing`,
      `Install that library's documentation${debianPackage ? ` (on Debian, ${debianPackage})` : ''}.`,
    );
    return {};
  }
  const htmlDirs = statedHtmlDir ? placesOf(statedHtmlDir, debianPackage) : [];
  const htmlDir = [...htmlDirs, path.join(path.dirname(tagFile), 'html')].find(isFolder);
  return { tagFile, htmlDir: htmlDir && withoutSysroot(name, htmlDir) };
}

/**
 * The places to look for a path from a .pc file. Debian moves share/doc/NAME to share/doc/PACKAGE, and does not always
 * fix the .pc file.
 */
function placesOf(stated: string, debianPackage: string | undefined): string[] {
  const [, docRoot, book, rest] = /^(.*[\\/]doc[\\/])([^\\/]+)(.*)$/.exec(stated) ?? [];
  if (!book) return [stated];
  const folders = [debianPackage ?? book, `lib${book}-doc`, `${book}-doc`, `lib${book}-dev`];
  return [stated, ...folders.map((folder) => `${docRoot}${folder}${rest}`)];
}
