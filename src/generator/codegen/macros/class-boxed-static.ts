import { switches, type MacroSet } from '../macro';
import { cpp, inGlib, prefix } from '../template';
import type { Unit } from '../unit';
import { gtypeFunctionOf } from './base';
import { boxedValueDeclaration } from './class-copyable';
import {
  classMacro,
  finishClass,
  getTypeDeclaration,
  gobjDeclarations,
  gtypeDefinition,
  moveDeclarations,
  typeAliases,
} from './class-parts';

// `_CLASS_BOXEDTYPE_STATIC`: a wrapper that holds its C struct by value, so that either can be cast to the other.

function definitions(unit: Unit): string {
  const { cppName, cName } = unit;
  const copying = (parameter: string, value: string): string => cpp`
    ${cppName}::${cppName}(${parameter}) noexcept
    : gobject_(${value})
    {
    }

    ${cppName}& ${cppName}::operator=(${parameter}) noexcept
    {
      gobject_ = ${value};
      return *this;
    }
  `;
  const zeroed = (parameter: string, rest = ''): string => cpp`
    ${cppName}::${cppName}(${parameter})
    {
      std::memset(&gobject_, 0, sizeof gobject_);
      ${rest}
    }
  `;
  return cpp`
    ${copying(`const ${cppName}& other`, 'other.gobject_')}

    ${copying(`${cppName}&& other`, 'std::move(other.gobject_)')}

    ${gtypeDefinition(unit, gtypeFunctionOf(cName))}

    ${!unit.has('CUSTOM_DEFAULT_CTOR') && zeroed('')}

    ${!unit.has('CUSTOM_CTOR_CAST') && zeroed(`const ${cName}* gobject`, 'if (gobject)\n  gobject_ = *gobject;')}

    ${unit.take('CC')}
  `;
}

function members(unit: Unit): string {
  const { cppName, cName } = unit;
  return cpp`
    public:
    ${typeAliases(unit)}

      ${cppName}(const ${cppName}& other) noexcept;
      ${cppName}& operator=(const ${cppName}& other) noexcept;

      ${moveDeclarations(unit, 'other')}

      ${getTypeDeclaration}

      ${!unit.has('CUSTOM_DEFAULT_CTOR') && `/** Creates an instance with every field zero. */\n${cppName}();`}

      ${!unit.has('CUSTOM_CTOR_CAST') && `/** Copies a C instance. */\nexplicit ${cppName}(const ${cName}* gobject);`}

      ${gobjDeclarations(unit, '&gobject_')}

    protected:
      ${cName} gobject_;
  `;
}

function endClass(unit: Unit): void {
  const { cName, qualifiedName } = unit;
  const decoration = unit.value('__FUNC_DECORATION__');
  const wraps = unit.has('NO_WRAP_FUNCTION') ? [] : ['', 'const '];
  const head = (constness: string): string =>
    `${constness}${qualifiedName}& wrap(${constness}${cName}* object)`;
  const declarations = wraps.map(
    (constness) => cpp`
    /** Views a C instance as its C++ wrapper, without copying it.
     *
     * @param object The C instance.
     * @return The wrapper, which lives as long as @a object does.
     *
     * @relates ${qualifiedName}
     */
    ${prefix(decoration)}${head(constness)};
  `,
  );
  const wrapDefinitions = wraps.map(
    (constness) => cpp`
    ${head(constness)}
    {
      return *reinterpret_cast<${constness}${qualifiedName}*>(object);
    }
  `,
  );
  unit.write('HEADER3', inGlib([...declarations, boxedValueDeclaration(unit, decoration)].join('\n')));
  unit.write('CC_INCLUDES', '#include <cstring>\n');
  if (wraps.length > 0) unit.write('SRC_GENERATED', inGlib(wrapDefinitions.join('\n')));
  unit.write('SRC_GENERATED', unit.inNamespace(definitions(unit)));
  finishClass(unit, members(unit));
}

export const staticBoxedMacros: MacroSet = {
  ...switches('NO_WRAP_FUNCTION', 'CUSTOM_DEFAULT_CTOR', 'CUSTOM_CTOR_CAST'),
  _CLASS_BOXEDTYPE_STATIC: classMacro(['__FUNC_DECORATION__']),
  _END_CLASS_BOXEDTYPE_STATIC: endClass,
};
