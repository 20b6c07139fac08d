import type { MacroSet } from '../macro';
import { cpp, prefix } from '../template';
import type { Unit } from '../unit';

const MEANINGS: Readonly<Record<string, string>> = {
  '==': 'equals',
  '!=': 'differs from',
  '<': 'comes before',
  '>': 'comes after',
  '<=': 'does not come after',
  '>=': 'does not come before',
};

/**
 * A C++ operator, the C function that implements it, and the operator that compares that function's result with zero.
 */
type Comparison = readonly [operator: string, cFunction: string, test: string];

const byEquality = (equal: string): Comparison[] => [
  ['==', equal, '!='],
  ['!=', equal, '=='],
];

const byOrder = (compare: string, ...operators: string[]): Comparison[] =>
  [...operators, '<', '>', '<=', '>='].map((operator) => [operator, compare, operator]);

function writeOperators(
  unit: Unit,
  comparisons: readonly Comparison[],
  [constness, decoration = '']: readonly string[],
): void {
  const { cppName, cName } = unit;
  const head = (operator: string): string =>
    `bool operator${operator}(const ${cppName}& lhs, const ${cppName}& rhs)`;
  const operand = (side: string): string =>
    constness === 'unconst' ? `const_cast<${cName}*>(${side}.gobj())` : `${side}.gobj()`;
  const declarations = comparisons.map(
    ([operator]) => cpp`
    /** Whether @a lhs ${MEANINGS[operator]} @a rhs.
     *
     * @relates ${unit.qualifiedName}
     */
    ${prefix(decoration)}${head(operator)};
  `,
  );
  const definitions = comparisons.map(
    ([operator, cFunction, test]) => cpp`
    ${head(operator)}
    {
      return ${cFunction}(${operand('lhs')}, ${operand('rhs')}) ${test} 0;
    }

  `,
  );
  unit.write('HEADER3', unit.inNamespace(declarations.join('\n')));
  unit.write('CC', definitions.join(''));
}

export const compareMacros: MacroSet = {
  _WRAP_EQUAL: (unit, [equal = '', ...options]) => writeOperators(unit, byEquality(equal), options),
  _WRAP_COMPARE: (unit, [compare = '', ...options]) =>
    writeOperators(unit, byOrder(compare, '==', '!='), options),
  _WRAP_EQUAL_AND_COMPARE: (unit, [equal = '', compare = '', ...options]) =>
    writeOperators(unit, [...byEquality(equal), ...byOrder(compare)], options),
};
