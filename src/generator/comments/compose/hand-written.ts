import type { CppSignature, MethodDeclaration, MethodDocsDeclaration } from '../../binding/declarations';
import { handWrittenMembers, type MemberInFile } from '../../binding/hand-written-members';
import { scopeName } from '../../binding/names/spelling';
import type { ParsedFile } from '../../binding/pieces';
import { authorLines, hasDescription } from '../author/lines';
import type { Setting } from '../subject';
import type { WrittenComment } from '../writer';
import { functionBuilder } from './methods';
import { isPlainCall } from './plain-call';

/** Another overload whose text can be copied: a macro, or a hand-written member that the author has commented. */
type Sibling = Pick<MethodDeclaration | MethodDocsDeclaration, 'authorComment' | 'throws' | 'newin'> & {
  readonly signature: CppSignature;
  readonly cName?: string;
};

const NO_COMMENT: WrittenComment = { text: '' };

/**
 * Writes the comment of a member that is declared in ordinary C++, and not with a `_WRAP_*` macro.
 *
 * If the author described the member, that text is kept. Statements that contradict the declaration are corrected, and
 * missing details are added, such as that the result may be null. Otherwise the text is copied from another overload,
 * or from the C function that the member wraps, provided that their parameters match.
 */
export function handWrittenComment(
  setting: Setting,
  member: MemberInFile,
  file: ParsedFile | undefined,
): WrittenComment {
  const { at, scope, signature, authorComment } = member;
  const cName = cFunctionOf(setting, member);
  const body = setting.analysis.bodyOf(member);
  const declaration: MethodDocsDeclaration = {
    kind: 'method-docs',
    at,
    scope,
    signature,
    cName: cName ?? '',
    authorComment,
    voidreturn: false,
  };
  const request = { declaration, overload: signature, cName: cName ?? '', throwsByHand: throwsIn(body) };
  if (isDescribed(member)) return { ...functionBuilder(setting, request).finishAfterAuthor(), cName };
  if (/^(?:operator\b|~)/.test(signature.name)) return NO_COMMENT;

  const plainly = (name: string | undefined): string | undefined => {
    const doc = name ? setting.api.doc(name) : undefined;
    if (!name || !doc?.description) return undefined;
    // `functionBuilder` treats a constructor as having no result.
    const overload = { ...signature, returnType: signature.returnType || 'void' };
    return isPlainCall(
      setting.analysis.ofFunction({ declaration, cName: name, doc, signature: overload, overload }),
    )
      ? name
      : undefined;
  };
  const siblings = file ? siblingsOf(member, file) : [];
  const covering = siblings.filter((each) => hasAllParameters(each.signature, signature));
  // A sibling overload that the author has described is a better source than the C text.
  const described = covering.filter(isDescribed);
  const twin = described.find((each) => each.signature.parameters.length === signature.parameters.length);
  const textCName = twin
    ? undefined
    : (plainly(cName) ?? plainly(covering.find((each) => each.cName)?.cName));
  const copied = textCName ? undefined : described.find((each) => differsOnlyInOptions(each, signature));
  if (!textCName && !copied) {
    const builder = functionBuilder(setting, { ...request, cName: '' });
    return { ...(authorComment === undefined ? NO_COMMENT : builder.finishAfterAuthor()), cName };
  }
  const source = copied ?? siblings.find((each) => each.cName === textCName);
  const throws = request.throwsByHand === false ? undefined : source?.throws;
  const builder = functionBuilder(setting, {
    ...request,
    declaration: { ...declaration, throws, newin: source?.newin },
    cName: textCName ?? cName ?? copied?.cName ?? '',
    sibling: copied,
  });
  // The builder's text includes the sections of the author's comment, so it replaces that comment.
  const authorText = authorComment === undefined ? undefined : '';
  return { ...builder.finish(), cName: textCName ?? cName ?? copied?.cName, authorText };
}

/**
 * Whether the comment of `sibling` can be copied to the overload with `signature`. It cannot if its opening names a
 * parameter that the overload lacks, because it then describes a different operation.
 */
function differsOnlyInOptions(sibling: Sibling, signature: CppSignature): boolean {
  const opening = authorLines(sibling.authorComment)
    .join(' ')
    .split(/\.\s|[@\\]param/, 2)
    .join(' ');
  const isKept = (name: string): boolean => signature.parameters.some((each) => each.name === name);
  return Array.from(opening.matchAll(/[@\\][ap] (\w+)/g), ([, name = '']) => name).every(isKept);
}

function isDescribed({ authorComment }: Pick<Sibling, 'authorComment'>): boolean {
  return hasDescription(authorLines(authorComment));
}

function cFunctionOf({ analysis, names }: Setting, member: MemberInFile): string | undefined {
  const { scope, signature } = member;
  const cName = analysis.wrappedBy(member);
  const isConstructor = signature.name === 'create' || signature.name === scope.owner?.cppName;
  const wrapper = cName && !isConstructor ? names.function(cName, scopeName(scope)) : undefined;
  // `unset_x()` calls the C setter too, but the setter's text belongs to `set_x()`.
  return wrapper && wrapper.name !== signature.name ? undefined : cName;
}

/**
 * Whether a C++ function body throws a `GError`. Undefined if there is no body, or if the body does not show it, as
 * when it only calls another C++ function.
 */
function throwsIn(body: string | undefined): boolean | undefined {
  if (body?.includes('throw_exception')) return true;
  return body !== undefined && /\b[a-z]+_\w+\s*\([^;]*\bgobj\(\)/.test(body) && !/\bthrow\b/.test(body)
    ? false
    : undefined;
}

/** The other overloads that have a text, those with the fewest parameters first. */
function siblingsOf(member: MemberInFile, file: ParsedFile): Sibling[] {
  const isOverload = ({
    scope,
    signature,
  }: Pick<MemberInFile, 'scope'> & { signature?: CppSignature | undefined }): boolean =>
    scope.owner === member.scope.owner && signature?.name === member.signature.name;
  const macros = file.declarations.flatMap((each): Sibling | [] =>
    (each.kind === 'method' || each.kind === 'method-docs') && each.signature && isOverload(each)
      ? {
          ...each,
          signature: each.signature,
          authorComment: each.kind === 'method' ? each.authorComment : undefined,
        }
      : [],
  );
  const byHand = handWrittenMembers(file).filter((each) => isOverload(each) && isDescribed(each));
  return [...macros, ...byHand].sort((a, b) => a.signature.parameters.length - b.signature.parameters.length);
}

/** Whether a text that was written for `sibling` describes each parameter of `signature`, and its result. */
function hasAllParameters(sibling: CppSignature, signature: CppSignature): boolean {
  const bare = (type: string): string => type.replace(/\bconst(?:_(?=iterator))?|\bConst|\s/g, '');
  // Constructors that take different things do different things.
  if (signature.returnType === '' || signature.name === 'create')
    if (sibling.parameters.length !== signature.parameters.length) return false;
  return (
    bare(sibling.returnType) === bare(signature.returnType) &&
    signature.parameters.every(({ name, type }) =>
      sibling.parameters.some((other) => other.name === name && bare(other.type) === bare(type)),
    )
  );
}
