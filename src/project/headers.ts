import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { Source } from '../base/source';
import type { BuildFacts } from './build-files';
import type { ConfigFile } from './config';
import type { BindingModule } from './modules';
import { matchFiles, type ProjectFiles } from './patterns';
import { isLibraryFile, withoutAliases } from './tree';

/** A hand-written header, a `.h.m4` template of one, or a page of prose. */
export interface Header {
  readonly source: Source;
  /** What users write after `#include`, such as `gtkmm/window.h`. */
  readonly includeName: string;
}

const HEADER_OR_PAGE = /\.(h|hh|hpp|hxx|h\+\+|h\.m4|dox)$/i;
const NOT_API = /(^|\/)(wrap_init\.h|config\.h|[\w+]*(mm|\+\+)config\.h)$/i;
const PRIVATE = /((^|[/_.-])priv(ate)?|_p)\.h[\w+]*$|(^|\/)private\//i;
/** Every header below `include/` is public, even in a subfolder called `tools` or `test`. */
const INCLUDE_TREE = /^include\//;
const VENDORED_FOLDER = /(^|\/)(third[-_]?party|3rdparty|vendor|external)\//i;
/** Folders of tests and samples. Their headers are not API, even if the build installs them. */
const SAMPLE_FOLDER = /^(tests?|testsuite|examples?|demos?|samples?)\//i;
const PAGE = /\.(dox|md|markdown)$/i;
const LOOKS_LIKE_CPP = /^[ \t]*(namespace\s+\w|class\s+\w|template\s*<)|[@\\](mainpage|defgroup|page)\s/m;
const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*[<"]([^>"\n]+)/gm;

export function findHeaders(
  tree: ProjectFiles,
  modules: readonly BindingModule[],
  { installedHeaders = [] }: BuildFacts,
  { config, places }: ConfigFile,
  diagnostics: Diagnostics,
): Header[] {
  const { root, files } = tree;
  const isSystemFolder = path.basename(path.dirname(root)) === 'include' || path.basename(root) === 'include';
  const read = (names: readonly string[]): Source[] =>
    withoutAliases(root, names).map((name) => Source.read(path.resolve(root, name)));
  const named = config.headers?.flatMap((pattern) => {
    const matches = matchFiles(tree, pattern);
    if (matches.length === 0) throw new Failure('bad-config', places.headers, `no file matches ${pattern}`);
    return matches.filter((file) => !tree.isExcluded(file));
  });
  const isInstalled = installedTest(installedHeaders);
  const possible = files.filter(
    (file) => HEADER_OR_PAGE.test(file) && !NOT_API.test(file) && !PRIVATE.test(file),
  );
  const isKnownPublic = (file: string): boolean =>
    (isInstalled(path.join(root, file)) && !SAMPLE_FOLDER.test(file)) ||
    (INCLUDE_TREE.test(isSystemFolder ? `include/${file}` : file) && !VENDORED_FOLDER.test(file));
  const candidates = possible.filter((file) => isLibraryFile(file) || isKnownPublic(file));
  const generated = new Set(
    modules.flatMap(({ name, names }) => names.map((hg) => path.join(name, `${hg}.h`))),
  );
  const isLeftByBuild = ({ file }: Source): boolean =>
    generated.has(file.split(path.sep).slice(-2).join(path.sep));
  const found = (): Source[] =>
    modules.length > 0
      ? read(candidates).filter((source) => belongsToBinding(source, modules) && !isLeftByBuild(source))
      : read(publicHeaders(candidates, isKnownPublic));
  // If the setting `headers` names only pages (.dox or Markdown), the headers are still detected automatically.
  const namesHeaders = named && (named.length === 0 || named.some((file) => !PAGE.test(file)));
  const listed = read([...new Set(named)].sort());
  const discovered = namesHeaders ? [] : installedAmong(found(), installedHeaders, diagnostics);
  const sources = [
    ...discovered.filter(({ file }) => !listed.some((source) => source.file === file)),
    ...listed,
  ];
  const includeRoots = findIncludeRoots(sources);
  return sources.map((source) => ({
    source,
    includeName: includeNameOf(source.file, root, includeRoots, modules),
  }));
}

/** Returns a test for whether a file is installed. `installed` lists files, and folders that are installed whole. */
function installedTest(installed: readonly string[]): (file: string) => boolean {
  const places = new Set(installed);
  const isInstalled = (place: string): boolean =>
    places.has(place) || (path.dirname(place) !== place && isInstalled(path.dirname(place)));
  return isInstalled;
}

/**
 * Drops the private headers: those that the build does not install although it installs others in their folder. One
 * that a public header includes is kept.
 */
function installedAmong(sources: Source[], installed: readonly string[], diagnostics: Diagnostics): Source[] {
  const folders = new Set(installed.map(path.dirname));
  const isInstalled = installedTest(installed);
  const isPublic = ({ file }: Source): boolean =>
    /\.(dox|m4)$/i.test(file) || !folders.has(path.dirname(file)) || isInstalled(file);
  // Iterating over a Set also visits the items that are added during the loop.
  const kept = new Set(sources.filter(isPublic));
  const others = sources.filter((source) => !kept.has(source));
  for (const source of kept) {
    const needed = includedNames(source).map((name) => path.basename(name));
    for (const other of others.filter(({ file }) => needed.includes(path.basename(file)))) {
      if (kept.has(other)) continue;
      kept.add(other);
      const message = `the build does not install this header, though ${path.basename(source.file)} includes it`;
      diagnostics.report(
        'forgotten-header',
        { file: other.file },
        message,
        'Add it to the list of installed headers.',
      );
    }
  }
  const hint = 'To document it all the same, set "headers" in gmmdoc.json.';
  for (const { file } of others.filter((source) => !kept.has(source)))
    diagnostics.report('left-out', { file }, 'the build does not install this header', hint);
  return sources.filter((source) => kept.has(source));
}

export function includedNames({ text }: Source): string[] {
  return [...text.matchAll(INCLUDE)].map(([, name = '']) => name);
}

/** If a library has an `include` folder, drops the headers outside it, unless they are known to be public. */
function publicHeaders(
  files: readonly string[],
  isKnownPublic: (file: string) => boolean,
): readonly string[] {
  const hasIncludeTree = files.some((file) => INCLUDE_TREE.test(file));
  return hasIncludeTree ? files.filter((file) => isKnownPublic(file) || file.endsWith('.dox')) : files;
}

/** Whether a header belongs to the C++ binding, and not to a C library in the same tree. */
function belongsToBinding({ file, text }: Source, modules: readonly BindingModule[]): boolean {
  const parts = file.split(path.sep).slice(-2);
  return (
    LOOKS_LIKE_CPP.test(text) || modules.some(({ name }) => parts[0] === name || parts[1] === `${name}.h`)
  );
}

/** The folders from which the headers include each other, as `-I` would name them. Outermost first. */
function findIncludeRoots(sources: readonly Source[]): string[] {
  const included = new Set(sources.flatMap(includedNames).filter((name) => name.includes('/')));
  const roots = new Set<string>();
  for (const { file } of sources) {
    const parts = file.split(path.sep);
    const start = parts.findIndex((_, index) => included.has(parts.slice(index).join('/')));
    if (start > 0) roots.add(parts.slice(0, start).join(path.sep) + path.sep);
  }
  return [...roots].sort();
}

function includeNameOf(
  file: string,
  root: string,
  includeRoots: readonly string[],
  modules: readonly BindingModule[],
): string {
  const made = file.endsWith('.m4') ? file.replace(/([\\/]macros)?([\\/][^\\/]+)\.m4$/, '$2') : file;
  const base = path.basename(made);
  const below = path.relative(path.dirname(root), made).split(path.sep);
  for (const { name, sourceDir } of modules) {
    if (base === `${name}.h`) return base;
    if (path.dirname(file) === sourceDir) return `${name}/${base}`;
    // Ignore index 0, the project's own folder, which may have the module's name by chance.
    const at = below.lastIndexOf(name);
    if (at > 0) return below.slice(at).join('/');
  }
  const folders = [
    ...includeRoots,
    path.join(root, 'include', path.sep),
    path.join(root, 'src', path.sep),
    root + path.sep,
  ];
  const folder = folders.find((candidate) => made.startsWith(candidate));
  return folder ? made.slice(folder.length).replaceAll(path.sep, '/') : base;
}
