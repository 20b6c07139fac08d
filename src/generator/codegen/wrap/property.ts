import type { PropertyDeclaration } from '../../binding/declarations';
import type { CProperty } from '../../../capi/model';
import type { PropertyAccess } from '../../comments/writer';
import { childPropertyProxy, propertyProxy } from '../macros/property';
import { checkDeprecation, held, option, unknownCName, type Context } from './context';

const PROXY_SUFFIXES = { 'read-write': '', read: '_ReadOnly', write: '_WriteOnly' } as const;
/**
 * Types that always work with Glib::Value, and so need no `static_assert`. For `Widget*` the assertion might not
 * compile, since the class may still be incomplete.
 */
const NEEDS_NO_CHECK =
  /^(?:bool|int|guint|unsigned int|float|double|std::string|Glib::ustring|(?:Gtk::)?Widget\*)$/;

function accessorsOf({ readable, writable, constructOnly }: CProperty): PropertyAccess[] {
  if (!readable) return constructOnly ? [] : ['write'];
  return writable && !constructOnly ? ['read-write', 'read'] : ['read'];
}

function cPropertyOf({ api }: Context, { isChild, cName, scope, at }: PropertyDeclaration): CProperty {
  const owner = scope.owner?.cName ?? '';
  const found = isChild ? api.childProperty(owner, cName) : api.property(owner, cName);
  if (found) return found;
  const known = (isChild ? api.childPropertiesOf(owner) : api.propertiesOf(owner)).map(({ name }) =>
    name.replaceAll('_', '-'),
  );
  return unknownCName(at, `${isChild ? 'child ' : ''}property ${owner}:${cName}`, cName, known);
}

export function wrapProperty(context: Context, declaration: PropertyDeclaration): void {
  const { unit, comments } = context;
  const { cName, cppType, deprecated } = declaration;
  const cProperty = cPropertyOf(context, declaration);
  const accessors = accessorsOf(cProperty);
  checkDeprecation(context, `property ${cName}`, cProperty.deprecated, deprecated);
  if (accessors.length === 0) {
    const message = `the property ${cName} is write-only and construct-only, so it gets no accessor`;
    return unit.report('unusable-property', message, 'Use _IGNORE_PROPERTY.');
  }
  const checksType = unit.abi !== '2.4' && declaration.checksType && !NEEDS_NO_CHECK.test(cppType);
  if (deprecated !== undefined) unit.engine.write(`\n${unit.value('_DEPRECATE_IFDEF_START')}`);
  accessors.forEach((access, index) => {
    unit.engine.write('\n');
    (declaration.isChild ? childPropertyProxy : propertyProxy).invoke(unit, {
      cName,
      name: cName.replaceAll('-', '_'),
      type: unit.expanded(cppType),
      proxySuffix: PROXY_SUFFIXES[access],
      deprecated: option('deprecated', deprecated),
      comment: held(context, comments.forProperty(declaration, access), declaration.at),
      typeTrait: checksType && index === 0 ? 'Glib::Traits::ValueCompatibleWithWrapProperty' : '',
    });
  });
  if (deprecated !== undefined) unit.engine.write(`\n${unit.value('_DEPRECATE_IFDEF_END')}`);
}
