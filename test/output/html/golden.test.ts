// Small inputs, with their models and pages checked in. After a wanted change, run this with `-u`, and read the diff.
import path from 'node:path';
import { read } from '../../support';
import { site } from './support';

/** Doxygen's hashes differ between its versions, so each gets a number. */
function withNumberedAnchors(text: string) {
  const numbers = new Map<string, number>();
  return text.replace(
    /a[0-9a-f]{32}/g,
    (hash) => `a${numbers.get(hash) ?? numbers.set(hash, numbers.size + 1).size}`,
  );
}

describe.each([
  ['shapes', ['classGeo_1_1Shape.html', 'structGeo_1_1Square.html', 'namespaceGeo.html', 'deprecated.html']],
  ['notes', ['notes.html']],
])('%s', (name, pages) => {
  const { html, stderr } = site(path.join(__dirname, 'fixtures', 'golden', name));

  test('builds with no warning', () => expect(stderr).toBe(''));
  test('model', () => expect(withNumberedAnchors(read(html, '..', `${name}.api.json`))).toMatchSnapshot());
  test.each(pages)('%s', (page) => expect(withNumberedAnchors(read(html, page))).toMatchSnapshot());
});
