import type { CCallable, CDoc, DocText } from '../../../capi/model';
import type { CppParameter, CppSignature, SlotOptions } from '../declarations';
import { cSides, isCallback, isData, isDestroy, isError, isOutputPointer, isLength } from './c-parameters';
import type { CSide } from './c-parameters';
import type { Call, ParameterUse, Result, Value } from './facts';
import { pairHandWritten } from './hand-pairing';
import { noneToC, type Surroundings } from './none';
import { pairGenerated } from './pairing';
import { isMutableReference, isOutput, NEVER, valueOf } from './values';

export interface CallSite {
  readonly callable: CCallable | undefined;
  readonly doc: CDoc | undefined;
  /** The C++ signature with all of its parameters, including the optional ones. */
  readonly signature: CppSignature;
  readonly hasInstance: boolean;
  /** The options of the `_WRAP_*` macro, if gmmdoc generates the call. Undefined for hand-written code. */
  readonly generated: { readonly throws: boolean; readonly slot?: SlotOptions | undefined } | undefined;
  /**
   * Access to the member's sibling functions and to the code that passes its arguments to C. Undefined where C calls
   * C++, as for a signal.
   */
  readonly around: Surroundings | undefined;
}

type Pairs = ReadonlyMap<CSide, CppParameter>;

/** Works out how one C++ overload maps to the C function. `present` are the parameters that the overload has. */
export function analyseCall(site: CallSite, present: readonly CppParameter[]): Call {
  const { signature, doc, callable, hasInstance, around } = site;
  const sides = cSides(callable, doc, hasInstance ? signature.parameters[0]?.name : undefined);
  const instance = hasInstance ? sides.shift() : undefined;
  const pairs = pairUp(sides, site);
  const { result, returned } = resultOf(site, sides, pairs, present);

  const texts = new Map<CppParameter, DocText>();
  for (const [{ text }, parameter] of pairs) if (text?.text.trim()) texts.set(parameter, text);
  if (result.receiver && doc?.returns) texts.set(result.receiver, doc.returns);

  const values = new Map<CppParameter, Value>();
  for (const parameter of present) {
    const cType = [...pairs].find(([, partner]) => partner === parameter)?.[0].type ?? '';
    const own = valueOf(parameter.type);
    // A parameter with the same type in C++ as in C is a bare C handle, which C++ does not free. GTypes, quarks and
    // flags do not count as handles, since they own no memory.
    const isBare = own.form === 'object' && parameter.type === cType && !/(?:Type|Quark|Flags)$/.test(cType);
    const value = { ...own, isOwner: own.isOwner && !isBare, isOutput: isOutput(parameter) };
    // Only an input can pass NULL to C. An output parameter's value comes from C, so it is treated like a result.
    const goesToC = around && !value.isOutput;
    values.set(parameter, goesToC ? { ...value, none: noneToC(parameter, cType, signature, around) } : value);
  }

  const slot = present.find(({ type }) => valueOf(type).form === 'slot')?.name;
  const useOf = (side: CSide, index: number): ParameterUse => {
    const parameter = pairs.get(side);
    const value = parameter && values.get(parameter);
    if (value) return { kind: 'parameter', name: parameter.name, value, inC: side };
    const absent = { kind: 'absent', elsewhere: parameter?.name, inC: side } as const;
    if (parameter) return absent;
    if (side === returned) return { kind: 'result' };
    if (isError(side)) return { kind: 'error' };
    if (isDestroy(side) || isCallback(side)) return { kind: 'destroy', of: slot };
    if (isData(side)) return { kind: 'data', of: slot };
    if (isLength(side) && isOutputPointer(side) && result.value.form === 'container')
      return { kind: 'length', of: undefined };
    return (isLength(side) && lengthUse(side, [sides[index - 1], sides[index + 1]], pairs)) || absent;
  };
  const uses = new Map(sides.map((side, index) => [side.name, useOf(side, index)]));
  if (instance) uses.set(instance.name, { kind: 'instance' });
  const throws = [...uses.values()].some(({ kind }) => kind === 'error');
  return { callable, doc, uses, values, texts, result, throws };
}

function pairUp(sides: readonly CSide[], { signature: { parameters }, generated }: CallSite): Pairs {
  const cParameters = sides.flatMap(({ declared }) => declared ?? []);
  const pairing = generated && pairGenerated({ cName: '', cParameters, parameters, ...generated });
  if (!pairing || pairing.mismatch?.code === 'parameter-mismatch') return pairHandWritten(sides, parameters);
  return new Map(
    pairing.pairs.flatMap(([inC, parameter]) =>
      sides.filter(({ declared }) => declared === inC).map((side) => [side, parameter] as const),
    ),
  );
}

function lengthUse(side: CSide, neighbours: (CSide | undefined)[], pairs: Pairs): ParameterUse | undefined {
  // `n_x` counts items, so it is not the length of a string beside it.
  const measurable = /^(n|num)_(?!bytes|chars)/.test(side.name) ? /^container$/ : /^(string|container)$/;
  const measured = neighbours
    .map((neighbour) => neighbour && pairs.get(neighbour))
    .find((neighbour) => neighbour && measurable.test(valueOf(neighbour.type).form));
  if (isOutputPointer(side) && !(measured && isOutput(measured))) return { kind: 'length', of: undefined };
  return measured && { kind: 'length', of: measured.name };
}

/**
 * Works out where the C result goes in C++. Hand-written code often returns what C stores in an output parameter
 * (`returned`), or stores what C returns in an output parameter of its own.
 */
function resultOf(
  { signature, doc, callable, generated }: CallSite,
  sides: readonly CSide[],
  pairs: Pairs,
  present: readonly CppParameter[],
): { result: Result; returned: CSide | undefined } {
  const own = valueOf(signature.returnType);
  const cGivesStatus = /^(void|none|gboolean)$/.test(callable?.result.type ?? '');
  const givesStatus = own.form === 'void' || own.form === 'bool';
  const cGivesNothing = cGivesStatus && callable?.result.type !== 'gboolean';
  const returnsOutput = !generated && (givesStatus ? own.form === 'bool' && cGivesNothing : cGivesStatus);
  const isSpare = (side: CSide): boolean =>
    !pairs.has(side) && ![isError, isData, isDestroy, isLength].some((is) => is(side));
  const returned = returnsOutput ? sides.find((side) => isSpare(side) && side.type.endsWith('*')) : undefined;
  const isSpareOutput = (each: CppParameter): boolean =>
    !cGivesStatus && givesStatus && isMutableReference(each.type) && ![...pairs.values()].includes(each);
  const anyReceiver = signature.parameters.find((each) => each.takesResult) ?? present.find(isSpareOutput);
  const receiver = anyReceiver && present.includes(anyReceiver) ? anyReceiver : undefined;

  const { type = '', nullable, transfer } = returned ?? callable?.result ?? {};
  const declared = receiver ? valueOf(receiver.type) : own;
  // A C typedef that C++ returns unchanged, such as a time or a quark, has no empty value that could stand for NULL.
  const isTypedef = declared.form === 'object' && declared.type === type.replace(returned ? /\*$/ : /$/, '');
  const value = isTypedef ? { ...declared, none: NEVER } : declared;
  const byTransfer = transfer === undefined ? 'unknown' : transfer === 'none' ? 'library' : 'caller';
  const isReturned = own.form !== 'void' && !anyReceiver;
  const isRewritten = doc?.returns?.origin === 'override';
  const result: Result = {
    place: receiver ? 'parameter' : own.form === 'void' ? 'absent' : 'returned',
    receiver,
    value,
    owner: value.isOwner ? 'c++' : byTransfer,
    inC: { type, nullable, transfer },
    text: returnsOutput && !isRewritten ? returned?.text : isReturned ? doc?.returns : undefined,
  };
  return { result, returned };
}
