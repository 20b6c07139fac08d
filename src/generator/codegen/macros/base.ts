import { Failure } from '../../../base/diagnostics';
import { didYouMean } from '../../../base/suggest';
import { returningMacro, type Macro, type MacroSet } from '../macro';
import { diversionOf, sections, type Section } from '../sections';
import type { Unit } from '../unit';

const DISCARD = -1;
/** The section macros expand to this, so that m4 discards the rest of their line. */
const SKIP_LINE = 'dnl ';

function sectionNamed(unit: Unit, name = ''): number {
  const number = unit.engine.definition(`__SEC_${name.trim()}`);
  if (number !== undefined) return Number(number);
  const hint = didYouMean(
    name,
    sections.map((section) => `SECTION_${section}`),
  );
  throw new Failure('unknown-macro', unit.at, `there is no section "${name}"`, hint);
}

/** The name of a C type's `..._get_type` function, derived from the type's name as gmmproc does. */
export function gtypeFunctionOf(cName: string): string {
  const words = cName.replace(/[A-Z]{2,}/g, '_$&').replace(/[A-Z][a-z]/g, '_$&');
  return `${words.slice(1).toLowerCase()}_get_type`;
}

export function startNamespace(unit: Unit, name: string): void {
  const { engine } = unit;
  const outer = engine.isDefined('__NAMESPACE__');
  const [begin, end] = [`namespace ${name}\n{`, `} // namespace ${name}`];
  engine.pushdef('__NAMESPACE_BEGIN__', outer ? `${unit.value('__NAMESPACE_BEGIN__')}\n${begin}` : begin);
  engine.pushdef('__NAMESPACE_END__', outer ? `${end}\n${unit.value('__NAMESPACE_END__')}` : end);
  engine.pushdef('__NAMESPACE__', outer ? `${unit.namespace}::${name}` : name);
}

export function endNamespace({ engine }: Unit): void {
  for (const macro of ['__NAMESPACE__', '__NAMESPACE_BEGIN__', '__NAMESPACE_END__']) engine.popdef(macro);
}

function includingOnce(section: Section): Macro {
  return (unit, args) => {
    const header = args.join(',');
    const seen = `__INCLUDED_${section}_${header}`;
    if (unit.engine.isDefined(seen)) return;
    unit.engine.define(seen, '');
    unit.write(section, `#include <${header}>\n`);
  };
}

/** Makes a macro that writes its argument, usually a preprocessor line, to the current section and to `targets`. */
function copyingTo(...targets: Section[]): Macro {
  return (unit, [code = '']) => {
    const line = `\n${unit.expanded(code)}\n`;
    for (const section of targets) unit.write(section, line);
    unit.engine.write(line);
  };
}

const sectionMacros: MacroSet = {
  ...Object.fromEntries(
    sections.map((section) => [`__SEC_SECTION_${section}`, String(diversionOf(section))]),
  ),
  __SEC_COUNT__: String(sections.length),
  _NEW_SECTION(unit, [name]) {
    const number = String(Number(unit.value('__SEC_COUNT__')) + 1);
    for (const macro of ['__SEC_COUNT__', `__SEC_${name}`]) unit.engine.define(macro, number);
  },
  _PUSH(unit, [name]) {
    unit.push(name ? sectionNamed(unit, name) : DISCARD);
    return SKIP_LINE;
  },
  _POP(unit) {
    unit.pop();
    return SKIP_LINE;
  },
  _SECTION(unit, [name]) {
    unit.engine.diversion = sectionNamed(unit, name);
    return SKIP_LINE;
  },
  _IMPORT(unit, [name]) {
    unit.engine.write(unit.engine.takeDiversion(sectionNamed(unit, name)));
    return SKIP_LINE;
  },
  _CHECK: (unit, args) => unit.write('CHECK', `  ${unit.expanded(args.join(','))}\n`),
  _GTKMMPROC_H_AND_CC: copyingTo('CC'),
  _GTKMMPROC_SIGNAL_H_AND_CC: copyingTo(
    'ANONYMOUS_NAMESPACE',
    'H_DEFAULT_SIGNAL_HANDLERS',
    'PCC_CLASS_INIT_DEFAULT_SIGNAL_HANDLERS',
    'CC_DEFAULT_SIGNAL_HANDLERS',
    'PCC_DEFAULT_SIGNAL_HANDLERS',
    'CC_SIGNALPROXIES',
  ),
};

const textMacros: MacroSet = {
  _QUOTE: "`$*'",
  _UPPER: (_, args) => args.join(',').toUpperCase(),
  _LOWER: (_, args) => args.join(',').toLowerCase(),
  _NUM: (_, args) => String(args.join(',') === '' ? 0 : args.length),
  _COMMA_PREFIX: (_, args) => args.join(',') && `,${args.join(',')}`,
  _COMMA_SUFFIX: (_, args) => args.join(',') && `${args.join(',')},`,
  _GET_TYPE_FUNC: (_, [cName = '']) => `${gtypeFunctionOf(cName)}()`,
  __BT__: returningMacro(() => '`'),
  __FT__: returningMacro(() => "'"),
};

const GUARD_START = '#ifndef __DEPRECATION_GUARD__\n';
const GUARD_END = '#endif // __DEPRECATION_GUARD__\n';

export const baseMacros: MacroSet = {
  ...sectionMacros,
  ...textMacros,
  _NAMESPACE: (unit, [name = '']) => startNamespace(unit, name),
  _END_NAMESPACE: endNamespace,
  _PINCLUDE: includingOnce('PHEADER'),
  _PH_INCLUDE: includingOnce('PHEADER'),
  _CC_INCLUDE: includingOnce('CC_INCLUDES'),
  _CONFIGINCLUDE(unit, [header = '']) {
    unit.engine.define('__FILENAME_CONFIGINCLUDE__', header);
    unit.write('HEADER_FIRST', `#include <${header}>\n`);
  },
  _DEPRECATE_IFDEF_START: GUARD_START,
  _DEPRECATE_IFDEF_END: GUARD_END,
  _DEPRECATE_IFDEF_CLASS_START: (unit) => (unit.has('DEPRECATED') ? GUARD_START : ''),
  _DEPRECATE_IFDEF_CLASS_END: (unit) => (unit.has('DEPRECATED') ? GUARD_END : ''),
};
