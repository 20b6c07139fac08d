import { allIsManaged, either, ofType } from '../../rules/facts';
import { returns } from '../../rules/rule';
import type { Check } from '../check';

export const memoryAdvice: Check = {
  name: 'memory-advice',
  reason: 'tells the caller to free or to count references, which the C++ types do',
  fact: either(allIsManaged, ofType),
  find: '{release}|{retain}|{mustFree}|{mustUnref}|\\bfloating ref',
  parts: {
    mustUnref: "\\bunref\\b(?!['’])|\\b(?:must|should|can|will) be unref",
    mustFree:
      '\\b(?:must|should|needs? to|have to)(?: not| just)? (?:be freed(?! of| from)|free (?!up|those))',
  },
  example: returns(
    'Glib::RefPtr<Tray> f()',
    'a tray. It cools at g_object_unref().',
    'It cools at g_object_unref().',
  ),
};
