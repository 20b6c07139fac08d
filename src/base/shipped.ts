import path from 'node:path';

/** The path of a file or folder that ships in the package, such as `css/doxygen-extra.css`. */
export function shippedPath(...parts: string[]): string {
  return path.join(__dirname, '..', '..', ...parts);
}
