import path from 'node:path';

/**
 * A Meson value. `undefined` means "unknown without really running Meson", and any value computed from it is unknown
 * too.
 */
export type Value = string | number | boolean | readonly Value[] | Dictionary | MesonObject | undefined;
export type Dictionary = ReadonlyMap<string, Value>;

/** An opaque Meson object, such as a file, a module or the result of a command. */
export class MesonObject {
  constructor(
    readonly type: string,
    readonly text?: string,
  ) {}
}

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);
export const isDictionary = (value: Value): value is Dictionary => value instanceof Map;
export const textOf = (value: Value): string | undefined => (typeof value === 'string' ? value : undefined);

/** Flattens nested lists into one, as Meson does with a function's arguments. */
export function flatten(values: readonly Value[]): Value[] {
  return values.flatMap((value) => (isList(value) ? flatten(value) : [value]));
}

export function joinPaths(first: string, second: string): string {
  return path.isAbsolute(second) || first === '' ? second : `${first.replace(/\/$/, '')}/${second}`;
}

/**
 * Merges a variable's values from two branches, when it is unknown which one runs. Two lists give the items of both.
 */
export function either(a: Value, b: Value): Value {
  if (a === b) return a;
  if (isList(a) && isList(b)) return [...new Set([...a, ...b])];
  if (!isDictionary(a) || !isDictionary(b)) return undefined;
  return new Map([
    ...a,
    ...[...b].map(([key, value]) => [key, a.has(key) ? either(a.get(key), value) : value] as const),
  ]);
}

export function operate(operator: string, [a, b, c]: readonly Value[]): Value {
  if (operator === '?') return a === undefined ? either(b, c) : a ? b : c;
  if (operator === 'and') return a === false || b === false ? false : a && b;
  if (operator === 'or') return a === true || b === true ? true : a === undefined ? a : b;
  if (operator === '+' && isList(a)) return isList(b) ? [...a, ...b] : [...a, b];
  if (a === undefined) return undefined;
  if (operator === 'not') return !a;
  if (b === undefined) return undefined;
  if (operator === 'in') return contains(b, a);
  if (operator === '[]') return itemOf(a, b);
  if (operator === '+' && isDictionary(a) && isDictionary(b)) return new Map([...a, ...b]);
  if (typeof a === 'object' || typeof a !== typeof b) return undefined;
  if (operator === '==' || operator === '!=') return (a === b) === (operator === '==');
  if (typeof a === 'number') return ARITHMETIC[operator]?.(a, Number(b));
  if (typeof a !== 'string' || typeof b !== 'string') return undefined;
  return operator === '+' ? a + b : operator === '/' ? joinPaths(a, b) : undefined;
}

const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => Value>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0 ? undefined : Math.floor(a / b)),
  '%': (a, b) => (b === 0 ? undefined : ((a % b) + b) % b),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function contains(whole: Value, part: Value): boolean | undefined {
  if (isList(whole)) return whole.includes(part) || (whole.includes(undefined) ? undefined : false);
  if (typeof part !== 'string') return undefined;
  return isDictionary(whole) ? whole.has(part) : textOf(whole)?.includes(part);
}

function itemOf(whole: Value, key: Value): Value {
  if (isDictionary(whole)) return typeof key === 'string' ? whole.get(key) : undefined;
  return typeof key === 'number' && (isList(whole) || typeof whole === 'string') ? whole.at(key) : undefined;
}

/** Fills in the `@0@` of `format()` and the `@name@` of an f-string. */
export function interpolate(text: string, gap: RegExp, valueOf: (name: string) => Value): string | undefined {
  let isKnown = true;
  const filled = text.replace(gap, (_, name: string) => {
    const value = valueOf(name);
    if (value !== undefined && typeof value !== 'object') return String(value);
    isKnown = false;
    return '';
  });
  return isKnown ? filled : undefined;
}

/** Calls one of Meson's built-in methods on a string, number, list or dictionary. */
export function callMethod(target: Value, name: string, args: readonly Value[]): Value {
  if (target === undefined || target instanceof MesonObject) return undefined;
  const [first, second] = args;
  if (name === 'contains' || name === 'has_key') return operate('in', [first, target]);
  if (typeof target === 'string') return callStringMethod(target, name, args);
  if (typeof target !== 'object')
    return name === 'to_int' ? Number(target) : name === 'to_string' && !first ? String(target) : undefined;
  if (name === 'keys' && isDictionary(target)) return [...target.keys()].sort();
  if (name === 'length' && isList(target)) return target.includes(undefined) ? undefined : target.length;
  if (name !== 'get' || first === undefined) return undefined;
  const isThere = isList(target) ? Number(first) < target.length : contains(target, first);
  return isThere ? itemOf(target, first) : second;
}

function callStringMethod(text: string, name: string, args: readonly Value[]): Value {
  if (name === 'format') return interpolate(text, /@(\d+)@/g, (index) => args[Number(index)]);
  const given = flatten(args);
  if (given.includes(undefined)) return undefined;
  if (name === 'substring') return text.slice(...given.map(Number));
  const texts = given.filter((value) => typeof value === 'string');
  if (texts.length < given.length) return undefined;
  const [first, second = ''] = texts;
  const methods: Record<string, () => Value> = {
    join: () => texts.join(text),
    split: () => (first ? text.split(first) : (text.match(/\S+/g) ?? [])),
    splitlines: () => text.replace(/\n$/, '').split('\n'),
    strip: () => (first === undefined ? text.trim() : strip(text, first)),
    replace: () => text.split(first ?? '').join(second),
    startswith: () => text.startsWith(first ?? ''),
    endswith: () => text.endsWith(first ?? ''),
    to_int: () => (/^\s*[-+]?\d+\s*$/.test(text) ? Number(text) : undefined),
    to_lower: () => text.toLowerCase(),
    to_upper: () => text.toUpperCase(),
    underscorify: () => text.replace(/\W/g, '_'),
  };
  return Object.hasOwn(methods, name) ? methods[name]?.() : undefined;
}

function strip(text: string, characters: string): string {
  const letters = [...text];
  const isKept = (letter: string): boolean => !characters.includes(letter);
  return letters.slice(letters.findIndex(isKept), letters.findLastIndex(isKept) + 1).join('');
}
