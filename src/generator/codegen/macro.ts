import type { Engine } from '../m4/engine';
import { Unit } from './unit';

/** A built-in macro. What it returns is read again by m4. */
export type Macro = (unit: Unit, args: readonly string[]) => string | void;

/** Built-in macros by name. A string is the body of an ordinary m4 macro. */
export type MacroSet = Readonly<Record<string, Macro | string>>;

export function defineMacros(engine: Engine, macros: MacroSet): void {
  for (const [name, macro] of Object.entries(macros)) {
    if (typeof macro === 'string') engine.define(name, macro);
    else engine.defineNative(name, (args, running) => macro(Unit.of(running), args));
  }
}

/** A macro that gives finished C++, which m4 leaves alone. */
export function giving(code: (unit: Unit, args: readonly string[]) => string): Macro {
  return (unit, args) => unit.held.code(code(unit, args));
}

/** A macro that writes whole lines of finished C++ where it stands. */
export function writing(code: (unit: Unit, args: readonly string[]) => string): Macro {
  return (unit, args) => unit.engine.write(code(unit, args));
}

/** `_NAME` for each name: a switch, which `Unit.has` reads. */
export function switches(...names: string[]): MacroSet {
  return Object.fromEntries(names.map((name) => [`_${name}`, setting(`__BOOL_${name}__`)]));
}

/** A macro that defines the given macros as its arguments. */
export function setting(...macros: string[]): Macro {
  return ({ engine }, args) => macros.forEach((macro, index) => engine.define(macro, args[index] ?? ''));
}

export type Fields<Name extends string> = Readonly<Record<Name, string>>;

/**
 * One of gmmproc's inner macros, such as `_SIGNAL_PROXY`. The `_WRAP_*` macros call it through `invoke`, a binding may
 * call it with arguments in the order of `fields`, and a binding may replace it.
 */
export interface Emitter<Name extends string> {
  readonly macros: MacroSet;
  invoke(unit: Unit, fields: Fields<Name>): void;
}

/** `emit` gets whole comments, but m4 passes the fields in `bareComments` without `/**` and its end. */
export function emitter<const Name extends string>(
  name: string,
  order: readonly Name[],
  emit: (unit: Unit, fields: Fields<Name>) => void,
  bareComments: readonly NoInfer<Name>[] = [],
): Emitter<Name> {
  const fromArguments: Macro = (unit, args) => {
    const entries = order.map((field, index) => {
      const value = unit.expanded(args[index] ?? '').trim();
      return [field, value && bareComments.includes(field) ? `/** ${value}\n */` : value];
    });
    emit(unit, Object.fromEntries(entries) as Fields<Name>);
  };
  const toArguments = ({ held }: Unit, fields: Fields<Name>): string[] =>
    order.map((field) => (bareComments.includes(field) ? held.inside(fields[field]) : fields[field]));
  return {
    macros: { [name]: fromArguments },
    invoke(unit, fields) {
      if (!unit.engine.isNative(name)) return unit.engine.call(name, toArguments(unit, fields));
      unit.trace?.(
        `${unit.at?.file}:${unit.at?.line}: ${name}(\`${toArguments(unit, fields).join("', `")}')`,
      );
      emit(unit, fields);
    },
  };
}
