import type { EnumeratorSymbol } from '../api/model';
import type { SymbolIndex } from '../api/symbol-index';
import { qualifiedTypeText, typeText } from '../api/type';

type Value = bigint | undefined;

const TOKEN = /'[^'\\]'|\d[\w']*|[\w:]+|<<|>>|[<>=!]=|&&|\|\||\S/g;
const CAST = /static_cast<[^<>]*>/g;
/** The binary operators, from the lowest precedence to the highest. */
const OPERATORS: readonly Readonly<Record<string, (a: bigint, b: bigint) => Value>>[] = [
  { '||': (a, b) => BigInt(a !== 0n || b !== 0n) },
  { '&&': (a, b) => BigInt(a !== 0n && b !== 0n) },
  { '|': (a, b) => a | b },
  { '^': (a, b) => a ^ b },
  { '&': (a, b) => a & b },
  { '==': (a, b) => BigInt(a === b), '!=': (a, b) => BigInt(a !== b) },
  {
    '<': (a, b) => BigInt(a < b),
    '>': (a, b) => BigInt(a > b),
    '<=': (a, b) => BigInt(a <= b),
    '>=': (a, b) => BigInt(a >= b),
  },
  {
    '<<': (a, b) => (b >= 0n && b < 64n ? a << b : undefined),
    '>>': (a, b) => (b >= 0n ? a >> b : undefined),
  },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  {
    '*': (a, b) => a * b,
    '/': (a, b) => (b === 0n ? undefined : a / b),
    '%': (a, b) => (b === 0n ? undefined : a % b),
  },
];
const LONGEST_EXPRESSION = 1000;

/**
 * Computes each enumerator's value. One that depends on a macro or a call gets none, and neither do the enumerators
 * without an initializer that follow it.
 */
export function evaluateEnumerators(index: SymbolIndex): void {
  for (const symbol of index.api.symbols) {
    if (symbol.kind !== 'enum') continue;
    const enumerators = index
      .membersOf(symbol)
      .filter((each): each is EnumeratorSymbol => each.kind === 'enumerator');
    const valueOf = (name: string): Value => {
      const named = enumerators.find((each) => each.name === name) ?? index.named(name)[0];
      return named?.kind === 'enumerator' && named.value !== undefined ? BigInt(named.value) : undefined;
    };
    const isUnsigned = /\b(unsigned|g?uint|size_t)/.test(typeText(symbol.underlyingType ?? []));
    let next: Value = 0n;
    for (const enumerator of enumerators) {
      const text = enumerator.initializer && qualifiedTypeText(enumerator.initializer).replace(CAST, '');
      let value: Value = text === undefined ? next : evaluate(text, valueOf);
      // Leave the value unknown if it depends on the type's width: a negative value of an unsigned type, or `1 << 31`.
      if (
        value !== undefined &&
        (value < 0n ? isUnsigned || /\du/i.test(text ?? '') : /\b1 ?<< ?31\b/.test(text ?? ''))
      )
        value = undefined;
      if (value !== undefined) enumerator.value = String(value);
      next = value === undefined ? undefined : value + 1n;
    }
  }
}

/** The value of an integer constant expression. */
export function evaluate(text: string, valueOf: (name: string) => Value): Value {
  const tokens = (text.length > LONGEST_EXPRESSION ? null : text.match(TOKEN)) ?? [];
  let at = 0;
  const operand = (): Value => {
    const token = tokens[at++] ?? '';
    if (token === '(') {
      const inner = binary(0);
      return tokens[at++] === ')' ? inner : undefined;
    }
    if (token === '!') {
      const value = operand();
      return value === undefined ? value : BigInt(value === 0n);
    }
    if (token === '-' || token === '~' || token === '+') {
      const value = operand();
      return value === undefined || token === '+' ? value : token === '-' ? -value : ~value;
    }
    if (token.startsWith("'")) return token.length === 3 ? BigInt(token.charCodeAt(1)) : undefined;
    const digits = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ulz]*$/i.exec(token.replaceAll("'", ''))?.[1];
    return digits === undefined ? valueOf(token) : BigInt(digits.replace(/^0(?=\d)/, '0o'));
  };
  const binary = (level: number): Value => {
    const operators = OPERATORS[level];
    if (!operators) return operand();
    let left = binary(level + 1);
    while (Object.hasOwn(operators, tokens[at] ?? '')) {
      const apply = operators[tokens[at++] ?? ''];
      const right = binary(level + 1);
      left = left === undefined || right === undefined ? undefined : apply?.(left, right);
    }
    return left;
  };
  const value = binary(0);
  return at === tokens.length ? value : undefined;
}
