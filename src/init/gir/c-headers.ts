import { spawnSync } from 'node:child_process';
import type { Diagnostics } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { pkgConfigCflags } from '../../project/pkg-config';

/** What a program sees once it has included the library's headers. */
export interface CHeaders {
  readonly names: readonly string[];
  /** A GIR file may also describe what is private, or is behind an `#ifdef`. */
  declares(cName: string): boolean;
  isMacro(name: string): boolean;
}

/** Macros that an enumerator's short name is apt to meet, on this system or another. */
const COMMON_MACRO =
  /^(?:NULL|TRUE|FALSE|EOF|NAN|INFINITY|DOMAIN|(?:OVER|UNDER)FLOW|(?:BIG|LITTLE)_ENDIAN|SEEK_(?:SET|CUR|END)|ERROR|DELETE|IN|OUT)$/;

/** Asks the C preprocessor. If that fails, the GIR file is taken at its word. */
export function readCHeaders(
  names: readonly string[],
  modules: readonly string[],
  diagnostics: Diagnostics,
): CHeaders {
  const flags = pkgConfigCflags(modules);
  const [compiler = 'cc', ...compilerFlags] = process.env['CC']?.match(/\S+/g) ?? [];
  const input = ['errno.h', 'math.h', 'stdio.h', ...names].map((name) => `#include <${name}>\n`).join('');
  const args = [...compilerFlags, ...(flags ?? []), '-E', '-P', '-dD', '-x', 'c', '-'];
  const result = flags && spawnSync(compiler, args, { input, encoding: 'utf8', maxBuffer: limits.fileBytes });
  if (result?.status !== 0) {
    const reason = result
      ? (result.error?.message ?? /error.*/.exec(result.stderr)?.[0] ?? `${compiler} failed`)
      : `pkg-config does not know ${modules.join(', ')}`;
    const hint =
      'Install the library with its headers, or name the right ones with --c-header and --c-module.';
    diagnostics.report('unchecked-headers', undefined, `the new binding may not compile: ${reason}`, hint);
    return { names, declares: () => true, isMacro: (name) => COMMON_MACRO.test(name) };
  }
  const words = new Set(result.stdout.replace(/^#.*/gm, '').match(/\w+/g));
  const macros = new Set(result.stdout.match(/(?<=^#define )\w+(?![\w(])/gm));
  return {
    names,
    declares: (cName) => words.has(cName),
    isMacro: (name) => macros.has(name) || COMMON_MACRO.test(name),
  };
}
