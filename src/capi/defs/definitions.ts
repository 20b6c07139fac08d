import { Failure } from '../../base/diagnostics';
import type { Source } from '../../base/source';
import { memberName } from '../keys';
import type { CEnum, CFunction, CObject, CParameter, CProperty, CSignal, CValue } from '../model';
import { field, fieldText, type Form } from './syntax';

const RUN_STAGES = new Map([
  ['first', 'Run First'],
  ['last', 'Run Last'],
  ['both', 'Run First, Run Last'],
]);

/** The .defs format writes the spaces of a type as dashes. */
function cType(text: string): string {
  return text === 'none' ? 'void' : text.replaceAll('-', ' ');
}

function isSet(form: Form, name: string): boolean {
  return fieldText(form, name) === '#t';
}

function resultOf(form: Form): CValue {
  return { type: cType(fieldText(form, 'return-type') ?? 'none') };
}

/** The rows of a `parameters` or `values` list, each of which must begin like `shape`. */
function rows(form: Form, name: string, shape: readonly string[], source: Source): string[][] {
  const list = field(form, name);
  return (list?.items.slice(1) ?? []).map((row) => {
    const texts = typeof row === 'string' ? [] : row.items.filter((item) => typeof item === 'string');
    if (texts.length >= shape.length) return texts;
    const at = source.locate(typeof row === 'string' ? (list ?? form).offset : row.offset);
    throw new Failure('bad-defs', at, `each of the ${name} must read '("${shape.join('" "')}")`);
  });
}

function parametersOf(form: Form, instance: string | undefined, source: Source): CParameter[] {
  const listed = rows(form, 'parameters', ['type', 'name'], source);
  const parameters = listed.map(([type = '', name = '']) => ({ type: cType(type), name }));
  return instance === undefined ? parameters : [{ type: `${instance}*`, name: 'self' }, ...parameters];
}

export function toFunction(form: Form, source: Source): CFunction {
  const kind = form.items[0] === 'define-method' ? 'method' : 'function';
  const owner = fieldText(form, 'of-object');

  return {
    kind,
    cName: fieldText(form, 'c-name') ?? '',
    owner,
    constructorOf: fieldText(form, 'is-constructor-of'),
    parameters: parametersOf(form, kind === 'method' ? (owner ?? 'void') : undefined, source),
    result: resultOf(form),
    varargs: isSet(form, 'varargs'),
  };
}

export function toSignal(form: Form, source: Source): CSignal {
  const owner = fieldText(form, 'of-object') ?? '';
  return {
    kind: form.items[0] === 'define-signal' ? 'signal' : 'vfunc',
    owner,
    name: memberName(String(form.items[1])),
    parameters: parametersOf(form, owner, source),
    result: resultOf(form),
    flags: fieldText(form, 'flags') ?? RUN_STAGES.get(fieldText(form, 'when') ?? ''),
    detailed: isSet(form, 'detailed'),
    deprecated: isSet(form, 'deprecated'),
  };
}

export function toProperty(form: Form): CProperty {
  return {
    owner: fieldText(form, 'of-object') ?? '',
    name: memberName(String(form.items[1])),
    paramType: fieldText(form, 'prop-type') ?? '',
    readable: isSet(form, 'readable'),
    writable: isSet(form, 'writable'),
    constructOnly: isSet(form, 'construct-only'),
    deprecated: isSet(form, 'deprecated'),
    blurb: fieldText(form, 'docs') || undefined,
    defaultValue: fieldText(form, 'default-value'),
  };
}

export function toEnum(form: Form, source: Source): CEnum {
  const values = rows(form, 'values', ['nick', 'C_NAME', 'value'], source);
  return {
    cName: fieldText(form, 'c-name') ?? '',
    isFlags: form.items[0] === 'define-flags-extended',
    values: values.map(([nick = '', cName = '', value = '']) => ({ nick, cName, value })),
  };
}

export function toObject(form: Form): CObject {
  return { cName: fieldText(form, 'c-name') ?? '', parent: fieldText(form, 'parent') };
}
