import { textMacro } from '../macros';
import { quoteAll } from '../substitute';
import { bare, quote, tooFew, withArguments, type Builtins } from './builtin';

export const definitionBuiltins: Builtins = {
  define: withArguments((args, m4, { macroArguments }) => {
    if (!macroArguments?.[0])
      m4.macros.define(args[0] ?? '', macroArguments?.[1] ?? textMacro(args[1] ?? ''));
  }),
  pushdef: withArguments((args, m4, { macroArguments }) => {
    if (!macroArguments?.[0]) m4.macros.push(args[0] ?? '', macroArguments?.[1] ?? textMacro(args[1] ?? ''));
  }),
  popdef: withArguments((names, m4) => names.forEach((name) => m4.macros.pop(name))),
  undefine: withArguments((names, m4) => names.forEach((name) => m4.macros.remove(name))),

  defn: withArguments((names, m4, call) => {
    let text = '';
    for (const name of names) {
      const macro = m4.macros.get(name);
      if (!macro) continue;
      if (!macro.run) text += quote(macro.body, m4);
      else if (names.length === 1) return macro;
      else m4.warn(call, `the builtin ${name} cannot be joined to other text`);
      m4.guard.reserve(call, text.length);
    }
    return text;
  }),

  ifdef: withArguments((args, m4, call) =>
    tooFew(args, 2, m4, call) ? '' : args[m4.macros.get(args[0] ?? '') ? 1 : 2],
  ),

  ifelse: withArguments((args, m4, call) => {
    // With one argument, `ifelse` expands to nothing. Macro files use that for comments.
    if (args.length === 1 || tooFew(args, 3, m4, call)) return '';
    for (let at = 0; ; at += 3) {
      if (args[at] === args[at + 1]) return args[at + 2];
      if (args.length - at < 6) return args[at + 3];
    }
  }),

  shift: withArguments((args, m4) => quoteAll(args.slice(1), m4.quotes)),

  dumpdef: bare((names, m4, call) => {
    for (const name of [...(names.length > 0 ? names : m4.macros.names())].sort()) {
      const macro = m4.macros.get(name);
      if (macro) m4.print(call, `${name}:\t${macro.body ?? `<${name}>`}\n`);
      else m4.warn(call, `${name} is not defined`);
    }
  }),

  traceon: bare((names, m4) => {
    m4.traced = new Set([...(m4.traced ?? []), ...(names.length > 0 ? names : m4.macros.names())]);
  }),
  traceoff: bare((names, m4) => {
    const kept = names.length > 0 ? [...(m4.traced ?? [])].filter((name) => !names.includes(name)) : [];
    m4.traced = kept.length > 0 ? new Set(kept) : undefined;
  }),
};
