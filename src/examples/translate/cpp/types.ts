/** A C++ type, with only the detail that the example translator needs. */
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
  /** Whether the enum converts implicitly to `int`. */
  readonly isPlain: boolean;
  readonly enumerators?: readonly string[] | undefined;
}

export interface ObjectType {
  readonly kind: 'object';
  /** The class's qualified name. */
  readonly name: string;
  /** How the object is held. A reference counts as `value`. */
  readonly holder: 'value' | 'pointer' | 'Glib::RefPtr' | 'Cairo::RefPtr';
  readonly isConst: boolean;
}

/** The signature of a `sigc::slot`, or of a signal's handler. */
export interface SlotType {
  readonly kind: 'slot';
  readonly result: CppType;
  readonly parameters: readonly ParameterType[];
}

export interface ParameterType {
  readonly type: CppType;
  /** Whether the parameter is a non-const reference. */
  readonly isMutable: boolean;
}

export const VOID: CppType = { kind: 'void' };
export const BOOL: CppType = { kind: 'bool' };
/**
 * The type of a pointer that stands for a test such as `p != NULL`. It is separate from `BOOL` because a `RefPtr`
 * converts to `bool` by itself only in a condition, and needs a `static_cast` anywhere else.
 */
export const CONDITION: CppType = { kind: 'opaque', name: 'condition' };
export const INT: CppType = { kind: 'number', name: 'int' };
export const DOUBLE: CppType = { kind: 'number', name: 'double' };
export const C_STRING: CppType = { kind: 'string', name: 'const char*' };
export const USTRING: CppType = { kind: 'string', name: 'Glib::ustring' };

const NUMBER =
  /^(?:(?:unsigned|signed|long|short|int|char|float|double) ?)+$|^g(?:u?int\d*|u?char|u?long|u?short|s?size|offset|double|float|unichar)$|^(?:std::)?(?:size|u?int\d+)_t$/;

/** The type for the name of a numeric type, a boolean type or `void`. `undefined` for any other name. */
export function scalarType(name: string): CppType | undefined {
  if (name === 'bool' || name === 'gboolean') return BOOL;
  if (name === 'void') return VOID;
  return NUMBER.test(name) ? { kind: 'number', name: usualName(name) } : undefined;
}

/** Normalizes synonyms such as `gint` and `int`, so that types can be compared by name. */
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
