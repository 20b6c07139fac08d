import path from 'node:path';
import { isFile, listFolder, readBytes, writeFiles, type Output } from '../../base/files';
import { BUNDLE, BUNDLE_STARTER, shippedPath, TRAVELLING_DATA } from '../../base/shipped';

/** What a binding's meson.build calls. Each is the same launcher, which passes on its own name. */
const SCRIPTS = [
  'check-dllexport-usage.py',
  'dist-build-scripts.py',
  'dist-changelog.py',
  'doc-reference.py',
  'generate-binding.py',
];

/** The shipped files that belong in the documentation tool folder. */
export const DOC_TOOLS = ['css/doxygen-extra.css', 'xsl/tagfile-to-devhelp2.xsl'];

export interface MesonToolsOptions {
  readonly scriptDir: string;
  readonly docToolDir: string;
  /** Replace the files that exist. */
  readonly force?: boolean | undefined;
}

/** Puts in place what a binding's Meson build takes from mm-common. Gives the files that changed. */
export function placeMesonTools({ scriptDir, docToolDir, force }: MesonToolsOptions): string[] {
  const outputs = [
    ...SCRIPTS.map((name) => copyOf(shippedPath('templates', 'meson-script.py'), path.join(scriptDir, name))),
    ...[BUNDLE, BUNDLE_STARTER].map((name) =>
      copyOf(shippedPath('dist', 'bundle', name), path.join(scriptDir, name)),
    ),
    ...travellingData().map((name) => copyOf(shippedPath(name), path.join(scriptDir, TRAVELLING_DATA, name))),
    ...DOC_TOOLS.map((name) => copyOf(shippedPath(name), path.join(docToolDir, path.basename(name)))),
  ];
  return writeFiles(outputs.filter(({ file }) => force || !isFile(file)));
}

/** The files in the script folder that a release carries. Without the starter, its build writes no cache there. */
export function releasedScriptFiles(): string[] {
  return [...SCRIPTS, BUNDLE, ...travellingData().map((name) => path.join(TRAVELLING_DATA, name))];
}

/** The shipped files that the bundle reads when it runs outside the package. */
function travellingData(): string[] {
  const inFolders = ['css', 'doctags'].flatMap((folder) =>
    listFolder(shippedPath(folder)).map((name) => path.join(folder, name)),
  );
  return [...inFolders, 'gmmdoc.schema.json'];
}

export function copyOf(source: string, file: string): Output {
  return { file, content: readBytes(source), mode: file.endsWith('.py') ? 0o755 : 0o644 };
}
