import { cast, type Keep, type Mapping } from '../mapping/mapping';
import { about, refuse } from '../refusal';
import { block, pointee, type Call, type SlotParameter, type ValueParameter } from './call';

// Writes the body of a C callback that calls C++.

export interface Target {
  /** The C++ expression to call: a `sigc::slot` or a method. */
  readonly callee: string;
  /**
   * The prefix of the keys under which results are stored on the GObject instance, to keep them alive while C borrows
   * them. Set only for a virtual function. Without it, a result that C only borrows is refused.
   */
  readonly keeper?: string;
  /**
   * Whether to call the C++ function without using a result. Set for a signal handler that is connected with
   * `connect_notify()`, since such a handler returns `void`.
   */
  readonly dropsResult?: boolean;
}

interface Body {
  readonly before: string[];
  readonly after: string[];
}

/** The declarations of the C parameters after the instance, including the `GError**`. */
export function cParameterList({ cParameters, callable }: Call): string[] {
  return [
    ...cParameters.map(({ type, name }) => `${type} ${name}`),
    ...(callable.throws ? ['GError** gerror'] : []),
  ];
}

/**
 * Writes the call of C++ inside `try`, so that no exception reaches C. After an exception, execution continues below
 * the block.
 */
export function callingCpp(call: Call, target: Target): string[] {
  const { parameters, result, callable, cParameters } = call;
  const body: Body = { before: [], after: [] };
  const args = parameters.map((parameter) =>
    about(`its parameter ${cParameters[parameter.at]?.type} ${parameter.value.name}`, () => {
      if (parameter.role === 'command line') return refuse('it is a command line');
      return parameter.role === 'slot' ? asyncSlot(parameter, call) : receive(parameter, call, target, body);
    }),
  );
  const invocation = `${target.callee}(${args.join(', ')})`;
  const statements = [...body.before];
  if (!result || target.dropsResult) statements.push(`${invocation};`, ...body.after);
  else {
    const given = about(`its result, ${call.cResult}`, () =>
      handOver(result.mapping, 'retvalue', target, body),
    );
    const length = setLength(result.use.type.lengthAt, 'retvalue', call);
    statements.push(`auto retvalue = ${invocation};`, ...length, ...body.after, `return ${given};`);
  }
  return guarded(statements, callable.throws);
}

export function guarded(statements: readonly string[], throws: boolean): string[] {
  return [
    ...block('try', statements),
    ...(throws ? block('catch (Glib::Error& error_)', ['error_.propagate(gerror);']) : []),
    ...block('catch (...)', ['Glib::exception_handlers_invoke();']),
  ];
}

/** Converts a local C++ variable for C. If C only borrows the value, the variable is first stored on the instance. */
function handOver(mapping: Mapping, variable: string, { keeper }: Target, { after }: Body): string {
  if (!mapping.isBorrowed) return mapping.toC(variable);
  if (keeper === undefined) return refuse('nothing would keep it alive for C');
  const keep =
    (suffix: string): Keep =>
    (code) =>
      `Bridge::keep(self, "${keeper}:${variable}${suffix}", ${code})`;
  after.push(`auto& kept_${variable} = ${keep('')(variable)};`);
  return mapping.toC(`kept_${variable}`, keep(':c'));
}

function setLength(at: number | undefined, variable: string, { cParameters, lengths }: Call): string[] {
  const length = cParameters[at ?? -1];
  if (at === undefined || !length) return [];
  if (!lengths.has(at)) refuse('C would trust the vector to be long enough');
  return [
    `if (${length.name})`,
    `  *${length.name} = static_cast<${pointee(length.type)}>(${variable}.size());`,
  ];
}

function receive(parameter: ValueParameter, call: Call, target: Target, body: Body): string {
  const { before, after } = body;
  const { role, at, mapping, value } = parameter;
  const { name = '', type: cType = '' } = call.cParameters[at] ?? {};
  const length = call.cParameters[value.type.lengthAt ?? -1];
  const local = `cpp_${name}`;
  if (role === 'in')
    return mapping.fromC(name, length?.type.includes('*') ? `*${length.name}` : length?.name);
  if (role === 'filled') {
    // C may pass null for an output that it does not want. Declare a throwaway local for C++ to fill in that case.
    before.push(`${mapping.type} ${local}{};`);
    return `${name} ? ${mapping.inPlace?.at(name)} : ${local}`;
  }
  if (role === 'buffer' && length && value.type.elements[0]?.name !== 'GObject.Value') {
    before.push(`${mapping.type} ${local}(${length.name});`);
    const start = cast(`${mapping.type}::value_type*`, cType, name);
    after.push(
      `std::copy_n(${local}.begin(), std::min<std::size_t>(${local}.size(), ${length.name}), ${start});`,
    );
    return local;
  }
  if (role === 'buffer' || role === 'storage' || role === 'container')
    return refuse('C++ cannot fill it in place');
  // When C++ takes over an in-out value, clear C's pointer, so that it does not dangle after an exception.
  const first =
    parameter.use.transfer !== 'none' && cType.endsWith('**')
      ? `std::exchange(*${name}, nullptr)`
      : `*${name}`;
  before.push(
    `${mapping.type} ${local}${role === 'inout' ? ` = ${mapping.fromC(first, length && `*${length.name}`)}` : '{}'};`,
  );
  const given = handOver(mapping, local, target, body);
  after.push(...setLength(value.type.lengthAt, local, call), `if (${name})`, `  *${name} = ${given};`);
  return local;
}

/** The slot that an override of an asynchronous vfunc calls when it is done. */
function asyncSlot({ at, dataAt }: SlotParameter, { cParameters }: Call): string {
  const [callback, data] = [cParameters[at]?.name, cParameters[dataAt]?.name];
  const run = `if (${callback}) ${callback}(G_OBJECT(self), Glib::unwrap(ready), ${data});`;
  return `[=](Glib::RefPtr<Gio::AsyncResult>& ready) { ${run} }`;
}
