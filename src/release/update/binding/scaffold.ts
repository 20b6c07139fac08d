import path from 'node:path';
import type { GirEntity } from '../../../capi/gir/model';
import type { Scaffold } from '../../../scaffold/gir/files/draft';
import { Mapper } from '../../../scaffold/gir/mapping/mapper';
import type { InitRecord } from '../../../scaffold/gir/project/record';
import { Catalogue } from '../../../scaffold/gir/types/catalogue';
import type { OwnType } from '../../../scaffold/gir/types/wrapped-type';
import type { Library } from '../c-api/library';
import type { Binding, BoundType } from './binding';
import type { WrappedTypes } from './wrapped-types';

export interface ScaffoldRequest {
  readonly binding: Binding;
  readonly library: Library;
  readonly entities: readonly GirEntity[];
  readonly namespaces: readonly string[];
  readonly record: InitRecord | undefined;
  readonly wrappedTypes: WrappedTypes;
}

export interface BindingScaffold {
  readonly scaffold: Scaffold;
  /** The types that the binding lacks and that `init --gir` could wrap. They are not yet in `scaffold.catalogue`. */
  readonly candidates: ReadonlyMap<GirEntity, OwnType>;
}

/**
 * Sets up the code writer that `gmmdoc init --gir` uses for new bindings (a `Scaffold`), so that it can add to an
 * existing binding. The writer's catalogue of types is changed to hold the C++ types that the binding really has.
 */
export function scaffoldFor(request: ScaffoldRequest): BindingScaffold {
  const { binding, library, entities, namespaces, record, wrappedTypes } = request;
  const { module, gir } = library;
  const NAME = module.exportMacro?.replace(/_API$/, '') ?? module.name.replace(/\W/g, '_').toUpperCase();
  const names = {
    ...{ name: module.name, NAME, Namespace: namespaces.join('::') },
    ...{ prefix: module.stem, PREFIX: module.stem.toUpperCase(), apiVersion: '', docsUrl: '' },
    copyright: record?.settings.copyright ?? '',
  };
  const isRemoved = (file: string): boolean =>
    record?.files[`src/${file}.hg`] !== undefined && !binding.files.some(({ name }) => name === file);
  const catalogue = new Catalogue(
    {
      repository: gir.repository,
      entities,
      ...library.installed(),
      foreign: (entity) => wrappedTypes.wrapperOf(entity),
      isRemoved,
    },
    names,
  );
  const candidates = new Map<GirEntity, OwnType>();
  for (const [entity, type] of [...catalogue.own]) {
    const bound = binding.types.get(entity.cName);
    const wrapper = wrappedTypes.wrapperOf(entity);
    if (
      binding.isFromGir &&
      bound?.cppName === type.cppName.replace(/::Code$/, '') &&
      bound.hg.header === type.header
    )
      continue;
    catalogue.own.delete(entity);
    if (bound && wrapper)
      catalogue.own.set(entity, { ...type, ...wrapper, ...placeOf(bound, wrapper.holding === 'enum') });
    else if (!bound && !wrapper) candidates.set(entity, type);
  }
  const corrections = path.join(module.sourceDir, `${module.stem}_corrections.defs`);
  const correct = (definition: string): boolean => {
    const text = binding.workspace.text(corrections);
    if (!module.defs.files.has(corrections)) return false;
    if (!text.includes(definition)) binding.workspace.set(corrections, `${text}\n${definition}`);
    return true;
  };
  const hasCairo = binding.project.dependencies.some(({ name }) => name.startsWith('cairomm'));
  // Tell the code writer that the shared m4 tables have no C/C++ type conversions, so that it writes out each
  // conversion that it needs. `Conversions.dropRedundant` later removes those that the binding already has.
  const conversions = { provides: () => false };
  return {
    scaffold: { names, catalogue, mapper: new Mapper(catalogue, hasCairo), conversions, correct },
    candidates,
  };
}

function placeOf(
  { hg, declaration }: BoundType,
  isEnum: boolean,
): Pick<OwnType, 'name' | 'file' | 'ownClass'> {
  return { name: declaration.cppName, file: hg.name, ownClass: isEnum ? undefined : declaration.cppName };
}
