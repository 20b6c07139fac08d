import type { Diagnostics } from '../base/diagnostics';
import { didYouMean } from '../base/suggest';
import type { DocsFile } from './docs/read';
import { parseDocName } from './keys';
import type { CDefinitions } from './model';

/** Reports each override whose name is neither documented nor defined. */
export function reportUnusedOverrides(
  overrides: DocsFile,
  isDocumented: (name: string) => boolean,
  definitions: CDefinitions,
  diagnostics: Diagnostics,
): void {
  for (const name of overrides.names()) {
    if (isDocumented(name) || isDefined(name, definitions)) continue;
    const hint = didYouMean(name, definitions.functionNames());
    diagnostics.report(
      'unused-override',
      overrides.locate(name),
      `the C library has no ${name} to override`,
      hint,
    );
  }
}

function isDefined(name: string, api: CDefinitions): boolean {
  const { kind, owner, member } = parseDocName(name);
  if (kind === 'symbol') return Boolean(api.function(name) ?? api.enumeration(name) ?? api.object(name));
  if (kind === 'property') return Boolean(api.property(owner, member) ?? api.childProperty(owner, member));
  return Boolean(api.signal(owner, member) ?? api.vfunc(owner, member));
}
