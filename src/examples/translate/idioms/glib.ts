import { callNode, plainName, stringIn, type Call, type Expression } from '../c/syntax';
import type { Context } from '../context';
import { asCondition, asCString } from '../conversions';
import { BOOL, C_STRING, DOUBLE, INT, spell, USTRING, VOID, type CppType } from '../cpp/types';
import { refuse } from '../refusal';
import { memberOf, operand, POSTFIX, SHIFT, type Value } from '../value';

/** Translates a call of a GLib or standard C function that no C++ member wraps. */
type Idiom = (context: Context, call: Call, expected: CppType | undefined) => Value;

const CONVERSION = /%(?:%|[-+ #0]*\d*(?:\.\d+)?(?:hh?|ll?|z)?[a-zA-Z])/g;
/**
 * The GVariant types that `Glib::Variant` supports. Each row has the type's letter in a format string, its suffix in C
 * functions such as `g_variant_get_int32()`, and its C++ type.
 */
const VARIANT_TYPES: readonly (readonly [string, string, CppType])[] = [
  ['s', 'string', USTRING],
  ['b', 'boolean', BOOL],
  ['d', 'double', DOUBLE],
  ['i', 'int32', INT],
  ['u', 'uint32', { kind: 'number', name: 'guint32' }],
  ['x', 'int64', { kind: 'number', name: 'gint64' }],
  ['t', 'uint64', { kind: 'number', name: 'guint64' }],
];
const VARIANT: CppType = { kind: 'object', name: 'Glib::VariantBase', holder: 'value', isConst: false };

function argumentAt({ callee, args }: Call, index: number): Expression {
  return args[index] ?? refuse(`too few arguments for ${callee}`);
}

function stringAt(context: Context, call: Call, index: number): Value {
  return context.valueAs(argumentAt(call, index), USTRING);
}

/** Translates the arguments after a printf format. An undeclared variable gets its type from its `%` conversion. */
function formatArguments(context: Context, call: Call): Value[] {
  const [format, ...args] = call.args;
  const literal = stringIn(format?.kind === 'call' ? format.args[0] : format);
  const conversions = literal?.match(CONVERSION)?.filter((each) => each !== '%%');
  if (literal !== undefined && (conversions?.length ?? 0) !== args.length)
    refuse(`the format of ${call.callee}`);
  return args.map((argument, index) => {
    const letter = conversions?.[index]?.at(-1) ?? 's';
    const type: CppType =
      letter === 's'
        ? USTRING
        : letter === 'c'
          ? { kind: 'number', name: 'char' }
          : /[efg]/i.test(letter)
            ? DOUBLE
            : INT;
    const value = literal === undefined ? context.value(argument, type) : context.valueAs(argument, type);
    return /^(?:string|number|bool|enum)$/.test(value.type.kind)
      ? value
      : refuse(`${value.text} in a format`);
  });
}

function commaList(values: readonly Value[]): string {
  return values.map(({ text }) => text).join(', ');
}

/** Translates `g_warning()` and the like. C++ calls the same macro, with `.c_str()` added to each C++ string. */
const logging: Idiom = (context, call) => {
  const values = [stringAt(context, call, 0), ...formatArguments(context, call)];
  return {
    text: `${call.callee}(${commaList(values.map((each) => (each.type.kind === 'string' ? asCString(each) : each)))})`,
    type: VOID,
  };
};

function printing(stream: string): Idiom {
  return (context, call, expected) => {
    const format = stringIn(call.args[0]);
    const conversions = format?.match(CONVERSION) ?? [];
    if (format === undefined || conversions.some((each) => !/^%l*[sdiuc]$/.test(each)))
      return logging(context, call, expected);
    const values = formatArguments(context, call);
    const parts = format.split(CONVERSION).flatMap((text, index) => {
      const value = values[index];
      return [...(text === '' ? [] : [`"${text}"`]), ...(value ? [operand(value, SHIFT + 1)] : [])];
    });
    return { text: [stream, ...parts].join(' << '), type: VOID, precedence: SHIFT };
  };
}

function sprintf(escapes: boolean): Idiom {
  return (context, call) => {
    const format = stringAt(context, call, 0);
    const values = formatArguments(context, call).map((each) => {
      if (each.type.kind !== 'string') return each;
      if (escapes) return { ...each, text: `Glib::Markup::escape_text(${each.text})` };
      return each.type.name === 'std::string' ? asCString(each) : each;
    });
    return values.length === 0 && !format.text.includes('%')
      ? format
      : { text: `Glib::ustring::sprintf(${commaList([format, ...values])})`, type: USTRING };
  };
}

/** Makes the idiom for a function or macro that keeps its name in C++. Only its arguments are converted. */
function unchanged(result: CppType, ...parameters: CppType[]): Idiom {
  return (context, call) => {
    if (call.args.length !== parameters.length) refuse(`${call.args.length} arguments for ${call.callee}`);
    const values = parameters.map((type, index) => context.valueAs(argumentAt(call, index), type));
    return { text: `${call.callee}(${commaList(values)})`, type: result };
  };
}

/** Makes the idiom for a GLib function with `count` string parameters, which glibmm offers as `Glib::name()`. */
function inGlib(name: string, result: CppType, count: number): Idiom {
  return (context, call) => ({
    text: `Glib::${name}(${commaList(Array.from({ length: count }, (_, index) => stringAt(context, call, index)))})`,
    type: result,
  });
}

const assertion: Idiom = (context, call) => {
  const test = asCondition(context, context.value(argumentAt(call, 0), BOOL), false);
  return { text: `${call.callee}(${test.text})`, type: VOID };
};

/** `MIN` and `MAX` become `std::min()` and `std::max()` only if both arguments are simple and of the same type. */
const minOrMax: Idiom = (context, call) => {
  const values = call.args.map((each) => context.valueAs(each, INT));
  const types = new Set(values.map(({ type }) => spell(type)));
  const name =
    types.size === 1 && values.every(({ text }) => /^\w+$/.test(text))
      ? `std::${call.callee.toLowerCase()}`
      : call.callee;
  return {
    text: `${name}(${commaList(values)})`,
    type: types.has('double') ? DOUBLE : (values[0]?.type ?? INT),
  };
};

/** `g_object_ref()`, `g_strdup()` and the like become a plain copy of the C++ value. */
const copy: Idiom = (context, call, expected) => {
  const value = context.value(argumentAt(call, 0), expected);
  if (value.type.kind === 'string')
    return spell(value.type) === 'const char*'
      ? { text: `Glib::ustring(${value.text})`, type: USTRING }
      : value;
  return expected && value.type.kind === 'object' && value.type.holder !== 'pointer'
    ? value
    : refuse(`${call.callee} of ${value.text}`);
};

const errorMatches: Idiom = (context, call) => {
  const error = context.valueAs(argumentAt(call, 0), { kind: 'error' });
  const [domain, code] = [
    plainName(call.args[1]),
    context.tables.names.constant(plainName(call.args[2]) ?? ''),
  ];
  if (!domain || !code) refuse('this g_error_matches');
  return { text: `${error.text}.matches(${domain}, ${code})`, type: BOOL };
};

function variantOf(cppType: string, contents: string, name = 'Glib::VariantBase'): Value {
  return {
    text: `Glib::Variant<${cppType}>::create(${contents})`,
    type: { kind: 'object', name, holder: 'value', isConst: false },
  };
}

/** Translates `g_variant_new()` to `Glib::Variant<T>::create()`, if its format is one basic type or a tuple of them. */
const newVariant: Idiom = (context, { args: [format, ...args] }) => {
  const [, open, letters = ''] = /^(\()?([a-z]+)\)?$/.exec(stringIn(format) ?? '') ?? [];
  const types = [...letters].map(
    (letter) => VARIANT_TYPES.find(([each]) => each === letter)?.[2] ?? refuse(`the variant type ${letter}`),
  );
  if (types.length === 0 || types.length !== args.length || (!open && types.length > 1))
    refuse('this variant type');
  const contents = commaList(args.map((argument, index) => context.valueAs(argument, types[index] ?? VOID)));
  const names = types.map(spell).join(', ');
  return open
    ? variantOf(`std::tuple<${names}>`, `{${contents}}`, 'Glib::VariantContainerBase')
    : variantOf(names, contents);
};

function variantIdioms([letter, suffix, type]: (typeof VARIANT_TYPES)[number]): [string, Idiom][] {
  const get: Idiom = (context, call) => {
    const variant = context.valueAs(argumentAt(call, 0), VARIANT);
    if (call.args.slice(1).some((each) => plainName(each) !== 'NULL'))
      refuse(`the length from ${call.callee}`);
    return {
      text: `Glib::VariantBase::cast_dynamic<Glib::Variant<${spell(type)}>>(${variant.text}).get()`,
      type,
    };
  };
  const create: Idiom = (context, { args }, expected) =>
    newVariant(
      context,
      callNode('g_variant_new', { kind: 'string', text: `"${letter}"` }, ...args),
      expected,
    );
  return [
    [`g_variant_get_${suffix}`, get],
    [`g_variant_new_${suffix}`, create],
  ];
}

const stringLength: Idiom = (context, call) => {
  const value = stringAt(context, call, 0);
  if (spell(value.type) === 'const char*') return { text: `std::strlen(${operand(value, 0)})`, type: INT };
  return {
    text: `${memberOf(value)}${spell(value.type) === 'std::string' ? 'size' : 'bytes'}()`,
    type: INT,
    precedence: POSTFIX,
  };
};

export const GLIB_IDIOMS: ReadonlyMap<string, Idiom> = new Map<string, Idiom>([
  ...['g_debug', 'g_info', 'g_message', 'g_warning', 'g_critical', 'g_error'].map((name): [string, Idiom] => [
    name,
    logging,
  ]),
  ...['g_object_ref', 'g_strdup', 'g_variant_ref', 'g_steal_pointer'].map((name): [string, Idiom] => [
    name,
    copy,
  ]),
  ...VARIANT_TYPES.flatMap(variantIdioms),
  ['g_print', printing('std::cout')],
  ['printf', printing('std::cout')],
  ['g_printerr', printing('std::cerr')],
  ['g_strdup_printf', sprintf(false)],
  ['g_markup_printf_escaped', sprintf(true)],
  ['g_assert', assertion],
  ['g_return_if_fail', assertion],
  ['g_assert_not_reached', unchanged(VOID)],
  ['exit', unchanged(VOID, INT)],
  ['_', unchanged(C_STRING, C_STRING)],
  ['ngettext', unchanged(C_STRING, C_STRING, C_STRING, INT)],
  ['strcmp', unchanged(INT, C_STRING, C_STRING)],
  ['g_strcmp0', unchanged(INT, C_STRING, C_STRING)],
  ['g_strerror', unchanged(C_STRING, INT)],
  ['strlen', stringLength],
  ['g_str_has_prefix', inGlib('str_has_prefix', BOOL, 2)],
  ['g_str_has_suffix', inGlib('str_has_suffix', BOOL, 2)],
  ['MIN', minOrMax],
  ['MAX', minOrMax],
  ['g_error_matches', errorMatches],
  ['g_variant_new', newVariant],
]);
