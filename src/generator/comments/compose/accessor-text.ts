import { accessorsInC } from '../../binding/analysis/accessors';
import type { PropertyDeclaration } from '../../binding/declarations';
import type { CApi, DocText } from '../../../capi/model';

/**
 * Matches the verb that starts a getter's or setter's text. Removing it leaves a description of the property: "Gets
 * whether it is lit" becomes "whether it is lit".
 */
const VERB =
  /^(?:Gets|Get|Returns|Retrieves|Obtains|Queries|Determines|Checks|Sets|Set)\s+(?=(?:the|an?|whether|if|how|which|what)\s)/;
/** Matches an accessor's text that only refers back to the property itself. */
const NAMES_THE_PROPERTY = /\bproperty\b|\bset\s+(?:by|with|via|using)\b/;

/**
 * Borrows a description for a property from the C docs of its getter or setter. `instance` is the name that the
 * borrowed text uses for the object itself, such as `oven` or `self`.
 */
export function accessorText(
  api: CApi,
  declaration: PropertyDeclaration,
): { text: DocText; instance: string } | undefined {
  const { getter, setter } = accessorsInC(api, declaration);
  for (const accessor of [getter, setter]) {
    const doc = accessor === undefined ? undefined : api.doc(accessor);
    if (!doc?.description) continue;
    const [instance = 'self', ...others] = doc.parameters.keys();
    const [opening = ''] = doc.description.text.trim().split(/\n\s*\n/);
    const namesArgument = others.some((name) => opening.includes(`@${name}`));
    if (!VERB.test(opening) || namesArgument || NAMES_THE_PROPERTY.test(opening)) continue;
    const { at, origin } = doc.description;
    return { text: { text: opening.replace(VERB, '').replace(/^if\b/, 'whether'), at, origin }, instance };
  }
  return valueText(api, getter, setter) ?? sharedSetterText(api, declaration);
}

/** The text of the getter's result or of the setter's argument, if that text does more than name the value. */
function valueText(api: CApi, getter = '', setter = ''): { text: DocText; instance: string } | undefined {
  for (const doc of [api.doc(getter), api.doc(setter)]) {
    const [instance = 'self', ...others] = doc?.parameters.keys() ?? [];
    const text =
      doc?.name === getter
        ? doc.returns
        : others.length === 1
          ? doc?.parameters.get(others[0] ?? '')
          : undefined;
    const words = text?.text.trim() ?? '';
    if (
      text &&
      words.split(/\s+/).length > 2 &&
      !NAMES_THE_PROPERTY.test(words) &&
      !/NULL|\bnew\b/.test(words)
    )
      return { text, instance };
  }
  return undefined;
}

/**
 * The text of the parameter that is named like the property, in a setter that sets several properties at once. For
 * `xalign`, that may be the first parameter of `set_alignment(xalign, yalign)`.
 */
function sharedSetterText(
  api: CApi,
  { scope, cName }: PropertyDeclaration,
): { text: DocText; instance: string } | undefined {
  const name = cName.replaceAll('-', '_');
  const setter = api
    .methodsOf(scope.owner?.cName ?? '')
    .find(
      (each) =>
        each.cName.includes('_set_') &&
        each.parameters.length > 2 &&
        each.parameters.some((p) => p.name === name),
    );
  const parameters = setter && api.doc(setter.cName)?.parameters;
  const [text, [instance = 'self'] = []] = [parameters?.get(name), parameters?.keys()];
  return text?.text.trim() ? { text, instance } : undefined;
}
