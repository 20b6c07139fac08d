import {
  addressedName,
  BINARY_PRECEDENCE,
  isNull,
  plainName,
  type Binary,
  type Expression,
} from './c/syntax';
import { callValue } from './calls';
import type { Context } from './context';
import { asCondition, castTo, convert } from './conversions';
import {
  BOOL,
  C_STRING,
  CONDITION,
  DOUBLE,
  INT,
  scalarType,
  spell,
  USTRING,
  type CppType,
} from './cpp/types';
import { nameValue, undeclaredValue, variableValue } from './names';
import { refuse } from './refusal';
import { ASSIGNMENT, CONDITIONAL, memberOf, operand, POSTFIX, prefixed, type Value } from './value';

export function expressionValue(context: Context, expression: Expression, expected?: CppType): Value {
  switch (expression.kind) {
    case 'number':
      return { text: expression.text, type: /^(?!0x).*[.e]/i.test(expression.text) ? DOUBLE : INT };
    case 'character':
      return { text: expression.text, type: { kind: 'number', name: 'char' } };
    case 'string':
      // Remove the backslash from `\%`, `\@` and `\#`. They are escapes of gtk-doc, the C docs' markup, not of C++.
      return {
        text: expression.text.replace(/\\[^]/g, (pair) => (/[%@#]/.test(pair) ? pair.slice(1) : pair)),
        type: C_STRING,
      };
    case 'name':
      return nameValue(context, expression.name, expected);
    case 'call':
      return callValue(context, expression, expected);
    case 'parentheses': {
      const inner = context.value(expression.operand, expected);
      return {
        ...inner,
        text: operand(inner, POSTFIX - 1),
        precedence: inner.precedence && Math.max(inner.precedence, POSTFIX - 1),
      };
    }
    case 'prefix':
      return prefixValue(context, expression.operator, expression.operand, expected);
    case 'postfix': {
      const value = numberValue(context, expression.operand);
      return { text: operand(value, POSTFIX) + expression.operator, type: value.type };
    }
    case 'binary':
      return binaryValue(context, expression, expected);
    case 'assignment':
      return assignmentValue(context, expression);
    case 'conditional': {
      const test = conditionValue(context, expression.condition);
      const then = context.value(expression.then, expected);
      const otherwise = context.valueAs(expression.otherwise, then.type);
      if (otherwise.type.kind !== 'number' && spell(otherwise.type) !== spell(then.type))
        refuse('branches of two types');
      const text = `${operand(test, CONDITIONAL + 1)} ? ${then.text} : ${operand(otherwise, CONDITIONAL)}`;
      return { text, type: arithmeticType(then.type, otherwise.type), precedence: CONDITIONAL };
    }
    case 'cast': {
      if (/^g(?:const)?pointer$/.test(expression.type.name))
        return context.value(expression.operand, expected);
      const type = context.typeOf(expression.type);
      const value = context.value(expression.operand, type);
      if (type.kind === 'object') return castTo(context, value, type.name);
      if (type.kind === 'string') return convert(context, value, type);
      if (!scalarType(expression.type.name) || !/^(?:number|bool|enum)$/.test(value.type.kind))
        refuse(`a cast to ${spell(type)}`);
      return { text: `static_cast<${spell(type)}>(${value.text})`, type };
    }
    case 'field':
      return fieldValue(context, expression.operand, expression.name, expected);
    case 'index': {
      const array = context.value(expression.operand);
      if (array.type.kind !== 'array' && array.type.kind !== 'vector') refuse(`an index into ${array.text}`);
      return {
        text: `${operand(array, POSTFIX)}[${numberValue(context, expression.index).text}]`,
        type: array.type.element,
      };
    }
    case 'list':
      return refuse('a list in braces');
  }
}

export function conditionValue(context: Context, expression: Expression, isNegated = false): Value {
  return asCondition(context, context.value(expression, BOOL), isNegated);
}

function numberValue(context: Context, expression: Expression): Value {
  const value = context.value(expression, INT);
  return value.type.kind === 'number' ? value : refuse(`${value.text} as a number`);
}

function prefixValue(
  context: Context,
  operator: string,
  inner: Expression,
  expected: CppType | undefined,
): Value {
  if (operator === '!') return conditionValue(context, inner, true);
  const value = context.value(inner, expected);
  const { type } = value;
  // Drop the `&`: where C passes a struct's address, C++ passes the wrapper object by reference.
  if (operator === '&')
    return type.kind === 'object' && type.holder === 'value' ? value : refuse(`the address of ${value.text}`);
  if (operator === '*')
    return type.kind === 'array' ? prefixed('*', value, type.element) : refuse(`*${value.text}`);
  return type.kind === 'number' || (operator === '~' && type.kind === 'enum')
    ? prefixed(operator, value, type)
    : refuse(operator + value.text);
}

function arithmeticType(left: CppType, right: CppType): CppType {
  return /double|float/.test(spell(right)) ? right : left;
}

function joined(left: Value, operator: string, right: Value, type: CppType): Value {
  const precedence = BINARY_PRECEDENCE.get(operator) ?? 0;
  return {
    text: `${operand(left, precedence)} ${operator} ${operand(right, precedence + 1)}`,
    type,
    precedence,
  };
}

function binaryValue(context: Context, binary: Binary, expected: CppType | undefined): Value {
  const { operator } = binary;
  if (operator === '&&' || operator === '||')
    return joined(
      conditionValue(context, binary.left),
      operator,
      conditionValue(context, binary.right),
      BOOL,
    );
  const isEquality = operator === '==' || operator === '!=';
  if (isEquality && (isNull(binary.left) || isNull(binary.right))) {
    const test = conditionValue(context, isNull(binary.left) ? binary.right : binary.left, operator === '==');
    return test.type.kind === 'bool' ? test : { ...test, type: CONDITION };
  }
  const isComparison = isEquality || /^[<>]=?$/.test(operator);
  if (isComparison) return comparisonValue(context, binary);
  const left = context.value(binary.left, expected?.kind === 'enum' ? expected : undefined);
  const right = context.value(binary.right, left.type.kind === 'enum' ? left.type : undefined);
  if (left.type.kind === 'enum' && /^[|&^]$/.test(operator))
    return joined(left, operator, convert(context, right, left.type), left.type);
  if (left.type.kind === 'array' && /^[-+]$/.test(operator))
    return joined(left, operator, convert(context, right, INT), left.type);
  return joined(
    convert(context, left, INT),
    operator,
    convert(context, right, INT),
    arithmeticType(convert(context, left, INT).type, right.type),
  );
}

function comparisonValue(context: Context, { left: first, operator, right: second }: Binary): Value {
  // An undeclared variable takes its type from the other side.
  const name = plainName(first);
  const isUntyped = name !== undefined && /^[a-z]/.test(name) && !context.variables.get(name);
  const left = context.value(first, isUntyped ? context.value(second).type : undefined);
  const right = context.value(second, left.type);
  const meansFailure = /^[-0]|ERROR|FAIL|INVALID|false/.test(right.text) || operator !== '==';
  if (right.throws || (left.throws && meansFailure)) refuse('a test of a result that C++ throws instead');
  if (left.type.kind === 'object' && left.type.holder !== 'value' && spell(left.type) === spell(right.type))
    return joined(left, operator, right, BOOL);
  if (!/^(?:number|bool|enum)$/.test(left.type.kind)) refuse(`a comparison of ${left.text}`);
  const type =
    left.type.kind === 'enum' && right.type.kind === 'number' && right.text !== '0' ? INT : left.type;
  return joined(convert(context, left, type), operator, convert(context, right, type), BOOL);
}

function assignmentValue(context: Context, { left, operator, right }: Binary): Value {
  const name = left.kind === 'name' ? left.name : undefined;
  const isUntyped = name === undefined ? left.kind === 'field' : !context.variables.get(name);
  const trial = isUntyped && !isNull(right) ? context.value(right).type : undefined;
  const target = context.value(left, trial);
  if (/[)]$/.test(target.text) || target.text === 'this' || addressedName(left))
    refuse(`an assignment to ${target.text}`);
  if (operator !== '=' && !/^(?:number|enum|array)$/.test(target.type.kind))
    refuse(`${operator} on ${target.text}`);
  if (
    name !== undefined &&
    context.variables.get(name)?.origin === 'parameter' &&
    !/^(?:number|bool|enum)$/.test(target.type.kind)
  )
    refuse(`an assignment to the parameter ${name}`);
  const isString = target.type.kind === 'string' && target.type.name !== 'const char*';
  if (isString && isNull(right)) return { text: `${target.text}.clear()`, type: { kind: 'void' } };
  const wanted = target.type.kind === 'array' && operator !== '=' ? INT : target.type;
  // Allow only a literal to be assigned to a `const char*`. A pointer into a C++ string could be left dangling.
  const value =
    spell(wanted) === 'const char*' && right.kind !== 'string'
      ? refuse(`a new string for ${target.text}`)
      : context.valueAs(right, wanted);
  return {
    text: `${target.text} ${operator} ${value.text}`,
    type: target.type,
    precedence: ASSIGNMENT,
    throws: value.throws,
  };
}

function fieldValue(context: Context, owner: Expression, name: string, expected: CppType | undefined): Value {
  const { tables, variables } = context;
  const object = context.value(owner, plainName(owner)?.endsWith('error') ? { kind: 'error' } : undefined);
  const { type } = object;
  if (type.kind === 'error' && name === 'message')
    return { text: `${object.text}.what()`, type: tables.abi === '2.4' ? USTRING : C_STRING };
  if (type.kind === 'error' && name === 'code') return { text: `${object.text}.code()`, type: INT };
  if (type.kind !== 'object') refuse(`the field ${name}`);
  if (object.text === 'this' && name !== 'priv') {
    const key = `${type.name}::m_${name}`;
    return variables.get(key)
      ? variableValue(context, key, expected)
      : undeclaredValue(context, key, `m_${name}`, expected);
  }
  const getter = tables.cpp.accessor(type.name, `get_${name}`) ?? refuse(`the field ${name}`);
  return {
    text: `${memberOf(object)}get_${name}()`,
    type: tables.cpp.type(getter.signature.returnType, getter.scope),
  };
}
