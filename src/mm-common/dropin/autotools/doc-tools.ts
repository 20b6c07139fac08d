import path from 'node:path';
import { writeFiles, type Output } from '../../../base/files';
import { BUNDLE, shippedPath } from '../../../base/shipped';
import { Source } from '../../../base/source';
import { pythonLaunchers } from '../meson/tools';
import { copyOf, DOC_TOOLS, placedIn, type Placement } from '../vendored-files';

/** Makefiles list these files by name, so all must be there, though gmmdoc's own rules use only the style sheet. */
export function docToolFiles(folder: string): Placement[] {
  return placedIn(folder, [...DOC_TOOLS, 'share/doctool/doxygen.css']);
}

/**
 * Perl scripts that start gmmdoc, for Make rules that a project has written, or copied from mm-common, and that run
 * Perl.
 */
export function perlLaunchers(folder: string, bundleFolder: string): Output[] {
  const way = path.relative(folder, path.join(bundleFolder, BUNDLE)).replaceAll(path.sep, '/');
  const template = Source.read(shippedPath('share', 'doctool', 'launcher.pl')).text;
  const content = template.replace('@BUNDLE@', () => way.replaceAll("'", "\\'"));
  return ['doc-install.pl', 'doc-postprocess.pl'].map((name) => ({
    file: path.join(folder, name),
    content,
    mode: 0o755,
  }));
}

/** Fills the folder that the pkg-config module mm-common-util names. The package's build calls this. */
export function placeSharedDocTools(): void {
  const folder = shippedPath('dist', 'bundle');
  const copied = [
    ...docToolFiles(folder),
    ...pythonLaunchers(folder, ['doc_install.py', 'doc_postprocess.py']),
  ];
  writeFiles([...copied.map(({ source, file }) => copyOf(source, file)), ...perlLaunchers(folder, folder)]);
}
