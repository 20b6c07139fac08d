import path from 'node:path';
import { apiVersionIn, moduleNames, outputOf, type StatedFacts, type Unread } from '../build-files/facts';
import { ASK_FOR_MODULES, expandConfigure, UNKNOWN, type MacroCall } from './configure';
import { installedByAutomake } from './makefile';

const ASSIGNMENT = /^[ \t]*(\w+)=("[^"]*"|'[^']*'|`[^`]*`|\$\([^()]*\)|[^\s;]*)/gm;
/** VERSION and NAME both reject text that looks like an unexpanded m4 macro, such as `foo_major_version`. */
const VERSION = /^v?\d(?!.*[.-][a-z]\w*_)[\w.+~:-]*$/i;
const NAME = /^(?!m4_|[A-Z\d]+_[A-Z\d_]+$)[\p{L}\p{N}][\p{L}\p{N}_ .+-]*$/u;
const LONGEST_VALUE = 10_000;

/**
 * Reads a project's name, version, dependencies and installed headers from configure.ac (`file`) and its Makefiles,
 * without running Autoconf.
 */
export function readAutotools(
  file: string,
  makefiles: readonly string[],
  auxiliaryMakefiles: readonly string[] = [],
): StatedFacts {
  const root = path.dirname(file);
  const { calls, shell, fault } = expandConfigure(file);
  const callsOf = (name: string): MacroCall[] => calls.filter((call) => call.name === name);
  const variables = shellVariables(shell, root);
  const valueOf = (text: string): string => expandShell(text, (name) => sole(variables.get(name)));

  // In the old form AC_INIT names a source file, and AM_INIT_AUTOMAKE the package.
  const init = [...callsOf('AC_INIT'), ...callsOf('AM_INIT_AUTOMAKE')].find(({ args }) => args.length > 1);
  const [title = '', version = '', , tarName] = init?.args.map(valueOf) ?? [];
  const library = title.includes(' ') && tarName ? tarName : title;
  const unread = (what: string): Unread =>
    init
      ? { at: init.at, reason: `only a run of Autoconf can tell the ${what}` }
      : { at: fault?.at ?? { file }, reason: fault?.message ?? `no AC_INIT here gives the ${what}` };

  const provided = callsOf('MM_INIT_MODULE').map(({ args }) => valueOf(args[0] ?? ''));
  const lists = ASK_FOR_MODULES.flatMap(callsOf).map(({ args }) =>
    expandShell(args[1] ?? '', (name) => variables.get(name)?.join(' ')),
  );
  const known = [...variables].map(([name, values]) => [name, sole(values) ?? UNKNOWN] as const);
  return {
    library: NAME.test(library) ? library : unread('name'),
    version: VERSION.test(version) ? version : unread('version'),
    apiVersion: apiVersionIn(provided, library) ?? apiVersionIn(provided, provided[0] ?? ''),
    requires: lists.flatMap(moduleNames),
    substitutions: new Map(known.filter(([, value]) => !value.includes(UNKNOWN))),
    // An unreadable Makefile in the tests or tools must not invalidate the header list of the library's own Makefiles.
    installedHeaders: installedByAutomake(root, makefiles)?.concat(
      auxiliaryMakefiles.flatMap((makefile) => installedByAutomake(root, [makefile]) ?? []),
    ),
  };
}

/** The variables of a shell script, each with every value that the script may assign to it. */
function shellVariables(shell: string, root: string): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  for (const [, name = '', word = ''] of shell.matchAll(ASSIGNMENT)) {
    const command = /^(?:`|\$\()(.*)[`)]$/.exec(word)?.[1]?.replace(/\$\{?srcdir\}?\//, '');
    const value =
      command === undefined
        ? expandShell(word, (other) => variables.get(other)?.at(-1))
        : (outputOf(root, command)?.trimEnd() ?? UNKNOWN);
    variables.set(name, [
      ...new Set(variables.get(name)).add(value.length > LONGEST_VALUE ? UNKNOWN : value),
    ]);
  }
  return variables;
}

function sole(values: readonly string[] | undefined): string | undefined {
  return values?.length === 1 ? values[0] : undefined;
}

function expandShell(word: string, valueOf: (name: string) => string | undefined): string {
  return word
    .replace(/["']|\\\n/g, '')
    .replace(
      /\$(?:(\w+)|\{(\w+)\})?|`/g,
      (_, plain?: string, braced?: string) => valueOf(plain ?? braced ?? '') ?? UNKNOWN,
    );
}
