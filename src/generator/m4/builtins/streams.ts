import { Failure } from '../../../base/diagnostics';
import { limits } from '../../../base/limits';
import type { Source } from '../../../base/source';
import { delimiters } from '../input';
import { bare, integer, quote, withArguments, type Builtins } from './builtin';
import { Exit, type Call, type Machine, type NativeMacro } from '../machine';

function find(name: string, m4: Machine, call: Call, required: boolean): Source | undefined {
  const at = m4.locate(call);
  const source = m4.options.resolveInclude(name, at);
  if (source || !required) return source;
  const hint = 'Name the folder that holds it with -I.';
  m4.options.diagnostics.report('cannot-read', at, `cannot find the m4 file "${name}"`, hint);
  return undefined;
}

function include(required: boolean): NativeMacro {
  return withArguments(([name = ''], m4, call) => {
    const source = find(name, m4, call, required);
    if (!source) return;
    let depth = 0;
    for (let site = call.site; site; site = site.frame.cause?.site) depth++;
    if (depth > limits.includeDepth) {
      const message = `includes nest more than ${limits.includeDepth} deep at ${name}`;
      throw new Failure('limit-exceeded', undefined, message, 'Does the file include itself?');
    }
    // Reading a file costs far more than a call, so it uses up more of the budget that stops endless loops.
    m4.guard.count(call, source.text.length + 4096);
    m4.input.push(source.text, call, (offset) => source.locate(offset));
  });
}

function refused(name: string, action: string): NativeMacro {
  return withArguments(() => {
    const hint = 'Do that in the build system, and include the result.';
    throw new Failure('m4-refused', undefined, `${name} would ${action}, which gmmdoc does not allow`, hint);
  });
}

/** The m4 builtins that control input and output. */
export const streamBuiltins: Builtins = {
  dnl: bare((_, m4) => void m4.input.readUntil('\n')),

  changequote: bare(([open, close], m4) => {
    m4.quotes = delimiters(open ?? '`', open === '' ? (close ?? "'") : close || "'");
  }),
  changecom: bare(([open = '', close], m4) => {
    m4.comments = delimiters(open, close || '\n');
  }),

  include: include(true),
  sinclude: include(false),

  divert: bare(([text = '0'], m4, call) => {
    const number = integer(text, m4, call);
    if (number !== undefined) m4.diversions.select(number);
  }),
  divnum: bare((_, m4) => String(m4.diversions.current)),
  undivert: bare((args, m4, call) => {
    if (args.length === 0) m4.diversions.undivertAll();
    for (const name of args) {
      if (/^([-+]?\d+)?$/.test(name)) m4.diversions.undivert(Number(name));
      else m4.write(find(name, m4, call, true)?.text ?? '');
    }
  }),

  m4wrap: withArguments((args, m4, call) => {
    m4.guard.count(call, m4.wrapped.length);
    m4.wrapped = [...m4.wrapped, { text: args.join(' '), call }];
  }),
  errprint: withArguments((args, m4, call) => m4.print(call, args.join(' '))),
  m4exit: bare(([status = '0'], m4, call) => {
    if (integer(status, m4, call) === 0) throw new Exit();
    throw new Failure('m4-exit', undefined, m4.takeMessage() || `a macro stopped with m4exit(${status})`);
  }),

  __file__: bare((_, m4, call) => quote(m4.locate(call)?.file ?? '', m4)),
  __line__: bare((_, __, { site }) => String(site?.frame.locate?.(site.offset).line ?? 0)),
  __program__: bare((_, m4) => quote('gmmdoc', m4)),

  // gmmdoc's traces have a fixed format and are printed as diagnostics, so `debugmode` and `debugfile` set nothing.
  debugmode: bare(() => ''),
  debugfile: bare(([file], m4, call) => {
    if (file) m4.warn(call, `traces are printed as diagnostics, and ${file} is not written`);
  }),

  syscmd: refused('syscmd', 'run a shell command'),
  esyscmd: refused('esyscmd', 'run a shell command'),
  mkstemp: refused('mkstemp', 'create a file'),
  maketemp: refused('maketemp', 'create a file'),
  sysval: bare(() => '0'),
};
