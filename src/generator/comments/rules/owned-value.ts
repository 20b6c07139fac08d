import type { Value } from '../../binding/analysis/facts';
import { valueOf } from '../../binding/analysis/values';
import { pointerOwner } from '../result-facts';
import { isCopy, isManaged, parametersOf, sentenceAt, usesIn } from './facts';
import { pattern } from './parts';
import type { Fact, Spot } from './rule';

const NAMES_RESULT = pattern('\\breturn|\\bresult|^free-function');
const OPENS_WITH_A_NOUN = pattern('^(?:the|this) ({word})');

/**
 * The value whose memory a sentence is about: an error or output that it names, or else the value that the text
 * describes.
 */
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
  if (mayMeanCData && !NAMES_RESULT().test(sentence)) return undefined;
  return topic.part === 'description' && !mayHoldMemory(topic.value)
    ? (otherwiseGiven(spot) ?? topic.value)
    : topic.value;
}

const mayHoldMemory = (value: Value | undefined): boolean => !/^(void|bool|number)$/.test(value?.form ?? '');

/** For a call whose result holds no memory: the object that it constructs, or its first output. */
function otherwiseGiven({ topic }: Spot): Value | undefined {
  const { subject } = topic;
  if (subject.constructs) return valueOf(subject.scope);
  const outputs = parametersOf(topic).flatMap(({ value }) =>
    value.isOutput && mayHoldMemory(value) ? value : [],
  );
  return outputs.every(isManaged) ? outputs[0] : undefined;
}

export const cppLooksAfterIt: Fact = (spot) => isManaged(ownedValueAt(spot));
/**
 * Whether the sentence is about a returned raw pointer that the library still owns. The C wording of that can be
 * dropped, as the comment gets the fixed sentence "Ownership does not pass to the caller."
 */
export const isLentPointer: Fact = (spot) =>
  pointerOwner(spot.topic.subject) === 'library' && ownedValueAt(spot) === spot.topic.subject.result;
export const callerHasCopy: Fact = (spot) => isCopy(ownedValueAt(spot));
