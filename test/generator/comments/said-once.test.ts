import { addedToAuthor } from '../../../src/generator/comments/compose/merge';
import { paragraph, plainText, type Block } from '../../../src/generator/comments/tree';
import { commentsOn, entry, words } from './support';

const textsOf = (blocks: Block[]) =>
  blocks.map((block) => (block.kind === 'paragraph' ? plainText(block.content) : block.kind));

describe("beside the author's comment on a class", () => {
  const author =
    '@ingroup Ovens\nA Kiln::Oven fires pots and tiles on trays. When it is hot, the door looks like this:';

  test('a sentence that shares little but names is kept', () => {
    const sentence = 'Kiln::Oven has the Kiln::Role::OVEN role.';
    expect(textsOf(addedToAuthor([paragraph(sentence)], author))).toEqual([sentence]);
  });

  test('a paragraph is kept for its one new sentence', () => {
    const news = 'Smoke leaves through the flue behind.';
    const said = 'A Kiln::Oven fires pots and tiles on trays. When it is hot, the door looks like this.';
    expect(textsOf(addedToAuthor([paragraph(`${said} ${news}`)], author)).join()).toContain(news);
  });

  test('a picture goes with the paragraph that leads to it', () => {
    const picture = paragraph({ kind: 'image', url: 'door.png', alt: '' });
    expect(addedToAuthor([paragraph('When it is hot, the door looks like this:'), picture], author)).toEqual(
      [],
    );
  });
});

test('what the author of a signal has copied from C is said once', () => {
  const members = '/** Emitted when the fuse blows. */\n_WRAP_SIGNAL(void blown(), "blown")';
  const defs = '(define-signal blown (of-object "KilnOven") (return-type "void"))';
  const description = 'This is emitted when the fuse blows.\n\nThe fuse cannot be mended.';
  const docs = entry('signal', 'KilnOven::blown', { description });
  expect(words(commentsOn('KilnOven::blown', { members, defs, docs }).texts[0]!)).toMatch(
    /^Emitted when the fuse blows\. The fuse cannot be mended\. @par/,
  );
});
