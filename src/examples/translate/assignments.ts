import { cppSafeName } from '../../base/cpp-keywords';
import { addressedName, countUses, isNull, nameNode, nodesIn, plainName } from './c/syntax';
import type { Declaration, Expression, Node, Statement } from './c/syntax';
import type { Context } from './context';
import { castTo, convert } from './conversions';
import { spell, USTRING, type CppType } from './cpp/types';
import { dialogConstruction } from './idioms/gtk';
import { objectConstruction } from './idioms/properties';
import { line, type Line } from './layout';
import { declarePending } from './names';
import { refuse, Refusal } from './refusal';
import type { Value } from './value';
import type { Variable } from './variables';

/** Translates a variable's declaration. `rest` holds the statements after it in the same block. */
export function declarationLines(
  context: Context,
  declaration: Declaration,
  rest: readonly Statement[],
): Line[] {
  const { variables } = context;
  const { name, type: cType, value, isStatic, isArray } = declaration;
  const text = cppSafeName(name);
  // Some C docs declare a parameter again as a local variable by mistake. Drop that declaration.
  if (!value && variables.isInInnermostScope(name)) return [];
  if (variables.isInInnermostScope(name)) refuse(`a second ${name}`);
  if (isArray) return [arrayLine(context, declaration)];
  const place: Line = { text: undefined, depth: 0 };
  const origin = variables.isOutermost ? 'global' : 'local';
  const variable: Variable = { text, origin, pending: { cType, line: place, scope: rest } };
  const isEmpty =
    !value ||
    isNull(value) ||
    (value.kind === 'list' && value.items.every((item) => item.kind === 'number' && item.text === '0'));
  if (origin === 'global' || isStatic) {
    if (!isEmpty && value.kind !== 'number' && value.kind !== 'string' && value.kind !== 'name')
      refuse(`the value of the static ${name}`);
    variables.declare(name, variable);
    const { type } = declarePending(context, name, context.typeOf(cType));
    if (!isEmpty) place.text = `${spell(type)} ${text} = ${context.valueAs(value, type).text};`;
    if (isStatic) place.text = `static ${place.text}`;
    return [place];
  }
  if (!isEmpty) return initializationLines(context, name, variable, value);
  variables.declare(name, variable);
  return [place];
}

/** Translates a NULL-terminated array of strings to a `std::vector`. */
function arrayLine(context: Context, { name, type, value }: Declaration): Line {
  if (context.typeOf(type) !== USTRING || value?.kind !== 'list') refuse(`the array ${name}`);
  const items = value.items
    .filter((item) => !isNull(item))
    .map((item) => context.valueAs(item, USTRING).text);
  const vector: CppType = { kind: 'vector', element: USTRING };
  context.variables.declare(name, { text: cppSafeName(name), type: vector, origin: 'local' });
  return line(`const ${spell(vector)} ${cppSafeName(name)} = {${items.join(', ')}};`);
}

/**
 * Translates the statement `name = value`. C declares variables at the top of a block. The translation declares the
 * variable here instead, if only `rest` (this statement and those after it) uses it.
 */
export function assignmentLines(
  context: Context,
  name: string,
  value: Expression | Value,
  rest: readonly Statement[],
): Line[] {
  const { variables } = context;
  const variable = variables.get(name);
  const usesItself = 'kind' in value && countUses(name, [value]) > 0;
  // Inside a function (where `context.result` is set), an undeclared variable is assumed to be global, so do not
  // declare it here.
  const mayDeclare = variable ? variable.pending !== undefined : !context.result;
  if (mayDeclare && !usesItself && !('kind' in value && isNull(value)) && variables.isOnlyUsedIn(name, rest))
    return initializationLines(
      context,
      name,
      variable ?? { text: cppSafeName(name), origin: 'local' },
      value,
    );
  if (!('kind' in value)) {
    const target = context.value(nameNode(name), value.type);
    return [line(`${target.text} = ${convert(context, value, target.type).text};`)];
  }
  const construction = constructionOf(context, value);
  if (construction)
    return [...assignmentLines(context, name, construction.value, []), ...construction.lines(name)];
  return [
    line(`${context.value({ kind: 'assignment', operator: '=', left: nameNode(name), right: value }).text};`),
  ];
}

function constructionOf(
  context: Context,
  expression: Expression,
): { value: Value; lines(name: string): Line[] } | undefined {
  const construction =
    expression.kind === 'call'
      ? (dialogConstruction(context, expression) ?? objectConstruction(context, expression))
      : undefined;
  if (!construction) return undefined;
  const lines = (name: string): Line[] =>
    context.block(construction.steps(nameNode(name)).map((value) => ({ kind: 'expression', value })));
  return { value: construction.value, lines };
}

function initializationLines(
  context: Context,
  name: string,
  variable: Variable,
  source: Expression | Value,
): Line[] {
  const { variables } = context;
  const { text, pending } = variable;
  const attempted = pending && variables.attempt(() => context.typeOf(pending.cType));
  const declared = attempted instanceof Refusal ? variables.findings.types.get(name) : attempted;
  const isReassigned =
    timesSet(name, pending?.scope ?? variables.code) >
    (pending && !pending.scope.some((node) => sets(name, node, source)) ? 0 : 1);
  const bind = (more: Partial<Variable>): void => variables.declare(name, { text, origin: 'local', ...more });
  if ('kind' in source && attempted instanceof Refusal && !isReassigned && isConstant(source)) {
    bind({ constant: source });
    return [];
  }
  const construction = 'kind' in source ? constructionOf(context, source) : undefined;
  let value = construction?.value ?? ('kind' in source ? context.value(source, declared) : source);
  if (declared?.kind === 'object') value = castTo(context, value, declared.name);
  else if (declared) value = convert(context, value, declared);
  if (/^(?:void|null|opaque|property)$/.test(value.type.kind))
    refuse(`${value.text} as the value of ${name}`);

  const original = 'kind' in source && source.kind !== 'name' ? plainName(source) : undefined;
  if (
    original &&
    !original.endsWith('data') &&
    value.text === variables.get(original)?.text &&
    !isReassigned &&
    timesSet(original, variables.code) <= 1
  ) {
    // The C code only casts one variable into another. C++ needs no cast, so both names use the first variable.
    bind({ ...variables.get(original), pending: undefined });
    return [];
  }
  const isSpelt =
    declared !== undefined &&
    (/^(?:number|bool)$/.test(declared.kind) || (isReassigned && declared.kind === 'string'));
  const type = isSpelt ? declared : value.type;
  bind({ type, throws: value.throws });
  const isReference =
    type.kind === 'object' &&
    type.holder === 'value' &&
    context.tables.cpp.usualType(type.name).holder !== 'value';
  const args = value.constructedWith;
  const declaration =
    args === undefined
      ? `${isSpelt ? spell(type) : isReference ? 'auto&' : 'auto'} ${text} = ${value.text};`
      : `${spell(type)} ${text}${args && `(${args})`};`;
  return [line(declaration), ...(construction?.lines(name) ?? [])];
}

function isConstant(expression: Expression): boolean {
  return nodesIn([expression]).every(
    (node) => node.kind === 'binary' || (node.kind === 'name' && /^[A-Z\d_]+$/.test(node.name)),
  );
}

/** Whether `source` is assigned to the variable somewhere in `node`. */
function sets(name: string, node: Node, source: Expression | Value): boolean {
  return nodesIn([node]).some(
    (each) =>
      (each.kind === 'assignment' && each.right === source) ||
      (!('kind' in source) && each.kind === 'prefix' && addressedName(each) === name),
  );
}

function timesSet(name: string, code: readonly Node[]): number {
  return nodesIn(code).filter((node) => {
    if (node.kind === 'declaration')
      return node.name === name && node.value !== undefined && !isNull(node.value);
    if (node.kind === 'assignment') return plainName(node.left) === name;
    return (
      (node.kind === 'prefix' || node.kind === 'postfix') &&
      /^(?:&|\+\+|--)$/.test(node.operator) &&
      plainName(node.operand) === name
    );
  }).length;
}
