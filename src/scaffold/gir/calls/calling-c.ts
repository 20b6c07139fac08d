import { isString } from '../../../capi/gir/c-types';
import { NUMBER } from '../mapping/basic';
import { assignment, cast, type Keep } from '../mapping/mapping';
import { about, refuse } from '../refusal';
import { isAsyncSlot, measuredString } from './arrange';
import { pointee, type Call, type Parameter, type SlotParameter, type ValueParameter } from './call';
import { trampolineName } from './slots';

// Writes the body of a C++ function that calls C.

export interface Callee {
  /** The C function, or an expression for it. */
  readonly name: string;
  readonly instance: string | undefined;
  /** The name of the .hg file, which prefixes the names of C callbacks. */
  readonly file: string;
}

interface Body {
  readonly before: string[];
  /** The arguments, by the index of the C parameter. */
  readonly args: string[];
  /** Statements that read back the in-out arguments. They run even if the call has failed. */
  readonly always: string[];
  readonly after: string[];
}

export function callingC(call: Call, callee: Callee): string[] {
  const { callable, cParameters, parameters, returned, result } = call;
  const body: Body = { before: [], args: [], always: [], after: [] };
  if (returned?.role === 'filled') body.before.push(`${returned.mapping.type} ${returned.name}{};`);
  for (const [at, argument] of call.fixed) body.args[at] = argument;
  for (const at of call.lengths) passLength(at, call, body);
  for (const parameter of [...parameters, ...(returned ? [returned] : [])])
    about(`its parameter ${cParameters[parameter.at]?.type} ${parameter.value.name}`, () => {
      if (parameter.role === 'slot') passSlot(parameter, call, callee, body);
      else if (parameter.role === 'command line') body.args[parameter.at] = `&${parameter.name}`;
      else passValue(parameter, call, body);
    });
  const args = [callee.instance ?? [], body.args, callable.throws ? '&gerror' : []].flat();
  const invocation = `${callee.name}(${args.join(', ')})`;
  const check = [
    ...body.always,
    ...(callable.throws ? ['if (gerror)', '  Glib::Error::throw_exception(gerror);'] : []),
  ];
  const start = [...(callable.throws ? ['GError* gerror = nullptr;'] : []), ...body.before];
  if (!result) return [...start, `${invocation};`, ...check, ...body.after];

  const length = lengthOf(result.use.type.lengthAt, call);
  const converted = about(`its result, ${call.cResult}`, () =>
    result.mapping.fromC(length ? 'c_retvalue' : invocation, length),
  );
  if (length) start.push(`const auto c_retvalue = ${invocation};`);
  const rest = [...check, ...body.after];
  return [
    ...start,
    ...(rest.length > 0
      ? [`auto retvalue = ${converted};`, ...rest, 'return retvalue;']
      : [`return ${converted};`]),
  ];
}

/** The C++ expression for an array's length, valid after the C call. */
function lengthOf(at: number | undefined, { cParameters, parameters, returned }: Call): string | undefined {
  const visible = [...parameters, returned].find((parameter) => parameter?.at === at);
  return at === undefined
    ? undefined
    : `${visible && visible.role !== 'in' && visible.role !== 'filled' ? 'c_' : ''}${cParameters[at]?.name}`;
}

function passLength(at: number, { cParameters, parameters, callable }: Call, { before, args }: Body): void {
  const { type = '', name = '' } = cParameters[at] ?? {};
  const [first, ...others] = parameters.filter(
    ({ value, role }) => value.type.lengthAt === at && (value.direction !== 'out' || role === 'buffer'),
  );
  const sameSizes = others.map((other) => `Bridge::require_same_size(${first?.name}, ${other.name});`);
  if (callable.parameters[at]?.direction !== 'in') {
    const start = first ? `static_cast<${pointee(type)}>(${first.name}.size())` : '0';
    before.push(...sameSizes, `${pointee(type)} ${name} = ${start};`);
    args[at] = `&${name}`;
    return;
  }
  if (!first || type.includes('*'))
    return refuse(`its parameter ${type} ${name}: its annotation does not fit its C type`);
  before.push(...sameSizes);
  args[at] = `static_cast<${type}>(${first.name}.size())`;
}

/** The C argument for a parameter that C only reads. */
export function argumentFor(parameter: Parameter & ValueParameter, call: Call, cpp = parameter.name): string {
  const { mapping, value } = parameter;
  const measured = measuredString(parameter, call);
  if (measured)
    return `Bridge::within(${cpp}, ${measured.name}${measured.value.type.name === 'utf8' ? '.raw()' : ''})`;
  if (
    !mapping.isBorrowed ||
    !/(^|_)static(_|$)/.test(call.callable.name) ||
    call.callable.name.startsWith('get_')
  )
    return mapping.toC(cpp);
  // By GLib's convention, a function with `static` in its name keeps the pointer instead of copying the data. So refuse
  // an array, and intern a string, which makes it live for ever.
  if (value.type.isArray) refuse('C keeps the array, and does not copy it');
  return isString(value.type)
    ? cast(mapping.cType, 'const char*', `g_intern_string(${mapping.toC(cpp)})`)
    : mapping.toC(cpp);
}

function passValue(parameter: ValueParameter, call: Call, { before, args, always, after }: Body): void {
  const { role, name, at, mapping, value } = parameter;
  const cType = call.cParameters[at]?.type ?? '';
  const local = `c_${name}`;
  const receive = (code: string): string =>
    parameter === call.returned ? `return ${code};` : `${assignment(mapping, name, code)};`;
  if (role === 'in') {
    if (value.type.lengthAt !== undefined && !call.lengths.has(value.type.lengthAt))
      refuse('its length is an output');
    if (arraysKeptForAsync(call).includes(parameter))
      before.push(`const auto ${local} = std::make_shared<${mapping.type.slice(0, -1)}>(${name});`);
    args[at] = argumentFor(
      parameter,
      call,
      arraysKeptForAsync(call).includes(parameter) ? `(*${local})` : name,
    );
  } else if (role === 'buffer') {
    const data = `(${cType})Bridge::data_of(${name})`;
    args[at] = value.nullable ? `${name}.empty() ? nullptr : ${data}` : data;
  } else if (role === 'container') {
    before.push(`auto ${local} = Bridge::hold(${mapping.toC(`${mapping.type}()`)});`);
    args[at] = `${local}.get()`;
    after.push(receive(mapping.fromC(`${local}.release()`)));
  } else if (role === 'filled') {
    args[at] = mapping.inPlace?.address(name) ?? '';
    if (parameter === call.returned) after.push(receive(name));
  } else if (role === 'storage') {
    const { fixedSize, elements } = value.type;
    const item = fixedSize === undefined || cType.includes('*') ? pointee(cType) : elements[0]?.cType;
    before.push(`${item} ${local}[${fixedSize ?? 1}]{};`);
    args[at] = local;
    after.push(receive(mapping.fromC(local)));
  } else {
    const keep: Keep = (temporary) => {
      before.push(`const auto lent_${name} = ${temporary};`);
      return `lent_${name}`;
    };
    const start = role === 'inout' ? ` = ${mapping.toC(name, keep)}` : '{}';
    before.push(`${pointee(cType)} ${local}${start};`);
    args[at] = `&${local}`;
    const converted = mapping.fromC(local, lengthOf(value.type.lengthAt, call));
    (role === 'inout' ? always : after).push(receive(converted));
  }
}

/**
 * The array parameters that an asynchronous C function may still read after it returns. The generated code copies each
 * one, and captures the copy in the completion callback (the slot) to keep it alive.
 */
function arraysKeptForAsync({ parameters }: Call): Parameter[] {
  const isBorrowed = ({ role, value: { type, transfer } }: Parameter): boolean =>
    role === 'in' &&
    transfer === 'none' &&
    type.lengthAt !== undefined &&
    !type.zeroTerminated &&
    type.elements.every(({ name }) => NUMBER.test(name));
  return parameters.some(isAsyncSlot) ? parameters.filter(isBorrowed) : [];
}

function passSlot(slot: SlotParameter, call: Call, callee: Callee, { before, args }: Body): void {
  const { name, at, dataAt, destroyAt, scope, value } = slot;
  const type = slot.type.replace(/^const |&$/g, '');
  const held = isAsyncSlot(slot) ? arraysKeptForAsync(call).map((array) => `c_${array.name}`) : [];
  const copied =
    held.length > 0
      ? `[${[name, ...held].join(', ')}](Glib::RefPtr<Gio::AsyncResult>& ready) { ${name}(ready); }`
      : name;
  const unlessEmpty = (code: string): string =>
    value.nullable && held.length === 0 ? `${name}.empty() ? nullptr : ${code}` : code;
  const trampoline = trampolineName(slot, callee.file);
  args[at] = unlessEmpty(`&${trampoline}`);
  args[dataAt] = scope === 'call' ? `const_cast<${type}*>(&${name})` : unlessEmpty(`new ${type}(${copied})`);
  if (slot.ownDataAt < 0) {
    before.push(
      `const auto slot_copy = ${args[dataAt]};`,
      `g_object_set_data(gobject_, "${trampoline}", slot_copy);`,
    );
    args[dataAt] = 'slot_copy';
  }
  if (destroyAt !== undefined) args[destroyAt] = unlessEmpty(`&Glib::destroy_notify_delete<${type}>`);
}
