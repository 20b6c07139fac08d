import { emitter, type Emitter, type MacroSet } from '../macro';
import { cpp } from '../template';

const FIELDS = ['cName', 'name', 'type', 'proxySuffix', 'deprecated', 'comment', 'typeTrait'] as const;

function proxyEmitter(macro: string, proxyClass: string, isChild: boolean): Emitter<(typeof FIELDS)[number]> {
  return emitter(
    macro,
    FIELDS,
    (unit, { cName, name, type, proxySuffix, deprecated, comment, typeTrait }) => {
      const proxy = `${proxyClass}${proxySuffix}<${type}>`;
      const readOnly = proxySuffix === '_ReadOnly';
      const child = `${readOnly ? 'const ' : ''}Gtk::Widget& child`;
      const declarator = `${isChild ? `child_property_${name}(${child})` : `property_${name}()`}${readOnly ? ' const' : ''}`;
      unit.engine.write(`${comment && `  ${comment}\n`}  ${proxy} ${declarator};\n`);
      const check = `static_assert(${typeTrait}<${type}>::value,\n  "A property of type ${type} needs a specialization of Glib::Value.");\n\n`;
      const definition = cpp`
      ${typeTrait && check}
      ${proxy} ${unit.cppName}::${declarator}
      {
        return ${proxy}(this, ${isChild ? 'child, ' : ''}"${cName}");
      }
    `;
      unit.write('CC_PROPERTYPROXIES', `${unit.ifDeprecated(deprecated, definition)}\n`);
    },
    ['comment'],
  );
}

export const propertyProxy = proxyEmitter('_PROPERTY_PROXY', 'Glib::PropertyProxy', false);
export const childPropertyProxy = proxyEmitter('_CHILD_PROPERTY_PROXY', 'Gtk::ChildPropertyProxy', true);

export const propertyMacros: MacroSet = propertyProxy.macros;
