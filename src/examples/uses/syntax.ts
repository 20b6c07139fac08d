/** A node of a C++ file's syntax tree. `kind` is its name in Lezer's grammar. Punctuation and comments are left out. */
export interface Syntax {
  readonly kind: string;
  readonly from: number;
  readonly to: number;
  readonly children: Syntax[];
}

/** A source file of a demo or an example. */
export interface ProgramFile {
  /** The file's path, relative to the project's folder. */
  readonly file: string;
  readonly text: string;
  readonly tree: Syntax;
}

const LEFT_OUT = /^\W|Comment$|^(?:Compare|Logic|Bit|Update|Arith)Op$/;
/** Limits the recursion. Code that is nested deeper is not searched for calls. */
const MAX_DEPTH = 200;

export function parseProgram(file: string, text: string): ProgramFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded late: many projects have no programs.
  const { parser } = require('@lezer/cpp') as typeof import('@lezer/cpp');
  const open: Syntax[] = [{ kind: '', from: 0, to: 0, children: [] }];
  parser.parse(text).iterate({
    enter: ({ name, from, to, type }) => {
      if ((!type.isError && LEFT_OUT.test(name)) || open.length > MAX_DEPTH) return false;
      const node = { kind: type.isError ? 'Error' : name, from, to, children: [] };
      open.at(-1)?.children.push(node);
      open.push(node);
      return true;
    },
    leave: () => void open.pop(),
  });
  return { file, text, tree: open[0] as Syntax };
}

export function childOf(node: Syntax | undefined, kind: RegExp): Syntax | undefined {
  return node?.children.find((child) => kind.test(child.kind));
}

export function textOf(node: Syntax | undefined, { text }: ProgramFile): string {
  return node ? text.slice(node.from, node.to) : '';
}

export const TYPE =
  /^(?:PrimitiveType|SizedTypeSpecifier|(?:Scoped)?TypeIdentifier|TemplateType|auto|Decltype)$/;
export const DECLARATOR = /^(?:(?:Scoped|Field)?Identifier|DestructorName|OperatorName|\w+Declarator)$/;

/** The name in a declarator, and what the declarator adds to its type. */
export interface Declared {
  readonly name: Syntax | undefined;
  /** The number of `*`s and array bounds. */
  readonly pointers: number;
  /** The parameter list, if the declarator declares a function. */
  readonly parameters: Syntax | undefined;
}

export function declared(declarator: Syntax | undefined): Declared {
  let [pointers, parameters]: [number, Syntax | undefined] = [0, undefined];
  let node = declarator;
  for (; node?.kind.endsWith('Declarator'); node = childOf(node, DECLARATOR)) {
    if (node.kind === 'StructuredBindingDeclarator') return { name: undefined, pointers, parameters };
    if (/Pointer|Array/.test(node.kind)) pointers++;
    parameters ??= childOf(node, /^ParameterList$/);
  }
  return { name: node, pointers, parameters };
}

/**
 * The declarators of a declaration, each with its initial value. In a condition or a field, Lezer gives the value as
 * the next sibling, with no `InitDeclarator` around the two.
 */
export function declaratorsOf(
  declaration: Syntax,
  file: ProgramFile,
): { declarator: Syntax; value: Syntax | undefined }[] {
  const parts = declaration.children.slice(
    declaration.children.findIndex(({ kind }) => TYPE.test(kind) || kind.endsWith('Specifier')) + 1,
  );
  const isValue = (at: number): boolean =>
    at > 0 &&
    (/^(?:Initializer|Argument)List$/.test(parts[at]?.kind ?? '') ||
      /^\s*[=:]/.test(file.text.slice(parts[at - 1]?.to, parts[at]?.from)));
  return parts.flatMap((part, at) => {
    if (isValue(at) || !DECLARATOR.test(part.kind)) return [];
    if (part.kind === 'InitDeclarator')
      return { declarator: part.children[0] ?? part, value: part.children[1] };
    return { declarator: part, value: isValue(at + 1) ? parts[at + 1] : undefined };
  });
}
