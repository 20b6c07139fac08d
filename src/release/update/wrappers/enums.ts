import type { GirEntity, GirTypeUse } from '../../../capi/gir/model';
import { HgDraft } from '../../../scaffold/gir/files/draft';
import { addEnum } from '../../../scaffold/gir/files/enum-file';
import { refuse } from '../../../scaffold/gir/refusal';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import type { BoundType, HgFile } from '../binding/binding';
import { isUsual, mostCommon } from '../binding/majority';
import { apply, type Addition } from '../edits/apply';
import { placeForEnum } from '../edits/placement';
import type { Job } from '../job';
import { ClassEditor } from './members';
import { cHeadersOf, createInStyle, requireFreeName } from './new-file';
import { trimmed, withOwnExportMacro } from './partial-draft';

/**
 * Wraps a C enum, or a set of `GError` codes, where the binding keeps similar ones. That is inside the class that the
 * enum is named after, beside that class in its file, or in the binding's file of enums. Failing those, the enum goes
 * into the file of a class that uses it, or into a new file.
 */
export function addEnumMacro(job: Job, type: OwnType): void {
  const { binding, table } = job;
  const { entity } = type;
  const users = job.entities
    .filter((each) => uses(each, entity))
    .flatMap(({ cName }) => binding.types.get(cName) ?? []);
  const namesake = namesakeOf(job, entity);
  const isOnlyForNamesake = namesake !== undefined && users.every((user) => user === namesake);
  const shortName = entity.cName.slice(namesake?.declaration.cName.length);
  const isNested = isOnlyForNamesake && type.flavour === 'enum' && shortName !== 'Type' && nestsEnums(job);
  const cppName = isNested ? `${namesake.cppName}::${shortName}` : type.cppName.replace(/::Code$/, '');
  if (binding.cppTypes.has(cppName)) refuse(`the binding has a ${cppName} already`);
  const addition = additionFor(job, isNested ? { ...type, name: shortName } : type);

  const neighbour = isOnlyForNamesake ? namesake : undefined;
  const namespaces = cppName.split('::').slice(0, isNested ? -2 : -1);
  const beside = [neighbour, ...users].find(
    (each) => each?.declaration.scope.namespaces.join() === namespaces.join(),
  );
  let hg = isNested
    ? namesake.hg
    : neighbour && neighbour === beside
      ? neighbour.hg
      : (fileOfEnums(job, namespaces) ?? beside?.hg);
  if (hg && isNested)
    new ClassEditor(job, namesake).add({ kind: 'enum', name: shortName, access: 'public' }, addition);
  else if (hg) {
    const user =
      hg === beside?.hg ? binding.parsed(hg).declarations.find((each) => each.kind === 'class') : undefined;
    apply(binding, { hg, namespaces, table, place: placeForEnum(binding.parsed(hg), user) }, addition);
  } else {
    requireFreeName(job, type);
    const includes = addition.needs.map(({ header }) => header);
    hg = createInStyle(job, {
      type,
      includes,
      head: [],
      body: addition.lines,
      code: addition.preamble ?? [],
    });
  }
  binding.indexTypes(hg);
  if (type.flavour === 'enum') addEnumConversions(job, cppName.split('::'), entity.cName);
}

function additionFor(job: Job, type: OwnType): Addition {
  const draft = new HgDraft(job.scaffold().scaffold, type.file, type);
  addEnum(draft, type);
  return {
    lines: draft.lines.map((line) => withOwnExportMacro(job, line)),
    needs: [...draft.includes].map((header) => ({ header })),
    sourceIncludes: cHeadersOf(job),
    preamble: trimmed(draft.preamble),
  };
}

function uses(user: GirEntity, { namespace, name }: GirEntity): boolean {
  const isIt = (type: GirTypeUse): boolean =>
    type.name === `${namespace}.${name}` || type.elements.some(isIt);
  const values = user.callables.flatMap(({ parameters, result }) => [...parameters, result]);
  return [...values, ...user.properties].some(({ type }) => isIt(type));
}

/** The class that an enum is named after: the one whose C name is the longest prefix of the enum's. */
function namesakeOf({ binding, library }: Job, { cName }: GirEntity): BoundType | undefined {
  const starts = [...cName.matchAll(/(?<=[a-z\d])[A-Z]/g)].map(({ index }) =>
    binding.types.get(cName.slice(0, index)),
  );
  return starts.findLast(
    (each) => each?.declaration.kind === 'class' && each.hg.module === library.module && each.hg.isBuilt,
  );
}

/** Whether the binding usually nests an enum inside the class that it is named after. */
function nestsEnums(job: Job): boolean {
  const named = job.oldTypes.filter(
    ({ entity, bound }) => bound.declaration.kind === 'enum' && namesakeOf(job, entity)?.hg === bound.hg,
  );
  return isUsual(named.map(({ bound }) => bound.declaration.scope.classes.length > 0));
}

/** The binding's enums.hg, or a file like it. */
function fileOfEnums({ binding, oldTypes }: Job, namespaces: readonly string[]): HgFile | undefined {
  const files = oldTypes
    .filter(
      ({ bound }) =>
        bound.declaration.kind === 'enum' && bound.declaration.scope.namespaces.join() === namespaces.join(),
    )
    .map(({ bound }) => bound.hg)
    .filter((hg) => /enum|types/.test(hg.name))
    .filter(
      (hg) =>
        !binding.parsed(hg).isDeprecated &&
        binding.parsed(hg).declarations.every(({ kind }) => kind !== 'class'),
    );
  return mostCommon(files);
}

/**
 * Adds the conversions between a C enum and its C++ enum to the project's m4 table, with the shorthand `_CONV_ENUM` or
 * `_CONV_INCLASS_ENUM`. Those work only if the C name is the `parts` of the C++ name joined together. If nothing is
 * added here, the first member that uses the enum adds its own conversion.
 */
function addEnumConversions({ table, library, binding }: Job, parts: readonly string[], cName: string): void {
  const macro = parts.length === 2 ? '_CONV_ENUM' : '_CONV_INCLASS_ENUM';
  if (
    table &&
    parts.length <= 3 &&
    parts.join('') === cName &&
    binding.workspace.text(table).includes(`${macro}(`)
  )
    library.module.conversions.addToTable(table, `${macro}(${parts.join(',')})`);
}
