import path from 'node:path';
import { groupedBy } from '../../api/order';
import { childOf, declaratorsOf, declared, textOf, TYPE, type ProgramFile, type Syntax } from './syntax';

/** A type as written in a demo program, and the scope in which it was written. */
export interface WrittenType {
  readonly text: string;
  readonly owner: ProgramScope;
}

/** A class of a demo program, or the top level of one of its files. Namespaces are merged into the top level. */
export interface ProgramScope {
  readonly file: ProgramFile;
  readonly outer: ProgramScope | undefined;
  readonly bases: string[];
  /** Variables with their types, and functions with their results. */
  readonly values: Map<string, WrittenType>;
  readonly types: Map<string, WrittenType | ProgramScope>;
  readonly usedNamespaces: string[];
}

const newScope = (file: ProgramFile, outer?: ProgramScope): ProgramScope => ({
  file,
  outer,
  bases: [],
  values: new Map(),
  types: new Map(),
  usedNamespaces: [],
});

/**
 * The names that the demo programs declare. They are needed to resolve calls: such a name can hide a library's name, or
 * be a variable whose type is a library class.
 */
export class ProgramNames {
  private readonly fileScopes = new Map<ProgramFile, ProgramScope>();
  private readonly classes = new Map<Syntax, ProgramScope>();
  private readonly byName: ReadonlyMap<string, readonly ProgramFile[]>;

  constructor(files: readonly ProgramFile[]) {
    this.byName = groupedBy(files, ({ file }) => path.posix.basename(file));
    for (const file of files) {
      const top = newScope(file);
      this.fileScopes.set(file, top);
      this.collect(file.tree, top);
    }
  }

  /** The scope of a class's definition. */
  scopeOf(definition: Syntax): ProgramScope | undefined {
    return this.classes.get(definition);
  }

  /** The top-level scope of a file, followed by those of the program's headers that it includes, directly or not. */
  fileScopesOf(file: ProgramFile): ProgramScope[] {
    const seen = new Set([file]);
    // This also follows the includes of included headers, since a loop over a Set visits items added during the loop.
    for (const each of seen) {
      for (const [, name = ''] of each.text.matchAll(/^\s*#\s*include\s*["<]([^">]+)/gm)) {
        const candidates = this.byName.get(path.posix.basename(name)) ?? [];
        const beside = path.posix.join(path.posix.dirname(each.file), name);
        const header =
          candidates.find((other) => other.file === beside) ??
          (candidates.length === 1 && `/${candidates[0]?.file}`.endsWith(`/${name}`)
            ? candidates[0]
            : undefined);
        if (header) seen.add(header);
      }
    }
    return [...seen].flatMap((each) => this.fileScopes.get(each) ?? []);
  }

  private collect(node: Syntax, scope: ProgramScope): void {
    const text = (part: Syntax | undefined): string => textOf(part, scope.file);
    const written = (type: string): WrittenType => ({ text: type, owner: scope });
    const last = node.children.at(-1);
    if (/^(?:Class|Struct|Union)Specifier$/.test(node.kind) && last?.kind === 'FieldDeclarationList') {
      const inner = newScope(scope.file, scope);
      inner.bases.push(
        ...(childOf(node, /^BaseClassClause$/)
          ?.children.filter(({ kind }) => TYPE.test(kind))
          .map(text) ?? []),
      );
      scope.types.set(text(childOf(node, TYPE)).replace(/.*::/, ''), inner);
      this.classes.set(node, inner);
      return this.collect(last, inner);
    }
    if (node.kind === 'AliasDeclaration') scope.types.set(text(childOf(node, TYPE)), written(text(last)));
    else if (node.kind === 'TypeDefinition') scope.types.set(text(last), written(text(childOf(node, TYPE))));
    else if (node.kind === 'UsingDeclaration' && childOf(node, /^namespace$/))
      scope.usedNamespaces.push(text(last));
    else if (node.kind === 'UsingDeclaration' && !scope.outer)
      scope.types.set(text(last).replace(/.*::/, ''), written(`::${text(last)}`));
    else if (node.kind === 'NamespaceDefinition' && last?.kind.endsWith('Identifier'))
      scope.types.set(text(node.children[1]), written(text(last)));
    else if (/^(?:(?:Field)?Declaration|FunctionDefinition)$/.test(node.kind)) {
      const type =
        (childOf(node, /^const$/) ? 'const ' : '') +
        text(childOf(node, TYPE) ?? childOf(childOf(node, /Specifier$/), TYPE));
      for (const { declarator } of declaratorsOf(node, scope.file)) {
        const { name, pointers } = declared(declarator);
        const earlier = scope.values.get(text(name));
        const own = type + '*'.repeat(pointers);
        // If overloads have different result types, record the type as unknown (empty).
        if (type !== '') scope.values.set(text(name), written(earlier && earlier.text !== own ? '' : own));
      }
    }
    for (const child of node.children) if (child.kind !== 'CompoundStatement') this.collect(child, scope);
  }
}
