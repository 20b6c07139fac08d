import type { Diagnostics } from '../../base/diagnostics';
import type { CApi } from '../../capi/model';
import { isMissing, memberKinds, membersOf, usageOf } from './coverage';
import type { FileSet } from './file-set';
import type { BindingFile } from './declarations';

/** Reports the C functions, signals and properties of a file's classes that the module neither wraps nor ignores. */
export function reportUnwrapped(
  file: BindingFile,
  module: FileSet,
  api: CApi,
  diagnostics: Diagnostics,
): void {
  for (const declaration of file.declarations) {
    // Skip a class that contains no wrapping or ignoring macro: it is written by hand, so nothing counts as missing.
    if (declaration.kind !== 'class' || !file.declarations.some(({ scope }) => scope.owner === declaration))
      continue;
    const members = membersOf(api, declaration);
    const names = [declaration.cName, ...members.functions];
    const usage = usageOf([...new Set(names.flatMap((name) => module.mentioning(name)))]);
    for (const kind of memberKinds) {
      const missing = members[kind].filter((name) => isMissing(usage, kind, name)).sort();
      if (missing.length === 0) continue;
      diagnostics.report(
        'unwrapped',
        declaration.at,
        `${declaration.cppName} has unwrapped ${kind}: ${missing.join(', ')}`,
      );
    }
  }
}
