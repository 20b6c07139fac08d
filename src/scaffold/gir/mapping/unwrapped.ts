import type { GirEntity } from '../../../capi/gir/model';
import { refuse } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import { declared, isOwned, type Mapping, type Use } from './mapping';

// Maps the C types that have no generated wrapper class to C++. Cairo's types become cairomm's hand-written classes,
// and other types become smart pointers to the C struct itself.

interface Lifetime {
  readonly copy: (c: string) => string;
  readonly own: (c: string) => string;
  /** Writes the code that takes a reference to a result which the caller does not own. If absent, `copy` is used. */
  readonly borrowed?: (c: string) => string;
}

const CAIRO = new Map([
  ['cairo_t', 'Context'],
  ['cairo_surface_t', 'Surface'],
  ['cairo_pattern_t', 'Pattern'],
  ['cairo_region_t', 'Region'],
]);

export function cairoObject({ cName }: GirEntity, use: Use): Mapping | undefined {
  const name = CAIRO.get(cName);
  if (!name) return undefined;
  const pointer = (cpp: string): string => `(${cpp} ? ${cpp}->cobj() : nullptr)`;
  const reference = cName.replace(/t$/, 'reference');
  return {
    type: declared(`Cairo::RefPtr<Cairo::${name}>`, use),
    cType: `${cName}*`,
    needs: [{ header: `cairomm/${name.toLowerCase()}.h` }],
    toC: (cpp) => (isOwned(use) ? `Bridge::referenced(${pointer(cpp)}, ${reference})` : pointer(cpp)),
    fromC: (c) => `Bridge::cairo_object<Cairo::${name}>(${c}, ${isOwned(use)})`,
    isBorrowed: !isOwned(use),
    none: use.nullable ? '{}' : undefined,
  };
}

/** Maps a type to a `Glib::RefPtr` of the C struct itself, which calls the type's unref or free function. */
export function sharedInstance(entity: GirEntity, use: Use, catalogue: Catalogue): Mapping | undefined {
  const lifetime = catalogue.cHeaders.declares(entity.cName) ? lifetimeOf(entity, use, catalogue) : undefined;
  if (!lifetime) return undefined;
  const isHandle = entity.kind === 'alias';
  const struct = catalogue.records.structName(entity);
  const isMutableCopy = entity.cName === 'GString' && use.place === 'parameter';
  return {
    type: declared(`Glib::RefPtr<${isHandle ? 'void' : struct}>`, use),
    cType: isHandle ? entity.cName : `${struct}*`,
    needs: [],
    toC: (cpp) => (isOwned(use) ? lifetime.copy(`${cpp}.get()`) : `${cpp}.get()`),
    fromC: (c) =>
      isMutableCopy
        ? refuse('changes to a copy would be lost')
        : lifetime.own(isOwned(use) ? c : (lifetime.borrowed ?? lifetime.copy)(c)),
    isBorrowed: !isOwned(use),
    none: use.nullable ? '{}' : undefined,
  };
}

function lifetimeOf(entity: GirEntity, use: Use, catalogue: Catalogue): Lifetime | undefined {
  const { records, cHeaders } = catalogue;
  const callable = (name: string): string =>
    cHeaders.declares(name) ? name : `[](auto* each) { ${name}(each); }`;
  const counted = (ref: string, unref: string): Lifetime => ({
    copy: (c) => `Bridge::referenced(${c}, ${callable(ref)})`,
    own: (c) => `Bridge::share(${c}, ${callable(unref)})`,
  });
  // A function's result may have a "floating" reference, which nobody owns yet. Claim ("sink") that reference, or else
  // the next C function that gets the object would claim it and leave the C++ pointer without one.
  const mayFloat = (stem: string, sink = `${stem}_ref_sink`): Lifetime => {
    const { copy, own } = counted(`${stem}_ref`, `${stem}_unref`);
    if (use.place !== 'result') return { copy, own };
    return isOwned(use)
      ? { copy, own: (c) => own(`Bridge::take_floating(${c})`) }
      : { copy, own, borrowed: (c) => `Bridge::referenced(${c}, ${sink})` };
  };
  if (catalogue.isObject(entity)) return mayFloat('g_object');
  if (entity.cName === 'GParamSpec') return mayFloat('g_param_spec');
  if (entity.cName === 'GClosure') return mayFloat('g_closure', 'Bridge::ref_sink_closure');
  const [ref, unref] = ['ref', 'unref'].map((role) => records.lifetimeFunction(entity, role));
  if (ref && unref) return counted(ref, unref);
  const { getType, kind } = entity;
  if (!getType || (kind !== 'record' && kind !== 'union') || !cHeaders.declares(getType)) return undefined;
  return {
    copy: (c) => `Bridge::boxed_copy(${getType}(), ${c})`,
    own: (c) => `Bridge::share_boxed(${getType}(), ${c})`,
  };
}
