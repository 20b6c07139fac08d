import type { CApi } from '../../../capi/model';
import type { PropertyDeclaration } from '../declarations';
import { cFunctionName } from '../names/spelling';

/** The C functions that read and set a property, where the library has them. */
export interface Accessors {
  readonly getter: string | undefined;
  readonly setter: string | undefined;
}

export function accessorsInC(api: CApi, { scope, cName, isChild }: PropertyDeclaration): Accessors {
  const owner = scope.owner?.cName ?? '';
  const property = isChild ? undefined : api.property(owner, cName);
  if (!property) return { getter: undefined, setter: undefined };
  const { name, paramType } = property;
  const first = (names: (string | undefined)[], fits: (count: number) => boolean): string | undefined =>
    names
      .flatMap((rest) => (rest ? (api.function(cFunctionName(api, owner, rest)) ?? []) : []))
      .find(({ parameters }) => fits(parameters.length))?.cName;
  const questions =
    paramType === 'GParamBoolean' ? [`is_${name}`, /^(is|has|can)_/.test(name) ? name : ''] : [];
  return {
    getter: first([property.getter, `get_${name}`, ...questions], (count) => count === 1 || count === 2),
    setter: first([property.setter, `set_${name}`], (count) => count > 1),
  };
}
