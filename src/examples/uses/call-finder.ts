import type { ApiSymbol, FunctionSymbol } from '../../api/model';
import { splitName, withoutTemplateArguments } from '../../api/names';
import type { SymbolIndex } from '../../api/symbol-index';
import { headOf } from '../../api/type';
import { chooseOverload, type Choice } from './overloads';
import type { ProgramNames, ProgramScope } from './program-names';
import {
  childOf,
  declaratorsOf,
  declared,
  DECLARATOR,
  textOf,
  TYPE,
  type ProgramFile,
  type Syntax,
} from './syntax';
import {
  bindingsOf,
  builtIn,
  isSymbol,
  SMART_POINTER,
  Types,
  type Found,
  type ValueType,
} from './value-types';

/** A name in a program that stands for a symbol of a library. */
export interface Mention {
  readonly symbol: ApiSymbol;
  readonly at: Pick<Syntax, 'from' | 'to'>;
  /**
   * If the name is called: the chosen overload and the enclosing statement. `isForwarded` marks a constructor that is
   * called indirectly, as by `make_managed<T>()`.
   */
  readonly call?: Choice & { readonly statement: Syntax; readonly isForwarded: boolean };
}

type Value = ValueType | undefined;

const LITERALS: Readonly<Record<string, ValueType>> = {
  String: builtIn('char', 1),
  RawString: builtIn('char', 1),
  ConcatenatedString: builtIn('char', 1),
  CharLiteral: builtIn('char'),
  True: builtIn('bool'),
  False: builtIn('bool'),
};
const OPENS_SCOPE = /^(?:Compound|If|While|For|Switch)Statement$|^(?:ForRangeLoop|CatchClause)$/;
const STATEMENT =
  /^(?:(?:Expression|Return)Statement|Declaration|FieldDeclaration|FieldInitializer|ConditionClause)$/;
const SEQUENCE = /^std::(?:vector|list|deque|array|set)$/;
const MAKES_OBJECT = /(?:^|::)make_(?:managed|shared|unique)$/;

/**
 * Finds the library calls in one file of a demo program, by inferring the types of variables, members and results.
 * Skips calls on unknown types.
 */
export class CallFinder {
  readonly mentions: Mention[] = [];
  private readonly types: Types;
  private readonly locals: Map<string, Value>[] = [];
  private owner: ProgramScope;
  private statement: Syntax;

  constructor(
    private readonly file: ProgramFile,
    private readonly names: ProgramNames,
    private readonly index: SymbolIndex,
  ) {
    const tops = names.fileScopesOf(file);
    this.types = new Types(index, tops);
    this.owner = tops[0] as ProgramScope;
    this.statement = file.tree;
    this.visit(file.tree);
  }

  private text(node: Syntax | undefined): string {
    return textOf(node, this.file).replace(/\s+/g, ' ');
  }

  /** Records the library names in a node, and returns the node's type if it is an expression. */
  private visit(node: Syntax | undefined): Value {
    if (!node) return undefined;
    const [statement, owner, depth] = [this.statement, this.owner, this.locals.length];
    if (STATEMENT.test(node.kind)) this.statement = node;
    if (OPENS_SCOPE.test(node.kind)) this.locals.push(new Map());
    this.owner = this.names.scopeOf(node) ?? owner;
    const value = this.evaluate(node);
    [this.statement, this.owner, this.locals.length] = [statement, owner, depth];
    return value;
  }

  private evaluate(node: Syntax): Value {
    const { kind, children } = node;
    const [first, last] = [children[0], children.at(-1)];
    if (TYPE.test(kind) || kind === 'TypeDescriptor') return this.typeAt(node);
    switch (kind) {
      case 'FunctionDefinition':
      case 'LambdaExpression':
        return this.visitFunction(node);
      case 'Declaration':
      case 'FieldDeclaration':
      case 'ParameterDeclaration':
      case 'OptionalParameterDeclaration':
      case 'ForRangeLoop':
        return void this.declare(node);
      case 'FieldInitializer':
        return void this.construct(
          this.valueNamed(first) ?? this.types.named(this.text(first), this.owner),
          first,
          last,
        );
      case 'NewExpression': {
        const type = this.construct(
          this.typeAt(childOf(node, TYPE)),
          childOf(node, TYPE),
          childOf(node, /List$/),
        );
        return type && { ...type, pointers: 1 };
      }
      case 'CallExpression':
        return first && this.call(first, last);
      case 'Identifier':
      case 'ScopedIdentifier':
      case 'FieldExpression':
        return this.valueOf(this.find(node), kind === 'FieldExpression' ? last : node);
      case 'this':
        return { ...builtIn('', 1), definition: this.owner };
      case 'Number':
        return builtIn(this.text(node).includes('.') ? 'double' : 'int');
    }
    const values = children.map((child) => this.visit(child));
    const [value] = values;
    if (kind === 'PointerExpression')
      return this.text(node).startsWith('&')
        ? value && { ...value, pointers: value.pointers + 1 }
        : this.pointee(value, 'operator*');
    if (kind === 'SubscriptExpression')
      return value?.pointers ? this.pointee(value, '') : this.elementOf(value);
    if (kind === 'ConditionalExpression') return values[1]?.name === values[2]?.name ? values[1] : undefined;
    return /^(?:Parenthesized|Cast|Assignment)Expression$/.test(kind) ? value : LITERALS[kind];
  }

  private visitFunction(node: Syntax): Value {
    const { name, parameters } = declared(childOf(node, DECLARATOR));
    const [scope] = splitName(this.text(name));
    const definition = scope === '' ? undefined : this.types.named(scope, this.owner)?.definition;
    this.visit(childOf(node, TYPE));
    if (definition && !isSymbol(definition)) this.owner = definition;
    // The method's class is not one of the program's own, so a bare name in the body may be any of its members. Give
    // the scope an unknown base, `?`, so that such names are not looked up as globals.
    else if (scope !== '')
      this.owner = { ...this.owner, outer: this.owner, bases: ['?'], values: new Map(), types: new Map() };
    this.locals.push(new Map());
    for (const part of [
      parameters,
      ...node.children.filter(({ kind }) =>
        /^(?:FieldInitializerList|CompoundStatement|TryStatement)$/.test(kind),
      ),
    ])
      this.visit(part);
    return builtIn('slot');
  }

  private declare(node: Syntax): void {
    const typeNode = childOf(node, TYPE);
    const [base, isConst] = [this.typeAt(typeNode), childOf(node, /^const$/) !== undefined];
    this.visit(childOf(node, /^(?:Class|Struct|Union)Specifier$/));
    const isLoop = node.kind === 'ForRangeLoop';
    for (const { declarator, value } of declaratorsOf(node, this.file)) {
      const { name, pointers, parameters } = declared(declarator);
      const isObject =
        pointers === 0 &&
        !this.text(declarator).startsWith('&') &&
        typeNode?.kind !== 'auto' &&
        node.kind.endsWith('Declaration') &&
        !node.kind.includes('Parameter');
      // In a function, `Label label(text);` makes an object, though it looks like a function's declaration.
      const args = value?.kind.endsWith('List') ? value : this.locals.length > 0 ? parameters : undefined;
      let given: Value;
      if (
        isObject &&
        (args ?? (!value && !parameters && node.kind === 'Declaration' && this.locals.length > 0))
      )
        this.construct(base, name, args);
      else given = this.visit(value);
      const deduced = isLoop ? this.elementOf(given) : given;
      const type =
        typeNode?.kind === 'auto' ? deduced : base && { ...base, pointers: base.pointers + pointers };
      const names = name ? [name] : (childOf(declarator, /^StructuredBinding/) ?? declarator).children;
      for (const each of names)
        this.locals
          .at(-1)
          ?.set(this.text(each), name && type && { ...type, isConst: type.isConst || isConst });
    }
    if (isLoop) this.visit(node.children.at(-1));
  }

  /** Resolves a type, and records the library classes that it names. */
  private typeAt(node: Syntax | undefined): Value {
    const type = node && this.types.ofWritten({ text: this.text(node), owner: this.owner });
    if (!node?.kind.endsWith('TypeIdentifier')) node?.children.forEach((child) => this.visit(child));
    else if (isSymbol(type?.definition)) this.mentions.push({ symbol: type.definition, at: node });
    return type;
  }

  private find(node: Syntax): Found | undefined {
    const [object, field] = [node.children[0], node.children.at(-1)];
    if (node.kind === 'FieldExpression') {
      const value = this.visit(object);
      const type = this.file.text.slice(object?.to, field?.from).includes('->')
        ? this.pointee(value, 'operator->')
        : value;
      const name = withoutTemplateArguments(this.text(field));
      if (type && SMART_POINTER.test(type.name))
        return {
          type:
            name === 'lock'
              ? type
              : name === 'get' && type.arguments[0]
                ? { ...type.arguments[0], pointers: 1 }
                : undefined,
        };
      if (type && SEQUENCE.test(type.name))
        return { type: /^(?:at|front|back)$/.test(name) ? type.arguments[0] : undefined };
      return type?.pointers === 0 ? this.types.memberOf(type, name) : undefined;
    }
    const [scope, name] = splitName(this.text(node));
    if (scope === '') {
      const local = this.locals.findLast((each) => each.has(name));
      return local ? { type: local.get(name) } : this.types.lookUp(name, this.owner, 'values');
    }
    const outer = this.types.ofWritten({ text: scope, owner: this.owner });
    const symbols = this.index.named(`${scope}::${name}`);
    return (
      (outer && this.types.memberOf(outer, name)) ??
      (symbols.length > 0 ? { symbols, through: builtIn('') } : undefined)
    );
  }

  private valueNamed(name: Syntax | undefined): Value {
    return this.types.ofWritten(this.owner.values.get(this.text(name)) ?? { text: '', owner: this.owner });
  }

  private valueOf(found: Found | undefined, at: Syntax | undefined): Value {
    if (!found || 'type' in found) return found?.type;
    const [symbol] = found.symbols;
    if (symbol && at) this.mentions.push({ symbol, at });
    if (symbol?.kind === 'variable') return this.types.ofModel(symbol.type, new Map());
    const definition = symbol?.kind === 'enumerator' ? this.index.get(symbol.parent) : undefined;
    return definition?.kind === 'enum' ? { ...builtIn(definition.qualifiedName), definition } : undefined;
  }

  private call(callee: Syntax, list: Syntax | undefined): Value {
    const nameNode = callee.kind === 'FieldExpression' ? callee.children.at(-1) : callee;
    const isTemplate = nameNode?.kind.startsWith('Template') ?? false;
    const at = isTemplate ? nameNode?.children[0] : nameNode;
    const target = callee.kind === 'TemplateFunction' ? at : callee;
    const found =
      target && /Identifier$|^FieldExpression$/.test(target.kind)
        ? this.find(target)
        : void this.visit(callee);
    const typeNodes = (isTemplate && childOf(nameNode, /^TemplateArgumentList$/)?.children) || [];
    const explicit = typeNodes.map((each) => this.visit(each));
    const name = this.text(target);
    if (MAKES_OBJECT.test(name)) {
      const [type, forwarded] = [explicit[0], this.argumentsIn(list)];
      if (found && 'symbols' in found) this.noteCall(found.symbols, forwarded, false, at);
      this.noteCall(this.constructorsOf(type), forwarded, false, at, true);
      return (
        type &&
        (name.endsWith('managed')
          ? { ...type, pointers: 1 }
          : { ...builtIn('std::shared_ptr'), arguments: [type] })
      );
    }
    if (
      found &&
      'symbols' in found &&
      found.symbols.some(({ kind }) => kind === 'class' || kind === 'typedef')
    )
      return this.construct(this.types.named(name, this.owner, explicit), at, list);
    const args = this.argumentsIn(list);
    if (/^(?:dynamic|static|const|reinterpret)_cast$/.test(name)) return explicit[0];
    if (/^std::\w+_pointer_cast$/.test(name)) return { ...builtIn('std::shared_ptr'), arguments: explicit };
    if (name === 'std::move') return args[0];
    if (/^sigc::(?:mem_fun|ptr_fun|bind)$/.test(name)) return builtIn('slot');
    if (!found || 'type' in found) return found?.type;
    const choice = this.noteCall(found.symbols, args, found.through.isConst, at);
    return choice && this.resultOf(choice, found, explicit, args);
  }

  /**
   * The result type of a call. If the overload is uncertain, the type is known only if all candidates return the same.
   */
  private resultOf(
    { symbol, isCertain }: Choice,
    { symbols, through }: Extract<Found, { symbols: unknown }>,
    explicit: readonly Value[],
    args: readonly Value[],
  ): Value {
    const of = (each: FunctionSymbol): Value => {
      const deduced = each.parameters.map(
        ({ type }, at) => [headOf(type)?.text ?? '', args[at] && { ...args[at], pointers: 0 }] as const,
      );
      const own = (each.templateParameters ?? []).map(
        ({ name }, at) => [name, explicit[at] ?? deduced.find(([text]) => text === name)?.[1]] as const,
      );
      const owner = this.index.get(each.parent);
      const ofClass = bindingsOf(
        owner?.templateParameters,
        owner === through.definition ? through.arguments : [],
      );
      return this.types.ofModel(each.trailingResult ?? each.result, new Map([...ofClass, ...own]));
    };
    const key = (type: Value): string => `${type?.name}<${type?.arguments[0]?.name}>`;
    const result = of(symbol);
    const rivals = isCertain
      ? []
      : symbols.filter(
          (each): each is FunctionSymbol =>
            each.kind === 'function' &&
            each.parameters.length >= args.length &&
            each.qualifiers.includes('const') === symbol.qualifiers.includes('const'),
        );
    return rivals.every((each) => key(of(each)) === key(result)) ? result : undefined;
  }

  private construct(type: Value, at: Syntax | undefined, list: Syntax | undefined): Value {
    this.noteCall(this.constructorsOf(type), this.argumentsIn(list), false, at);
    return type;
  }

  private constructorsOf(type: Value): readonly ApiSymbol[] {
    const definition = type?.pointers === 0 ? type.definition : undefined;
    if (!isSymbol(definition) || definition.kind !== 'class') return [];
    return this.index.named(`${definition.qualifiedName}::${withoutTemplateArguments(definition.name)}`);
  }

  private argumentsIn(list: Syntax | undefined): Value[] {
    const isMisread = list?.kind === 'ParameterList';
    return (list?.children ?? []).map((each) =>
      isMisread ? this.valueOf(this.find(each), undefined) : this.visit(each),
    );
  }

  private noteCall(
    symbols: readonly ApiSymbol[],
    args: readonly Value[],
    isConst: boolean,
    at: Syntax | undefined,
    isForwarded = false,
  ): Choice | undefined {
    const choice = chooseOverload(symbols, args, isConst, this.types);
    if (choice && at)
      this.mentions.push({
        symbol: choice.symbol,
        at,
        call: { ...choice, statement: this.statement, isForwarded },
      });
    return choice;
  }

  /** The type that dereferencing with `*` or `->` gives. */
  private pointee(type: Value, operator: string): Value {
    if (!type || type.pointers > 0) return type && { ...type, pointers: type.pointers - 1 };
    if (SMART_POINTER.test(type.name)) return type.arguments[0];
    const found = this.types.memberOf(type, operator);
    const choice = found && 'symbols' in found && chooseOverload(found.symbols, [], type.isConst, this.types);
    const result = choice ? this.resultOf(choice, found, [], []) : undefined;
    return result && operator === 'operator->'
      ? result.pointers > 0
        ? { ...result, pointers: 0 }
        : undefined
      : result;
  }

  private elementOf(type: Value): Value {
    return type && SEQUENCE.test(type.name) ? type.arguments[0] : undefined;
  }
}
