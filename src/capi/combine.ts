import { remembering } from '../base/remember';
import type { CCallable, CDefinitions } from './model';

/** The definitions of `own`, plus the facts that only GIR data has: ownership, nullability, accessors and final types. */
export function annotate(own: CDefinitions, gir: CDefinitions): CDefinitions {
  const annotated = remembering((cName: string) => {
    const found = withOwnership(own.function(cName), () => gir.function(cName));
    const known = found && gir.function(cName);
    return known ? { ...found, deprecated: known.deprecated, shadowedBy: known.shadowedBy } : found;
  });
  return {
    function: annotated,
    signal: (owner, name) => withOwnership(own.signal(owner, name), () => gir.signal(owner, name)),
    vfunc: (owner, name) => withOwnership(own.vfunc(owner, name), () => gir.vfunc(owner, name)),
    property(owner, name) {
      const property = own.property(owner, name);
      const known = property && gir.property(owner, name);
      return known ? Object.assign({}, property, { getter: known.getter, setter: known.setter }) : property;
    },
    childProperty: (owner, name) => own.childProperty(owner, name),
    enumeration: (cName) => own.enumeration(cName),
    object(cName) {
      const [object, known] = [own.object(cName), gir.object(cName)];
      return object && known ? { ...known, parent: object.parent ?? known.parent } : (object ?? known);
    },
    functionNames: () => own.functionNames(),
    enumerationNames: () => own.enumerationNames(),
    methodsOf: (owner) => own.methodsOf(owner),
    signalsOf: (owner) => own.signalsOf(owner),
    propertiesOf: (owner) => own.propertiesOf(owner),
    childPropertiesOf: (owner) => own.childPropertiesOf(owner),
  };
}

/** Like `annotate`, but also adds the entries that are in `gir` and not in `defs`. */
export function combine(defs: CDefinitions, gir: CDefinitions): CDefinitions {
  const own = annotate(defs, gir);
  const union = <T>(list: (from: CDefinitions) => Iterable<T>, key: (item: T) => string): T[] => {
    const first = [...list(defs)];
    const keys = new Set(first.map(key));
    return [...first, ...[...list(gir)].filter((item) => !keys.has(key(item)))];
  };
  const either = <T extends CCallable>(find: (from: CDefinitions) => T | undefined): T | undefined => {
    const [first, known] = [find(own), find(gir)];
    return first && known ? { ...first, deprecated: first.deprecated ?? known.deprecated } : (first ?? known);
  };
  let functionNames: string[] | undefined;
  const byName = ({ name }: { name: string }): string => name;
  return {
    ...own,
    function: (cName) => either((from) => from.function(cName)),
    signal: (owner, name) => either((from) => from.signal(owner, name)),
    vfunc: (owner, name) => either((from) => from.vfunc(owner, name)),
    property: (owner, name) => own.property(owner, name) ?? gir.property(owner, name),
    enumeration: (cName) => defs.enumeration(cName) ?? gir.enumeration(cName),
    functionNames: () => (functionNames ??= union((from) => from.functionNames(), String)),
    enumerationNames: () => union((from) => from.enumerationNames(), String),
    methodsOf: (owner) =>
      union((from) => from.methodsOf(owner).map(({ cName }) => cName), String).flatMap(
        (cName) => either((from) => from.function(cName)) ?? [],
      ),
    signalsOf: (owner) => union((from) => from.signalsOf(owner), byName),
    propertiesOf: (owner) => union((from) => from.propertiesOf(owner), byName),
  };
}

function withOwnership<T extends CCallable>(own: T | undefined, inGir: () => T | undefined): T | undefined {
  const known = own && inGir();
  if (!own || !known) return own;
  const matching = own.parameters.length === known.parameters.length ? known.parameters : [];
  const parameters = own.parameters.map(({ name, type }, index) => {
    const { transfer, nullable, scope } = matching[index] ?? {};
    return { name, type, transfer, nullable, scope };
  });
  const { transfer, nullable } = known.result;
  return { ...own, parameters, result: { type: own.result.type, transfer, nullable } };
}
