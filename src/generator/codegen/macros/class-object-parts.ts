import { cpp, hiddenFromDoxygen, prefix } from '../template';
import type { Unit } from '../unit';

// Code shared by the macros for GObject classes and for interfaces.

/** Defines `macro` as `fallback` if it is empty, which happens when an optional `_CLASS_*` argument is left out. */
export function defaultTo(unit: Unit, macro: string, fallback: string): void {
  if (!unit.value(macro)) unit.engine.define(macro, fallback);
}

export function deriveObjectNames(unit: Unit): void {
  unit.engine.define('__BASE__', unit.cppName.toLowerCase());
  unit.engine.define('__PCAST__', `(${unit.value('__CPARENT__')}*)`);
}

export function declarePrivateClass(unit: Unit): void {
  const declaration = `class ${prefix(unit.value('__FUNC_DECORATION__'))}${unit.cppName}_Class;`;
  const line = `${unit.value('__NAMESPACE_BEGIN__')} ${declaration} ${unit.value('__NAMESPACE_END__')}`;
  unit.write('HEADER1', hiddenFromDoxygen(`${line.replace(/ \/\/.*/g, '').replaceAll('\n', ' ')}\n`));
}

export function objectAliases({ cppName, cName }: Unit, classStruct: string): string {
  return cpp`
    using CppObjectType = ${cppName};
    using CppClassType = ${cppName}_Class;
    using BaseObjectType = ${cName};
    using BaseClassType = ${classStruct};
  `;
}

export function classObjectDeclaration(unit: Unit): string {
  return cpp`
    friend class ${unit.cppName}_Class;
    static CppClassType ${unit.value('__BASE__')}_class_;
  `;
}

/** The definition of `Glib::wrap()`. `wrapAuto` names the function that finds or creates an instance's only wrapper. */
export function wrapDefinition(
  result: string,
  cName: string,
  wrapAuto: string,
  own: (pointer: string) => string,
  type: string,
): string {
  return cpp`
    ${result} wrap(${cName}* object, bool take_copy)
    {
      auto* const wrapper = ${wrapAuto}(reinterpret_cast<GObject*>(object), take_copy);
      return ${own(`dynamic_cast<${type}*>(wrapper)`)};
    }
  `;
}

export function wrapNewDefinition(
  { cppName, cName }: Unit,
  adopt = (pointer: string): string => pointer,
): string {
  return cpp`
    Glib::ObjectBase* ${cppName}_Class::wrap_new(GObject* object)
    {
      return ${adopt(`new ${cppName}(reinterpret_cast<${cName}*>(object))`)};
    }
  `;
}

/** A constructor that hands its one parameter to the base class. */
export function forwardingConstructor(unit: Unit, parameter: string, argument: string, body = ''): string {
  return cpp`
    ${unit.cppName}::${unit.cppName}(${parameter})
    : ${unit.value('__CPPPARENT__')}(${argument})
    {
    ${body}
    }
  `;
}

export function castConstructor(unit: Unit, body = ''): string {
  return forwardingConstructor(unit, `${unit.cName}* castitem`, `${unit.value('__PCAST__')}castitem`, body);
}

export function moveDefinitions(unit: Unit): string {
  const { cppName } = unit;
  const parent = unit.value('__CPPPARENT__');
  return cpp`
    ${cppName}::${cppName}(${cppName}&& src) noexcept
    : ${parent}(std::move(src))
    ${unit.take('CC_MOVE_CONSTRUCTOR_INTERFACES')}
    {
    }

    ${cppName}& ${cppName}::operator=(${cppName}&& src) noexcept
    {
      ${parent}::operator=(std::move(src));
    ${unit.take('CC_MOVE_ASSIGNMENT_OPERATOR_INTERFACES')}
      return *this;
    }
  `;
}

export function destructorDefinition({ cppName }: Unit, body = ''): string {
  return cpp`
    ${cppName}::~${cppName}() noexcept
    {
      ${body}
    }
  `;
}
