import path from 'node:path';
import { askProgram } from '../base/disk/ask-program';
import { variable } from '../base/disk/environment';
import { exists, isFile } from '../base/files';
import { cached } from '../cache/cached';
import { shellWords } from '../doxygen/shell-words';
import { isWithin } from './tree';

function pkgConfigCommand(): string {
  return variable('PKG_CONFIG') || 'pkg-config';
}

/** What pkg-config prints, or `undefined` when it or the module is missing. */
function ask(option: string, ...modules: string[]): string | undefined {
  const command = pkgConfigCommand();
  // $PKG_CONFIG may include arguments, as Autoconf and Meson allow.
  const [program = command, ...args] = /\s/.test(command) && !isFile(command) ? shellWords(command) : [];
  const question = [...args, option, '--', ...modules];
  return cached([program, ...question], () => askProgram(program, question).output?.trim());
}

function firstWords(lines: string | undefined): string[] | undefined {
  return lines === undefined ? undefined : (lines.match(/^\S+/gm) ?? []);
}

/** A variable of an installed module; `undefined` when pkg-config, the module or the variable is missing. */
export function pkgConfigVariable(module: string, name: string): string | undefined {
  // pkg-config escapes the spaces in a path, so undo that.
  const value = ask(`--variable=${name}`, module)?.replaceAll('\\ ', ' ') || undefined;
  // In a cross build, pkgconf puts the sysroot before a path in a variable but pkg-config does not, so add it here.
  const sysroot = variable('PKG_CONFIG_SYSROOT_DIR');
  if (!value || !sysroot || !path.isAbsolute(value) || isWithin(value, sysroot)) return value;
  return exists(path.join(sysroot, path.dirname(value))) || !exists(value)
    ? path.join(sysroot, value)
    : value;
}

/** A path from `module`'s .pc file as the target machine of a cross build sees it. */
export function withoutSysroot(module: string, place: string): string {
  const sysroot = path.resolve(ask('--variable=pc_sysrootdir', module)?.replaceAll('\\ ', ' ') || path.sep);
  return isWithin(place, sysroot) ? path.resolve(path.sep, path.relative(sysroot, place)) : place;
}

/** The names of a module's variables; `undefined` when pkg-config or the module is missing. */
export function pkgConfigVariableNames(module: string): string[] | undefined {
  return firstWords(ask('--print-variables', module));
}

export function pkgConfigRequires(module: string): string[] {
  return firstWords(ask('--print-requires', module)) ?? [];
}

export function pkgConfigVersion(module: string): string | undefined {
  return ask('--modversion', module);
}

/** The compiler's arguments for these modules; `undefined` when pkg-config or one of them is missing. */
export function pkgConfigCflags(modules: readonly string[]): string[] | undefined {
  const line = ask('--cflags', ...modules);
  return line === undefined ? undefined : shellWords(line);
}

/** Every installed module; `undefined` when there is no pkg-config. */
export function pkgConfigModules(): string[] | undefined {
  return firstWords(ask('--list-all'));
}
