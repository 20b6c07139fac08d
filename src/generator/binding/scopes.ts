import { splitArguments, stripComments } from './cpp-text';
import type { ClassDeclaration, Scope } from './declarations';

/** A `namespace`, `class` or `struct` keyword, which opens a scope if a `{` follows. */
export interface Head {
  readonly offset: number;
  /**
   * The index of a placeholder before the keyword, in the parser's list of the file's pieces. If a scope opens, the
   * parser replaces the placeholder with a start marker.
   */
  readonly pieceIndex: number;
  /** The indexes of the pieces that make up the doc comment above the keyword. */
  readonly commentIndexes: readonly number[];
}

/** A `{ }` block: a namespace, a class, or anything else. */
export interface Block {
  readonly head?: Head | undefined;
  readonly namespace?: string;
  readonly bases?: readonly string[];
  readonly bodyStart: number;
  bodyEnd?: number;
  scope: Scope;
  wrapped?: ClassDeclaration;
}

const NAMESPACE_HEAD = /^namespace\s*([\w:]*)\s*$/;
const CLASS_HEAD =
  /^(?:class|struct)\s+(?:[\w[\]]+\s+)*?([\w:]*\w)\s*(?:<[^;]*?>\s*)?(?:final\s*)?(?::(?!:)([^;]*))?$/;

/** Tells from the text between `head` and the `{` at `brace` what kind of block starts. */
export function openBlock(text: string, head: Head | undefined, brace: number, outer: Scope): Block {
  const bodyStart = brace + 1;
  if (!head) return { bodyStart, scope: outer };
  const words = stripComments(text.slice(head.offset, brace))
    .replace(/^[ \t]*#.*/gm, '')
    .replace(/\s+/g, ' ');
  const namespace = NAMESPACE_HEAD.exec(words)?.[1];
  if (namespace !== undefined) {
    const namespaces = [...outer.namespaces, ...namespace.split('::').filter(Boolean)];
    return { head, namespace, bodyStart, scope: { ...outer, namespaces } };
  }
  const [, name, baseList] = CLASS_HEAD.exec(words) ?? [];
  if (!name || /\benum\s+$/.test(text.slice(Math.max(0, head.offset - 16), head.offset)))
    return { bodyStart, scope: outer };
  const bases = splitArguments(baseList ?? '')
    .map((base) => base.replace(/\b(?:public|protected|private|virtual)\s+/g, ''))
    .filter(Boolean);
  return { head, bases, bodyStart, scope: { ...outer, classes: [...outer.classes, name] } };
}
