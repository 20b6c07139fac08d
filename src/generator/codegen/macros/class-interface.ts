import { writingMacro, type MacroSet } from '../macro';
import { cpp, hiddenFromDoxygen, inGlib, prefix } from '../template';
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
  gobjDeclarations,
  moveDeclarations,
  wrapDeclaration,
} from './class-parts';
import { baseTypeCall, callbackAssignments, callbackDeclarations, callbackDefinitions } from './class-shared';

function privateClassDeclaration(unit: Unit): string {
  const { cppName } = unit;
  const parent = `${unit.value('__CPPPARENT__')}_Class`;
  return cpp`
    class ${prefix(unit.value('__FUNC_DECORATION__'))}${cppName}_Class : public ${parent}
    {
    public:
      using CppObjectType = ${cppName};
      using BaseObjectType = ${unit.cName};
      using BaseClassType = ${unit.value('__CCLASS__')};
      using CppClassParent = ${parent};

      friend class ${cppName};

      const Glib::Interface_Class& init();
      static void iface_init_function(void* g_iface, void* iface_data);
      static Glib::ObjectBase* wrap_new(GObject*);

    ${callbackDeclarations(unit)}
    };
  `;
}

function privateClassDefinition(unit: Unit): string {
  const name = `${unit.cppName}_Class`;
  return cpp`
    const Glib::Interface_Class& ${name}::init()
    {
      if (gtype_)
        return *this;

      // An interface has no derived GType: each implementer gets these callbacks.
      class_init_func_ = &${name}::iface_init_function;
      gtype_ = ${baseTypeCall(unit)};
      return *this;
    }

    void ${name}::iface_init_function(void* g_iface, void*)
    {
      auto* const klass = static_cast<BaseClassType*>(g_iface);
      g_assert(klass);
    ${callbackAssignments(unit)}
    }

    ${callbackDefinitions(unit)}
  `;
}

function definitions(unit: Unit): string {
  const classObject = `${unit.value('__BASE__')}_class_`;
  return cpp`
    ${unit.call('_PCC_CLASS_IMPLEMENTATION_INTERFACE')}

    ${wrapNewDefinition(unit)}

    ${forwardingConstructor(unit, '', `${classObject}.init()`)}

    ${!unit.has('CUSTOM_CTOR_CAST') && castConstructor(unit)}

    ${forwardingConstructor(unit, 'const Glib::Interface_Class& interface_class', 'interface_class')}

    ${moveDefinitions(unit)}

    ${destructorDefinition(unit)}

    void ${unit.cppName}::add_interface(GType gtype_implementer)
    {
      ${classObject}.init().add_interface(gtype_implementer);
    }

    ${unit.call('_CC_CLASS_IMPLEMENTATION')}
  `;
}

function members(unit: Unit): string {
  const { cppName, cName } = unit;
  return cpp`
    #ifndef DOXYGEN_SHOULD_SKIP_THIS
    public:
      ${objectAliases(unit, unit.value('__CCLASS__'))}

      ${deletedCopies(unit)}

    private:
      ${classObjectDeclaration(unit)}
    #endif // DOXYGEN_SHOULD_SKIP_THIS

    protected:
      /** For the classes that implement this interface. */
      ${cppName}();

    #ifndef DOXYGEN_SHOULD_SKIP_THIS
      explicit ${cppName}(const Glib::Interface_Class& interface_class);

    public:
      // Public, because an implementer may have no wrapper class.
      explicit ${cppName}(${cName}* castitem);
    #endif // DOXYGEN_SHOULD_SKIP_THIS

    public:
      ${moveDeclarations(unit, 'src')}

    ${destructorDeclaration(unit, 'noexcept override')}

      /** Registers this interface with a GType that implements it. */
      static void add_interface(GType gtype_implementer);

      ${getTypeDeclaration}

    ${hiddenFromDoxygen('  static GType get_base_type() G_GNUC_CONST;\n')}

      ${gobjDeclarations(unit, `reinterpret_cast<${cName}*>(gobject_)`)}
  `;
}

function endInterface(unit: Unit): void {
  unit.write('HEADER1', unit.call('_STRUCT_PROTOTYPE'));
  declarePrivateClass(unit);
  const privateClass = unit.inNamespace(unit.call('_PH_CLASS_DECLARATION_INTERFACE'));
  unit.write('PHEADER', `#include <glibmm/private/interface_p.h>\n${privateClass}`);
  if (!unit.has('NO_WRAP_FUNCTION')) {
    const { qualifiedName: type, cName } = unit;
    const result = `Glib::RefPtr<${type}>`;
    const own = (pointer: string): string => unit.refPtr(type, pointer);
    unit.write('HEADER3', inGlib(wrapDeclaration(unit, unit.value('__FUNC_DECORATION__'), result, cName)));
    unit.write(
      'SRC_GENERATED',
      inGlib(wrapDefinition(result, cName, `Glib::wrap_auto_interface<${type}>`, own, type)),
    );
  }
  // Discard the code that moves prerequisite interfaces: the class that implements the interface moves them.
  unit.take('CC_MOVE_CONSTRUCTOR_INTERFACES');
  unit.take('CC_MOVE_ASSIGNMENT_OPERATOR_INTERFACES');
  unit.write('SRC_GENERATED', unit.inNamespace(definitions(unit)));
  finishClass(unit, members(unit), unit.call('_H_VFUNCS_AND_SIGNALS'));
}

export const interfaceMacros: MacroSet = {
  _CLASS_INTERFACE: classMacro(
    ['__CCAST__', '__CCLASS__', '__CPPPARENT__', '__CPARENT__', '__FUNC_DECORATION__'],
    (unit) => {
      defaultTo(unit, '__CPPPARENT__', 'Glib::Interface');
      defaultTo(unit, '__CPARENT__', 'GObject');
      deriveObjectNames(unit);
      unit.engine.define('__BOOL_IS_INTERFACE__', '1');
    },
  ),
  _END_CLASS_INTERFACE: endInterface,
  _PH_CLASS_DECLARATION_INTERFACE: writingMacro(privateClassDeclaration),
  _PCC_CLASS_IMPLEMENTATION_INTERFACE: writingMacro(privateClassDefinition),
};
