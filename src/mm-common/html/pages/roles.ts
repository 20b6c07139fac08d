import { remembering } from '../../../base/remember';
import type { MemberFacts } from './model';
import { splitName } from './tag-index';

/** What a member is to a reader. It decides the section, and the kind in the search and the books. */
export type Role =
  | 'constructor'
  | 'method'
  | 'static'
  | 'protected'
  | 'signal'
  | 'property'
  | 'vfunc'
  | 'function'
  | 'enum'
  | 'typedef'
  | 'variable'
  | 'macro';

const BY_KIND: Readonly<Record<string, Role>> = {
  enumeration: 'enum',
  typedef: 'typedef',
  variable: 'variable',
  define: 'macro',
  friend: 'function',
};
const GLUE = /^(gobj|gobj_copy|add_interface|gobject_|wrap_new)$/;
const TAKES_C_INSTANCE = /\b(castitem|gobject|construct_params|interface_class)\b/;
const ONE_REFERENCE = /^\((?:const )?(\w+)(?:<[^()]*>)? ?(&&?) ?\w*\)/;
const FLAG_OPERATOR = /^operator ?[|&^~]=?$/;

/** `className` is that of the member's class, and empty for a member of anything else. */
export function roleOf(member: MemberFacts, className: string): Role {
  const { kind, name, type, arglist, isStatic } = member;
  const byKind = BY_KIND[kind];
  if (byKind || className === '') return byKind ?? 'function';
  const own = plainName(className);
  if (name === own || name === `~${own}`) return 'constructor';
  if (isStatic && /^create(_|$)/.test(name) && type.split(/\W+/).includes(own)) return 'constructor';
  if (name.startsWith('signal_') && /signal/i.test(type)) return 'signal';
  if (/^(child_)?property_/.test(name) && type.includes('PropertyProxy')) return 'property';
  if (member.virtualness !== 'non-virtual' || /\)[^)]*\b(override|final)\b/.test(arglist)) return 'vfunc';
  if (member.protection !== 'public') return 'protected';
  return isStatic ? 'static' : 'method';
}

/** What every wrapper or every class has, and few readers look for. */
export function isPlumbing(member: MemberFacts, className: string, hasText: boolean): boolean {
  const { kind, name, type, arglist } = member;
  const own = plainName(className);
  if (/= ?delete$/.test(arglist) || (kind === 'friend' && !arglist.startsWith('('))) return true;
  if (isGlibWrap(member) || (/^get_(base_)?type$/.test(name) && /\bGType\b/.test(type))) return true;
  if (className === '') return FLAG_OPERATOR.test(name) && !hasText;
  if (GLUE.test(name) || (name === own && TAKES_C_INSTANCE.test(arglist))) return true;
  if (name === `~${own}`) return !hasText;
  if (name !== own && name !== 'operator=') return false;
  const [, parameter, reference] = ONE_REFERENCE.exec(arglist) ?? [];
  if (parameter !== own) return false;
  return reference === '&&' || (reference === '&' && !hasText);
}

/** `Glib::wrap()` relates to each wrapper class, and Doxygen then forgets its namespace. */
export function isGlibWrap({ name, arglist }: Pick<MemberFacts, 'name' | 'arglist'>): boolean {
  return name === 'wrap' && /^\([^,]*\* ?object(, bool take_copy\b[^,]*)?\)/.test(arglist);
}

const plainName = remembering((className: string) => /^\w*/.exec(splitName(className)[1])?.[0] ?? '');
