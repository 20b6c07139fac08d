import { Failure, type Diagnostics, type Location } from '../../base/diagnostics';
import { didYouMean } from '../../base/suggest';
import type { Abi, Declaration, MethodDocsDeclaration } from '../binding/declarations';
import { commentsOf } from '../comments/declaration-comments';
import { plainText } from '../comments/tree';
import type { Comment, WrittenComment } from '../comments/writer';
import { BindingModule, type ModuleOptions } from '../module/binding-module';
import { commentWriters, type CommentSources } from '../module/comment-writer';
import { abiOf } from './comments-of-project';

export interface CommentOptions extends Omit<ModuleOptions, 'names'>, CommentSources {
  /** The C name to look up: `c_function`, `CType`, `CType::signal`, `CType:property` or `CTypeClass.vfunc`. */
  readonly cName: string;
  /** glibmm's ABI series. Detected if not given. */
  readonly abi?: Abi | undefined;
}

/** How the wording rules changed one sentence. The texts have no markup. */
export interface SentenceChange {
  readonly rules: readonly string[];
  readonly before: string;
  /** Empty if the sentence was removed. */
  readonly after: string;
}

export interface FoundComment {
  /** A short name for the declaration that the comment documents. */
  readonly above: string;
  readonly comment: Comment;
  readonly changes: readonly SentenceChange[];
  /** The location of the macro that the comment is for. Undefined if the function is not wrapped. */
  readonly at: Location | undefined;
}

/** The comments that `generate` would write for one C name. Throws a `Failure` if nothing has that name. */
export function comment(options: CommentOptions, diagnostics: Diagnostics): FoundComment[] {
  const { sourceDir, cName } = options;
  const module = new BindingModule(sourceDir, options, diagnostics);
  const files = module.checkedFiles();
  const abi = abiOf(options, module);
  const writerFor = commentWriters(options, module, abi, diagnostics);
  const wanted = cName.replaceAll('-', '_');
  const found = files.flatMap((file) =>
    file.declarations.flatMap((declaration, index) => {
      if (cNameOf(declaration)?.replaceAll('-', '_') !== wanted) return [];
      const api = module.api(file);
      const commentsFor = (each: Declaration | undefined): FoundComment[] =>
        each
          ? commentsOf(each, writerFor(api), api, abi).map((one) => foundAt(each.at, one.above, one.comment))
          : [];
      const own = commentsFor(declaration);
      // A `_WRAP_METHOD_DOCS_ONLY` above another macro writes no comment itself, so show the next macro's comment.
      const next = file.declarations[index + 1];
      if (declaration.kind !== 'method-docs' || declaration.signature || own[0]?.comment.text) return own;
      return next && cNameOf(next) === cName ? [] : commentsFor(next);
    }),
  );
  if (found.length > 0) return found;

  const api = module.api();
  if (api.doc(cName) && /^[a-z]\w*$/.test(cName))
    return [foundAt(undefined, '', writerFor(api).forMethodDocs(unwrapped(cName, sourceDir)))];
  const known = files.flatMap(({ declarations }) => declarations.flatMap((each) => cNameOf(each) ?? []));
  const hint = didYouMean(cName, known) ?? 'Name a c_function, a CType, a CType::signal or a CType:property.';
  throw new Failure('not-wrapped', { file: sourceDir }, `no .hg file here wraps ${cName}`, hint);
}

function foundAt(at: Location | undefined, above: string, written: WrittenComment): FoundComment {
  const { text, origin, parts } = written;
  return { above, at, comment: { text, origin, ...(parts && { parts }) }, changes: changesIn(written) };
}

export function changesIn({ passages = [] }: WrittenComment): SentenceChange[] {
  return passages
    .flatMap(({ edits }) => edits)
    .map(({ rules, before, after }) => ({ rules, before: plainText(before), after: plainText(after) }));
}

const SEPARATORS = new Map(Object.entries({ signal: '::', property: ':', vfunc: 'Class.' }));

function cNameOf(declaration: Declaration): string | undefined {
  if (!('cName' in declaration)) return undefined;
  const separator = SEPARATORS.get(declaration.kind);
  return separator ? `${declaration.scope.owner?.cName}${separator}${declaration.cName}` : declaration.cName;
}

/** Makes up a macro for a C function that the binding does not wrap yet, so that its comment can be shown. */
function unwrapped(cName: string, sourceDir: string): MethodDocsDeclaration {
  const scope = { namespaces: [], classes: [] };
  return { kind: 'method-docs', cName, at: { file: sourceDir }, scope, voidreturn: false };
}
