import type { Engine } from '../m4/engine';
import { Unit } from './unit';

/** A built-in macro. m4 rescans the text that it returns. */
export type Macro = (unit: Unit, args: readonly string[]) => string | void;

/** Built-in macros by name. A string is the body of an ordinary m4 macro. */
export type MacroSet = Readonly<Record<string, Macro | string>>;

export function defineMacros(engine: Engine, macros: MacroSet): void {
  for (const [name, macro] of Object.entries(macros)) {
    if (typeof macro === 'string') engine.define(name, macro);
    else engine.defineNative(name, (args, running) => macro(Unit.of(running), args));
  }
}

/** Makes a macro that expands to the C++ from `code`, protected from further expansion. */
export function returningMacro(code: (unit: Unit, args: readonly string[]) => string): Macro {
  return (unit, args) => unit.held.code(code(unit, args));
}

/** Makes a macro that writes the C++ lines from `code` straight to the current section, without expanding them. */
export function writingMacro(code: (unit: Unit, args: readonly string[]) => string): Macro {
  return (unit, args) => unit.engine.write(code(unit, args));
}

/** Makes a macro `_NAME` for each name. Calling it turns on a switch, which `Unit.has('NAME')` tests. */
export function switches(...names: string[]): MacroSet {
  return Object.fromEntries(names.map((name) => [`_${name}`, storingMacro(`__BOOL_${name}__`)]));
}

/** Makes a macro that stores its arguments, in order, in the macros named `macros`. */
export function storingMacro(...macros: string[]): Macro {
  return ({ engine }, args) => macros.forEach((macro, index) => engine.define(macro, args[index] ?? ''));
}

export type Fields<Name extends string> = Readonly<Record<Name, string>>;

/**
 * One of gmmproc's inner macros, such as `_SIGNAL_PROXY`, which write the C++ for a `_WRAP_*` macro. gmmdoc calls it
 * through `invoke`. A binding may call it from m4 with the fields as arguments, or may redefine it.
 */
export interface Emitter<Name extends string> {
  readonly macros: MacroSet;
  invoke(unit: Unit, fields: Fields<Name>): void;
}

/**
 * Makes an `Emitter`. `order` lists its fields in the order of the m4 arguments. The fields in `bareComments` are doc
 * comments: `emit` gets them whole, but as m4 arguments they have no delimiters.
 */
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
