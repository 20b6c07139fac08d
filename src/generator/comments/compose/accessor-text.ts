import { accessorsInC } from '../../binding/analysis/accessors';
import type { PropertyDeclaration } from '../../binding/declarations';
import type { CApi, DocText } from '../../../capi/model';

/** "Gets whether it is lit" is, of the property, "whether it is lit". */
const VERB =
  /^(?:Gets|Get|Returns|Retrieves|Obtains|Queries|Determines|Checks|Sets|Set)\s+(?=(?:the|an?|whether|if|how|which|what)\s)/;
/** Such a text would lead back to the property itself. */
const NAMES_THE_PROPERTY = /\bproperty\b|\bset\s+(?:by|with|via|using)\b/;

/** What a property's getter or setter says of it, and the name that this text has for the object. */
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
  return undefined;
}
