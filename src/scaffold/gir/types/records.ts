import type { GirCallable, GirEntity, GirTypeUse } from '../../../capi/gir/model';
import type { GirRepository } from '../../../capi/gir/repository';
import type { CHeaders } from './c-headers';
import type { Flavour } from './wrapped-type';

const PADDING = /reserved|padding/i;

export function snakeCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_').toLowerCase();
}

/** Works out how a struct is copied and freed. */
export class Records {
  /** The names of the types that some C function fills in, in memory that its caller has allocated. */
  private readonly filled = new Set<string>();

  constructor(
    private readonly repository: GirRepository,
    private readonly cHeaders: CHeaders,
    entities: readonly GirEntity[],
  ) {
    for (const { parameters } of entities.flatMap(({ callables }) => callables))
      for (const { callerAllocates, type } of parameters) if (callerAllocates) this.filled.add(type.name);
  }

  flavourOf(entity: GirEntity): Flavour | undefined {
    const { getType, callables, fields, classStructOf, namespace, name } = entity;
    const has = (role: string): boolean => this.lifetimeFunction(entity, role) !== undefined;
    if (classStructOf) return callables.length > 0 ? 'view' : undefined;
    if (name.endsWith('Private')) return undefined;
    if (has('ref') && has('unref')) return 'counted';
    const isOnStack = this.filled.has(`${namespace}.${name}`) || callables.some(isInitializer);
    // A struct with a C constructor may have hidden fields after its public ones, as GstStructure has. So public fields
    // alone do not show that C++ may allocate such a struct itself ('inline').
    const isMadeByC = callables.some(
      ({ kind, name: each }) => kind === 'constructor' || /^new(_|$)/.test(each),
    );
    if (this.isPlain(entity) && (isOnStack || (this.isOpen(entity) && !isMadeByC))) return 'inline';
    if (getType || (has('copy') && has('free'))) return 'boxed';
    if (isOnStack && fields.length > 0) return 'inline';
    return callables.length > 0 || fields.some(({ isPublic }) => isPublic) ? 'view' : undefined;
  }

  /** The name of a type's C struct. For a handle, `typedef struct _X* X`, that is `_X`. */
  structName({ cName }: GirEntity): string {
    return this.cHeaders.structOfHandle(cName) ?? cName;
  }

  /** Rewrites a handle as a plain pointer: given `typedef struct _Lock* Lock`, `Lock*` becomes `_Lock**`. */
  withHandleSpelled({ name, cType, elements }: GirTypeUse): string | undefined {
    const entity = this.repository.entity(elements[0]?.name ?? name);
    const struct = entity?.kind === 'record' && this.cHeaders.structOfHandle(entity.cName);
    // Drop a leading `const`: `const Lock` makes the pointer const, whereas `const _Lock*` would make the struct const.
    return struct ? cType?.replace(new RegExp(`^(const )?${entity.cName}\\b`), `${struct}*`) : cType;
  }

  /** Whether all of a struct's fields are known, and none is a pointer. */
  isPlain(entity: GirEntity, outer: readonly GirEntity[] = []): boolean {
    const isPlainType = (type: GirTypeUse): boolean => {
      if (type.isArray) return type.fixedSize !== undefined && type.elements.every(isPlainType);
      if (/\*|pointer/.test(type.cType ?? '') || /^(none|utf8|filename|)$/.test(type.name)) return false;
      const inner = this.repository.entity(type.name);
      if (!inner) return !type.name.includes('.');
      if (inner === entity || outer.includes(inner)) return false;
      if (inner.kind === 'alias') return !/\*|pointer/.test(inner.target.cType ?? '');
      return inner.members.length > 0 || this.isPlain(inner, [...outer, entity]);
    };
    const fields = entity.fields.filter(({ name }) => !PADDING.test(name));
    return fields.length > 0 && !entity.hasInnerRecord && fields.every(({ type }) => isPlainType(type));
  }

  /** Whether a struct is plain (see `isPlain`) and all its fields are public, so that a program may set any of them. */
  isOpen(entity: GirEntity): boolean {
    return (
      this.isPlain(entity) && entity.fields.every(({ name, isPublic }) => isPublic || PADDING.test(name))
    );
  }

  /**
   * Finds the C function that does the job `role` for a type: 'ref', 'unref', 'copy' or 'free'. `undefined` if the
   * headers have no such function that takes just the instance.
   */
  lifetimeFunction(entity: GirEntity, role: string): string | undefined {
    const { callables, copyFunction, freeFunction } = entity;
    const pointer = `${this.structName(entity)}*`;
    const named = /^(copy|ref)$/.test(role) ? copyFunction : freeFunction;
    const counts = /_ref(_sink)?$/.test(copyFunction ?? '');
    const fits = ({ name, parameters, instance, result, isDeprecated }: GirCallable): boolean =>
      name === role &&
      !isDeprecated &&
      parameters.length === 0 &&
      instance !== undefined &&
      this.withHandleSpelled(instance.type)?.replace('const ', '') === pointer &&
      (role !== 'copy' || this.withHandleSpelled(result.type) === pointer);
    const candidates = [
      counts === role.endsWith('ref') ? named : undefined,
      callables.find(fits)?.cName,
      // `ref` and `unref` may be macros or inline functions, which the GIR file does not list.
      role.endsWith('ref') ? this.unlisted(`${this.prefixOf(entity)}_${role}`, entity) : undefined,
    ];
    return candidates.find((name) => name !== undefined && this.cHeaders.offers(name));
  }

  /** Whether an instance may be changed only while it has one reference. */
  isCopyOnWrite(entity: GirEntity): boolean {
    return this.cHeaders.offers(`${this.prefixOf(entity)}_make_writable`);
  }

  /** Accepts a guessed function name, unless the GIR file lists that function with parameters that do not fit. */
  private unlisted(cName: string, entity: GirEntity): string | undefined {
    const { instance, parameters = [], kind } = this.repository.callable(cName)?.callable ?? {};
    const [first, ...others] = [instance ?? [], parameters].flat();
    const takesIt = others.length === 0 && first?.type.name === `${entity.namespace}.${entity.name}`;
    return kind === undefined || kind === 'macro' || takesIt ? cName : undefined;
  }

  private prefixOf({ getType, cName }: GirEntity): string {
    return getType?.replace(/_get_type$/, '') ?? snakeCase(cName);
  }
}

function isInitializer({ kind, name }: GirCallable): boolean {
  return kind === 'method' && name === 'init';
}
