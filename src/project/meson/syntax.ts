export type Expression =
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'template'; readonly text: string }
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'array'; readonly items: readonly Expression[] }
  | { readonly kind: 'dictionary'; readonly entries: readonly Pair[] }
  /** A unary or binary operation. Indexing has the operator `[]`, and the ternary `?` has three operands. */
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Expression[] }
  | CallExpression;

export type Pair = readonly [key: Expression, value: Expression];

export interface CallExpression {
  readonly kind: 'call';
  /** The object, if this calls a method. */
  readonly target: Expression | undefined;
  readonly name: string;
  readonly items: readonly Expression[];
  readonly entries: readonly Pair[];
  readonly offset: number;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export type Statement =
  | { readonly kind: 'expression'; readonly value: Expression }
  | { readonly kind: 'assignment'; readonly name: string; readonly value: Expression }
  /** An `else` is a last branch whose condition is true. */
  | { readonly kind: 'if'; readonly branches: readonly Branch[] }
  | {
      readonly kind: 'foreach';
      readonly names: readonly string[];
      readonly items: Expression;
      readonly body: readonly Statement[];
    }
  | { readonly kind: 'break' | 'continue' };
