import { isString } from '../../../capi/gir/c-types';
import type { GirCallable, GirEntity, GirInfo } from '../../../capi/gir/model';
import { safeName } from '../calls/call';
import { depthOf } from '../mapping/mapping';
import { refuse, UNDECLARED } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import { snakeCase } from '../types/records';
import { cppTypeName } from '../types/wrapped-type';
import type { HgDraft } from './draft';
import { addWithBody, callOf, isPlumbing, publicName } from './functions';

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

/**
 * Writes the functions that belong to no class, with full bodies, since the `_WRAP_*` macros only make members. With
 * `only`, writes just that one.
 */
export function addFunctions(draft: HgDraft, only?: GirInfo): void {
  const { catalogue } = draft.scaffold;
  const init = initFunction(catalogue);
  const hasClass = (entity: GirEntity): boolean =>
    catalogue.removed.has(entity) || (catalogue.own.get(entity)?.holding ?? 'enum') !== 'enum';
  for (const entity of catalogue.entities.filter((each) => !hasClass(each)))
    for (const callable of entity.callables) {
      const { kind, cName } = callable;
      // A GIR file may list a function twice, for example both in a type and at the top level. Wrap it only for the
      // entity that the repository names as its holder.
      const isHere = catalogue.repository.callable(cName)?.holder === entity;
      if (kind === 'macro' || !isHere || callable !== (only ?? callable)) continue;
      if (callable.isDeprecated) draft.declare(`_IGNORE(${cName}) // deprecated`);
      else if (callable === init || isPlumbing(callable)) draft.declare(`_IGNORE(${cName})`);
      else
        draft.member(cName, () => {
          if (kind !== 'function' || callable.instance) refuse('its type has no class');
          const name = nameOf(publicName(callable, entity, draft), entity, catalogue);
          addWithBody(draft, callOf(callable, entity, draft), { name });
        });
    }
  addToDo(draft);
}

function nameOf(name: string, holder: GirEntity, { cHeaders }: Catalogue): string {
  if (holder.cName) return `${snakeCase(cppTypeName(holder.name))}_${name}`;
  if (/^(\d|(wrap_)?init$)/.test(name)) return `c_${name}`;
  return cHeaders.isMacro(name) ? `${name}_` : safeName(name);
}

/**
 * Writes the C++ constants. Each is initialized from its C macro, not from the value in the GIR file, since the header
 * may be newer than that file. With `only`, writes just that constant.
 */
export function addConstants(draft: HgDraft, only?: GirInfo): void {
  const { catalogue, mapper } = draft.scaffold;
  const { cHeaders } = catalogue;
  for (const constant of catalogue.entities.filter(
    (each) => each.kind === 'constant' && !each.isDeprecated && each === (only ?? each),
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
        : mayNotFit(type.name, cHeaders.macroText(cName))
          ? `inline constexpr auto ${name} = ${cName};`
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

/**
 * Whether a constant's value may not fit the type that the GIR file gives it. GIR files call an integer macro a `gint`
 * whatever its size, so the type is trusted only if the macro is a plain number within that type's range.
 */
function mayNotFit(girType: string, macroText = ''): boolean {
  const [isInteger, unsigned, kind = '', bits] = /^g(u?)(char|short|int|long)(\d*)$/.exec(girType) ?? [];
  if (!isInteger) return false;
  const [, minus, digits] = /^[\s(]*(-?)(0x[\da-f]+|\d+)[\s)]*$/i.exec(macroText) ?? [];
  const width = Number(bits || { char: 8, short: 16 }[kind] || 32);
  return !digits || Boolean(minus && unsigned) || Number(digits) >= 2 ** (unsigned ? width : width - 1);
}

function addToDo(draft: HgDraft): void {
  draft.declare('', ...draft.toDo.map(({ name, reason }) => `// TODO: ${name}: ${reason}.`));
}
