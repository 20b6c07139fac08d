import type { Location } from '../../base/diagnostics';
import { remembering, rememberingLast } from '../../base/remember';
import type {
  Abi,
  BindingFile,
  ConstructorDeclaration,
  CppSignature,
  CreateDeclaration,
  Declaration,
  MethodDocsDeclaration,
  PropertyDeclaration,
} from '../binding/declarations';
import type { FileSet } from '../binding/file-set';
import { classComment } from './compose/classes';
import { handWrittenComment } from './compose/hand-written';
import { functionComment, vfuncComment } from './compose/methods';
import { propertyComments } from './compose/properties';
import { defaultHandlerComment, signalComment } from './compose/signals';
import { enumComment, enumeratorComment, errorClassComment, valueComments } from './compose/enums';
import type { Setting } from './subject';
import type { Comment, CommentWriter } from './writer';

const NO_COMMENT: Comment = { text: '', parts: [] };

/** The comments of one module, whose `.hg` files are `files`. */
export function moduleWriter(setting: Setting, files: FileSet, abi: Abi): CommentWriter {
  const fileOf = ({ at }: Declaration): BindingFile | undefined => files.find(at.file);
  const docsMacrosIn = remembering(docsMacrosOf);
  const docsMacroFor = (declaration: Declaration): MethodDocsDeclaration | undefined =>
    docsMacrosIn(fileOf(declaration)).get(declaration.at);

  /** The C function that a constructor wraps. A `create()` uses that of the constructor with the same parameters. */
  const cNameOf = (declaration: ConstructorDeclaration | CreateDeclaration): string => {
    if (declaration.kind === 'constructor') return declaration.cName;
    const { scope, signature } = declaration;
    const constructor = fileOf(declaration)?.declarations.find(
      (other): other is ConstructorDeclaration =>
        other.kind === 'constructor' &&
        other.scope.owner === scope.owner &&
        typesOf(other.signature) === typesOf(signature),
    );
    return constructor?.cName ?? setting.analysis.wrappedBy(declaration) ?? '';
  };

  const ofProperty = rememberingLast((declaration: PropertyDeclaration) =>
    propertyComments(setting, declaration),
  );

  return {
    forClass: (declaration) => classComment(setting, declaration),
    forMethod(declaration, overload) {
      const docsMacro = docsMacroFor(declaration);
      return functionComment(setting, {
        declaration,
        overload,
        docsMacro,
        cName: (docsMacro ?? declaration).cName,
      });
    },
    forMethodDocs(declaration) {
      if (docsMacroFor(declaration)) return NO_COMMENT;
      const { signature: overload, cName } = declaration;
      return functionComment(setting, { declaration, overload, cName, docsMacro: declaration });
    },
    forHandWritten: (member) => handWrittenComment(setting, member, files.find(member.at.file)),
    forConstructor(declaration, overload) {
      const docsMacro = docsMacroFor(declaration);
      const cName = docsMacro?.cName ?? cNameOf(declaration);
      return functionComment(setting, { declaration, overload, docsMacro, cName });
    },
    forSignal: (declaration, withDetail) => signalComment(setting, declaration, withDetail),
    forDefaultHandler: (declaration) => defaultHandlerComment(setting, declaration),
    forVfunc: (declaration) => vfuncComment(setting, declaration),
    forProperty: (declaration, access) => ofProperty(declaration)(access),
    forEnum(declaration, bare = false) {
      const module = fileOf(declaration)?.defs?.module.replace(/[-/]/g, '_') ?? '';
      const own = enumComment(setting, declaration, bare ? undefined : `${module}Enums`);
      if (declaration.kind !== 'enum-docs') return own;
      const texts = [...valueComments(setting, declaration, abi), own].map(({ text }) => text);
      return { ...own, text: texts.filter(Boolean).join('\n') };
    },
    forEnumerator: (declaration, enumerator) => enumeratorComment(setting, declaration, enumerator),
    forErrorClass: (declaration) => errorClassComment(setting, declaration),
  };
}

function typesOf({ parameters }: CppSignature): string {
  return parameters.map(({ type }) => type.replace(/\s+/g, '')).join();
}

/**
 * Finds each `_WRAP_METHOD_DOCS_ONLY` by its own location or that of the macro under it. Locations are the keys
 * because code generation may pass a copy of a declaration.
 */
function docsMacrosOf(file: BindingFile | undefined): Map<Location, MethodDocsDeclaration> {
  const docsMacros = new Map<Location, MethodDocsDeclaration>();
  file?.declarations.forEach((docs, index, declarations) => {
    const next = declarations[index + 1];
    if (docs.kind === 'method-docs' && next && documentsMacro(docs, next))
      docsMacros.set(next.at, docs).set(docs.at, docs);
  });
  return docsMacros;
}

/** Whether the declaration under a `_WRAP_METHOD_DOCS_ONLY` is itself a macro. That macro then gets the comment. */
function documentsMacro(docs: MethodDocsDeclaration, next: Declaration): boolean {
  if (docs.signature || (next.kind !== 'method' && next.kind !== 'constructor' && next.kind !== 'create'))
    return false;
  const commentLines = next.authorComment?.split('\n').length ?? 0;
  return (next.at.line ?? 0) - (docs.at.line ?? 0) <= commentLines + 3;
}
