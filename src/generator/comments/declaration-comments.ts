import type { Abi, CppSignature, Declaration } from '../binding/declarations';
import { enumeratorsOf } from '../binding/enumerators';
import type { MemberInFile } from '../binding/hand-written-members';
import { cFunctionName } from '../binding/names/spelling';
import { overloadsOf } from '../binding/overloads';
import type { CApi } from '../../capi/model';
import type { CommentWriter, WrittenComment } from './writer';

interface DeclaredComment {
  /** A short form of the declaration that the comment documents. */
  readonly above: string;
  readonly comment: WrittenComment;
}

/** The comments generated for one declaration: one for each overload, or for each enumerator. */
export function commentsOf(
  declaration: Declaration,
  writer: CommentWriter,
  api: CApi,
  abi: Abi,
): DeclaredComment[] {
  switch (declaration.kind) {
    case 'class':
      return [{ above: `class ${declaration.cppName}`, comment: writer.forClass(declaration) }];
    case 'method':
    case 'constructor':
    case 'create':
      return overloadsOf(declaration.signature).map((overload) => ({
        above: spell(overload),
        comment:
          declaration.kind === 'method'
            ? writer.forMethod(declaration, overload)
            : writer.forConstructor(declaration, overload),
      }));
    case 'method-docs':
      return [
        {
          above: declaration.signature ? spell(declaration.signature) : '',
          comment: writer.forMethodDocs(declaration),
        },
      ];
    case 'signal': {
      const above = `signal_${declaration.signature.name}(${declaration.detailName ?? ''})`;
      return [{ above, comment: writer.forSignal(declaration, declaration.detailName !== undefined) }];
    }
    case 'vfunc': {
      const { signature } = declaration;
      return [
        {
          above: spell({ ...signature, name: `${signature.name}_vfunc` }),
          comment: writer.forVfunc(declaration),
        },
      ];
    }
    case 'property': {
      const { scope, cName, isChild } = declaration;
      const property = api[isChild ? 'childProperty' : 'property'](scope.owner?.cName ?? '', cName);
      const canSet = property?.writable && !property.constructOnly;
      const access = !canSet ? 'read' : property.readable ? 'read-write' : 'write';
      const above = `${isChild ? 'child_' : ''}property_${cName.replaceAll('-', '_')}()`;
      return [{ above, comment: writer.forProperty(declaration, access) }];
    }
    case 'enum':
    case 'enum-docs':
    case 'error': {
      const { kind, cppName, cName } = declaration;
      const cEnum = kind === 'enum-docs' ? undefined : api.enumeration(cName);
      return [
        ...(kind === 'error'
          ? [{ above: `class ${cppName}`, comment: writer.forErrorClass(declaration) }]
          : []),
        { above: `enum ${kind === 'error' ? 'Code' : cppName}`, comment: writer.forEnum(declaration) },
        ...(cEnum ? enumeratorsOf(declaration, cEnum, abi) : []).map((enumerator) => ({
          above: enumerator.name,
          comment: writer.forEnumerator(declaration, enumerator),
        })),
      ];
    }
    default:
      return [];
  }
}

export function commentOfHandWritten(member: MemberInFile, writer: CommentWriter): DeclaredComment {
  return { above: spell(member.signature), comment: writer.forHandWritten(member) };
}

function spell({ returnType, name, parameters }: CppSignature): string {
  return `${returnType} ${name}(${parameters.map((each) => `${each.type} ${each.name}`.trim()).join(', ')})`.trim();
}

/**
 * Whether somebody described the declaration: the binding's author, the C docs, or a maintainer's replacement for those
 * docs. Text that gmmdoc makes up, such as "The heat property.", does not count.
 */
export function isDocumented(declaration: Declaration, api: CApi): boolean {
  if (declaration.kind === 'class' ? declaration.hasComment : declaration.authorComment?.trim()) return true;
  const owner = declaration.scope.owner?.cName ?? '';
  const describes = (name: string): boolean => {
    const doc = api.doc(name);
    return [doc?.description, doc?.returns].some((part) =>
      /\w/.test(part?.text.replace(/Since:? *[\d.]+/, '') ?? ''),
    );
  };
  switch (declaration.kind) {
    case 'signal':
      return describes(`${owner}::${declaration.cName}`);
    case 'vfunc':
      return (
        describes(`${owner}Class.${declaration.cName}`) ||
        describes(cFunctionName(api, owner, declaration.cName))
      );
    case 'property': {
      const property = api[declaration.isChild ? 'childProperty' : 'property'](owner, declaration.cName);
      return describes(`${owner}:${declaration.cName}`) || Boolean(property?.blurb);
    }
    case 'create':
      return describes(cFunctionName(api, owner, 'new'));
    default:
      return 'cName' in declaration && describes(declaration.cName);
  }
}
