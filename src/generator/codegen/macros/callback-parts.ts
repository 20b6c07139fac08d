import { convert } from '../conversions';
import { localName } from '../locals';
import type { Fields } from '../macro';
import { cpp, list } from '../template';
import type { Unit } from '../unit';
import { originalStruct } from './class-shared';
import { instanceArgument } from './method';

// What default signal handlers and vfuncs have in common: C calls an override, and C++ calls the original.

export const REPORT_EXCEPTION = 'catch (...)\n{\n  Glib::exception_handlers_invoke();\n}';

/** Returns a value-initialized `type`, which may be a pointer or have two words. */
export function returnDefault(type: string): string {
  return type === 'void' ? '' : `using RType = ${type};\nreturn RType();`;
}

/** Calls C++ from a C callback, and leaves the callback with what C expects. */
export function returnToC(
  unit: Unit,
  { result, cResult }: Fields<'result' | 'cResult'>,
  call: string,
): string {
  return cResult === 'void' ? `${call};\nreturn;` : `return ${convert(unit, result, cResult, call)};`;
}

/** Keeps exceptions out of C code. `handler` gets the first try at one, and `catches` the next. */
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
  /** Runs the C++ override of `obj`. */
  readonly override: string;
  /** For when there is neither an override nor an original. */
  readonly fallback: string;
}

/** The function in the class struct: it runs a C++ override if there can be one, and else the C original. */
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

/** The C instance, inside a member function that has these parameters. */
export function ownInstance(parameters: string): string {
  return localName('gobject_', parameters) === 'gobject_' ? 'gobject_' : 'this->gobject_';
}

/** Declares `base`, the class struct that holds the C originals. */
export function originalDeclaration(unit: Unit, base: string, instance: string): string {
  return `const auto ${base} = static_cast<BaseClassType*>(${originalStruct(unit, instance)});`;
}

/** The call of the C original from C++, converted to the C++ result. */
export function originalCall(
  unit: Unit,
  fields: Fields<'cName' | 'result' | 'cResult' | 'cArguments' | 'isConst' | 'refreturn'>,
  base: string,
): string {
  // The parentheses keep a C macro of the field's name from expanding.
  const call = `(*${base}->${fields.cName})(${list(instanceArgument(unit, fields.isConst), fields.cArguments)})`;
  return fields.refreturn && fields.result !== 'void'
    ? `Glib::wrap(${call}, true)`
    : convert(unit, fields.cResult, fields.result, call);
}

interface Hook extends Fields<'cName' | 'cResult' | 'cParameters' | 'cNames'> {
  readonly callback: string;
}

/**
 * Puts a callback into the class struct. C expects a function with C linkage there, which a static member
 * cannot have; so where the parameters' names are known, one with C linkage forwards to it.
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
