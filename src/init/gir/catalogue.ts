import type { GirCallable, GirEntity } from '../../capi/gir/model';
import type { GirRepository } from '../../capi/gir/repository';
import type { CHeaders } from './c-headers';

/** How C++ holds a wrapped type: in a `RefPtr`, as a plain pointer (a widget), or by value. */
export type Holding = 'refptr' | 'pointer' | 'value' | 'enum';

export interface WrappedType {
  /** With its namespace. */
  readonly cppName: string;
  readonly holding: Holding;
  /** Such as `giomm/file.h`. */
  readonly header: string;
  /** An interface that a class can take as a further base. */
  readonly isMixIn?: boolean;
}

export type Flavour = 'object' | 'interface' | 'refcounted' | 'boxed' | 'copyable' | 'enum' | 'error';

/** A type that gets a .hg file. */
export interface OwnType extends WrappedType {
  readonly entity: GirEntity;
  readonly flavour: Flavour;
  readonly file: string;
}

/** The names of the project's other headers. */
const TAKEN_FILES = ['init', 'wrap_init', 'functions'];

/** Decides which types of the library are wrapped and how, and finds the wrapper of any type. */
export class Catalogue {
  readonly own = new Map<GirEntity, OwnType>();

  constructor(
    readonly repository: GirRepository,
    readonly entities: readonly GirEntity[],
    private readonly cHeaders: CHeaders,
    private readonly foreign: (entity: GirEntity) => WrappedType | undefined,
    names: { readonly name: string; readonly Namespace: string },
  ) {
    const files = new Set(TAKEN_FILES);
    for (const entity of entities) {
      const flavour = this.flavourOf(entity);
      if (!flavour) continue;
      let file = entity.name.toLowerCase();
      while (files.has(file)) file += '_';
      files.add(file);
      this.own.set(entity, {
        entity,
        flavour,
        file,
        cppName: `${names.Namespace}::${entity.name}`,
        holding: this.holdingOf(entity, flavour),
        header: `${names.name}/${file}.h`,
        isMixIn: flavour === 'interface',
      });
    }
  }

  wrapperOf(entity: GirEntity | undefined): WrappedType | undefined {
    const own = entity && this.own.get(entity);
    // The values of an error domain are nested in its exception class, and seldom passed.
    return own ? (own.flavour === 'error' ? undefined : own) : entity && this.foreign(entity);
  }

  /** Its class struct, if that is public. */
  classStruct(entity: GirEntity): GirEntity | undefined {
    const struct = this.repository.entity(entity.classStruct);
    return struct && this.cHeaders.declares(struct.cName) ? struct : undefined;
  }

  isObject(entity: GirEntity): boolean {
    return entity.kind === 'interface' || this.repository.lineage(entity).at(-1)?.cName === 'GObject';
  }

  /** The function that gives an error domain's quark. */
  quarkFunction({ errorDomain, callables, cName }: GirEntity): string | undefined {
    const squeezed = (name: string): string => name.replace(/[-_]|quark$/g, '').toLowerCase();
    const wanted = [squeezed(errorDomain ?? ''), squeezed(cName)];
    const isQuark = (callable: GirCallable): boolean =>
      callable.cName.endsWith('_quark') && this.cHeaders.declares(callable.cName);
    const elsewhere = (): GirCallable | undefined =>
      this.entities
        .flatMap((entity) => entity.callables)
        .find((each) => isQuark(each) && wanted.includes(squeezed(each.cName)));
    return errorDomain === undefined ? undefined : (callables.find(isQuark) ?? elsewhere())?.cName;
  }

  private flavourOf(entity: GirEntity): Flavour | undefined {
    const { kind, name, cName, getType, classStructOf } = entity;
    if (!/^[A-Z]\w*$/.test(name) || !cName || classStructOf) return undefined;
    if (![cName, getType ?? cName].every(this.cHeaders.declares)) return undefined;
    if (kind === 'enumeration' || kind === 'bitfield')
      return entity.members.length === 0 ? undefined : this.quarkFunction(entity) ? 'error' : 'enum';
    if (kind === 'interface') return getType ? 'interface' : undefined;
    if (kind === 'class' && this.isObject(entity)) return 'object';
    if (kind !== 'record' && kind !== 'union') return undefined;
    if (lifetimeFunction(entity, 'ref') && lifetimeFunction(entity, 'unref')) return 'refcounted';
    if (getType) return 'boxed';
    return lifetimeFunction(entity, 'copy') && lifetimeFunction(entity, 'free') ? 'copyable' : undefined;
  }

  private holdingOf(entity: GirEntity, flavour: Flavour): Holding {
    if (flavour === 'enum' || flavour === 'error') return 'enum';
    if (flavour === 'boxed' || flavour === 'copyable') return 'value';
    const isWidget = this.repository
      .lineage(entity)
      .some((each) => this.foreign(each)?.holding === 'pointer');
    return isWidget ? 'pointer' : 'refptr';
  }
}

/** The C name of a record's `ref`, `unref`, `copy` or `free`, if it has the usual form. */
export function lifetimeFunction({ callables, cName }: GirEntity, name: string): string | undefined {
  const fits = (callable: GirCallable): boolean =>
    callable.name === name &&
    callable.parameters.length === 0 &&
    callable.instance?.type.cType?.replace('const ', '') === `${cName}*` &&
    (name !== 'copy' || callable.result.type.cType === `${cName}*`);
  return callables.find(fits)?.cName;
}
