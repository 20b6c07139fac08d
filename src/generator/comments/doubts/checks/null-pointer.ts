import { parametersOf, sentenceAt } from '../../rules/facts';
import { pattern } from '../../rules/parts';
import { valueAt } from '../../rules/referent';
import { describes, type Spot } from '../../rules/rule';
import type { Check } from '../check';

const NAMES_ANOTHER_MEMBER = pattern('{function}|{property}|{signal}');

function nothingCanBeNull(spot: Spot): boolean {
  const { topic } = spot;
  const value = valueAt(spot);
  if (value) return value.form !== 'void' && value.none.kind !== 'nullptr';
  // A class's description may speak of any of its members.
  if (topic.subject.kind === 'type') return false;
  const values = [topic.subject.result, ...parametersOf(topic).map((each) => each.value)];
  return (
    !NAMES_ANOTHER_MEMBER().test(sentenceAt(spot)) && values.every((each) => each?.none.kind !== 'nullptr')
  );
}

export const nullPointer: Check = {
  name: 'null-pointer',
  reason: 'speaks of a null pointer where the declaration has no pointer',
  fact: nothingCanBeNull,
  find: '{null}',
  example: describes(
    'void f(int heat)',
    'Fires. A %NULL #KilnTray is allowed.',
    'A nullptr Kiln::Tray is allowed.',
  ),
};
