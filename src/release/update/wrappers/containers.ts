import type { Transfer } from '../../../capi/model';
import { refuse } from '../../../scaffold/gir/refusal';
import type { CValueUse } from '../binding/precedents';

export const OWNERSHIPS: Readonly<Record<Transfer, string>> = {
  none: 'OWNERSHIP_NONE',
  container: 'OWNERSHIP_SHALLOW',
  full: 'OWNERSHIP_DEEP',
};

const LISTS: Readonly<Record<string, string>> = { 'GLib.List': 'List', 'GLib.SList': 'SList' };

/**
 * Maps a `GList`, a `GSList` or a null-terminated array to `std::vector`, with glibmm's helpers. This is for
 * hand-written bindings, which lack the helper templates that `init --gir` puts in bridge.h.
 */
export function glibmmContainer(
  { role, value, cType }: CValueUse,
  element: string,
): { type: string; rule: string } {
  const { name, isArray, zeroTerminated, lengthAt } = value.type;
  const { transfer = 'none', direction } = value;
  const kind = isArray ? zeroTerminated && lengthAt === undefined && 'Array' : LISTS[name];
  const isString = /^(?:Glib::ustring|std::string)$/.test(element);
  if (!kind || direction !== 'in' || !(isString || /^Glib::RefPtr<|::\w+\*$/.test(element)))
    return refuse('it needs hand-written code');
  const [handler, noun] = [`Glib::${kind}Handler<${element}>`, kind.toLowerCase()];
  const vector = `std::vector<${element}>`;
  if (role === 'result')
    return { type: vector, rule: `${handler}::${noun}_to_vector($3, Glib::${OWNERSHIPS[transfer]})` };
  if (role !== 'argument' || transfer !== 'none') refuse('it needs hand-written code');
  const data = `${handler}::vector_to_${noun}($3).data()`;
  return { type: `const ${vector}&`, rule: isArray ? `const_cast<${cType}>(${data})` : data };
}
