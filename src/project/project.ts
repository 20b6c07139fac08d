import fs from 'node:fs';
import path from 'node:path';
import { Failure, type Diagnostics } from '../base/diagnostics';
import { isFile, listFolder } from '../base/files';
import { Source } from '../base/source';
import { readBuildFacts, type BuildFacts } from './build-files';
import { parseConfig, type ConfigFile } from './config';
import type { Dependency } from './dependencies';
import { pkgConfigRequires, pkgConfigVersion } from './pkg-config';
import { findDependencies } from './find-dependencies';
import { findHeaders, includedNames, type Header } from './headers';
import { findModules, reportUnlisted, type BindingModule } from './modules';
import { listProjectFiles } from './tree';

/** The command line's settings. They go over gmmdoc.json's, and their paths start from the current folder. */
export interface ProjectOptions {
  /** The project's folder; by default, the current one. */
  readonly dir?: string | undefined;
  readonly out?: string | undefined;
  readonly name?: string | undefined;
  /** pkg-config modules, beside those that gmmdoc.json and the build files name. */
  readonly dependencies?: readonly string[] | undefined;
  readonly girFiles?: readonly string[] | undefined;
  readonly prefix?: string | undefined;
  readonly destdir?: string | undefined;
}

/** All that `build` knows about a project. Paths are absolute, except in `files` and `config`. */
export interface Project extends ConfigFile {
  readonly root: string;
  readonly out: string;
  readonly prefix: string | undefined;
  readonly destdir: string | undefined;
  /** Such as `pangomm-2.48`. */
  readonly name: string;
  /** Such as `pangomm`. */
  readonly library: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
  readonly files: readonly string[];
  readonly modules: readonly BindingModule[];
  readonly headers: readonly Header[];
  readonly includeDirs: readonly string[];
  readonly girFiles: readonly string[];
  readonly dependencies: readonly Dependency[];
}

const DEFAULT_OUT = 'gmmdoc-out';
const VALID_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.+-]*$/u;

/** Works out what to build. Gives `undefined` when it has reported errors. */
export function discoverProject(options: ProjectOptions, diagnostics: Diagnostics): Project | undefined {
  const errorsBefore = diagnostics.errorReports;
  const project = diagnostics.attempt(() => {
    const dir = path.resolve(options.dir ?? '.');
    listFolder(dir);
    const root = fs.realpathSync(dir);
    const file = path.join(root, 'gmmdoc.json');
    const configFile = isFile(file)
      ? parseConfig(Source.read(file), diagnostics)
      : { config: {}, places: {} };
    return configFile && describeProject(root, configFile, options, diagnostics);
  });
  return diagnostics.errorReports > errorsBefore ? undefined : project;
}

function describeProject(
  root: string,
  configFile: ConfigFile,
  options: ProjectOptions,
  diagnostics: Diagnostics,
): Project {
  const { config, places } = configFile;
  // What is not wrapped yet is no fault of the docs.
  diagnostics.severities = { unwrapped: 'note', ...config.severities, ...diagnostics.severities };
  const inRoot = (file: string): string => path.resolve(root, file);
  const folderFor = (key: 'out' | 'prefix' | 'destdir'): string | undefined =>
    options[key] ? path.resolve(options[key]) : config[key] && inRoot(config[key]);

  const files = listProjectFiles(root, config.exclude);
  const modules = findModules(root, files, configFile);
  const headers = findHeaders(root, files, modules, configFile);
  if (modules.length + headers.length === 0) {
    const hint = 'Give the folder of a binding or of a C++ library, or set "headers" in gmmdoc.json.';
    throw new Failure('nothing-to-build', { file: root }, 'there is no .hg file and no header here', hint);
  }
  const facts = withInstalledFacts(readBuildFacts(root, files), root);
  for (const module of modules) reportUnlisted(module, facts.words, diagnostics);

  const name = options.name ?? config.name ?? defaultName(facts, modules, headers, root);
  if (!VALID_NAME.test(name)) {
    const at = options.name === undefined ? places.name : undefined;
    const hint = 'It names files, so it takes letters, digits and _ . + - only. "title" takes any text.';
    throw new Failure('bad-config', at, `"${name}" cannot be the name of the docs`, hint);
  }
  const hgSources = (): Source[] =>
    modules.flatMap(({ sourceDir, names }) =>
      names.map((hg) => Source.read(path.join(sourceDir, `${hg}.hg`))),
    );
  const evidence = {
    named: [...(options.dependencies ?? []), ...(config.dependencies ?? [])],
    mentioned: facts.modules,
    included: () => [...headers.map(({ source }) => source), ...hgSources()].flatMap(includedNames),
    own: [name, facts.library ?? name, ...modules.map((module) => module.name), ...topFolders(headers)],
  };
  const m4Dirs = files.filter((file) => path.basename(file) === 'convert.m4').map(path.dirname);
  return {
    ...configFile,
    root,
    out: folderFor('out') ?? inRoot(DEFAULT_OUT),
    prefix: folderFor('prefix'),
    destdir: folderFor('destdir'),
    name,
    library: name.replace(/-[\d.]+$/, ''),
    version: config.version ?? facts.version,
    description: config.description ?? facts.description,
    files,
    modules,
    headers,
    includeDirs: (config.includeDirs ?? m4Dirs).map(inRoot),
    girFiles: options.girFiles?.map((file) => path.resolve(file)) ?? [config.gir ?? []].flat().map(inRoot),
    dependencies: findDependencies(evidence, diagnostics),
  };
}

/** Installed headers, such as /usr/include/cairomm-1.16, have no build files, but pkg-config knows them. */
function withInstalledFacts(facts: BuildFacts, root: string): BuildFacts {
  const module = path.basename(root);
  const version = facts.library === undefined && /-\d/.test(module) ? pkgConfigVersion(module) : undefined;
  if (version === undefined) return facts;
  const modules = pkgConfigRequires(module).filter((required) => /(mm|\+\+)-/.test(required));
  return { ...facts, library: module, version, modules };
}

function topFolders(headers: readonly Header[]): string[] {
  return [...new Set(headers.flatMap(({ includeName }) => includeName.split('/').slice(0, -1).slice(0, 1)))];
}

/** The folder's own name comes last, so that a copy of the project gives the same docs. */
function defaultName(
  facts: BuildFacts,
  modules: readonly BindingModule[],
  headers: readonly Header[],
  root: string,
): string {
  const folders = topFolders(headers);
  const library =
    facts.library ??
    modules.at(-1)?.name ??
    (folders.length === 1 ? folders[0] : undefined) ??
    path.basename(root);
  const name =
    facts.apiVersion && !library.endsWith(facts.apiVersion) ? `${library}-${facts.apiVersion}` : library;
  return name.match(/[\p{L}\p{N}_][\p{L}\p{N}_.+-]*/gu)?.join('-') ?? 'reference';
}
