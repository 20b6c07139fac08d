import path from 'node:path';
import { writeFiles, type Output } from '../../../base/files';
import { BUNDLE, shippedPath } from '../../../base/shipped';
import { Source } from '../../../base/source';
import { pythonLaunchers } from '../meson/tools';
import { copyOf, DOC_TOOLS, placedIn, type Placement } from '../vendored-files';

/**
 * Lists the style sheets and the XSLT file to copy into `folder`, where a project keeps its documentation tools.
 * Makefiles list them by name, so all must exist, though gmmdoc's rules use only doxygen-extra.css.
 */
export function docToolFiles(folder: string): Placement[] {
  return placedIn(folder, [...DOC_TOOLS, 'share/doctool/doxygen.css']);
}

/**
 * Generates doc-install.pl and doc-postprocess.pl as wrappers that start gmmdoc, for Make rules that still run them
 * with Perl.
 */
export function perlLaunchers(folder: string, bundleFolder: string): Output[] {
  const bundlePath = path.relative(folder, path.join(bundleFolder, BUNDLE)).replaceAll(path.sep, '/');
  const template = Source.read(shippedPath('share', 'doctool', 'launcher.pl')).text;
  const content = template.replace('@BUNDLE@', () => bundlePath.replaceAll("'", "\\'"));
  return ['doc-install.pl', 'doc-postprocess.pl'].map((name) => ({
    file: path.join(folder, name),
    content,
    mode: 0o755,
  }));
}

/**
 * Fills the shared doc tool folder, which builds find through the pkg-config module mm-common-util. Called when gmmdoc
 * itself is built.
 */
export function placeSharedDocTools(): void {
  const folder = shippedPath('dist', 'bundle');
  const copied = [
    ...docToolFiles(folder),
    ...pythonLaunchers(folder, ['doc_install.py', 'doc_postprocess.py']),
  ];
  writeFiles([...copied.map(({ source, file }) => copyOf(source, file)), ...perlLaunchers(folder, folder)]);
}
