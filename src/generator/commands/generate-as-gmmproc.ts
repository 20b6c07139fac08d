import path from 'node:path';
import { codes, isSoftenable, type Code } from '../../base/codes';
import { Diagnostics, type SeverityOverrides } from '../../base/diagnostics';
import { exists, isFile, isFolder, listFolder, readBytes } from '../../base/files';
import { BindingModule, bindingNames } from '../module/binding-module';
import { generateWithCache } from './generate-cached';
import type { GenerateOptions } from './generator';

export interface GmmprocOptions extends Omit<GenerateOptions, 'names'> {
  readonly name: string;
}

/** gmmproc carries on where output can still be written, and so must what stands in for it. */
function gmmprocSeverities(): SeverityOverrides {
  const errors = (Object.keys(codes) as Code[]).filter((code) => codes[code].severity === 'error');
  return Object.fromEntries(errors.filter(isSoftenable).map((code) => [code, 'warning']));
}

/** Generates one file for a build that was written for gmmproc, and so names no sibling or dependency. */
export async function generateAsGmmproc(
  { name, ...given }: GmmprocOptions,
  diagnostics: Diagnostics,
): Promise<void> {
  diagnostics.severities = { ...gmmprocSeverities(), ...diagnostics.severities };
  const siblingDirs = given.siblingDirs ?? siblingsOf(given.sourceDir);
  const options = { ...given, names: [name], siblingDirs, infersDependencies: true };
  await generateWithCache(options, diagnostics);
  if (name !== new Diagnostics().attempt(() => firstBuilt(options.sourceDir))) return;
  // One file speaks for the entries that no file uses, so that a build tells of them once.
  const unused = new Diagnostics(diagnostics.severities);
  unused.attempt(() => new BindingModule(options.sourceDir, { ...options, checksAll: true }, unused).api());
  diagnostics.addAsWarnings(unused.all);
}

const BUILD_FILES = ['meson.build', 'Makefile.am', 'filelist.am'];

function isBuilt(folder: string): boolean {
  return BUILD_FILES.some((name) => exists(path.join(folder, name)));
}

/** gdk/src beside gtk/src. Only folders with a build file count, so that a stray copy does not. */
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

/** A binding may keep .hg files that it does not compile. Their list lies with them, or in a folder beside. */
function firstBuilt(sourceDir: string): string | undefined {
  const above = path.resolve(sourceDir, '..');
  const folders = listFolder(above).map((name) => path.join(above, name));
  const lists = folders
    .flatMap((folder) => BUILD_FILES.map((name) => path.join(folder, name)))
    .filter(isFile);
  const listed = lists.map((file) => readBytes(file).toString('latin1').replace(/#.*/g, '')).join('\n');
  const names = bindingNames(sourceDir);
  return names.find((name) => listed.includes(`'${name}'`) || listed.includes(`${name}.hg`)) ?? names[0];
}
