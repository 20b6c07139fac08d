import { withArguments } from './builtin';
import { definitionBuiltins } from './definitions';
import { streamBuiltins } from './streams';
import { textBuiltins } from './text';
import type { Machine, Macro, NativeMacro } from '../machine';

/** A builtin that calls the macro which its first argument names. */
function indirect(find: (name: string, m4: Machine) => Macro | undefined): NativeMacro {
  return withArguments(([name = '', ...args], m4, call) => {
    const macro = find(name, m4);
    if (!macro) return m4.warn(call, `${name} is not defined`);
    if (macro.needsArguments && args.length === 0) return m4.warn(call, `${name} needs arguments`);
    m4.guard.enter(call);
    const macroArguments = call.macroArguments?.slice(1);
    const outcome = m4.invoke(macro, args, { name, cause: call, site: call.site, macroArguments });
    m4.guard.nesting--;
    return outcome;
  });
}

/** Every builtin of GNU m4 1.4. */
export const builtins: ReadonlyMap<string, NativeMacro> = new Map(
  Object.entries({
    ...definitionBuiltins,
    ...streamBuiltins,
    ...textBuiltins,
    indir: indirect((name, m4) => m4.macros.get(name)),
    builtin: indirect((name) => builtins.get(name)),
  }),
);
