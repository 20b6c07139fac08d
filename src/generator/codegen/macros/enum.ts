import { emitter, type Fields, type MacroSet } from '../macro';
import { cpp, hiddenFromDoxygen, indented, inGlib, prefix } from '../template';
import type { Unit } from '../unit';
import { gtypeFunctionOf } from './base';

// The `_ENUM` macro has different arguments in glibmm-2.4 and glibmm-2.68.
const FIELDS_2_4 = [
  'name',
  'cName',
  'valueKind',
  'enumerators',
  'gtypeFunction',
  'comment',
  'deprecated',
  'declPrefix',
] as const;
const FIELDS_2_68 = [...FIELDS_2_4.slice(0, 5), 'convertsToInt', 'inClass', ...FIELDS_2_4.slice(5)] as const;

export type EnumFields = Fields<(typeof FIELDS_2_68)[number]>;

export function enumGroup(unit: Unit): string {
  return `${unit.value('__MODULE_CANONICAL__')}Enums`;
}

/** The comment that defines the Doxygen group of the module's enums. Empty after the first call in a file. */
export function enumGroupComment(unit: Unit): string {
  const module = unit.value('__MODULE_CANONICAL__');
  const written = `__DOCGROUP_${module}_ENUMS__`;
  if (unit.engine.isDefined(written)) return '';
  unit.engine.define(written, '');
  return `/** @addtogroup ${enumGroup(unit)} ${module} Enums and Flags */\n\n`;
}

/**
 * The `Glib::Value` specialization that an enum needs to be a property's value. Writes its definition, and returns its
 * declaration, which must be placed outside every namespace.
 */
export function valueSpecialization(
  unit: Unit,
  type: string,
  {
    cName,
    valueKind,
    gtypeFunction,
    deprecated,
    declPrefix,
  }: Fields<'cName' | 'valueKind' | 'gtypeFunction' | 'deprecated' | 'declPrefix'>,
): string {
  const definition = cpp`
    GType Glib::Value<${type}>::value_type()
    {
      return ${gtypeFunction || gtypeFunctionOf(cName)}();
    }
  `;
  const declaration = cpp`
    template <>
    class ${prefix(declPrefix)}Value<${type}> : public Glib::Value_${valueKind}<${type}>
    {
    public:
      static GType value_type() G_GNUC_CONST;
    };
  `;
  unit.write('SRC_GENERATED', `\n${unit.ifDeprecated(deprecated, definition)}`);
  return hiddenFromDoxygen(inGlib(unit.ifDeprecated(deprecated, declaration)));
}

function flagOperators(unit: Unit, type: string): string {
  const comment = `/** @ingroup ${enumGroup(unit)} */`;
  const bits = (operand: string): string => `static_cast<unsigned>(${operand})`;
  const signs = ['|', '&', '^'];
  const operators = [
    ...signs.map((sign) => [
      `${type} operator${sign}(${type} lhs, ${type} rhs)`,
      `static_cast<${type}>(${bits('lhs')} ${sign} ${bits('rhs')})`,
    ]),
    [`${type} operator~(${type} flags)`, `static_cast<${type}>(~${bits('flags')})`],
    ...signs.map((sign) => [`${type}& operator${sign}=(${type}& lhs, ${type} rhs)`, `lhs = lhs ${sign} rhs`]),
  ];
  return operators
    .map(([head, value]) => `\n${comment}\ninline ${head}\n{\n  return ${value};\n}\n`)
    .join('');
}

function enumDeclaration(unit: Unit, { name, comment, enumerators, convertsToInt }: EnumFields): string {
  const declaration = cpp`
    ${comment}
    enum ${unit.abi === '2.4' || convertsToInt ? '' : 'class '}${name}
    {
    ${enumerators}
    };
  `;
  if (!convertsToInt) return declaration;
  return cpp`
    /** Gives the enumerators of ${name} a scope, while they still convert to int.
     *
     * @ingroup ${enumGroup(unit)}
     */
    class ${name}_Wrapper final
    {
    public:
      ${declaration}

    ${hiddenFromDoxygen(`  ${name}_Wrapper() = delete;\n`)}
    };

    /** The short name of ${name}_Wrapper::${name}.
     *
     * @ingroup ${enumGroup(unit)}
     */
    using ${name} = ${name}_Wrapper::${name};
  `;
}

function writeEnum(unit: Unit, fields: EnumFields): void {
  const inClass = fields.inClass !== '' && fields.inClass !== '0';
  const type = inClass ? `${unit.cppName}::${fields.name}` : fields.name;
  const operators = fields.valueKind === 'Flags' ? flagOperators(unit, type) : '';
  const declaration = enumDeclaration(unit, fields) + (inClass ? '' : operators);
  unit.engine.write(
    indented(
      `\n${enumGroupComment(unit)}${unit.ifDeprecated(fields.deprecated, declaration)}`,
      inClass ? '  ' : '',
    ),
  );
  if (inClass && operators)
    unit.write('HEADER3', unit.inNamespace(unit.ifDeprecated(fields.deprecated, operators)));
  if (fields.gtypeFunction === 'NO_GTYPE') return;
  const value = valueSpecialization(unit, `${unit.namespace}::${type}`, fields);
  if (inClass) unit.write('HEADER3', value);
  else unit.engine.write(unit.outsideNamespace(value));
}

const emitters = {
  '2.4': emitter(
    '_ENUM',
    FIELDS_2_4,
    (unit, fields) => writeEnum(unit, { convertsToInt: '', inClass: '', ...fields }),
    ['comment'],
  ),
  '2.68': emitter('_ENUM', FIELDS_2_68, writeEnum, ['comment']),
};

export function invokeEnum(unit: Unit, fields: EnumFields): void {
  emitters[unit.abi].invoke(unit, fields);
}

export function enumMacros({ abi }: Unit): MacroSet {
  return emitters[abi].macros;
}
