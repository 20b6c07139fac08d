import { storingMacro, type MacroSet } from '../macro';
import { cpp, hiddenFromDoxygen, inGlib, prefix } from '../template';
import type { Unit } from '../unit';
import { gtypeFunctionOf } from './base';
import {
  classMacro,
  deletedCopies,
  finishClass,
  getTypeDeclaration,
  gobjCopyDeclaration,
  gobjDeclarations,
  gtypeDefinition,
  typeAliases,
  wrapDeclaration,
} from './class-parts';

const GTYPE_FUNCTION = '__OPAQUE_FUNC_GTYPE__';

function definitions(unit: Unit): string {
  const { cppName, cName } = unit;
  const [create, ref, unref] = ['NEW', 'REF', 'UNREF'].map((name) => unit.value(`__OPAQUE_FUNC_${name}`));
  const instance = `const_cast<${cName}*>(gobj())`;
  const createDefinition = cpp`
    Glib::RefPtr<${cppName}> ${cppName}::create()
    {
      return ${unit.refPtr(cppName, `reinterpret_cast<${cppName}*>(${create}())`)};
    }
  `;
  return cpp`
    ${unit.engine.isDefined(GTYPE_FUNCTION) && gtypeDefinition(unit, unit.value(GTYPE_FUNCTION) || gtypeFunctionOf(cName))}

    ${create !== 'NONE' && createDefinition}

    void ${cppName}::reference() const
    {
      ${ref}(${instance});
    }

    void ${cppName}::unreference() const
    {
      ${unref}(${instance});
    }

    // ${cppName} has no data and is never constructed: a pointer to one is a pointer to a ${cName}.
    ${cName}* ${cppName}::gobj()
    {
      return reinterpret_cast<${cName}*>(this);
    }

    const ${cName}* ${cppName}::gobj() const
    {
      return reinterpret_cast<const ${cName}*>(this);
    }

    ${cName}* ${cppName}::gobj_copy() const
    {
      auto* const instance = ${instance};
      ${ref}(instance);
      return instance;
    }

    ${unit.take('CC')}
  `;
}

function members(unit: Unit): string {
  const { cppName } = unit;
  const create = `/** Creates a new instance. */\nstatic Glib::RefPtr<${cppName}> create();`;
  return cpp`
    public:
    ${typeAliases(unit)}

      ${unit.engine.isDefined(GTYPE_FUNCTION) && getTypeDeclaration}

      ${unit.value('__OPAQUE_FUNC_NEW') !== 'NONE' && create}

      /** Takes a reference. Glib::RefPtr does this for you. */
      void reference() const;

      /** Drops a reference. Glib::RefPtr does this for you. */
      void unreference() const;

      ${gobjDeclarations(unit)}

      ${gobjCopyDeclaration(unit, 'reference to', ' const')}

      ${cppName}() = delete;
      ${deletedCopies(unit)}

    protected:
      // Declared only: the C library frees an instance.
      void operator delete(void*, std::size_t);
  `;
}

function endClass(unit: Unit): void {
  const { cName, qualifiedName } = unit;
  const decoration = unit.value('__OPAQUE_FUNC_DECORATION');
  const result = `Glib::RefPtr<${qualifiedName}>`;
  const value = hiddenFromDoxygen(cpp`
    template <>
    class ${prefix(decoration)}Value<${result}> : public Glib::Value_RefPtrBoxed<${qualifiedName}>
    {
    public:
      CppType get() const { return Glib::wrap(static_cast<${cName}*>(get_boxed()), true); }
    };
  `);
  const wrap = cpp`
    ${result} wrap(${cName}* object, bool take_copy)
    {
      if (object && take_copy)
        ${unit.value('__OPAQUE_FUNC_REF')}(object);
      return ${unit.refPtr(qualifiedName, `reinterpret_cast<${qualifiedName}*>(object)`)};
    }
  `;
  const isBoxed = unit.engine.isDefined(GTYPE_FUNCTION);
  unit.write(
    'HEADER3',
    inGlib(wrapDeclaration(unit, decoration, result, cName) + (isBoxed ? `\n${value}` : '')),
  );
  unit.write('SRC_GENERATED', inGlib(wrap) + unit.inNamespace(definitions(unit)));
  finishClass(unit, members(unit));
}

export const refcountedMacros: MacroSet = {
  _CLASS_OPAQUE_REFCOUNTED: classMacro(
    ['__OPAQUE_FUNC_NEW', '__OPAQUE_FUNC_REF', '__OPAQUE_FUNC_UNREF', '__OPAQUE_FUNC_DECORATION'],
    ({ engine }) => engine.undefine(GTYPE_FUNCTION),
  ),
  _IS_REFCOUNTED_BOXEDTYPE: storingMacro(GTYPE_FUNCTION),
  _END_CLASS_OPAQUE_REFCOUNTED: endClass,
};
