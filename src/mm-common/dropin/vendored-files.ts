import path from 'node:path';
import { listFolder, readBytes, type Output } from '../../base/files';
import { BUNDLE, BUNDLE_STARTER, shippedPath, VENDORED_DATA } from '../../base/shipped';
import { SHIPPED_SCRIPT } from '../../output/search';

/** A shipped file, and where it goes in a binding's source tree. */
export interface Placement {
  readonly source: string;
  readonly file: string;
}

/** The shipped files that belong in the documentation tool folder. */
export const DOC_TOOLS = ['css/doxygen-extra.css', 'xsl/tagfile-to-devhelp2.xsl'];

/** Places each shipped file directly in `folder`, under its base name. */
export function placedIn(folder: string, shipped: readonly string[]): Placement[] {
  return shipped.map((name) => ({ source: shippedPath(name), file: path.join(folder, path.basename(name)) }));
}

/** The files that gmmdoc needs to run from a folder in a binding's source tree, without its npm package. */
export function vendoredFiles(folder: string): Placement[] {
  return [
    ...placedIn(folder, [`dist/bundle/${BUNDLE}`, `dist/bundle/${BUNDLE_STARTER}`]),
    ...data().map((name) => ({ source: shippedPath(name), file: path.join(folder, VENDORED_DATA, name) })),
  ];
}

/**
 * Lists those of `vendoredFiles` that go in a release tarball, by their relative paths. BUNDLE_STARTER is left out,
 * since it writes a bytecode cache beside itself, and building a release must not add files to its sources.
 */
export function releasedVendoredFiles(): string[] {
  return [BUNDLE, ...data().map((name) => path.join(VENDORED_DATA, name))];
}

function data(): string[] {
  const inFolders = ['css', 'doctags'].flatMap((folder) =>
    listFolder(shippedPath(folder)).map((name) => path.join(folder, name)),
  );
  return [...inFolders, SHIPPED_SCRIPT, 'gmmdoc.schema.json'];
}

export function copyOf(source: string, file: string): Output {
  return { file, content: readBytes(source), mode: file.endsWith('.py') ? 0o755 : 0o644 };
}
