import { isString } from '../../../capi/gir/c-types';
import type { GirEntity } from '../../../capi/gir/model';
import { refuse } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import { converted, error, genericValue, number, NUMBER, opaquePointer, string } from './basic';
import { container } from './containers';
import { cast, depthOf, isConst, type Mapping, type Use } from './mapping';
import { cairoObject, sharedInstance } from './unwrapped';
import { wrapped } from './wrapped';

/** Maps C types to C++ types, for functions, signals, properties, callbacks and vfuncs alike. */
export class Mapper {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly hasCairo: boolean,
  ) {}

  /** The mapping for one use of a type, with casts to the C type as it is declared there. May throw a `Refusal`. */
  readonly map = (annotated: Use): Mapping => {
    // GIR files say by default that the caller must free an output ("transfer full"). That is never true of a pointer
    // to const, so treat such a value as borrowed.
    const use: Use =
      isConst(annotated.cType) && depthOf(annotated.cType ?? '') === 1
        ? { ...annotated, transfer: 'none' }
        : annotated;
    const natural = this.natural(use);
    const { cType } = use;
    if (cType === undefined) return natural;
    const isUntyped = /^(g(const)?pointer|(const )?void\*)$/.test(cType) && depthOf(natural.cType) > 0;
    // Refuse if the C declaration has a different number of `*`s than the GIR file's type implies. The value is then
    // usually an output or an array that the library forgot to mark as one.
    if (!isUntyped && depthOf(cType) !== depthOf(natural.cType))
      refuse('its annotation does not fit its C type');
    if (depthOf(cType) === 0 && !natural.needs.length) return natural;
    return {
      ...natural,
      cType,
      toC: (cpp, keep) => cast(cType, natural.cType, natural.toC(cpp, keep)),
      fromC: (c, length) => natural.fromC(cast(natural.cType, cType, c), length),
    };
  };

  private natural(use: Use): Mapping {
    const { type } = use;
    const spelled = use.cType && depthOf(use.cType) === 0 ? use.cType : undefined;
    if (type.name === 'gboolean') return converted('bool', spelled ?? 'gboolean', [], true);
    if (NUMBER.test(type.name)) return number(type.name, spelled ?? type.name);
    if (isString(type)) return string(use);
    if (type.name === 'gpointer') return opaquePointer(use);
    if (type.name === 'GObject.Value') return genericValue(use);
    if (type.name === 'GLib.Error') return error(use);
    const entity = this.catalogue.repository.entity(type.name);
    const mapping = container(use, this.map) ?? (entity && this.named(entity, use));
    if (mapping) return mapping;
    if (entity && this.catalogue.removed.has(entity)) refuse(`the .hg file of ${entity.cName} was removed`);
    if (/^GLib\.S?List$/.test(type.name)) refuse('nothing says what it holds');
    return refuse(entity?.kind === 'callback' ? 'it is a function pointer' : 'its type has no wrapper');
  }

  private named(entity: GirEntity, use: Use): Mapping | undefined {
    const { catalogue } = this;
    const wrapper = catalogue.wrapperOf(entity);
    if (wrapper) return wrapped({ entity, wrapper, use, catalogue });
    if (catalogue.removed.has(entity) || !catalogue.cHeaders.declares(entity.cName)) return undefined;
    if (entity.members.length > 0) return number('', entity.cName);
    if (entity.kind === 'alias') return this.alias(entity, use);
    const shared =
      (this.hasCairo ? cairoObject(entity, use) : undefined) ?? sharedInstance(entity, use, catalogue);
    const isLentStruct =
      entity.kind === 'record' &&
      (use.place === 'value' || (use.place === 'argument' && depthOf(use.cType ?? '*') === 1));
    const pointer = `${isConst(use.cType) ? 'const ' : ''}${catalogue.records.structName(entity)}*`;
    return shared ?? (isLentStruct ? opaquePointer(use, pointer) : undefined);
  }

  private alias(entity: GirEntity, use: Use): Mapping | undefined {
    const { target, cName } = entity;
    if (target.name === 'gpointer')
      return sharedInstance(entity, use, this.catalogue) ?? opaquePointer(use, cName);
    if (NUMBER.test(target.name)) return number(target.name, cName);
    const meant = this.catalogue.repository.entity(target.name);
    const isEndless = meant?.kind === 'alias' && !NUMBER.test(meant.target.name);
    return isEndless ? undefined : this.natural({ ...use, type: target });
  }
}
