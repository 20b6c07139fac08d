import path from 'node:path';
import { Diagnostics } from '../../base/diagnostics';
import { digestOf } from '../../base/disk/file-record';
import { listFolder, writeFiles } from '../../base/files';
import { shippedPath } from '../../base/shipped';
import { Source } from '../../base/source';
import { openCache } from '../../cache/store';

/**
 * Writes copies of gmmdoc's .pc files that work in a cross build, and returns their folder, or undefined if there is no
 * cache to hold them.
 *
 * pkgconf puts the sysroot before `${pcfiledir}` and before any value that starts with a slash, but gmmdoc lies on the
 * build machine. The copies avoid that by starting each path with an empty variable.
 */
export function sysrootProofModules(): string | undefined {
  const [shipped, cache] = [shippedPath('share', 'pkgconfig'), openCache().folder];
  if (!cache) return undefined;
  const folder = path.join(cache, `pkgconfig-${digestOf(shipped).slice(0, 12)}`);
  const real = shipped.replaceAll(path.sep, '/').replace(/[ #]/g, '\\$&');
  const copies = listFolder(shipped).map((name) => ({
    file: path.join(folder, name),
    content: `empty=\n${Source.read(path.join(shipped, name)).text.replaceAll('${pcfiledir}', () => `\${empty}${real}`)}`,
  }));
  return new Diagnostics().attempt(() => writeFiles(copies)) && folder;
}
