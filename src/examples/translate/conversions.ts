import type { Context } from './context';
import { BOOL, C_STRING, CONDITION, isSmartPointer, spell, type CppType, type ObjectType } from './cpp/types';
import { refuse } from './refusal';
import { memberOf, prefixed, type Value } from './value';
import { Retry } from './variables';

/**
 * For a class that the example invents, such as `MyWidget`: its library base class, if known. Otherwise `name` itself.
 */
export function libraryClassOf({ variables }: Context, name: string): string {
  return variables.findings.bases.get(name) ?? name;
}

/**
 * Whether the class `name` derives from `base`. A class that the example invents, such as `MyWidget`, is given the base
 * that it needs: this records `base` for it, and throws `Retry` to restart the translation.
 */
export function derives(context: Context, name: string, base: string): boolean {
  const { variables, tables } = context;
  if (name === base || tables.cpp.derives(libraryClassOf(context, name), base)) return true;
  const known = variables.findings.bases.get(name);
  if (!variables.ownClasses.has(name) || (known && !tables.cpp.derives(base, known))) return false;
  variables.findings.bases.set(name, base);
  throw new Retry();
}

/** Converts `value` to `type`. Refuses the example if C++ has no such conversion. */
export function convert(context: Context, value: Value, type: CppType): Value {
  return (
    converted(context, value, type) ?? refuse(`${value.text}, a ${spell(value.type)}, as a ${spell(type)}`)
  );
}

function converted(context: Context, value: Value, type: CppType): Value | undefined {
  const from = value.type;
  if (from.kind === 'null') return nullOf(context, type);
  switch (type.kind) {
    case 'bool':
      if (from.kind === 'number' && /^[01]$/.test(value.text))
        return { text: String(value.text === '1'), type };
      if (from === CONDITION) return { text: `static_cast<bool>(${value.text})`, type };
      return from.kind === 'bool' || from.kind === 'number' ? value : undefined;
    case 'number':
      if (from.kind === 'enum')
        return from.isPlain ? value : { text: `static_cast<${type.name}>(${value.text})`, type };
      return from.kind === 'number' || from.kind === 'bool' ? value : undefined;
    case 'string': {
      if (from.kind !== 'string') return undefined;
      const takesIt =
        from.name === 'const char*' ||
        /string$/.test(type.name) ||
        type.name === (from.name === 'std::string' ? 'Glib::StdStringView' : 'Glib::UStringView');
      return takesIt ? value : asCString(value);
    }
    case 'enum':
      if (value.text === '0') return { text: `${type.name}{}`, type };
      return from.kind === 'enum' && from.name === type.name ? value : undefined;
    case 'object':
      return from.kind === 'object' ? convertedObject(context, value, from, type) : undefined;
    default:
      return spell(from) === spell(type) ? value : undefined;
  }
}

export function asCString(value: Value): Value {
  return spell(value.type) === 'const char*' ? value : { text: `${memberOf(value)}c_str()`, type: C_STRING };
}

function nullOf({ tables }: Context, type: CppType): Value | undefined {
  // In glibmm-2.4, RefPtr cannot be made from nullptr, so write an empty `RefPtr<T>()` instead.
  if (isSmartPointer(type)) return { text: tables.abi === '2.4' ? `${spell(type)}()` : 'nullptr', type };
  if (spell(type) === 'Glib::VariantBase') return { text: '{}', type };
  return spell(type).endsWith('*') ? { text: 'nullptr', type } : undefined;
}

function convertedObject(
  context: Context,
  value: Value,
  from: ObjectType,
  to: ObjectType,
): Value | undefined {
  const isCopied = to.holder === 'value' && context.tables.cpp.usualType(to.name).holder === 'value';
  if (!derives(context, from.name, to.name) || (from.isConst && !to.isConst && !isCopied)) return undefined;
  const type = { ...from, holder: to.holder };
  if (from.holder === to.holder) return value;
  if (to.holder === 'value') return prefixed('*', value, type);
  if (to.holder !== 'pointer') return undefined;
  if (from.holder !== 'value') return { text: `${memberOf({ ...value, type: BOOL })}get()`, type };
  return /^\w+$/.test(value.text) ? prefixed('&', value, type) : undefined;
}

/** Translates a checked cast such as `GTK_LABEL (x)`: a downcast becomes a dynamic cast, and an upcast is dropped. */
export function castTo(context: Context, value: Value, name: string): Value {
  const from = value.type;
  if (from.kind === 'null') return value;
  if (from.kind !== 'object') refuse(`a cast of ${value.text}`);
  if (derives(context, from.name, name)) return value;
  const { cpp } = context.tables;
  const isInterface = (each: string): boolean =>
    cpp.derives(each, 'Glib::Interface') && !cpp.derives(each, 'Glib::Object');
  if (!cpp.derives(name, from.name) && !isInterface(name) && !isInterface(from.name))
    refuse(`a cast from ${from.name} to ${name}`);
  return dynamicCast(context, value, name);
}

export function dynamicCast({ tables }: Context, value: Value, name: string): Value {
  const from = value.type;
  if (from.kind !== 'object' || !tables.cpp.derives(from.name, 'Glib::ObjectBase'))
    refuse(`a cast of ${value.text}`);
  if (isSmartPointer(from) && tables.cpp.isManaged(name)) refuse(`a RefPtr to a ${name}`);
  const type: ObjectType = { ...from, name, holder: from.holder === 'value' ? 'pointer' : from.holder };
  if (type.holder === 'pointer')
    return { text: `dynamic_cast<${spell(type)}>(${from.holder === 'value' ? '&' : ''}${value.text})`, type };
  const cast =
    tables.abi === '2.4'
      ? `${spell(type)}::cast_dynamic`
      : `std::dynamic_pointer_cast<${from.isConst ? 'const ' : ''}${name}>`;
  return { text: `${cast}(${value.text})`, type };
}

/** The value as the condition of an `if`. With `isNegated`, its opposite. */
export function asCondition(context: Context, value: Value, isNegated: boolean): Value {
  const { type } = value;
  if (value.throws && (isNegated || type.kind !== 'bool'))
    refuse(`a test of ${value.text}, which throws instead`);
  if (type.kind === 'string' && type.name !== 'const char*') {
    const isEmpty = { text: `${memberOf(value)}empty()`, type: BOOL };
    return isNegated ? isEmpty : prefixed('!', isEmpty, BOOL);
  }
  if (type.kind === 'enum' && !type.isPlain)
    return asCondition(context, { text: `static_cast<bool>(${value.text})`, type: BOOL }, isNegated);
  if (
    type.kind === 'object' &&
    type.holder === 'value' &&
    context.tables.cpp.ownersOf(type.name, 'operator bool').length === 0
  ) {
    const { nullable } = context.variables.findings;
    if (nullable.has(value.text)) refuse(`a test of ${value.text} for NULL`);
    nullable.add(value.text);
    throw new Retry();
  }
  if (!/^(?:bool|number|enum|string|object|array)$/.test(type.kind) && type !== CONDITION)
    refuse(`${value.text} as a condition`);
  return isNegated ? prefixed('!', value, BOOL) : value;
}
