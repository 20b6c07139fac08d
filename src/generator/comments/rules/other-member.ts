import type { Value } from '../../binding/analysis/facts';
import { valueOf } from '../../binding/analysis/values';
import { cFunctionName, unqualify } from '../../binding/names/spelling';
import type { CFunction } from '../../../capi/model';
import type { Topic } from '../subject';
import { pattern } from './parts';
import type { Fact, Spot } from './rule';

// A sentence in one member's comment may be about another member. This file finds what is true of that other member,
// such as whether it throws. It reads the declarations and the C API, but never the other member's comment, because the
// build cache would not notice a change there.

const FUNCTION = pattern('{function}', {}, 'g');
const OWN_CALL = pattern('\\bthis (?:function|method|call)\\b');
const POINTS_BACK = pattern('^(?:it|they|this|these|both)\\b');

/** The wrapped C functions that the words before `spot` are about. Empty if one of them has no wrapper. */
export function functionsBefore({ before, phrase, previous, topic }: Spot): CFunction[] {
  const isOwn = topic.subject.kind !== 'type' && OWN_CALL().test(before);
  const looksBack = topic.subject.kind === 'type' && POINTS_BACK().test(before);
  const tokens = isOwn
    ? []
    : (before.match(FUNCTION()) ?? (looksBack ? previous?.words.match(FUNCTION()) : []) ?? []);
  const found = tokens.flatMap((token) => {
    const node = phrase.node(token);
    return (node?.kind === 'name' && wrappedFunction(node, topic)) || [];
  });
  return found.length === tokens.length ? found : [];
}

/**
 * The C function that a name node's method wraps. A name from the C docs carries that function in `cName`. In a
 * hand-written comment `cName` only repeats `text`, so the function is derived from the method's name, and only for the
 * documented class. A C name in such a comment means the C function itself, and is not looked up.
 */
function wrappedFunction(
  { text, cName }: { text: string; cName: string },
  { setting: { api }, subject }: Topic,
): CFunction | undefined {
  const name = cName.replace('()', '');
  if (text !== cName) return api.function(name);
  const { scope, name: member } = unqualify(name);
  const { owner } = subject;
  const isOwn = owner && (scope === '' || unqualify(scope).name === owner.cppName);
  return isOwn ? api.function(cFunctionName(api, owner.cName, member.replace(/^create/, 'new'))) : undefined;
}

export function throwsInCpp({ parameters }: CFunction): boolean {
  return /^GError\s*\*\*/.test(parameters.at(-1)?.type ?? '');
}

/** Whether the call that a sentence is about throws: the comment's own function, or those that the sentence names. */
export const callThrows: Fact = (spot) => {
  if (spot.topic.subject.throws) return true;
  const named = functionsBefore({ ...spot, before: spot.before + spot.found });
  return named.length > 0 && named.every(throwsInCpp);
};

/** The C++ types to assume where only the C type is known. Every binding wraps these C types alike. */
const USUAL_TYPES: readonly (readonly [RegExp, string])[] = [
  [/^GParamString$|^(?:const )?g?char\*$/, 'Glib::ustring'],
  [/^GParamVariant$|^GVariant\*$/, 'Glib::VariantBase'],
  [/^GS?List\*$|^g?char\*\*$/, 'std::vector'],
];

/** The C++ value of the method's result, the property or the variant type that `token` names. */
export function valueOfMember(
  token: string,
  { phrase, topic: { setting, subject } }: Spot,
): Value | undefined {
  const node = phrase.node(token);
  if (node?.kind !== 'name') return undefined;
  if (node.cName === 'GVariant') return valueOf(node.text);
  const [, owner, property] = /^(\w*):+([\w-]+)$/.exec(node.cName) ?? [];
  const cName = node.cName.replace('()', '');
  const declared = property ? undefined : setting.names.function(cName, subject.scope)?.returnType;
  if (declared && declared !== 'void') return valueOf(declared);
  const inC = property
    ? setting.api.property(owner || (subject.owner?.cName ?? ''), property)?.paramType
    : setting.api.function(cName)?.result.type;
  const usual = USUAL_TYPES.find(([is]) => is.test(inC ?? ''));
  return usual && valueOf(usual[1]);
}
