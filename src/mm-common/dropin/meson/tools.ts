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

/** The helper scripts that a binding's meson.build calls. */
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

/**
 * The replacement for `mm-common-get`: copies the Meson helper scripts and doc tools into a source tree. Returns the
 * files that changed.
 */
export function placeMesonTools({ scriptDir, docToolDir, force }: MesonToolsOptions): string[] {
  const wanted = [
    ...pythonLaunchers(scriptDir, SCRIPTS),
    ...vendoredFiles(scriptDir),
    ...placedIn(docToolDir, DOC_TOOLS),
  ];
  const missing = wanted.filter(({ file }) => force || !isFile(file));
  return writeFiles(missing.map(({ source, file }) => copyOf(source, file)));
}

/**
 * Lists the copies of one Python launcher script to put in `folder`, one under each of `names`. Each copy starts the
 * gmmdoc bundle beside it, and passes its own name to say which script it replaces.
 */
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
