import { spawnSync } from 'node:child_process';

/** What pkg-config prints, or `undefined` when it or the module is missing. */
function ask(option: string, ...modules: string[]): string | undefined {
  const program = process.env['PKG_CONFIG'] || 'pkg-config';
  const { status, stdout } = spawnSync(program, [option, '--', ...modules], {
    encoding: 'utf8',
    env: process.env,
  });
  return status === 0 ? stdout.trim() : undefined;
}

function firstWords(lines: string | undefined): string[] | undefined {
  return lines === undefined ? undefined : (lines.match(/^\S+/gm) ?? []);
}

/** A variable of an installed module; `undefined` when pkg-config, the module or the variable is missing. */
export function pkgConfigVariable(module: string, variable: string): string | undefined {
  // A space in a path is escaped for the shell.
  return ask(`--variable=${variable}`, module)?.replaceAll('\\ ', ' ') || undefined;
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
  return line === undefined
    ? undefined
    : (line.match(/(?:\\.|\S)+/g) ?? []).map((flag) => flag.replace(/\\(.)/g, '$1'));
}

/** Every installed module; `undefined` when there is no pkg-config. */
export function pkgConfigModules(): string[] | undefined {
  return firstWords(ask('--list-all'));
}
