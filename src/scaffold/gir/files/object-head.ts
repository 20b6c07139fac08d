import { GirDefinitions } from '../../../capi/gir/definitions';
import type { GirEntity } from '../../../capi/gir/model';
import type { Catalogue } from '../types/catalogue';
import type { OwnType } from '../types/wrapped-type';
import type { HgDraft } from './draft';

/** The opening part of a class: its bases, its `_CLASS_*` macro, and any fixed members. */
export interface ClassHead {
  readonly bases?: readonly string[];
  /** The `_CLASS_*` macro and its switches. */
  readonly macros: readonly string[];
  readonly members?: readonly string[];
  /** The C functions that the class macro uses, such as `ref` and `unref`. They are not wrapped as members. */
  readonly handled?: readonly string[];
}

/**
 * The name of a type's GObject cast macro, such as `JSON_PARSER`, as an argument for `_CLASS_*`. C need not define that
 * macro: the generator uses the name only to work out the name of the `_get_type` function.
 */
function castMacro({ getType = '' }: GirEntity): string {
  return getType.replace(/_get_type$/, '').toUpperCase();
}

/** A type's ancestors, starting at the nearest one that has a C++ wrapper. */
function wrappedAncestors(entity: GirEntity, catalogue: Catalogue): GirEntity[] {
  const ancestors = catalogue.repository.lineage(entity).slice(1);
  return ancestors.slice(ancestors.findIndex((ancestor) => catalogue.wrapperOf(ancestor)));
}

/** Whether the wrapper can register a derived GType, which C needs in order to call the overrides in a C++ subclass. */
export function canDerive(entity: GirEntity, catalogue: Catalogue): boolean {
  const isFinal = entity.isFinal || new GirDefinitions(catalogue.repository).object(entity.cName)?.isFinal;
  const [parent] = wrappedAncestors(entity, catalogue);
  const parentAllows = !parent || !catalogue.own.has(parent) || canDerive(parent, catalogue);
  return catalogue.classStruct(entity)?.cName === `${entity.cName}Class` && !isFinal && parentAllows;
}

export function objectHead(draft: HgDraft, { entity, holding, name }: OwnType): ClassHead {
  const { catalogue, names } = draft.scaffold;
  const { cName } = entity;
  const ancestors = wrappedAncestors(entity, catalogue);
  const inherited = ancestors.flatMap(({ interfaces }) => interfaces);
  const interfaces = entity.interfaces
    .filter((each) => !inherited.includes(each))
    .flatMap((each) => catalogue.wrapperOf(catalogue.repository.entity(each)) ?? [])
    .filter(({ isMixIn }) => isMixIn);
  const bases = [catalogue.wrapperOf(ancestors[0]) ?? [], interfaces].flat();
  for (const { header } of bases) draft.includes.add(header);
  draft.head.push(`_PINCLUDE(${bases[0]?.header.replace(/\/(\w+)\.h$/, '/private/$1_p.h')})`);
  if (!catalogue.cHeaders.declares(`${cName}Class`))
    draft.head.push(
      '',
      '#ifndef DOXYGEN_SHOULD_SKIP_THIS',
      `using ${cName}Class = struct _${cName}Class;`,
      '#endif',
    );

  const isWidget = holding === 'widget';
  const parent = `${bases[0]?.cppName}, ${ancestors[0]?.cName}`;
  const macros = [
    `_CLASS_${isWidget ? 'GTKOBJECT' : 'GOBJECT'}(${name}, ${cName}, ${castMacro(entity)}, ${parent}, , , ${names.NAME}_API)`,
    ...interfaces.map(({ cppName }) => `_IMPLEMENTS_INTERFACE(${cppName})`),
    '_STRUCT_NOT_HIDDEN',
    !canDerive(entity, catalogue) && '_DO_NOT_DERIVE_GTYPE',
    !isWidget && catalogue.descendsFrom(entity, 'GInitiallyUnowned') && '_DERIVES_INITIALLY_UNOWNED',
    isWidget && catalogue.descendsFrom(entity, 'GtkWindow') && '_UNMANAGEABLE',
  ];
  return { bases: bases.map(({ cppName }) => cppName), macros: macros.filter((macro) => macro !== false) };
}

export function interfaceHead(draft: HgDraft, { entity, name }: OwnType): ClassHead {
  const { catalogue, names } = draft.scaffold;
  draft.includes.add('glibmm/interface.h');
  draft.head.push('_PINCLUDE(glibmm/private/interface_p.h)');
  const struct = catalogue.classStruct(entity)?.cName ?? 'GTypeInterface';
  return {
    bases: ['Glib::Interface'],
    macros: [
      `_CLASS_INTERFACE(${name}, ${entity.cName}, ${castMacro(entity)}, ${struct}, , , ${names.NAME}_API)`,
      '_STRUCT_NOT_HIDDEN',
    ],
  };
}
