import type { MemberInFile } from '../../binding/hand-written-members';
import { scopeName } from '../../binding/names/spelling';
import type { Setting } from '../subject';
import type { WrittenComment } from '../writer';

export function handWrittenComment({ analysis, names }: Setting, member: MemberInFile): WrittenComment {
  const { scope, signature, authorComment } = member;
  if (authorComment === undefined) return { text: '' };
  const cName = analysis.wrappedBy(member);
  const isConstructor = signature.name === 'create' || signature.name === scope.owner?.cppName;
  const wrapper = cName && !isConstructor ? names.function(cName, scopeName(scope)) : undefined;
  // `unset_x()` calls the C setter too, but that has a wrapper of its own.
  return { text: '', cName: wrapper && wrapper.name !== signature.name ? undefined : cName };
}
