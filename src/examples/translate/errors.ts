import {
  addressedName,
  countUses,
  isCode,
  isNull,
  nameNode,
  nodesIn,
  plainName,
  withoutCasts,
} from './c/syntax';
import type { Expression, If, Node, Statement } from './c/syntax';
import { releasedName } from './releases';

/** Turns each call with `&error` and the `if` that checks it into `try` and `catch`. */
export function withTryBlocks(statements: readonly Statement[]): Statement[] {
  const result: Statement[] = [];
  for (let at = 0; at < statements.length; at++) {
    const rest = statements.slice(at);
    const [replacement, count] = checkedInCondition(rest) ??
      checkedAfterwards(rest) ?? [rest.slice(0, 1).map(inBodies), 1];
    result.push(...replacement);
    at += count - 1;
  }
  return result;
}

function inBodies(statement: Statement): Statement {
  if (statement.kind === 'if' && statement.otherwise)
    return {
      ...statement,
      body: withTryBlocks(statement.body),
      otherwise: withTryBlocks(statement.otherwise),
    };
  return 'body' in statement ? { ...statement, body: withTryBlocks(statement.body) } : statement;
}

export function isErrorName(name: string | undefined): boolean {
  return /(?:^|_)err(?:or)?$/.test(name ?? '');
}

/** The variable that a call in `node` may store a `GError` in. */
function errorSetBy(node: Node): string | undefined {
  return nodesIn([node])
    .map((each) =>
      each.kind === 'call' && !releasedName(each) ? addressedName(each.args.at(-1)) : undefined,
    )
    .find(isErrorName);
}

/** Splits a condition such as `!x` or `x != NULL` into `x` and whether it tests for false or null. */
function tested(condition: Expression): { subject: Expression; isNegated: boolean } {
  const inner = condition.kind === 'parentheses' ? condition.operand : condition;
  if (inner.kind === 'prefix' && inner.operator === '!')
    return { subject: withoutCasts(inner.operand), isNegated: true };
  if (inner.kind === 'binary' && /^[=!]=$/.test(inner.operator) && isNull(inner.right))
    return { subject: withoutCasts(inner.left), isNegated: inner.operator === '==' };
  return { subject: inner, isNegated: false };
}

/** New statements, and how many of the original statements they replace. */
type Replacement = [Statement[], number];

function tryBlock(name: string, calls: readonly Statement[], check: If, failsIfTrue: boolean): Statement {
  const [failure = [], success = []] = failsIfTrue
    ? [check.body, check.otherwise]
    : [check.otherwise, check.body];
  return { kind: 'try', name, body: [...calls, ...withTryBlocks(success)], handler: withTryBlocks(failure) };
}

/** Handles a call inside the condition: `if (!load (file, &error)) ...` */
function checkedInCondition([check]: readonly Statement[]): Replacement | undefined {
  if (check?.kind !== 'if') return undefined;
  const { subject, isNegated } = tested(check.condition);
  const call = subject.kind === 'assignment' ? subject.right : subject;
  const name = call.kind === 'call' ? addressedName(call.args.at(-1)) : undefined;
  // A false result does not always mean failure, so require that the branch uses the error.
  const failure = (isNegated ? check.body : check.otherwise) ?? [];
  if (name === undefined || !isErrorName(name) || countUses(name, failure) === 0) return undefined;
  return [[tryBlock(name, [{ kind: 'expression', value: subject }], check, isNegated)], 1];
}

/** Handles a check that follows the call: `x = load (file, &error); if (error) ...` */
function checkedAfterwards(statements: readonly Statement[]): Replacement | undefined {
  const [first, ...rest] = statements;
  const name = first?.kind === 'expression' || first?.kind === 'declaration' ? errorSetBy(first) : undefined;
  if (!first || name === undefined) return undefined;
  // Comments, release calls and a loop that passes the same error may come between the call and its check. Such a loop
  // cannot run after a failure in C either, since GLib forbids passing an error that is already set.
  const isBetween = (each: Statement): boolean =>
    !isCode(each) ||
    (each.kind === 'expression' && releasedName(each.value) !== undefined) ||
    (each.kind === 'while' && errorSetBy(each) === name);
  const at = rest.findIndex((each) => !isBetween(each));
  const check = rest[at];
  if (check?.kind !== 'if') return undefined;
  const { before, call } = splitDeclaration(first);
  const failsIfTrue = failureBranch(check, name, call);
  if (failsIfTrue === undefined) return undefined;
  const block = tryBlock(name, [call, ...rest.slice(0, at)], check, failsIfTrue);
  return [[...before, block], at + 2];
}

/** Splits `T x = f()` into a declaration and an assignment, since `x` may be used after the `try` block. */
function splitDeclaration(statement: Statement): { before: Statement[]; call: Statement } {
  if (statement.kind !== 'declaration' || !statement.value) return { before: [], call: statement };
  const value: Expression = {
    kind: 'assignment',
    operator: '=',
    left: nameNode(statement.name),
    right: statement.value,
  };
  return { before: [{ ...statement, value: undefined }], call: { kind: 'expression', value } };
}

/**
 * Tells which branch of `check` handles the failure of `call`: true for the `if` branch, false for the `else`. Returns
 * `undefined` if `check` tests something else.
 */
function failureBranch(check: If, error: string, call: Statement): boolean | undefined {
  const { subject, isNegated } = tested(check.condition);
  if (plainName(subject) === error) return !isNegated;
  const result =
    call.kind === 'expression' && call.value.kind === 'assignment' ? plainName(call.value.left) : undefined;
  const compared =
    subject.kind === 'binary' && /^(?:[=!]=|<)$/.test(subject.operator) ? subject.left : subject;
  const [inFirst, inSecond] = [check.body, check.otherwise ?? []].map(
    (branch) => countUses(error, branch) > 0,
  );
  return result !== undefined && plainName(compared) === result && inFirst !== inSecond ? inFirst : undefined;
}
