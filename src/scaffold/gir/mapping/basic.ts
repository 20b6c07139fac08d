import { refuse } from '../refusal';
import type { Needed } from '../types/wrapped-type';
import { declared, isConst, isOwned, isPassed, type Mapping, type Use } from './mapping';

// Mappings for the basic types of C and GLib: numbers, strings, pointers, GValue and GError.

export const NUMBER =
  /^(?:g(?:u?(?:char|short|int(?:\d*|ptr)|long)|float|double|s?size|offset|unichar2?)|GType|[a-z]+_t)$/;
const IN_VALUE = /^g(?:u?int(?:32|64)?|u?long|float|double)$/;

const same = (code: string): string => code;

/**
 * The mapping of a number, which needs no conversion. `name` is its type in the GIR file, such as `guint32`, and
 * `cType` is the type in the C declaration, which may be a typedef of it.
 */
export function number(name: string, cType: string): Mapping {
  const type = cType.replace(/\b(const|volatile) /g, '').replace(/^g(?=(?:int|long|float|double)$)/, '');
  return {
    type,
    cType: type,
    needs: [],
    toC: same,
    fromC: same,
    inPlace: { address: (cpp) => `&${cpp}`, at: (c) => `*${c}` },
    hasValue: IN_VALUE.test(name),
  };
}

/** The mapping of a boolean or an enum. */
export function converted(type: string, cType: string, needs: readonly Needed[], hasValue: boolean): Mapping {
  return {
    type,
    cType,
    needs,
    toC: (cpp) => `static_cast<${cType}>(${cpp})`,
    fromC: (c) => `static_cast<${type}>(${c})`,
    hasValue,
  };
}

/** The mapping of a pointer that C++ passes on unchanged, such as user data. */
export function opaquePointer(use: Use, cType = isConst(use.cType) ? 'gconstpointer' : 'gpointer'): Mapping {
  if (isOwned(use)) refuse('nothing says how to free it');
  return { ...number('gpointer', cType), type: cType, cType, none: use.nullable ? 'nullptr' : undefined };
}

export function string(use: Use): Mapping {
  const isText = use.type.name === 'utf8';
  const isTaken = isOwned(use) && !isConst(use.cType);
  const borrowed = (cpp: string): string =>
    use.nullable ? `Glib::c_str_or_nullptr(${cpp})` : `${cpp}.c_str()`;
  const convert = (how: string, c: string): string =>
    `Glib::convert_${how}_gchar_ptr_to_${isText ? 'ustring' : 'stdstring'}(${c})`;
  return {
    type: declared(isText ? 'Glib::ustring' : 'std::string', use),
    cType: isTaken ? 'char*' : 'const char*',
    needs: [],
    toC: (cpp) => (isTaken ? `g_strdup(${borrowed(cpp)})` : borrowed(cpp)),
    fromC: (c) =>
      isTaken && use.freedBy
        ? convert('const', `std::unique_ptr<char, decltype(&${use.freedBy})>(${c}, ${use.freedBy}).get()`)
        : convert(isTaken ? 'return' : 'const', c),
    isBorrowed: !isTaken,
    none: use.nullable ? '{}' : undefined,
    hasValue: true,
  };
}

export function genericValue(use: Use): Mapping {
  const isChanged = isPassed(use) && !isOwned(use) && use.cType === 'GValue*';
  const at = (c: string): string => `*reinterpret_cast<Glib::ValueBase*>(${c})`;
  const address = (cpp: string): string => `${cpp}.gobj()`;
  const fromC = (c: string): string => {
    if (isOwned(use)) return `Bridge::copy_value(Bridge::share_boxed(G_TYPE_VALUE, ${c}).get())`;
    return isChanged ? at(c) : `Bridge::${isPassed(use) ? 'view' : 'copy'}_value(${c})`;
  };
  return {
    type: isChanged ? 'Glib::ValueBase&' : declared('Glib::ValueBase', use),
    cType: isChanged || isOwned(use) ? 'GValue*' : 'const GValue*',
    needs: [],
    toC: (cpp) => {
      if (isOwned(use)) refuse('C would take over its contents');
      return use.nullable ? `(G_IS_VALUE(${address(cpp)}) ? ${address(cpp)} : nullptr)` : address(cpp);
    },
    fromC,
    assign: (variable, value) => `Bridge::assign(${variable}, ${value})`,
    isBorrowed: true,
    inPlace: { address, at },
  };
}

export function error(use: Use): Mapping {
  const copy = (c: string): string => `Bridge::boxed_copy(G_TYPE_ERROR, ${c})`;
  return {
    type: declared('Glib::Error', use),
    cType: isOwned(use) ? 'GError*' : 'const GError*',
    needs: [],
    toC: (cpp) => (isOwned(use) ? copy(`${cpp}.gobj()`) : `${cpp}.gobj()`),
    fromC: (c) => `Glib::Error(${isOwned(use) ? c : copy(c)})`,
    isBorrowed: !isOwned(use),
    none: use.nullable ? '{}' : undefined,
    hasValue: true,
  };
}
