import fs from 'node:fs';
import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { writeFailure } from '../../../base/disk/write';
import { isFile, writeFiles } from '../../../base/files';
import { install } from '../../commands/install';
import { copyOf } from '../vendored-files';
import { inDist, type MesonInstall } from './environment';

/** The files that the generator wrote in one folder, by the names of their .hg files. */
export interface BuiltFiles {
  readonly folder: string;
  readonly names: readonly string[];
}

const publicHeader = (name: string): string => `${name}.h`;
const privateHeader = (name: string): string => path.join('private', `${name}_p.h`);

function allFiles(names: readonly string[]): string[] {
  return [
    'wrap_init.cc',
    ...names.flatMap((name) => [publicHeader(name), `${name}.cc`, privateHeader(name)]),
  ];
}

export async function installBuiltHeaders(
  { folder, names }: BuiltFiles,
  includeDir: string,
  { prefix, destdir, log }: MesonInstall,
  diagnostics: Diagnostics,
): Promise<void> {
  if (names.length === 0) return;
  for (const [header, subfolder] of [
    [publicHeader, ''],
    [privateHeader, 'private'],
  ] as const) {
    const sources = names.map((name) => path.join(folder, header(name)));
    const target = path.resolve(prefix, includeDir, subfolder);
    const { files } = await install({ sources, target, destdir }, diagnostics);
    for (const file of files) log?.(`Installing ${path.basename(file)} to ${path.dirname(file)}`);
  }
}

export function distBuiltFiles({ folder, names }: BuiltFiles, distRoot: string, distDir: string): void {
  const target = inDist(distRoot, distDir);
  writeFiles(allFiles(names).map((name) => copyOf(path.join(folder, name), path.join(target, name))));
}

/**
 * Copies the generated files that exist and are newer than their copies in `target`. A build needs this when Meson's
 * `maintainer-mode` option is turned off, since it then compiles existing sources and generates none.
 */
export function copyBuiltFiles({ folder, names }: BuiltFiles, target: string): void {
  makeFolder(path.join(target, 'private'));
  const changedAt = (file: string): number => (isFile(file) ? fs.statSync(file).mtimeMs : -Infinity);
  const newer = allFiles(names).filter(
    (name) => changedAt(path.join(folder, name)) > changedAt(path.join(target, name)),
  );
  writeFiles(newer.map((name) => copyOf(path.join(folder, name), path.join(target, name))));
}

function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw writeFailure(folder, error);
  }
}
