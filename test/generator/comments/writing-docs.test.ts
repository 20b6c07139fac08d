import { gmmdoc, read, root } from '../../support';

test('the commands of "Writing docs for a binding" work as it says', () => {
  const [comment, doubts] = read(root, 'docs/writing-docs.md')
    .match(/^gmmdoc .*/gm)!
    .map((line) => gmmdoc(line.split(' ').slice(1), { cwd: root }));
  expect(comment).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/@par C function:[^]*brew_docs\.xml:\d+/),
  });
  expect(doubts).toMatchObject({ status: 0, stdout: expect.stringMatching(/\d+ doubts?\n$/) });
});
