import type { GirCallable, GirValue } from '../../../capi/gir/model';
import { memberName } from '../../../capi/keys';
import { safeName } from '../calls/call';
import { attempt, Refusal } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import { callOf } from './functions';
import { constructorForm } from './macro-form';

/**
 * Adds a C++ constructor for each C constructor that only sets properties. Subclasses and widgets need real
 * constructors, and not just `create()`. Returns the names of the C functions that were wrapped.
 */
export function addConstructors(draft: HgDraft, type: OwnType): string[] {
  const { entity } = type;
  const constructors = entity.callables.filter(
    ({ kind, isDeprecated }) => kind === 'constructor' && !isDeprecated,
  );
  draft.declare('_CTOR_DEFAULT');
  const wrapped = constructors.filter((callable) => {
    if (callable.parameters.length === 0) return callable.name === 'new' && !callable.throws;
    if (!setsProperties(callable, type, draft)) return false;
    const call = attempt(() => callOf(callable, entity, draft));
    if (call instanceof Refusal) return false;
    const form = attempt(() => constructorForm(call, draft.scaffold.mapper));
    if (!form || form instanceof Refusal) return false;
    if (!draft.claim(`(${call.parameters.map((parameter) => parameter.type).join()})`)) return false;
    draft.prepare(call);
    draft.convert(form.conversions);
    draft.declare(`_WRAP_CTOR(${type.name}(${form.parameters.join(', ')}), ${callable.cName})`);
    return true;
  });
  return wrapped.map(({ cName }) => cName);
}

/** Whether a C constructor does no more than set properties, as `_WRAP_CTOR` does. */
export function setsProperties(
  { name, parameters, throws }: GirCallable,
  { entity }: OwnType,
  { scaffold }: HgDraft,
): boolean {
  const { repository } = scaffold.catalogue;
  const interfaces = entity.interfaces.flatMap((each) => repository.entity(each) ?? []);
  // An object that implements GInitable or GAsyncInitable needs an init call after it is constructed. `_WRAP_CTOR`
  // would not make that call, and cannot report an error either.
  if (throws || interfaces.some(({ cName }) => cName.endsWith('Initable'))) return false;
  const properties = [...repository.lineage(entity), ...interfaces].flatMap((each) => each.properties);
  const isProperty = (value: GirValue): boolean =>
    safeName(value.name) === value.name &&
    value.type.elements.length === 0 &&
    properties.some(
      (each) => each.writable && memberName(each.name) === value.name && each.type.name === value.type.name,
    );
  // Guess from the function's name whether it does anything else: the part after `new_with_` or the like must occur in
  // a parameter's name. `new_with_label(label)` only sets the label, but `new_with_mnemonic(label)` does more.
  const subject = name.replace(/^new(_(with|from|for)_)?/, '');
  return parameters.every(isProperty) && parameters.some((value) => value.name.includes(subject));
}
