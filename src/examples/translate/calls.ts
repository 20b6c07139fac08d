import { cppSafeName } from '../../base/cpp-keywords';
import { snakeCase } from '../../generator/binding/names/spelling';
import { argumentText } from './arguments';
import { addressedName, plainName, type Call, type Expression } from './c/syntax';
import { connectionValue } from './callbacks';
import type { Context } from './context';
import { castTo, dynamicCast } from './conversions';
import { CONDITION, spell, spellParameter, VOID, type CppType } from './cpp/types';
import { isErrorName } from './errors';
import { GLIB_IDIOMS } from './idioms/glib';
import { builderObject, RENAMED_WRAPPERS } from './idioms/gtk';
import { variableTypeFor } from './names';
import { refuse } from './refusal';
import { memberOf, type Value } from './value';
import { wrapperValue, type CallValue } from './wrappers';

export function callValue(context: Context, call: Call, expected: CppType | undefined): Value {
  const value = statementCallValue(context, call, expected);
  return value.output === undefined ? value : refuse(`the output of ${call.callee} inside an expression`);
}

/**
 * Translates a call that is a whole statement. Unlike in `callValue`, the result may have an `output`: C's
 * `get_size (w, &size);` may become `size = w->get_size();`, which cannot be done inside an expression.
 */
export function statementCallValue(context: Context, call: Call, expected?: CppType): CallValue {
  const { callee, args } = call;
  const idiom = GLIB_IDIOMS.get(callee);
  if (idiom) return idiom(context, call, expected);
  if (/^g_signal_connect(?:_after|_swapped)?$/.test(callee)) return connectionValue(context, call);
  if (/^[A-Z\d_]+$/.test(callee)) return typeMacroValue(context, call);
  const definition = context.definitions.get(callee);
  if (definition) {
    const { name, isMember, parameters, result } = context.function(definition);
    const [object, ...rest] = args;
    const passed = (isMember ? rest : args).filter((each) => !isErrorName(addressedName(each)));
    if (passed.length !== parameters.length) refuse(`${args.length} arguments for ${callee}`);
    const texts = passed.map((argument, index) =>
      argumentText(context, argument, parameters[index] ?? refuse(callee)),
    );
    const head = isMember && object ? memberOf(context.value(object)) + name.replace(/.*::/, '') : name;
    return { text: `${head}(${texts.join(', ')})`, type: result };
  }
  if (!context.tables.isLibraryName(callee)) return undefinedFunctionCall(context, call, expected);
  const renamed = RENAMED_WRAPPERS.get(callee);
  if (!renamed) return wrapperValue(context, call);
  return wrapperValue(context, { ...call, args: renamed.isSwapped ? args.toReversed() : args }, renamed);
}

/** Translates a cast macro such as `GTK_LABEL (x)`, or a type check such as `GTK_IS_LABEL (x)`. */
function typeMacroValue(context: Context, { callee, args: [argument, ...others] }: Call): Value {
  const { names, cpp } = context.tables;
  if (!argument || others.length > 0) refuse(`the macro ${callee}`);
  const ownClass = [...context.variables.ownClasses].find((name) => snakeCase(name).toUpperCase() === callee);
  const className = ownClass ?? names.type(callee.replace('_IS_', '_'));
  if (!className || !(ownClass ?? cpp.class(className))) refuse(`the macro ${callee}`);
  if (callee.includes('_IS_')) {
    const value = context.value(
      argument,
      cpp.usualType(cpp.isManaged(className) ? 'Gtk::Widget' : 'Glib::Object'),
    );
    return { ...dynamicCast(context, value, className), type: CONDITION };
  }
  const expected: CppType = ownClass
    ? { kind: 'object', name: ownClass, holder: 'pointer', isConst: false }
    : cpp.usualType(className);
  return (
    builderObject(context, argument, className) ??
    castTo(context, context.value(argument, expected), className)
  );
}

/**
 * Translates a call of a function that the reader is meant to write. Its declaration is inferred from the arguments and
 * the expected result.
 */
function undefinedFunctionCall(
  context: Context,
  { callee, args }: Call,
  expected: CppType | undefined,
): Value {
  const { variables } = context;
  // A one-word name, such as `read`, is probably from the standard C library, and would clash with an inferred
  // declaration.
  if (!/[_A-Z]/.test(callee) || variables.get(callee)) refuse(`the function ${callee}`);
  const values = args
    .filter((each) => !isErrorName(addressedName(each)))
    .map((each) => undefinedFunctionArgument(context, each));
  const [first] = values;
  const owner =
    first?.type.kind === 'object' && variables.ownClasses.has(first.type.name) ? first.type.name : '';
  const prefix = `${snakeCase(owner)}_`;
  const isMember = first !== undefined && owner !== '' && callee.startsWith(prefix);
  const name = cppSafeName(isMember ? callee.slice(prefix.length) : callee);
  const passed = values.slice(isMember ? 1 : 0);
  const result = expected ? variableTypeFor(context, expected) : VOID;
  const types = passed.map(({ type }) =>
    spellParameter({
      type,
      isMutable: type.kind === 'object' && type.holder === 'value' && context.tables.cpp.isManaged(type.name),
    }),
  );
  variables.assumeFunction(
    isMember ? `${owner}::${name}` : name,
    `${spell(result)} ${name}(${types.join(', ')})`,
  );
  return {
    text: `${isMember ? memberOf(first) : ''}${name}(${passed.map(({ text }) => text).join(', ')})`,
    type: result,
  };
}

function undefinedFunctionArgument(context: Context, argument: Expression): Value {
  if (plainName(argument) === 'self' && !context.variables.get('self')) {
    context.variables.ownClasses.add('MyObject');
    return context.value(argument, { kind: 'object', name: 'MyObject', holder: 'pointer', isConst: false });
  }
  const value = context.value(argument);
  return /^(?:void|opaque|property)$/.test(value.type.kind) ? refuse(`${value.text} as an argument`) : value;
}
