/** A C++ type, as far as the translator tells types apart. */
export type CppType =
  | { readonly kind: 'void' | 'bool' | 'null' | 'error' }
  | { readonly kind: 'number' | 'string' | 'opaque'; readonly name: string }
  | EnumType
  | ObjectType
  | SlotType
  | { readonly kind: 'vector' | 'array' | 'property'; readonly element: CppType };

export interface EnumType {
  readonly kind: 'enum';
  readonly name: string;
  /** Whether it converts to `int`. */
  readonly isPlain: boolean;
  readonly enumerators?: readonly string[] | undefined;
}

export interface ObjectType {
  readonly kind: 'object';
  /** Of the class, qualified. */
  readonly name: string;
  /** `value` includes references. */
  readonly holder: 'value' | 'pointer' | 'Glib::RefPtr' | 'Cairo::RefPtr';
  readonly isConst: boolean;
}

/** A `sigc::slot`, or what a signal's proxy connects. */
export interface SlotType {
  readonly kind: 'slot';
  readonly result: CppType;
  readonly parameters: readonly ParameterType[];
}

export interface ParameterType {
  readonly type: CppType;
  /** A reference that is not const. */
  readonly isMutable: boolean;
}

export const VOID: CppType = { kind: 'void' };
export const BOOL: CppType = { kind: 'bool' };
/** A pointer that is tested for null. A `RefPtr` becomes a `bool` by itself only in a condition. */
export const CONDITION: CppType = { kind: 'opaque', name: 'condition' };
export const INT: CppType = { kind: 'number', name: 'int' };
export const DOUBLE: CppType = { kind: 'number', name: 'double' };
export const C_STRING: CppType = { kind: 'string', name: 'const char*' };
export const USTRING: CppType = { kind: 'string', name: 'Glib::ustring' };

const NUMBER =
  /^(?:(?:unsigned|signed|long|short|int|char|float|double) ?)+$|^g(?:u?int\d*|u?char|u?long|u?short|s?size|offset|double|float|unichar)$|^(?:std::)?(?:size|u?int\d+)_t$/;

/** The type of a number or a truth value, whose name C and C++ share. */
export function scalarType(name: string): CppType | undefined {
  if (name === 'bool' || name === 'gboolean') return BOOL;
  if (name === 'void') return VOID;
  return NUMBER.test(name) ? { kind: 'number', name: usualName(name) } : undefined;
}

/** One name for each type, since a pointer or a reference to it must match exactly. */
function usualName(name: string): string {
  if (/^(?:guchar|unsigned char)$/.test(name)) return 'guint8';
  return /^unsigned(?: int)?$/.test(name)
    ? 'guint'
    : name.replace(/^g(?=(?:int|char|long|double|float)$)/, '');
}

export function isSmartPointer(type: CppType): boolean {
  return type.kind === 'object' && type.holder.endsWith('RefPtr');
}

export function spell(type: CppType): string {
  switch (type.kind) {
    case 'void':
    case 'bool':
      return type.kind;
    case 'null':
      return 'std::nullptr_t';
    case 'error':
      return 'Glib::Error';
    case 'object': {
      const name = type.isConst && type.holder !== 'value' ? `const ${type.name}` : type.name;
      return type.holder === 'value'
        ? name
        : type.holder === 'pointer'
          ? `${name}*`
          : `${type.holder}<${name}>`;
    }
    case 'slot':
      return `sigc::slot<${spell(type.result)}(${type.parameters.map(spellParameter).join(', ')})>`;
    case 'vector':
      return `std::vector<${spell(type.element)}>`;
    case 'array':
      return `${spell(type.element)}*`;
    case 'property':
      return `Glib::PropertyProxy<${spell(type.element)}>`;
    default:
      return type.name;
  }
}

export function spellParameter({ type, isMutable }: ParameterType): string {
  const name = spell(type);
  if (isMutable) return `${name}&`;
  return name.endsWith('*') || /^(?:bool|number|enum|opaque)$/.test(type.kind) ? name : `const ${name}&`;
}
