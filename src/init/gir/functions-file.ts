import type { GirCallable, GirEntity } from '../../capi/gir/model';
import { bridgeFunction, declare, safeName, type Bridged, type BridgedCall } from './calls';
import type { Draft } from './draft';

/** Writes out the functions that belong to no type, since the `_WRAP_*` macros only make members. */
export function addFunctions(draft: Draft): void {
  const { catalogue, names } = draft.scaffold;
  const definitions: string[] = [];
  for (const entity of catalogue.entities.filter(
    (each) => !each.cName || catalogue.own.get(each)?.holding === 'enum',
  )) {
    for (const callable of entity.callables.filter((each) => isWanted(each, entity, draft))) {
      const call = bridgeFunction(callable, entity, draft.scaffold);
      if (typeof call === 'string') {
        draft.toDo.push({ name: callable.cName, reason: call });
        continue;
      }
      for (const { uses } of [...call.parameters, call.result]) draft.use(uses);
      const signature = `${call.result.cppType} ${nameOf(callable, entity)}(${call.parameters.map(declare).join(', ')})`;
      const docs = `_WRAP_METHOD_DOCS_ONLY(${callable.cName}${callable.throws ? ', errthrow' : ''})`;
      draft.lines.push(docs, `${names.NAME}_API ${signature};`, '');
      definitions.push(signature, '{', ...body(callable, call).map((line) => `  ${line}`), '}', '');
    }
  }
  draft.lines.push(...draft.toDo.map(({ name, reason }) => `// TODO: ${name}: ${reason}.`));
  draft.sourceLines.push(
    `namespace ${names.Namespace}`,
    '{',
    '',
    ...definitions,
    `} // namespace ${names.Namespace}`,
  );
}

function isWanted(
  { kind, cName, isDeprecated }: GirCallable,
  entity: GirEntity,
  { scaffold }: Draft,
): boolean {
  // A function that has moved into a type is still listed where it was.
  const holder = scaffold.catalogue.repository.callable(cName)?.holder;
  return kind === 'function' && holder === entity && !isDeprecated && !/_(quark|get_type)$/.test(cName);
}

function nameOf({ name }: GirCallable, holder: GirEntity): string {
  if (holder.cName) return `${holder.name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '_').toLowerCase()}_${name}`;
  return /^(\d|(wrap_)?init$)/.test(name) ? `c_${name}` : safeName(name);
}

function body({ cName, throws }: GirCallable, { parameters, result }: BridgedCall): string[] {
  const apply = ({ rule, specialRule }: Bridged, type: string, value: string): string =>
    (specialRule ?? rule).replaceAll('$2', type).replaceAll('$3', value);
  const args = parameters.map((parameter) =>
    parameter.emptyIsNull
      ? `Glib::c_str_or_nullptr(${parameter.name})`
      : apply(parameter, parameter.cType, parameter.name),
  );
  const call = apply(
    result,
    result.cppType,
    `::${cName}(${[...args, ...(throws ? ['&gerror'] : [])].join(', ')})`,
  );
  const isVoid = result.cppType === 'void';
  if (!throws) return [isVoid ? `${call};` : `return ${call};`];
  return [
    'GError* gerror = nullptr;',
    isVoid ? `${call};` : `auto retvalue = ${call};`,
    'if (gerror)',
    '  Glib::Error::throw_exception(gerror);',
    ...(isVoid ? [] : ['return retvalue;']),
  ];
}
