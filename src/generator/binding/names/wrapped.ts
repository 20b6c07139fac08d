import { remembering } from '../../../base/remember';
import type { CApi } from '../../../capi/model';
import type { Abi, BindingFile, ClassDeclaration, EnumDeclaration } from '../declarations';
import { enumeratorsOf } from '../enumerators';
import type { FileSet } from '../file-set';
import type { ParsedFile } from '../pieces';
import { FileNames, memberKey, type Wrapper } from './file';
import { constructorTaking, soleCaller } from './matching';
import {
  isBaseConstructor,
  memberSpellings,
  scopeName,
  typeName,
  spellingKey,
  splitsOf,
  type CppName,
} from './spelling';

export interface NamedModule {
  readonly files: FileSet;
  api(): CApi;
}

/** The names that one module's macros declare. A lookup reads only the files that mention the name. */
export class WrappedNames {
  private enumsByValue: Map<string, string> | undefined;

  constructor(
    private readonly module: NamedModule,
    private readonly abi: Abi,
    private readonly implementationOf: (file: BindingFile) => string,
  ) {}

  private readonly namesIn = remembering((file: ParsedFile) => new FileNames(file));
  private readonly mentioning = remembering((name: string) =>
    this.module.files.mentioning(name).map(this.namesIn),
  );

  private classes(cName: string): ClassDeclaration[] {
    return this.mentioning(cName).flatMap(({ classes }) => classes.get(spellingKey(cName)) ?? []);
  }

  enumeration(cName: string): EnumDeclaration | undefined {
    return this.mentioning(cName)
      .map(({ enums }) => enums.get(spellingKey(cName)))
      .findLast(Boolean);
  }

  private wrappers(cName: string): Wrapper[] {
    return this.mentioning(cName).flatMap(({ functions }) => functions.get(spellingKey(cName)) ?? []);
  }

  /** Whether a class or an enum has this unqualified C++ name. */
  declaresType(cppName: string): boolean {
    return this.module.files
      .declaringType(cppName)
      .some((file) => this.namesIn(file).classNames.has(cppName));
  }

  type(cName: string): string | undefined {
    const key = spellingKey(cName);
    const classes = this.classes(cName);
    const declaration =
      classes.find(({ cppName }) => key.endsWith(spellingKey(cppName))) ??
      classes[0] ??
      this.enumeration(cName);
    return declaration && this.asUsersWrite(typeName(declaration), declaration);
  }

  /**
   * Drops the suffix `Base` from `name` if the class is an implementation detail: a class without the suffix exists,
   * and no other file mentions the `...Base` class. So `TreeIterBase` becomes `TreeIter`, but `VariantBase` stays.
   */
  private asUsersWrite(name: string, { cppName, cName, at }: ClassDeclaration | EnumDeclaration): string {
    if (!/^\w+Base$/.test(cppName) || cName.endsWith('Base')) return name;
    const { outlines } = this.module.files;
    const derived = new RegExp(String.raw`\bclass\s+(?:\w+\s+)?${cppName.slice(0, -'Base'.length)}\b`);
    const isInner =
      outlines.some(({ text }) => derived.test(text)) &&
      outlines.every(({ file, text }) => file === at.file || !text.includes(cppName));
    return isInner ? name.slice(0, -'Base'.length) : name;
  }

  /** The C++ name of the C function `cName`. If several members wrap it, prefers the one in the class `from`. */
  function(cName: string, from: string): CppName | undefined {
    const wrappers = this.wrappers(cName).sort((a, b) => a.rank - b.rank);
    const wrapper = wrappers.find(({ scope }) => scope === from) ?? wrappers[0];
    if (wrapper && wrapper.rank < 2) return wrapper;
    const byName = this.byMatchingName(cName);
    return byName?.name.startsWith('create') ? byName : this.asPublic(wrapper ?? byName, cName);
  }

  /** Replaces a constructor with its class's create(), if there is one, since the constructor is then protected. */
  private asPublic(found: CppName | undefined, cName: string): CppName | undefined {
    if (!found?.scope.endsWith(`::${found.name}`)) return found;
    const hasCreate = this.mentioning(cName).some(({ classes, constructors }) =>
      [...classes.values()]
        .flat()
        .filter((owner) => typeName(owner) === found.scope)
        .flatMap((owner) => [...(constructors.get(owner) ?? []), ...owner.handWritten()])
        .some(({ name }) => name === 'create'),
    );
    return hasCreate ? { scope: found.scope, name: 'create' } : found;
  }

  private readonly byMatchingName = remembering((cName: string): CppName | undefined => {
    for (const { prefix, rest } of splitsOf(cName))
      for (const { classes, constructors } of this.mentioning(prefix))
        for (const owner of classes.get(prefix) ?? []) {
          const signatures = [...(constructors.get(owner) ?? []), ...owner.handWritten()];
          const name =
            memberSpellings(rest, owner.cppName).find((spelling) =>
              signatures.some((s) => s.name === spelling),
            ) ?? constructorTaking(rest, owner, signatures);
          if (name && !isBaseConstructor(name)) return { scope: typeName(owner), name };
        }
    return undefined;
  });

  /**
   * Finds the hand-written method for a C function whose name it does not share. For an asynchronous function, the name
   * is derived from the wrapper of the matching `_finish` function. Otherwise it is the method that calls the C
   * function in the .ccg (implementation) file.
   */
  readonly byUse = remembering((cName: string): CppName | undefined => {
    const [finish] = this.wrappers(`${cName.replace(/_async$/, '')}_finish`);
    if (finish) {
      const name = finish.name.replace(/_finish$/, cName.endsWith('_async') ? '_async' : '');
      if (finish.owner?.handWritten().some((signature) => signature.name === name))
        return { scope: finish.scope, name };
    }
    const file = this.mentioning(cName).findLast(({ ignored }) => ignored.has(cName))?.file;
    const caller = file && soleCaller(cName, file, this.implementationOf(file));
    return caller && !isBaseConstructor(caller.name) ? this.asPublic(caller, cName) : undefined;
  });

  /**
   * Finds a member of the class that wraps `cType`. `name` is `signal_x`, `property_x`, `child_property_x` or
   * `x_vfunc`, where `x` is the member's name in C.
   */
  member(cType: string, name: string): CppName | undefined {
    const wrapped = this.mentioning(cType)
      .map(({ members }) => members.get(memberKey(cType, name)))
      .findLast(Boolean);
    if (wrapped) return wrapped;
    const owner = this.classes(cType).find((declaration) =>
      declaration.handWritten().some((signature) => signature.name === name),
    );
    return owner && { scope: typeName(owner), name };
  }

  /** The C++ name of a C enumerator. For a GError domain, the name of its exception class. */
  constant(cName: string): CppName | undefined {
    const cType = (this.enumsByValue ??= this.listValues()).get(cName);
    const declaration = cType === undefined ? undefined : this.enumeration(cType);
    if (declaration) return this.enumerators(declaration).get(cName);
    const error = this.mentioning(cName)
      .flatMap(({ enums }) => [...enums.values()])
      .findLast(({ domain }) => domain === cName);
    return error && { scope: scopeName(error.scope), name: error.cppName };
  }

  /** The C++ name of the enumerator of `cType` whose short name is `nick`, or else whose C name ends in `nick`. */
  enumerator(cType: string, nick: string): CppName | undefined {
    const declaration = this.enumeration(cType);
    const values = (declaration && this.module.api().enumeration(declaration.cName)?.values) ?? [];
    const value =
      values.find((candidate) => spellingKey(candidate.nick) === spellingKey(nick)) ??
      values.find((candidate) => spellingKey(candidate.cName).endsWith(spellingKey(nick)));
    return value && this.constant(value.cName);
  }

  private listValues(): Map<string, string> {
    const api = this.module.api();
    const enums = new Map<string, string>();
    for (const cType of api.enumerationNames())
      if (this.module.files.mayDeclare(cType))
        for (const { cName } of api.enumeration(cType)?.values ?? []) enums.set(cName, cType);
    return enums;
  }

  private readonly enumerators = remembering((declaration: EnumDeclaration): Map<string, CppName> => {
    const { abi } = this;
    const cEnum = this.module.api().enumeration(declaration.cName);
    const isScoped = abi !== '2.4' || declaration.kind === 'error';
    const scope = isScoped ? typeName(declaration) : scopeName(declaration.scope);
    const enumerators = cEnum ? enumeratorsOf(declaration, cEnum, abi) : [];
    return new Map(enumerators.map(({ cName, name }) => [cName, { scope, name }]));
  });
}
