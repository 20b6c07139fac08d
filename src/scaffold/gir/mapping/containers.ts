import type { GirTypeUse } from '../../../capi/gir/model';
import type { Transfer } from '../../../capi/model';
import { attempt, refuse } from '../refusal';
import { cast, declared, depthOf, type Keep, type Mapping, type Use } from './mapping';

type MapUse = (use: Use) => Mapping;

/** A container's element type. `toC` and `fromC` give the C++ lambdas that convert one element. */
interface Element {
  readonly mapping: Mapping;
  /** The C type of each entry in the container. */
  readonly cType: string;
  readonly toC: () => string;
  readonly fromC: () => string;
}

/** How one kind of C container is built from a C++ container (`make`), and converted to one (`read`). */
interface Kind {
  readonly type: string;
  readonly cType: string;
  readonly elements: readonly Element[];
  readonly make: (cpp: string) => string;
  readonly read: (c: string, length?: string) => string;
}

/** Numbers that do not fit in a pointer. */
const WIDE_NUMBER = /float|double|int64/;

const lambda = (code: string, parameter = 'const auto& item'): string =>
  `[](${parameter}) { return ${code}; }`;
const vectorOf = ({ mapping }: Element): string => `std::vector<${mapping.type}>`;

export function container(use: Use, map: MapUse): Mapping | undefined {
  const kind = kindOf(use, map);
  if (!kind) return undefined;
  const isBorrowed = use.transfer === 'none';
  const [first] = kind.elements;
  // An array of numbers that needs no terminator is passed without a copy.
  const needsNoCopy =
    use.type.isArray && !use.type.zeroTerminated && isBorrowed && first?.mapping.toC('') === '';
  const toC = (cpp: string, keep: Keep = (code) => code): string => {
    const lent = (): string =>
      needsNoCopy ? `Bridge::data_of(${cpp})` : `${keep(`Bridge::hold(${kind.make(cpp)})`)}.get()`;
    const made = isBorrowed ? lent() : kind.make(cpp);
    return use.nullable ? `(${cpp}.empty() ? nullptr : ${made})` : made;
  };
  const hasPlainElements = kind.elements.every(({ mapping }) => mapping.needs.length === 0);
  return {
    type: declared(kind.type, use),
    cType: kind.cType,
    needs: kind.elements.flatMap(({ mapping }) => mapping.needs),
    toC,
    fromC: (c, length) => kind.read(isBorrowed ? c : `Bridge::hold(${c}).get()`, length),
    isBorrowed: use.transfer !== 'full',
    none: use.nullable && hasPlainElements && use.type.fixedSize === undefined ? '{}' : undefined,
    hasValue: use.type.zeroTerminated && /^std::vector<(Glib::ustring|std::string)>$/.test(kind.type),
  };
}

function kindOf(use: Use, map: MapUse): Kind | undefined {
  const { name, isArray, elements } = use.type;
  const [first, second] = elements;
  if (!first) return undefined;
  if (isArray) return array(use, first, map);
  const owned = use.transfer === 'full' ? 'full' : 'none';
  if (name === 'GLib.List' || name === 'GLib.SList') {
    const item = inPointer(first, owned, map);
    const list = name.slice('GLib.'.length);
    const make = (cpp: string): string => `Bridge::to_${list.toLowerCase()}(${cpp}, ${item.toC()})`;
    const read = (c: string): string => `Bridge::from_list(${c}, ${item.fromC()})`;
    return { type: vectorOf(item), cType: `G${list}*`, elements: [item], make, read };
  }
  if (name === 'GLib.Array') {
    const holdsPointers = /^(Glib::ustring|std::string|Glib::RefPtr<)/.test(
      elementOf(first, 'none', map).type,
    );
    const item = inArray(first, holdsPointers ? owned : 'none', !holdsPointers, map);
    const source = (c: string): string =>
      holdsPointers && owned === 'full' ? `Bridge::without_clear_function(${c})` : c;
    const make = (cpp: string): string => {
      const made = `Bridge::to_garray<${item.cType}>(${cpp}, ${item.toC()})`;
      if (!holdsPointers || owned !== 'full') return made;
      const clear = `[](gpointer item) { ${item.mapping.fromC(`*static_cast<${item.cType}*>(item)`)}; }`;
      return `Bridge::with_clear_function(${made}, ${clear})`;
    };
    const read = (c: string): string => `Bridge::from_garray<${item.cType}>(${source(c)}, ${item.fromC()})`;
    return { type: vectorOf(item), cType: 'GArray*', elements: [item], make, read };
  }
  const stored = (type: GirTypeUse): string => storedElement(type, use.transfer, map);
  if (name === 'GLib.PtrArray') {
    const item = inPointer(first, 'none', map);
    const make = (cpp: string): string => `Bridge::to_ptr_array(${cpp}, ${stored(first)})`;
    // If the caller owns the elements too, C++ must free them. They cannot be moved out, as C may still hold a
    // reference to the array. So copy them, and set a free function on the array, which frees the originals along with
    // it.
    const free = owned === 'full' && item.mapping.isBorrowed ? attempt(() => release(first, map)) : undefined;
    const source = (c: string): string =>
      typeof free === 'string' ? `Bridge::with_free_function(${c}, ${free})` : c;
    const read = (c: string): string => `Bridge::from_ptr_array(${source(c)}, ${item.fromC()})`;
    return { type: vectorOf(item), cType: 'GPtrArray*', elements: [item], make, read };
  }
  if (name !== 'GLib.HashTable' || !second || first.name === 'gpointer') return undefined;
  const key = inPointer(first, 'none', map);
  const value = WIDE_NUMBER.test(second.name) ? behindPointer(second, map) : inPointer(second, 'none', map);
  const storedValue = (): string => {
    if (!WIDE_NUMBER.test(second.name)) return stored(second);
    const copy = lambda('g_memdup2(&item, sizeof item)');
    return use.transfer === 'container' ? `${value.toC()}, nullptr` : `${copy}, g_free`;
  };
  if (depthOf(key.mapping.cType) > 0 && !key.mapping.type.endsWith('string')) return undefined;
  return {
    type: `std::map<${key.mapping.type}, ${value.mapping.type}>`,
    cType: 'GHashTable*',
    elements: [key, value],
    make: (cpp) => `Bridge::to_hash_table(${cpp}, ${stored(first)}, ${storedValue()})`,
    read: (c) => `Bridge::from_hash_table(${c}, ${key.fromC()}, ${value.fromC()})`,
  };
}

function array({ type, cType = '', transfer }: Use, elementType: GirTypeUse, map: MapUse): Kind {
  const { fixedSize, lengthAt, zeroTerminated } = type;
  if (fixedSize === undefined && lengthAt === undefined && !zeroTerminated)
    refuse('nothing says how long it is');
  const holdsValues = cType === '' ? depthOf(elementType.cType ?? '*') === 0 : depthOf(cType) < 2;
  const item = inArray(elementType, transfer === 'full' ? 'full' : 'none', holdsValues, map);
  const read = (c: string, length?: string): string => {
    if (fixedSize !== undefined) return `Bridge::from_fixed_array<${fixedSize}>(${c}, ${item.fromC()})`;
    if (length !== undefined) return `Bridge::from_array(${c}, ${length}, ${item.fromC()})`;
    if (!zeroTerminated || item.cType !== item.mapping.cType) refuse('nothing says how long it is');
    return `Bridge::from_terminated_array(${c}, ${item.fromC()})`;
  };
  return {
    type: fixedSize === undefined ? vectorOf(item) : `std::array<${item.mapping.type}, ${fixedSize}>`,
    cType: `${item.cType}*`,
    elements: [item],
    make: (cpp) => `Bridge::to_array<${item.cType}>(${cpp}, ${item.toC()})`,
    read,
  };
}

function elementOf(type: GirTypeUse, transfer: Transfer, map: MapUse): Mapping {
  if (type.elements.length > 0 && !type.zeroTerminated) refuse('its elements are containers');
  const mapping = map({ type, cType: undefined, transfer, nullable: false, place: 'value' });
  const holdsTemporary = type.elements.length > 0 && transfer === 'none';
  return holdsTemporary ? { ...mapping, toC: () => refuse('its elements are containers') } : mapping;
}

function inArray(type: GirTypeUse, transfer: Transfer, holdsValues: boolean, map: MapUse): Element {
  const borrowed = elementOf(type, 'none', map);
  if (!holdsValues || depthOf(borrowed.cType) === 0 || type.name === 'gpointer') {
    const mapping = elementOf(type, transfer, map);
    const { cType } = mapping;
    return {
      mapping,
      cType,
      toC: () => lambda(mapping.toC('item')),
      fromC: () => lambda(mapping.fromC('item')),
    };
  }
  if (!borrowed.inPlace || borrowed.type.endsWith('*'))
    refuse('its elements lie side by side, and are no plain structs');
  const ownsValues = transfer === 'full' && type.name === 'GObject.Value';
  return {
    mapping: borrowed,
    cType: borrowed.cType.replace(/^const |\*$/g, ''),
    toC: () => (ownsValues ? refuse('C would take over its contents') : lambda(`*${borrowed.toC('item')}`)),
    fromC: () =>
      ownsValues ? lambda('Bridge::take_value(item)', 'GValue& item') : lambda(borrowed.fromC('&item')),
  };
}

function inPointer(type: GirTypeUse, transfer: Transfer, map: MapUse): Element {
  const mapping = elementOf(type, transfer, map);
  if (WIDE_NUMBER.test(type.name)) refuse('its elements do not fit in a pointer');
  const via = depthOf(mapping.cType) === 0 ? '(gintptr)' : '';
  return {
    mapping,
    cType: 'gpointer',
    toC: () => lambda(`(gpointer)${via}${mapping.toC('item')}`),
    fromC: () => lambda(mapping.fromC(cast(mapping.cType, 'gpointer', `${via}item`)), 'gpointer item'),
  };
}

/**
 * Describes a hash table's value type that does not fit in a pointer, such as a double. The table then stores a pointer
 * to each value.
 */
function behindPointer(type: GirTypeUse, map: MapUse): Element {
  const mapping = elementOf(type, 'none', map);
  return {
    mapping,
    cType: 'gpointer',
    toC: () => lambda('(gpointer)&item'),
    fromC: () => lambda(`*static_cast<const ${mapping.cType}*>(item)`, 'gpointer item'),
  };
}

/**
 * Writes two arguments for the C++ helper that fills a GPtrArray or GHashTable: the function that converts an element,
 * and the one that frees it. Elements are copied, since C may keep a reference to the container. But if C takes over
 * only the container and not its elements (`transfer` is 'container'), they are just lent: C may remove them without
 * freeing them, which would leak copies.
 */
function storedElement(type: GirTypeUse, transfer: Transfer, map: MapUse): string {
  const lent = inPointer(type, 'none', map);
  return lent.mapping.isBorrowed && transfer !== 'container'
    ? `${inPointer(type, 'full', map).toC()}, ${release(type, map)}`
    : `${lent.toC()}, nullptr`;
}

/** A GDestroyNotify for an element. It frees the element by handing it to a temporary C++ wrapper. */
function release(type: GirTypeUse, map: MapUse): string {
  const { mapping } = inPointer(type, 'full', map);
  const taken = mapping.fromC(cast(mapping.cType, 'gpointer', 'item'));
  return mapping.cType === 'char*' ? 'g_free' : `[](gpointer item) { ${taken}; }`;
}
