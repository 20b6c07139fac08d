import type { Value } from '../../binding/analysis/facts';
import { valueOf } from '../../binding/analysis/values';
import { isCopy, isManaged, parametersOf, sentenceAt, usesIn } from './facts';
import { pattern } from './parts';
import type { Fact, Spot } from './rule';

const NAMES_RESULT = pattern('\\breturn|\\bresult');
const OPENS_WITH_A_NOUN = pattern('^(?:the|this) ({word})');

/** The value whose memory a sentence speaks of: an error or output that it names, or else the text's own. */
export function ownedValueAt(spot: Spot): Value | undefined {
  const { topic } = spot;
  const sentence = sentenceAt(spot);
  const uses = usesIn(sentence, spot);
  if (uses.some(({ kind }) => kind === 'error')) return valueOf('Glib::Error');
  for (const use of uses)
    if (use.kind === 'parameter' && (use.value.isOutput || /^(?!const).*[^&]&$/.test(use.value.type)))
      return use.value;
  const noun = OPENS_WITH_A_NOUN().exec(sentence)?.[1];
  const output = parametersOf(topic).find(({ name, value }) => value.isOutput && name.endsWith(`_${noun}`));
  if (output) return output.value;
  if (topic.part === 'parameter') return topic.value?.isOutput ? topic.value : undefined;
  const mayMeanCData =
    topic.part === 'description' && parametersOf(topic).some((each) => !each.value.isOwner);
  return mayMeanCData && !NAMES_RESULT().test(sentence) ? undefined : topic.value;
}

export const cppLooksAfterIt: Fact = (spot) => isManaged(ownedValueAt(spot));
export const callerHasCopy: Fact = (spot) => isCopy(ownedValueAt(spot));
