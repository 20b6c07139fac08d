import { Failure, type Diagnostics, type Location } from '../base/diagnostics';
import { didYouMean } from '../base/suggest';
import type { Abi, Declaration, MethodDocsDeclaration } from '../binding/declarations';
import { commentsOf, type DeclaredComment } from '../comments/declaration-comments';
import { detectAbi } from '../module/abi';
import { BindingModule, type ModuleOptions } from '../module/binding-module';
import { commentWriters, type CommentSources } from '../module/comment-writer';

export interface CommentOptions extends Omit<ModuleOptions, 'names'>, CommentSources {
  /** `c_function`, `CType`, `CType::signal`, `CType:property` or `CTypeClass.vfunc`. */
  readonly cName: string;
  /** Detected when not given. */
  readonly abi?: Abi | undefined;
}

export interface FoundComment extends DeclaredComment {
  /** The macro that the comment is written for; none if the function is not wrapped. */
  readonly at: Location | undefined;
}

/** The comments that `generate` would write for one C name. Throws a `Failure` if nothing has that name. */
export function comment(options: CommentOptions, diagnostics: Diagnostics): FoundComment[] {
  const { sourceDir, cName, dependencies = [] } = options;
  const module = new BindingModule(sourceDir, options, diagnostics);
  const files = module.checkedFiles();
  const abi =
    options.abi ??
    detectAbi({
      sourceDir,
      files: module.files,
      includeDirs: [],
      dependencies: dependencies.map(({ name }) => name),
    });
  const writerFor = commentWriters(options, module, abi, diagnostics);
  const wanted = cName.replaceAll('-', '_');
  const found = files.flatMap((file) =>
    file.declarations.flatMap((declaration, index) => {
      if (cNameOf(declaration)?.replaceAll('-', '_') !== wanted) return [];
      const api = module.api(file);
      const commentsFor = (each: Declaration | undefined): FoundComment[] =>
        each ? commentsOf(each, writerFor(api), api, abi).map((one) => ({ ...one, at: each.at })) : [];
      const own = commentsFor(declaration);
      // Above another macro, `_WRAP_METHOD_DOCS_ONLY` leaves the comment to that one.
      const next = file.declarations[index + 1];
      if (declaration.kind !== 'method-docs' || declaration.signature || own[0]?.comment.text) return own;
      return next && cNameOf(next) === cName ? [] : commentsFor(next);
    }),
  );
  if (found.length > 0) return found;

  const api = module.api();
  if (api.doc(cName) && /^[a-z]\w*$/.test(cName))
    return [{ above: '', at: undefined, comment: writerFor(api).forMethodDocs(unwrapped(cName, sourceDir)) }];
  const known = files.flatMap(({ declarations }) => declarations.flatMap((each) => cNameOf(each) ?? []));
  const hint = didYouMean(cName, known) ?? 'Name a c_function, a CType, a CType::signal or a CType:property.';
  throw new Failure('not-wrapped', { file: sourceDir }, `no .hg file here wraps ${cName}`, hint);
}

const SEPARATORS = new Map(Object.entries({ signal: '::', property: ':', vfunc: 'Class.' }));

function cNameOf(declaration: Declaration): string | undefined {
  if (!('cName' in declaration)) return undefined;
  const separator = SEPARATORS.get(declaration.kind);
  return separator ? `${declaration.scope.owner?.cName}${separator}${declaration.cName}` : declaration.cName;
}

/** Stands in for the macro that the binding does not have yet. */
function unwrapped(cName: string, sourceDir: string): MethodDocsDeclaration {
  const scope = { namespaces: [], classes: [] };
  return { kind: 'method-docs', cName, at: { file: sourceDir }, scope, voidreturn: false };
}
