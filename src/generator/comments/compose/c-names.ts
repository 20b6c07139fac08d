import { rememberingLast } from '../../../base/remember';
import { accessorsInC } from '../../binding/analysis/accessors';
import type { Declaration, PropertyDeclaration, VfuncDeclaration } from '../../binding/declarations';
import { qualify, scopeName } from '../../binding/names/spelling';
import type { CApi } from '../../../capi/model';
import { docComment, continued } from '../print/delimiters';
import { escapeText } from '../print/inlines';
import type { Setting } from '../subject';
import type { Comment, CommentWriter, WrittenComment } from '../writer';

/** The titles of the paragraph that gives the C name. The HTML pages and their search look for these exact words. */
type Label =
  'function' | 'signal' | 'property' | 'virtual function' | 'type' | 'enumerator' | 'constant' | 'field';

/**
 * Tells from the spelling of `cName` what kind of thing it is. It is usually a function, but the macro
 * `_WRAP_METHOD_DOCS_ONLY` may also name a constant, a struct's field or a callback type.
 */
function labelOfMember(cName: string): Label {
  if (cName.includes('.')) return 'field';
  if (/^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(cName)) return 'constant';
  return /^[A-Z][A-Za-z\d]+$/.test(cName) ? 'type' : 'function';
}

/** Ends each of `writer`'s comments with the C name that the declaration wraps. */
export function withCNames(writer: CommentWriter, setting: Setting): CommentWriter {
  const { api, analysis } = setting;
  const named = (comment: Comment, label: Label, cName: string | undefined, key = cName): Comment =>
    cName ? naming(api, comment, label, cName, key) : comment;
  const ofFunction = (comment: WrittenComment, fallback: () => string | undefined): Comment => {
    const cName = comment.cName || fallback();
    return named(comment, labelOfMember(cName ?? ''), cName);
  };
  const memberOf = ({ scope }: Declaration, rest: string): string => `${scope.owner?.cName}${rest}`;
  const accessorsOf = rememberingLast((declaration: PropertyDeclaration) =>
    accessorLines(setting, declaration),
  );
  return {
    ...writer,
    forClass(declaration) {
      const isInC = /^[A-Za-z]\w*$/.test(declaration.cName);
      return named(writer.forClass(declaration), 'type', isInC ? declaration.cName : undefined);
    },
    forMethod: (declaration, overload) =>
      ofFunction(writer.forMethod(declaration, overload), () => declaration.cName),
    forMethodDocs(declaration) {
      const comment = writer.forMethodDocs(declaration);
      // A `_WRAP_METHOD_DOCS_ONLY` above another macro leaves the comment to that macro.
      return comment.text || declaration.signature ? ofFunction(comment, () => declaration.cName) : comment;
    },
    forConstructor: (declaration, overload) =>
      ofFunction(writer.forConstructor(declaration, overload), () =>
        declaration.kind === 'constructor' ? declaration.cName : analysis.wrappedBy(declaration),
      ),
    forHandWritten: (member) => ofFunction(writer.forHandWritten(member), () => undefined),
    forSignal(declaration, withDetail) {
      const cName = memberOf(declaration, `::${declaration.cName.replaceAll('_', '-')}`);
      return named(writer.forSignal(declaration, withDetail), 'signal', cName);
    },
    forDefaultHandler(declaration) {
      const { cName, key } = fieldOf(declaration);
      return named(writer.forDefaultHandler(declaration), 'virtual function', cName, key);
    },
    forVfunc(declaration) {
      const { cName, key } = fieldOf(declaration);
      return named(writer.forVfunc(declaration), 'virtual function', cName, key);
    },
    forProperty(declaration, access) {
      const comment = appended(writer.forProperty(declaration, access), accessorsOf(declaration));
      return named(comment, 'property', memberOf(declaration, `:${declaration.cName}`));
    },
    forEnum: (declaration, bare) => named(writer.forEnum(declaration, bare), 'type', declaration.cName),
    forEnumerator: (declaration, enumerator) =>
      named(writer.forEnumerator(declaration, enumerator), 'enumerator', enumerator.cName),
    forErrorClass: (declaration) => named(writer.forErrorClass(declaration), 'type', declaration.cName),
  };
}

/** Appends the paragraph with the C name to `comment`. `key` is the name by which to look up its page in the C docs. */
export function naming(api: CApi, comment: Comment, label: Label, cName: string, key = cName): Comment {
  const stability = api.doc(key)?.stability;
  const promise = stability ? ['@par Stability:', escapeText(stability), ''] : [];
  return appended(comment, [...promise, `@par C ${label}:`, linked(cName, api.docUrl(key))]);
}

function appended(comment: Comment, lines: readonly string[]): Comment {
  return lines.length === 0 ? comment : { ...comment, text: continued(comment.text, docComment(lines)) };
}

function linked(cName: string, url: string | undefined): string {
  if (url) return `<a href="${url}"><tt>${cName}</tt></a>`;
  // With `%`, Doxygen does not link the name to a C++ type or macro that is spelt the same.
  return `<tt>${/[A-Z]|_t$/.test(cName) ? '%' : ''}${cName}</tt>`;
}

/**
 * The name of a virtual function's field in the C class struct, such as `KilnOvenClass.fire`. `cName` is shown to the
 * reader, and `key` finds the docs. They differ for an interface, whose struct is named in its class macro.
 */
function fieldOf({ scope: { owner }, cName }: Pick<VfuncDeclaration, 'scope' | 'cName'>): {
  cName: string;
  key: string;
} {
  const field = cName.replaceAll('-', '_');
  const classStruct = owner?.flavour === 'INTERFACE' ? owner.macroArguments[3] : undefined;
  const key = `${owner?.cName}Class.${field}`;
  return { cName: classStruct ? `${classStruct}.${field}` : key, key };
}

function accessorLines({ api, names, analysis }: Setting, declaration: PropertyDeclaration): string[] {
  if (declaration.isChild) return [];
  const scope = scopeName(declaration.scope);
  const { getter, setter } = accessorsInC(api, declaration);
  const accessor = (cName: string | undefined, verb: string): string[] => {
    const usual = `${verb}_${declaration.cName.replaceAll('-', '_')}`;
    const wrapper = cName ? names.function(cName, scope) : undefined;
    if (wrapper) return [`${wrapper.scope === scope ? wrapper.name : qualify(wrapper)}()`];
    return analysis.membersBeside(declaration).some(({ name }) => name === usual) ? [`${usual}()`] : [];
  };
  const found = [...accessor(getter, 'get'), ...accessor(setter, 'set')];
  return found.length > 0 ? ['@par Accessors:', found.join(', ')] : [];
}
