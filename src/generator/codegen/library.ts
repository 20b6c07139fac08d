import path from 'node:path';
import { Diagnostics, type Location } from '../../base/diagnostics';
import { isFile } from '../../base/files';
import { Source } from '../../base/source';
import { cached } from '../../cache/cached';
import type { Abi } from '../binding/declarations';
import { Engine } from '../m4/engine';
import { basicTable, mechanismFiles } from './basic-tables';
import { defineMacros, type MacroSet } from './macro';
import { baseMacros } from './macros/base';
import { staticBoxedMacros } from './macros/class-boxed-static';
import { boxedMacros, opaqueCopyableMacros } from './macros/class-copyable';
import { genericMacros } from './macros/class-generic';
import { gobjectMacros, widgetMacros } from './macros/class-gobject';
import { interfaceMacros } from './macros/class-interface';
import { refcountedMacros } from './macros/class-refcounted';
import { sharedClassMacros } from './macros/class-shared';
import { compareMacros } from './macros/compare';
import { constructorMacros } from './macros/constructor';
import { conversionMacros } from './macros/conversion';
import { enumMacros } from './macros/enum';
import { errorClass } from './macros/error';
import { memberMacros } from './macros/member';
import { methodMacros } from './macros/method';
import { childPropertyProxy, propertyMacros } from './macros/property';
import { signalMacros } from './macros/signal-handler';
import { vfuncMacros } from './macros/vfunc';
import { Unit } from './unit';

export interface LibraryOptions {
  readonly abi: Abi;
  /** Where macro files are looked for, in order. */
  readonly includeDirs: readonly string[];
  readonly trace?: ((line: string) => void) | undefined;
}

/** These builtins have names that C++ uses, so they exist only as `m4_NAME`. */
const RENAMED =
  'builtin decr errprint esyscmd eval format incr index indir len maketemp mkstemp substr syscmd sysval';
const ALIASED =
  'changecom changequote define divert divnum ifdef ifelse include m4exit m4wrap patsubst popdef pushdef regexp shift translit undefine undivert';

/** The built-in macros, under the names of the files by which a binding can replace them, in loading order. */
function templates(unit: Unit): Record<string, MacroSet> {
  return {
    'class_shared.m4': sharedClassMacros,
    'class_generic.m4': genericMacros,
    'class_gobject.m4': gobjectMacros,
    'class_boxedtype.m4': boxedMacros,
    'class_boxedtype_static.m4': staticBoxedMacros,
    'class_interface.m4': interfaceMacros,
    'class_opaque_copyable.m4': opaqueCopyableMacros,
    'class_opaque_refcounted.m4': refcountedMacros,
    'gerror.m4': errorClass.macros,
    'signal.m4': signalMacros,
    'vfunc.m4': vfuncMacros,
    'method.m4': methodMacros,
    'member.m4': memberMacros,
    'compare.m4': compareMacros,
    'ctor.m4': constructorMacros,
    'property.m4': propertyMacros,
    'enum.m4': enumMacros(unit),
  };
}

/** Reads a binding's macro files, once. Each .hg file then runs in a fork of the engine. */
export function loadLibrary(options: LibraryOptions, diagnostics: Diagnostics): Engine {
  const { includeDirs, trace } = options;
  const { unit, readTables } = createEngine(options, diagnostics);
  const { engine } = unit;
  const definitions = trace ? undefined : tableDefinitions(options);
  if (definitions) for (const [name, body] of definitions) engine.define(name, body);
  else readTables();
  // From here on # starts a line for the C++ preprocessor, and no comment.
  engine.run('changecom()');
  // A folder with base.m4 is gmmproc's own: its conversion tables are read, but not its templates.
  const ownDirs = includeDirs.filter((dir) => !isFile(path.join(dir, 'base.m4')));
  for (const [name, macros] of Object.entries(templates(unit))) {
    const replacement = ownDirs.map((dir) => path.join(dir, name)).find(isFile);
    if (replacement) runFile(engine, Source.read(replacement));
    else defineMacros(engine, macros);
  }
  return engine;
}

/** An engine with the built-in macros that the conversion tables need, and a function that reads those tables. */
function createEngine(
  { abi, includeDirs, trace }: LibraryOptions,
  diagnostics: Diagnostics,
): { unit: Unit; readTables: () => void } {
  const sources = new Map<string, Source | undefined>();
  const resolveInclude = (name: string, from: Location | undefined): Source | undefined => {
    if (!sources.has(name)) sources.set(name, findMacroFile(name, includeDirs, from));
    return sources.get(name);
  };
  const engine = new Engine({ diagnostics, resolveInclude, trace });
  const unit = new Unit(engine, abi, diagnostics);
  const alias = (name: string): string => `define(\`m4_${name}',defn(\`${name}'))`;
  engine.run(
    ALIASED.split(' ').map(alias).join('') +
      RENAMED.split(' ')
        .map((name) => `${alias(name)}undefine(\`${name}')`)
        .join(''),
  );
  for (const macros of [conversionMacros, baseMacros, widgetMacros, childPropertyProxy.macros])
    defineMacros(engine, macros);
  // `runFile` discards output in the same way. Doing it now too keeps `definitionsMadeBy` from seeing that as a change.
  engine.diversion = -1;
  const readTables = (): void =>
    ['convert.m4', 'initialize.m4'].forEach((name) => runFile(engine, resolveInclude(name, undefined)));
  return { unit, readTables };
}

/**
 * The macros that the conversion tables define, from the cache if possible. Undefined if reading the tables does
 * anything else, or reports a fault.
 */
function tableDefinitions(options: LibraryOptions): [name: string, body: string][] | undefined {
  return cached(['m4 tables', options.abi, process.cwd(), ...options.includeDirs], () => {
    const diagnostics = new Diagnostics();
    const { unit, readTables } = createEngine(options, diagnostics);
    const definitions = diagnostics.attempt(() => unit.engine.definitionsMadeBy(readTables));
    return diagnostics.all.length === 0 ? definitions : undefined;
  });
}

function runFile(engine: Engine, source: Source | undefined): void {
  engine.diversion = -1;
  if (source) engine.run(source.text, (offset) => source.locate(offset));
}

function findMacroFile(
  name: string,
  includeDirs: readonly string[],
  from: Location | undefined,
): Source | undefined {
  const mechanism = Object.hasOwn(mechanismFiles, name) ? mechanismFiles[name] : undefined;
  if (mechanism !== undefined) return new Source(name, mechanism);
  const dirs = path.isAbsolute(name)
    ? ['']
    : [...includeDirs, ...(from ? [path.dirname(from.file), '.'] : [])];
  const file = dirs.map((dir) => path.join(dir, name)).find(isFile);
  if (file) return Source.read(file, from);
  const table = basicTable(name);
  return table === undefined ? undefined : new Source(name, table);
}
