import type { CppParameter, CppSignature } from '../binding/declarations';
import { spellingKey } from '../binding/names/spelling';
import type { CCallable, CDoc, DocText } from '../capi/model';
import type { ParameterUse } from './subject';
import { valueOf, valueOfParameter } from './values';

/** A C parameter, as its declaration and its docs have it. */
interface CSide {
  /** The docs' name first. */
  readonly names: readonly string[];
  /** Empty if only the docs know the parameter. */
  readonly type: string;
  readonly text: DocText | undefined;
}

export interface Pairing {
  readonly callable: CCallable | undefined;
  readonly doc: CDoc | undefined;
  /** With all of its parameters. */
  readonly signature: CppSignature;
  readonly hasInstance: boolean;
  /** Generated code passes its parameters in order; of hand-written code we see only the declaration. */
  readonly isGenerated: boolean;
}

export interface Fit {
  readonly uses: ReadonlyMap<string, ParameterUse>;
  readonly texts: ReadonlyMap<CppParameter, DocText>;
  readonly returns: DocText | undefined;
  readonly throws: boolean;
}

const isError = ({ type, names }: CSide): boolean =>
  type ? /^GError\s*\*\*/.test(type) : names[0] === 'error';
const isDestroy = ({ type, names }: CSide): boolean =>
  type ? /DestroyNotify|ClosureNotify/.test(type) : /destroy|notify$|free_func/.test(names[0] ?? '');
const isData = ({ type, names }: CSide): boolean =>
  /^(gpointer|void\s*\*|)$/.test(type) && /data$/.test(names[0] ?? '');
const isCallback = (side: CSide): boolean =>
  !isDestroy(side) && /(callback|func|function|handler|closure\*)$/i.test(side.type || (side.names[0] ?? ''));
const isLength = ({ type, names }: CSide): boolean =>
  /^(g?u?int\d*|gs?size|unsigned.*|)\**$/.test(type) &&
  /(^|_)(len|length|size|count|argc)$|^(n|num)_/.test(names[0] ?? '');
const isOutput = ({ type }: CSide): boolean => /\*\s*\*$|^(?!const|g?char)[a-z]\w*\s*\*$/.test(type);

/** Works out what became of each C parameter in `overload`, and which C text describes each C++ one. */
export function fitParameters(pairing: Pairing, overload: CppSignature): Fit {
  const { signature, doc, callable } = pairing;
  const sides = cSides(pairing);
  const instance = pairing.hasInstance ? sides.shift() : undefined;
  const pairs = pairUp(sides, pairing);
  const texts = new Map<CppParameter, DocText>();
  for (const [{ text }, parameter] of pairs) if (text?.text.trim()) texts.set(parameter, text);

  const result = valueOf(signature.returnType);
  const cResult = callable?.result.type ?? '';
  const returnsStatus = /^(void|none|gboolean)$/.test(cResult);
  const spare = sides.filter(
    (side) => !pairs.has(side) && !isError(side) && !isData(side) && !isDestroy(side),
  );
  // Hand-written code often returns what C stores through a pointer, or the other way round.
  const returnsOutput = returnsStatus && !/^(void|bool)$/.test(result.form) && !pairing.isGenerated;
  const returned = returnsOutput
    ? spare.find((side) => side.type.endsWith('*') && !isLength(side))
    : undefined;
  const receiver =
    signature.parameters.find(({ takesResult }) => takesResult) ??
    (!returnsStatus && /^(void|bool)$/.test(result.form)
      ? signature.parameters.find((p) => ![...pairs.values()].includes(p) && /^(?!const).*&$/.test(p.type))
      : undefined);
  if (receiver && doc?.returns) texts.set(receiver, doc.returns);

  const slot = overload.parameters.find(({ type }) => valueOf(type).form === 'slot')?.name;
  const useOf = (side: CSide, index: number): ParameterUse => {
    const parameter = pairs.get(side);
    if (parameter && !overload.parameters.includes(parameter)) return { kind: 'absent' };
    if (parameter)
      return {
        kind: 'parameter',
        name: parameter.name,
        value: valueOfParameter(parameter),
        cType: side.type,
      };
    if (side === returned) return { kind: 'result' };
    if (isError(side)) return { kind: 'error' };
    if (isDestroy(side) || isCallback(side)) return { kind: 'destroy', of: slot };
    if (isData(side)) return { kind: 'data', of: slot };
    if (!isLength(side)) return { kind: 'absent' };
    const measured = [sides[index - 1], sides[index + 1]]
      .map((neighbour) => neighbour && pairs.get(neighbour))
      .find((neighbour) => neighbour && /^(string|container)$/.test(valueOf(neighbour.type).form));
    const ofResult = isOutput(side) && !(measured && valueOfParameter(measured).isOutput);
    return ofResult || measured
      ? { kind: 'length', of: ofResult ? undefined : measured?.name }
      : { kind: 'absent' };
  };
  const uses = new Map<string, ParameterUse>();
  sides.forEach((side, index) => uses.set(side.names[0] ?? '', useOf(side, index)));
  if (instance) uses.set(instance.names[0] ?? '', { kind: 'instance' });
  const throws = [...uses.values()].some(({ kind }) => kind === 'error');
  const hasOwnResult = result.form !== 'void' && !receiver;
  const isRewritten = doc?.returns?.origin === 'override';
  const returns = returnsOutput && !isRewritten ? returned?.text : hasOwnResult ? doc?.returns : undefined;
  return { uses, texts, returns, throws };
}

/** Joins the declaration's parameters to the docs', which may name or order them differently. */
function cSides({ callable, doc, signature, hasInstance }: Pairing): CSide[] {
  const documented = [...(doc?.parameters.keys() ?? [])];
  const declared = callable?.parameters ?? [];
  const same = (a: string, b: string): boolean => a === b || `${a}_` === b || a === `${b}_`;
  const omitsInstance =
    hasInstance && documented.length < declared.length && signature.parameters[0]?.name === documented[0];
  const unclaimed = new Set(documented.filter((name) => !declared.some((p) => same(p.name, name))));
  const sides = declared.map(({ name, type }, index): CSide => {
    const atSamePlace = documented[omitsInstance ? index - 1 : index] ?? '';
    const docName =
      documented.find((d) => same(d, name)) ?? (unclaimed.delete(atSamePlace) ? atSamePlace : name);
    return { names: [docName, name], type, text: doc?.parameters.get(docName) };
  });
  const extra = [...unclaimed].filter((name) => name !== '...' && name !== 'Varargs');
  return [...sides, ...extra.map((name) => ({ names: [name], type: '', text: doc?.parameters.get(name) }))];
}

function pairUp(sides: readonly CSide[], { signature, isGenerated }: Pairing): Map<CSide, CppParameter> {
  const pairs = new Map<CSide, CppParameter>();
  let parameters = signature.parameters.filter(({ takesResult }) => !takesResult);
  let free = [...sides];
  const pairWhere = (matches: (side: CSide, parameter: CppParameter) => boolean): void => {
    parameters = parameters.filter((parameter) => {
      const at = free.findIndex((side) => matches(side, parameter));
      for (const side of at < 0 ? [] : free.splice(at, 1)) pairs.set(side, parameter);
      return at < 0;
    });
  };
  const formOf = ({ type }: CppParameter): string => valueOf(type).form;
  pairWhere(
    ({ names }, { cName, name }) => cName !== undefined && names.includes(cName === '.' ? name : cName),
  );
  const hasSlot = signature.parameters.some((parameter) => formOf(parameter) === 'slot');
  const isImplied = (side: CSide): boolean => isError(side) || (hasSlot && (isData(side) || isDestroy(side)));
  const passed = free.filter((side) => side.type && !isImplied(side));
  if (isGenerated && passed.length === parameters.length) {
    pairWhere((side) => passed.includes(side));
    return pairs;
  }
  pairWhere((side, parameter) => formOf(parameter) === 'slot' && isCallback(side));
  pairWhere(({ names }, { name }) => names.some((cName) => nameKey(cName) === nameKey(name)));
  free = free.filter((side) => !isImplied(side));
  pairWhere(({ type }, parameter) => {
    const cppType = /(\w+)[\s>&*]*$/.exec(parameter.type)?.[1] ?? '';
    return /^[A-Z]/.test(cppType) && spellingKey(type).endsWith(spellingKey(cppType));
  });
  const couldPass = (side: CSide, parameter: CppParameter): boolean => {
    const form = formOf(parameter);
    if (isOutput(side) && !/^(?!const).*&$|\*$/.test(parameter.type) && /^(bool|number|string)$/.test(form))
      return false;
    if (form === 'string') return /char|^$|^g(const)?pointer/.test(side.type);
    if (form === 'container') return /\*|\[|^$/.test(side.type);
    return (
      form !== 'slot' && !isLength(side) === !(form === 'number' && /len|size|count|^n_/.test(parameter.name))
    );
  };
  const isAlike = (side: CSide, { name }: CppParameter): boolean =>
    side.names.some(
      (cName) => cName.length > 2 && name.length > 2 && (cName.includes(name) || name.includes(cName)),
    );
  pairWhere((side, parameter) => couldPass(side, parameter) && isAlike(side, parameter));
  // Beyond that, only the order says anything, and only if nothing is left over.
  const rest = free.length === parameters.length ? [...free] : free.filter((side) => !isLength(side));
  const order = parameters;
  if (rest.length === order.length)
    pairWhere((side, parameter) => rest[order.indexOf(parameter)] === side && couldPass(side, parameter));
  return pairs;
}

function nameKey(name: string): string {
  return spellingKey(name.replace(/^(the|out|a)_|_out$/, ''));
}
