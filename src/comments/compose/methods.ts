import type {
  ConstructorDeclaration,
  CppSignature,
  CreateDeclaration,
  MethodDeclaration,
  MethodDocsDeclaration,
  VfuncDeclaration,
} from '../../binding/declarations';
import { cFunctionName, scopeName, spellingKey } from '../../binding/names/spelling';
import type { CDoc, CFunction } from '../../capi/model';
import { call } from '../passes/lookup';
import type { Setting } from '../subject';
import { paragraph, type Inline } from '../tree';
import type { Comment } from '../writer';
import { authorLines } from './author';
import { addOmissions, addSignature, addThrows, fitCallable, omittedFrom } from './callable';
import { Draft } from './draft';

export type FunctionDeclaration =
  MethodDeclaration | MethodDocsDeclaration | ConstructorDeclaration | CreateDeclaration;

export interface FunctionRequest {
  readonly declaration: FunctionDeclaration;
  readonly overload: CppSignature | undefined;
  /** The C function whose docs are used. */
  readonly cName: string;
  /** The `_WRAP_METHOD_DOCS_ONLY` that asks for those docs, which then stand beside an author's comment. */
  readonly docsMacro?: MethodDocsDeclaration | undefined;
}

export function cppName(text: string): Inline {
  return { kind: 'name', text, cName: '' };
}

/** For a method, a constructor, a `create()` or a hand-written declaration. */
export function functionComment(setting: Setting, request: FunctionRequest): Comment {
  const { declaration, cName, docsMacro } = request;
  const { kind, scope } = declaration;
  const callable = setting.api.function(cName);
  const isReplaced = declaration.authorComment !== undefined && !docsMacro;
  const doc = isReplaced ? undefined : setting.api.doc(cName);
  const signature = declaration.signature ?? signatureInC(callable, doc);
  const returnsNothing = kind === 'constructor' || docsMacro?.voidreturn;
  const returnType = kind === 'create' ? `Glib::RefPtr<${scope.owner?.cppName}>` : signature.returnType;
  const overload = { ...(request.overload ?? signature), returnType: returnsNothing ? 'void' : returnType };
  const isMember = scope.classes.length > 0 && !signature.isStatic && signature.returnType !== '';
  const isGenerated = kind === 'method' && declaration.cName === cName;
  const hasInstance =
    isMember && kind !== 'create' && (isGenerated || takesInstance(callable, doc, declaration));
  const pairing = {
    callable,
    doc,
    signature: { ...signature, returnType: overload.returnType },
    hasInstance,
    isGenerated,
  };
  const { fit, subject } = fitCallable(scope, cName, pairing, overload);

  const draft = new Draft(setting, subject, declaration.at);
  const omitted = omittedFrom(overload, signature);
  const own = authorLines(declaration.authorComment, omitted);
  const onlySections = docsMacro !== undefined && /^[@\\]/.test(own[0] ?? '');
  if (docsMacro !== declaration)
    draft.addVerbatim('comment', authorLines(docsMacro?.authorComment), 'author');
  if (!onlySections) draft.addVerbatim('comment', own, 'author');
  draft.noteSections(docsMacro?.commentBelow ?? '');
  draft.addDescription(doc?.description);
  if (!draft.hasText && scope.owner && (kind === 'create' || kind === 'constructor'))
    draft.add('description', [paragraph('Creates a new ', cppName(scopeName(scope)), '.')]);
  if (doc) addOmissions(draft, omitted);
  if (onlySections) draft.addVerbatim('@ commands', own, 'author');
  const method = kind === 'method' ? declaration : undefined;
  draft.addVersions(
    { newin: docsMacro?.newin ?? method?.newin, deprecated: docsMacro?.deprecated ?? method?.deprecated },
    doc,
  );
  if (doc) addSignature(draft, fit, overload);
  addThrows(draft, docsMacro?.throws ?? (kind === 'create' ? undefined : declaration.throws));
  return draft.finish();
}

function takesInstance(
  callable: CFunction | undefined,
  doc: CDoc | undefined,
  { scope }: FunctionDeclaration,
): boolean {
  if (callable?.kind === 'method' || doc?.mappedClass) return true;
  const owner = spellingKey(scope.owner?.cName ?? scope.classes.at(-1) ?? '');
  const first = callable?.parameters[0]?.type.replace('const', '') ?? [...(doc?.parameters.keys() ?? [])][0];
  return (
    first !== undefined &&
    (first === 'self' || owner.endsWith(spellingKey(first)) || spellingKey(first).endsWith(owner))
  );
}

/** Where no declaration follows the macro, there is only C's own to go by. */
function signatureInC(callable: CFunction | undefined, doc: CDoc | undefined): CppSignature {
  const isMethod = callable?.kind === 'method' || Boolean(doc?.mappedClass);
  const parameters = [...(doc?.parameters.keys() ?? [])]
    .slice(isMethod ? 1 : 0)
    .filter((name) => /^\w+$/.test(name) && name !== 'error' && name !== 'user_data')
    .map((name) => ({ name, type: 'Object*', optional: false, isOutput: false, takesResult: false }));
  return { name: '', returnType: 'Object*', parameters, isStatic: !isMethod, isConst: false };
}

/** A vfunc has docs of its own only in GIR data. Otherwise the function that calls it says what it must do. */
export function vfuncComment(setting: Setting, declaration: VfuncDeclaration): Comment {
  const { api, names } = setting;
  const { scope, signature, cName: name } = declaration;
  const owner = scope.owner?.cName ?? '';
  const callable = api.vfunc(owner, name);
  const invoker = api.function(cFunctionName(api, owner, name));
  const sameShape = invoker?.parameters.length === callable?.parameters.length;
  const ownName = `${owner}Class.${name}`;
  const ownDoc = api.doc(ownName);
  const doc = ownDoc ?? (invoker && sameShape ? api.doc(invoker.cName) : undefined);
  const pairing = { callable, doc, signature, hasInstance: true, isGenerated: true };
  const { fit, subject } = fitCallable(scope, ownName, pairing, signature);
  const draft = new Draft(setting, subject, declaration.at);
  draft.addVerbatim('comment', authorLines(declaration.authorComment), 'author');
  if (draft.hasText) return draft.finish();
  const caller = call(names.function(cFunctionName(api, owner, name), subject.scope), {
    subject,
  });
  if (!draft.addDescription(ownDoc?.description) && caller)
    draft.add('description', [paragraph('Override this to implement ', cppName(caller), '.')]);
  if (!draft.hasText) return draft.finish();
  draft.addVersions({}, ownDoc);
  addSignature(draft, fit, signature);
  addThrows(draft, declaration.throws);
  return draft.finish();
}
