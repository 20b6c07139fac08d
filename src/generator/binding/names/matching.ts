import { definitionsIn } from '../analysis/definitions';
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
  const callers = new Map<string, CppName>();
  for (const {
    className,
    signature: { name },
    body,
  } of definitionsIn(implementation)) {
    if (!body.includes(`${cName}(`)) continue;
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
