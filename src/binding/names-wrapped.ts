import type { CApi } from '../capi/model';
import type {
  Abi,
  BindingFile,
  ClassDeclaration,
  CppSignature,
  Declaration,
  EnumDeclaration,
} from './declarations';
import { enumeratorsOf } from './enumerators';
import { constructorTaking, soleCaller } from './names-matching';
import {
  addTo,
  memberSpellings,
  scopeName,
  typeName,
  spellingKey,
  splitsOf,
  type CppName,
} from './names-spelling';

export interface NamedModule {
  readonly files: readonly BindingFile[];
  api(): CApi;
}

interface Wrapper extends CppName {
  /** Lower is better: a deprecated wrapper comes last. */
  readonly rank: number;
}

/** The names that one module's macros declare. */
export class WrappedNames {
  /** From each qualified C++ class to its C type. */
  readonly cTypes = new Map<string, string>();
  readonly classNames = new Set<string>();
  private readonly classes = new Map<string, ClassDeclaration[]>();
  private readonly enums = new Map<string, EnumDeclaration>();
  private readonly functions = new Map<string, Wrapper[]>();
  /** By the C type's key and the name that C's spelling suggests, such as `gtkbutton.signal_clicked`. */
  private readonly members = new Map<string, CppName>();
  private readonly constructors = new Map<ClassDeclaration | undefined, CppSignature[]>();
  private readonly ignoredIn = new Map<string, BindingFile>();
  private constants: Map<string, CppName> | undefined;

  constructor(
    readonly module: NamedModule,
    private readonly abi: Abi,
    private readonly implementationOf: (file: BindingFile) => string,
  ) {
    const files = module.files.toSorted((a, b) => (a.name < b.name ? -1 : 1));
    for (const file of files) for (const declaration of file.declarations) this.add(declaration, file);
  }

  private add(declaration: Declaration, file: BindingFile): void {
    const { owner } = declaration.scope;
    const named = (name: string): CppName => ({ scope: scopeName(declaration.scope), name });
    const addMember = (cSpelling: string, name: string): unknown =>
      owner && this.members.set(memberKey(owner.cName, cSpelling), named(name));
    switch (declaration.kind) {
      case 'class':
        addTo(this.classes, spellingKey(declaration.cName), declaration);
        this.cTypes.set(typeName(declaration), declaration.cName);
        this.classNames.add(declaration.cppName);
        break;
      case 'enum':
      case 'enum-docs':
      case 'error':
        this.enums.set(spellingKey(declaration.cName), declaration);
        this.classNames.add(declaration.cppName);
        break;
      case 'method':
      case 'method-docs': {
        if (!declaration.signature || declaration.signature.name.startsWith('operator')) break;
        addMember(declaration.signature.name, declaration.signature.name);
        const rank = file.isDeprecated || declaration.deprecated !== undefined ? 1 : 0;
        addTo(this.functions, spellingKey(declaration.cName), { ...named(declaration.signature.name), rank });
        break;
      }
      case 'constructor':
        addTo(this.functions, spellingKey(declaration.cName), {
          ...named(declaration.signature.name),
          rank: 2,
        });
        addTo(this.constructors, owner, declaration.signature);
        break;
      case 'create':
        addTo(this.constructors, owner, { ...declaration.signature, name: 'create' });
        break;
      case 'ignore':
        for (const cName of declaration.cNames) this.ignoredIn.set(cName, file);
        break;
      case 'signal':
        addMember(`signal_${declaration.cName}`, `signal_${declaration.signature.name}`);
        break;
      case 'vfunc':
        addMember(`${declaration.cName}_vfunc`, `${declaration.signature.name}_vfunc`);
        break;
      case 'property': {
        const name = `${declaration.isChild ? 'child_' : ''}property_${declaration.cName}`;
        addMember(name, name.replaceAll('-', '_'));
        break;
      }
    }
  }

  type(cName: string): string | undefined {
    const key = spellingKey(cName);
    const classes = this.classes.get(key) ?? [];
    const declaration =
      classes.find(({ cppName }) => key.endsWith(spellingKey(cppName))) ?? classes[0] ?? this.enums.get(key);
    return declaration && typeName(declaration);
  }

  /** Of several wrappers, prefers the one in the class `from`. */
  function(cName: string, from: string): CppName | undefined {
    const wrappers = this.functions.get(spellingKey(cName))?.toSorted((a, b) => a.rank - b.rank) ?? [];
    const wrapper = wrappers.find(({ scope }) => scope === from) ?? wrappers[0];
    if (wrapper && wrapper.rank < 2) return wrapper;
    // Where there is a create(), the constructor is protected.
    const byName = this.byMatchingName(cName);
    return byName?.name.startsWith('create') ? byName : (wrapper ?? byName);
  }

  private byMatchingName(cName: string): CppName | undefined {
    for (const { prefix, rest } of splitsOf(cName))
      for (const owner of this.classes.get(prefix) ?? []) {
        const signatures = [...(this.constructors.get(owner) ?? []), ...owner.handWritten()];
        const name =
          memberSpellings(rest, owner.cppName).find((spelling) =>
            signatures.some((s) => s.name === spelling),
          ) ?? constructorTaking(rest, owner, signatures);
        if (name) return { scope: typeName(owner), name };
      }
    return undefined;
  }

  /** A hand-written method of another name: the one that a wrapped `_finish` ends, or the one that calls it. */
  byUse(cName: string): CppName | undefined {
    const [finish] = this.functions.get(spellingKey(`${cName.replace(/_async$/, '')}_finish`)) ?? [];
    if (finish) {
      const name = finish.name.replace(/_finish$/, cName.endsWith('_async') ? '_async' : '');
      const [owner] = this.classes.get(spellingKey(this.cTypes.get(finish.scope) ?? '')) ?? [];
      if (owner?.handWritten().some((signature) => signature.name === name))
        return { scope: finish.scope, name };
    }
    const file = this.ignoredIn.get(cName);
    return file && soleCaller(cName, file, this.implementationOf(file));
  }

  /** `name` is `signal_x`, `property_x`, `child_property_x` or `x_vfunc`, with C's `x`. */
  member(cType: string, name: string): CppName | undefined {
    const wrapped = this.members.get(memberKey(cType, name));
    if (wrapped) return wrapped;
    const owner = this.classes
      .get(spellingKey(cType))
      ?.find((declaration) => declaration.handWritten().some((signature) => signature.name === name));
    return owner && { scope: typeName(owner), name };
  }

  /** An enumerator, or the exception class of an error domain. */
  constant(cName: string): CppName | undefined {
    this.constants ??= this.listConstants();
    return this.constants.get(cName);
  }

  /** An enumerator, by the end of its C name. */
  enumerator(cType: string, nick: string): CppName | undefined {
    const declaration = this.enums.get(spellingKey(cType));
    const values = (declaration && this.module.api().enumeration(declaration.cName)?.values) ?? [];
    const value =
      values.find((candidate) => spellingKey(candidate.nick) === spellingKey(nick)) ??
      values.find((candidate) => spellingKey(candidate.cName).endsWith(spellingKey(nick)));
    return value && this.constant(value.cName);
  }

  private listConstants(): Map<string, CppName> {
    const constants = new Map<string, CppName>();
    for (const declaration of this.enums.values()) {
      const outer = scopeName(declaration.scope);
      if (declaration.domain) constants.set(declaration.domain, { scope: outer, name: declaration.cppName });
      const cEnum = this.module.api().enumeration(declaration.cName);
      const scope = this.abi === '2.4' && declaration.kind !== 'error' ? outer : typeName(declaration);
      for (const { cName, name } of cEnum ? enumeratorsOf(declaration, cEnum, this.abi) : [])
        constants.set(cName, { scope, name });
    }
    return constants;
  }
}

function memberKey(cType: string, name: string): string {
  return `${spellingKey(cType)}.${name.replaceAll('-', '_')}`;
}
