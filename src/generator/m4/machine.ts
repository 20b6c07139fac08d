// The types that the parts of the macro processor share. They are in one file because they refer to each other.
import type { Diagnostics, Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import type { Diversions } from './diversions';

export type Locate = (offset: number) => Location;

/** The position of a macro call in a source file. */
export interface Site {
  readonly frame: InputFrame;
  readonly offset: number;
  /** The offset of the outermost call in that file whose arguments hold this call, or else `offset`. */
  readonly outerOffset: number;
}

export interface Call {
  readonly name: string;
  /** The call whose expansion contains this call. */
  readonly cause: Call | undefined;
  readonly site: Site | undefined;
  /** The arguments that are builtins instead of text, by index, as in `define(new, defn(builtin))`. */
  macroArguments: (NativeMacro | undefined)[] | undefined;
}

/** One level of the input stack: a file, or the expansion of a macro call. */
export interface InputFrame {
  readonly text: string;
  position: number;
  readonly below: InputFrame | undefined;
  readonly cause: Call | undefined;
  readonly locate: Locate | undefined;
}

export interface Delimiters {
  readonly open: string;
  readonly close: string;
  /** The first code unit of `open`, or -1 if this kind of delimiter is disabled. */
  readonly first: number;
}

export interface TextMacro {
  readonly body: string;
  readonly run?: undefined;
  readonly needsArguments?: undefined;
  /** A cache of the body, split at its `$1`, `$@` and other references. */
  parts: string[] | undefined;
}

export interface NativeMacro {
  readonly body?: undefined;
  /** Returns text, which is rescanned. Only `defn` returns a macro, for use as an argument of `define` or `pushdef`. */
  readonly run: (args: readonly string[], m4: Machine, call: Call) => string | NativeMacro | void;
  /** If true, the macro's name is an ordinary word unless `(` follows. */
  readonly needsArguments: boolean;
}

export type Macro = TextMacro | NativeMacro;

export interface EngineOptions {
  readonly diagnostics: Diagnostics;
  /** Finds the file that an `include` names. `from` is the location of that call. */
  resolveInclude(name: string, from: Location | undefined): Source | undefined;
  /** Called with one line for each macro expansion. */
  readonly trace?: ((line: string) => void) | undefined;
}

/** Thrown by `m4exit(0)` to stop reading input. It is not an error. */
export class Exit extends Error {}

export interface Macros {
  /** A quick filter: 1 at the hash of every name that was ever defined. Most other words then need no lookup. */
  readonly hashes: Uint8Array;
  get(name: string): Macro | undefined;
  define(name: string, macro: Macro): void;
  push(name: string, macro: Macro): void;
  pop(name: string): void;
  remove(name: string): void;
  names(): Iterable<string>;
}

/** Limits the work that one macro call in a source file may cause, so that endless recursion is reported. */
export interface Budget {
  /** The current depth of nested argument lists and nested expansions. */
  nesting: number;
  restart(): void;
  enter(call: Call | undefined, cost?: number): void;
  count(call: Call, characters: number): void;
  /** Throws if a text of this length would exceed the limit. Call it before building the text. */
  reserve(call: Call | undefined, characters: number): void;
}

/** The view of an m4 engine that the scanner and the builtins have. */
export interface Machine {
  readonly options: EngineOptions;
  readonly macros: Macros;
  readonly diversions: Diversions;
  readonly guard: Budget;
  readonly input: {
    push(text: string, cause: Call, locate?: Locate): void;
    readUntil(close: string): string;
  };
  quotes: Delimiters;
  comments: Delimiters;
  wrapped: readonly { readonly text: string; readonly call: Call }[];
  /** The macro names that were passed to `traceon`. */
  traced: ReadonlySet<string> | undefined;
  invoke(macro: Macro, args: readonly string[], call: Call): string | NativeMacro;
  write(text: string): void;
  locate(call: Call | undefined): Location | undefined;
  warn(call: Call, message: string): void;
  noteUnknown(call: Call): void;
  print(call: Call, text: string): void;
  takeMessage(): string;
}
