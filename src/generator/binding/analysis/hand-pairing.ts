import type { CppParameter } from '../declarations';
import { spellingKey } from '../names/spelling';
import { isCallback, isData, isDestroy, isError, isOutputPointer, isLength, namesOf } from './c-parameters';
import type { CSide } from './c-parameters';
import { isMutableReference, valueOf } from './values';

const formOf = ({ type }: CppParameter): string => valueOf(type).form;
const nameKey = (name: string): string => spellingKey(name.replace(/^(the|out|a)_|_out$/, ''));

/**
 * Pairs the C and C++ parameters of a hand-written member. Only the declarations are known, so the pairs are guessed
 * from names, then from types, then from the order.
 */
export function pairHandWritten(
  sides: readonly CSide[],
  all: readonly CppParameter[],
): Map<CSide, CppParameter> {
  const pairs = new Map<CSide, CppParameter>();
  let parameters = all.filter(({ takesResult }) => !takesResult);
  let free = [...sides];
  const pairWhere = (matches: (side: CSide, parameter: CppParameter) => boolean): void => {
    parameters = parameters.filter((parameter) => {
      const at = free.findIndex((side) => matches(side, parameter));
      for (const side of at < 0 ? [] : free.splice(at, 1)) pairs.set(side, parameter);
      return at < 0;
    });
  };
  pairWhere((side, { cName }) => cName !== undefined && namesOf(side).includes(cName));
  pairWhere(
    (side, parameter) =>
      formOf(parameter) === 'slot' &&
      isCallback(side) &&
      (!parameter.type.includes('AsyncReady') || /AsyncReady|^$/.test(side.type)),
  );
  pairWhere((side, { name }) => namesOf(side).some((cName) => nameKey(cName) === nameKey(name)));
  const hasSlot = all.some((parameter) => formOf(parameter) === 'slot');
  free = free.filter((side) => !isError(side) && !(hasSlot && (isData(side) || isDestroy(side))));
  pairWhere(hasItsType);
  pairWhere((side, parameter) => couldPass(side, parameter) && isNamedAlike(side, parameter));
  // The remaining parameters can be paired only by their order, and only if both sides have the same number.
  const rest = free.length === parameters.length ? [...free] : free.filter((side) => !isLength(side));
  const order = parameters;
  if (rest.length === order.length)
    pairWhere((side, parameter) => rest[order.indexOf(parameter)] === side && couldPass(side, parameter));
  return pairs;
}

function hasItsType({ type }: CSide, parameter: CppParameter): boolean {
  const cppType = /(\w+)[\s>&*]*$/.exec(parameter.type)?.[1] ?? '';
  return /^[A-Z]/.test(cppType) && spellingKey(type).endsWith(spellingKey(cppType));
}

function couldPass(side: CSide, parameter: CppParameter): boolean {
  const { type, name } = parameter;
  const form = formOf(parameter);
  const canBeFilled = isMutableReference(type) || type.endsWith('*') || !/^(bool|number|string)$/.test(form);
  if (isOutputPointer(side) && !canBeFilled) return false;
  if (form === 'string') return /char|^$|^g(const)?pointer/.test(side.type);
  if (form === 'container') return /\*|\[|^$/.test(side.type);
  return form !== 'slot' && isLength(side) === (form === 'number' && /len|size|count|^n_/.test(name));
}

function isNamedAlike(side: CSide, { name }: CppParameter): boolean {
  return namesOf(side).some(
    (cName) => cName.length > 2 && name.length > 2 && (cName.includes(name) || name.includes(cName)),
  );
}
