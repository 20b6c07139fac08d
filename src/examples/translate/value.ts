import type { CppType } from './cpp/types';

/** A translated expression. */
export interface Value {
  readonly text: string;
  readonly type: CppType;
  /** The precedence of the outermost operator. Absent for a name, a literal and a call. */
  readonly precedence?: number | undefined;
  /** For a constructor's call: the arguments, so that a declaration can be `Type name(arguments)`. */
  readonly constructedWith?: string | undefined;
  /** Whether the C++ call throws where C returns a failure value. If so, a test for that value cannot be translated. */
  readonly throws?: boolean | undefined;
}

export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const SHIFT = 10;
export const PREFIX = 13;
export const POSTFIX = 14;

/** The text, in parentheses if its operator binds less tightly than `precedence`. */
export function operand(value: Value, precedence: number): string {
  return (value.precedence ?? POSTFIX) < precedence ? `(${value.text})` : value.text;
}

/** The prefix for accessing a member of the value: `button->`, `path.`, or nothing for `this`. */
export function memberOf(value: Value): string {
  if (value.text === 'this') return '';
  const isPointer = value.type.kind === 'object' && value.type.holder !== 'value';
  return operand(value, POSTFIX) + (isPointer ? '->' : '.');
}

export function prefixed(operator: string, value: Value, type: CppType): Value {
  const text = operand(value, PREFIX);
  // `- -x` must not become `--x`.
  return { text: operator + (/^[-+]/.test(text) ? `(${text})` : text), type, precedence: PREFIX };
}
