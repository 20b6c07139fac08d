import type { GirTypeUse, GirValue } from './model';
import type { GirRepository } from './repository';

const PASSED_BY_VALUE = ['enumeration', 'bitfield', 'alias', 'callback'];
const PARAM_TYPES = new Map(
  Object.entries({
    gboolean: 'Boolean',
    gchar: 'Char',
    gint8: 'Char',
    guchar: 'UChar',
    guint8: 'UChar',
    gint: 'Int',
    guint: 'UInt',
    glong: 'Long',
    gulong: 'ULong',
    gint64: 'Int64',
    guint64: 'UInt64',
    gfloat: 'Float',
    gdouble: 'Double',
    gunichar: 'Unichar',
    gpointer: 'Pointer',
    utf8: 'String',
    filename: 'String',
    GType: 'GType',
    'GLib.Variant': 'Variant',
    'GObject.ParamSpec': 'Param',
    enumeration: 'Enum',
    bitfield: 'Flags',
    class: 'Object',
    interface: 'Object',
  }),
);

export function isString({ name }: GirTypeUse): boolean {
  return name === 'utf8' || name === 'filename';
}

/** The C type of a parameter or result. A signal's GIR entry often has none, and then it is derived from the GIR type. */
export function cTypeOf({ type, direction }: GirValue, repository: GirRepository): string {
  return type.cType ?? spell(type, repository) + (direction === 'in' ? '' : '*');
}

/** Like `cTypeOf`, plus the `const` that a C signal handler has and the signal's GIR entry omits. */
export function signalCTypeOf(value: GirValue, repository: GirRepository): string {
  const { type, direction } = value;
  if (direction === 'in' && isString(type)) return 'const gchar*';
  if (direction === 'in' && type.name === 'GObject.Value') return 'const GValue*';
  if (!type.cType && type.isArray && type.elements.some(isString)) return 'const gchar**';
  return cTypeOf(value, repository);
}

function spell(type: GirTypeUse, repository: GirRepository): string {
  const [element] = type.elements;
  if (type.isArray && element) return `${spell(element, repository)}*`;
  if (isString(type)) return 'gchar*';
  if (!type.name.includes('.')) return type.name === 'none' ? 'void' : type.name || 'gpointer';
  const entity = repository.entity(type.name);
  if (!entity) return 'gpointer';
  return PASSED_BY_VALUE.includes(entity.kind) ? entity.cName : `${entity.cName}*`;
}

/** The `GParamSpec` subclass for a property of this type, such as `GParamString`. */
export function paramTypeOf(type: GirTypeUse, repository: GirRepository): string {
  return `GParam${PARAM_TYPES.get(type.name) ?? PARAM_TYPES.get(repository.entity(type.name)?.kind ?? '') ?? 'Boxed'}`;
}
