import type { Location } from '../../base/diagnostics';
import { nearestName } from '../../base/suggest';
import { declaringMacros } from '../binding/declaring-macros';
import type { ParsedFile } from '../binding/pieces';
import type { Unit } from './unit';

const MACRO_FAMILY = /^_(?:WRAP|CLASS|MEMBER|IGNORE|CUSTOM|GMMPROC|GTKMMPROC|CTOR|CONV)_/;
const TOO_SHORT_TO_TELL = 6;

/**
 * Reports an undefined `name` if it looks like a misspelt gmmproc macro. Other names, such as `_WIN32`, are left alone.
 */
export function checkMacroName(unit: Unit, name: string, at: Location | undefined): void {
  if (unit.engine.isDefined(name) || name.length < TOO_SHORT_TO_TELL) return;
  if (declaringMacros.has(name)) {
    return unit.diagnostics.report(
      'bad-macro-call',
      at,
      `${name} cannot be used inside m4 code`,
      'Move it out of the #m4 lines or the macro.',
    );
  }
  const known = [
    ...declaringMacros.keys(),
    '_DEFS',
    ...[...unit.engine.macroNames()].filter((each) => /^_[A-Z]/.test(each)),
  ];
  const nearest = nearestName(name, known);
  if (MACRO_FAMILY.test(name) || (nearest && differsSlightly(name, nearest))) {
    unit.diagnostics.report(
      'unknown-macro',
      at,
      `there is no macro ${name}`,
      nearest && `Did you mean ${nearest}?`,
    );
  }
}

function differsSlightly(name: string, macro: string): boolean {
  return Math.abs(name.length - macro.length) <= 1 && name.slice(0, 3) === macro.slice(0, 3);
}

/**
 * Checks the words in a file's C++ that look like gmmproc macros, except those in `#define`, `#if` and `#undef` lines.
 */
export function checkMacroUses(unit: Unit, { source, macroUses }: ParsedFile): void {
  let forPreprocessor: string | undefined;
  for (const { name, offset } of macroUses) {
    if (unit.engine.isDefined(name) || /[a-z]/.test(name)) continue;
    forPreprocessor ??= source.text.match(/^[ \t]*#[ \t]*(?:define|if|elif|undef).*/gm)?.join('\n') ?? '';
    if (!forPreprocessor.includes(name)) checkMacroName(unit, name, source.locate(offset));
  }
}
