import { isString } from '../../../capi/gir/c-types';
import type { GirCallable, GirValue } from '../../../capi/gir/model';
import { depthOf, isConst, type Use } from '../mapping/mapping';
import { refuse } from '../refusal';
import { pointee, type CallContext, type ValueParameter } from './call';

interface Site {
  readonly name: string;
  readonly at: number;
  readonly value: GirValue;
  readonly cType: string;
  readonly callable: GirCallable;
  readonly isCalledByC: boolean;
}

/**
 * Matches the names of functions that are assumed to write into a non-const array parameter, even if the GIR file lists
 * that parameter as an input.
 */
const FILLS = /^(get|read|receive)(_|$)/;

const RESIZABLE = /^GLib\.(Array|PtrArray|HashTable)$/;

const isAsync = ({ parameters }: GirCallable): boolean => parameters.some(({ scope }) => scope === 'async');

/** Decides how a parameter that is not a callback is passed between C and C++. */
export function valueParameter(
  { name, at, value, cType, callable, isCalledByC }: Site,
  { mapper, catalogue }: CallContext,
): ValueParameter {
  const { type, direction, nullable, callerAllocates, transfer = 'none' } = value;
  const made = (role: ValueParameter['role'], use: Use): ValueParameter => {
    const mapping = mapper.map(use);
    return { name, at, value, role, use, mapping, type: role === 'in' ? mapping.type : `${mapping.type}&` };
  };
  const whole: Use = { type, cType, transfer: 'none', nullable: false, place: 'value' };
  const isBorrowedMutable = direction === 'in' && transfer === 'none' && !isConst(cType) && !isCalledByC;
  if (isBorrowedMutable && isString(type)) refuse('C may write into it, and nothing says how much');
  const mayChangeBytes = isBorrowedMutable && type.elements[0]?.name === 'guint8' && !isAsync(callable);
  const isWritten =
    direction === 'in'
      ? (FILLS.test(callable.name) && !isConst(cType)) || mayChangeBytes
      : callerAllocates || (direction === 'inout' && depthOf(cType) === 1 && !isCalledByC);
  if (type.isArray && isWritten && type.lengthAt !== undefined) {
    const buffer = made('buffer', whole);
    const element = type.elements[0] && mapper.map({ ...whole, type: type.elements[0], cType: undefined });
    const isSized = callable.parameters[type.lengthAt]?.direction === 'in';
    if (element?.inPlace && isSized && depthOf(cType) === 1) return buffer;
    if (direction !== 'in') refuse('a vector cannot stand for this buffer');
  }
  const next = callable.parameters[at + 1];
  const isCounted =
    next?.direction === 'in' && name.endsWith('s') && new RegExp(`^(length|n(um)?_${name})$`).test(next.name);
  if (isCounted && type.name.includes('.') && depthOf(cType) > 0 && type.elements.length === 0)
    refuse('it is an array with no annotation');
  if (direction === 'in')
    return made('in', { type, cType, transfer, nullable, place: isCalledByC ? 'parameter' : 'argument' });
  if (depthOf(cType) === 0) refuse('its annotation does not fit its C type');

  if (callerAllocates && direction === 'out' && RESIZABLE.test(type.name) && type.elements.length > 0)
    return made('container', { ...whole, transfer: transfer === 'full' ? 'full' : 'container' });

  const entity = catalogue.repository.entity(type.name);
  const isStruct = entity?.kind === 'record' || entity?.kind === 'union';
  if (type.isArray ? callerAllocates || depthOf(cType) === 1 : isStruct && depthOf(cType) === 1) {
    const filled = made('filled', whole);
    if (filled.mapping.inPlace) return filled;
    const hasSize = entity ? catalogue.records.isOpen(entity) : type.fixedSize !== undefined;
    return hasSize && direction === 'out' ? { ...filled, role: 'storage' } : refuse('C++ cannot allocate it');
  }
  const target = pointee(cType);
  // What the GIR file describes as an in-out pointer to one byte is usually a whole buffer that was not marked as an
  // array. Its size is unknown, so refuse it.
  const mayBeBuffer = direction === 'inout' && type.name === 'guint8' && /char$|guint8$/.test(target);
  if (target === cType || mayBeBuffer) refuse('its annotation does not fit its C type');
  const isPointer = depthOf(target) > 0;
  const output = made(direction, {
    type,
    cType: target,
    // GIR files say by default that the caller must free an output ("transfer full"). That is never true of a pointer
    // to const, so treat such an output as borrowed.
    transfer: transfer === 'full' && isConst(target) ? 'none' : transfer,
    nullable: nullable && isPointer,
    place: 'result',
  });
  if (!isPointer && output.mapping.inPlace) return { ...output, role: 'filled' };
  const length = callable.parameters[type.lengthAt ?? -1];
  if (direction === 'inout' && length && length.direction !== 'inout')
    refuse('C may replace the array, and cannot say how long the new one is');
  return output;
}
