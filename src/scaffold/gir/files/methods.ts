import type { GirCallable } from '../../../capi/gir/model';
import { safeName, type Call } from '../calls/call';
import { cast, canonical, depthOf, isConst } from '../mapping/mapping';
import { about, refuse } from '../refusal';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import {
  addOverload,
  addOverloadWithoutCancellable,
  addWithBody,
  callOf,
  consumesInstance,
  optionsOf,
  publicName,
} from './functions';
import { methodForm } from './macro-form';

/** Names that every wrapper class already has. A C function of such a name gets a trailing underscore. */
const INHERITED = /^(?:(?:un)?reference|gobj(?:_copy)?|get(?:_base)?_type|swap|add_interface|wrap_new)$/;
const GETTER_PREFIX = /^(get|is|has|can)_/;

export function addMethod(draft: HgDraft, described: GirCallable, type: OwnType): void {
  const call = callOf(described, type.entity, draft);
  const { callable } = call;
  const { instance, cName } = callable;
  const name = nameOf({ ...callable, name: publicName(callable, type.entity, draft) }, draft);
  const own = `${draft.scaffold.catalogue.records.structName(type.entity)}*`;
  const access = /^(Glib::RefPtr<(?=\w+::)|(?=\w+::[\w:]+\*$))/;
  const givesAccess = /RefPtr|\*/.test(call.resultType);
  const consumes = consumesInstance(callable);
  const isGetter = instance !== undefined && GETTER_PREFIX.test(name) && !consumes;
  const shape = { name, isConst: isConst(instance?.type.cType) || (isGetter && !givesAccess) };
  const cInstance = instance && about('its instance', () => instanceOf(callable, type, own, shape.isConst));
  const isUsualInstance =
    !instance || (!consumes && canonical(instance.type.cType ?? '').replace(/^const /, '') === own);
  const form = isUsualInstance ? methodForm(call, draft.scaffold.mapper) : undefined;
  const constResult =
    isGetter && !shape.isConst && access.test(call.resultType)
      ? call.resultType.replace(access, '$&const ')
      : undefined;
  if (form) {
    const declare = (result: string, qualifier: string, options: string[]): void => {
      const signature = `${instance ? '' : 'static '}${result} ${name}(${form.parameters.join(', ')})${qualifier}`;
      draft.declare(`_WRAP_METHOD(${[signature, cName, ...options, ...optionsOf(callable)].join(', ')})`);
    };
    draft.prepare(call);
    draft.convert(form.conversions);
    const refreturn = form.refreturn ? ['refreturn'] : [];
    declare(call.resultType, shape.isConst ? ' const' : '', refreturn);
    if (constResult) declare(constResult, ' const', [...refreturn, 'constversion']);
    addOverloadWithoutCancellable(draft, call, { ...shape, instance: cInstance });
  } else {
    addWithBody(draft, call, { ...shape, instance: cInstance });
    if (constResult) addConstTwin(draft, { ...call, resultType: constResult }, name, type);
  }
  draft.claim(name);
}

function addConstTwin(draft: HgDraft, call: Call, name: string, type: OwnType): void {
  const args = call.parameters.map((parameter) => parameter.name).join(', ');
  const body = [`return const_cast<${type.name}*>(this)->${name}(${args});`];
  addOverload(draft, call, { name, instance: 'this', isConst: true }, call.parameters, body);
}

function nameOf({ kind, name: cName, instance }: GirCallable, { scaffold }: HgDraft): string {
  const isCreator = kind === 'constructor' || !instance;
  const name = safeName(isCreator ? cName.replace(/^new(?=_|$)/, 'create') : cName);
  if (/^\d/.test(name)) return `c_${name}`;
  return INHERITED.test(name) || scaffold.catalogue.cHeaders.isMacro(name) ? `${name}_` : name;
}

/** The expression that passes the instance to a C method. `own` is the type that `gobj()` returns. */
function instanceOf(
  callable: GirCallable,
  { flavour }: OwnType,
  own: string,
  isConstMethod: boolean,
): string {
  const wanted = callable.instance?.type.cType ?? own;
  if (depthOf(wanted) !== 1) refuse(`it is a ${wanted}`);
  if (!consumesInstance(callable)) return cast(wanted, isConstMethod ? `const ${own}` : own, 'gobj()');
  if (flavour === 'inline' || flavour === 'view') refuse('C takes it over, and nothing says how to copy it');
  return flavour === 'boxed' || flavour === 'counted'
    ? cast(wanted, own, 'gobj_copy()')
    : `(${wanted})g_object_ref(gobject_)`;
}
