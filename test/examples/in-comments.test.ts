import { described } from '../generator/comments/support';

const BOILERPLATE = '```c\nG_DEFINE_TYPE (MyOven, my_oven, G_TYPE_OBJECT)\n```';

test.each([
  ['a sentence that only points to it goes', 'Fires. For example:', 'Fires.'],
  ['so does a whole paragraph', 'Fires.\n\nThe following shows how:', 'Fires.'],
  [
    'a sentence with more to say ends in a full stop',
    'Fires. Every subclass has to be registered first:',
    'Fires. Every subclass has to be registered first.',
  ],
  ['a finished sentence stays', 'Fires. It is hot.', 'Fires. It is hot.'],
])('above an example that is only for C, %s', (_, lead, kept) => {
  expect(described(`${lead}\n\n${BOILERPLATE}`).lines).toBe(kept);
});

test('a translation stands above its original', () => {
  expect(described('Fires.\n\n```c\ngint heat = 2 * 3;\n```').lines).toBe(
    'Fires.\n\n@code{.cpp}\nint heat = 2 * 3;\n@endcode\n<b>Translated from this C:</b>\n@code{.c}\ngint heat = 2 * 3;\n@endcode',
  );
});

test('a note says why an example stays C', () => {
  expect(described('Fires.\n\n```c\ngoto done;\n```').reports).toEqual([
    expect.objectContaining({ code: 'example-in-c', message: expect.stringContaining('because of goto') }),
  ]);
});
