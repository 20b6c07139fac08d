import path from 'node:path';
import type { Source } from '../../base/source';
import { contentOf, moduleNames, type StatedFacts, type Unread } from './facts';

interface Command {
  readonly name: string;
  readonly args: readonly string[];
  readonly offset: number;
}

const TOKEN = /#\[(=*)\[[^]*?(?:\]\1\]|$)|#.*|"((?:\\[^]|[^"\\])*)"|[()]|[^\s()#"]+/g;
/** Marks a variable reference that remains in a value, because only CMake itself could resolve it. */
const UNRESOLVED = '${';
const LONGEST_VALUE = 10_000;

/**
 * Reads a project's name, version and dependencies from its top CMakeLists.txt. Only simple `set()` and `file()`
 * commands are evaluated.
 */
export function readCMake(source: Source): StatedFacts {
  const folder = path.dirname(source.file);
  const variables = new Map(
    ['CMAKE_SOURCE_DIR', 'CMAKE_CURRENT_SOURCE_DIR', 'CMAKE_CURRENT_LIST_DIR'].map((name) => [name, folder]),
  );
  const requires: string[] = [];
  let project: Command | undefined;
  let conditions = 0;
  const set = (name = '', value = UNRESOLVED): void =>
    void variables.set(name, conditions > 0 || value.length > LONGEST_VALUE ? UNRESOLVED : value);
  for (const command of commandsIn(source.text)) {
    const args = command.args.map((arg) =>
      arg.replace(/\$\{(\w+)\}/g, (whole, name: string) => variables.get(name) ?? whole),
    );
    const [first, second, third] = args;
    if (/^(end)?(if|foreach|while|function|macro)$/.test(command.name))
      conditions += command.name.startsWith('end') ? -1 : 1;
    else if (command.name === 'project') project ??= { ...command, args };
    else if (command.name === 'set') set(first, second);
    else if (command.name === 'file' && (first === 'READ' || first === 'STRINGS'))
      set(third, args.length === 3 ? contentOf(folder, second)?.trim() : UNRESOLVED);
    else if (command.name === 'string' && first === 'STRIP') set(third, second?.trim());
    else if (/^pkg_(check_modules|search_module)$/.test(command.name))
      requires.push(
        ...moduleNames(
          args
            .slice(1)
            .filter((arg) => !/^[A-Z_]+$/.test(arg))
            .join(' '),
        ),
      );
    // Any other command may write to a variable that it names, so forget the values of those variables.
    else for (const arg of args) variables.delete(arg);
  }
  const { args = [], offset = 0 } = project ?? {};
  const after = (keyword: string): string | undefined =>
    args.includes(keyword) ? args[args.indexOf(keyword) + 1] : undefined;
  const checked = (what: string, value: string | undefined, form: RegExp): string | Unread | undefined =>
    value === undefined || form.test(value)
      ? value
      : { at: source.locate(offset), reason: `only a run of CMake can tell the ${what}` };
  const substitutions = new Map([...variables].filter(([, value]) => !value.includes(UNRESOLVED)));
  return {
    library: checked('name', args[0], /^[^$]+$/),
    version: checked('version', after('VERSION'), /^\d[\w.-]*$/),
    description: after('DESCRIPTION')?.includes(UNRESOLVED) ? undefined : after('DESCRIPTION'),
    requires,
    substitutions,
  };
}

function* commandsIn(text: string): Generator<Command> {
  let command = { name: '', args: [] as string[], offset: 0 };
  let depth = 0;
  for (const { 0: token, 2: quoted, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('#')) continue;
    if (token === '(') depth++;
    else if (token === ')') {
      if (depth > 0 && --depth === 0) yield command;
    } else if (depth > 0) command.args.push(quoted?.replace(/\\(["\\])/g, '$1') ?? token);
    else command = { name: token.toLowerCase(), args: [], offset: index };
  }
}
