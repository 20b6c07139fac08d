import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { variable } from '../../base/disk/environment';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { expandTemplate } from '../../build/header-templates';
import { shellWords } from '../../doxygen/shell-words';
import { readBuildFacts } from '../../project/build-files';
import { stemOf } from '../../project/build-files/facts';
import { isCppModule } from '../../project/find-dependencies';
import { topFolders } from '../../project/identity';
import { pkgConfigCflags } from '../../project/pkg-config';
import type { Project } from '../../project/project';

/** The flags and headers needed to compile against a project that has not been configured or built. */
export interface Includes {
  readonly flags: readonly string[];
  /** The `#include` lines that every example starts with. */
  readonly prelude: readonly string[];
  /** The text of headers that the project's own build would generate, such as `gtkmmconfig.h`, by include name. */
  readonly generatedHeaders: ReadonlyMap<string, string>;
}

const STANDARD_HEADERS =
  'algorithm cerrno cmath cstdlib cstring functional iomanip iostream list map memory optional set sstream string tuple vector';
const CONFIG_HEADER = /config\.h(?:\.(meson|in|cmake)(?:\.in)?)?$/i;

/**
 * Works out the compiler flags and headers for a project's examples. The caller must write the result's
 * `generatedHeaders` into `generatedFolder`, which the flags put on the include path.
 */
export function includesOf(project: Project, generatedFolder: string, diagnostics: Diagnostics): Includes {
  const { root, headers, modules, files } = project;
  const templates = headers.filter(({ source }) => /\.m4$/i.test(source.file));
  const generatedHeaders = new Map(
    templates.map((header) => [header.includeName, expandTemplate(header, project, diagnostics).source.text]),
  );
  const configHeaders = files.filter((file) => CONFIG_HEADER.test(file) && !/^MSVC/.test(file));
  for (const file of configHeaders.filter((each) => !each.endsWith('.h'))) {
    const name = path.basename(file).replace(/\.h\..*/, '.h');
    generatedHeaders.set(
      name,
      installedHeader(name, project) ?? configured(Source.read(path.join(root, file)).text, project),
    );
  }
  const folders = [
    path.join(project.out, 'generated'),
    ...headers
      .filter((header) => !templates.includes(header))
      .map(({ source, includeName }) => source.file.slice(0, -includeName.length)),
    ...modules.map(({ sourceDir }) => path.dirname(sourceDir)),
    ...configHeaders.filter((file) => file.endsWith('.h')).map((file) => path.dirname(path.join(root, file))),
  ];
  const chosen = [
    ...projectFlags(project),
    ...['CPPFLAGS', 'CXXFLAGS'].flatMap((name) => shellWords(variable(name) ?? '')),
  ];
  const flags = [
    '-std=c++17',
    ...new Set(folders.map((folder) => `-I${path.resolve(folder)}`)),
    // The user's flags come first, so that a header from their build folder overrides the one that gmmdoc fills in.
    ...chosen,
    `-I${generatedFolder}`,
    ...requiredFlags(project),
  ];
  return { flags, prelude: preludeOf(project), generatedHeaders };
}

/**
 * The `exampleFlags` of gmmdoc.json. Only -I, -D, -U and -std= are allowed: other flags could make the compiler write
 * files or load plug-ins.
 */
function projectFlags({ config: { exampleFlags = [] }, places }: Project): readonly string[] {
  const other = exampleFlags.find((flag) => !/^-(?:[IDU]|std=)\S/.test(flag));
  if (other === undefined) return exampleFlags;
  const message = `"exampleFlags" takes -IDIR, -DNAME, -UNAME and -std=VERSION, each as one word, but not "${other}"`;
  throw new Failure('bad-config', places.exampleFlags, message, 'Give other flags in CXXFLAGS.');
}

/** The pkg-config flags of the libraries that the project requires. An installed copy of the project is left out. */
function requiredFlags(project: Project): string[] {
  const own = [
    project.library,
    ...project.modules.map(({ name }) => name),
    ...topFolders(project.headers),
  ].map(stemOf);
  // Take only the C libraries from the build files. For a C++ library, the build files may name two alternative
  // versions (gtkmm-3.0 and gtkmm-4.0), so use the one that was chosen in `project.dependencies`.
  const cModules = readBuildFacts(project.root, project.files).requires.filter((name) => !isCppModule(name));
  const required = new Set(
    [...project.dependencies.map(({ name }) => name), ...cModules].filter(
      (name) => !own.includes(stemOf(name)),
    ),
  );
  return pkgConfigCflags([...required]) ?? [...required].flatMap((name) => pkgConfigCflags([name]) ?? []);
}

function preludeOf({ headers, modules, dependencies }: Project): string[] {
  const names = headers.map(({ includeName }) => includeName).filter((name) => /\.h[\w+]*$/i.test(name));
  const folders = new Set([...modules.map(({ name }) => name), ...topFolders(headers)]);
  const umbrellas = names.filter((name) => folders.has(path.posix.parse(name).name));
  const generated = modules.flatMap((module) =>
    module.names.filter((name) => !module.unlisted.includes(name)).map((name) => `${module.name}/${name}.h`),
  );
  const others = new Set(
    dependencies
      .map(({ name }) => stemOf(name))
      .map((stem) => (/^(?:cairomm|sigc\+\+)$/.test(stem) ? `${stem}/${stem}.h` : `${stem}.h`)),
  );
  return [
    ...(umbrellas.length > 0 ? umbrellas : [...names, ...generated]).map((name) => `#include <${name}>`),
    ...[...others].flatMap(optionalInclude),
    ...STANDARD_HEADERS.split(' ').map((name) => `#include <${name}>`),
  ];
}

export function optionalInclude(name: string): string[] {
  return [`#if __has_include(<${name}>)`, `#include <${name}>`, '#endif'];
}

/** The text of a config header from an installed release of the project, which was configured for this machine. */
function installedHeader(name: string, project: Project): string | undefined {
  const own = project.modules.map((module) => project.name.replace(project.library, module.name));
  const flags = [project.name, ...own].flatMap((module) => pkgConfigCflags([module]) ?? []);
  const file = flags
    .filter((flag) => flag.startsWith('-I'))
    .map((flag) => path.join(flag.slice(2), name))
    .find(isFile);
  return name === 'config.h' || file === undefined ? undefined : Source.read(file).text;
}

/** Fills in a config header template of Meson, Autoconf or CMake, with the project's version and every option off. */
function configured(template: string, { version = '', substitutions }: Project): string {
  const numbers = version.match(/\d+/g) ?? [];
  const valueOf = (name: string): string | undefined => {
    const part = ['MAJOR', 'MINOR', 'MICRO'].findIndex((word) => name.endsWith(`_${word}_VERSION`));
    return part < 0 ? undefined : (numbers[part] ?? '0');
  };
  return template
    .replace(/^#\s*(?:mesondefine|cmakedefine(?:01)?|undef)\s+(\w+).*/gm, (_, name: string) =>
      valueOf(name) === undefined ? `#undef ${name}` : `#define ${name} ${valueOf(name)}`,
    )
    .replace(/@(\w+)@/g, (_, name: string) => substitutions.get(name) ?? valueOf(`_${name}`) ?? '0');
}
