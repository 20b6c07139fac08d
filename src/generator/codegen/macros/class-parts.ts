import type { Macro } from '../macro';
import { storingMacro } from '../macro';
import { diversionOf } from '../sections';
import { cpp, hiddenFromDoxygen, prefix } from '../template';
import type { Unit } from '../unit';

// Code shared by all `_CLASS_*` macros.

/**
 * Makes a `_CLASS_*` macro. It stores its first two arguments in `__CPPNAME__` and `__CNAME__`, and the rest in
 * `macros`. `derive` may then define further macros from them.
 */
export function classMacro(macros: readonly string[], derive?: (unit: Unit) => void): Macro {
  const keepArguments = storingMacro('__CPPNAME__', '__CNAME__', ...macros);
  return (unit, args) => {
    keepArguments(unit, args);
    derive?.(unit);
    unit.engine.diversion = diversionOf('CLASS2');
  };
}

/** Writes the class into the header: its head, the generated `members`, the author's members, and `closing`. */
export function finishClass(unit: Unit, members: string, closing = ''): void {
  unit.pop();
  unit.engine.write(
    `${unit.take('CLASS1').trimEnd()}\n${members}\nprivate:\n${unit.take('CLASS2')}\n${closing}`,
  );
}

export function typeAliases({ cppName, cName }: Unit): string {
  return hiddenFromDoxygen(`  using CppObjectType = ${cppName};\n  using BaseObjectType = ${cName};\n`);
}

export const getTypeDeclaration = cpp`
  /** The GType of this class in the GObject type system. */
  static GType get_type() G_GNUC_CONST;
`;

export function destructorDeclaration(unit: Unit, specifiers: string): string {
  return `${unit.take('DTOR_DOCUMENTATION')}  ~${unit.cppName}() ${specifiers};\n`;
}

export function moveDeclarations({ cppName }: Unit, source: string): string {
  return cpp`
    ${cppName}(${cppName}&& ${source}) noexcept;
    ${cppName}& operator=(${cppName}&& ${source}) noexcept;
  `;
}

export function deletedCopies({ cppName }: Unit): string {
  return cpp`
    ${cppName}(const ${cppName}&) = delete;
    ${cppName}& operator=(const ${cppName}&) = delete;
  `;
}

/** Declares the const and non-const `gobj()`. If `pointer` is given, they are inline and return that expression. */
export function gobjDeclarations({ cName }: Unit, pointer?: string): string {
  const body = pointer ? ` { return ${pointer}; }` : ';';
  return cpp`
    /** The wrapped C instance. */
    ${cName}* gobj()${body}

    /** The wrapped C instance. */
    const ${cName}* gobj() const${body}
  `;
}

export function gobjCopyDeclaration(
  { cName }: Unit,
  gives: 'reference to' | 'copy of',
  qualifier: string,
): string {
  return cpp`
    /** A new ${gives} the wrapped C instance, for C code that takes ownership. */
    ${cName}* gobj_copy()${qualifier};
  `;
}

export function wrapDeclaration(unit: Unit, decoration: string, result: string, cName: string): string {
  return cpp`
    /** Gives the C++ wrapper of a C instance.
     *
     * @param object The C instance.
     * @param take_copy Whether the wrapper makes its own copy or reference, instead of taking over the caller's.
     * @return The wrapper.
     *
     * @relates ${unit.qualifiedName}
     */
    ${prefix(decoration)}${result} wrap(${cName}* object, bool take_copy = false);
  `;
}

export function gtypeDefinition({ cppName }: Unit, gtypeFunction: string): string {
  return cpp`
    GType ${cppName}::get_type()
    {
      return ${gtypeFunction}();
    }
  `;
}
