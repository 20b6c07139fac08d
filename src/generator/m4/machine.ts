// The types that the parts of the macro processor share. They are in one file because they refer to each other.
import type { Diagnostics, Location } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import type { Diversions } from './diversions';

export type Locate = (offset: number) => Location;

/** Where in a file a call was written. */
export interface Site {
  readonly frame: InputFrame;
  readonly offset: number;
  /** The offset of the outermost call in that file whose arguments hold this call, or else `offset`. */
  readonly outerOffset: number;
}

export interface Call {
  readonly name: string;
  /** The call whose expansion holds this one. */
  readonly cause: Call | undefined;
  readonly site: Site | undefined;
  /** Arguments that came from `defn` of a builtin, by index. */
  macroArguments: (NativeMacro | undefined)[] | undefined;
}

/** A file, or the expansion of a call, that is being read. */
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
  /** The first code unit of `open`, or -1 when the pair is switched off. */
  readonly first: number;
}

export interface TextMacro {
  readonly body: string;
  readonly run?: undefined;
  readonly needsArguments?: undefined;
  /** The body, split at its `$` references. Made on first use. */
  parts: string[] | undefined;
}

export interface NativeMacro {
  readonly body?: undefined;
  /** Text is rescanned. Only `defn` gives a macro, which `define` and `pushdef` take as an argument. */
  readonly run: (args: readonly string[], m4: Machine, call: Call) => string | NativeMacro | void;
  /** Without parentheses its name is an ordinary word. */
  readonly needsArguments: boolean;
}

export type Macro = TextMacro | NativeMacro;

export interface EngineOptions {
  readonly diagnostics: Diagnostics;
  /** Finds the file of an `include`. `from` is the place of that call. */
  resolveInclude(name: string, from: Location | undefined): Source | undefined;
  /** Gets one line for each expansion. */
  readonly trace?: ((line: string) => void) | undefined;
}

/** Thrown by `m4exit(0)`, which ends all reading and is no error. */
export class Exit extends Error {}

export interface Macros {
  /** Has a 1 at the hash of every name that was ever defined, so that most words need no lookup. */
  readonly hashes: Uint8Array;
  get(name: string): Macro | undefined;
  define(name: string, macro: Macro): void;
  push(name: string, macro: Macro): void;
  pop(name: string): void;
  remove(name: string): void;
  names(): Iterable<string>;
}

/** Bounds the work that one call in a source file may lead to. */
export interface Budget {
  /** How many argument lists and nested runs are open. */
  nesting: number;
  restart(): void;
  enter(call: Call | undefined, cost?: number): void;
  count(call: Call, characters: number): void;
  /** Refuses a text of this length before it is made. */
  reserve(call: Call | undefined, characters: number): void;
}

/** One engine, as the scanner and the builtins see it. */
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
  /** The names given to `traceon`. */
  traced: ReadonlySet<string> | undefined;
  invoke(macro: Macro, args: readonly string[], call: Call): string | NativeMacro;
  write(text: string): void;
  locate(call: Call | undefined): Location | undefined;
  warn(call: Call, message: string): void;
  noteUnknown(call: Call): void;
  print(call: Call, text: string): void;
  takeMessage(): string;
}
