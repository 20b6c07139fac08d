import { callNode, isNull, plainName, stringIn, type Call, type Expression } from '../c/syntax';
import type { Context } from '../context';
import { libraryClassOf } from '../conversions';
import { line, type Line } from '../layout';
import { refuse } from '../refusal';
import { memberOf } from '../value';
import { constructWith } from '../wrappers';
import type { Construction } from './gtk';

/** Translates `g_object_new()` as the default constructor followed by `g_object_set()`. */
export function objectConstruction(
  context: Context,
  { callee, args: [type, ...properties] }: Call,
): Construction | undefined {
  if (callee !== 'g_object_new') return undefined;
  const macro = plainName(type) ?? '';
  const className =
    (macro.includes('_TYPE_') ? context.tables.names.type(macro.replace('_TYPE_', '_')) : undefined) ??
    refuse(`a new ${macro}`);
  return {
    value: constructWith(context, className, {}),
    steps: (object) => [callNode('g_object_set', object, ...properties)],
  };
}

/**
 * Translates `g_object_set()` to one `property_x() = value` for each property. Refuses a property that is read-only or
 * construct-only.
 */
export function propertyAssignments(context: Context, [object, ...pairs]: readonly Expression[]): Line[] {
  const { cpp } = context.tables;
  const owner = context.value(object ?? refuse('g_object_set with no object'));
  if (owner.type.kind !== 'object' || !/^\w+$/.test(owner.text)) refuse(`the properties of ${owner.text}`);
  const lines: Line[] = [];
  for (let at = 0; at < pairs.length && !isNull(pairs[at]); at += 2) {
    const cName = stringIn(pairs[at]) ?? refuse('a property whose name varies');
    const name = `property_${cName.replaceAll('-', '_')}`;
    const proxy = cpp.accessor(libraryClassOf(context, owner.type.name), name);
    const type = proxy && cpp.type(proxy.signature.returnType, proxy.scope);
    const cType = cpp.class(proxy?.scope ?? '')?.cType;
    const inC = context.tables
      .cApis()
      .map((api) => (cType ? api.property(cType, cName) : undefined))
      .find(Boolean);
    if (type?.kind !== 'property' || (inC && (inC.constructOnly || !inC.writable)))
      refuse(`the property ${cName}`);
    const value = context.valueAs(pairs[at + 1] ?? refuse(`no value for ${cName}`), type.element);
    lines.push(line(`${memberOf(owner)}${name}() = ${value.text};`));
  }
  return lines;
}
