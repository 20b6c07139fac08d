import type { FunctionDeclaration } from '../../binding/analysis';
import type { CppSignature, MethodDocsDeclaration, VfuncDeclaration } from '../../binding/declarations';
import { cFunctionName, scopeName } from '../../binding/names/spelling';
import type { CDoc, CFunction } from '../../../capi/model';
import { call } from '../passes/lookup';
import { useOf, type Setting, type Subject } from '../subject';
import { paragraph, type Inline } from '../tree';
import type { Comment, WrittenComment } from '../writer';
import { authorLines, hasDescription } from '../author/lines';
import { addSignature, addThrows, omittedFrom } from './callable';
import { CommentBuilder } from './comment-builder';
import { asyncFacts, resultFacts, noSlotRemark } from './facts';
import { subjectOfCall, withCppParameters } from './subjects';

export interface FunctionRequest {
  readonly declaration: FunctionDeclaration;
  readonly overload: CppSignature | undefined;
  /** The C function whose docs are used. */
  readonly cName: string;
  /**
   * The `_WRAP_METHOD_DOCS_ONLY` macro that names `cName`, if any. With such a macro, the C text is added after the
   * author's comment. Without one, a description by the author replaces the C text.
   */
  readonly docsMacro?: MethodDocsDeclaration | undefined;
  /** For a hand-written member: the overload whose author's comment it takes. */
  readonly sibling?:
    { readonly authorComment?: string | undefined; readonly signature: CppSignature } | undefined;
  /** For a hand-written member: whether its body throws a `GError`, if the body shows that. */
  readonly throwsByHand?: boolean | undefined;
}

export function cppName(text: string): Inline {
  return { kind: 'name', text, cName: '' };
}

/** Writes the comment of a method, a constructor, a `create()` or a hand-written declaration. */
export function functionComment(setting: Setting, request: FunctionRequest): WrittenComment {
  return { cName: request.cName, ...functionBuilder(setting, request).finish() };
}

export function functionBuilder(setting: Setting, request: FunctionRequest): CommentBuilder {
  const { declaration, cName, docsMacro, sibling, throwsByHand } = request;
  const { kind, scope } = declaration;
  const callable = setting.api.function(cName);
  const isReplaced =
    sibling !== undefined || (!docsMacro && hasDescription(authorLines(declaration.authorComment)));
  const doc = isReplaced ? undefined : setting.api.doc(cName);
  const signature = declaration.signature ?? signatureInC(callable, doc);
  const returnsNothing = kind === 'constructor' || docsMacro?.voidreturn;
  const returnType = kind === 'create' ? `Glib::RefPtr<${scope.owner?.cppName}>` : signature.returnType;
  const overload = { ...(request.overload ?? signature), returnType: returnsNothing ? 'void' : returnType };
  const facts = setting.analysis.ofFunction({
    declaration,
    cName,
    doc,
    signature: { ...signature, returnType: overload.returnType },
    overload,
  });

  const constructs = kind === 'constructor' || signature.name === scope.owner?.cppName;
  const subject = {
    constructs,
    ...subjectOfCall('function', scope, cName, facts),
    throws: throwsByHand ?? facts.throws,
  };
  const builder = new CommentBuilder(setting, subject, declaration.at);
  const own = authorLines(declaration.authorComment, omittedFrom(overload, signature));
  const onlySections = !hasDescription(own);
  const inCpp = own.length > 0 || sibling ? withCppParameters(subject, facts, sibling?.signature) : subject;
  if (sibling) {
    const copy = authorLines(sibling.authorComment, omittedFrom(overload, sibling.signature));
    builder.addAuthorText(copy, { subject: inCpp, isCopy: true });
  }
  if (docsMacro !== declaration)
    builder.addAuthorText(authorLines(docsMacro?.authorComment), { subject: inCpp });
  if (!onlySections) builder.addAuthorText(own, { subject: inCpp });
  builder.noteSections(docsMacro?.commentBelow ?? '');
  builder.addDescription(doc?.description);
  if (builder.hasCText) builder.add('description', noSlotRemark(subject, callable));
  if (!builder.hasText && scope.owner && (kind === 'create' || kind === 'constructor'))
    builder.add('description', [paragraph('Creates a new ', cppName(scopeName(scope)), '.')]);
  if (onlySections) builder.addAuthorText(own, { label: '@ commands', subject: inCpp });
  const method = kind === 'method' || kind === 'method-docs' ? declaration : undefined;
  builder.addVersions(
    { newin: docsMacro?.newin ?? method?.newin, deprecated: docsMacro?.deprecated ?? method?.deprecated },
    doc,
  );
  if (doc) addSignature(builder, facts, declaration, overload);
  addThrows(builder, docsMacro?.throws ?? (kind === 'create' ? undefined : declaration.throws), throwsByHand);
  for (const fact of [
    ...resultFacts(subject, setting),
    ...asyncFacts(subject, setting, declaration, overload),
  ])
    builder.addFact(fact);
  return builder;
}

/**
 * Makes a stand-in signature from the C function's documented parameters, for a `_WRAP_METHOD_DOCS_ONLY` macro that no
 * C++ declaration follows.
 */
function signatureInC(callable: CFunction | undefined, doc: CDoc | undefined): CppSignature {
  const isMethod = callable?.kind === 'method' || Boolean(doc?.mappedClass);
  const parameters = [...(doc?.parameters.keys() ?? [])]
    .slice(isMethod ? 1 : 0)
    .filter((name) => /^\w+$/.test(name) && name !== 'error' && name !== 'user_data')
    .map((name) => ({ name, type: 'Object*', optional: false, isOutput: false, takesResult: false }));
  return { name: '', returnType: 'Object*', parameters, isStatic: !isMethod, isConst: false };
}

/**
 * Writes the comment of a virtual function. Only introspection (GIR) data has docs for one. Without those docs, the
 * comment points to the method that calls it, and borrows that method's texts for the parameters and the result.
 */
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
  const facts = setting.analysis.ofHandler(declaration, doc);
  const own = subjectOfCall('handler', scope, doc?.name ?? ownName, facts);
  const subject = invoker && !sameShape ? lackingWhatOnlyItHas(invoker, own) : own;
  const builder = new CommentBuilder(setting, subject, declaration.at);
  const author = authorLines(declaration.authorComment);
  const isReplaced = hasDescription(author);
  builder.addAuthorText(author, {
    label: isReplaced ? 'comment' : '@ commands',
    subject: withCppParameters(subject, facts),
  });
  const finish = (): Comment => {
    for (const fact of resultFacts(subject, setting)) builder.addFact(fact);
    return builder.finish();
  };
  if (isReplaced) return finish();
  const caller = call(names.function(cFunctionName(api, owner, name), subject.scope), {
    subject,
  });
  if (!builder.addDescription(ownDoc?.description) && caller)
    builder.add('description', [paragraph('Override this to implement ', cppName(caller), '.')]);
  if (!builder.hasText) return builder.finish();
  builder.addVersions({}, ownDoc);
  addSignature(builder, facts, declaration, signature);
  addThrows(builder, declaration.throws);
  return finish();
}

/**
 * Marks as absent the parameters that only `invoker`, the C function that calls the virtual function, has.
 * Introspection (GIR) data may give the virtual function the invoker's text, which names those parameters.
 */
function lackingWhatOnlyItHas(invoker: CFunction, subject: Subject): Subject {
  const parameters = new Map(subject.parameters);
  for (const { name, type } of invoker.parameters.slice(1))
    if (!useOf(subject, name))
      parameters.set(name, {
        kind: 'absent',
        elsewhere: undefined,
        inC: { type, nullable: undefined, transfer: undefined },
      });
  return { ...subject, parameters };
}
