import { addressedName, isCode, plainName, nodesIn, type Expression, type Statement } from './c/syntax';

const RELEASE = /^free$|^g_strfreev$|^cairo_(?:\w+_)?destroy$|_(?:unref|free)$/;

/** The variable that a call such as `g_object_unref (x)` releases. In C++, the variable's destructor releases it. */
export function releasedName(expression: Expression): string | undefined {
  if (expression.kind !== 'call' || expression.args.length !== 1) return undefined;
  if (expression.callee === 'g_clear_error') return addressedName(expression.args[0]);
  return RELEASE.test(expression.callee) ? plainName(expression.args[0]) : undefined;
}

/** The variable `x`, if the statement is `g_object_unref (x);`, `if (x) g_object_unref (x);` or a similar release. */
export function releasedBy(statement: Statement | undefined): string | undefined {
  if (statement?.kind === 'expression') return releasedName(statement.value);
  if (statement?.kind !== 'if' || statement.otherwise) return undefined;
  const [only, ...others] = statement.body.filter(isCode);
  const hasEffect = nodesIn([statement.condition]).some(({ kind }) =>
    /^(?:call|assignment|postfix)$/.test(kind),
  );
  return others.length === 0 && !hasEffect ? releasedBy(only) : undefined;
}
