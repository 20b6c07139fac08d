import type { Diagnostics } from '../../base/diagnostics';
import type { CApi } from '../../capi/model';
import { isMissing, memberKinds, membersOf, usageOf } from './coverage';
import type { FileSet } from './file-set';
import type { BindingFile } from './declarations';

/** Reports what a file's classes neither wrap nor ignore, here or elsewhere in the module. */
export function reportUnwrapped(
  file: BindingFile,
  module: FileSet,
  api: CApi,
  diagnostics: Diagnostics,
): void {
  for (const declaration of file.declarations) {
    // A class that mentions no C member is written by hand.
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
