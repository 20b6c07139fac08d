import path from 'node:path';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { configAround } from '../../project/enclosing-project';
import type { Abi } from '../binding/declarations';
import type { FileSet } from '../binding/file-set';
import { pkgConfigRequires, pkgConfigVariable } from '../../project/pkg-config';

export interface AbiClues {
  readonly sourceDir: string;
  readonly files: FileSet;
  readonly includeDirs: readonly string[];
  /** The names of pkg-config modules. */
  readonly dependencies: readonly string[];
}

/** For each of glibmm's two ABI series, a pattern that only its bindings match. */
type SeriesPatterns = readonly [older: RegExp, newer: RegExp];

const MODULE_NAMES: SeriesPatterns = [
  /\b(?:g(?:lib|io)mm-2\.4|sigc\+\+-2\.0)\b/g,
  /\b(?:g(?:lib|io)mm-2\.68|sigc\+\+-3\.0)\b/g,
];
const IDIOMS: SeriesPatterns = [
  /\bsigc::(?:slot|signal)<\s*\w+\s*[,>]|\bGlib::(?:S?List|Array|StringArray)Handle\b|::cast_(?:dynamic|static|const)\(/g,
  /\bsigc::(?:slot|signal)<\s*\w+\s*\(|\b(?:make_refptr_for_instance|CONV_TO_INT|_CONV_INCLASS_ENUM)\b/g,
];
const BUILD_FILES = ['meson.build', 'configure.ac', 'CMakeLists.txt'];
const PARENT_FOLDERS_SEARCHED = 3;

/** Detects glibmm's ABI series, trying the most reliable clue first. */
export function detectAbi({ sourceDir, files, includeDirs, dependencies }: AbiClues): Abi {
  const config = configAround(sourceDir);
  return (
    config.abi ??
    bestMatchingSeries(MODULE_NAMES, dependencies) ??
    includeDirs.map(abiOfTables).find(Boolean) ??
    bestMatchingSeries(MODULE_NAMES, config.dependencies ?? []) ??
    abiOfBuildFiles(sourceDir) ??
    abiOfInstalled(includeDirs) ??
    bestMatchingSeries(
      IDIOMS,
      files.outlines.map(({ text }) => text),
    ) ??
    (!gmmprocDirOf('2.68') && gmmprocDirOf('2.4') ? '2.4' : '2.68')
  );
}

/** The folder in which the installed glibmm keeps gmmproc and its m4 files. */
export function gmmprocDirOf(abi: Abi): string | undefined {
  return pkgConfigVariable(`glibmm-${abi}`, 'gmmprocdir');
}

function bestMatchingSeries([older, newer]: SeriesPatterns, texts: readonly string[]): Abi | undefined {
  const count = (sign: RegExp): number =>
    texts.reduce((sum, text) => sum + (text.match(sign)?.length ?? 0), 0);
  const lead = count(newer) - count(older);
  return lead === 0 ? undefined : lead > 0 ? '2.68' : '2.4';
}

function textOf(file: string): string | undefined {
  return isFile(file) ? Source.read(file).text : undefined;
}

/** Detects the ABI from glibmm's own m4 files in `dir`. Only glibmm-2.68 has a macro for enums inside classes. */
function abiOfTables(dir: string): Abi | undefined {
  const mechanism = textOf(path.join(dir, 'convert_base.m4'));
  return mechanism === undefined ? undefined : mechanism.includes('_CONV_INCLASS_ENUM') ? '2.68' : '2.4';
}

function abiOfBuildFiles(sourceDir: string): Abi | undefined {
  let folder = path.resolve(sourceDir);
  for (let level = 0; level <= PARENT_FOLDERS_SEARCHED; level++, folder = path.dirname(folder)) {
    const abi = bestMatchingSeries(
      MODULE_NAMES,
      BUILD_FILES.flatMap((name) => textOf(path.join(folder, name)) ?? []),
    );
    if (abi) return abi;
  }
  return undefined;
}

/**
 * Detects the ABI from installed m4 folders, MODULE/proc/m4, by following MODULE's pkg-config requirements to glibmm.
 */
function abiOfInstalled(includeDirs: readonly string[]): Abi | undefined {
  const modules = new Set(
    includeDirs.flatMap((dir) => /([^\\/]+)[\\/]proc[\\/]m4[\\/]?$/.exec(dir)?.[1] ?? []),
  );
  for (const module of modules) {
    const abi = bestMatchingSeries(MODULE_NAMES, [module]);
    if (abi) return abi;
    if (module.includes('mm-')) pkgConfigRequires(module).forEach((required) => modules.add(required));
  }
  return undefined;
}
