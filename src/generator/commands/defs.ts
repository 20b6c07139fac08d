import path from 'node:path';
import { Failure, type Diagnostics } from '../../base/diagnostics';
import { writeGenerated } from '../../base/disk/marks';
import { isFile } from '../../base/files';
import { GirApi } from '../../capi/gir/api';
import type { GirNamespace } from '../../capi/gir/namespace';
import { correctionFilesOf, defsFilesOf } from '../../capi/gir/to-defs';

export interface DefsOptions {
  /** The GIR files to read: paths, or names of installed files such as `Gtk-4.0`. */
  readonly girFiles: readonly string[];
  readonly outputDir: string;
  /** The base name of the files, as in `_DEFS(module, stem)`. By default the first GIR namespace, in lower case. */
  readonly stem?: string | undefined;
  /** Replaces an existing file even if it is not marked as generated. */
  readonly force?: boolean | undefined;
}

/**
 * Writes the .defs files and the docs file from GIR data, and returns the paths of those that changed. The files for
 * the binding's own corrections are created only if they are missing.
 */
export function writeDefs(options: DefsOptions, diagnostics: Diagnostics): string[] {
  const { girFiles, outputDir, stem, force } = options;
  const gir = new GirApi(girFiles, diagnostics);
  const name = checkedStem(stem, gir.repository.named[0]);
  const missing = [...correctionFilesOf(name)].filter(([file]) => !isFile(path.join(outputDir, file)));
  const files = [...defsFilesOf(gir, name), ...missing];
  const outputs = files.map(([file, content]) => ({ file: path.join(outputDir, file), content }));
  return writeGenerated(outputs, force);
}

function checkedStem(given: string | undefined, namespace: GirNamespace | undefined): string {
  const stem = given ?? namespace?.name.toLowerCase() ?? '';
  if (/^\w[\w.+-]*$/.test(stem)) return stem;
  const at = given === undefined && namespace ? { file: namespace.file } : undefined;
  throw new Failure('cannot-write', at, `"${stem}" cannot begin a file's name`, 'Give another with --stem.');
}
