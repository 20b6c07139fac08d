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
const PRIVATE = /((^|[/_.-])priv(ate)?|_p)\.h[\w+]*$/i;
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
  const read = (names: readonly string[]): Source[] =>
    withoutAliases(root, names).map((name) => Source.read(path.resolve(root, name)));
  const named = config.headers?.flatMap((pattern) => {
    const matches = matchFiles(tree, pattern);
    if (matches.length === 0) throw new Failure('bad-config', places.headers, `no file matches ${pattern}`);
    return matches.filter((file) => !tree.isExcluded(file));
  });
  const candidates = files.filter(
    (file) => HEADER_OR_PAGE.test(file) && isLibraryFile(file) && !NOT_API.test(file) && !PRIVATE.test(file),
  );
  const generated = new Set(
    modules.flatMap(({ name, names }) => names.map((hg) => path.join(name, `${hg}.h`))),
  );
  const isLeftByBuild = ({ file }: Source): boolean =>
    generated.has(file.split(path.sep).slice(-2).join(path.sep));
  const found = (): Source[] =>
    modules.length > 0
      ? read(candidates).filter((source) => belongsToBinding(source, modules) && !isLeftByBuild(source))
      : read(publicHeaders(candidates));
  const sources = named
    ? read([...new Set(named)].sort())
    : installedAmong(found(), installedHeaders, diagnostics);
  const includeRoots = findIncludeRoots(sources);
  return sources.map((source) => ({
    source,
    includeName: includeNameOf(source.file, root, includeRoots, modules),
  }));
}

/** Where the build installs some headers of a folder, the others there are private, unless a public one needs them. */
function installedAmong(sources: Source[], installed: readonly string[], diagnostics: Diagnostics): Source[] {
  const folders = new Set(installed.map(path.dirname));
  const places = new Set(installed);
  const isInstalled = (place: string): boolean =>
    places.has(place) || (path.dirname(place) !== place && isInstalled(path.dirname(place)));
  const isPublic = ({ file }: Source): boolean =>
    /\.(dox|m4)$/i.test(file) || !folders.has(path.dirname(file)) || isInstalled(file);
  // A set's loop also visits what is added on the way.
  const kept = new Set(sources.filter(isPublic));
  const others = sources.filter((source) => !kept.has(source));
  for (const source of kept) {
    const needed = includedNames(source).map((name) => path.basename(name));
    for (const other of others) if (needed.includes(path.basename(other.file))) kept.add(other);
  }
  const hint = 'To document it all the same, set "headers" in gmmdoc.json.';
  for (const { file } of others.filter((source) => !kept.has(source)))
    diagnostics.report('left-out', { file }, 'the build does not install this header', hint);
  return sources.filter((source) => kept.has(source));
}

export function includedNames({ text }: Source): string[] {
  return [...text.matchAll(INCLUDE)].map(([, name = '']) => name);
}

/** A library that has an `include` folder keeps its private headers elsewhere. */
function publicHeaders(files: readonly string[]): readonly string[] {
  const isPublic = (file: string): boolean => file.startsWith('include/');
  return files.some(isPublic) ? files.filter((file) => isPublic(file) || file.endsWith('.dox')) : files;
}

/** The C library may lie in the same tree; its headers stay out. */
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
    // The checkout's own name is no evidence.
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
