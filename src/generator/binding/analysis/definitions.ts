import { closingParenthesis, stripComments } from '../cpp-text';
import type { CppSignature } from '../declarations';
import { parseSignature } from '../signature';

/** A member function that a .ccg file defines. */
export interface Definition {
  readonly className: string;
  readonly signature: CppSignature;
  /** The function's body, including a constructor's initializer list. */
  readonly body: string;
}

/** Matches the start of a member's definition. By convention, a definition and its closing brace start in column 1. */
const HEAD = /^(?=[\w:])[^(\n;]{0,200}?\b(\w+)::(\w+)\s*\(/gm;
const BODY_END = /^(?:\{.*)?\}/gm;

export function definitionsIn(implementation: string): Definition[] {
  const text = stripComments(implementation);
  const heads = [...text.matchAll(HEAD)];
  return heads.flatMap((head, index) => {
    const [start, className = '', name = ''] = head;
    const rest = text.slice(head.index + start.length - 1, heads[index + 1]?.index);
    const close = closingParenthesis(rest, 0);
    const signature = close < 0 ? undefined : parseSignature(name + rest.slice(0, close + 1));
    BODY_END.lastIndex = close;
    const end = BODY_END.test(rest) ? BODY_END.lastIndex : undefined;
    return signature ? { className, signature, body: rest.slice(close + 1, end) } : [];
  });
}

/**
 * A key that matches a definition with its declaration. It drops scopes, since the two may qualify a type differently.
 */
export function shapeOf({ name, parameters }: CppSignature): string {
  return `${name}(${parameters.map(({ type }) => type.replace(/\w*::|\s/g, '')).join()})`;
}
