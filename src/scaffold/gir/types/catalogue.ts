import type { GirCallable, GirEntity, GirTypeUse } from '../../../capi/gir/model';
import type { GirRepository } from '../../../capi/gir/repository';
import { UNDECLARED } from '../refusal';
import type { CHeaders } from './c-headers';
import { Records } from './records';
import { cppTypeName, type Flavour, type Holding, type OwnType, type WrappedType } from './wrapped-type';

/** The names of the project's fixed headers, which a type's file must not take. */
const TAKEN_FILES = ['init', 'wrap_init', 'functions', 'constants', 'bridge', 'c_api', 'all'];

export interface Library {
  readonly repository: GirRepository;
  readonly entities: readonly GirEntity[];
  readonly cHeaders: CHeaders;
  readonly symbols: ReadonlySet<string> | undefined;
  /** Finds a type's wrapper in another binding. */
  readonly foreign: (entity: GirEntity) => WrappedType | undefined;
  /** Whether the maintainer has removed the .hg file of this name. */
  readonly isRemoved: (file: string) => boolean;
}

/** Decides which types of the library are wrapped and how, and finds the wrapper of any type. */
export class Catalogue {
  readonly own = new Map<GirEntity, OwnType>();
  readonly removed = new Set<GirEntity>();
  readonly records: Records;
  readonly repository: GirRepository;
  readonly entities: readonly GirEntity[];
  readonly cHeaders: CHeaders;

  constructor(
    private readonly library: Library,
    names: { readonly name: string; readonly Namespace: string },
  ) {
    ({ repository: this.repository, entities: this.entities, cHeaders: this.cHeaders } = library);
    this.records = new Records(this.repository, this.cHeaders, this.entities);
    const files = new Set(TAKEN_FILES);
    for (const entity of this.entities) {
      const flavour = this.flavourOf(entity);
      if (!flavour) continue;
      const ownName = cppTypeName(entity.name);
      let file = ownName.toLowerCase();
      while (files.has(file)) file += '_';
      files.add(file);
      const holding = this.holdingOf(entity, flavour);
      // If the C++ name would be the same as some C type's name, put the namespace's name in front of it. Otherwise the
      // C++ type would hide the C type inside the namespace.
      const name = this.repository.type(ownName) ? `${names.Namespace}${ownName}` : ownName;
      if (library.isRemoved(file)) this.removed.add(entity);
      else
        this.own.set(entity, {
          entity,
          name,
          flavour,
          file,
          holding,
          cppName: `${names.Namespace}::${name}${flavour === 'error' ? '::Code' : ''}`,
          header: `${names.name}/${file}.h`,
          ownClass: holding === 'enum' ? undefined : name,
          hasValue: entity.getType !== undefined && entity.kind !== 'class' ? true : flavour === 'object',
          isMixIn: flavour === 'interface',
        });
    }
  }

  wrapperOf(entity: GirEntity | undefined): WrappedType | undefined {
    return entity && (this.own.get(entity) ?? this.library.foreign(entity));
  }

  /** Why a call of this function would not compile or link. */
  obstacleTo(cName: string): string | undefined {
    if (!this.cHeaders.declares(cName)) return UNDECLARED;
    const links = this.library.symbols?.has(cName) !== false || this.cHeaders.isInline(cName);
    return links ? undefined : 'the library does not export it';
  }

  /** The struct that holds a GObject type's virtual functions, such as `GtkWidgetClass`, if its fields are public. */
  classStruct(entity: GirEntity): GirEntity | undefined {
    const struct = this.repository.entity(entity.classStruct);
    return struct?.fields.length && this.cHeaders.declares(struct.cName) ? struct : undefined;
  }

  isObject(entity: GirEntity): boolean {
    return entity.kind === 'interface' || this.descendsFrom(entity, 'GObject');
  }

  descendsFrom(entity: GirEntity, cName: string): boolean {
    return this.repository.lineage(entity).some((ancestor) => ancestor.cName === cName);
  }

  /**
   * For an enum of `GError` codes, finds the name of the `…_quark()` function, which returns the id of the codes' error
   * domain. `undefined` for other types, or if there is no usable function.
   */
  quarkFunction({ errorDomain, callables, cName }: GirEntity): string | undefined {
    const squeezed = (name: string): string => name.replace(/[-_]|quark$/g, '').toLowerCase();
    const wanted = [squeezed(errorDomain ?? ''), squeezed(cName)];
    const isQuark = (callable: GirCallable): boolean =>
      callable.cName.endsWith('_quark') && !this.obstacleTo(callable.cName);
    const elsewhere = (): GirCallable | undefined =>
      this.entities
        .flatMap((entity) => entity.callables)
        .find((each) => isQuark(each) && wanted.includes(squeezed(each.cName)));
    return errorDomain === undefined ? undefined : (callables.find(isQuark) ?? elsewhere())?.cName;
  }

  /**
   * The deprecated types that only deprecated API uses. Builds that disable deprecated API can leave out their whole
   * .hg files.
   */
  unusedDeprecatedTypes(): Set<GirEntity> {
    const unused = new Set(this.entities.filter(({ isDeprecated }) => isDeprecated));
    const users = this.entities.filter((entity) => !unused.has(entity));
    for (const user of users)
      for (const name of typesNamedBy(user)) {
        const used = name.startsWith(`${user.namespace}.`) && this.repository.entity(name);
        if (used && unused.delete(used)) users.push(used);
      }
    return unused;
  }

  private flavourOf(entity: GirEntity): Flavour | undefined {
    const { kind, cName, getType } = entity;
    const name = cppTypeName(entity.name);
    if (!/^[A-Z]\w*$/.test(name) || !cName || name === 'Bridge' || this.cHeaders.isMacro(name))
      return undefined;
    if (!this.cHeaders.declares(cName) || (getType && this.obstacleTo(getType))) return undefined;
    if (kind === 'enumeration' || kind === 'bitfield')
      return entity.members.length === 0 ? undefined : this.quarkFunction(entity) ? 'error' : 'enum';
    if (kind === 'interface') return getType ? 'interface' : undefined;
    if (kind === 'class' && this.isObject(entity)) return getType ? 'object' : undefined;
    if (kind === 'class') return this.records.flavourOf(entity) === 'counted' ? 'counted' : undefined;
    return kind === 'record' || kind === 'union' ? this.records.flavourOf(entity) : undefined;
  }

  private holdingOf(entity: GirEntity, flavour: Flavour): Holding {
    if (flavour === 'enum' || flavour === 'error') return 'enum';
    if (flavour === 'boxed' || flavour === 'inline' || flavour === 'view') return flavour;
    const ancestors = this.repository.lineage(entity);
    return ancestors.some((each) => this.library.foreign(each)?.holding === 'widget') ? 'widget' : 'shared';
  }
}

function typesNamedBy({
  parent,
  interfaces,
  callables,
  signature,
  properties,
  fields,
  target,
}: GirEntity): string[] {
  const namesIn = (type: GirTypeUse): string[] => [type.name, ...type.elements.flatMap(namesIn)];
  const values = [...callables, ...(signature ? [signature] : [])]
    .filter(({ isDeprecated }) => !isDeprecated)
    .flatMap(({ parameters, result }) => [...parameters, result]);
  const current = properties.filter(({ isDeprecated }) => !isDeprecated);
  const types = [target, ...[...values, ...current, ...fields].map(({ type }) => type)];
  return [parent ?? '', ...interfaces, ...types.flatMap(namesIn)];
}
