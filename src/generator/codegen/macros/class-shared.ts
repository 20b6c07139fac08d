import { unquote } from '../../binding/cpp-text';
import { returningMacro, storingMacro, switches, writingMacro, emitter, type MacroSet } from '../macro';
import { diversionOf } from '../sections';
import { cpp, hiddenFromDoxygen, ifdef, prefix } from '../template';
import type { Unit } from '../unit';

/** The C call that returns the wrapped class's GType. */
export function baseTypeCall(unit: Unit): string {
  return `${unit.value('__CCAST__').toLowerCase()}_get_type()`;
}

/** Whether the private `..._Class` gets a `class_init_function`. It may have one just to keep the ABI. */
function hasClassInit(unit: Unit): boolean {
  return !unit.has('DO_NOT_DERIVE_GTYPE') || unit.has('ABI_AS_WITH_DERIVED_GTYPE');
}

export function callbackDeclarations(unit: Unit): string {
  return `protected:\n${unit.take('PH_DEFAULT_SIGNAL_HANDLERS')}${unit.take('PH_VFUNCS')}`;
}

export function callbackAssignments(unit: Unit): string {
  return unit.take('PCC_CLASS_INIT_VFUNCS') + unit.take('PCC_CLASS_INIT_DEFAULT_SIGNAL_HANDLERS');
}

export function callbackDefinitions(unit: Unit): string {
  return unit.take('PCC_VFUNCS') + unit.take('PCC_DEFAULT_SIGNAL_HANDLERS');
}

/**
 * The C expression for the parent class or interface struct of `instance`, which has the functions that C++ overrides.
 */
export function originalStruct(unit: Unit, instance: string, isInterface = unit.has('IS_INTERFACE')): string {
  const ownClass = `G_OBJECT_GET_CLASS(${instance})`;
  return isInterface
    ? `g_type_interface_peek_parent(g_type_interface_peek(${ownClass}, CppObjectType::get_type()))`
    : `g_type_class_peek_parent(${ownClass})`;
}

function privateClassDeclaration(unit: Unit): string {
  const { cppName } = unit;
  const cName = unit.value('__REAL_CNAME__');
  const derives = hasClassInit(unit);
  return cpp`
    class ${prefix(unit.value('__FUNC_DECORATION__'))}${cppName}_Class : public Glib::Class
    {
    public:
    #ifndef DOXYGEN_SHOULD_SKIP_THIS
      using CppObjectType = ${cppName};
      using BaseObjectType = ${cName};
      ${derives && `using BaseClassType = ${cName}Class;`}
      using CppClassParent = ${unit.value('__CPPPARENT__')}_Class;
      ${derives && `using BaseClassParent = ${unit.value('__REAL_CPARENT__')}Class;`}

      friend class ${cppName};
    #endif // DOXYGEN_SHOULD_SKIP_THIS

      const Glib::Class& init();
      ${unit.has('DYNAMIC_GTYPE_REGISTRATION') && 'const Glib::Class& init(GTypeModule* module);'}
      ${derives && 'static void class_init_function(void* g_class, void* class_data);'}
      static Glib::ObjectBase* wrap_new(GObject*);

    ${callbackDeclarations(unit)}
    };
  `;
}

function privateClassDefinition(unit: Unit): string {
  const name = `${unit.cppName}_Class`;
  const interfaces = unit.take('CC_IMPLEMENTS_INTERFACES');
  const derives = !unit.has('DO_NOT_DERIVE_GTYPE');
  const init = (parameter: string, moreArguments: string): string => cpp`
    const Glib::Class& ${name}::init(${parameter})
    {
      if (gtype_)
        return *this;

      ${hasClassInit(unit) && `class_init_func_ = &${name}::class_init_function;`}
      ${derives ? `register_derived_type(${baseTypeCall(unit)}${moreArguments});` : `gtype_ = ${baseTypeCall(unit)};`}
    ${derives && interfaces}
      return *this;
    }
  `;
  const classInit = cpp`
    void ${name}::class_init_function(void* g_class, void* class_data)
    {
      auto* const klass = static_cast<BaseClassType*>(g_class);
      CppClassParent::class_init_function(klass, class_data);
    ${callbackAssignments(unit)}
    }
  `;
  return cpp`
    ${init('', '')}

    ${unit.has('DYNAMIC_GTYPE_REGISTRATION') && init('GTypeModule* module', ', module')}

    ${hasClassInit(unit) && classInit}

    ${callbackDefinitions(unit)}
  `;
}

function classDefinition(unit: Unit): string {
  const { cppName } = unit;
  const classObject = `${unit.value('__BASE__')}_class_`;
  const getType = (parameter: string, argument: string): string => cpp`
    GType ${cppName}::get_type(${parameter})
    {
      return ${classObject}.init(${argument}).get_type();
    }
  `;
  return cpp`
    ${cppName}::CppClassType ${cppName}::${classObject};

    ${getType('', '')}

    ${unit.has('DYNAMIC_GTYPE_REGISTRATION') && getType('GTypeModule* module', 'module')}

    GType ${cppName}::get_base_type()
    {
      return ${baseTypeCall(unit)};
    }

    ${unit.take('CC')}
    ${unit.take('CC_SIGNALPROXIES')}
    ${unit.take('CC_PROPERTYPROXIES')}
    ${unit.take('CC_DEFAULT_SIGNAL_HANDLERS')}
    ${unit.take('CC_VFUNCS')}
    ${unit.take('CC_VFUNCS_CPPWRAPPER')}
  `;
}

function virtualDeclarations(unit: Unit): string {
  const invokers = unit.take('H_VFUNCS_CPPWRAPPER');
  const overridable = unit.take('H_VFUNCS') + unit.take('H_DEFAULT_SIGNAL_HANDLERS');
  return (invokers && `public:\n${invokers}`) + (overridable && `protected:\n${overridable}`);
}

function structPrototype(unit: Unit): string {
  const { cName } = unit;
  const isHidden = !unit.has('STRUCT_NOT_HIDDEN');
  unit.engine.undefine('__BOOL_STRUCT_NOT_HIDDEN__');
  return isHidden
    ? hiddenFromDoxygen(`using ${cName} = struct _${cName};\nusing ${cName}Class = struct _${cName}Class;\n`)
    : '';
}

function documentDestructor(unit: Unit, args: readonly string[]): void {
  const words = unquote(unit.held.restore(args.join(', ')).text.trim());
  const comment = `/** ${words.replace(/(?<!\s)\s*\n\s*/g, '\n   * ').replaceAll('*/', '*<!---->/')}\n   */`;
  if (words) unit.write('DTOR_DOCUMENTATION', `  ${unit.held.code(comment)}\n`);
}

export const implementsInterface = emitter('_IMPLEMENTS_INTERFACE_CC', ['name', 'ifdef'], (unit, fields) => {
  const line = (code: string): string => ifdef(fields.ifdef, `  ${code}\n`);
  unit.write('CC_IMPLEMENTS_INTERFACES', line(`${fields.name}::add_interface(get_type());`));
  unit.write('CC_MOVE_CONSTRUCTOR_INTERFACES', line(`, ${fields.name}(std::move(src))`));
  unit.write('CC_MOVE_ASSIGNMENT_OPERATOR_INTERFACES', line(`${fields.name}::operator=(std::move(src));`));
});

export const sharedClassMacros: MacroSet = {
  ...switches(
    'DO_NOT_DERIVE_GTYPE',
    'ABI_AS_WITH_DERIVED_GTYPE',
    'DYNAMIC_GTYPE_REGISTRATION',
    'STRUCT_NOT_HIDDEN',
  ),
  ...implementsInterface.macros,
  _IS_DEPRECATED: storingMacro('__BOOL_DEPRECATED__'),
  _CLASS_START: (unit) => unit.push(diversionOf('CLASS1')),
  _DOCUMENT_DTOR: documentDestructor,
  _STRUCT_PROTOTYPE: writingMacro(structPrototype),
  _H_VFUNCS_AND_SIGNALS: writingMacro(virtualDeclarations),
  _PH_CLASS_DECLARATION: writingMacro(privateClassDeclaration),
  _PCC_CLASS_IMPLEMENTATION: writingMacro(privateClassDefinition),
  _CC_CLASS_IMPLEMENTATION: writingMacro(classDefinition),
  _PARENT_GCLASS_FROM_OBJECT: returningMacro((unit, [instance = '']) =>
    originalStruct(unit, instance, false),
  ),
  _IFACE_PARENT_FROM_OBJECT: returningMacro((unit, [instance = '']) => originalStruct(unit, instance, true)),
  // These macros expand to nothing. Only the `wrap-init` command reads them.
  _GMMPROC_EXTRA_NAMESPACE: '',
  _GMMPROC_WRAP_CONDITIONALLY: '',
  _GTKMMPROC_WIN32_NO_WRAP: '',
  _INCLUDE_IN_WRAP_INIT: '',
  _NO_WRAP_INIT_REGISTRATION: '',
};
