import { remembering } from '../../../base/remember';
import type { CApi, CDoc, CFunction } from '../../../capi/model';
import type {
  BindingFile,
  ConstructorDeclaration,
  CppSignature,
  CreateDeclaration,
  Declaration,
  HandWrittenMember,
  MethodDeclaration,
  MethodDocsDeclaration,
  Scope,
  SignalDeclaration,
  VfuncDeclaration,
} from '../declarations';
import type { FileSet } from '../file-set';
import { lineageOf } from '../names/lineage';
import { spellingKey, wordsOf } from '../names/spelling';
import type { ParsedFile } from '../pieces';
import { analyseCall } from './call';
import { definitionsIn, shapeOf, type Definition } from './definitions';
import type { Call } from './facts';
import type { Surroundings } from './none';
import { functionWrappedBy } from './wrapped-function';

export type FunctionDeclaration =
  MethodDeclaration | MethodDocsDeclaration | ConstructorDeclaration | CreateDeclaration;

export interface FunctionSite {
  readonly declaration: FunctionDeclaration;
  /**
   * The name of the C function whose docs are used. A `_WRAP_METHOD_DOCS_ONLY` macro may name a different function from
   * the one that the member calls.
   */
  readonly cName: string;
  readonly doc: CDoc | undefined;
  /** The signature with all optional parameters, and the return type that the caller sees: `void` for a constructor. */
  readonly signature: CppSignature;
  readonly overload: CppSignature;
}

const CONVERSION = /_CONVERSION\(`([^']*)',\s*`([^']*)',\s*`(.*)/g;
const typeKey = (type: string): string => type.replace(/\s|\bg(?=char)/g, '');

/** Works out how a module's C++ members correspond to C: their parameters, results, ownership and exceptions. */
export class Analysis {
  constructor(
    private readonly api: CApi,
    private readonly files: FileSet,
    private readonly implementationOf: (file: BindingFile) => string,
  ) {}

  ofFunction({ declaration, cName, doc, signature, overload }: FunctionSite): Call {
    const { kind, scope } = declaration;
    const callable = this.api.function(cName);
    const isGenerated = (kind === 'method' || kind === 'constructor') && declaration.cName === cName;
    const isConstructor = kind === 'create' || declaration.signature?.returnType === '';
    const isMember = scope.classes.length > 0 && !signature.isStatic && !isConstructor;
    const hasInstance =
      isMember &&
      (isGenerated ||
        takesInstance(callable, doc, scope) ||
        this.startsWithAncestor(callable, scope, signature));
    const slot = kind === 'method' ? declaration.slot : undefined;
    const generated = isGenerated ? { throws: declaration.throws !== undefined, slot } : undefined;
    // A CamelCase `cName` is a C callback type, whose docs describe a C++ slot type. A callback's arguments come from
    // C, so the code that passes arguments to C (`around`) does not apply.
    const isCallbackType = /^[A-Z][A-Za-z\d]*[a-z][A-Za-z\d]*$/.test(cName);
    const around = isCallbackType ? undefined : this.surroundings(declaration, signature, isGenerated);
    return analyseCall({ callable, doc, signature, hasInstance, generated, around }, overload.parameters);
  }

  /** Analyses a signal handler or a vfunc. Here C calls C++, so the arguments come from C. */
  ofHandler(declaration: SignalDeclaration | VfuncDeclaration, doc: CDoc | undefined): Call {
    const { kind, scope, cName, signature } = declaration;
    const callable = this.api[kind](scope.owner?.cName ?? '', cName);
    const vfunc = kind === 'vfunc' ? declaration : undefined;
    const generated = { throws: vfunc?.throws !== undefined, slot: vfunc?.slot };
    const site = { callable, doc, signature, hasInstance: true, generated, around: undefined };
    return analyseCall(site, signature.parameters);
  }

  /** The member functions of the class that holds `declaration`, wrapped or hand-written. */
  membersBeside({ at, scope }: Declaration): readonly CppSignature[] {
    return this.membersIn(this.files.find(at.file))(scope.owner);
  }

  private readonly membersIn = remembering((file: ParsedFile | undefined) =>
    remembering((owner: Scope['owner']) => {
      const wrapped = (file?.declarations ?? []).flatMap((other) =>
        other.scope.owner === owner &&
        /^(method|constructor|create)$/.test(other.kind) &&
        'signature' in other
          ? (other.signature ?? [])
          : [],
      );
      return [...wrapped, ...(owner?.handWritten() ?? [])];
    }),
  );

  /** The C function that a hand-written member clearly wraps, if there is one. */
  wrappedBy(member: HandWrittenMember): string | undefined {
    const { scope, signature } = member;
    return scope.owner && functionWrappedBy(this.api, scope.owner, signature, this.bodyOf(member));
  }

  /** A hand-written member's body, if the .ccg file defines it. */
  bodyOf(member: HandWrittenMember): string | undefined {
    return this.definitionOf(member, member.signature)?.body;
  }

  /** The function type, such as `void(int)`, of a `using Slot... = sigc::slot<...>` alias in the declaration's file. */
  slotSignature({ at }: Declaration, slotType: string): string | undefined {
    const name = /(\w+)\W*$/.exec(slotType)?.[1];
    const alias = new RegExp(String.raw`using\s+${name}\s*=\s*sigc::slot<\s*([^;]*\))\s*>\s*;`);
    return alias.exec(this.files.find(at.file)?.source.text ?? '')?.[1]?.replace(/\s+/g, ' ');
  }

  /** Finds a hand-written member's definition in the .ccg file. */
  private definitionOf(
    { at, scope }: Pick<Declaration, 'at' | 'scope'>,
    signature: CppSignature,
  ): Definition | undefined {
    const sameName = this.definitionsBeside(this.files.find(at.file)).filter(
      (each) => each.signature.name === signature.name && each.className === scope.classes.at(-1),
    );
    return sameName.find((each) => shapeOf(each.signature) === shapeOf(signature));
  }

  /**
   * Whether the C function's first parameter is the instance, typed as an ancestor class, and so has no C++ parameter.
   */
  private startsWithAncestor(
    callable: CFunction | undefined,
    { owner }: Scope,
    { parameters }: CppSignature,
  ): boolean {
    const cType = /(\w+)\*$/.exec(callable?.parameters[0]?.type ?? '')?.[1];
    const noun = wordsOf(cType ?? '').at(-1);
    if (!owner || !cType || !noun || parameters[0]?.type.includes(noun)) return false;
    return owner.cName.endsWith(noun) || lineageOf(this.api, owner.cName).includes(cType);
  }

  private readonly definitionsBeside = remembering((file: ParsedFile | undefined) =>
    file ? definitionsIn(this.implementationOf(file)) : [],
  );
  private readonly conversionsIn = remembering((file: ParsedFile | undefined) => {
    const source = file?.source;
    return [...(source?.text.matchAll(CONVERSION) ?? [])].map(
      ({ 1: from = '', 2: to = '', 3: rule = '', index }) => ({
        types: typeKey(`${from},${to}`),
        rule,
        line: source?.locate(index).line ?? 0,
      }),
    );
  });

  private surroundings(
    declaration: Declaration,
    signature: CppSignature,
    isGenerated: boolean,
  ): Surroundings {
    const { line = 0 } = declaration.at;
    const file = this.files.find(declaration.at.file);
    return {
      members: () => this.membersBeside(declaration),
      passing: (parameter, cType) => {
        if (isGenerated) {
          const types = typeKey(`${parameter.type},${cType}`);
          return (
            this.conversionsIn(file).findLast((each) => each.types === types && each.line < line)?.rule ?? ''
          );
        }
        const definition = this.definitionOf(declaration, signature);
        const ownName = definition?.signature.parameters[signature.parameters.indexOf(parameter)]?.name;
        const code = definition ? this.withConstructors(file, definition) : '';
        return ownName ? code.replace(/\w+/g, (word) => (word === ownName ? '$3' : word)) : '';
      },
    };
  }

  /**
   * A member's body. For a `create()` that calls a constructor, the constructors' bodies are added: they get its
   * arguments, usually under the same names.
   */
  private withConstructors(file: ParsedFile | undefined, { className, signature, body }: Definition): string {
    if (!signature.name.startsWith('create') || !body.includes(`${className}(`)) return body;
    const constructors = this.definitionsBeside(file).filter((each) => each.signature.name === className);
    return [body, ...constructors.map((each) => each.body)].join('\n');
  }
}

function takesInstance(callable: CFunction | undefined, doc: CDoc | undefined, scope: Scope): boolean {
  if (callable?.kind === 'method' || doc?.mappedClass) return true;
  const owner = spellingKey(scope.owner?.cName ?? scope.classes.at(-1) ?? '');
  const first = callable?.parameters[0]?.type.replace('const', '') ?? [...(doc?.parameters.keys() ?? [])][0];
  if (first === undefined) return false;
  return first === 'self' || owner.endsWith(spellingKey(first)) || spellingKey(first).endsWith(owner);
}
