import type { Call, Machine, NativeMacro } from '../machine';

export type Builtins = Readonly<Record<string, NativeMacro>>;

/** A builtin whose name is an ordinary word unless `(` follows. */
export function withArguments(run: NativeMacro['run']): NativeMacro {
  return { run, needsArguments: true };
}

/** A builtin that is also called when no `(` follows its name. */
export function bare(run: NativeMacro['run']): NativeMacro {
  return { run, needsArguments: false };
}

export function quote(text: string, { quotes }: Machine): string {
  return quotes.open + text + quotes.close;
}

/** Parses a decimal argument; an empty one is 0. Warns and returns `undefined` if it is not a number. */
export function integer(text: string, m4: Machine, call: Call): number | undefined {
  if (/^(\s*[-+]?\d+)?$/.test(text)) return Number(text) | 0;
  m4.warn(call, `"${text}" is not a number`);
  return undefined;
}

/** If there are fewer than `needed` arguments, warns and returns true. */
export function tooFew(args: readonly string[], needed: number, m4: Machine, call: Call): boolean {
  if (args.length < needed) m4.warn(call, `needs ${needed} arguments, and has ${args.length}`);
  return args.length < needed;
}
