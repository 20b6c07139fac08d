import type {
  ClassDeclaration,
  ConstructorDeclaration,
  CppSignature,
  Declaration,
  EnumDeclaration,
  MethodDeclaration,
  MethodDocsDeclaration,
} from '../declarations';
import type { ParsedFile } from '../pieces';
import { addTo, scopeName, spellingKey, type CppName } from './spelling';

export interface Wrapper extends CppName {
  readonly owner: ClassDeclaration | undefined;
  /**
   * The priority among several wrappers of one C function; the lowest wins. It is 0 for a method, 1 for a deprecated
   * method and 2 for a constructor.
   */
  readonly rank: number;
}

/** The names that one file's macros declare. The maps are keyed by the `spellingKey` of each C name. */
export class FileNames {
  readonly classNames = new Set<string>();
  readonly classes = new Map<string, ClassDeclaration[]>();
  readonly enums = new Map<string, EnumDeclaration>();
  readonly functions = new Map<string, Wrapper[]>();
  /** The C++ names of the classes' methods, signals, properties and virtual functions, keyed by `memberKey()`. */
  readonly members = new Map<string, CppName>();
  readonly constructors = new Map<ClassDeclaration | undefined, CppSignature[]>();
  readonly ignored = new Set<string>();

  constructor(readonly file: ParsedFile) {
    for (const declaration of file.declarations) this.add(declaration);
    for (const { name, owner } of file.macroUses)
      if (name === '_CTOR_DEFAULT' && owner)
        addTo(this.constructors, owner, {
          name: owner.cppName,
          returnType: '',
          parameters: [],
          isStatic: false,
          isConst: false,
        });
  }

  private add(declaration: Declaration): void {
    switch (declaration.kind) {
      case 'class':
        addTo(this.classes, spellingKey(declaration.cName), declaration);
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
        const name = declaration.signature?.name;
        if (name === undefined || name.startsWith('operator')) break;
        this.addMember(declaration, name, name);
        const isDeprecated = this.file.isDeprecated || declaration.deprecated !== undefined;
        this.addFunction(declaration, name, isDeprecated ? 1 : 0);
        break;
      }
      case 'constructor':
        this.addFunction(declaration, declaration.signature.name, 2);
        addTo(this.constructors, declaration.scope.owner, declaration.signature);
        break;
      case 'create':
        addTo(this.constructors, declaration.scope.owner, declaration.signature);
        break;
      case 'ignore':
        for (const cName of declaration.cNames) this.ignored.add(cName);
        break;
      case 'signal':
        this.addMember(declaration, `signal_${declaration.cName}`, `signal_${declaration.signature.name}`);
        if (declaration.defaultHandler !== 'none')
          this.addMember(declaration, `on_${declaration.cName}`, `on_${declaration.signature.name}`);
        break;
      case 'vfunc':
        this.addMember(declaration, `${declaration.cName}_vfunc`, `${declaration.signature.name}_vfunc`);
        break;
      case 'property': {
        const name = `${declaration.isChild ? 'child_' : ''}property_${declaration.cName}`;
        this.addMember(declaration, name, name.replaceAll('-', '_'));
        break;
      }
    }
  }

  private addFunction(
    declaration: MethodDeclaration | MethodDocsDeclaration | ConstructorDeclaration,
    name: string,
    rank: number,
  ): void {
    const { scope, cName, signature } = declaration;
    const wrapper = {
      scope: scopeName(scope),
      name,
      returnType: signature?.returnType,
      owner: scope.owner,
      rank,
    };
    addTo(this.functions, spellingKey(cName), wrapper);
  }

  private addMember({ scope }: Declaration, cSpelling: string, name: string): void {
    if (scope.owner)
      this.members.set(memberKey(scope.owner.cName, cSpelling), { scope: scopeName(scope), name });
  }
}

/** The key of a signal, property or vfunc, made from its C type and its C name, such as `gtkbutton.signal_clicked`. */
export function memberKey(cType: string, name: string): string {
  return `${spellingKey(cType)}.${name.replaceAll('-', '_')}`;
}
