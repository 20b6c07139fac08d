import { Failure, type Location } from '../../base/diagnostics';
import { didYouMean } from '../../base/suggest';
import { builtins } from './builtins';
import { Expander } from './expander';
import { textMacro } from './macros';
import type { Call, EngineOptions, Locate, Machine } from './machine';

export type { EngineOptions };

/** A macro written in TypeScript. `args[0]` is `$1`. The result is pushed back onto the input and rescanned. */
export type Native = (args: readonly string[], engine: Engine) => string | void;

/**
 * Maps a `Machine` to the engine that owns it. A forked engine inherits native macros, and they must be passed the
 * fork, not the engine that defined them.
 */
const engines = new WeakMap<Machine, Engine>();

/** A macro processor that behaves like GNU m4 1.4. A native macro (one in TypeScript) may call any of its methods. */
export class Engine {
  /** Called for an undefined word like `_NAME` that is directly followed by `(`. Forks inherit it. */
  onUnknownCall?: ((name: string) => void) | undefined;
  private readonly m4: Expander;

  /** With `original`, starts as a copy of that engine. Only `fork` passes it. */
  constructor(options: EngineOptions, original?: Engine) {
    this.m4 = new Expander(options, (name) => this.onUnknownCall?.(name));
    engines.set(this.m4, this);
    if (original) {
      this.m4.copyFrom(original.m4);
      this.onUnknownCall = original.onUnknownCall;
    } else {
      for (const [name, macro] of builtins) this.m4.macros.define(name, macro);
      for (const name of ['__gnu__', '__unix__']) this.define(name, '');
    }
  }

  /** A cheap copy of the definitions, quotes and diversions. Neither engine sees the other's changes. */
  fork(): Engine {
    return new Engine(this.m4.options, this);
  }

  /**
   * Runs `work`, and returns the text macros that it defined. Undefined if it changed anything else, such as the quotes
   * or a diversion's text.
   */
  definitionsMadeBy(work: () => void): [name: string, body: string][] | undefined {
    const { m4 } = this;
    const state = (): string => JSON.stringify([m4.quotes, m4.comments, m4.diversions.current]);
    const before = state();
    m4.macros = m4.macros.fork();
    work();
    const hasOtherEffect = m4.exited || m4.traced || m4.wrapped.length > 0 || !m4.diversions.isEmpty;
    return hasOtherEffect || state() !== before ? undefined : m4.macros.newDefinitions();
  }

  define(name: string, body: string): void {
    this.m4.macros.define(name, textMacro(body));
  }

  pushdef(name: string, body: string): void {
    this.m4.macros.push(name, textMacro(body));
  }

  popdef(name: string): void {
    this.m4.macros.pop(name);
  }

  undefine(name: string): void {
    this.m4.macros.remove(name);
  }

  /** Defines a macro in TypeScript. With `needsArguments`, its name is an ordinary word unless `(` follows. */
  defineNative(name: string, run: Native, options: { needsArguments?: boolean } = {}): void {
    this.m4.macros.define(name, {
      run: (args, m4) => {
        const result = run(args, engines.get(m4) ?? this);
        return typeof result === 'string' ? result : '';
      },
      needsArguments: options.needsArguments ?? false,
    });
  }

  isDefined(name: string): boolean {
    return this.m4.macros.get(name) !== undefined;
  }

  isNative(name: string): boolean {
    return this.m4.macros.get(name)?.run !== undefined;
  }

  /** The body of a macro that was defined as text. Undefined for a native or undefined macro. */
  definition(name: string): string | undefined {
    return this.m4.macros.get(name)?.body;
  }

  macroNames(): Iterable<string> {
    return this.m4.macros.names();
  }

  /** Expands `text` into the current diversion. `locate` maps an offset in `text` to a source location. */
  run(text: string, locate?: Locate): void {
    this.m4.read(text, locate);
  }

  /**
   * Expands `text` and returns the result instead of writing it. Text that it sends to other diversions stays there.
   */
  expand(text: string): string {
    return this.m4.diversions.capture(() => this.m4.read(text));
  }

  /** Calls a macro with exactly these arguments, and rescans its result to the current diversion. */
  call(name: string, args: readonly string[]): void {
    const { m4 } = this;
    const macro = m4.macros.get(name);
    if (!macro) {
      const hint = didYouMean(name, this.macroNames());
      throw new Failure('m4-undefined', this.location(), `the macro ${name} is not defined`, hint);
    }
    const call: Call = { name, cause: m4.current, site: m4.current?.site, macroArguments: undefined };
    m4.read('', undefined, () => {
      const outcome = m4.invoke(macro, args, call);
      if (typeof outcome === 'string') m4.input.push(outcome, call);
    });
  }

  /** Appends to the current diversion without expanding. */
  write(text: string): void {
    this.m4.write(text);
  }

  /**
   * The number of the current diversion (output buffer). 0 is the main output, and a negative one discards its text.
   */
  get diversion(): number {
    return this.m4.diversions.current;
  }

  set diversion(number: number) {
    this.m4.diversions.select(number);
  }

  /** Gives a diversion's text and empties it. */
  takeDiversion(number: number): string {
    return this.m4.diversions.take(number);
  }

  /** Ends the input: expands the `m4wrap` text, then moves every diversion to the main output. */
  finish(): void {
    const { m4 } = this;
    m4.read('', undefined, () => {
      while (m4.wrapped.length > 0) {
        const { wrapped } = m4;
        m4.wrapped = [];
        m4.current = wrapped[0]?.call;
        m4.read('', undefined, () => wrapped.forEach(({ text, call }) => m4.input.push(text, call)));
      }
      m4.diversions.select(0);
      m4.diversions.undivertAll();
    });
  }

  /** For use in a native macro: the location of the outermost call being expanded in the innermost file. */
  location(): Location | undefined {
    return this.m4.locate(this.m4.current);
  }
}
