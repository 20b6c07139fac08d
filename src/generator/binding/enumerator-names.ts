import { cppSafeName } from '../../base/cpp-keywords';
import type { Diagnostics } from '../../base/diagnostics';
import type { EnumDeclaration, Enumerator } from './declarations';

const MACROS = {
  'windows.h': `ABSOLUTE ALTERNATE CALLBACK CONST DELETE DIFFERENCE DOUBLE_CLICK ERROR FAR FOCUS_EVENT IGNORE IN
    INFINITE KEY_EVENT MENU_EVENT MOD_ALT MOD_CONTROL MOD_SHIFT MOUSE_EVENT NEAR NO_ERROR OPAQUE OPTIONAL OUT
    PASCAL PLANES PURE RELATIVE STRICT THIS THREAD_PRIORITY_NORMAL TRANSPARENT VOID WAIT_FAILED WAIT_TIMEOUT WINDING`,
  'netdb.h': 'HOST_NOT_FOUND NO_ADDRESS NO_DATA NO_RECOVERY TRY_AGAIN',
  'math.h': 'DOMAIN INFINITY NAN OVERFLOW UNDERFLOW',
  'stdio.h': 'BUFSIZ EOF NULL SEEK_CUR SEEK_END SEEK_SET',
  'glib.h': 'FALSE TRUE',
};
const HEADER_OF = new Map(
  Object.entries(MACROS).flatMap(([header, names]) =>
    names.split(/\s+/).map((name) => [name, header] as const),
  ),
);

/** The system header that has a macro of this name on some platform. */
export function headerDefining(name: string): string | undefined {
  return HEADER_OF.get(name);
}

/**
 * Reports enumerator names that are invalid, are duplicates, or clash with a system macro. `text` is the .hg file's
 * text, in which an `#undef` excuses a clash.
 */
export function checkEnumerators(
  { at, cppName }: EnumDeclaration,
  enumerators: readonly Enumerator[],
  text: string,
  diagnostics: Pick<Diagnostics, 'report'>,
): void {
  const taken = new Set<string>();
  for (const { cName, name } of enumerators) {
    const rename = `Rename it with an option such as s#^${name}$#${cName.split('_').at(-1 - name.split('_').length)}_${name}#`;
    const isName = /^[A-Za-z_]\w*$/.test(name) && cppSafeName(name) === name;
    const header = headerDefining(name);
    if (!isName || taken.has(name)) {
      const problem = isName ? 'as another enumerator does' : 'which is no C++ name';
      const hint = isName ? 'Change the substitution that makes them the same.' : `${rename}.`;
      diagnostics.report('bad-enumerator', at, `${cName} becomes ${cppName}::${name}, ${problem}`, hint);
    } else if (header && !new RegExp(String.raw`#\s*undef\s+${name}\b`).test(text)) {
      const message = `${cppName}::${name} does not compile where ${header} defines the macro ${name}`;
      diagnostics.report('enumerator-is-macro', at, message, `${rename}, or put #undef ${name} above it.`);
    }
    taken.add(name);
  }
}
