import { describes } from '../../rules/rule';
import type { Check } from '../check';

export const voidResult: Check = {
  name: 'void-result',
  reason: 'speaks of what is returned, but the function returns nothing',
  appliesTo: ({ subject }) =>
    subject.kind === 'function' &&
    subject.result?.form === 'void' &&
    !/^(void|none|)$/.test(subject.resultInC?.type ?? ''),
  find: '(?:^|{call} (?:will )?)returns? {value}|(?<!{function}.*){value} {is} returned|^the return value',
  parts: { value: '{true}|{false}|{null}|{number}|-?\\d' },
  example: describes(
    'void f()',
    'Fires. If it is damp, this function returns %FALSE.',
    'If it is damp, this function returns false.',
  ),
};
