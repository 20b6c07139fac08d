import type { EnumDeclaration } from '../../binding/declarations';
import { checkEnumerators } from '../../binding/enumerator-names';
import { enumeratorsOf } from '../../binding/enumerators';
import type { CEnum } from '../../../capi/model';
import { enumGroupComment, invokeEnum } from '../macros/enum';
import { errorClass } from '../macros/error';
import { indented } from '../template';
import { held, option, unknownCName, type Context } from './context';

function enumeratorLines(context: Context, declaration: EnumDeclaration, cEnum: CEnum): string {
  const { unit, comments } = context;
  const enumerators = enumeratorsOf(declaration, cEnum, unit.abi);
  checkEnumerators(declaration, enumerators, context.file.source.text, unit.diagnostics);
  const lines = enumerators.map((enumerator) => {
    const own = comments.forEnumerator(declaration, enumerator);
    // Start the text on a new line. Otherwise Doxygen 1.9 takes later paragraphs for code blocks in a deeply indented
    // enum.
    const comment = held(context, { ...own, text: own.text.replace('/** ', '/**\n * ') }, declaration.at);
    const { name, value } = enumerator;
    return `${comment && `  ${comment}\n`}  ${name}${value && ` = ${value}`}`;
  });
  // If the binding has redefined the macro, protect the enumerators, or m4 would expand their names and values.
  return unit.engine.isNative(declaration.kind === 'error' ? '_GERROR' : '_ENUM')
    ? lines.join(',\n')
    : unit.held.code(lines.join(',\n'));
}

export function wrapEnum(context: Context, declaration: EnumDeclaration): void {
  const { unit, api, comments } = context;
  const { cName, at, scope, kind } = declaration;
  const cEnum = api.enumeration(cName) ?? unknownCName(at, `enum ${cName}`, cName, api.enumerationNames());
  if (kind === 'enum-docs') {
    const lines = `\n${enumGroupComment(unit)}${held(context, comments.forEnum(declaration), at)}\n`;
    return unit.engine.write(indented(lines, scope.classes.length > 0 ? '  ' : ''));
  }
  const shared = {
    name: declaration.cppName,
    cName,
    enumerators: enumeratorLines(context, declaration, cEnum),
    gtypeFunction: declaration.gtypeFunction ?? '',
    deprecated: option('deprecated', declaration.deprecated),
    declPrefix: declaration.declPrefix ?? '',
  };
  if (kind === 'error') {
    return errorClass.invoke(unit, {
      ...shared,
      domain: declaration.domain ?? '',
      comment: held(context, comments.forErrorClass(declaration), at),
      codeComment: held(context, comments.forEnum(declaration), at),
    });
  }
  // `_ENUM` reads the enclosing class from __CPPNAME__. Set it here, since only wrapped classes set it themselves.
  unit.engine.pushdef('__CPPNAME__', scope.classes.join('::'));
  unit.engine.write('\n');
  invokeEnum(unit, {
    ...shared,
    valueKind: cEnum.isFlags ? 'Flags' : 'Enum',
    convertsToInt: option('CONV_TO_INT', declaration.convertsToInt),
    inClass: scope.classes.length > 0 ? '1' : '0',
    comment: held(context, comments.forEnum(declaration, !unit.engine.isNative('_ENUM')), at),
  });
  unit.engine.popdef('__CPPNAME__');
}
