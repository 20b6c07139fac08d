import { limits } from '../../../base/limits';

const TOKEN =
  /0[xX][\da-fA-F]*|0[bB][01]*|0[rR]\d+:\w*|0[0-7]*|\d+|\+\+|--|\*\*|&&|\|\||<<=?|>>=?|[-+*/%&|^<>=!]=|\S/g;

/** Operators by precedence, loosest first. A lone `=` is an old spelling of `==`. */
const LEVELS = ['||', '&&', '|', '^', '&', '== != =', '< <= > >=', '<< >>', '+ -', '* / %', '**'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, rank) => level.split(' ').map((name) => [name, rank])));

const OPERATIONS: Readonly<Record<string, (a: number, b: number) => number | boolean>> = {
  '||': (a, b) => a !== 0 || b !== 0,
  '&&': (a, b) => a !== 0 && b !== 0,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': Math.imul,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': power,
};

class BadExpression extends Error {}

/** Computes a C-like expression in 32-bit integers. Returns an error message if it is invalid. */
export function evaluate(expression: string): number | string {
  const tokens = expression.match(TOKEN) ?? [];
  let next = 0;

  function operand(live: boolean, depth: number): number {
    if (depth > limits.nestingDepth) throw new BadExpression('too much nesting');
    const token = tokens[next++] ?? '';
    if (token === '-') return -operand(live, depth + 1) | 0;
    if (token === '+') return operand(live, depth + 1);
    if (token === '~') return ~operand(live, depth + 1);
    if (token === '!') return Number(operand(live, depth + 1) === 0);
    if (token !== '(') return literal(token);
    const value = binary(0, live, depth + 1);
    if (tokens[next++] !== ')') throw new BadExpression('a missing )');
    return value;
  }

  /**
   * Evaluates binary operators of precedence `loosest` or tighter. `live` is false in the short-circuited side of `&&`
   * or `||`, where a division by zero is no error.
   */
  function binary(loosest: number, live: boolean, depth: number): number {
    let left = operand(live, depth);
    for (;;) {
      const name = tokens[next] ?? '';
      const rank = PRECEDENCE.get(name) ?? -1;
      if (rank < loosest) return left;
      next++;
      const decided = name === '&&' ? left === 0 : name === '||' && left !== 0;
      const right = binary(name === '**' ? rank : rank + 1, live && !decided, depth + 1);
      if (live && name === '**' && right < 0) throw new BadExpression('a negative exponent');
      if (live && right === 0 && (name === '/' || name === '%' || (name === '**' && left === 0)))
        throw new BadExpression('a division by zero');
      left = Number(OPERATIONS[name]?.(left, right)) | 0;
    }
  }

  try {
    const value = binary(0, true, 0);
    return next < tokens.length ? `an unexpected ${tokens[next]}` : value;
  } catch (error) {
    if (error instanceof BadExpression) return error.message;
    throw error;
  }
}

function literal(token: string): number {
  const [, prefix, digits = ''] = /^(0x|0b|0r\d+:|0|(?=\d))(\w*)$/.exec(token.toLowerCase()) ?? [];
  if (prefix === undefined) throw new BadExpression(token ? `an unexpected ${token}` : 'a missing operand');
  const radix = { '0x': 16, '0b': 2, '0': 8, '': 10 }[prefix] ?? parseInt(prefix.slice(2), 10);
  if (radix === 1 && /^0*1*$/.test(digits)) return digits.replaceAll('0', '').length;
  let value = 0;
  for (const char of digits) {
    const digit = radix < 2 ? NaN : parseInt(char, radix);
    if (Number.isNaN(digit)) throw new BadExpression(`the bad number ${token}`);
    value = (Math.imul(value, radix) + digit) | 0;
  }
  return value;
}

function power(base: number, exponent: number): number {
  let result = 1;
  for (; exponent > 0; exponent >>= 1, base = Math.imul(base, base))
    if (exponent & 1) result = Math.imul(result, base);
  return result;
}
