import path from 'node:path';
import { Source } from '../../base/source';
import { readAutotools } from '../autotools';
import { readMeson } from '../meson';
import { pkgConfigRequires, pkgConfigVariable, pkgConfigVersion } from '../pkg-config';
import { isLibraryFile } from '../tree';
import { readCMake } from './cmake';
import { contentOf, moduleNames, stemOf, type StatedFacts, type Unread } from './facts';

/**
 * The facts from a project's Meson, Autotools and CMake files together. If they differ, Meson wins, and then Autotools.
 */
export interface BuildFacts extends StatedFacts {
  /** Every word in the build files, used to tell which files the build names. */
  readonly words: ReadonlySet<string>;
}

const MAKEFILE = /(^|\/)Makefile\.am$/;
const LISTS_FILES = /(^|\/)(meson\.build|CMakeLists\.txt|[^/]*\.am)$/;

export function readBuildFacts(root: string, files: readonly string[]): BuildFacts {
  const named = (pattern: RegExp): string[] =>
    files.filter((file) => pattern.test(file) && isLibraryFile(file)).map((file) => path.join(root, file));
  const [configure] = named(/^configure\.(ac|in)$/);
  const makefiles = named(MAKEFILE);
  const auxiliaryMakefiles = files
    .filter((file) => MAKEFILE.test(file) && !isLibraryFile(file))
    .map((file) => path.join(root, file));
  const systems = [
    ...named(/^meson\.build$/).map(() => readMeson(root)),
    ...(configure ? [readAutotools(configure, makefiles, auxiliaryMakefiles)] : []),
    ...named(/^CMakeLists\.txt$/).map((file) => readCMake(Source.read(file))),
  ];
  const stated = systems.length > 0 ? systems : installedFacts(path.basename(root));
  const best = <T extends string | Unread>(values: readonly (T | undefined)[]): T | undefined =>
    values.find((value) => typeof value === 'string') ?? values.find((value) => value !== undefined);
  const library = best(stated.map((facts) => facts.library));
  const substitutions = new Map(stated.toReversed().flatMap((facts) => [...facts.substitutions]));

  const packages = named(/(?<!-uninstalled)\.pc\.in$/).map((file) => ({
    stem: stemOf(path.basename(file, '.pc.in')),
    text: Source.read(file).text.replace(
      /@(\w+)@/g,
      (whole, name: string) => substitutions.get(name) ?? whole,
    ),
  }));
  const own =
    packages.find(({ stem }) => typeof library === 'string' && stem === stemOf(library)) ?? packages[0];
  const lists = named(LISTS_FILES).map((file) => Source.read(file).text.replace(/(^|[ \t])#.*/gm, ''));
  return {
    library,
    apiVersion: best(stated.map((facts) => facts.apiVersion)),
    version: best(stated.map((facts) => facts.version)),
    description: descriptionIn(own?.text) ?? best(stated.map((facts) => facts.description)),
    requires: [
      ...new Set([
        ...stated.flatMap((facts) => facts.requires),
        ...packages
          .flatMap(({ text }) => text.match(/(?<=^Requires(\.private)?:).*/gm) ?? [])
          .flatMap(moduleNames),
      ]),
    ],
    substitutions,
    installedHeaders: stated.find((facts) => facts.installedHeaders?.length)?.installedHeaders,
    words: new Set(lists.join('\n').match(/[\w+-]+(\.hg\b)?|\*\.hg\b/g)),
  };
}

/**
 * Gets the facts from pkg-config, for a folder of installed headers such as /usr/include/cairomm-1.16, which has no
 * build files.
 */
function installedFacts(module: string): StatedFacts[] {
  const version = /-\d/.test(module) ? pkgConfigVersion(module) : undefined;
  if (version === undefined) return [];
  const description = descriptionIn(contentOf(pkgConfigVariable(module, 'pcfiledir') ?? '', `${module}.pc`));
  return [
    { library: module, version, description, requires: pkgConfigRequires(module), substitutions: new Map() },
  ];
}

function descriptionIn(pcText = ''): string | undefined {
  const description = /^Description:(.*)/m.exec(pcText)?.[1]?.trim();
  return description && !/@\w+@|\$\{/.test(description) ? description : undefined;
}
