import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { touch } from '../../../base/files';
import { generateAsGmmproc } from '../../../generator/commands/generate-as-gmmproc';
import { rememberModule } from '../refresh';

export interface MesonGenerateOptions {
  readonly gmmprocDir: string;
  /** The stamp file, which tells Ninja when this step ran. The generated sources go in the same folder. */
  readonly stamp: string;
  readonly name: string;
  readonly sourceDir: string;
  readonly includeDirs: readonly string[];
  readonly trace?: ((line: string) => void) | undefined;
}

export async function generateForMeson(
  { stamp, ...options }: MesonGenerateOptions,
  diagnostics: Diagnostics,
): Promise<void> {
  await generateAsGmmproc({ ...options, destDir: path.dirname(stamp) }, diagnostics);
  if (diagnostics.hasErrors) return;
  rememberModule(path.dirname(stamp), options);
  touch(stamp);
}
