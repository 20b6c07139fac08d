import type { GirCallable, GirValue } from '../../../capi/gir/model';
import { canonical } from '../mapping/mapping';
import { refuse } from '../refusal';

/** The C types of a function as its header has them: the result, then each parameter. */
export type Prototype = readonly string[];

const ATTRIBUTE =
  /__attribute__\s*\(\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\)|\b(?:extern(?:\s*"C")?|static|inline|__extension__|__restrict)\b/g;
const DECLARATION = /^([\w\s*]+?)\s*(?:\b(\w+)|\(\s*\*\s*(\w+)\s*\))\s*\(([^()]*)\)$/;
const TYPE_WORD = /^(?:void|char|short|int|long|float|double|signed|unsigned|const)$/;

/**
 * Reads the function prototypes in C code, by name or, for a function pointer in a struct, as `Struct.field`. Complex
 * declarations are skipped.
 */
export function readPrototypes(code: string): Map<string, Prototype> {
  const prototypes = new Map<string, Prototype>();
  let struct = '';
  for (const [, statement = '', end] of code.matchAll(/([^{};]*)([{};]|$)/g)) {
    if (end === '{') struct = /\bstruct\s+_?(\w+)\s*$/.exec(statement.slice(-200))?.[1] ?? '';
    if (end !== ';' || statement.length > 2000 || /\btypedef\b/.test(statement)) continue;
    const text = statement.replace(ATTRIBUTE, ' ').replace(/\s+/g, ' ').trim();
    const [, result, name, field, list = ''] = DECLARATION.exec(text) ?? [];
    if (!result || /^return\b/.test(result)) continue;
    const parameters = /^\s*(void)?\s*$/.test(list) ? [] : list.split(',').map(typeOfParameter);
    prototypes.set(name ?? `${struct}.${field}`, [tidy(result), ...parameters]);
  }
  return prototypes;
}

function tidy(type: string): string {
  return type
    .trim()
    .replace(/\s*\*/g, '*')
    .replace(/\*(?=\w)/g, '* ');
}

function typeOfParameter(text: string): string {
  const [, type = '', name = '', brackets] = /^(.*[\s*])(\w+) ?(\[.*\])?$/.exec(text.trim()) ?? [];
  const isNamed = name !== '' && !TYPE_WORD.test(name) && !/^(const|struct|enum) $/.test(type);
  return isNamed ? tidy(`${type}${brackets ? '*' : ''}`) : tidy(text);
}

/**
 * Replaces the C types that a GIR file gives a function with those in the C header, as GIR files from the Vala compiler
 * often have them wrong. Returns `callable` itself if the types agree.
 */
export function asDeclared(callable: GirCallable, prototype: Prototype | undefined): GirCallable {
  if (!prototype || callable.varargs) return callable;
  const { instance, parameters, result, throws } = callable;
  const values = [result, instance ?? [], parameters].flat();
  if (values.length + Number(throws) !== prototype.length) refuse('its header gives it other parameters');
  const agrees = ({ type }: GirValue, at: number): boolean =>
    canonical(type.cType ?? '') === canonical(prototype[at] ?? '');
  if (values.every(agrees)) return callable;
  const retyped = (value: GirValue): GirValue => ({
    ...value,
    type: { ...value.type, cType: prototype[values.indexOf(value)] },
  });
  return {
    ...callable,
    result: retyped(result),
    instance: instance && retyped(instance),
    parameters: parameters.map(retyped),
  };
}
