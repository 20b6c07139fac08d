import { storingMacro, switches, type MacroSet } from '../macro';
import { cpp, hiddenFromDoxygen, inGlib } from '../template';
import type { Unit } from '../unit';
import {
  castConstructor,
  classObjectDeclaration,
  declarePrivateClass,
  defaultTo,
  deriveObjectNames,
  destructorDefinition,
  forwardingConstructor,
  moveDefinitions,
  objectAliases,
  wrapDefinition,
  wrapNewDefinition,
} from './class-object-parts';
import {
  classMacro,
  deletedCopies,
  destructorDeclaration,
  finishClass,
  getTypeDeclaration,
  gobjCopyDeclaration,
  gobjDeclarations,
  moveDeclarations,
  wrapDeclaration,
} from './class-parts';
import { createMethod } from './constructor';

const objectClass = classMacro(
  ['__CCAST__', '__CPPPARENT__', '__CPARENT__', '__REAL_CNAME__', '__REAL_CPARENT__', '__FUNC_DECORATION__'],
  (unit) => {
    deriveObjectNames(unit);
    defaultTo(unit, '__REAL_CNAME__', unit.cName);
    defaultTo(unit, '__REAL_CPARENT__', unit.value('__CPARENT__'));
    unit.engine.undefine('__BOOL_IS_INTERFACE__');
  },
);

/**
 * How an instance is held: a GObject by `Glib::RefPtr`, and a widget by a plain pointer, which its parent may manage.
 */
type Holder = 'refptr' | 'widget';

function writeWrapFunction(unit: Unit, holder: Holder): void {
  if (unit.has('NO_WRAP_FUNCTION')) return;
  const type = unit.qualifiedName;
  const result = holder === 'widget' ? `${type}*` : `Glib::RefPtr<${type}>`;
  const cName = holder === 'widget' ? unit.cName : unit.value('__REAL_CNAME__');
  unit.write('HEADER3', inGlib(wrapDeclaration(unit, unit.value('__FUNC_DECORATION__'), result, cName)));
  if (unit.has('CUSTOM_WRAP_FUNCTION')) return;
  const own = (pointer: string): string => (holder === 'widget' ? pointer : unit.refPtr(type, pointer));
  unit.write('SRC_GENERATED', inGlib(wrapDefinition(result, cName, 'Glib::wrap_auto', own, type)));
}

function definitions(unit: Unit, holder: Holder): string {
  const isWidget = holder === 'widget';
  const manages = isWidget && !unit.has('UNMANAGEABLE');
  const constructors = (): string => {
    const body = isWidget ? unit.take('CC_INITIALIZE_CLASS_EXTRA') : unit.call('_INITIALLY_UNOWNED_SINK');
    const parameter = 'const Glib::ConstructParams& construct_params';
    return `${forwardingConstructor(unit, parameter, 'construct_params', body)}\n${castConstructor(unit)}`;
  };
  const gobjCopy = cpp`
    ${unit.cName}* ${unit.cppName}::gobj_copy()
    {
      reference();
      return gobj();
    }
  `;
  return cpp`
    ${unit.call('_PCC_CLASS_IMPLEMENTATION')}

    ${!unit.has('CUSTOM_WRAP_NEW') && wrapNewDefinition(unit, (pointer) => (manages ? `manage(${pointer})` : pointer))}

    ${!isWidget && gobjCopy}

    ${!unit.has('CUSTOM_CTOR_CAST') && constructors()}

    ${!unit.has('CUSTOM_MOVE_OPERATIONS') && moveDefinitions(unit)}

    ${!unit.has('CUSTOM_DTOR') && destructorDefinition(unit, isWidget ? 'destroy_();' : '')}

    ${unit.call('_CC_CLASS_IMPLEMENTATION')}
  `;
}

function members(unit: Unit, holder: Holder): string {
  const { cppName, cName } = unit;
  const dynamicType = unit.has('DYNAMIC_GTYPE_REGISTRATION')
    ? '  static GType get_type(GTypeModule* module) G_GNUC_CONST;\n'
    : '';
  return cpp`
    #ifndef DOXYGEN_SHOULD_SKIP_THIS
    public:
      ${objectAliases(unit, `${unit.value('__REAL_CNAME__')}Class`)}

      ${deletedCopies(unit)}

    ${unit.has('PROTECTED_GCLASS') ? 'protected:' : 'private:'}
      ${classObjectDeclaration(unit)}

    protected:
      explicit ${cppName}(const Glib::ConstructParams& construct_params);
      explicit ${cppName}(${cName}* castitem);
    #endif // DOXYGEN_SHOULD_SKIP_THIS

    public:
      ${!unit.has('CUSTOM_MOVE_OPERATIONS') && moveDeclarations(unit, 'src')}

    ${destructorDeclaration(unit, 'noexcept override')}

      ${getTypeDeclaration}

    ${hiddenFromDoxygen(`${dynamicType}  static GType get_base_type() G_GNUC_CONST;\n`)}

      ${gobjDeclarations(unit, `reinterpret_cast<${cName}*>(gobject_)`)}

      ${holder === 'refptr' && gobjCopyDeclaration(unit, 'reference to', '')}
  `;
}

function endObjectClass(unit: Unit, holder: Holder): void {
  if (holder === 'widget' || !unit.has('NO_WRAP_FUNCTION'))
    unit.write('HEADER1', unit.call('_STRUCT_PROTOTYPE'));
  declarePrivateClass(unit);
  unit.write('PHEADER', `#include <glibmm/class.h>\n${unit.inNamespace(unit.call('_PH_CLASS_DECLARATION'))}`);
  writeWrapFunction(unit, holder);
  unit.write('SRC_GENERATED', unit.inNamespace(definitions(unit, holder)));
  finishClass(unit, members(unit, holder), unit.call('_H_VFUNCS_AND_SIGNALS'));
}

export const gobjectMacros: MacroSet = {
  ...switches(
    'CUSTOM_DTOR',
    'CUSTOM_MOVE_OPERATIONS',
    'CUSTOM_CTOR_CAST',
    'CUSTOM_WRAP_NEW',
    'CUSTOM_WRAP_FUNCTION',
    'DERIVES_INITIALLY_UNOWNED',
  ),
  ...createMethod.macros,
  _GMMPROC_PROTECTED_GCLASS: storingMacro('__BOOL_PROTECTED_GCLASS__'),
  _CLASS_GOBJECT: objectClass,
  _END_CLASS_GOBJECT: (unit) => endObjectClass(unit, 'refptr'),
};

/** A fallback `_CLASS_GTKOBJECT`, for a binding whose macro files do not define it. gtkmm's files do. */
export const widgetMacros: MacroSet = {
  ...switches('UNMANAGEABLE'),
  _CLASS_GTKOBJECT: objectClass,
  _END_CLASS_GTKOBJECT: (unit) => endObjectClass(unit, 'widget'),
};
