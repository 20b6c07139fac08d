import { switches, type MacroSet } from '../macro';
import { cpp, hiddenFromDoxygen, inGlib, prefix } from '../template';
import type { Unit } from '../unit';
import { gtypeFunctionOf } from './base';
import {
  classMacro,
  destructorDeclaration,
  finishClass,
  getTypeDeclaration,
  gobjCopyDeclaration,
  gobjDeclarations,
  gtypeDefinition,
  moveDeclarations,
  typeAliases,
  wrapDeclaration,
} from './class-parts';

// Boxed and opaque classes that own a pointer to a C struct, and copy it with a C function.

interface Flavour {
  /** The prefix of the m4 macros that store the arguments of the `_CLASS_*` macro. */
  readonly macros: string;
  readonly isBoxed: boolean;
  /**
   * The parameter names of the copy constructor (`original`) and of the constructor from C (`instance`). They differ
   * between boxed and opaque classes, and .ccg files rely on them.
   */
  readonly original: string;
  readonly instance: string;
}

const BOXED: Flavour = { macros: '__BOXEDTYPE_FUNC_', isBoxed: true, original: 'other', instance: 'gobject' };
const OPAQUE: Flavour = { macros: '__OPAQUE_FUNC_', isBoxed: false, original: 'src', instance: 'castitem' };
const ARGUMENTS = ['NEW', 'COPY', 'FREE', 'DECORATION'];

function argumentsOf(unit: Unit, flavour: Flavour): string[] {
  return ARGUMENTS.map((name) => unit.value(flavour.macros + name));
}

/** Declares the `Glib::Value` specialization that a boxed type needs to be a property's value. */
export function boxedValueDeclaration({ qualifiedName }: Unit, decoration: string): string {
  return hiddenFromDoxygen(cpp`
    template <>
    class ${prefix(decoration)}Value<${qualifiedName}> : public Glib::Value_Boxed<${qualifiedName}>
    {
    };
  `);
}

function copyAssignment(unit: Unit, flavour: Flavour): string {
  const { cppName } = unit;
  const [, copy, free] = argumentsOf(unit, flavour);
  const body = flavour.isBoxed
    ? `${cppName}(other).swap(*this);`
    : cpp`
        auto* const copy = src.gobject_ ? ${copy}(src.gobject_) : nullptr;
        if (gobject_)
          ${free}(gobject_);
        gobject_ = copy;
      `;
  return cpp`
    ${cppName}& ${cppName}::operator=(const ${cppName}& ${flavour.original})
    {
      ${body}
      return *this;
    }
  `;
}

function definitions(unit: Unit, flavour: Flavour): string {
  const { cppName, cName } = unit;
  const { original, instance, isBoxed } = flavour;
  const [create, copy, free] = argumentsOf(unit, flavour);
  const constructor = (parameters: string, pointer: string): string => cpp`
    ${cppName}::${cppName}(${parameters})
    : gobject_(${pointer})
    {
    }
  `;
  const fromC = constructor(
    `${cName}* ${instance}, bool make_a_copy`,
    `${instance} && make_a_copy ? ${copy}(${instance}) : ${instance}`,
  );
  return cpp`
    ${isBoxed && gtypeDefinition(unit, gtypeFunctionOf(cName))}

    ${!unit.has('CUSTOM_DEFAULT_CTOR') && constructor('', create === 'NONE' ? 'nullptr' : `${create}()`)}

    ${!unit.has('CUSTOM_CTOR_CAST') && fromC}

    ${constructor(`const ${cppName}& ${original}`, `${original}.gobject_ ? ${copy}(${original}.gobject_) : nullptr`)}

    ${(isBoxed || copy !== 'NONE') && copyAssignment(unit, flavour)}

    ${cppName}::${cppName}(${cppName}&& other) noexcept
    : gobject_(nullptr)
    {
      swap(other);
    }

    ${cppName}& ${cppName}::operator=(${cppName}&& other) noexcept
    {
      ${cppName}(std::move(other)).swap(*this);
      return *this;
    }

    ${cppName}::~${cppName}() noexcept
    {
      if (gobject_)
        ${free}(gobject_);
    }

    void ${cppName}::swap(${cppName}& other) noexcept
    {
      std::swap(gobject_, other.gobject_);
    }

    ${cName}* ${cppName}::gobj_copy() const
    {
      return ${copy}(gobject_);
    }

    ${unit.take('CC')}
  `;
}

function members(unit: Unit, flavour: Flavour): string {
  const { cppName, cName } = unit;
  const { original, instance, isBoxed } = flavour;
  const [create] = argumentsOf(unit, flavour);
  const byDefault = cpp`
    /** ${create === 'NONE' ? 'Creates an empty wrapper, which is good only for assigning to.' : 'Creates a new instance.'} */
    ${cppName}();
  `;
  const fromC = cpp`
    /** Wraps a C instance.
     *
     * @param ${instance} The C instance.
     * @param make_a_copy Whether to copy it, instead of taking ownership.
     */
    explicit ${cppName}(${cName}* ${instance}, bool make_a_copy = ${String(isBoxed)});
  `;
  return cpp`
    public:
    ${typeAliases(unit)}

      ${isBoxed && getTypeDeclaration}

      ${!unit.has('CUSTOM_DEFAULT_CTOR') && byDefault}

      ${!(isBoxed && unit.has('CUSTOM_CTOR_CAST')) && fromC}

      ${cppName}(const ${cppName}& ${original});
      ${cppName}& operator=(const ${cppName}& ${original});

      ${moveDeclarations(unit, 'other')}

    ${destructorDeclaration(unit, 'noexcept')}

      /** Trades contents with @a other. */
      void swap(${cppName}& other) noexcept;

      ${gobjDeclarations(unit, 'gobject_')}

      ${gobjCopyDeclaration(unit, 'copy of', ' const')}

    protected:
      ${cName}* gobject_;
  `;
}

function endClass(unit: Unit, flavour: Flavour): void {
  const { cppName, cName, qualifiedName } = unit;
  const [, , , decoration = ''] = argumentsOf(unit, flavour);
  const wraps = !unit.has('NO_WRAP_FUNCTION');
  if (flavour.isBoxed && !unit.has('CUSTOM_STRUCT_PROTOTYPE')) {
    unit.write('HEADER1', hiddenFromDoxygen(`extern "C" { typedef struct _${cName} ${cName}; }\n`));
  }
  const swap = cpp`
    /** Trades the contents of @a lhs and @a rhs.
     *
     * @relates ${qualifiedName}
     */
    inline void swap(${cppName}& lhs, ${cppName}& rhs) noexcept { lhs.swap(rhs); }
  `;
  const forGlib = cpp`
    ${wraps && wrapDeclaration(unit, decoration, qualifiedName, cName)}

    ${flavour.isBoxed && boxedValueDeclaration(unit, decoration)}
  `;
  const wrap = cpp`
    ${qualifiedName} wrap(${cName}* object, bool take_copy)
    {
      return ${qualifiedName}(object, take_copy);
    }
  `;
  unit.write('HEADER3', unit.inNamespace(swap) + (wraps || flavour.isBoxed ? inGlib(forGlib) : ''));
  unit.write('SRC_GENERATED', (wraps ? inGlib(wrap) : '') + unit.inNamespace(definitions(unit, flavour)));
  finishClass(unit, members(unit, flavour));
}

function macrosFor(name: string, flavour: Flavour): MacroSet {
  return {
    ...switches('CUSTOM_DEFAULT_CTOR', 'CUSTOM_CTOR_CAST', 'CUSTOM_STRUCT_PROTOTYPE'),
    [`_CLASS_${name}`]: classMacro(ARGUMENTS.map((argument) => flavour.macros + argument)),
    [`_END_CLASS_${name}`]: (unit) => endClass(unit, flavour),
  };
}

export const boxedMacros = macrosFor('BOXEDTYPE', BOXED);
export const opaqueCopyableMacros = macrosFor('OPAQUE_COPYABLE', OPAQUE);
