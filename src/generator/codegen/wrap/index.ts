import { didYouMean } from '../../../base/suggest';
import type { IgnoreDeclaration } from '../../binding/declarations';
import type { MemberDeclaration } from '../../binding/declaring-macros';
import { implementsInterface } from '../macros/class-shared';
import { wrapConstructor, wrapCreate } from './constructor';
import type { Context } from './context';
import { wrapEnum } from './enum';
import { wrapMethod, wrapMethodDocs } from './method';
import { wrapProperty } from './property';
import { wrapSignal } from './signal';
import { wrapVfunc } from './vfunc';

/** Writes all the code of one declaration. */
export function wrap(context: Context, declaration: MemberDeclaration): void {
  switch (declaration.kind) {
    case 'method':
      return wrapMethod(context, declaration);
    case 'method-docs':
      return wrapMethodDocs(context, declaration);
    case 'constructor':
      return wrapConstructor(context, declaration);
    case 'create':
      return wrapCreate(context, declaration);
    case 'signal':
      return wrapSignal(context, declaration);
    case 'vfunc':
      return wrapVfunc(context, declaration);
    case 'property':
      return wrapProperty(context, declaration);
    case 'enum':
    case 'enum-docs':
    case 'error':
      return wrapEnum(context, declaration);
    case 'implements':
      return implementsInterface.invoke(context.unit, {
        name: declaration.cppName,
        ifdef: declaration.ifdef ?? '',
      });
    case 'ignore':
      return checkIgnored(context, declaration);
  }
}

function checkIgnored({ unit, api }: Context, { what, cNames, scope }: IgnoreDeclaration): void {
  const owner = scope.owner?.cName ?? '';
  const lookUp = {
    // `_IGNORE` may also name a type, which keeps `gmmdoc update` from wrapping that type.
    function: (name: string) => api.function(name) ?? api.object(name) ?? api.enumeration(name),
    signal: (name: string) => api.signal(owner, name),
    property: (name: string) => api.property(owner, name),
    'child property': (name: string) => api.childProperty(owner, name),
  }[what];
  for (const name of cNames.filter((each) => !lookUp(each))) {
    const hint = what === 'function' ? didYouMean(name, api.functionNames()) : undefined;
    unit.report('stale-ignore', `the C API has no ${what} ${name} to ignore`, hint);
  }
}
