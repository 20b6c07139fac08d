import { convert } from '../conversions';
import { localName } from '../locals';
import type { Fields } from '../macro';
import { cpp, list } from '../template';
import type { Unit } from '../unit';
import { originalStruct } from './class-shared';
import { instanceArgument } from './method';

// Code shared by default signal handlers and vfuncs. For both, C calls a C++ override, and C++ calls the C original.

export const REPORT_EXCEPTION = 'catch (...)\n{\n  Glib::exception_handlers_invoke();\n}';

/** C++ that returns a value-initialized `type`. The alias is needed for types such as `char*` and `unsigned int`. */
export function returnDefault(type: string): string {
  return type === 'void' ? '' : `using RType = ${type};\nreturn RType();`;
}

/** The statements with which a C callback runs the C++ `call` and returns its result, converted to the C type. */
export function returnToC(
  unit: Unit,
  { result, cResult }: Fields<'result' | 'cResult'>,
  call: string,
): string {
  return cResult === 'void' ? `${call};\nreturn;` : `return ${convert(unit, result, cResult, call)};`;
}

/**
 * Wraps `statements` in try/catch, so that no exception reaches C code. If `handler` is given, it runs for any
 * exception, and `catches` handles only what it throws.
 */
export function guarded(statements: string, handler: string, catches = REPORT_EXCEPTION): string {
  const tried = (code: string, handlers: string): string => cpp`
    try
    {
      ${code}
    }
    ${handlers}
  `;
  const handled = cpp`
    catch (...)
    {
      ${handler && tried(handler, catches)}
    }
  `;
  return tried(statements, handler ? handled : catches);
}

interface Dispatch extends Fields<'cName' | 'cResult' | 'cParameters' | 'cNames' | 'instance'> {
  readonly callback: string;
  readonly preamble?: string;
  /** The statements that call the C++ override on `obj`. */
  readonly override: string;
  /** The statements to run if there is neither a C++ override nor a C original. */
  readonly fallback: string;
}

/**
 * The callback for the C class struct. It calls the C++ override if the object may have one, or else the C original.
 */
export function dispatcher(unit: Unit, dispatch: Dispatch): string {
  const { cName, cResult, instance, cParameters } = dispatch;
  const [wrapper, obj, base = ''] = ['obj_base', 'obj', 'base'].map((usual) => localName(usual, cParameters));
  return cpp`
    ${cResult} ${unit.cppName}_Class::${dispatch.callback}(${dispatch.cParameters})
    {
      ${dispatch.preamble}
      Glib::ObjectBase* const ${wrapper} = Glib::ObjectBase::_get_current_wrapper((GObject*)${instance});
    ${unit.take('CHECK')}

      // Only a user's subclass can override; the cast fails while it is being destroyed.
      if (const auto ${obj} = ${wrapper} && ${wrapper}->is_derived_() ? dynamic_cast<CppObjectType*>(${wrapper}) : nullptr)
      {
        ${dispatch.override}
      }

      ${originalDeclaration(unit, base, instance)}
      if (${base} && ${base}->${cName})
        ${cResult === 'void' ? '' : 'return '}(*${base}->${cName})(${dispatch.cNames});
      ${dispatch.fallback}
    }
  `;
}

/**
 * The expression for the C instance inside a member function. It has `this->` if a parameter is also named `gobject_`.
 */
export function ownInstance(parameters: string): string {
  return localName('gobject_', parameters) === 'gobject_' ? 'gobject_' : 'this->gobject_';
}

/** Declares the variable `base`, which points to the parent class struct with the original C functions. */
export function originalDeclaration(unit: Unit, base: string, instance: string): string {
  return `const auto ${base} = static_cast<BaseClassType*>(${originalStruct(unit, instance)});`;
}

/** The call of the C original from C++, converted to the C++ result. */
export function originalCall(
  unit: Unit,
  fields: Fields<'cName' | 'result' | 'cResult' | 'cArguments' | 'isConst' | 'refreturn'>,
  base: string,
): string {
  // The parentheses prevent the expansion of a function-like C macro with the same name as the field.
  const call = `(*${base}->${fields.cName})(${list(instanceArgument(unit, fields.isConst), fields.cArguments)})`;
  return fields.refreturn && fields.result !== 'void'
    ? `Glib::wrap(${call}, true)`
    : convert(unit, fields.cResult, fields.result, call);
}

interface Hook extends Fields<'cName' | 'cResult' | 'cParameters' | 'cNames'> {
  readonly callback: string;
}

/**
 * The code that installs a callback in the C class struct. C expects a function with C linkage, which a static member
 * cannot have. So if the parameters' names are known, an `extern "C"` function is added that forwards to the callback.
 */
export function hook(
  unit: Unit,
  { cName, cResult, cParameters, cNames, callback }: Hook,
): { assignment: string; forwarder: string } {
  if (!cNames) return { assignment: `  klass->${cName} = &${callback};\n`, forwarder: '' };
  const name = `${unit.cppName}_${callback}`;
  return {
    assignment: `  ${name}_target = &${callback};\n  klass->${cName} = &${name}_from_c;\n`,
    forwarder: cpp`
      using ${name}_type = ${cResult} (*)(${cParameters});
      ${name}_type ${name}_target;

      extern "C"
      {
      static ${cResult} ${name}_from_c(${cParameters})
      {
        return ${name}_target(${cNames});
      }
      }

    `,
  };
}
