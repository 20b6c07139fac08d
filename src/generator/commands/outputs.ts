import path from 'node:path';
import { isReplaceable, refuseForeign } from '../../base/disk/marks';

/** The files that NAME.hg generates, relative to the destination folder. */
export function outputNames(name: string): [header: string, source: string, privateHeader: string] {
  return [`${name}.h`, `${name}.cc`, `private/${name}_p.h`];
}

/**
 * Throws if an output of these .hg files would overwrite a file that is not marked as generated, unless `force` is set.
 */
export function requireReplaceable(
  { destDir, force }: { readonly destDir: string; readonly force?: boolean | undefined },
  names: readonly string[],
): void {
  const targets = force ? [] : names.flatMap(outputNames).map((name) => path.join(destDir, name));
  refuseForeign(targets.filter((file) => !isReplaceable(file)));
}
