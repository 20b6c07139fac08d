import type { Diagnostics } from '../base/diagnostics';
import type { CApi } from '../capi/model';
import { isMissing, memberKinds, membersOf, type Usage } from './coverage';
import type { BindingFile } from './declarations';

/** Reports what a file's classes neither wrap nor ignore. `usage` covers the whole module. */
export function reportUnwrapped(file: BindingFile, usage: Usage, api: CApi, diagnostics: Diagnostics): void {
  for (const declaration of file.declarations) {
    // A class that mentions no C member is written by hand.
    if (declaration.kind !== 'class' || !file.declarations.some(({ scope }) => scope.owner === declaration))
      continue;
    const members = membersOf(api, declaration);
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
