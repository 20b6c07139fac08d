import { Failure, type Location } from '../../base/diagnostics';
import { limits } from '../../base/limits';
import { Diversions } from './diversions';
import { Guard } from './guard';
import { delimiters, Input } from './input';
import { MacroTable } from './macros';
import { scan } from './scanner';
import { substitute } from './substitute';
import {
  Exit,
  type Call,
  type EngineOptions,
  type Locate,
  type Machine,
  type Macro,
  type NativeMacro,
} from './machine';

/** A nested `read` counts as this many levels of nesting, since it uses several times the stack of an argument list. */
const RUN_NESTING_COST = 4;
/** Each argument counts as this many characters against the expansion limit, since it takes about as long to read. */
const ARGUMENT_COST = 16;
const TRACED_LENGTH = 200;

/** The state of one m4 engine, and the code that invokes its macros. */
export class Expander implements Machine {
  macros = new MacroTable();
  diversions = new Diversions();
  quotes = delimiters('`', "'");
  comments = delimiters('#', '\n');
  wrapped: readonly { readonly text: string; readonly call: Call }[] = [];
  traced: ReadonlySet<string> | undefined;
  input = new Input('', undefined);
  /** The call of the native macro that is running. */
  current: Call | undefined;
  readonly guard: Guard = new Guard(this);
  /** `errprint` text, held back in case an `m4exit` follows and makes it an error. */
  private message: { text: string; readonly call: Call } | undefined;
  /** Set once `m4exit(0)` has been called. All later input is ignored. */
  exited = false;

  constructor(
    readonly options: EngineOptions,
    private readonly onUnknownCall: (name: string) => void,
  ) {}

  copyFrom({ macros, diversions, quotes, comments, wrapped, traced }: Expander): void {
    this.macros = macros.fork();
    this.diversions = diversions.fork();
    this.quotes = quotes;
    this.comments = comments;
    this.wrapped = wrapped;
    this.traced = traced;
  }

  /** Expands `text` on a new input stack. `prepare` runs first, and may push more input onto that stack. */
  read(text: string, locate?: Locate, prepare?: () => void): void {
    if (this.exited) return;
    const { input, current, guard } = this;
    const { nesting } = guard;
    if (nesting === 0) guard.restart();
    try {
      guard.enter(current, RUN_NESTING_COST);
      this.input = new Input(text, current, locate);
      prepare?.();
      scan(this, this.input);
    } catch (error) {
      if (!(error instanceof Exit) || nesting > 0) throw error;
      this.exited = true;
    } finally {
      this.input = input;
      this.current = current;
      guard.nesting = nesting;
      if (nesting === 0) this.flushMessage();
    }
  }

  invoke(macro: Macro, args: readonly string[], call: Call): string | NativeMacro {
    const outcome = macro.run
      ? this.runNative(macro, args, call)
      : substitute(macro, call.name, args, this.quotes, this.guard.room);
    const text = typeof outcome === 'string' ? outcome : '';
    this.guard.count(call, text.length + args.length * ARGUMENT_COST);
    if (this.options.trace || this.traced) this.trace(call, args, text);
    return outcome;
  }

  write(text: string): void {
    if (this.diversions.currentLength + text.length > limits.fileBytes)
      throw new Failure('limit-exceeded', this.locate(this.current), 'the output of m4 is too large');
    this.diversions.write(text);
  }

  locate(call: Call | undefined): Location | undefined {
    return call?.site?.frame.locate?.(call.site.outerOffset);
  }

  warn(call: Call, message: string): void {
    this.options.diagnostics.report('m4-argument', this.locate(call), `${call.name}: ${message}`);
  }

  noteUnknown(call: Call): void {
    const outer = this.current;
    this.current = call;
    this.onUnknownCall(call.name);
    this.current = outer;
  }

  print(call: Call, text: string): void {
    if (this.message?.text.endsWith('\n') && this.message.call.site !== call.site) this.flushMessage();
    this.guard.count(call, text.length);
    (this.message ??= { text: '', call }).text += text;
  }

  takeMessage(): string {
    const text = this.message?.text.trim() ?? '';
    this.message = undefined;
    return text;
  }

  private flushMessage(): void {
    const at = this.locate(this.message?.call);
    const text = this.takeMessage();
    if (text) this.options.diagnostics.report('m4-message', at, text);
  }

  private runNative(macro: NativeMacro, args: readonly string[], call: Call): string | NativeMacro {
    const outer = this.current;
    this.current = call;
    try {
      return macro.run(args, this, call) ?? '';
    } catch (error) {
      if (!(error instanceof Failure) || error.at) throw error;
      throw new Failure(error.code, this.locate(call), error.message, error.hint);
    } finally {
      this.current = outer;
    }
  }

  private trace(call: Call, args: readonly string[], result: string): void {
    const show = (text: string): string =>
      JSON.stringify(text.length > TRACED_LENGTH ? `${text.slice(0, TRACED_LENGTH)}...` : text);
    const line = `${call.name}${args.length > 0 ? `(${args.map(show).join(', ')})` : ''} -> ${show(result)}`;
    if (this.traced?.has(call.name)) this.print(call, `${line}\n`);
    if (!this.options.trace) return;
    const at = this.locate(call);
    this.options.trace(at ? `${at.file}:${at.line}: ${line}` : line);
  }
}
