import { Diagnostics } from '../../../../src';
import { BindingModule } from '../../../../src/generator/module/binding-module';
import { commentWriters } from '../../../../src/generator/module/comment-writer';
import { entry, kiln, method, words } from '../support';

/** Every way to take one piece from each list, in order. */
const combinations = (...lists: string[][]) =>
  lists.reduce((starts, list) => starts.flatMap((start) => list.map((piece) => start + piece)), ['']);

/** What each C text becomes. They are the values of one part of as many methods, in one binding. */
function fitted(
  declaration: string,
  c: string[],
  part: 'description' | 'parameter' | 'returns',
  texts: string[],
) {
  const docs = texts.map((text, index) =>
    entry('function', `kiln_oven_f${index}`, {
      description: 'Fires.',
      parameters: { oven: '', ...(part === 'parameter' && { tray: text }) },
      ...(part !== 'parameter' && { [part]: text }),
    }),
  );
  const members = texts.map(
    (_, index) => `_WRAP_METHOD_DOCS_ONLY(kiln_oven_f${index})\n${declaration.replace('NAME', `f${index}`)};`,
  );
  const defs = texts.map((_, index) => method(`f${index}`, ...c));
  const sourceDir = kiln({ members: members.join('\n'), defs: defs.join(''), docs: docs.join('') });
  const module = new BindingModule(sourceDir, {}, new Diagnostics());
  const writer = commentWriters({ sourceDir }, module, '2.68', new Diagnostics())(module.api());
  const declarations = module.checkedFiles().flatMap((file) => file.declarations);
  return declarations
    .filter((each) => each.kind === 'method-docs' && each.scope.owner?.cppName === 'Oven')
    .map((each, index) => ({
      c: texts[index]!,
      cpp: words(writer.forMethodDocs(each).text).replace(/ @throws.*/, ''),
    }));
}

const HALF_SENTENCE = [
  /\b(?:an?|the|and|or|but|so|which|that|with|using|via|by|to|must|should|be|is|when|if|you|it is)[,;]?[.)](?: |$)/i,
  /(?:^|\. |@return |@param \w+ )(?:and|or|but|which)\b/i,
  /(?:^|\. )(?:If|When|Once|After) [^,.]*\./,
  /[,;(] ?[,;.)]|\.\.| \./,
];
const broken = (results: { c: string; cpp: string }[]) =>
  results.filter(({ cpp }) => HALF_SENTENCE.some((fault) => fault.test(cpp)));

const ADVICE = combinations(
  [
    '',
    'you must ',
    'you should then ',
    'the caller needs to ',
    'remember to ',
    'it is your responsibility to ',
  ],
  [
    'free it',
    'unref the result',
    'release the result',
    'drop your reference',
    'release it with g_object_unref()',
    'call g_object_unref() on it',
  ],
  ['', ' when you are done with it', ' before the glaze sets'],
).concat(
  combinations(
    ['it ', 'the result ', 'the returned tray '],
    ['must be ', 'should later be ', 'has to be '],
    ['freed', 'unreffed', 'released with g_object_unref()'],
    ['', ' when no longer needed', ' before the glaze sets'],
  ),
);
const capitalized = (text: string) => text[0]!.toUpperCase() + text.slice(1);

describe('advice to release a RefPtr', () => {
  const texts = ADVICE.flatMap((advice) => [
    `a warm tray. ${capitalized(advice)}.`,
    `a warm tray. If the door is open, ${advice}. It holds six pots.`,
    `a warm tray; ${advice}`,
    ...(advice.startsWith('free') ? [`a warm tray\n${capitalized(advice)}.`] : []),
    `a warm tray (${advice})`,
    `a warm tray. It holds six pots, so ${advice}.`,
    `a warm tray. It holds six pots, and ${advice}.`,
    `a warm tray. It holds six pots and ${advice}.`,
  ]);
  const results = fitted('Glib::RefPtr<Tray> NAME()', ['KilnTray*'], 'returns', texts);

  test('goes, however it is worded', () => {
    expect(results.filter(({ cpp }) => /free|unref|releas|reference/i.test(cpp))).toEqual([]);
  });

  test('leaves whole sentences, and all else that they said', () => {
    expect(broken(results)).toEqual([]);
    const lost = results.filter(({ c, cpp }) =>
      ['warm tray', 'holds six pots'].some((fact) => c.includes(fact) && !cpp.includes(fact)),
    );
    expect(lost).toEqual([]);
  });
});

test('advice that shares its sentence with another instruction stays, with the C++ fact', () => {
  const texts = combinations(
    ['a warm tray. You must ', 'a warm tray. '],
    ['unref it', 'free the result'],
    [', and then call kiln_oven_cool().', ' after kiln_oven_cool() has run.'],
  );
  const results = fitted('Glib::RefPtr<Tray> NAME()', ['KilnTray*'], 'returns', texts);
  expect(
    results.filter(({ cpp }) => !cpp.includes('cool_down()') || !cpp.includes('the wrappers look after')),
  ).toEqual([]);
});

test('no cut of an offer of NULL gives its purpose to the argument', () => {
  const texts = combinations(
    ['a warm tray', 'the warm tray to fire'],
    [
      ', or %NULL',
      ' or %NULL',
      ', or else %NULL',
      '; pass %NULL',
      '. Use %NULL',
      '. May be %NULL',
      ' (or %NULL',
      '. Can be set to %NULL',
    ],
    [
      ' to stop the fan',
      ', to stop the fan',
      ' for a stop of the fan',
      ' if you want to stop the fan',
      ', in which case we stop the fan',
      ', which will stop the fan',
      ' meaning stop the fan',
    ],
  ).map((text) => (text.includes('(') ? `${text})` : text));
  const results = fitted('void NAME(Tray& tray)', ['none', 'KilnTray* tray'], 'parameter', texts);
  expect(broken(results)).toEqual([]);
  expect(results.filter(({ cpp }) => !cpp.includes('warm tray'))).toEqual([]);
  expect(
    results.filter(({ cpp }) => cpp.includes('fan') && !/NULL`[^.]*fan.*cannot be null/.test(cpp)),
  ).toEqual([]);
});

test('a value for failure goes without the value for success', () => {
  const texts = combinations(
    ['the number of pots', 'the number of pots, or 0 if it is bare'],
    [', or -1', ' or -1', '; -1', ', and -1', ' (-1', '. -1', '. Returns -1'],
    [
      ' on error',
      ' on failure',
      ' on exception',
      ' if an error occurred',
      ' if @error is set',
      ' in case of an error',
      ' on error, in which case @error is set',
      ' with @error set',
    ],
  ).map((text) => (text.includes('(') ? `${text})` : text));
  const results = fitted('int NAME()', ['gint', 'GError** error'], 'returns', texts);
  expect(broken(results)).toEqual([]);
  expect(
    results.filter(
      ({ c, cpp }) =>
        !cpp.includes('The number of pots') || c.includes('bare') !== cpp.includes('0 if it is bare'),
    ),
  ).toEqual([]);
  expect(results.filter(({ cpp }) => cpp.includes('-1'))).toEqual([]);
});

const FAILURES = [
  ' on error',
  ' upon failure',
  ' for an error',
  ' if failed',
  ' if it fails',
  ' if unsuccessful',
  ' if the call was not successful',
  ' when an error occurs',
  ' if something went wrong',
  ' in the event of an error',
  ' with @error filled in',
  ' on error with @error set',
  ' and @error is set',
  ' on failure (@error is set)',
  ' on failure and @error will be set',
  ' on error, setting @error',
  ' on error (see @error)',
  ' if @error has been set',
  ' if the firing failed',
  ' otherwise',
];

test.each([
  ['bool', 'gboolean', '%TRUE on success', '%FALSE', /false/],
  ['Glib::RefPtr<Tray>', 'KilnTray*', 'a tray if successful', '%NULL', /nullptr/],
  ['Glib::ustring', 'gchar*', 'the label on success', '%NULL', /empty/],
])('a %s function that throws gives no value for failure', (type, cType, success, failure, value) => {
  const texts = combinations([success], [', or ', ' or ', ', ', '; ', ', else ', '. '], [failure], FAILURES);
  const results = fitted(`${type} NAME()`, [cType, 'GError** error'], 'returns', texts);
  expect(broken(results)).toEqual([]);
  expect(
    results.filter(({ cpp }) => value.test(cpp) || !cpp.includes('success') || cpp.includes('the exception')),
  ).toEqual([]);
});

test('a description gives no value for failure either', () => {
  const texts = combinations(
    ['Counts. '],
    [
      'Returns -1',
      'It returns -1',
      'This function will return -1',
      '-1 is returned',
      '-1 will be returned',
      '-1 is also returned',
    ],
    [' on error.', ' if it fails.', ' on failure and sets @error.', ' and @error is set if it is damp.'],
  );
  const results = fitted('int NAME()', ['gint', 'GError** error'], 'description', texts);
  expect(broken(results)).toEqual([]);
  expect(results.filter(({ cpp }) => cpp.includes('-1') || !cpp.includes('exception'))).toEqual([]);
});

test('a number for "not found" is not taken for a failure', () => {
  const [{ cpp }] = fitted('int NAME()', ['gint', 'GError** error'], 'returns', [
    'the shelf, or -1 if not found',
  ]);
  expect(cpp).toContain('or -1 if not found');
});

test('an output reference receives its value, however C names the place', () => {
  const texts = combinations(
    [
      'return location for',
      'result location for',
      'a location to store',
      'a place to put',
      'a variable to hold',
      'a pointer to a #gint to hold',
      'address of a #gint to store',
      'a #gint to be filled with',
      'a #gint pointer to receive',
      'back-filled with',
    ],
    [' the heat'],
    ['', ', or %NULL', ' or %NULL if not needed', ' (may be %NULL)'],
  );
  const results = fitted('void NAME(int& tray)', ['none', 'gint* tray'], 'parameter', texts);
  expect(results.filter(({ cpp }) => cpp !== 'Fires. @param tray Receives the heat.')).toEqual([]);
  const returned = fitted('int NAME()', ['none', 'gint* tray'], 'parameter', texts);
  expect(returned.filter(({ cpp }) => cpp !== 'Fires. @return The heat.')).toEqual([]);
});
