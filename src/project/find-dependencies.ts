import path from 'node:path';
import type { Diagnostics } from '../base/diagnostics';
import { stemOf } from './build-files/facts';
import { docsInPrefix, resolveDependencies, type Dependency, type InstallPlace } from './dependencies';
import { currentUrl, knownLibraries, knownLibrary } from './known-libraries';
import { pkgConfigModules, pkgConfigVariableNames } from './pkg-config';

export interface DependencyEvidence {
  /** The pkg-config modules that `--dep` and gmmdoc.json name. */
  readonly named: readonly string[];
  /** The pkg-config modules that the project's build files name. */
  readonly mentioned: readonly string[];
  /** The headers that the sources `#include`. Called only if `named` and `mentioned` give no dependency. */
  included(): readonly string[];
  /** The project's own names: an installed release of the project is not a dependency. */
  readonly own: readonly string[];
  /**
   * Whether the project has .hg files, from which C++ is generated. Its dependencies' docs are then not enough: the
   * generator also needs the m4 files that are installed with the libraries themselves.
   */
  readonly isBinding: boolean;
}

export function isCppModule(module: string): boolean {
  return /^[a-z][a-z0-9]*(mm|\+\+)(-[a-z]+)*-\d+(\.\d+)?$/.test(module);
}

/**
 * The library that a pkg-config module is part of, without its version: `glibmm` for both `glibmm-2.68` and
 * `giomm-2.68`. This lets `findDependencies` pick only one version of each library.
 */
function familyOf(module: string): string {
  return stemOf(knownLibrary(module)?.book ?? module);
}

export function findDependencies(
  evidence: DependencyEvidence,
  diagnostics: Diagnostics,
  place: InstallPlace = {},
): Dependency[] {
  const own = new Set(evidence.own.map(stemOf));
  const isOwn = (module: string): boolean => own.has(stemOf(module)) || own.has(familyOf(module));
  const mentioned = evidence.mentioned.filter((module) => !isOwn(module));
  const needsGuess = evidence.named.length + mentioned.length === 0;
  const families = new Set(evidence.named.map(familyOf));
  const found: string[] = [];
  const missing: string[] = [];
  for (const module of needsGuess ? modulesProviding(evidence.included()) : mentioned) {
    if (isOwn(module) || families.has(familyOf(module))) continue;
    if (pkgConfigVariableNames(module)) {
      found.push(module);
      families.add(familyOf(module));
    } else {
      missing.push(module);
    }
  }
  const onlyDocumented: Dependency[] = [];
  for (const name of missing.filter((module) => !families.has(familyOf(module)))) {
    const docs = docsInPrefix([knownLibrary(name)?.book ?? name], place);
    if (!docs || evidence.isBinding) reportMissing(name, evidence.isBinding, diagnostics);
    if (docs && !onlyDocumented.some(({ tagFile }) => tagFile === docs.tagFile))
      onlyDocumented.push({ name, m4Dirs: [], ...docs, publicUrl: currentUrl(name, undefined) });
  }
  return [...resolveDependencies([...evidence.named, ...found], diagnostics, place), ...onlyDocumented].map(
    (dependency) =>
      dependency.tagFile && own.has(stemOf(path.basename(dependency.tagFile, '.tag')))
        ? { name: dependency.name, m4Dirs: dependency.m4Dirs }
        : dependency,
  );
}

function reportMissing(module: string, isBinding: boolean, diagnostics: Diagnostics): void {
  const message = `the project seems to use ${module}, which pkg-config does not find`;
  if (!isBinding)
    return diagnostics.report('no-tag-file', undefined, message, 'Install it, and its names become links.');
  // Suggest another installed version of the library. The oldest is the likeliest to be compatible.
  const [other] = (pkgConfigModules() ?? []).filter((name) => stemOf(name) === stemOf(module)).sort();
  const hint = `Install it for its conversions and links${other ? `, or try --dep ${other}` : ''}.`;
  diagnostics.report('missing-dependency', undefined, message, hint);
}

function modulesProviding(includedNames: readonly string[]): string[] {
  const folders = new Set(includedNames.map((name) => name.replace(/(\/.*|\.h)$/, '')));
  return knownLibraries()
    .filter(({ headers }) => headers?.some((folder) => folders.has(folder)))
    .flatMap(({ modules }) => modules.slice(0, 1));
}
