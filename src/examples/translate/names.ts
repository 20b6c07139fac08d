import { cppSafeName } from '../../base/cpp-keywords';
import { splitsOf, unqualify } from '../../generator/binding/names/spelling';
import type { CType } from './c/syntax';
import type { Context, Tables } from './context';
import {
  BOOL,
  C_STRING,
  DOUBLE,
  INT,
  scalarType,
  spell,
  USTRING,
  type CppType,
  type EnumType,
} from './cpp/types';
import { refuse } from './refusal';
import type { Value } from './value';
import { Retry } from './variables';

const LITERALS = new Map<string, Value>([
  ['NULL', { text: 'nullptr', type: { kind: 'null' } }],
  ...['TRUE', 'true', 'G_SOURCE_CONTINUE', 'GDK_EVENT_STOP'].map(
    (name) => [name, { text: 'true', type: BOOL }] as const,
  ),
  ...['FALSE', 'false', 'G_SOURCE_REMOVE', 'GDK_EVENT_PROPAGATE'].map(
    (name) => [name, { text: 'false', type: BOOL }] as const,
  ),
  ['errno', { text: 'errno', type: INT }],
]);
/** Macros that C++ programs use as they are. */
const REAL_MACRO = /^[GM]_(?:PI(?:_[24])?|E|SQRT2)$/;
const INTEGER_MACRO = /^G_(?:MAX|MIN)U?(?:INT\d*|LONG|SIZE)$|^GDK_KEY_|^EXIT_(?:SUCCESS|FAILURE)$/;

/** The C++ type for a variable that C declares with `cType`. */
export function typeOf({ tables, variables }: Context, { name, pointers, isConst }: CType): CppType {
  const scalar = scalarType(name);
  if (scalar && pointers === 0) return scalar;
  if (/^g?char$/.test(name) && pointers === 1) return USTRING;
  if (scalar?.kind === 'number' && pointers === 1 && !isConst) return { kind: 'array', element: scalar };
  if (name === 'GError' && pointers === 1) return { kind: 'error' };
  if (pointers === 1 && /^[A-Z]/.test(name) && !tables.isLibraryName(name)) {
    variables.ownClasses.add(name);
    return { kind: 'object', name, holder: 'pointer', isConst: false };
  }
  const type = tables.cpp.named(tables.names.type(name) ?? '');
  if (type?.kind === 'enum' && pointers === 0) return type;
  // The C++ type is only an alias of the C struct, as Gdk::EventSequence is, so it stays a plain pointer.
  if (type?.kind === 'opaque' && type.name === name && pointers === 1)
    return { kind: 'opaque', name: `${tables.names.type(name)}*` };
  if (type?.kind === 'object' && pointers <= 1) return tables.cpp.usualType(type.name);
  return refuse(`the type ${name}${'*'.repeat(pointers)}`);
}

/** Translates a name in an expression: a literal, a variable, a macro or a library constant. */
export function nameValue(context: Context, name: string, expected: CppType | undefined): Value {
  const literal = LITERALS.get(name);
  if (literal) return literal;
  if (context.variables.get(name)) return variableValue(context, name, expected);
  if (REAL_MACRO.test(name)) return { text: name, type: DOUBLE };
  if (INTEGER_MACRO.test(name)) return { text: name, type: INT };
  if (/^[A-Z]/.test(name) && context.tables.isLibraryName(name))
    return constantValue(context, name, expected);
  if (context.definitions.has(name) || /_TYPE_|^g_/.test(name)) refuse(`${name} as a value`);
  return undeclaredValue(context, name, cppSafeName(name), expected);
}

export function variableValue(context: Context, name: string, expected: CppType | undefined): Value {
  const { variables, tables } = context;
  const variable = variables.get(name) ?? refuse(name);
  if (variable.pending) return declarePending(context, name, context.typeOf(variable.pending.cType));
  const { text, type = refuse(`${name} as a value`), throws } = variable;
  if (variable.origin === 'undeclared' && expected) {
    const isNarrower =
      type.kind === 'object' &&
      expected.kind === 'object' &&
      type.name !== expected.name &&
      tables.cpp.derives(expected.name, type.name);
    if (isNarrower || (variable.isGuessed && expected.kind !== type.kind && expected.kind !== 'bool')) {
      variables.findings.types.set(name, variableTypeFor(context, expected));
      throw new Retry();
    }
  }
  return { text, type, throws };
}

/** Declares a variable that is used before it gets a value. */
export function declarePending(context: Context, name: string, type: CppType): Value {
  const { variables, tables } = context;
  if (type.kind === 'error') refuse(`this use of the GError ${name}`);
  const isMadeAtOnce = type.kind === 'object' && type.holder === 'value';
  const constructors = isMadeAtOnce ? tables.cpp.functions(type.name, unqualify(type.name).name) : [];
  if (
    constructors.length > 0 &&
    !constructors.some(
      ({ isCallable, signature }) => isCallable && signature.parameters.every((each) => each.defaultValue),
    )
  )
    refuse(`a ${spell(type)} with no value`);
  return variables.declareAs(name, variables.get(name) ?? refuse(name), type);
}

/** Adds a variable that the example never declares, with the type that its use requires. */
export function undeclaredValue(
  context: Context,
  key: string,
  text: string,
  expected: CppType | undefined,
): Value {
  const found = context.variables.findings.types.get(key);
  const type = found ?? variableTypeFor(context, expected ?? INT);
  return context.variables.assume(key, text, type, !found && (!expected || expected.kind === 'bool'));
}

/** The type of a variable that can be passed as a `type`. */
export function variableTypeFor({ tables }: Context, type: CppType): CppType {
  if (/^(?:void|null|slot|opaque|property)$/.test(type.kind)) refuse(`a variable of type ${spell(type)}`);
  if (type.kind === 'string') return type.name === 'std::string' ? type : USTRING;
  if (type.kind !== 'object') return type;
  return type.holder === 'value' ? tables.cpp.usualType(type.name) : { ...type, isConst: false };
}

function constantValue({ tables }: Context, cName: string, expected: CppType | undefined): Value {
  const qualified = tables.names.constant(cName) ?? '';
  const { scope, name } = unqualify(qualified);
  const type = tables.cpp.named(scope);
  if (
    type?.kind === 'enum' &&
    (type.enumerators?.includes(name) ?? true) &&
    (expected?.kind !== 'enum' || expected.name === type.name)
  )
    return { text: qualified, type };
  const inExpected =
    expected?.kind === 'enum' ? enumeratorIn(expected, cName) : enumeratorByPrefix(tables, cName);
  if (inExpected) return inExpected;
  const isDocumented = tables.cApis().some((api) => api.doc(cName) ?? api.docUrl(cName));
  if (expected?.kind === 'string' && !qualified && isDocumented) return { text: cName, type: C_STRING };
  if (!qualified || type?.kind === 'enum' || expected?.kind === 'string') refuse(`the constant ${cName}`);
  // In glibmm-2.4, enums are unscoped. So take a constant from the same scope as the expected enum to be one of its
  // enumerators. Any other constant counts as an `int`.
  const isBeside =
    tables.abi === '2.4' && expected?.kind === 'enum' && unqualify(expected.name).scope === scope;
  return { text: qualified, type: isBeside ? expected : INT };
}

/** Finds a C constant's enumerator in the enum that the context expects: the longest one that the C name ends with. */
function enumeratorIn(type: EnumType, cName: string): Value | undefined {
  const [name] = (type.enumerators ?? [])
    .filter((each) => cName.endsWith(`_${each}`))
    .sort((a, b) => b.length - a.length);
  return name === undefined ? undefined : { text: `${type.name}::${name}`, type };
}

/**
 * Finds a constant's enum by its prefix, as `GtkResponseType` for `GTK_RESPONSE_OK`. Needed where the parameter is a
 * plain `int`.
 */
function enumeratorByPrefix({ names, cpp }: Tables, cName: string): Value | undefined {
  for (const { prefix, rest } of splitsOf(cName))
    for (const ending of ['', 'type', 'flags']) {
      const type = cpp.named(names.type(prefix + ending) ?? '');
      if (type?.kind === 'enum' && type.enumerators?.includes(rest))
        return { text: `${type.name}::${rest}`, type };
    }
  return undefined;
}
