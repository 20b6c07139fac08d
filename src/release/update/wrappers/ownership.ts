import { refuse } from '../../../scaffold/gir/refusal';
import type { CValueUse } from '../binding/precedents';
import { OWNERSHIPS } from './containers';

/** Matches a conversion like `Glib::wrap($3)` or `Type($3, true)`. The optional boolean says whether to copy. */
const WRAPS = /^([\w:]+)\((.*\$3\)*)(?:,\s*(true|false))?\)$/;

/**
 * Adjusts `rule`, the code that converts a C function's result to C++, to who owns that result. The GIR file's
 * `transfer` says so: 'none' if C keeps it, and 'full' if the caller gets it. The rule may have been copied from a
 * function with other ownership. `mappedRule` is the conversion that `gmmdoc init --gir` would use for the type.
 * `refreturn` is true if the macro needs the option of that name, which adds a reference to the result.
 */
export function withRightOwnership(
  { value: { transfer = 'none' } }: CValueUse,
  type: string,
  rule: string,
  mappedRule: string | undefined,
): { rule: string; refreturn: boolean } {
  if (/\bOWNERSHIP_/.test(rule))
    return { rule: rule.replace(/\bOWNERSHIP_\w+/, OWNERSHIPS[transfer]), refreturn: false };
  const [, callee = '', operand, copies] = WRAPS.exec(rule) ?? [];
  const isWrap = /\bwrap\w*$/.test(callee);
  const isBorrowed = transfer === 'none';
  if (type.endsWith('*')) return isBorrowed ? { rule, refreturn: false } : refuse('a pointer cannot own it');
  if (/\bRefPtr</.test(type)) {
    if (!isWrap) refuse(`nothing shows who owns the result of ${rule}`);
    if (!type.startsWith('Glib::')) return { rule: `${callee}(${operand}, ${isBorrowed})`, refreturn: false };
    const adds = copies === 'true';
    return { rule: adds && !isBorrowed ? `${callee}(${operand})` : rule, refreturn: isBorrowed && !adds };
  }
  const isKnown = isWrap || copies !== undefined;
  if (isKnown && (copies === 'true') === isBorrowed) return { rule, refreturn: false };
  return { rule: mappedRule ?? (isKnown ? `${callee}(${operand}, ${isBorrowed})` : rule), refreturn: false };
}
