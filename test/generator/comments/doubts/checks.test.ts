import { comment, Diagnostics } from '../../../../src';
import { CHECKS } from '../../../../src/generator/comments/doubts';
import type { Example } from '../../../../src/generator/comments/rules/rule';
import { describes, returns } from '../../../../src/generator/comments/rules/rule';
import { bindingOf } from '../example';

function notesOn(example: Example) {
  const diagnostics = new Diagnostics();
  comment({ ...bindingOf(example), abi: '2.68' }, diagnostics);
  return diagnostics.all.filter(({ code }) => code === 'doubtful-comment');
}

test.each(CHECKS)('$name', ({ reason, example }) => {
  expect(notesOn(example)).toEqual([
    expect.objectContaining({
      severity: 'note',
      file: expect.stringMatching(/kiln_docs\.xml$/),
      message: `the comment on kiln_oven_f ${reason}`,
      hint: expect.stringContaining(`"${example.cpp}"`),
    }),
  ]);
});

test.each([
  returns('guchar* f()', 'the bytes. Call g_free() before they cool.', ''),
  returns('Glib::RefPtr<Tray> f()', 'a tray, or %NULL', ''),
  returns('int f() throws', 'the count, or -1 on error', ''),
  describes('int f()', 'If the fuse fails in the night, -1 is returned.', ''),
  describes('void f()', 'Afterwards kiln_oven_cool() will return %NULL.', ''),
])('no doubt of "$c" on $on', (example) => {
  expect(notesOn(example)).toEqual([]);
});
