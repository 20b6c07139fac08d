import fs from 'node:fs';
import path from 'node:path';

/**
 * When gmmdoc is vendored into a binding's source tree, its data files lie in this folder, beside the bundled script.
 */
export const VENDORED_DATA = 'gmmdoc-data';

/** The path of a file or folder that ships in the package, such as `css/doxygen-extra.css`. */
export function shippedPath(...parts: string[]): string {
  const vendored = path.join(__dirname, VENDORED_DATA);
  // src/base, dist/base and dist/bundle all lie two folders below the package.
  return path.join(fs.existsSync(vendored) ? vendored : path.join(__dirname, '..', '..'), ...parts);
}

/** The text of a shipped file. It is part of gmmdoc, so the read is not logged as an input of a build. */
export function shippedText(name: string): string {
  return fs.readFileSync(shippedPath(name), 'utf8');
}

/**
 * The file names of the bundle (all of gmmdoc in one file) and of the script that loads it quickly. Both lie in
 * dist/bundle, from where the `mm-common-get` command copies them into a project.
 */
export const BUNDLE = 'gmmdoc.cjs';
export const BUNDLE_STARTER = 'gmmdoc-start.cjs';
