import { refuse } from '../../../scaffold/gir/refusal';
import type { CValueUse } from '../binding/precedents';
import { OWNERSHIPS } from './containers';

/** `Glib::wrap($3)`, or a constructor, perhaps with the argument that says whether to copy. */
const WRAPS = /^([\w:]+)\((.*\$3\)*)(?:,\s*(true|false))?\)$/;

/**
 * Makes a rule for a result release what the annotation says. The macro that it comes from may have had another
 * annotation, or a leak. `mappedRule` is the rule of `init --gir` for the same type.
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
  const isLent = transfer === 'none';
  if (type.endsWith('*')) return isLent ? { rule, refreturn: false } : refuse('a pointer cannot own it');
  if (/\bRefPtr</.test(type)) {
    if (!isWrap) refuse(`nothing shows who owns the result of ${rule}`);
    if (!type.startsWith('Glib::')) return { rule: `${callee}(${operand}, ${isLent})`, refreturn: false };
    const adds = copies === 'true';
    return { rule: adds && !isLent ? `${callee}(${operand})` : rule, refreturn: isLent && !adds };
  }
  const isKnown = isWrap || copies !== undefined;
  if (isKnown && (copies === 'true') === isLent) return { rule, refreturn: false };
  return { rule: mappedRule ?? (isKnown ? `${callee}(${operand}, ${isLent})` : rule), refreturn: false };
}
