import path from 'node:path';
import type { Diagnostics } from '../../base/diagnostics';
import type { Abi } from '../binding/declarations';
import { originAt, type Origins } from '../codegen/origins';
import { Generator, type WrittenFile, type GeneratedFile, type GenerateOptions } from './generator';

export type { GeneratedFile, GenerateOptions };

export interface GenerateResult {
  /** The module's name from `_DEFS`, which is also the folder in `#include <gtkmm/button.h>`. */
  readonly module: string | undefined;
  readonly abi: Abi;
  /** The generated files. A .hg file that has an error produces no output, and is not listed. */
  readonly files: readonly GeneratedFile[];
}

/** Writes NAME.h, NAME.cc and private/NAME_p.h for each chosen .hg file. */
export function generate(options: GenerateOptions, diagnostics: Diagnostics): GenerateResult {
  const generator = new Generator(options, diagnostics);
  const { chosen, files } = generator.module;
  const written = chosen.flatMap((hgFile, index) => {
    const file = generator.write(hgFile);
    options.onFile?.(path.parse(hgFile).name, index + 1, chosen.length);
    return file ? withOriginOf(file) : [];
  });
  return { module: files.firstWithDefs()?.defs?.module, abi: generator.abi, files: written };
}

function withOriginOf({ origins, ...file }: WrittenFile): GeneratedFile {
  let known: Origins | undefined;
  return { ...file, originOf: (line) => originAt((known ??= origins()), line) };
}
