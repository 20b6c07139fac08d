import { isString } from '../../../capi/gir/c-types';
import type { GirCallable, GirEntity } from '../../../capi/gir/model';
import { safeName } from '../calls/call';
import { depthOf } from '../mapping/mapping';
import { refuse, UNDECLARED } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import { snakeCase } from '../types/records';
import type { Draft } from './draft';
import { addWritten, callOf, isPlumbing } from './functions';

/** The library's own `init()`, if it can be called with no arguments or with the command line. */
export function initFunction({ entities, cHeaders }: Catalogue): GirCallable | undefined {
  const fits = ({ kind, name, cName, parameters, throws, isDeprecated }: GirCallable): boolean =>
    kind === 'function' &&
    name === 'init' &&
    !(throws || isDeprecated) &&
    cHeaders.declares(cName) &&
    /^(argc,argv)?$/.test(parameters.map((parameter) => parameter.name).join());
  return entities.flatMap(({ cName, callables }) => (cName ? [] : callables)).find(fits);
}

/** Writes out the functions that belong to no class, since the `_WRAP_*` macros only make members. */
export function addFunctions(draft: Draft): void {
  const { catalogue } = draft.scaffold;
  const init = initFunction(catalogue);
  const hasClass = (entity: GirEntity): boolean =>
    catalogue.removed.has(entity) || (catalogue.own.get(entity)?.holding ?? 'enum') !== 'enum';
  for (const entity of catalogue.entities.filter((each) => !hasClass(each)))
    for (const callable of entity.callables) {
      const { kind, cName } = callable;
      // A function that has moved into a type is still listed where it was.
      const isHere = catalogue.repository.callable(cName)?.holder === entity;
      if (
        kind === 'macro' ||
        !isHere ||
        callable === init ||
        isPlumbing(callable) ||
        !draft.wants(callable, cName)
      )
        continue;
      draft.member(cName, () => {
        if (kind !== 'function' || callable.instance) refuse('its type has no class');
        addWritten(draft, callOf(callable, entity, draft), { name: nameOf(callable, entity, catalogue) });
      });
    }
  addToDo(draft);
}

function nameOf({ name }: GirCallable, holder: GirEntity, { cHeaders }: Catalogue): string {
  if (holder.cName) return `${snakeCase(holder.name)}_${name}`;
  if (/^(\d|(wrap_)?init$)/.test(name)) return `c_${name}`;
  return cHeaders.isMacro(name) ? `${name}_` : safeName(name);
}

/** Each takes its value from the C header, which may be newer than the GIR file. */
export function addConstants(draft: Draft): void {
  const { catalogue, mapper } = draft.scaffold;
  const { cHeaders } = catalogue;
  for (const constant of catalogue.entities.filter(
    (each) => each.kind === 'constant' && draft.wants(each, each.cName),
  )) {
    const { cName, target: type } = constant;
    draft.member(cName, () => {
      if (!cHeaders.offers(cName)) refuse(UNDECLARED);
      if (!cHeaders.isConstant(cName)) refuse('its macro is no constant');
      const mapping = mapper.map({
        type,
        cType: undefined,
        transfer: 'none',
        nullable: false,
        place: 'value',
      });
      if (depthOf(mapping.cType) > 0 && !isString(type)) refuse('it is no number and no string');
      const short = constant.name.replace(/^\d/, 'VALUE_$&');
      const name = cHeaders.isMacro(short) ? `${short}_VALUE` : short;
      const definition = isString(type)
        ? `inline constexpr const char* ${name} = ${cName};`
        : `inline constexpr ${mapping.type} ${name} = static_cast<${mapping.type}>(${cName});`;
      draft.need(mapping.needs.map(({ header }) => ({ header })));
      draft.declare(
        constant.doc ? `_WRAP_METHOD_DOCS_ONLY(${cName})` : `/** The value of <tt>%${cName}</tt>. */`,
        definition,
        '',
      );
    });
  }
  addToDo(draft);
}

function addToDo(draft: Draft): void {
  draft.declare('', ...draft.toDo.map(({ name, reason }) => `// TODO: ${name}: ${reason}.`));
}
