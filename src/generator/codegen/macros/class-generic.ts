import type { MacroSet } from '../macro';
import { classMacro, finishClass, typeAliases } from './class-parts';

/** `_CLASS_GENERIC`: a class whose constructors, copying and `gobj()` are all written by hand. */
export const genericMacros: MacroSet = {
  _CLASS_GENERIC: classMacro([]),
  _END_CLASS_GENERIC(unit) {
    unit.write('SRC_GENERATED', unit.inNamespace(unit.take('CC')));
    finishClass(unit, `public:\n${typeAliases(unit)}`);
  },
};
