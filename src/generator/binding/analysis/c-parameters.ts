import type { CCallable, CDoc, CParameter, DocText } from '../../../capi/model';
import type { InC } from './facts';

/** A C parameter, as its declaration and its docs describe it. */
export interface CSide extends InC {
  /** The parameter's name in the docs, or else in the declaration. */
  readonly name: string;
  readonly declared: CParameter | undefined;
  readonly text: DocText | undefined;
}

export const namesOf = ({ name, declared }: CSide): string[] => [name, declared?.name ?? name];

export const isError = ({ type, name }: CSide): boolean =>
  type ? /^GError\s*\*\*/.test(type) : name === 'error';
export const isDestroy = ({ type, name }: CSide): boolean =>
  type ? /DestroyNotify|ClosureNotify/.test(type) : /destroy|notify$|free_func/.test(name);
export const isData = ({ type, name }: CSide): boolean =>
  /^(gpointer|void\s*\*|)$/.test(type) && name.endsWith('data');
/**
 * Whether a parameter is a callback. A `scope` annotation (how long C keeps a callback) suggests so, but some libraries
 * put it on other parameters too, so the type must also look like a callback's.
 */
export const isCallback = (side: CSide): boolean =>
  !isDestroy(side) &&
  (/(callback|func|function|handler|closure\*)$/i.test(side.type || side.name) ||
    (side.scope !== undefined && /^[A-Z]\w+$/.test(side.type)));
export const isLength = ({ type, name }: CSide): boolean =>
  /^(g?u?int\d*|gs?size|s?size_t|unsigned.*|)\**$/.test(type) &&
  /(^|_)(len|length|size|count|argc)$|^(n|num)_/.test(name);
export const isOutputPointer = ({ type }: CSide): boolean =>
  /\*\s*\*$|^(?!const|g?char)[a-z]\w*\s*\*$/.test(type);

/**
 * Matches a C function's declared parameters with its documented ones, whose names or order may differ. `firstInCpp` is
 * the name of the C++ member's first parameter, which helps to detect docs that leave out the instance.
 */
export function cSides(callable: CCallable | undefined, doc: CDoc | undefined, firstInCpp?: string): CSide[] {
  const documented = [...(doc?.parameters.keys() ?? [])];
  const parameters = callable?.parameters ?? [];
  const same = (a: string, b: string): boolean => a === b || `${a}_` === b || a === `${b}_`;
  const omitsInstance = documented.length < parameters.length && firstInCpp === documented[0];
  const unclaimed = new Set(documented.filter((name) => !parameters.some((p) => same(p.name, name))));
  const byName = parameters.map(({ name }) => documented.find((each) => same(each, name)));
  const byPlace = byName.map((name, index) => {
    const inSamePlace = documented[omitsInstance ? index - 1 : index] ?? '';
    return name ?? (unclaimed.delete(inSamePlace) ? inSamePlace : undefined);
  });
  // The .defs files, which hold the C declarations, name the instance parameter `self`, but the docs may give it any
  // name and list it anywhere. So if only `self` and one documented name are left over, pair them.
  const [onlyOther, ...others] = unclaimed;
  const isOnlyGap = byPlace.lastIndexOf(undefined) === 0 && parameters[0]?.name === 'self';
  if (isOnlyGap && onlyOther && /^\w+$/.test(onlyOther) && others.length === 0 && !omitsInstance) {
    byPlace[0] = onlyOther;
    unclaimed.clear();
  }
  const side = (name: string, declared?: CParameter): CSide => ({
    name,
    declared,
    type: declared?.type ?? '',
    nullable: declared?.nullable,
    transfer: declared?.transfer,
    scope: declared?.scope,
    text: doc?.parameters.get(name),
  });
  return [
    ...parameters.map((declared, index) => side(byPlace[index] ?? declared.name, declared)),
    ...[...unclaimed].filter((name) => name !== '...' && name !== 'Varargs').map((name) => side(name)),
  ];
}
