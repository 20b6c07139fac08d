import type { Abi, EnumDeclaration, Enumerator } from '../../binding/declarations';
import { enumeratorsOf } from '../../binding/enumerators';
import { typeName } from '../../binding/names/spelling';
import { printInlines } from '../print/inlines';
import type { Setting } from '../subject';
import { code, paragraph } from '../tree';
import type { Comment } from '../writer';
import { authorLines } from '../author/lines';
import { naming } from './c-names';
import { CommentBuilder } from './comment-builder';
import { subjectIn } from './subjects';

/** Doxygen shows an enum on its group's page, so all names in its comments are qualified. */
function enumBuilder(setting: Setting, { scope, cName, at }: EnumDeclaration): CommentBuilder {
  return new CommentBuilder(setting, { ...subjectIn(scope, cName), scope: '' }, at);
}

/**
 * `group` is the Doxygen group of the module's enums; without it the comment gets no `@ingroup` and no list of
 * operators.
 */
export function enumComment(
  setting: Setting,
  declaration: EnumDeclaration,
  group: string | undefined,
): Comment {
  const { kind, cName } = declaration;
  const doc = setting.api.doc(cName);
  const builder = enumBuilder(setting, declaration);
  // The author's comment above `_WRAP_GERROR` documents the exception class, and not its enum.
  if (kind !== 'error') builder.addAuthorText(authorLines(declaration.authorComment));
  builder.addDescription(doc?.description);
  builder.addVersions(declaration, doc);
  if (kind === 'error' || group === undefined) return builder.finish();
  const lines = [`@ingroup ${group}`];
  if (kind === 'enum' && setting.api.enumeration(cName)?.isFlags) {
    const operators = ['|', '&', '^', '~', '|=', '&=', '^='].map((operator) =>
      printInlines([code(operator)]),
    );
    lines.push('', '@par Bitwise operators', `These flags have the operators ${operators.join(', ')}.`);
  }
  builder.addVerbatim('@ingroup', lines, 'generated');
  return builder.finish();
}

/** The comment of one enumerator. If it will not stand above the enumerator, `head` is a `@var` line that names it. */
export function enumeratorComment(
  setting: Setting,
  declaration: EnumDeclaration,
  { cName }: Enumerator,
  head?: string,
): Comment {
  const text = setting.api.doc(declaration.cName)?.parameters.get(cName);
  const builder = enumBuilder(setting, declaration);
  if (head) builder.addVerbatim('name', [head], 'generated');
  builder.addDescription(text);
  // Introspection (GIR) data gives an enumerator's versions under the enumerator's name, and not under the enum's.
  builder.addVersions({}, setting.api.doc(cName));
  return builder.finish();
}

/** For `_WRAP_ENUM_DOCS_ONLY`: the enum is written by hand, so its values are documented by name. */
export function valueComments(setting: Setting, declaration: EnumDeclaration, abi: Abi): Comment[] {
  const cEnum = setting.api.enumeration(declaration.cName);
  const isScoped = abi === '2.68' && !declaration.convertsToInt;
  return (cEnum ? enumeratorsOf(declaration, cEnum, abi) : []).map((enumerator) => {
    const head = `@var ${declaration.cppName}${isScoped ? '::' : ' '}${enumerator.name}`;
    const comment = enumeratorComment(setting, declaration, enumerator, head);
    return naming(setting.api, comment, 'enumerator', enumerator.cName);
  });
}

export function errorClassComment(setting: Setting, declaration: EnumDeclaration): Comment {
  const builder = enumBuilder(setting, declaration);
  builder.addAuthorText(authorLines(declaration.authorComment));
  if (!builder.hasText) {
    const codes = { kind: 'name', text: `${typeName(declaration)}::Code`, cName: '' } as const;
    const domain = code(declaration.domain ?? declaration.cName);
    builder.add('description', [
      paragraph('The exception for errors in the ', domain, ' domain. ', codes, ' lists them.'),
    ]);
  }
  builder.addVersions(declaration, undefined);
  return builder.finish();
}
