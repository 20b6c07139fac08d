import { definitionsIn } from '../analysis/definitions';
import type { BindingFile, ClassDeclaration, CppSignature } from '../declarations';
import { spellingKey, typeName, type CppName } from './spelling';

/**
 * Finds the C++ counterpart of a C constructor whose name ends in `rest`. For `new_with_label`, that is a `create()` or
 * a constructor among `signatures` with `label` in a parameter's name or type. Returns its name.
 */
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

/**
 * Finds the hand-written method of `file` that calls the C function `cName` and has a similar name. `implementation` is
 * the text of the .ccg file with the methods' bodies. Undefined unless exactly one method fits.
 */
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
