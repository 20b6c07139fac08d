import { convert } from '../conversions';
import type { Macro, MacroSet } from '../macro';
import { cpp } from '../template';
import type { Unit } from '../unit';

// The `_MEMBER_GET` and `_MEMBER_SET` macros, which write accessors for the fields of a C struct.

interface Member {
  readonly name: string;
  /** The expression for the C field. */
  readonly field: string;
  readonly type: string;
  readonly cType: string;
}

interface Accessor {
  readonly result: string;
  /** The declaration without its result type, such as `get_x() const`. */
  readonly declarator: string;
  readonly body: string;
}

function accessors(make: (unit: Unit, member: Member) => Accessor[]): Macro {
  return (unit, args) => {
    const [name = '', field = '', type = '', cType = '', option] = args.map((argument) =>
      unit.expanded(argument).trim(),
    );
    if (!cType)
      return unit.report(
        'bad-macro-call',
        'a _MEMBER_ macro needs a C++ name, a C name, a C++ type and a C type',
      );
    const made = make(unit, { name, field: `gobj()->${field}`, type, cType });
    const deprecated = option === 'deprecated';
    const definitions = made.map(
      ({ result, declarator, body }) => cpp`
      ${result} ${unit.cppName}::${declarator}
      {
        ${body}
      }
    `,
    );
    unit.write('CC', `${unit.ifDeprecated(deprecated, definitions.join('\n'))}\n`);
    const declarations = made.map(({ result, declarator }) => `${result} ${declarator};`).join('\n  ');
    return unit.held.code(deprecated ? `\n${unit.ifDeprecated(true, `  ${declarations}\n`)}` : declarations);
  };
}

function getter(unit: Unit, { name, field, cType }: Member, result: string, qualifier: string): Accessor {
  return {
    result,
    declarator: `get_${name}()${qualifier}`,
    body: `return ${convert(unit, cType, result, field)};`,
  };
}

function objectGetter(
  unit: Unit,
  { name, field, cType }: Member,
  object: string,
  qualifier: string,
): Accessor {
  const result = `Glib::RefPtr<${object}>`;
  const body = cpp`
    ${result} object(${convert(unit, cType, result, field)});
    if (object)
      object->reference(); // The struct keeps its own.
    return object;
  `;
  return { result, declarator: `get_${name}()${qualifier}`, body };
}

function setter({ name }: Member, parameterType: string, body: string): Accessor[] {
  return [{ result: 'void', declarator: `set_${name}(${parameterType} value)`, body }];
}

function assignment(unit: Unit, { field, type, cType }: Member): string {
  return `${field} = ${convert(unit, type, cType, 'value')};`;
}

function valueGetter(unit: Unit, member: Member): Accessor[] {
  const accessor = getter(unit, member, member.type, ' const');
  // These conversions refer to the field itself, and not to a temporary: a dereference, a cast to a reference, wrap().
  const namesField = /^return \(*(?:\*|gobj\(\)|Glib::wrap\(|\w+_cast<[^(]*&\s*>)/.test(accessor.body);
  if (member.type.endsWith('&') && !namesField) {
    const byValue = member.type.replace(/^const\s+|\s*&$/g, '');
    unit.report(
      'dangling-reference',
      `get_${member.name}() returns a reference to a temporary`,
      `Return by value: ${byValue}.`,
    );
  }
  return [accessor];
}

function valueSetter(unit: Unit, member: Member): Accessor[] {
  if (/^(?:const\s+)?g?char\s*\*$/.test(member.cType)) {
    const message = `set_${member.name}() neither frees the old string nor copies the new one`;
    unit.report('leaked-string', message, 'Use _MEMBER_SET_STR.');
  }
  return setter(member, `const ${member.type}&`, assignment(unit, member));
}

function stringSetter(unit: Unit, member: Member): Accessor[] {
  const body = cpp`
    auto* const previous = const_cast<char*>(${member.field});
    ${member.field} = g_strdup(${convert(unit, member.type, member.cType, 'value')});
    g_free(previous);
  `;
  return setter(member, `const ${member.type}&`, body);
}

function objectSetter(unit: Unit, member: Member): Accessor[] {
  const pointer = `Glib::RefPtr<${member.type}>`;
  const body = cpp`
    const ${pointer} previous(${convert(unit, member.cType, pointer, member.field)}); // Drops the struct's old reference.
    if (value)
      value->reference();
    ${assignment(unit, { ...member, type: `const ${pointer}&` })}
  `;
  return setter(member, `const ${pointer}&`, body);
}

export const memberMacros: MacroSet = {
  _MEMBER_GET: accessors(valueGetter),
  _MEMBER_GET_PTR: accessors((unit, member) => [
    getter(unit, member, member.type, ''),
    getter(unit, member, `const ${member.type}`, ' const'),
  ]),
  _MEMBER_GET_GOBJECT: accessors((unit, member) => [
    objectGetter(unit, member, member.type, ''),
    objectGetter(unit, member, `const ${member.type}`, ' const'),
  ]),
  _MEMBER_SET: accessors(valueSetter),
  _MEMBER_SET_STR: accessors(stringSetter),
  _MEMBER_SET_PTR: accessors((unit, member) => setter(member, member.type, assignment(unit, member))),
  _MEMBER_SET_GOBJECT: accessors(objectSetter),
};
