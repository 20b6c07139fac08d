import type { GirEntity } from '../../../capi/gir/model';
import { refuse } from '../refusal';
import type { Catalogue } from '../types/catalogue';
import type { WrappedType } from '../types/wrapped-type';
import { converted } from './basic';
import { declared, isConst, isOwned, isPassed, type Mapping, type Use } from './mapping';

// Mappings for the types that have a wrapper class, in this binding or another.

interface Subject {
  readonly entity: GirEntity;
  readonly wrapper: WrappedType;
  readonly use: Use;
  readonly catalogue: Catalogue;
}

type Parts = Omit<Mapping, 'needs' | 'cType'> & { readonly cType?: string };

export function wrapped(subject: Subject): Mapping {
  const { entity, wrapper } = subject;
  if (wrapper.holding === 'enum')
    return converted(wrapper.cppName, entity.cName, [wrapper], wrapper.hasValue);
  const parts = { shared, widget, boxed, inline, view }[wrapper.holding](subject);
  return { cType: pointerTo(subject), needs: [wrapper], hasValue: wrapper.hasValue, ...parts };
}

function pointerTo({ entity, catalogue }: Subject): string {
  return `${catalogue.records.structName(entity)}*`;
}

function wrap({ wrapper }: Subject, c: string, copies: boolean): string {
  return `${wrapper.wrapFunction ?? 'Glib::wrap'}(${c}${copies ? ', true' : ''})`;
}

function shared(subject: Subject): Parts {
  const { entity, wrapper, use, catalogue } = subject;
  const mayFloat = catalogue.descendsFrom(entity, 'GInitiallyUnowned');
  const fromC = (c: string): string => {
    const pointer = wrap(subject, c, !isOwned(use));
    if (mayFloat && isOwned(use)) return `Bridge::sink_taken(${pointer})`;
    if (mayFloat && use.place === 'result') return `Bridge::sink(${pointer})`;
    const staysWritable =
      use.place === 'parameter' && !isOwned(use) && catalogue.records.isCopyOnWrite(entity);
    return staysWritable && !catalogue.isObject(entity)
      ? `Bridge::Borrowed<${wrapper.cppName}>(${c}).get()`
      : pointer;
  };
  return {
    type: declared(`Glib::RefPtr<${wrapper.cppName}>`, use),
    toC: (cpp) => `${isOwned(use) ? 'Bridge::give' : 'Glib::unwrap'}(${cpp})`,
    fromC,
    isBorrowed: !isOwned(use),
    none: use.nullable ? '{}' : undefined,
  };
}

/**
 * Chooses between a C++ pointer and a reference for an object. Only a non-nullable argument of a C function becomes a
 * reference. A handler's parameter stays a pointer, since C may pass null even if the GIR file says that it does not.
 */
function byPointer({ wrapper, use }: Subject, constness = ''): Pick<Parts, 'type' | 'toC' | 'none'> {
  return use.place === 'argument' && !use.nullable
    ? { type: `${constness}${wrapper.cppName}&`, toC: (cpp) => `${cpp}.gobj()` }
    : {
        type: `${constness}${wrapper.cppName}*`,
        toC: (cpp) => `Glib::unwrap(${cpp})`,
        none: use.nullable ? 'nullptr' : undefined,
      };
}

function widget(subject: Subject): Parts {
  const { use } = subject;
  const pointer = byPointer(subject);
  return {
    ...pointer,
    toC: (cpp) =>
      isOwned(use) ? `Bridge::referenced(${pointer.toC(cpp)}, g_object_ref_sink)` : pointer.toC(cpp),
    fromC: (c) =>
      isOwned(use) ? refuse('a pointer to a widget cannot own a reference') : wrap(subject, c, false),
  };
}

function boxed(subject: Subject): Parts {
  const { entity, wrapper, use } = subject;
  const isVariant = entity.cName === 'GVariant';
  const fromC = (c: string): string =>
    isVariant && use.place === 'result'
      ? wrap(subject, `Bridge::referenced(${c}, g_variant_${isOwned(use) ? 'take_ref' : 'ref_sink'})`, false)
      : wrap(subject, c, !isOwned(use));
  return {
    type: declared(wrapper.cppName, use),
    toC: (cpp) =>
      isOwned(use) ? `Glib::unwrap_copy(${cpp})` : `const_cast<${pointerTo(subject)}>(${cpp}.gobj())`,
    fromC,
    isBorrowed: !isOwned(use),
    none: use.nullable && isVariant ? '{}' : undefined,
  };
}

function inline(subject: Subject): Parts {
  const { entity, wrapper, use } = subject;
  const { cppName } = wrapper;
  const gtype = (): string =>
    entity.getType ? `${entity.getType}()` : refuse('nothing says how it is allocated');
  const constness = isPassed(use) && (isConst(use.cType) || isOwned(use)) ? 'const ' : '';
  const inPlace = {
    address: (cpp: string) => `${cpp}.gobj()`,
    at: (c: string) => `*reinterpret_cast<${constness}${cppName}*>(${c})`,
  };
  const given = (c: string): string => (isOwned(use) ? `Bridge::boxed_copy(${gtype()}, ${c})` : c);
  const copied = (c: string): string => {
    const source = isOwned(use) ? `Bridge::share_boxed(${gtype()}, ${c}).get()` : c;
    return `Bridge::${use.nullable ? 'optional' : 'copy'}_struct<${cppName}>(${source})`;
  };
  const common = {
    isLent: !isOwned(use),
    inPlace,
    cType: `${isOwned(use) ? '' : constness}${entity.cName}*`,
  };
  if (!isPassed(use))
    return {
      ...common,
      cType: `${isOwned(use) ? '' : 'const '}${entity.cName}*`,
      type: use.nullable ? `std::optional<${cppName}>` : cppName,
      toC: (cpp) => given(use.nullable ? `(${cpp} ? ${cpp}->gobj() : nullptr)` : `${cpp}.gobj()`),
      fromC: copied,
    };
  return {
    ...common,
    type: `${constness}${cppName}${use.nullable ? '*' : '&'}`,
    toC: (cpp) => given(use.nullable ? `Glib::unwrap(${cpp})` : `${cpp}.gobj()`),
    fromC: (c) => {
      if (isOwned(use)) return use.nullable ? refuse('a pointer cannot own it') : copied(c);
      return inPlace.at(c).slice(use.nullable ? 1 : 0);
    },
    none: use.nullable ? 'nullptr' : undefined,
  };
}

function view(subject: Subject): Parts {
  const { entity, wrapper, use, catalogue } = subject;
  if (!isOwned(use)) {
    const constness = isConst(use.cType) ? 'const ' : '';
    const fromC = (c: string): string => `reinterpret_cast<${constness}${wrapper.cppName}*>(${c})`;
    return { ...byPointer(subject, constness), cType: `${constness}${pointerTo(subject)}`, fromC };
  }
  const free = catalogue.records.lifetimeFunction(entity, 'free') ?? refuse('nothing says how to free it');
  return {
    type: declared(`Glib::RefPtr<${wrapper.cppName}>`, use),
    toC: () => refuse('nothing says how to copy it'),
    fromC: (c) => `Bridge::share(Glib::wrap(${c}), [](auto* owned) { ${free}(owned->gobj()); })`,
  };
}
