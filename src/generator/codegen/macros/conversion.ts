import {
  addConversion,
  addEquivalence,
  addInitialization,
  convert,
  equivalentType,
  initialize,
  pairKey,
  typeKey,
} from '../conversions';
import { returningMacro, type Macro, type MacroSet } from '../macro';
import type { Unit } from '../unit';

/** Makes a macro that adds an entry to a conversion table. The macro's arguments are two types and a rule. */
function addingMacro(add: typeof addConversion): Macro {
  return (unit, [first = '', second = '', rule = '']) =>
    add(unit, unit.expanded(first), unit.expanded(second), rule);
}

/**
 * Adds conversions in both directions between a C enum and the C++ one, with and without each of its scopes. `names`
 * are the scopes, outermost first, and then the enum's name.
 */
function addEnum(unit: Unit, names: readonly string[], cName: string | undefined): void {
  const path = names.map((name) => unit.expanded(name));
  const cType = unit.expanded(cName ?? '') || path.join('');
  const cast = (type: string): string =>
    unit.abi === '2.4' ? `((${type})($3))` : `static_cast<${type}>($3)`;
  for (const cppType of path.map((_, start) => path.slice(start).join('::'))) {
    addConversion(unit, cType, cppType, cast(cppType));
    addConversion(unit, cppType, cType, cast(cType));
  }
}

// Shorthands for use in conversion rules. The empty quotes in
// $`'3 keep m4 from substituting the shorthand's own argument, so that `$3` ends up in the rule.
const ruleShorthands: MacroSet = {
  __ARG3__: "$`'3",
  __FR2P: "($`'3).gobj()",
  __CFR2P: "const_cast<$`'2>($`'3.gobj())",
  __FCR2P: "const_cast<$`'2>(($`'3).gobj())",
  __FL2H_SHALLOW: "$`'2($`'3, Glib::OWNERSHIP_SHALLOW)",
  __CONVERT_REFPTR_TO_P: "Glib::unwrap($`'3)",
  __CONVERT_CONST_REFPTR_TO_P: "const_cast<$`'2>(Glib::unwrap($`'3))",
  __CONVERT_CONST_REFPTR_TO_P_SUN: "const_cast<$`'2>(Glib::unwrap<$1>($`'3))",
};

export const conversionMacros: MacroSet = {
  ...ruleShorthands,
  __HASH: (_, args) => typeKey(args.join(',')),
  __HASH2: (unit, [first = '', second = '']) => pairKey(unit, first, second),
  __EQUIV: (unit, [type = '']) => equivalentType(unit, type),
  _EQUAL: (unit, [type = '', equivalent = '']) => addEquivalence(unit, type, equivalent),
  _CONVERSION: addingMacro(addConversion),
  _INITIALIZATION: addingMacro(addInitialization),
  _CONV_ENUM: (unit, args) => addEnum(unit, args.slice(0, 2), args[2]),
  _CONV_INCLASS_ENUM: (unit, args) => addEnum(unit, args.slice(0, 3), args[3]),
  _CONVERT: returningMacro((unit, args) => {
    const [from = '', to = '', expression = ''] = args.map((argument) => unit.expanded(argument));
    return convert(unit, from, to, expression);
  }),
  _INITIALIZE: returningMacro((unit, args) => {
    const [target = '', from = '', name = '', expression = ''] = args.map((argument) =>
      unit.expanded(argument),
    );
    return initialize(unit, target, from, name, expression);
  }),
};
