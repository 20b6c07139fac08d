import { spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Diagnostics } from '../../../base/diagnostics';
import { variable } from '../../../base/disk/environment';
import { isFile } from '../../../base/files';
import { limits } from '../../../base/limits';
import { Source } from '../../../base/source';
import type { GirNamespace } from '../../../capi/gir/namespace';
import type { GirRepository } from '../../../capi/gir/repository';
import { headerDefining } from '../../../generator/binding/enumerator-names';
import { pkgConfigCflags } from '../../../project/pkg-config';
import { readWords } from './c-words';
import { readPrototypes, type Prototype } from './prototypes';

/** What a C++ program sees once it has included the library's headers. */
export interface CHeaders {
  readonly names: readonly string[];
  /** The pkg-config modules that the headers need. */
  readonly modules: readonly string[];
  /** How many `extern "C"` blocks the headers fail to close. */
  readonly openBlocks: number;
  /** Macros to define before including the headers. */
  readonly switches: readonly string[];
  /** The headers of other libraries that these headers include. */
  readonly foreignIncludes: () => readonly string[];
  /** Whether the headers declare a name. A GIR file may also list names that are private, or behind an `#ifdef`. */
  readonly declares: (cName: string) => boolean;
  /** Like `declares`, but also true for a macro. */
  readonly offers: (cName: string) => boolean;
  readonly isMacro: (name: string) => boolean;
  /** Whether a function is inline, and so needs no exported symbol. */
  readonly isInline: (cName: string) => boolean;
  readonly isDeprecated: (cName: string) => boolean;
  /** Whether a macro is a constant. A macro may also call a function, or name what does not exist. */
  readonly isConstant: (macro: string) => boolean;
  /** What a macro expands to. */
  readonly macroText: (name: string) => string | undefined;
  /** Returns `TAG` if `cName` is a pointer typedef (a "handle") of the form `typedef struct TAG* NAME`. */
  readonly structOfHandle: (cName: string) => string | undefined;
  /** The prototype of a function, or of `Struct.field`. */
  readonly prototype: (name: string) => Prototype | undefined;
  /** Whether a function is declared outside every `extern "C"`, so that C++ would not link to it. */
  readonly lacksCLinkage: (cName: string) => boolean;
}

/**
 * Matches common macros, of this system or others, that would clash with a C++ enumerator once its C prefix is removed,
 * as with `FOO_ERROR` becoming `ERROR`.
 */
const COMMON_MACRO =
  /^(?:NULL|TRUE|FALSE|EOF|NAN|INFINITY|DOMAIN|(?:OVER|UNDER)FLOW|(?:BIG|LITTLE)_ENDIAN|SEEK_(?:SET|CUR|END)|ERROR|DELETE|IN|OUT|assert)$/;
const isCommonMacro = (name: string): boolean =>
  COMMON_MACRO.test(name) || headerDefining(name) !== undefined;
const UNSTABLE_SWITCH = /\b[A-Z]\w*(?:UNSTABLE|SUBJECT_TO_CHANGE|EXPERIMENTAL)\w*/g;
const SYSTEM_HEADERS = ['errno.h', 'math.h', 'stdio.h'];

export interface HeaderRequest {
  readonly names: readonly string[];
  readonly modules: readonly string[];
  /**
   * More pkg-config modules to try if the headers do not preprocess with `modules` alone: those of the libraries that
   * the GIR file includes, which the library's .pc file may forget to require.
   */
  readonly spareModules: readonly string[];
  /** Whether the GIR file lists this C name. */
  readonly listed: (cName: string) => boolean;
}

/** A header's or pkg-config module's name that is safe in an `#include` line and in a Meson file. */
export const PLAIN_NAME = /^[\w.+/-]+$/;

/** The pkg-config modules of the GIR files that `library` includes directly. */
export function includedModules(library: GirNamespace, repository: GirRepository): string[] {
  return library.includes
    .flatMap(({ id }) => repository.namespace(id.replace(/-.*/, ''))?.packages ?? [])
    .filter((name) => PLAIN_NAME.test(name));
}

interface Preprocessed {
  readonly modules: readonly string[];
  readonly switches: readonly string[];
  readonly output: string;
  readonly failure: string | undefined;
}

/**
 * Runs the C preprocessor on the library's headers to learn what they declare. If that fails, reports it, and assumes
 * that they declare everything in the GIR file.
 */
export function readCHeaders(request: HeaderRequest, diagnostics: Diagnostics): CHeaders {
  const { names, listed } = request;
  const { modules, switches, output, failure } = withNeededModules(request);
  if (failure) {
    const hint =
      'Install the library with its headers, or name the right ones with --c-header and --c-module.';
    diagnostics.report('unchecked-headers', undefined, `the new binding may not compile: ${failure}`, hint);
    const never = (): boolean => false;
    const unknown = {
      modules,
      openBlocks: 0,
      isInline: never,
      isDeprecated: never,
      isConstant: () => true,
      prototype: () => undefined,
      macroText: () => undefined,
      structOfHandle: () => undefined,
      lacksCLinkage: never,
      foreignIncludes: () => [],
    };
    return { names, switches: [], declares: () => true, offers: listed, isMacro: isCommonMacro, ...unknown };
  }
  const { words, withCLinkage, deprecated, inline, macros, handles, openBlocks } = readWords(output);
  const prototypes = readPrototypes(output.replace(/^#.*/gm, ''));
  const isConstant = (name: string, outer: readonly string[]): boolean => {
    const text = macros.get(name)?.replace(/"(\\.|[^"])*"|'(\\.|[^'])'/g, '');
    if (text === undefined || outer.includes(name)) return words.has(name) && !prototypes.has(name);
    return (
      text.startsWith('(') ||
      (text.match(/(?<![\w.])[a-z_]\w*/gi) ?? []).every((each) => isConstant(each, [...outer, name]))
    );
  };
  return {
    names,
    modules,
    openBlocks,
    switches,
    foreignIncludes: () => foreignIncludes(output, names),
    declares: (cName) => words.has(cName),
    offers: (cName) => words.has(cName) || macros.has(cName),
    isMacro: (name) => macros.has(name) || isCommonMacro(name),
    isInline: (cName) => inline.has(cName) || macros.has(cName),
    isDeprecated: (cName) => deprecated.has(cName),
    isConstant: (name) => isConstant(name, []),
    macroText: (name) => macros.get(name),
    structOfHandle: (cName) => handles.get(cName),
    prototype: (name) => prototypes.get(name),
    lacksCLinkage: (cName) => words.has(cName) && !withCLinkage.has(cName),
  };
}

function withNeededModules({ names, modules, spareModules }: HeaderRequest): Preprocessed {
  const first = withModules(names, modules);
  if (!first.failure || !pkgConfigCflags(modules)) return first;
  const installed = spareModules.filter((module) => !modules.includes(module) && pkgConfigCflags([module]));
  const second = installed.length > 0 ? withModules(names, [...modules, ...installed]) : first;
  return second.failure ? first : second;
}

function withModules(names: readonly string[], modules: readonly string[]): Preprocessed {
  const flags = pkgConfigCflags(modules);
  if (!flags)
    return { modules, switches: [], output: '', failure: `pkg-config does not know ${modules.join(', ')}` };
  const plain = preprocess(names, flags, []);
  const switches = unstableSwitches(plain.output, names);
  return { modules, switches, ...(switches.length > 0 ? preprocess(names, flags, switches) : plain) };
}

function preprocess(
  names: readonly string[],
  flags: readonly string[],
  switches: readonly string[],
): { output: string; failure: string | undefined } {
  const [compiler = 'cc', ...compilerFlags] = variable('CC')?.match(/\S+/g) ?? [];
  const input = [...SYSTEM_HEADERS, ...names].map((name) => `#include <${name}>\n`).join('');
  const args = [
    ...compilerFlags,
    ...flags,
    ...switches.map((name) => `-D${name}`),
    '-E',
    '-dD',
    '-x',
    'c++',
    '-',
  ];
  const { status, stdout, stderr, error } = spawnSync(compiler, args, {
    input,
    encoding: 'utf8',
    maxBuffer: limits.fileBytes,
  });
  if (error) return { output: '', failure: error.message };
  return {
    output: stdout,
    failure: status === 0 ? undefined : (/error.*/.exec(stderr)?.[0] ?? `${compiler} failed`),
  };
}

function filesIn(preprocessed: string): string[] {
  return [...new Set(preprocessed.match(/(?<=^# \d+ ")[^"<]+/gm))].filter(isFile);
}

const isOneOf = (file: string, names: readonly string[]): boolean =>
  names.some((name) => file.endsWith(`/${name}`));

/**
 * Macros such as `GST_USE_UNSTABLE_API`, which must be defined for the headers to declare all that the GIR file
 * describes.
 */
function unstableSwitches(preprocessed: string, names: readonly string[]): string[] {
  const named = filesIn(preprocessed).filter((file) => isOneOf(file, names));
  const conditions = named.flatMap((file) => Source.read(file).text.match(/^\s*#\s*if.*/gm) ?? []);
  return [...new Set(conditions.join().match(UNSTABLE_SWITCH))];
}

/**
 * Finds the headers of other libraries that this library's headers include. A header counts as this library's if it is
 * in `names` or shares a folder with one that is, unless that is a system folder such as /usr/include.
 */
function foreignIncludes(preprocessed: string, names: readonly string[]): string[] {
  const files = filesIn(preprocessed);
  const foldersOf = (headers: readonly string[]): string[] =>
    files.filter((file) => isOneOf(file, headers)).map((file) => path.dirname(file));
  const folders = foldersOf(names).filter((folder) => !foldersOf(SYSTEM_HEADERS).includes(folder));
  const own = files.filter((file) => isOneOf(file, names) || folders.includes(path.dirname(file)));
  const included = own.flatMap(
    (file) => Source.read(file).text.match(/(?<=^\s*#\s*include\s*<)[\w.+/-]+/gm) ?? [],
  );
  return [...new Set(included)].filter((name) =>
    files.some((file) => isOneOf(file, [name]) && !own.includes(file)),
  );
}
