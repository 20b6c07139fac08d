import { emitter, returningMacro, writingMacro, type MacroSet } from '../macro';
import { cpp, list } from '../template';
import type { Unit } from '../unit';

/** A constructor's initializer list. `properties` is a comma-separated list of alternating names and values. */
function initializers(parent: string, classObject: string, properties: string): string {
  const construction = list(`${classObject}_class_.init()`, properties, properties && 'nullptr');
  // A null type name tells glibmm that the object is not a user's subclass, so callbacks need not look for overrides.
  return `Glib::ObjectBase(nullptr),\n  ${parent}(Glib::ConstructParams(${construction}))`;
}

function ownInitializers(unit: Unit, properties: string): string {
  return initializers(unit.value('__CPPPARENT__'), unit.value('__BASE__'), properties);
}

function defineConstructor(unit: Unit, name: string, parameters: string, properties: string): void {
  const definition = cpp`
    ${unit.cppName}::${name}(${parameters})
    : ${ownInitializers(unit, properties)}
    {
    ${unit.take('CC_INITIALIZE_CLASS_EXTRA')}
    ${unit.call('_INITIALLY_UNOWNED_SINK')}
    }

  `;
  unit.write('CC', definition);
}

export const constructorDefinition = emitter(
  '_CTOR_IMPL',
  ['name', 'cName', 'parameters', 'properties'],
  (unit, fields) => defineConstructor(unit, fields.name, fields.parameters, fields.properties),
);

export const createMethod = emitter('_CREATE_METHOD', ['declared', 'parameters', 'names'], (unit, fields) => {
  const { cppName } = unit;
  unit.engine.write(`  static Glib::RefPtr<${cppName}> create(${fields.declared});\n`);
  const definition = cpp`
    Glib::RefPtr<${cppName}> ${cppName}::create(${fields.parameters})
    {
      return ${unit.refPtr(cppName, `new ${cppName}(${fields.names})`)};
    }

  `;
  unit.write('CC', definition);
});

const SINK = '  if (gobject_ && g_object_is_floating(gobject_))\n    g_object_ref_sink(gobject_);\n';

export const constructorMacros: MacroSet = {
  ...constructorDefinition.macros,
  _INITIALLY_UNOWNED_SINK: writingMacro((unit) => (unit.has('DERIVES_INITIALLY_UNOWNED') ? SINK : '')),
  _INITIALIZE_CLASS_EXTRA: (unit, [code = '']) =>
    unit.write('CC_INITIALIZE_CLASS_EXTRA', `  ${unit.expanded(code)}\n`),
  _CTOR_DEFAULT: returningMacro((unit) => {
    defineConstructor(unit, unit.cppName, '', '');
    return `${unit.cppName}();`;
  }),
  _CONSTRUCT: returningMacro((unit, properties) => ownInitializers(unit, properties.join(', '))),
  _CONSTRUCT_SPECIFIC: returningMacro((_, [parent = '', name = '', ...properties]) =>
    initializers(parent, name.toLowerCase(), properties.join(', ')),
  ),
};
