import type { Abi, EnumDeclaration, Enumerator } from '../../binding/declarations';
import { enumeratorsOf } from '../../binding/enumerators';
import { typeName } from '../../binding/names/spelling';
import { printInlines } from '../print/inlines';
import type { Setting } from '../subject';
import { code, paragraph } from '../tree';
import type { Comment } from '../writer';
import { authorLines } from '../author/lines';
import { naming } from './c-names';
import { Draft } from './draft';
import { subjectIn } from './subjects';

/** Doxygen shows an enum on its group's page, so all names in its comments are qualified. */
function enumDraft(setting: Setting, { scope, cName, at }: EnumDeclaration): Draft {
  return new Draft(setting, { ...subjectIn(scope, cName), scope: '' }, at);
}

/** `group` is the Doxygen group of the module's enums; without it the comment has no stock text. */
export function enumComment(
  setting: Setting,
  declaration: EnumDeclaration,
  group: string | undefined,
): Comment {
  const { kind, cName } = declaration;
  const doc = setting.api.doc(cName);
  const draft = enumDraft(setting, declaration);
  // The author's comment above `_WRAP_GERROR` is the exception class's.
  if (kind !== 'error') draft.addAuthorText(authorLines(declaration.authorComment));
  draft.addDescription(doc?.description);
  draft.addVersions(declaration, doc);
  if (kind === 'error' || group === undefined) return draft.finish();
  const lines = [`@ingroup ${group}`];
  if (kind === 'enum' && setting.api.enumeration(cName)?.isFlags) {
    const operators = ['|', '&', '^', '~', '|=', '&=', '^='].map((operator) =>
      printInlines([code(operator)]),
    );
    lines.push('', '@par Bitwise operators', `These flags have the operators ${operators.join(', ')}.`);
  }
  draft.addVerbatim('@ingroup', lines, 'generated');
  return draft.finish();
}

/** `head` names the enumerator, for a comment that does not stand above it. */
export function enumeratorComment(
  setting: Setting,
  declaration: EnumDeclaration,
  { cName }: Enumerator,
  head?: string,
): Comment {
  const text = setting.api.doc(declaration.cName)?.parameters.get(cName);
  const draft = enumDraft(setting, declaration);
  if (head) draft.addVerbatim('name', [head], 'generated');
  draft.addDescription(text);
  // GIR data gives an enumerator's versions under its own name.
  draft.addVersions({}, setting.api.doc(cName));
  return draft.finish();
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
  const draft = enumDraft(setting, declaration);
  draft.addAuthorText(authorLines(declaration.authorComment));
  if (!draft.hasText) {
    const codes = { kind: 'name', text: `${typeName(declaration)}::Code`, cName: '' } as const;
    const domain = code(declaration.domain ?? declaration.cName);
    draft.add('description', [
      paragraph('The exception for errors in the ', domain, ' domain. ', codes, ' lists them.'),
    ]);
  }
  draft.addVersions(declaration, undefined);
  return draft.finish();
}
