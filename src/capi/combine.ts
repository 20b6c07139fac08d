import type { CCallable, CDefinitions, CFunction, CValue } from './model';

/** The definitions of `defs`, with what only `gir` has: whole entries, ownership, nullability and finality. */
export function combine(defs: CDefinitions, gir: CDefinitions): CDefinitions {
  const union = <T>(list: (from: CDefinitions) => Iterable<T>, key: (item: T) => string): T[] => {
    const own = [...list(defs)];
    const keys = new Set(own.map(key));
    return [...own, ...[...list(gir)].filter((item) => !keys.has(key(item)))];
  };
  const byName = ({ name }: { name: string }): string => name;
  const findFunction = (cName: string): CFunction | undefined =>
    annotated(defs.function(cName), gir.function(cName));
  return {
    function: findFunction,
    signal: (owner, name) => annotated(defs.signal(owner, name), gir.signal(owner, name)),
    vfunc: (owner, name) => annotated(defs.vfunc(owner, name), gir.vfunc(owner, name)),
    property(owner, name) {
      const [own, known] = [defs.property(owner, name), gir.property(owner, name)];
      return own && known ? { ...own, getter: known.getter, setter: known.setter } : (own ?? known);
    },
    childProperty: (owner, name) => defs.childProperty(owner, name),
    enumeration: (cName) => defs.enumeration(cName) ?? gir.enumeration(cName),
    object(cName) {
      const [own, known] = [defs.object(cName), gir.object(cName)];
      return own && known ? { ...known, parent: own.parent ?? known.parent } : (own ?? known);
    },
    functionNames: () => union((from) => from.functionNames(), String),
    enumerationNames: () => union((from) => from.enumerationNames(), String),
    methodsOf: (owner) =>
      union((from) => from.methodsOf(owner).map(({ cName }) => cName), String).flatMap(
        (cName) => findFunction(cName) ?? [],
      ),
    signalsOf: (owner) => union((from) => from.signalsOf(owner), byName),
    propertiesOf: (owner) => union((from) => from.propertiesOf(owner), byName),
    childPropertiesOf: (owner) => defs.childPropertiesOf(owner),
  };
}

function annotated<T extends CCallable>(own: T | undefined, known: T | undefined): T | undefined {
  if (!own || !known) return own ?? known;
  const annotate = <V extends CValue>(value: V, from: CValue | undefined): V => ({
    ...value,
    transfer: from?.transfer,
    nullable: from?.nullable,
  });
  const matching = own.parameters.length === known.parameters.length ? known.parameters : [];
  return {
    ...own,
    parameters: own.parameters.map((parameter, index) => ({...annotate(parameter, matching[index]), scope: matching[index]?.scope})),
    result: annotate(own.result, known.result),
    deprecated: own.deprecated ?? known.deprecated,
  };
}
