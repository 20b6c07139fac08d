import path from 'node:path';
import { codes, isSoftenable, type Code } from '../../base/codes';
import { Diagnostics, type SeverityOverrides } from '../../base/diagnostics';
import { headOf } from '../../base/disk/marks';
import { Source } from '../../base/source';
import { exists, isFile, isFolder, listFolder } from '../../base/files';
import { BindingModule, bindingNames } from '../module/binding-module';
import { generateWithCache, startCachedGeneration } from './generate-cached';
import { diagnosticsOf } from './generate-parallel';
import type { GenerateOptions } from './generator';

export interface GmmprocOptions extends Omit<GenerateOptions, 'names'> {
  readonly name: string;
}

/** Lowers errors to warnings wherever output can still be written, because gmmproc carries on there too. */
function gmmprocSeverities(): SeverityOverrides {
  const errors = (Object.keys(codes) as Code[]).filter((code) => codes[code].severity === 'error');
  return Object.fromEntries(errors.filter(isSoftenable).map((code) => [code, 'warning']));
}

/**
 * Generates one file for a build that was written for gmmproc. Such a build names no sibling modules or
 * dependencies, so they are inferred.
 */
export async function generateAsGmmproc(
  { name, ...given }: GmmprocOptions,
  diagnostics: Diagnostics,
): Promise<void> {
  diagnostics.severities = { ...gmmprocSeverities(), ...diagnostics.severities };
  const siblingDirs = given.siblingDirs ?? siblingsOf(given.sourceDir);
  const options = { ...given, names: [name], siblingDirs, infersDependencies: true };
  await generateWithCache(options, diagnostics);
  if (name !== new Diagnostics().attempt(() => firstBuilt(options.sourceDir))) return;
  // Check the unused .defs and docs entries only in the run for the first file, so that a build reports them once.
  const unused = new Diagnostics(diagnostics.severities);
  unused.attempt(() => new BindingModule(options.sourceDir, { ...options, checksAll: true }, unused).api());
  diagnostics.addAsWarnings(unused.all);
}

/**
 * Regenerates the files that a build written for gmmproc has generated so far. Reports only errors, since the build
 * printed each file's warnings when it generated that file.
 */
export async function refreshAsGmmproc(
  given: Omit<GmmprocOptions, 'name'>,
  diagnostics: Diagnostics,
): Promise<void> {
  const isGenerated = (name: string): boolean =>
    headOf(path.join(given.destDir, `${name}.h`)).startsWith('// Written by gmmdoc');
  const names = bindingNames(given.sourceDir).filter(isGenerated);
  if (names.length === 0) return;
  const siblingDirs = given.siblingDirs ?? siblingsOf(given.sourceDir);
  const severities = { ...gmmprocSeverities(), ...diagnostics.severities };
  const finish = startCachedGeneration(
    { ...given, names, siblingDirs, infersDependencies: true },
    severities,
  );
  diagnostics.addAll(diagnosticsOf(await finish()).filter(({ severity }) => severity === 'error'));
}

const BUILD_FILES = ['meson.build', 'Makefile.am', 'filelist.am'];

function isBuilt(folder: string): boolean {
  return BUILD_FILES.some((name) => exists(path.join(folder, name)));
}

/**
 * The source folders of sibling modules, such as gdk/src for gtk/src. A folder needs a build file, so that a stray
 * copy does not count.
 */
function siblingsOf(sourceDir: string): string[] {
  const own = path.resolve(sourceDir);
  const top = path.resolve(own, '..', '..');
  if (!isBuilt(top)) return [];
  return listFolder(top)
    .map((name) => path.join(top, name, path.basename(own)))
    .filter((folder) => folder !== own && isFolder(folder))
    .filter(
      (folder) => (isBuilt(folder) || isBuilt(path.dirname(folder))) && bindingNames(folder).length > 0,
    );
}

/** The first .hg file that the build files list. A binding may also keep .hg files that it never compiles. */
function firstBuilt(sourceDir: string): string | undefined {
  const above = path.resolve(sourceDir, '..');
  const folders = listFolder(above).map((name) => path.join(above, name));
  const lists = folders
    .flatMap((folder) => BUILD_FILES.map((name) => path.join(folder, name)))
    .filter(isFile);
  const listed = lists.map((file) => Source.read(file).text.replace(/#.*/g, '')).join('\n');
  const names = bindingNames(sourceDir);
  return names.find((name) => listed.includes(`'${name}'`) || listed.includes(`${name}.hg`)) ?? names[0];
}
