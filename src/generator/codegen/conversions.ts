import { remembering } from '../../base/remember';
import type { Unit } from './unit';

// The conversion tables are stored as m4 macros with these name prefixes, so that each file's fork of the engine has
// its own tables. The prefixes must match gmmproc's, since bindings refer to them.
const EQUIVALENT = 'EV';
const CONVERSION = 'CF';
const INITIALIZATION = 'IN';
const SAME_TYPES = '__EQ';
const LETTERS: Readonly<Record<string, string>> = {
  '<': 'V',
  '>': 'B',
  '[': 'N',
  ']': 'M',
  '&': 'R',
  '*': 'S',
  ',': 'C',
  ' ': '_',
};
/** A placeholder for the C++ expression, so that m4 cannot alter it while it expands a conversion rule. */
const EXPRESSION = '\x03';

/** Encodes a type so that it can be part of a macro's name. */
export const typeKey = remembering(
  (type: string) =>
    `__${type.toLowerCase().replace(/,\s*|[<>[\]&* ]/g, (mark) => LETTERS[mark.charAt(0)] ?? '')}`,
);

/**
 * The type that `_EQUAL` declared equivalent to `type`, or else `type`. As in gmmproc, types with `-` or `::` have
 * none.
 */
export function equivalentType(unit: Unit, type: string): string {
  return /[-:]/.test(type) ? type : (unit.engine.definition(EQUIVALENT + typeKey(type)) ?? type);
}

export function pairKey(unit: Unit, first: string, second: string): string {
  const [one, other] = [equivalentType(unit, first), equivalentType(unit, second)];
  return one === other ? SAME_TYPES : typeKey(one) + typeKey(other);
}

export function addEquivalence(unit: Unit, type: string, equivalent: string): void {
  unit.engine.define(EQUIVALENT + typeKey(type), equivalent);
}

export function addConversion(unit: Unit, from: string, to: string, rule: string): void {
  if (rule) unit.engine.define(CONVERSION + pairKey(unit, from, to), rule);
}

export function addInitialization(unit: Unit, target: string, from: string, rule: string): void {
  if (rule) unit.engine.define(INITIALIZATION + pairKey(unit, target, from), rule);
}

/** The C++ code that converts `expression` from the type `from` to the type `to`. Reports a missing conversion. */
export function convert(unit: Unit, from: string, to: string, expression: string): string {
  if (to === 'void') return expression;
  const rule = findRule(unit, CONVERSION, from, to, '$3');
  if (rule !== undefined) return apply(unit, rule, [from, to], expression);
  unit.report(
    'no-conversion',
    `no conversion from ${from} to ${to}`,
    `Add a line like this above, with the C++ that turns $3 into the new type: #m4 _CONVERSION(\`${from}',\`${to}',\`$3')`,
  );
  return expression;
}

/** The statement, without its semicolon, that sets the output parameter `name` from a C expression. */
export function initialize(
  unit: Unit,
  target: string,
  from: string,
  name: string,
  expression: string,
): string {
  if (target === 'void') return expression;
  const rule = findRule(unit, INITIALIZATION, target, from, '$3 = $4');
  if (rule !== undefined) return apply(unit, rule, [target.slice(0, -1), from, name], expression);
  unit.report(
    'no-conversion',
    `no initialization of ${target} from ${from}`,
    `Add a line like this above, with the C++ that sets $3 from $4: #m4 _INITIALIZATION(\`${target}',\`${from}',\`$3 = $4')`,
  );
  return expression;
}

function findRule(
  unit: Unit,
  table: string,
  first: string,
  second: string,
  forSameTypes: string,
): string | undefined {
  const key = pairKey(unit, first, second);
  const rule = unit.engine.definition(table + key) ?? (key === SAME_TYPES ? forSameTypes : undefined);
  if (rule !== undefined) return rule;
  const lookUp = (one: string, other: string): string | undefined =>
    unit.engine.definition(table + pairKey(unit, one, other));
  return lookUp(first, withDefsHyphens(second)) ?? lookUp(withDefsHyphens(first), second);
}

/**
 * Spells a type as gmmproc sees it: `const gchar*-const*`. A .defs file writes spaces as hyphens, and gmmproc restores
 * only the first in a parameter's type.
 */
function withDefsHyphens(type: string): string {
  return type.replaceAll(' ', '-').replace('-', ' ');
}

function apply(unit: Unit, rule: string, leading: readonly string[], expression: string): string {
  if (rule === '$3' && leading.length === 2) return expression;
  const args = [...leading, EXPRESSION];
  const filled = rule.replace(/\$(\d)/g, (_, position: string) => args[Number(position) - 1] ?? '');
  return unit.expanded(filled).replaceAll(EXPRESSION, () => expression);
}
