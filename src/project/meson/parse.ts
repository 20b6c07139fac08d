import type { Source } from '../../base/source';
import type { Branch, CallExpression, Expression, Pair, Statement } from './syntax';
import { TokenReader } from './token-reader';

/** Binary operators, from the lowest precedence to the highest. The `not` here starts `not in`. */
const OPERATORS = [
  ['or'],
  ['and'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'not'],
  ['+', '-'],
  ['*', '/', '%'],
];

/** Parses a meson.build lazily, so that the statements before a syntax error can still be run. */
export function* parseMeson(source: Source): Generator<Statement> {
  const tokens = new TokenReader(source);
  while (tokens.next.kind !== 'end') if (!tokens.accept('\n')) yield statement(tokens);
}

function statement(tokens: TokenReader): Statement {
  const result = tokens.nested(() => compound(tokens) ?? simple(tokens));
  if (tokens.next.kind !== 'end') tokens.expect('\n');
  return result;
}

function block(tokens: TokenReader, ...ends: readonly string[]): Statement[] {
  const body: Statement[] = [];
  while (!tokens.sees(...ends) && tokens.next.kind !== 'end')
    if (!tokens.accept('\n')) body.push(statement(tokens));
  return body;
}

function compound(tokens: TokenReader): Statement | undefined {
  if (tokens.accept('if')) {
    const branches: Branch[] = [];
    do branches.push({ condition: expression(tokens), body: block(tokens, 'elif', 'else', 'endif') });
    while (tokens.accept('elif'));
    if (tokens.accept('else'))
      branches.push({ condition: { kind: 'literal', value: true }, body: block(tokens, 'endif') });
    tokens.expect('endif');
    return { kind: 'if', branches };
  }
  if (!tokens.accept('foreach')) return undefined;
  const names = [tokens.word(), ...(tokens.accept(',') ? [tokens.word()] : [])];
  tokens.expect(':');
  const loop = { names, items: expression(tokens), body: block(tokens, 'endforeach') };
  tokens.expect('endforeach');
  return { kind: 'foreach', ...loop };
}

function simple(tokens: TokenReader): Statement {
  if (tokens.accept('break')) return { kind: 'break' };
  if (tokens.accept('continue')) return { kind: 'continue' };
  const left = expression(tokens);
  if (left.kind !== 'variable' || !tokens.sees('=', '+=')) return { kind: 'expression', value: left };
  const value = tokens.take().text === '=' ? expression(tokens) : operation('+', left, expression(tokens));
  return { kind: 'assignment', name: left.name, value };
}

function operation(operator: string, ...operands: readonly Expression[]): Expression {
  return { kind: 'operation', operator, operands };
}

function expression(tokens: TokenReader): Expression {
  return tokens.nested(() => {
    const condition = binary(tokens, 0);
    if (!tokens.accept('?')) return condition;
    const chosen = expression(tokens);
    tokens.expect(':');
    return operation('?', condition, chosen, expression(tokens));
  });
}

function binary(tokens: TokenReader, level: number): Expression {
  const operators = OPERATORS[level];
  if (!operators) return unary(tokens);
  let left = binary(tokens, level + 1);
  for (let operator; (operator = tokens.accept(...operators));) {
    if (operator === 'not') tokens.expect('in');
    const right = binary(tokens, level + 1);
    left =
      operator === 'not' ? operation('not', operation('in', left, right)) : operation(operator, left, right);
  }
  return left;
}

function unary(tokens: TokenReader): Expression {
  const operand = (): Expression => tokens.nested(() => unary(tokens));
  if (tokens.accept('not')) return operation('not', operand());
  if (tokens.accept('-')) return operation('-', { kind: 'literal', value: 0 }, operand());
  let value = primary(tokens);
  for (let sign; (sign = tokens.accept('.', '['));) {
    if (sign === '.') {
      value = call(tokens, value, tokens.word());
    } else {
      value = operation('[]', value, expression(tokens));
      tokens.expect(']');
    }
  }
  return value;
}

function primary(tokens: TokenReader): Expression {
  if (tokens.accept('[')) return { kind: 'array', items: list(tokens, ']').items };
  if (tokens.accept('{')) return { kind: 'dictionary', entries: list(tokens, '}').entries };
  if (tokens.accept('(')) {
    const inner = expression(tokens);
    tokens.expect(')');
    return inner;
  }
  if (['sign', 'newline', 'end'].includes(tokens.next.kind)) throw tokens.fault('expected a value');
  const { kind, text } = tokens.take();
  if (kind === 'template') return { kind, text };
  if (kind !== 'word') return { kind: 'literal', value: kind === 'number' ? Number(text) : text };
  if (text === 'true' || text === 'false') return { kind: 'literal', value: text === 'true' };
  return tokens.sees('(') ? call(tokens, undefined, text) : { kind: 'variable', name: text };
}

function call(tokens: TokenReader, target: Expression | undefined, name: string): CallExpression {
  const { offset } = tokens.next;
  tokens.expect('(');
  const { items, entries } = list(tokens, ')');
  const keyword = (key: Expression): Expression =>
    key.kind === 'variable' ? { kind: 'literal', value: key.name } : key;
  return {
    kind: 'call',
    target,
    name,
    items,
    entries: entries.map(([key, value]) => [keyword(key), value]),
    offset,
  };
}

function list(tokens: TokenReader, close: string): { items: Expression[]; entries: Pair[] } {
  const items: Expression[] = [];
  const entries: Pair[] = [];
  while (!tokens.accept(close)) {
    const first = expression(tokens);
    if (tokens.accept(':')) entries.push([first, expression(tokens)]);
    else items.push(first);
    if (!tokens.sees(close)) tokens.expect(',');
  }
  return { items, entries };
}
