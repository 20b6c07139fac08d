import path from 'node:path';
import { isFile, writeFiles } from '../../../base/files';
import { shippedPath } from '../../../base/shipped';
import {
  copyOf,
  DOC_TOOLS,
  placedIn,
  releasedVendoredFiles,
  vendoredFiles,
  type Placement,
} from '../vendored-files';

/** What a binding's meson.build calls. */
const SCRIPTS = [
  'check-dllexport-usage.py',
  'dist-build-scripts.py',
  'dist-changelog.py',
  'doc-reference.py',
  'generate-binding.py',
];

export interface MesonToolsOptions {
  readonly scriptDir: string;
  readonly docToolDir: string;
  /** Replace the files that exist. */
  readonly force?: boolean | undefined;
}

/** Puts in place what a binding's Meson build takes from mm-common. Gives the files that changed. */
export function placeMesonTools({ scriptDir, docToolDir, force }: MesonToolsOptions): string[] {
  const wanted = [
    ...pythonLaunchers(scriptDir, SCRIPTS),
    ...vendoredFiles(scriptDir),
    ...placedIn(docToolDir, DOC_TOOLS),
  ];
  const missing = wanted.filter(({ file }) => force || !isFile(file));
  return writeFiles(missing.map(({ source, file }) => copyOf(source, file)));
}

/** Every launcher is the same Python script, which passes its own file name to the bundle beside it. */
export function pythonLaunchers(folder: string, names: readonly string[]): Placement[] {
  return names.map((name) => ({
    source: shippedPath('templates', 'meson-script.py'),
    file: path.join(folder, name),
  }));
}

/** The files in the script folder that a release carries. */
export function releasedScriptFiles(): string[] {
  return [...SCRIPTS, ...releasedVendoredFiles()];
}
