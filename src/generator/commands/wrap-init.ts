import { Diagnostics, Failure } from '../../base/diagnostics';
import { isFolder } from '../../base/files';
import { parseBindingFile } from '../binding/parse';
import { wrapInitCode, type WrapInitOptions } from '../codegen/wrap-init';
import { filesByName } from '../module/binding-module';

export type { WrapInitOptions };

/** The text of wrap_init.cc for .hg files, or for folders of them. Undefined if a file has an error. */
export function wrapInit(
  sources: readonly string[],
  options: WrapInitOptions,
  diagnostics: Diagnostics,
): string | undefined {
  const errorsBefore = diagnostics.errorReports;
  const paths = sources.flatMap((source) => (isFolder(source) ? hgFilesIn(source) : source));
  const collected = new Diagnostics(diagnostics.severities);
  const files = [...new Set(paths)].flatMap(
    (file) => collected.attempt(() => parseBindingFile(file, collected)) ?? [],
  );
  // Warnings about these files are reported when they are generated.
  diagnostics.addAll(collected.all.filter(({ severity }) => severity === 'error'));
  return diagnostics.errorReports === errorsBefore ? wrapInitCode(files, options) : undefined;
}

function hgFilesIn(folder: string): string[] {
  const files = [...filesByName(folder, '.hg').values()];
  if (files.length === 0) throw new Failure('cannot-read', { file: folder }, 'this folder has no .hg file');
  return files;
}
