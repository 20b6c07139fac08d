import path from 'node:path';
import { Diagnostics, Failure, type Location } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { Engine } from '../../generator/m4/engine';
import { outputOf } from '../build-files/facts';

/** A placeholder for text that only a real run of Autoconf could produce. */
export const UNKNOWN = '\ue000';

export interface MacroCall {
  readonly name: string;
  readonly args: readonly string[];
  readonly at: Location | undefined;
}

/**
 * A configure.ac after m4 expansion: the calls of the macros that matter here, and the remaining shell code. Autoconf's
 * other macros stay unexpanded.
 */
export interface Configure {
  readonly calls: readonly MacroCall[];
  readonly shell: string;
  readonly fault: Failure | undefined;
}

/** Macros whose second argument lists pkg-config modules. */
export const ASK_FOR_MODULES = ['PKG_CHECK_MODULES', 'MM_PKG_CONFIG_SUBST', 'MM_ARG_WITH_TAGFILE_DOC'];
const RECORDED = [
  'AC_INIT',
  'AM_INIT_AUTOMAKE',
  'AC_CONFIG_AUX_DIR',
  'MM_INIT_MODULE',
  'MM_CONFIG_DOCTOOL_DIR',
  ...ASK_FOR_MODULES,
];
/** Macros whose arguments are shell code. */
const CONDITIONAL = ['AS_IF', 'AS_CASE', 'AM_COND_IF', 'AC_ARG_ENABLE', 'AC_ARG_WITH', 'PKG_CHECK_EXISTS'];
/** The m4 builtins that Autoconf's M4sugar library keeps under their plain names, as well as with the prefix `m4_`. */
const UNPREFIXED = new Set(
  'define defn undefine pushdef popdef ifdef ifelse dnl changequote builtin incr decr'.split(' '),
);
const RENAMED: Readonly<Record<string, string>> = { ifelse: 'if', patsubst: 'bpatsubst', regexp: 'bregexp' };
const SUGAR: Readonly<Record<string, string>> = {
  m4_define_default: 'm4_ifdef([$1], [], [m4_define([$1], [$2])])',
  m4_ifndef: 'm4_ifdef([$1], [$3], [$2])',
  m4_ifval: 'm4_if([$1], [], [$3], [$2])',
  m4_default: 'm4_if([$1], [], [$2], [$1])',
  m4_expand: '$1',
  m4_quote: '[$*]',
  m4_tolower: 'm4_translit([[$1]], [A-Z], [a-z])',
  m4_toupper: 'm4_translit([[$1]], [a-z], [A-Z])',
  m4_foreach: 'm4_for_items([$1], [$3], $2)',
  AC_DEFUN: '',
  AC_SUBST: 'm4_ifval([$2], [\n$1=$2\n])',
};

export function expandConfigure(file: string): Configure {
  const folder = path.dirname(file);
  const engine = new Engine({
    diagnostics: new Diagnostics(),
    resolveInclude: (name) =>
      isFile(path.resolve(folder, name)) ? Source.read(path.resolve(folder, name)) : undefined,
  });
  defineSugar(engine, folder);
  const calls: MacroCall[] = [];
  for (const name of RECORDED)
    engine.defineNative(name, (args) => {
      calls.push({ name, at: engine.location(), args: args.map((arg) => engine.expand(arg).trim()) });
    });
  for (const name of CONDITIONAL) engine.defineNative(name, (args) => `\n${args.join('\n')}\n`);
  let fault: Failure | undefined;
  try {
    const source = Source.read(file);
    engine.run(source.text, (offset) => source.locate(offset));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    fault = error;
  }
  return { calls, shell: engine.takeDiversion(0), fault };
}

/** Defines the M4sugar macros that projects use to build a name or a version. */
function defineSugar(engine: Engine, folder: string): void {
  const builtins = [...engine.macroNames()];
  for (const name of builtins) engine.expand(`define(\`m4_${RENAMED[name] ?? name}', defn(\`${name}'))`);
  engine.expand('changequote([, ])');
  for (const name of builtins) if (!UNPREFIXED.has(name)) engine.undefine(name);
  for (const [name, body] of Object.entries(SUGAR)) engine.define(name, body);
  const output = (command: string): string => outputOf(folder, command) ?? UNKNOWN;
  const functions: Record<string, (first: string, rest: readonly string[]) => string> = {
    esyscmd: output,
    m4_esyscmd: output,
    m4_esyscmd_s: (command) => output(command).trimEnd(),
    m4_syscmd: () => '',
    m4_chomp: (text) => `[${text.replace(/\n$/, '')}]`,
    m4_chomp_all: (text) => `[${text.trimEnd()}]`,
    m4_strip: (text) => `[${text.trim()}]`,
    m4_normalize: (text) => `[${text.trim().replace(/\s+/g, ' ')}]`,
    m4_for_items: (name, [body, ...items]) =>
      items.map((item) => `m4_pushdef([${name}], [${item}])${body}[]m4_popdef([${name}])`).join(''),
    m4_join: (separator, parts) => `[${parts.filter((part) => part !== '').join(separator)}]`,
  };
  for (const [name, run] of Object.entries(functions))
    engine.defineNative(name, ([first = '', ...rest]) => run(first, rest), { needsArguments: true });
}
