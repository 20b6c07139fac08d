import { stripComments } from '../cpp-text';
import type { BindingFile, ClassDeclaration, CppSignature } from '../declarations';
import { spellingKey, typeName, type CppName } from './spelling';

/** For `new_with_label`: a `create()` or a constructor that has a parameter `label`. */
export function constructorTaking(
  rest: string,
  owner: ClassDeclaration,
  signatures: readonly CppSignature[],
): string | undefined {
  const wanted = /^new_(?:with|from|for)_(\w+)$/.exec(rest)?.[1];
  if (!wanted) return undefined;
  const takesIt = ({ parameters }: CppSignature): boolean =>
    parameters.some(({ name, type }) => spellingKey(`${type} ${name}`).includes(spellingKey(wanted)));
  return ['create', owner.cppName].find((name) => signatures.some((s) => s.name === name && takesIt(s)));
}

/** The one hand-written method of `file` whose body in `implementation` calls `cName`, if it is named alike. */
export function soleCaller(cName: string, file: BindingFile, implementation: string): CppName | undefined {
  const text = stripComments(implementation);
  const definitions = [...text.matchAll(/^(?=\w)[^(\n]*?\b(\w+)::(\w+)\s*\(/gm)];
  const callers = new Map<string, CppName>();
  for (let at = text.indexOf(`${cName}(`); at >= 0; at = text.indexOf(`${cName}(`, at + 1)) {
    const definition = definitions.findLast(({ index }) => index < at);
    if (!definition || /^\}/m.test(text.slice(definition.index, at))) continue;
    const [, className, name = ''] = definition;
    const owner = file.declarations.find(
      (declaration): declaration is ClassDeclaration =>
        declaration.kind === 'class' && declaration.cppName === className,
    );
    const makesOne = /_new|_from_/.test(cName) && (name === className || name.startsWith('create'));
    const isAlike = makesOne || name.split('_').every((word) => cName.split('_').includes(word));
    if (isAlike && owner?.handWritten().some((signature) => signature.name === name))
      callers.set(name, { scope: typeName(owner), name });
  }
  return callers.size === 1 ? [...callers.values()][0] : undefined;
}
