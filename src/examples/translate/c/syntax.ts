/** A C type, such as `const char*`, in the syntax tree of a C example. */
export interface CType {
  /** Such as `GtkWidget` or `unsigned int`. */
  readonly name: string;
  readonly pointers: number;
  readonly isConst: boolean;
}

export type Expression = (
  | { readonly kind: 'number' | 'string' | 'character'; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | Call
  | { readonly kind: 'prefix' | 'postfix'; readonly operator: string; readonly operand: Expression }
  | Binary
  | {
      readonly kind: 'conditional';
      readonly condition: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    }
  | { readonly kind: 'cast'; readonly type: CType; readonly operand: Expression }
  | { readonly kind: 'parentheses'; readonly operand: Expression }
  | { readonly kind: 'field'; readonly operand: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly operand: Expression; readonly index: Expression }
  | { readonly kind: 'list'; readonly items: readonly Expression[] }
) & {
  /** For an argument: the comment that follows it. */
  readonly comment?: string;
};

export interface Call {
  readonly kind: 'call';
  readonly callee: string;
  readonly args: readonly Expression[];
}

export interface Binary {
  readonly kind: 'binary' | 'assignment';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Declaration {
  readonly kind: 'declaration';
  readonly type: CType;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isArray: boolean;
  readonly value?: Expression | undefined;
}

export interface CParameter {
  readonly type: CType;
  readonly name: string;
}

export interface FunctionDefinition {
  readonly kind: 'function';
  readonly result: CType;
  readonly name: string;
  readonly parameters: readonly CParameter[];
  readonly body: readonly Statement[];
}

export interface If {
  readonly kind: 'if';
  readonly condition: Expression;
  readonly body: readonly Statement[];
  readonly otherwise?: readonly Statement[] | undefined;
}

export type Statement =
  | Declaration
  | FunctionDefinition
  | If
  /** `text` excludes the comment markers. A trailing comment is on the same line as the statement before it. */
  | { readonly kind: 'comment'; readonly text: string; readonly isTrailing: boolean }
  | { readonly kind: 'blank' | 'break' | 'continue' }
  | { readonly kind: 'expression'; readonly value: Expression }
  | { readonly kind: 'return'; readonly value?: Expression | undefined }
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | { readonly kind: 'while' | 'switch'; readonly condition: Expression; readonly body: readonly Statement[] }
  /** A label in a `switch`: `case value:`, or `default:` if `value` is absent. */
  | { readonly kind: 'case'; readonly value?: Expression | undefined }
  | {
      readonly kind: 'for';
      readonly start: readonly Statement[];
      readonly condition?: Expression | undefined;
      readonly step?: Expression | undefined;
      readonly body: readonly Statement[];
    }
  /**
   * A C++ `try` block, which the parser never makes. The translator puts it in place of a call and the `if` that checks
   * the call's `GError`. `name` is the error variable.
   */
  | {
      readonly kind: 'try';
      readonly name: string;
      readonly body: readonly Statement[];
      readonly handler: readonly Statement[];
    };

export type Node = Statement | Expression;

/** How tightly each binary operator binds. C and C++ agree. */
export const BINARY_PRECEDENCE: ReadonlyMap<string, number> = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].flatMap((operators, level) =>
    operators.split(' ').map((operator) => [operator, level + 3] as const),
  ),
);

/** Every statement and expression in `nodes`, at any depth. */
export function nodesIn(nodes: readonly Node[], found: Node[] = []): Node[] {
  for (const node of nodes) {
    found.push(node);
    const parts: unknown[] = Object.values(node).flat();
    nodesIn(
      parts.filter((part): part is Node => typeof part === 'object' && part !== null && 'kind' in part),
      found,
    );
  }
  return found;
}

export function countUses(name: string, nodes: readonly Node[]): number {
  return nodesIn(nodes).filter((node) => node.kind === 'name' && node.name === name).length;
}

export function nameNode(name: string): Expression {
  return { kind: 'name', name };
}

export function callNode(callee: string, ...args: Expression[]): Call {
  return { kind: 'call', callee, args };
}

/** Strips parentheses and casts: `(x)`, `(Type*) x` and `GTK_WIDGET (x)` all give `x`. */
export function withoutCasts(expression: Expression): Expression {
  if (expression.kind === 'parentheses' || expression.kind === 'cast')
    return withoutCasts(expression.operand);
  if (expression.kind !== 'call' || !/^[A-Z]+_(?!IS_)[A-Z\d_]+$/.test(expression.callee)) return expression;
  const [only, ...others] = expression.args;
  return only && others.length === 0 ? withoutCasts(only) : expression;
}

/** The name, if the expression is only a name with any casts. */
export function plainName(expression: Expression | undefined): string | undefined {
  const inner = expression && withoutCasts(expression);
  return inner?.kind === 'name' ? inner.name : undefined;
}

/** The name `x`, if the expression is `&x`. */
export function addressedName(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'prefix' && expression.operator === '&'
    ? plainName(expression.operand)
    : undefined;
}

export function isNull(expression: Expression | undefined): boolean {
  return plainName(expression) === 'NULL';
}

export function isMinusOne(expression: Expression): boolean {
  if (expression.kind !== 'prefix' || expression.operator !== '-') return false;
  return expression.operand.kind === 'number' && expression.operand.text === '1';
}

/** The contents of a string literal, with its escapes as written. */
export function stringIn(expression: Expression | undefined): string | undefined {
  return expression?.kind === 'string'
    ? expression.text.slice(1, -1).replace(/(?<!\\)"\s+"/g, '')
    : undefined;
}

export function isCode({ kind }: Statement): boolean {
  return kind !== 'comment' && kind !== 'blank';
}
