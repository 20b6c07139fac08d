import type { GirField, GirProperty } from '../../../capi/gir/model';
import { block } from '../calls/call';
import { depthOf, type Use } from '../mapping/mapping';
import { about, refuse } from '../refusal';
import { snakeCase } from '../types/records';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';

const HELD: Omit<Use, 'type'> = { cType: undefined, transfer: 'none', nullable: false, place: 'value' };

export function addProperty(draft: HgDraft, { name, type, isDeprecated }: GirProperty): void {
  const mapping = about(`its type, ${type.name || 'an array'}`, () => {
    const found = draft.scaffold.mapper.map({ ...HELD, type });
    return found.hasValue ? found : refuse('Glib::Value cannot hold it');
  });
  draft.need(mapping.needs);
  draft.declare(`_WRAP_PROPERTY("${name}", ${mapping.type}${isDeprecated ? ', deprecated' : ''})`);
}

/**
 * Adds a getter for a struct's field, and a setter if the value needs no memory management. An accessor is skipped if a
 * method has its name.
 */
export function addField(
  draft: HgDraft,
  { name, type, writable, doc }: GirField,
  { entity, flavour }: OwnType,
): void {
  const { mapper, catalogue } = draft.scaffold;
  const inner = catalogue.repository.entity(type.name);
  const isEmbedded =
    (inner?.kind === 'record' || inner?.kind === 'union') && depthOf(type.cType ?? '*') === 0;
  if (type.name === 'none') refuse('it is a function pointer');
  if (isEmbedded && catalogue.wrapperOf(inner)?.holding !== 'inline')
    refuse('it is a struct that C++ cannot copy');
  const isPointer = !isEmbedded && type.fixedSize === undefined;
  const cType = isEmbedded ? `const ${inner.cName}*` : isPointer ? type.cType : undefined;
  if (!isPointer && type.elements.some((element) => element.name.includes('.') || element.isArray))
    refuse('it is an array of structs');
  // Refuse an embedded array of `gpointer`: GIR files also describe an array of anonymous structs that way, so the real
  // element type is unknown.
  if (!isPointer && type.elements[0]?.name === 'gpointer') refuse('nothing says what its elements are');
  const mapping = mapper.map({ ...HELD, type, cType });
  const field = `gobj()->${name}`;
  // If a C doc comment gives a `gpointer` field a more specific type, with the `(type …)` annotation, the GIR file has
  // no C type for the field. Cast such a field to the pointer type that the conversion expects.
  const asAnnotated =
    cType === undefined && depthOf(mapping.cType) > 0 ? `(${mapping.cType})${field}` : field;
  const length = entity.fields[type.lengthAt ?? -1];
  const source = isEmbedded
    ? `&${field}`
    : isPointer || !type.isArray
      ? asAnnotated
      : `const_cast<${entity.cName}*>(gobj())->${name}`;
  const value = mapping.fromC(source, length && `gobj()->${length.name}`);
  // A field named `type` needs another name, since every wrapper already has get_type() for its GType.
  const subject = name === 'type' ? snakeCase(inner?.name ?? 'Type_').replace(/^type$/, 'type_') : name;
  const add = (result: string, accessor: string, rest: string, statement: string): void => {
    if (!draft.claim(accessor)) return;
    draft.need(mapping.needs);
    draft.declare(
      '',
      doc ? `_WRAP_METHOD_DOCS_ONLY(${entity.cName}.${name})` : `/** The field <tt>${name}</tt>. */`,
      `${result} ${accessor}${rest};`,
      '',
    );
    const guard =
      flavour === 'boxed' ? ['if (!gobject_)', result === 'void' ? '  return;' : '  return {};'] : [];
    draft.define(block(`${result} ${draft.scope}${accessor}${rest}`, [...guard, statement]));
  };
  add(mapping.type, `get_${subject}`, '() const', `return ${value};`);
  const isLength = entity.fields.some((other) => entity.fields[other.type.lengthAt ?? -1]?.name === name);
  // Add a setter only for a writable field that is not an array's length, and only if C++ holds the struct by value.
  // Other structs, such as reference-counted ones, may have invariants that the GIR file does not describe.
  if (
    !writable ||
    isLength ||
    (flavour !== 'inline' && !(flavour === 'boxed' && catalogue.records.isOpen(entity)))
  )
    return;
  if (isEmbedded)
    add('void', `set_${subject}`, `(const ${mapping.type}& value)`, `${field} = *value.gobj();`);
  else if (depthOf(mapping.cType) === 0 && !mapping.isBorrowed)
    add('void', `set_${subject}`, `(${mapping.type} value)`, `${field} = ${mapping.toC('value')};`);
}
